package org.etmfd.solver;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.KernelChoice;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.ArraySink;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.plan.Blueprint;
import org.etmfd.internal.run.ErrorNorm;
import org.etmfd.internal.run.GridRun;
import org.etmfd.internal.run.Watchdog;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Revision;

/** A run under way. Use it from one thread, and close it to end its own. */
public final class Simulation implements AutoCloseable {
  /** The version of what {@link #save} writes. Format 2 adds the rules and the poles' bases. */
  private static final int STATE_FORMAT = 2;

  /**
   * Vector code crawls until it is compiled, which takes as long as this many scalar cell updates.
   */
  private static final double VECTOR_WORK = 3e7;

  private final Blueprint plan;
  private final Workers workers;
  private final Kernels kernels;
  private final GridRun[] grids;
  private final Problems problems = new Problems();
  private OpenMonitor[] openMonitors = {};
  private long step;
  private long nanos;
  private boolean decayed;
  private boolean finished;

  Simulation(Blueprint plan, RunOptions options, Workers workers) {
    this.plan = plan;
    this.workers = workers;
    double work =
        (double) plan.theCase().scene().grid().cellCount()
            * plan.layout().parts()
            * plan.likelySteps()
            * Math.max(
                1,
                plan.theCase().scene().grid().dimensions()
                    * plan.theCase().scene().grid().componentCount()
                    / 6);
    boolean vector =
        options.kernel() == RunOptions.Kernel.VECTOR
            || (options.kernel() == RunOptions.Kernel.AUTO && work >= VECTOR_WORK);
    kernels = KernelChoice.of(plan.theCase().precision(), vector);
    if (vector) {
      KernelChoice.obstacle()
          .ifPresent(why -> problems.note("", "using the slower scalar kernels, since " + why));
    }
    grids = plan.grids(kernels, workers, options.stepsPerPass()).toArray(GridRun[]::new);
  }

  void begin(Output output) {
    InitialFields initial = plan.theCase().initial().fields(plan.theCase().scene());
    for (GridRun grid : grids) {
      grid.start(initial);
    }
    open(output);
    for (OpenMonitor monitor : openMonitors) {
      monitor.recordIfDue(0);
    }
  }

  /** What a saved state begins with. */
  record Saved(int format, Revision revision, double duration, int rules) {
    static Saved read(DataInput in) throws IOException {
      int format = in.readInt();
      if (format < 1 || format > STATE_FORMAT) {
        throw new IOException(
            "the saved state has format " + format + ", which needs a later etmfd");
      }
      return format == 1
          ? new Saved(format, Revision.RELEASE_1_0, 0, 0)
          : new Saved(format, Revision.read(in), in.readDouble(), in.readInt());
    }
  }

  void warnOfFewLayers() {
    problems.warning(
        "time.end",
        "the critical layer was resolved for the run's first end, so by this one a false echo may come",
        "start afresh with the later end");
  }

  /** Reads what follows {@link Saved}. */
  void resume(Output output, DataInput in, int format) throws IOException {
    if (in.readDouble() != plan.step().dt() || in.readInt() != grids.length) {
      throw new IOException("the saved state belongs to another time step or other monitors");
    }
    step = in.readLong();
    for (GridRun grid : grids) {
      grid.restore(in, format, step);
    }
    decayed = step > 0 && step % Watchdog.INTERVAL == 0 && hasDecayed();
    open(output);
    for (OpenMonitor monitor : openMonitors) {
      monitor.recorder().restore(in);
    }
  }

  private void open(Output output) {
    List<Monitor> monitors = plan.theCase().monitors();
    ResultOwners owners = new ResultOwners(output);
    openMonitors =
        IntStream.range(0, monitors.size())
            .mapToObj(
                m ->
                    new OpenMonitor(
                        monitors.get(m),
                        plan,
                        List.of(grids),
                        owners.of(monitors.get(m)),
                        problems.under("monitors[" + m + "]")))
            .toArray(OpenMonitor[]::new);
  }

  /** Writes all that {@link Plan#resume} needs. Call it before {@link #finish}. */
  public void save(DataOutput out) throws IOException {
    out.writeInt(STATE_FORMAT);
    plan.theCase().scene().revision().write(out);
    out.writeDouble(plan.duration());
    out.writeInt(plan.rulesDigest());
    out.writeDouble(plan.step().dt());
    out.writeInt(grids.length);
    out.writeLong(step);
    for (GridRun grid : grids) {
      grid.save(out);
    }
    for (OpenMonitor monitor : openMonitors) {
      monitor.recorder().save(out);
    }
  }

  /** Steps to the end, and finishes. */
  public void run() {
    advance(Long.MAX_VALUE);
    finish();
  }

