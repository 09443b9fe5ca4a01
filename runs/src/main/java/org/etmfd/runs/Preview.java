package org.etmfd.runs;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Polarization;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.Quantity;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;

/**
 * Coarse frames of the field for the report's animation. When there are too many, every second one
 * goes, so that they stay even however long the run turns out. It reads between the engine's steps
 * and is no monitor, so a run may be resumed with or without it.
 */
final class Preview {
  private static final int PLANNED_FRAMES = 40;
  private static final int MOST_FRAMES = 60;
  private static final double FADED = 0.005;
  // Checkpoints hold frames of these sizes, in 1D, 2D and 3D.
  private static final List<Integer> SIDES = List.of(1001, 161, 81);
  // A component under this share of the strongest is not shown.
  private static final double FAINT = 1e-3;
  // Frames fall between the engine's passes of several steps, where those matter.
  private static final int PASS = 8;
  private static final long LARGE_GRID = 100_000;

  /** Values in single precision, row after row, just as a checkpoint holds them. */
  private record Frame(Spool.Entry values, double peak) {}

  /** One component on one plane, with its frames by step. */
  private record Track(Field field, Plane plane, TreeMap<Long, Frame> frames) {
    double peak() {
      return frames.values().stream().mapToDouble(Frame::peak).max().orElse(0);
    }

    int frameBytes() {
      return Float.BYTES * plane.points().count(plane.across()) * plane.points().count(plane.up());
    }

    double[][] valuesAt(long step) {
      try {
        return plane.rows(widen(Objects.requireNonNull(frames.get(step)).values().read()));
      } catch (IOException e) {
        throw new RunException("cannot read the animation back: " + e.getMessage(), e);
      }
    }

    void discard(LongPredicate steps) {
      for (long step : List.copyOf(frames.keySet())) {
        if (steps.test(step)) {
          Objects.requireNonNull(frames.remove(step)).values().discard();
        }
      }
    }
  }

  private final Plan plan;
  private final Spool spool;
  private final boolean wanted;
  private final List<Track> tracks = new ArrayList<>();
  private long interval;
  private double strongest;
  private boolean lackedRoom;

  Preview(Plan plan, Spool spool, boolean wanted) {
    this.plan = plan;
    this.spool = spool;
    this.wanted = wanted;
    Grid grid = plan.theCase().scene().grid();
    List<Field> fields =
        grid.fields(
            grid.polarization() == Polarization.TE && grid.dimensions() == 2
                ? Field.Kind.MAGNETIC
                : Field.Kind.ELECTRIC);
    for (Axis normal : Plane.normals(grid.dimensions())) {
      for (Field field : fields) {
        tracks.add(
            new Track(
                field,
                Plane.showing(
                    plan.theCase().scene(), field, normal, SIDES.get(grid.dimensions() - 1)),
                new TreeMap<>()));
      }
    }
    long expected =
        plan.theCase().timing().decay().isPresent()
            ? 4L * grid.axes().stream().mapToInt(grid::cells).max().orElseThrow()
            : plan.steps();
    // A source's pulse may have left long before the end, so begin with more frames.
    int planned = plan.theCase().sources().isEmpty() ? PLANNED_FRAMES : 4 * PLANNED_FRAMES;
    long pass = grid.cellCount() > LARGE_GRID ? PASS : 1;
    interval = pass * Math.max(1, Math.round((double) expected / planned / pass));
  }

  long stepsToNext(long step) {
    return wanted ? interval - step % interval : Long.MAX_VALUE;
  }

  /** Takes a frame if one is due, unless the field has faded. */
  void record(Simulation simulation) {
    if (!wanted || lackedRoom || simulation.step() % interval != 0) {
      return;
    }
    try {
      takeFrames(simulation);
    } catch (OutOfMemoryError e) {
      giveUp();
    }
  }

  private void takeFrames(Simulation simulation) {
    List<byte[]> frames = new ArrayList<>();
    for (Track track : tracks) {
      Lattice points = track.plane().points();
      frames.add(narrow(track.plane().pickFlat(points, simulation.glance(track.field(), points))));
    }
    double now = frames.stream().mapToDouble(Preview::peak).max().orElseThrow();
    if (now < FADED * strongest) {
      return;
    }
    strongest = Math.max(strongest, now);
    for (int t = 0; t < tracks.size(); t++) {
      keep(tracks.get(t), simulation.step(), frames.get(t));
    }
    while (tracks.get(0).frames().size() > MOST_FRAMES) {
      interval *= 2;
      tracks.forEach(track -> track.discard(step -> step % interval != 0));
    }
  }

  private void keep(Track track, long step, byte[] frame) {
    try {
      if (!lackedRoom) {
        // A resumed run takes the frame of its checkpoint's step again.
        track.discard(earlier -> earlier == step);
        track.frames().put(step, new Frame(spool.put(frame), peak(frame)));
      }
    } catch (IOException e) {
      giveUp();
    }
  }

