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
import java.util.stream.Collectors;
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

  /** One component on one plane, with its frames by step. */
  record Track(Field field, Plane plane, TreeMap<Long, float[][]> frames) {
    double peak() {
      return frames.values().stream().mapToDouble(Preview::peak).max().orElse(0);
    }
  }

  private final Plan plan;
  private final boolean wanted;
  private final List<Track> tracks = new ArrayList<>();
  private long interval;
  private double strongest;

  Preview(Plan plan, boolean wanted) {
    this.plan = plan;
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
    if (!wanted || simulation.step() % interval != 0) {
      return;
    }
    List<float[][]> frames = new ArrayList<>();
    for (Track track : tracks) {
      Lattice points = track.plane().points();
      frames.add(narrow(track.plane().pick(points, simulation.glance(track.field(), points))));
    }
    double now = frames.stream().mapToDouble(Preview::peak).max().orElseThrow();
    if (now < FADED * strongest) {
      return;
    }
    strongest = Math.max(strongest, now);
    for (int t = 0; t < tracks.size(); t++) {
      tracks.get(t).frames().put(simulation.step(), frames.get(t));
    }
    while (tracks.get(0).frames().size() > MOST_FRAMES) {
      interval *= 2;
      tracks.forEach(track -> track.frames().keySet().removeIf(step -> step % interval != 0));
    }
  }

  /**
   * Returns an animation for each plane: in 3D of the strongest component, in 2D of the strongest
   * of each polarization, and along a line of all that are not faint.
   */
  List<Figure> figures(Overlays overlays) {
    Grid grid = plan.theCase().scene().grid();
    List<Figure> figures = new ArrayList<>();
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
        figures.add(curves(shown, line.get(), overlays));
      } else if (grid.dimensions() == 3) {
        figures.add(map(most, overlays));
      } else {
        for (Polarization part : List.of(Polarization.TE, Polarization.TM)) {
          shown.stream()
              .filter(track -> part.has(track.field()))
              .max(Comparator.comparingDouble(Track::peak))
              .ifPresent(track -> figures.add(map(track, overlays)));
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
    track.frames().forEach((step, frame) -> map.frame(label(step), widen(frame)));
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
        double[][] frame = widen(Objects.requireNonNull(track.frames().get(step)));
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
      for (Map.Entry<Long, float[][]> frame : track.frames().entrySet()) {
        out.writeLong(frame.getKey());
        for (float[] row : frame.getValue()) {
          byte[] bytes = new byte[row.length * Float.BYTES];
          ByteBuffer.wrap(bytes).asFloatBuffer().put(row);
          out.write(bytes);
        }
      }
    }
  }

  void restore(DataInput in) throws IOException {
    interval = in.readLong();
    strongest = in.readDouble();
    for (Track track : tracks) {
      Lattice points = track.plane().points();
      for (int n = in.readInt(); n > 0; n--) {
        float[][] frame =
            new float[points.count(track.plane().across())][points.count(track.plane().up())];
        track.frames().put(in.readLong(), frame);
        for (float[] row : frame) {
          byte[] bytes = new byte[row.length * Float.BYTES];
          in.readFully(bytes);
          ByteBuffer.wrap(bytes).asFloatBuffer().get(row);
        }
      }
    }
  }

  private static double peak(float[][] frame) {
    return Plane.peak(widen(frame));
  }

  private static float[][] narrow(double[][] values) {
    float[][] frame = new float[values.length][values[0].length];
    for (int i = 0; i < frame.length; i++) {
      for (int j = 0; j < frame[i].length; j++) {
        frame[i][j] = (float) values[i][j];
      }
    }
    return frame;
  }

  private static double[][] widen(float[][] frame) {
    double[][] values = new double[frame.length][frame[0].length];
    for (int i = 0; i < frame.length; i++) {
      for (int j = 0; j < frame[i].length; j++) {
        values[i][j] = frame[i][j];
      }
    }
    return values;
  }
}