  /**
   * Takes this many steps, or fewer if the run ends first. Multiples of {@link #stepsPerPass} are
   * fastest.
   *
   * @throws RunException if the fields grow or stop being finite; the output keeps what was
   *     recorded
   */
  public void advance(long steps) {
    long last = step + Math.min(steps, plan.step().steps() - step);
    long started = System.nanoTime();
    // A short pulse can come and go between two regular checks, which would then miss its peak.
    long crest = Math.round(plan.excitation().end() / (2 * plan.step().dt()));
    crest = crest < 2 * Watchdog.INTERVAL ? crest : 0;
    while (step < last && !done()) {
      long count =
          Math.min(
              Math.min(last - step, stepsPerPass()), Watchdog.INTERVAL - step % Watchdog.INTERVAL);
      count = step < crest ? Math.min(count, crest - step) : count;
      for (OpenMonitor monitor : openMonitors) {
        count = Math.min(count, monitor.room(step));
      }
      for (GridRun grid : grids) {
        grid.pass((int) count);
      }
      for (long end = step + count; step < end; ) {
        step++;
        for (OpenMonitor monitor : openMonitors) {
          monitor.recordIfDue(step);
        }
      }
      if (step % Watchdog.INTERVAL == 0) {
        checkGrowth();
        decayed = hasDecayed();
      } else if (step == crest) {
        checkGrowth();
      }
    }
    nanos += System.nanoTime() - started;
  }

  private void checkGrowth() {
    for (GridRun grid : grids) {
      grid.watchdog().check(step, time());
    }
  }

  private boolean hasDecayed() {
    OptionalDouble decay = plan.theCase().timing().decay();
    boolean quiet = decay.isPresent() && time() >= plan.excitation().end();
    for (GridRun grid : grids) {
      quiet = quiet && grid.watchdog().remaining() <= decay.getAsDouble();
    }
    return quiet;
  }

  /**
   * Returns the share of their peak amplitude that the fields had at the last regular check, which
   * is what a run until decay waits on.
   */
  public double amplitudeLeft() {
    return Stream.of(grids).mapToDouble(grid -> grid.watchdog().remaining()).max().orElseThrow();
  }

  /** Returns whether the run has reached its end, or has finished. */
  public boolean done() {
    return step >= plan.step().steps() || decayed || finished;
  }

  /**
   * Has the monitors write their results at the present step, all of them even if one fails. The
   * fields can still be read.
   */
  public void finish() {
    if (finished) {
      return;
    }
    if (step % Watchdog.INTERVAL != 0) {
      checkGrowth();
    }
    finished = true;
    if (plan.theCase().timing().decay().isPresent() && !hasDecayed()) {
      problems.warning(
          "time.end",
          "the run stopped at t = "
              + Numbers.brief(time())
              + " with the fields still at "
              + Numbers.brief(grids[0].watchdog().remaining())
              + " of their peak",
          plan.surroundings().leavesCharge()
              ? Surroundings.NO_CHARGE
              : "allow a later end, or check that something absorbs them");
    }
    Attempts.forEach(List.of(openMonitors), monitor -> monitor.finish(step));
  }

  /** Returns the number of steps taken. */
  public long step() {
    return step;
  }

  /** Returns the time reached. */
  public double time() {
    return step * plan.step().dt();
  }

  /**
   * Returns a component's true values at points in the domain, laid out as {@link Lattice} says. Of
   * a complex field, they are the real part.
   */
  public double[][] read(Field field, Lattice points) {
    GridRun own = grids[0];
    return ArraySink.collect(
        own.layout(), points, sink -> own.read(own.reader(field, points, 0), step, 1, sink));
  }

  /**
   * Returns rough values of E or B for a picture, far faster than {@link #read}: those of the
   * nearest samples as they are stepped, uncorrected and up to half a step off in time.
   */
  public double[][] glance(Field field, Lattice points) {
    if (field.kind() == Field.Kind.CURRENT) {
      throw new IllegalArgumentException(field.key() + " is not stepped, and can only be read");
    }
    return ArraySink.collect(
        grids[0].layout(), points, sink -> grids[0].glance(field, points, sink));
  }

  /**
   * Returns the relative ℓ² error of E, B and J over all samples, where the exact solution is known
   * and not zero.
   */
  public Map<Field.Kind, Double> errors() {
    Map<Field.Kind, Double> errors = new EnumMap<>(Field.Kind.class);
    plan.theCase()
        .exactSolution()
        .ifPresent(
            exact -> {
              for (Field.Kind kind : Field.Kind.values()) {
                errors.put(kind, ErrorNorm.of(grids[0], kind, exact));
              }
            });
    errors.values().removeIf(error -> error.isNaN());
    return errors;
  }

  /** Returns the notes and warnings that arose since the plan, keyed like those of the plan. */
  public List<Problem> problems() {
    return MonitorNames.added(problems.list(), plan.theCase());
  }

  /** Returns the number of threads that step. */
  public int threads() {
    return grids[0].threads();
  }

  /** Returns {@code vector} or {@code scalar}. */
  public String kernel() {
    return kernels.name();
  }

  /** Returns the most steps taken in one pass over memory. */
  public int stepsPerPass() {
    return Math.min(grids[0].stepsPerPass(), grids[grids.length - 1].stepsPerPass());
  }

  /** Returns the time spent in {@link #advance}. */
  public double stepSeconds() {
    return nanos * 1e-9;
  }

  @Override
  public void close() {
    workers.close();
  }
}