  /** No result is lost for the sake of the animation. */
  private void giveUp() {
    lackedRoom = true;
    tracks.forEach(track -> track.discard(step -> true));
  }

  /** Returns whether the animation was dropped for want of memory or disk. */
  boolean lackedRoom() {
    return lackedRoom;
  }

  /**
   * Returns an animation for each plane: in 3D of the strongest component, in 2D of the strongest
   * of each polarization, and along a line of all that are not faint.
   */
  List<Supplier<Figure>> figures(Overlays overlays) {
    Grid grid = plan.theCase().scene().grid();
    List<Supplier<Figure>> figures = new ArrayList<>();
    if (tracks.get(0).frames().isEmpty()) {
      return figures;
    }
    for (Axis normal : Plane.shownNormals(grid)) {
      List<Track> own = tracks.stream().filter(track -> track.plane().normal() == normal).toList();
      Track most = Collections.max(own, Comparator.comparingDouble(Track::peak));
      double least = FAINT * most.peak();
      List<Track> shown = own.stream().filter(track -> track.peak() >= least).toList();
      Optional<Axis> line = Plane.lineOf(grid);
      if (line.isPresent()) {
        figures.add(() -> curves(shown, line.get(), overlays));
      } else if (grid.dimensions() == 3) {
        figures.add(() -> map(most, overlays));
      } else {
        for (Polarization part : List.of(Polarization.TE, Polarization.TM)) {
          shown.stream()
              .filter(track -> part.has(track.field()))
              .max(Comparator.comparingDouble(Track::peak))
              .ifPresent(track -> figures.add(() -> map(track, overlays)));
        }
      }
    }
    return figures;
  }

  private Figure map(Track track, Overlays overlays) {
    Scene scene = plan.theCase().scene();
    String name = track.field().key();
    Plane plane = track.plane();
    FieldMap map =
        plane.map(
            name + " over time" + plane.where(scene),
            Scale.linear(name, scene.units().label(track.field().siUnit())),
            scene);
    track.frames().keySet().forEach(step -> map.frame(label(step), track.valuesAt(step)));
    return map.clipPeaks()
        .overlay(overlays.behindFields(plane.section(scene.grid()), OptionalDouble.empty()));
  }

  private Figure curves(List<Track> shown, Axis along, Overlays overlays) {
    Scene scene = plan.theCase().scene();
    String names =
        shown.stream().map(track -> track.field().key()).collect(Collectors.joining(", "));
    Plane first = shown.get(0).plane().lineAlong(along);
    LineChart chart =
        first.chart(
            names + " over time",
            Scale.linear(names, scene.units().label(shown.get(0).field().siUnit())),
            scene);
    for (long step : shown.get(0).frames().keySet()) {
      chart.frame(label(step));
      for (Track track : shown) {
        double[][] frame = track.valuesAt(step);
        double[] values =
            along == track.plane().across()
                ? Arrays.stream(frame).mapToDouble(row -> row[row.length / 2]).toArray()
                : frame[frame.length / 2];
        chart.line(track.field().key(), track.plane().points().coordinates(along), values);
      }
    }
    return chart.overlay(
        overlays.behindFields(first.section(scene.grid()), OptionalDouble.empty()));
  }

  private String label(long step) {
    return "t = " + new Quantity(step * plan.dt(), plan.theCase().scene().units().label("s"));
  }

  void save(DataOutput out) throws IOException {
    out.writeLong(interval);
    out.writeDouble(strongest);
    for (Track track : tracks) {
      out.writeInt(track.frames().size());
      for (Map.Entry<Long, Frame> frame : track.frames().entrySet()) {
        out.writeLong(frame.getKey());
        out.write(frame.getValue().values().read());
      }
    }
  }

  void restore(DataInput in) throws IOException {
    interval = in.readLong();
    strongest = in.readDouble();
    for (Track track : tracks) {
      for (int n = in.readInt(); n > 0; n--) {
        long step = in.readLong();
        byte[] frame = new byte[track.frameBytes()];
        in.readFully(frame);
        keep(track, step, frame);
      }
    }
  }

  private static double peak(byte[] frame) {
    return Plane.peak(new double[][] {widen(frame)});
  }

  private static byte[] narrow(double[] values) {
    ByteBuffer frame = ByteBuffer.allocate(Float.BYTES * values.length);
    for (double value : values) {
      frame.putFloat((float) value);
    }
    return frame.array();
  }

  private static double[] widen(byte[] frame) {
    ByteBuffer stored = ByteBuffer.wrap(frame);
    double[] values = new double[frame.length / Float.BYTES];
    Arrays.setAll(values, i -> stored.getFloat(Float.BYTES * i));
    return values;
  }
}
