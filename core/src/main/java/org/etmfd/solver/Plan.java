package org.etmfd.solver;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.MaterialMap;
import org.etmfd.internal.material.Survey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.plan.Advice;
import org.etmfd.internal.plan.Excitation;
import org.etmfd.internal.plan.Memory;
import org.etmfd.internal.plan.SceneCheck;
import org.etmfd.internal.plan.TimeStep;
import org.etmfd.internal.readout.Domain;
import org.etmfd.internal.readout.InitialCheck;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.system.Deposits;
import org.etmfd.internal.system.Equations;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.space.Curls;
import org.etmfd.units.Band;
import org.jspecify.annotations.Nullable;

/**
 * A case that has passed every check, with its time step and memory worked out. No field is
 * allocated yet.
 */
public final class Plan {
  private final Case theCase;
  private final Layout layout;
  private final Survey survey;
  private final Excitation excitation;
  private final TimeStep step;
  private final Curls curls;
  private final double fastest;
  private final long bytes;
  private final double cellsPerWavelength;
  private final double initialWavenumber;
  private final List<Problem> problems;

  /** The same scene without objects, if a monitor compares with it. */
  private final @Nullable Scene reference;

  private Plan(Case theCase, Workers workers, Problems found) {
    this.theCase = theCase;
    Scene scene = theCase.scene();
    Grid grid = scene.grid();
    Problems early = new Problems();
    early.attempt(() -> Memory.require(Memory.ofFields(grid)));
    // The other checks list the samples along each axis, which may itself be too much.
    if (grid.axes().stream().anyMatch(axis -> grid.cells(axis) > 1_000_000)) {
      early.throwIfErrors();
    }
    SceneCheck.check(theCase, early);
    early.list().forEach(found::add);
    // Mistakes in sources, monitors and initial fields leave the media and the step open to
    // checking.
    if (early.list().stream()
        .anyMatch(
            p ->
                p.severity() == Problem.Severity.ERROR
                    && !p.key().matches("(sources|monitors|initial).*"))) {
      throw new InputException(List.of());
    }
    Layout coarse = new Layout(grid, 1);
    survey = Survey.of(scene, coarse, workers);
    checkScheme(found);
    reference =
        theCase.monitors().stream().anyMatch(Monitor::needsReference)
            ? theCase.toBuilder().objects(List.of()).build().scene()
            : null;
    List<Survey> surveys =
        reference == null
            ? List.of(survey)
            : List.of(survey, Survey.of(reference, coarse, workers));
    fastest = surveys.stream().mapToDouble(Survey::fastest).max().orElseThrow();
    Curls typical =
        theCase
            .space()
            .curls(
                grid,
                ModeStep.lightStep(
                    theCase.integrator(),
                    scene.units(),
                    grid.smallestSpacing() / scene.units().speedOfLight() / 2));
    layout = new Layout(grid, reach(typical));
    excitation =
        new Excitation(
            early.hasErrors() ? theCase.toBuilder().sources(List.of()).build() : theCase,
            layout,
            typical.averaged(),
            found);
    boolean sourcesKnown = !found.hasErrors();
    for (int m = 0; sourcesKnown && m < theCase.monitors().size(); m++) {
      theCase.monitors().get(m).checkSources(waveforms(), found.under("monitors[" + m + "]"));
    }
    initialWavenumber =
        early.hasErrors()
            ? 0
            : InitialCheck.wavenumber(
                theCase.initial().fields(scene), scene, layout, survey.media(), found);
    List<LinearSystem> media =
        surveys.stream()
            .flatMap(s -> s.mixtures().stream())
            .distinct()
            .sorted(Comparator.comparingDouble(LinearSystem::epsInf))
            .toList();
    step =
        TimeStep.choose(
            theCase,
            media.isEmpty() ? List.of(LinearSystem.VACUUM) : media,
            excitation.end(),
            found);
    curls =
        theCase
            .space()
            .curls(grid, ModeStep.lightStep(theCase.integrator(), scene.units(), step.dt()));
    found.throwIfErrors();
    bytes =
        (long)
                surveys.stream()
                    .mapToDouble(
                        s ->
                            Memory.ofDomain(scene, theCase.integrator(), s)
                                + (double) excitation.deposits().bytes())
                    .sum()
            + theCase.monitors().stream().mapToLong(monitor -> monitor.bytes(scene)).sum();
    Memory.require((double) bytes);
    cellsPerWavelength =
        Math.min(
            2 * Math.PI / (initialWavenumber * grid.largestSpacing()),
            Advice.resolution(
                scene, excitation, survey.media(), curls.correction().isPresent(), found));
    band().ifPresent(band -> Advice.validBands(scene, band, found));
    Advice.surfaceWaves(scene, band().orElse(new Band(0, 0.1 / step.dt())), found);
    Advice.stiffness(survey.media(), step.dt(), found);
    problems = found.list();
  }

  /**
   * Checks a case, on all cores.
   *
   * @throws InputException with every mistake found, keyed by its path in the case
   */
  public static Plan of(Case theCase) {
    return of(theCase, RunOptions.defaults());
  }

