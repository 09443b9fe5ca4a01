package org.etmfd.solver;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.internal.material.MaterialMap;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.plan.Advice;
import org.etmfd.internal.plan.Blueprint;
import org.etmfd.internal.plan.TimeStep;
import org.etmfd.internal.system.Phase;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.LocalWave;
import org.etmfd.model.Case;
import org.etmfd.monitor.Output;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.units.Band;

/**
 * A case that has passed every check, with its time step and memory worked out. No field is
 * allocated yet.
 */
public final class Plan {
  private final Blueprint blueprint;
  private final Case theCase;
  private final TimeStep step;
  private final Advice.Resolution resolution;
  private final List<Problem> problems;

  private Plan(Blueprint blueprint, Problems found) {
    this.blueprint = blueprint;
    theCase = blueprint.theCase();
    step = blueprint.step();
    ResultOwners.check(theCase.monitors(), step);
    resolution = Advice.give(blueprint, found);
    problems = MonitorNames.added(found.list(), theCase);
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
    return of(theCase, options, Phase.ofStep());
  }

  static Plan of(Case theCase, RunOptions options, List<Phase> phases) {
    return of(theCase, options, phases, theCase.timing().end());
  }

  private static Plan of(Case theCase, RunOptions options, List<Phase> phases, double duration) {
    Problems found = new Problems();
    try (Workers workers = new Workers(threads(theCase, options))) {
      return new Plan(Blueprint.of(theCase, phases, duration, workers, found), found);
    } catch (InputException e) {
      e.problems().forEach(found::add);
      throw new InputException(MonitorNames.added(found.list(), theCase));
    }
  }

  /** Tiny grids are done before a second thread would have started. */
  private static int threads(Case theCase, RunOptions options) {
    return (int)
        Math.max(1, Math.min(options.threads(), theCase.scene().grid().cellCount() / 4096));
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
   * The run keeps the {@link org.etmfd.scene.Revision} under which it was saved.
   */
  public Simulation resume(RunOptions options, Output output, DataInput saved) throws IOException {
    Simulation.Saved head = Simulation.Saved.read(saved);
    // A run that now ends later keeps the layers that it was planned with.
    Plan own =
        head.revision() == theCase.scene().revision()
                && (head.duration() == blueprint.duration() || criticalLayers() == 1)
            ? this
            : of(
                theCase.toBuilder().revision(head.revision()).build(),
                options,
                blueprint.phases(),
                head.duration());
    if (head.format() > 1 && head.rules() != own.blueprint.rulesDigest()) {
      throw new IOException("its surfaces were stepped under other rules than the case now gets");
    }
    try {
      return own.open(
          options,
          simulation -> {
            try {
              simulation.resume(output, saved, head.format());
              if (own.criticalLayers() < criticalLayers()) {
                simulation.warnOfFewLayers();
              }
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
      Simulation simulation = new Simulation(blueprint, options, workers);
      begin.accept(simulation);
      return simulation;
    } catch (RuntimeException | Error e) {
      workers.close();
      throw e;
    }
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

  /** Returns the axes along which the fields can vary. */
  public List<Axis> varyingAxes() {
    return blueprint.axes().varying();
  }

  /** Returns c₀Δt over the smallest side of a cell, not counting a token width. */
  public double courant() {
    return step.dt()
        * theCase.scene().units().speedOfLight()
        / blueprint.axes().stencilGrid().smallestSpacing();
  }

  /** Returns the largest stable Courant number for this scheme, integrator and media. */
  public double courantLimit() {
    return courant() * step.limit() / step.dt();
  }

  /**
   * Returns the Courant number of a case that gives none: just under the limit, and no more than
   * the grid allows without dispersion.
   */
  public double defaultCourant() {
    return courant() * step.usual() / step.dt();
  }

  /** Returns the rule that each object's surface got, in the order of the scene's objects. */
  public List<SurfaceRule> surfaceRules() {
    return blueprint.surfaceRules();
  }

  /** Returns the share of the usual time step that those rules leave; mostly 1. */
  public double surfaceStepShare() {
    return step.share();
  }

  /** Returns how many systems stand in series on each edge at a critical layer; 1 without one. */
  public int criticalLayers() {
    return Math.max(1, blueprint.surfaces().get(0).layers());
  }

  /** Returns about how much memory the run takes, monitors included. */
  public long bytes() {
    return blueprint.bytes();
  }

  /**
   * Returns the fewest cells a wavelength, from the sources' bands in the media and from the
   * initial fields.
   */
  public OptionalDouble cellsPerWavelength() {
    return DoubleStream.of(resolution.cells()).filter(Double::isFinite).findFirst();
  }

  /**
   * Returns the shortest waves that the sources make in media that gyrate, for each mode and some
   * frequencies of their bands. The shortest of all comes first.
   */
  public List<LocalWave> gyratingWaves() {
    return resolution.gyrating();
  }

  /** Returns the root-mean-square wavenumber of the initial fields, if they vary. */
  public OptionalDouble initialWavenumber() {
    return DoubleStream.of(blueprint.initialWavenumber()).filter(k -> k > 0).findFirst();
  }

  /** Returns the band of the sources, if they state one. */
  public Optional<Band> band() {
    return blueprint.excitation().band();
  }

  /** Returns a few media that stand for all those present, the fastest first. */
  public List<LinearSystem> media() {
    return blueprint.media();
  }

  /**
   * Returns 1/ε∞ as gridded, at the component's sample nearest to each point; 0 in a perfect
   * conductor.
   */
  public double[][] materialAt(Field field, Lattice points) {
    return MaterialMap.of(theCase.scene(), field, points, medium -> 1 / medium.epsInf());
  }

  /**
   * Returns how fast the gridded medium's poles act on E: ω_p/√ε∞ in a plasma, and 0 without
   * dispersion.
   */
  public double[][] poleStrengthAt(Field field, Lattice points) {
    return MaterialMap.of(
        theCase.scene(),
        field,
        points,
        medium -> Math.sqrt(Math.abs(medium.rates().times(medium.rates()).get(0, 0))));
  }
}
