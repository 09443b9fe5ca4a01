package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.report.Choice;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Figure;
import org.etmfd.report.Overlay;
import org.etmfd.report.Quantity;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What a report keeps of one array of a set of fields, or of a pair that are the parts of complex
 * values.
 *
 * @param values as {@link Plane#pickFlat} lays them out; the real parts, if there are imaginary
 *     ones
 */
@SuppressWarnings("ArrayRecordComponent") // Cuts are never compared.
record Cut(
    String set,
    Map<String, Double> attributes,
    String name,
    String unit,
    Plane plane,
    double[] values,
    double @Nullable [] imaginary) {
  private static final int SIDE = 480;

  /** A curve is thinned to its envelope later, which unlike this thinning loses no short waves. */
  private static final int SIDE_OF_A_LINE = 200_000;

  /** What is known of a cut without its values. */
  private record Sketch(String name, List<FieldArray> parts, Plane plane, double peak) {}

  /**
   * Returns a cut of each array that is not zero, after one of |E| if several are part of that.
   * They are made on demand, so that only one at a time takes memory.
   */
  static List<Supplier<Cut>> of(FieldSet fields, Grid grid) {
    Map<String, List<FieldArray>> byName = new LinkedHashMap<>();
    Set<String> names = fields.arrays().stream().map(FieldArray::name).collect(Collectors.toSet());
    for (FieldArray array : fields.arrays()) {
      String stem = array.name().replaceFirst("_(re|im)$", "");
      if (!stem.equals(array.name()) && names.containsAll(List.of(stem + "_re", stem + "_im"))) {
        byName.put(stem, List.of(fields.array(stem + "_re"), fields.array(stem + "_im")));
      } else {
        byName.put(array.name(), List.of(array));
      }
    }
    List<Sketch> all =
        byName.entrySet().stream()
            .map(each -> sketch(each.getKey(), each.getValue(), grid))
            .toList();
    List<Sketch> shown = all.stream().filter(sketch -> sketch.peak() > 0).toList();
    List<Supplier<Cut>> cuts = new ArrayList<>();
    for (Sketch sketch : shown.isEmpty() ? all : shown) {
      cuts.add(() -> cut(fields, sketch));
    }
    List<String> electric = grid.fields(Field.Kind.ELECTRIC).stream().map(Field::key).toList();
    List<Sketch> parts = shown.stream().filter(sketch -> electric.contains(sketch.name())).toList();
    if (parts.size() > 1) {
      Sketch strongest = Collections.max(parts, Comparator.comparingDouble(Sketch::peak));
      List<String> present = electric.stream().filter(byName::containsKey).toList();
      String name = present.equals(electric) ? "|E|" : "|(" + String.join(", ", present) + ")|";
      List<FieldArray> arrays =
          present.stream().flatMap(key -> byName.getOrDefault(key, List.of()).stream()).toList();
      cuts.add(
          0,
          () ->
              new Cut(
                  fields.name(),
                  fields.attributes(),
                  name,
                  strongest.parts().get(0).unit(),
                  strongest.plane(),
                  magnitude(arrays, strongest.plane()),
                  null));
    }
    return cuts;
  }

  /** Cuts a flat array along its own plane, and a solid one along its strongest middle plane. */
  private static Sketch sketch(String name, List<FieldArray> parts, Grid grid) {
    Lattice points = parts.get(0).points();
    List<Axis> normals = Plane.shownNormals(grid);
    List<Axis> flat = normals.stream().filter(axis -> points.count(axis) == 1).limit(1).toList();
    return (flat.isEmpty() ? normals : flat)
        .stream()
            .map(normal -> plane(points, normal, grid))
            .map(plane -> new Sketch(name, parts, plane, peak(parts, plane)))
            .max(Comparator.comparingDouble(Sketch::peak))
            .orElseThrow();
  }

  private static Cut cut(FieldSet fields, Sketch sketch) {
    List<FieldArray> parts = sketch.parts();
    Plane plane = sketch.plane();
    return new Cut(
        fields.name(),
        fields.attributes(),
        sketch.name(),
        parts.get(0).unit(),
        plane,
        pick(parts.get(0), plane),
        parts.size() > 1 ? pick(parts.get(1), plane) : null);
  }

  private static double[] pick(FieldArray array, Plane plane) {
    return plane.pickFlat(array.points(), array.values());
  }

  private static Plane plane(Lattice points, Axis normal, Grid grid) {
    Plane fine = Plane.through(points, normal, SIDE_OF_A_LINE);
    Plane shown =
        Plane.lineOf(grid).filter(axis -> points.count(axis) > 1).map(fine::lineAlong).orElse(fine);
    return shown.isLine() ? shown : Plane.through(points, normal, SIDE);
  }

  private static double peak(List<FieldArray> parts, Plane plane) {
    return parts.stream()
        .mapToDouble(part -> Plane.peak(new double[][] {pick(part, plane)}))
        .max()
        .orElseThrow();
  }

  /**
   * The root of the sum of squares, with each array interpolated linearly to the plane's points.
   */
  private static double[] magnitude(List<FieldArray> arrays, Plane plane) {
    int length = plane.points().count(Axis.Y) * plane.points().count(Axis.Z);
    double[] sum = new double[plane.points().count(Axis.X) * length];
    for (FieldArray array : arrays) {
      double[] xs = places(array, plane, Axis.X);
      double[] ys = places(array, plane, Axis.Y);
      double[] zs = places(array, plane, Axis.Z);
      for (int i = 0; i < xs.length; i++) {
        for (int p = 0; p < length; p++) {
          double value = between(array, xs[i], ys[p / zs.length], zs[p % zs.length]);
          sum[i * length + p] += value * value;
        }
      }
    }
    Arrays.setAll(sum, p -> Math.sqrt(sum[p]));
    return sum;
  }

  /** The fractional indices of the plane's points among an array's, which are evenly spaced. */
  private static double[] places(FieldArray array, Plane plane, Axis axis) {
    double[] known = array.points().coordinates(axis);
    int last = known.length - 1;
    return Arrays.stream(plane.points().coordinates(axis))
        .map(
            at ->
                last == 0
                    ? 0
                    : Math.max(
                        0, Math.min(last, last * (at - known[0]) / (known[last] - known[0]))))
        .toArray();
  }

  private static double between(FieldArray array, double x, double y, double z) {
    int depth = array.points().count(Axis.Z);
    double value = 0;
    for (int i = (int) x; i < x + 1 - 1e-9; i++) {
      for (int j = (int) y; j < y + 1 - 1e-9; j++) {
        for (int k = (int) z; k < z + 1 - 1e-9; k++) {
          value +=
              (1 - Math.abs(x - i))
                  * (1 - Math.abs(y - j))
                  * (1 - Math.abs(z - k))
                  * array.values()[i][j * depth + k];
        }
      }
    }
    return value;
  }

  /** Returns a map, or along a line curves. */
  Figure figure(Scene scene, Overlays overlays) {
    OptionalDouble frequency =
        Stream.ofNullable(attributes.get("frequency")).mapToDouble(f -> f).findFirst();
    Double time = attributes.get("time");
    String title =
        set
            + ": "
            + name
            + (frequency.isPresent()
                ? " at " + RunReport.frequency(frequency.getAsDouble(), scene.units())
                : time != null ? " at t = " + new Quantity(time, scene.units().label("s")) : "")
            + plane.where(scene);
    Scale scale = Scale.linear(name, unit);
    Overlay overlay = overlays.behindFields(plane.section(scene.grid()), frequency);
    if (!plane.isLine()) {
      FieldMap map = plane.map(title, scale, scene).overlay(overlay).clipPeaks();
      return imaginary == null
          ? map.frame("", plane.rows(values))
          : map.complex(plane.rows(values), plane.rows(imaginary));
    }
    double[] at = plane.positions();
    double[] re = values;
    if (imaginary == null) {
      return plane.chart(title, scale, scene).line(name, at, re).overlay(overlay).offerLog();
    }
    double[] im = imaginary;
    double[] size =
        IntStream.range(0, re.length).mapToDouble(i -> Math.hypot(re[i], im[i])).toArray();
    double[] phase =
        IntStream.range(0, re.length)
            .mapToDouble(i -> size[i] > 0 ? Math.toDegrees(Math.atan2(im[i], re[i])) : Double.NaN)
            .toArray();
    return new Choice(title)
        .offer(
            plane
                .chart("magnitude and parts", scale, scene)
                .line("|" + name + "|", at, size)
                .line("Re " + name, at, re)
                .dashed("Im " + name, at, im)
                .overlay(overlay)
                .offerLog())
        .offer(
            plane
                .chart("phase", Scale.linear("phase of " + name, "°"), scene)
                .line("phase", at, phase)
                .overlay(overlay));
  }
}
