package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.readout.InitialCheck;
import org.etmfd.internal.run.GridRun;
import org.etmfd.internal.source.Excitation;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.internal.system.Discretization;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.Phase;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.RunLength;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.space.Curls;
import org.etmfd.space.SpatialScheme;
import org.etmfd.units.Band;

/**
 * All that is decided about a case before a field is allocated.
 *
 * @param surfaces of the case's own scene, then of the reference if a monitor compares with it; so
 *     too {@code surveys} and {@code layers}
 * @param stiffest see {@link SurfaceStep#stiffest}
 * @param duration the length of run for which critical layers are resolved
 * @param initialWavenumber 0 if the initial fields do not vary
 */
public record Blueprint(
    Case theCase,
    Layout layout,
    List<Surfaces> surfaces,
    List<MediaSurvey> surveys,
    List<Phase> phases,
    List<LayerPlan> layers,
    Optional<Scene> reference,
    Optional<NarrowReference> narrow,
    double stiffest,
    double duration,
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
  public static Blueprint of(
      Case theCase, List<Phase> phases, double duration, Workers workers, Problems found) {
    Scene scene = theCase.scene();
    boolean partsSound = checkParts(theCase, found);
    Problems ofReference = new Problems();
    Optional<Scene> reference = ReferenceScene.of(theCase, partsSound, ofReference);
    List<Scene> scenes = Stream.concat(Stream.of(scene), reference.stream()).toList();
    checkScheme(theCase, SpatialScheme.Variation.NONE, new Problems());

    // Which samples a stencil touches does not depend on the step.
    Curls typical =
        curls(
            theCase,
            scene.grid(),
            scene.grid().smallestSpacing() / scene.units().speedOfLight() / 2);
    Layout layout = new Layout(scene.grid(), reach(typical), theCase.precision(), scene.revision());
    Excitation excitation =
        new Excitation(
            scene, partsSound ? theCase.sources() : List.of(), layout, typical.averaged(), found);
    boolean sourcesKnown = !found.hasErrors();
    ActiveAxes axes =
        partsSound
            ? ActiveAxes.of(theCase, scenes, layout, excitation)
            : new ActiveAxes(scene.grid().axes(), scene.grid());
    Problems ofGridding = new Problems();
    Gridding gridding =
        new Gridding.Maker(theCase, scenes, layout, axes, excitation, workers)
            .make(
                () ->
                    partsSound
                        ? InitialCheck.wavenumber(
                            theCase.initial().fields(scene),
                            scene,
                            layout,
                            List.of(),
                            new Problems())
                        : 0,
                duration,
                ofGridding);
    List<MediaSurvey> surveys = gridding.surveys();
    checkScheme(theCase, surveys.get(0).variation(), found);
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

    ofGridding.list().forEach(found::add);
    checkGyration(theCase, gridding, excitation.band(), axes, found);
    found.throwIfErrors();
    TimeStep step = gridding.step();

    Excitation driving =
        besideWalls(theCase, excitation, gridding.surfaces().get(0).scene(), layout, typical);
    Blueprint blueprint =
        new Blueprint(
            theCase,
            layout,
            gridding.surfaces(),
            surveys,
            phases,
            gridding.layers(),
            reference,
            reference.flatMap(
                unused ->
                    NarrowReference.of(
                        theCase,
                        layout,
                        reach(typical),
                        gridding.surfaces().get(1),
                        surveys.get(1),
                        driving,
                        workers)),
            gridding.stiffest(),
            duration,
            axes,
            driving,
            step,
            curls(theCase, axes.stencilGrid(), step.dt()),
            wavenumber);
    Memory.require((double) blueprint.bytes());
    return blueprint;
  }

  /**
   * Sources keep to their own side of a lossy wall as they do of a perfect one, unless that shorts
   * one.
   */
  private static Excitation besideWalls(
      Case theCase, Excitation plain, Scene gridded, Layout layout, Curls curls) {
    if (gridded.equals(theCase.scene())) {
      return plain;
    }
    Excitation beside =
        new Excitation(gridded, theCase.sources(), layout, curls.averaged(), new Problems());
    return beside.waveforms().size() == plain.waveforms().size() ? beside : plain;
  }

  /** The reference mostly repeats what the case's own scene has said. */
  private static void checkGyration(
      Case theCase, Gridding gridding, Optional<Band> band, ActiveAxes axes, Problems found) {
    Set<String> told = new HashSet<>();
    for (MediaSurvey survey : gridding.surveys()) {
      Problems own = new Problems();
      new GyrationCheck(theCase, survey, band, own)
          .check(survey.media(), axes, gridding.step().dt());
      own.list().stream()
          .filter(problem -> !told.contains(problem.key() + problem.severity()))
          .forEach(found::add);
      own.list().forEach(problem -> told.add(problem.key() + problem.severity()));
    }
  }

  private static void checkScheme(Case theCase, SpatialScheme.Variation media, Problems found) {
    Problems scope = new Problems();
    theCase.space().check(theCase.scene().grid(), media, scope.under("space"));
    scope.throwIfErrors();
    scope.list().forEach(found::add);
  }

  /**
   * Returns whether all parts are sound. Mistakes in sources, monitors and initial fields leave the
   * rest open to checking.
   */
  private static boolean checkParts(Case theCase, Problems found) {
    Grid grid = theCase.scene().grid();
    found.attempt(() -> Memory.require(Memory.ofFields(grid, theCase.precision())));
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
    found.attempt(
        () -> Memory.require(Memory.ofFields(theCase.scene().grid(), theCase.precision())));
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

  /** By object. */
  public List<SurfaceRule> surfaceRules() {
    return IntStream.range(0, theCase.scene().objects().size())
        .mapToObj(surfaces.get(0)::ruleOf)
        .toList();
  }

  /** Stands for the rules at the surfaces, in a saved state. */
  public int rulesDigest() {
    return (surfaceRules().stream().map(SurfaceRule::key).toList()
            + " "
            + Math.max(1, surfaces.get(0).layers()))
        .hashCode();
  }

  /** Stands for the media of the case's own scene. */
  public List<LinearSystem> media() {
    return surveys.get(0).media();
  }

  public long bytes() {
    double grids =
        IntStream.range(0, surveys.size())
            .mapToDouble(
                n -> {
                  Discretization of = discretization(n, 1);
                  return Memory.ofGrid(
                          of.surfaces(),
                          narrow(n).map(NarrowReference::survey).orElse(surveys.get(n)),
                          of.layout(),
                          phases,
                          theCase.integrator())
                      + (double) of.sourceSamples().bytes();
                })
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

  public Surroundings surroundings() {
    return new CaseSurroundings(
        theCase,
        reference,
        excitation,
        Optional.of(new RunLength(step.dt(), likelySteps(), excitation.end(), highestFrequency())));
  }

  /** Allocates a grid for each scene. */
  public List<GridRun> grids(Kernels kernels, Workers workers, int stepsPerPass) {
    double unit = Rounding.unit(this);
    return IntStream.range(0, surveys.size())
        .mapToObj(
            n ->
                new GridRun(
                    new Equations(discretization(n, unit), phases, workers),
                    kernels,
                    workers,
                    stepsPerPass,
                    Gridding.fastest(surveys)))
        .toList();
  }

  /** The case's own scene for 0, and the reference for 1. */
  public Scene scene(int n) {
    return n == 0 ? theCase.scene() : reference.orElseThrow();
  }

  /** The smaller grid that stands for a scene, if one does. */
  public Optional<NarrowReference> narrow(int n) {
    return narrow.filter(unused -> n == 1);
  }

  private Discretization discretization(int n, double unit) {
    Optional<NarrowReference> small = narrow(n);
    Scene scene = small.map(NarrowReference::scene).orElse(scene(n));
    Layers fitted = layers.get(n).layers();
    return new Discretization(
        scene,
        small.map(NarrowReference::surfaces).orElse(surfaces.get(n)),
        stiffest,
        small.map(NarrowReference::layout).orElse(layout),
        axes.stencilGrid(),
        curls,
        theCase.integrator(),
        step.dt(),
        small.isPresent() ? fitted.on(scene) : fitted,
        small.map(NarrowReference::sources).orElse(excitation.sourceSamples()),
        unit);
  }
}
