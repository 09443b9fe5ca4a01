package org.etmfd.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.internal.layout.ArraySink;
import org.etmfd.internal.plan.Blueprint;
import org.etmfd.internal.readout.Reader;
import org.etmfd.internal.run.GridRun;
import org.etmfd.internal.run.TrueEnergy;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.Energy;
import org.etmfd.monitor.Gauge;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/** One monitor in one simulation: what it may ask for, and when it is due. */
final class OpenMonitor {

  private final Blueprint plan;
  private final List<GridRun> grids;
  private final Output output;
  private final Problems problems;
  private final Map<GridRun, List<Reader>> readers = new LinkedHashMap<>();
  private final Recorder recorder;
  private final long interval;
  private boolean stopsPasses;
  private boolean opened;
  private long step;

  OpenMonitor(
      Monitor monitor, Blueprint plan, List<GridRun> grids, Output output, Problems problems) {
    this.plan = plan;
    this.grids = grids;
    this.output = output;
    this.problems = problems;
    recorder = monitor.open(new View(0, 0, true));
    opened = true;
    interval = recorder.interval();
    readers.forEach(
        (grid, own) ->
            stopsPasses |= interval > 0 && !grid.capture(own, interval, plan.likelySteps()));
  }

  Recorder recorder() {
    return recorder;
  }

  /** The most steps that a pass from this step may take. */
  long room(long from) {
    return stopsPasses && interval > 0 ? interval - from % interval : Long.MAX_VALUE;
  }

  void recordIfDue(long at) {
    step = at;
    if (interval > 0 && at % interval == 0) {
      recorder.record(at, at * plan.step().dt());
    }
  }

  void finish(long at) {
    step = at;
    recorder.finish(at, at * plan.step().dt());
  }

  private final class View implements Recording {
    private final int index;

    private final int part;
    private final boolean corrected;

    View(int index, int part, boolean corrected) {
      this.corrected = corrected;
      this.index = index;
      this.part = part;
    }

    private GridRun grid() {
      if (opened) {
        throw new IllegalStateException("make gauges in Monitor.open");
      }
      return grids.get(index);
    }

    @Override
    public Scene scene() {
      return plan.scene(index);
    }

    @Override
    public double openShare(Point middle, Axis axis) {
      return plan.narrow(index).isPresent() ? 1 : grids.get(index).openShare(middle, axis);
    }

    @Override
    public Surroundings surroundings() {
      return plan.surroundings();
    }

    @Override
    public double dt() {
      return plan.step().dt();
    }

    @Override
    public long steps() {
      return plan.step().steps();
    }

    @Override
    public double sourcesEnd() {
      return plan.excitation().end();
    }

    @Override
    public List<Waveform> waveforms() {
      return plan.excitation().waveforms();
    }

    @Override
    public double highestFrequency() {
      return plan.highestFrequency();
    }

    @Override
    public Gauge gauge(Field field, Lattice points) {
      return plan.narrow(index)
          .map(narrow -> narrow.gauge(points, few -> onGrid(field, few)))
          .orElseGet(() -> onGrid(field, points));
    }

    private Gauge onGrid(Field field, Lattice points) {
      GridRun grid = grid();
      Reader reader =
          (corrected ? grid.readout() : grid.readout().uncorrected()).reader(field, points, part);
      readers.computeIfAbsent(grid, unused -> new ArrayList<>()).add(reader);
      ArraySink sink = new ArraySink(grid.layout(), points);
      return into -> {
        grid.read(reader, step, interval > 0 ? plan.step().steps() / interval : 1, sink.into(into));
        sink.release();
      };
    }

    @Override
    public Supplier<Energy> energy() {
      stopsPasses = true;
      TrueEnergy energy = new TrueEnergy(grid());
      return plan.narrow(index)
          .<Supplier<Energy>>map(narrow -> () -> narrow.widened(energy.get(), scene()))
          .orElse(energy);
    }

    @Override
    public double energyLeft() {
      return Math.pow(grids.get(index).watchdog().remaining(), 2);
    }

    @Override
    public Recording reference() {
      if (grids.size() < 2) {
        throw new IllegalStateException("the monitor must say that it needs a reference");
      }
      return new View(1, part, corrected);
    }

    @Override
    public Optional<Recording> imaginary() {
      return plan.layout().parts() > 1
          ? Optional.of(new View(index, 1, corrected))
          : Optional.empty();
    }

    @Override
    public Recording uncorrected() {
      return new View(index, part, false);
    }

    @Override
    public Complex correction(Field field, LinearSystem medium, double frequency) {
      return grids.get(index).readout().correction(field, medium, frequency);
    }

    @Override
    public Output output() {
      return output;
    }

    @Override
    public Problems problems() {
      return problems;
    }
  }
}
