package org.etmfd.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.Survey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.readout.Domain;
import org.etmfd.internal.readout.InitialCheck;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.system.Equations;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.Monitor;
import org.etmfd.scene.Scene;
import org.etmfd.space.Curls;

/**
 * All that is decided about a case before a field is allocated.
 *
 * @param surveys the case's own scene, then the one without objects if a monitor compares with it
 * @param initialWavenumber 0 if the initial fields do not vary
 */
public record Blueprint(
    Case theCase,
    Layout layout,
    List<Survey> surveys,
    Excitation excitation,
    TimeStep step,
    Curls curls,
    double initialWavenumber) {
  /** Beyond this, even listing the samples along an axis may be too much. */
  private static final int LONG_AXIS = 1_000_000;

  /**
   * Checks a case as far as its mistakes allow, and throws if {@code found} then holds an error.
   */
  public static Blueprint of(Case theCase, Workers workers, Problems found) {
    Scene scene = theCase.scene();
    boolean partsSound = checkParts(theCase, found);
    List<Survey> surveys = survey(theCase, workers);
    Problems scope = new Problems();
    theCase.space().check(scene.grid(), surveys.get(0).variation(), scope.under("space"));
    scope.throwIfErrors();
    scope.list().forEach(found::add);

    // Which samples a stencil touches does not depend on the step.
    Curls typical =
        curls(theCase, scene.grid().smallestSpacing() / scene.units().speedOfLight() / 2);
    Layout layout = new Layout(scene.grid(), reach(typical));
    Excitation excitation =
        new Excitation(
            scene, partsSound ? theCase.sources() : List.of(), layout, typical.averaged(), found);
    boolean sourcesKnown = !found.hasErrors();
    for (int m = 0; sourcesKnown && m < theCase.monitors().size(); m++) {
      theCase
          .monitors()
          .get(m)
          .checkSources(excitation.waveforms(), found.under("monitors[" + m + "]"));
    }
    for (int m = 0; m < theCase.monitors().size(); m++) {
      Problems own = found.under("monitors[" + m + "]");
      theCase.monitors().get(m).checkMedia(scene, surveys.get(0).media(), own);
    }
    double wavenumber =
        partsSound
            ? InitialCheck.wavenumber(
                theCase.initial().fields(scene), scene, layout, surveys.get(0).media(), found)
            : 0;

    List<LinearSystem> media =
        surveys.stream()
            .flatMap(s -> s.mixtures().stream())
            .distinct()
            .sorted(Comparator.comparingDouble(LinearSystem::epsInf))
            .toList();
    TimeStep step =
        TimeStep.choose(
            theCase,
            media.isEmpty() ? List.of(LinearSystem.VACUUM) : media,
            layers(scene, surveys),
            excitation.end(),
            found);
    found.throwIfErrors();
    Blueprint blueprint =
        new Blueprint(
            theCase, layout, surveys, excitation, step, curls(theCase, step.dt()), wavenumber);
    Memory.require((double) blueprint.bytes());
    return blueprint;
  }

  /**
   * Returns whether all parts are sound. Mistakes in sources, monitors and initial fields leave the
   * rest open to checking.
   */
  private static boolean checkParts(Case theCase, Problems found) {
    Grid grid = theCase.scene().grid();
    found.attempt(() -> Memory.require(Memory.ofFields(grid)));
    if (grid.axes().stream().anyMatch(axis -> grid.cells(axis) > LONG_AXIS)) {
      found.throwIfErrors();
    }
    SceneCheck.check(theCase, found);
    if (found.list().stream()
        .anyMatch(
            p ->
                p.severity() == Problem.Severity.ERROR
                    && !p.key().matches("(sources|monitors|initial).*"))) {
      found.throwIfErrors();
    }
    return !found.hasErrors();
  }

  private static List<Survey> survey(Case theCase, Workers workers) {
    List<Scene> scenes = new ArrayList<>(List.of(theCase.scene()));
    if (theCase.monitors().stream().anyMatch(Monitor::needsReference)) {
      scenes.add(theCase.toBuilder().objects(List.of()).build().scene());
    }
    Layout layout = new Layout(theCase.scene().grid(), 1);
    return scenes.stream().map(scene -> Survey.of(scene, layout, workers)).toList();
  }

  private static Curls curls(Case theCase, double dt) {
    return theCase
        .space()
        .curls(
            theCase.scene().grid(),
            ModeStep.lightStep(theCase.integrator(), theCase.scene().units(), dt));
  }

  private static int reach(Curls curls) {
    int reach = Math.max(curls.faraday().reach(), curls.ampere().reach());
    if (reach > Layout.MAX_REACH) {
      throw new InputException(
          "space",
          "the scheme reaches " + reach + " half cells",
          "the engine allows at most " + Layout.MAX_REACH);
    }
    return reach;
  }

  /** Stands for the media of the case's own scene. */
  public List<LinearSystem> media() {
    return surveys.get(0).media();
  }

  public long bytes() {
    double grids =
        surveys.stream()
            .mapToDouble(
                survey ->
                    Memory.ofDomain(survey, theCase.integrator())
                        + (double) excitation.deposits().bytes())
            .sum();
    return (long) grids
        + theCase.monitors().stream().mapToLong(monitor -> monitor.bytes(theCase.scene())).sum();
  }

  /**
   * The steps; for a run until decay, which seldom nears its latest end, the sources' and a few
   * crossings.
   */
  public double likelySteps() {
    Scene scene = theCase.scene();
    Box box = scene.grid().bounds();
    double crossing = box.max().minus(box.min()).length() / scene.units().speedOfLight();
    return theCase.timing().decay().isEmpty()
        ? (double) step.steps()
        : Math.min((double) step.steps(), (excitation.end() + 20 * crossing) / step.dt());
  }

  /** The highest frequency that the fields hold; initial fields may hold any. */
  public double highestFrequency() {
    InitialFields initial = theCase.initial().fields(theCase.scene());
    return Arrays.stream(Field.values()).anyMatch(f -> initial.field(f).isPresent())
        ? Double.POSITIVE_INFINITY
        : excitation.highestFrequency();
  }

  private static double fastest(List<Survey> surveys) {
    return surveys.stream().mapToDouble(Survey::fastest).max().orElseThrow();
  }

  /** All scenes share one speed, so that their layers are alike. */
  private static Layers layers(Scene scene, List<Survey> surveys) {
    return new Layers(scene, fastest(surveys) * scene.units().speedOfLight());
  }

  /** Allocates a grid for each scene. */
  public List<Domain> domains(Kernels kernels, Workers workers, int stepsPerPass) {
    return surveys.stream()
        .map(Survey::scene)
        .map(
            scene -> {
              Equations equations =
                  new Equations(
                      scene,
                      layout,
                      curls,
                      theCase.integrator(),
                      step.dt(),
                      layers(scene, surveys),
                      excitation.deposits(),
                      workers);
              return new Domain(equations, kernels, workers, stepsPerPass, fastest(surveys));
            })
        .toList();
  }
}
