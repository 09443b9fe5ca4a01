package org.etmfd.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.gyration.ScaledRates;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.Excitation;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.stability.StabilityLimit;
import org.etmfd.internal.surface.CurlForm;
import org.etmfd.internal.surface.SurfaceSetting;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.internal.surface.WorkingBand;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.units.Band;

/**
 * A case's scenes on their grid: the rules at their surfaces, the media of their samples, and the
 * step that these allow.
 *
 * @param surfaces the case's own scene, then the reference if there is one; so too the next two
 * @param stiffest see {@link SurfaceStep#stiffest}
 * @param longest the longest step under each rule that shortens it
 */
record Gridding(
    List<Surfaces> surfaces,
    List<MediaSurvey> surveys,
    List<LayerPlan> layers,
    TimeStep step,
    double stiffest,
    Map<SurfaceRule, Double> longest) {
  /**
   * Makes them, and takes the next best rule wherever the best needs a shorter step than the case
   * asks for.
   */
  static final class Maker {
    private final Case theCase;
    private final List<Scene> scenes;
    private final Layout layout;
    private final ActiveAxes axes;
    private final Excitation sources;
    private final Workers workers;
    private final Optional<CurlForm> form;

    /** Why each barred rule is, as the end of a sentence that starts with its name. */
    private final Map<SurfaceRule, Problem> reasons = new EnumMap<>(SurfaceRule.class);

    Maker(
        Case theCase,
        List<Scene> scenes,
        Layout layout,
        ActiveAxes axes,
        Excitation sources,
        Workers workers) {
      this.theCase = theCase;
      this.scenes = scenes;
      this.layout = layout;
      this.axes = axes;
      this.sources = sources;
      this.workers = workers;
      Grid grid = axes.stencilGrid();
      double lightStep =
          ModeStep.lightStep(theCase.integrator(), theCase.scene().units(), crossing() / 2);
      form = CurlForm.of(theCase.space().curls(grid, lightStep), grid, lightStep);
    }

    private double crossing() {
      return axes.stencilGrid().smallestSpacing() / theCase.scene().units().speedOfLight();
    }

    /**
     * Takes the wavenumber of the initial fields, and the length of run for which critical layers
     * are to be resolved.
     */
    Gridding make(DoubleSupplier wavenumber, double duration, Problems found) {
      SurfaceSetting setting = setting(wavenumber, duration);
      while (true) {
        Problems ofStep = new Problems();
        Gridding gridding = under(setting, ofStep);
        TimeStep step = gridding.step();
        List<SurfaceRule> tooSlow =
            gridding.longest().keySet().stream()
                .filter(rule -> gridding.longest().getOrDefault(rule, 0.0) * (1 + 1e-9) < step.dt())
                .toList();
        if (ofStep.hasErrors() || tooSlow.isEmpty()) {
          ofStep.list().forEach(found::add);
          if (theCase.scene().revision().since(Revision.RELEASE_1_1)) {
            advise(gridding.surfaces(), found);
          }
          return gridding;
        }
        boolean byDt = theCase.timing().dt().isPresent();
        for (SurfaceRule rule : tooSlow) {
          double longest = gridding.longest().getOrDefault(rule, 0.0);
          bar(
              rule,
              "needs a shorter step",
              "leave out time."
                  + (byDt ? "dt" : "courant")
                  + ", or make it at most "
                  + (byDt
                      ? Numbers.atMost(longest) + theCase.scene().units().suffix("s")
                      : Numbers.atMost(longest / crossing())));
        }
        setting = setting.barring(tooSlow);
      }
    }

    /** What the case covers up may still show in its reference. */
    private void advise(List<Surfaces> surfaces, Problems found) {
      Set<String> told = new HashSet<>();
      for (int n = 0; n < surfaces.size(); n++) {
        Problems own = new Problems();
        surfaces.get(n).advise(rule -> Optional.ofNullable(reasons.get(rule)), own);
        for (Problem problem : own.list()) {
          if (told.add(problem.message()) && n > 0) {
            found.add(
                new Problem(
                    problem.severity(),
                    "objects",
                    "in the reference run, " + problem.message(),
                    problem.remedy(),
                    null));
          } else if (n == 0) {
            found.add(problem);
          }
        }
      }
    }

    private void bar(SurfaceRule rule, String why, String remedy) {
      reasons.put(rule, new Problem(Problem.Severity.WARNING, "", why, remedy, null));
    }

    private SurfaceSetting setting(DoubleSupplier wavenumber, double duration) {
      Scene scene = theCase.scene();
      if (form.isEmpty() || !scene.revision().since(Revision.RELEASE_1_1)) {
        EnumSet.complementOf(
                EnumSet.of(SurfaceRule.AUTO, SurfaceRule.AVERAGE, SurfaceRule.STAIRCASE))
            .forEach(
                rule ->
                    bar(rule, "is not made for this scheme", "use space: mfd-symmetric or yee"));
      }
      if (axes.shaped().stream()
          .anyMatch(
              axis ->
                  scene.grid().wavenumber(axis) != 0
                      && scene.grid().cells(axis) < BlochLinks.FEWEST_CELLS)) {
        Stream.of(SurfaceRule.TILTED, SurfaceRule.FITTED)
            .forEach(
                rule ->
                    bar(
                        rule,
                        "needs more cells between Bloch sides",
                        "use "
                            + BlochLinks.FEWEST_CELLS
                            + " cells or more along them, or one if nothing varies there"));
      }
      InitialFields initial = theCase.initial().fields(scene);
      if (Arrays.stream(Axis.values())
          .anyMatch(
              a ->
                  initial.field(Field.of(Field.Kind.CURRENT, a)).isPresent()
                      || initial.state(a, 1).isPresent())) {
        Stream.of(SurfaceRule.TILTED, SurfaceRule.FITTED, SurfaceRule.MIDPOINT)
            .forEach(
                rule ->
                    bar(
                        rule,
                        "cannot start with a current in the medium",
                        "start from E and B alone, or use a source"));
      }
      Optional<Band> stated = sources.band().filter(band -> band.high() > 0);
      double cell = axes.varying().stream().mapToDouble(scene.grid()::spacing).max().orElseThrow();
      // Without a band, the monitors, the sources or the start tell the scale; else the grid does.
      DoubleSummaryStatistics asked =
          theCase.monitors().stream()
              .flatMap(monitor -> monitor.frequencies().stream())
              .mapToDouble(f -> f)
              .summaryStatistics();
      double top =
          DoubleStream.of(
                  sources.highestFrequency(),
                  stated.isPresent() || scene.objects().isEmpty()
                      ? 0
                      : wavenumber.getAsDouble() * scene.units().speedOfLight() / Math.PI)
              .filter(f -> f > 0 && Double.isFinite(f))
              .findFirst()
              .orElse(scene.units().speedOfLight() / (10 * cell));
      Band band =
          stated.orElse(
              asked.getCount() > 0 ? new Band(asked.getMin(), asked.getMax()) : new Band(0, top));
      return new SurfaceSetting(
          WorkingBand.of(band, scene.units(), !sources.currents().isEmpty()),
          axes.shaped(),
          axes.varying().stream().filter(sources::spans).collect(Collectors.toSet()),
          sources.currents().stream()
              .map(
                  current ->
                      scene.grid().flatten(current.region()).intersection(scene.grid().bounds()))
              .distinct()
              .map(box -> Sampling.points(scene.grid(), box).toList())
              .toList(),
          Set.copyOf(reasons.keySet()),
          duration);
    }

    private Gridding under(SurfaceSetting setting, Problems problems) {
      List<Surfaces> surfaces = new ArrayList<>();
      for (Scene scene : scenes) {
        surfaces.add(new Surfaces(scene, layout, setting, surfaces.stream().findFirst()));
      }
      List<MediaSurvey> surveys =
          surfaces.stream()
              .map(each -> MediaSurvey.of(each.scene(), layout, each.media(), workers))
              .toList();
      List<LinearSystem> media =
          surveys.stream()
              .flatMap(s -> s.mixtures().stream())
              .flatMap(medium -> ScaledRates.limiting(medium).stream())
              .distinct()
              .sorted(Comparator.comparingDouble(LinearSystem::epsInf))
              .toList();
      List<LinearSystem> stepped = media.isEmpty() ? List.of(LinearSystem.VACUUM) : media;
      double speed = fastest(surveys) * theCase.scene().units().speedOfLight();
      List<LayerPlan> layers =
          surfaces.stream()
              .map(each -> new LayerPlan(theCase, each.scene(), speed, sources))
              .toList();
      TimeStep free =
          TimeStep.choose(
              theCase,
              axes.stencilGrid(),
              stepped,
              layers.stream().mapToDouble(each -> each.layers().strongest()).max().orElseThrow(),
              sources.end(),
              problems);
      if (form.isEmpty()) {
        return new Gridding(surfaces, surveys, layers, free, 0, Map.of());
      }
      SurfaceStep rules =
          new SurfaceStep(theCase, axes.stencilGrid(), form.get(), surfaces, stepped, free.limit());
      Map<SurfaceRule, Double> longest =
          rules.longest(free.usual() / StabilityLimit.SAFETY, axes.shaped());
      TimeStep step =
          free.cutTo(longest.values().stream().reduce(free.limit(), Math::min), theCase.timing());
      return new Gridding(
          surfaces,
          surveys,
          layers,
          step,
          surfaces.stream().anyMatch(each -> each.curls().conformal())
              ? rules.stiffest(step.dt())
              : 0,
          longest);
    }
  }

  /** The largest c/c₀. */
  static double fastest(List<MediaSurvey> surveys) {
    return surveys.stream().mapToDouble(MediaSurvey::fastest).max().orElseThrow();
  }
}