  /** Checks a case, on at most the options' threads. */
  public static Plan of(Case theCase, RunOptions options) {
    Problems found = new Problems();
    try (Workers workers = new Workers(threads(theCase, options))) {
      return new Plan(theCase, workers, found);
    } catch (InputException e) {
      e.problems().forEach(found::add);
      throw new InputException(found.list());
    }
  }

  /** Tiny grids are done before a second thread would have started. */
  private static int threads(Case theCase, RunOptions options) {
    return (int)
        Math.max(1, Math.min(options.threads(), theCase.scene().grid().cellCount() / 4096));
  }

  private void checkScheme(Problems found) {
    Problems own = new Problems();
    theCase.space().check(theCase.scene().grid(), survey.variation(), own.under("space"));
    own.throwIfErrors();
    own.list().forEach(found::add);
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

  /**
   * Allocates the fields, sets them to their initial values, and opens the monitors.
   *
   * @throws InputException if an initial field is not finite at some sample; the output is then
   *     untouched
   */
  public Simulation start(RunOptions options, Output output) {
    return open(options, simulation -> simulation.begin(output));
  }

  /**
   * Goes on from what {@link Simulation#save} wrote. The case must be the same, with the same step,
   * except that it may end later; the options may differ. The output must hold what it held then.
   */
  public Simulation resume(RunOptions options, Output output, DataInput saved) throws IOException {
    try {
      return open(
          options,
          simulation -> {
            try {
              simulation.resume(output, saved);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Simulation open(RunOptions options, Consumer<Simulation> begin) {
    Workers workers = new Workers(threads(theCase, options));
    try {
      Simulation simulation = new Simulation(this, options, workers);
      begin.accept(simulation);
      return simulation;
    } catch (RuntimeException | Error e) {
      workers.close();
      throw e;
    }
  }

  /** The case's own grid, then the one without objects if a monitor needs it. */
  List<Domain> domains(Kernels kernels, Workers workers, int stepsPerPass) {
    return Stream.concat(Stream.of(theCase.scene()), Stream.ofNullable(reference))
        .map(
            scene -> {
              Layers layers = new Layers(scene, fastest * scene.units().speedOfLight());
              Equations equations =
                  new Equations(
                      scene,
                      layout,
                      curls,
                      theCase.integrator(),
                      step.dt(),
                      layers,
                      excitation.deposits(),
                      workers);
              return new Domain(equations, kernels, workers, stepsPerPass, fastest);
            })
        .toList();
  }

  List<Waveform> waveforms() {
    return excitation.deposits().signals().stream()
        .map(Deposits.Signal::waveform)
        .distinct()
        .toList();
  }

  double sourcesEnd() {
    return excitation.end();
  }

  /** Returns the highest frequency that the fields hold; initial fields may hold any. */
  double highestFrequency() {
    InitialFields initial = theCase.initial().fields(theCase.scene());
    return Arrays.stream(Field.values()).anyMatch(f -> initial.field(f).isPresent())
        ? Double.POSITIVE_INFINITY
        : excitation.highestFrequency();
  }

  /** Returns the case. */
  public Case theCase() {
    return theCase;
  }

  /** Returns the notes and warnings. */
  public List<Problem> problems() {
    return problems;
  }

  /** Returns the time step. */
  public double dt() {
    return step.dt();
  }

  /** Returns the number of steps; for a run until decay, the most. */
  public long steps() {
    return step.steps();
  }

  /** Returns c₀Δt over the smallest side of a cell. */
  public double courant() {
    return step.dt()
        * theCase.scene().units().speedOfLight()
        / theCase.scene().grid().smallestSpacing();
  }

  /** Returns the largest stable Courant number for this scheme, integrator and media. */
  public double courantLimit() {
    return courant() * step.limit() / step.dt();
  }

  /** Returns about how much memory the run takes, monitors included. */
  public long bytes() {
    return bytes;
  }

  /**
   * Returns the fewest cells a wavelength, from the sources' bands in the media and from the
   * initial fields.
   */
  public OptionalDouble cellsPerWavelength() {
    return Double.isFinite(cellsPerWavelength)
        ? OptionalDouble.of(cellsPerWavelength)
        : OptionalDouble.empty();
  }

  /** Returns the root-mean-square wavenumber of the initial fields, if they vary. */
  public OptionalDouble initialWavenumber() {
    return initialWavenumber > 0 ? OptionalDouble.of(initialWavenumber) : OptionalDouble.empty();
  }

  /** Returns the band of the sources, if they state one. */
  public Optional<Band> band() {
    return excitation.band();
  }

  /** Returns a few media that stand for all those present, the fastest first. */
  public List<LinearSystem> media() {
    return survey.media();
  }

  /**
   * Returns 1/ε∞ as gridded, at the component's sample nearest to each point; 0 in a perfect
   * conductor.
   */
  public double[][] materialAt(Field field, Lattice points) {
    return MaterialMap.of(theCase.scene(), layout, field, points, medium -> 1 / medium.epsInf());
  }

  /**
   * Returns how fast the gridded medium's poles act on E: ω_p/√ε∞ in a plasma, and 0 without
   * dispersion.
   */
  public double[][] poleStrengthAt(Field field, Lattice points) {
    return MaterialMap.of(
        theCase.scene(),
        layout,
        field,
        points,
        medium -> Math.sqrt(Math.abs(medium.rates().times(medium.rates()).get(0, 0))));
  }
}
