package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.readout.InitialCheck;
import org.etmfd.internal.run.GridRun;
import org.etmfd.internal.source.Excitation;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.system.Discretization;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.Phase;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.RunLength;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.space.Curls;

/**
 * All that is decided about a case before a field is allocated.
 *
 * @param surveys the case's own scene, then the reference if a monitor compares with it
 * @param layers for each of those scenes
 * @param initialWavenumber 0 if the initial fields do not vary
 */
public record Blueprint(
    Case theCase,
    Layout layout,
    List<MediaSurvey> surveys,
    List<Phase> phases,
    List<LayerPlan> layers,
    ActiveAxes axes,
    Excitation excitation,
    TimeStep step,
    Curls curls,
    double initialWavenumber) {
  /** Beyond this, even listing the samples along an axis may be too much. */
  private static final int LONG_AXIS = 1_000_000;

  /**
   * Checks a case as far as its mistakes allow, and throws if {@code found} then holds an error.
   */
  public static Blueprint of(Case theCase, List<Phase> phases, Workers workers, Problems found) {
    Scene scene = theCase.scene();
    boolean partsSound = checkParts(theCase, found);
    Problems ofReference = new Problems();
    Optional<Scene> reference = ReferenceScene.of(theCase, partsSound, ofReference);
    List<Scene> scenes = Stream.concat(Stream.of(scene), reference.stream()).toList();
    Layout samples = new Layout(scene.grid(), 1);
    List<MediaSurvey> surveys =
        scenes.stream().map(each -> MediaSurvey.of(each, samples, workers)).toList();
    Problems scope = new Problems();
    theCase.space().check(scene.grid(), surveys.get(0).variation(), scope.under("space"));
    scope.throwIfErrors();
    scope.list().forEach(found::add);

    // Which samples a stencil touches does not depend on the step.
    Curls typical =
        curls(
            theCase,
            scene.grid(),
            scene.grid().smallestSpacing() / scene.units().speedOfLight() / 2);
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
    Surroundings surroundings = new CaseSurroundings(theCase, reference, excitation);
    for (int m = 0; !found.hasErrors() && m < theCase.monitors().size(); m++) {
      theCase
          .monitors()
          .get(m)
          .checkSurroundings(surroundings, ofReference.under("monitors[" + m + "]"));
    }
    ofReference.list().forEach(problem -> found.add(underRules(theCase, problem)));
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
    double speed = fastest(surveys) * scene.units().speedOfLight();
    List<LayerPlan> layers =
        scenes.stream().map(each -> new LayerPlan(theCase, each, speed, excitation)).toList();
    ActiveAxes axes =
        partsSound
            ? ActiveAxes.of(theCase, scenes, layout, excitation)
            : new ActiveAxes(scene.grid().axes(), scene.grid());
    TimeStep step =
        TimeStep.choose(
            theCase,
            axes.stencilGrid(),
            media.isEmpty() ? List.of(LinearSystem.VACUUM) : media,
            layers.stream().mapToDouble(each -> each.layers().strongest()).max().orElseThrow(),
            excitation.end(),
            found);
    found.throwIfErrors();
    Blueprint blueprint =
        new Blueprint(
            theCase,
            layout,
            surveys,
            phases,
            layers,
            axes,
            excitation,
            step,
            curls(theCase, axes.stencilGrid(), step.dt()),
            wavenumber);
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
    SceneCheck.checkScene(theCase, found);
    boolean sceneSound = !found.hasErrors();
    SceneCheck.checkParts(theCase, found);
    if (!sceneSound) {
      found.throwIfErrors();
    }
    return !found.hasErrors();
  }

  /**
   * Makes the checks that need no look at the samples, and throws if the scene itself is unsound.
   */
  public static void glance(Case theCase, Problems found) {
    SceneCheck.checkScene(theCase, found);
    found.throwIfErrors();
    found.attempt(() -> Memory.require(Memory.ofFields(theCase.scene().grid())));
    SceneCheck.checkParts(theCase, found);
  }

  /** A run that an earlier release began must still open, so what that took is only warned of. */
  private static Problem underRules(Case theCase, Problem problem) {
    return problem.severity() == Problem.Severity.ERROR
            && !theCase.scene().revision().since(Revision.RELEASE_1_1)
        ? new Problem(
            Problem.Severity.WARNING,
            problem.key(),
            problem.message(),
            "start afresh with --force; if the case is then refused, " + problem.remedy(),
            null)
        : problem;
  }

  private static Curls curls(Case theCase, Grid grid, double dt) {
    return theCase
        .space()
        .curls(grid, ModeStep.lightStep(theCase.integrator(), theCase.scene().units(), dt));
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
                    Memory.ofGrid(survey, layout, phases, theCase.integrator())
                        + (double) excitation.sourceSamples().bytes())
            .sum();
    return (long) (grids + Memory.ofMonitors(theCase.monitors(), surroundings()));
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

  private static double fastest(List<MediaSurvey> surveys) {
    return surveys.stream().mapToDouble(MediaSurvey::fastest).max().orElseThrow();
  }

  public Surroundings surroundings() {
    return new CaseSurroundings(
        theCase,
        surveys.stream().skip(1).map(MediaSurvey::scene).findFirst(),
        excitation,
        Optional.of(new RunLength(step.dt(), likelySteps(), excitation.end(), highestFrequency())));
  }

  /** Allocates a grid for each scene. */
  public List<GridRun> grids(Kernels kernels, Workers workers, int stepsPerPass) {
    return IntStream.range(0, surveys.size())
        .mapToObj(
            n -> {
              Equations equations =
                  new Equations(
                      new Discretization(
                          surveys.get(n).scene(),
                          layout,
                          axes.stencilGrid(),
                          curls,
                          theCase.integrator(),
                          step.dt(),
                          layers.get(n).layers(),
                          excitation.sourceSamples()),
                      phases,
                      workers);
              return new GridRun(equations, kernels, workers, stepsPerPass, fastest(surveys));
            })
        .toList();
  }
}
