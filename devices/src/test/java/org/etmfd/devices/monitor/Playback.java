package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Energy;
import org.etmfd.monitor.Gauge;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/** Plays known fields to a monitor, in place of a run. */
final class Playback implements Recording {
  /** Fields as a function of position and time. */
  interface Known {
    double at(Field field, Point point, double time);
  }

  static final double DT = 0.01;

  final MemoryOutput results = new MemoryOutput();
  private final Problems problems = new Problems();
  private final Scene scene;
  private final List<Waveform> waveforms;
  private final Known fields;
  private final Known incident;
  private final long steps;
  private final double[] now;

  Playback(Scene scene, List<Waveform> waveforms, double end, Known fields) {
    this(scene, waveforms, end, fields, fields, new double[1]);
  }

  Playback(
      Scene scene,
      List<Waveform> waveforms,
      double end,
      Known fields,
      Known incident,
      double[] now) {
    this.scene = scene;
    this.waveforms = waveforms;
    this.fields = fields;
    this.incident = incident;
    this.now = now;
    steps = Math.round(end / DT);
  }

  static Scene vacuum(Grid grid) {
    return new Scene(Units.NATURAL, grid, Map.of(), Medium.VACUUM, List.of());
  }

  Playback play(Monitor monitor) {
    Recorder recorder = monitor.open(this);
    advance(recorder, 0);
    return finish(recorder);
  }

  void advance(Recorder recorder, long from) {
    for (long step = from; step <= steps; step++) {
      now[0] = step * DT;
      if (recorder.interval() > 0 && step % recorder.interval() == 0) {
        recorder.record(step, now[0]);
      }
    }
  }

  Playback finish(Recorder recorder) {
    recorder.finish(steps, steps * DT);
    return this;
  }

  String said() {
    return problems.list().stream().map(Problem::toString).collect(Collectors.joining("\n"));
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public Surroundings surroundings() {
    return new Surroundings() {
      @Override
      public Scene scene() {
        return Playback.this.scene();
      }

      @Override
      public Optional<Scene> reference() {
        return Optional.empty();
      }

      @Override
      public boolean referenceMediumStated() {
        return false;
      }

      @Override
      public List<Source> sources() {
        return List.of();
      }

      @Override
      public List<Waveform> waveforms() {
        return Playback.this.waveforms();
      }

      @Override
      public List<Monitor> monitors() {
        return List.of();
      }

      @Override
      public boolean leavesCharge() {
        return false;
      }
    };
  }

  @Override
  public double dt() {
    return DT;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public double sourcesEnd() {
    return waveforms.stream().mapToDouble(Waveform::end).max().orElse(0);
  }

  @Override
  public double highestFrequency() {
    return waveforms.stream()
        .mapToDouble(Waveform::highestFrequency)
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public List<Waveform> waveforms() {
    return waveforms;
  }

  @Override
  public Gauge gauge(Field field, Lattice points) {
    return into -> {
      double[][] values = points.sample((x, y, z) -> fields.at(field, new Point(x, y, z), now[0]));
      Arrays.setAll(into, i -> values[i]);
    };
  }

  @Override
  public Supplier<Energy> energy() {
    return () -> new Energy(0, 0, 0);
  }

  @Override
  public double energyLeft() {
    return 0;
  }

  @Override
  public Recording reference() {
    return new Playback(scene, waveforms, steps * DT, incident, incident, now);
  }

  @Override
  public Output output() {
    return results;
  }

  @Override
  public Problems problems() {
    return problems;
  }
}
