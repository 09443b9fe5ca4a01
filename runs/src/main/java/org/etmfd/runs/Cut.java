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
 * @param values [across][up]; the real parts, if there are imaginary ones
 */
@SuppressWarnings("ArrayRecordComponent") // Cuts are never compared.
record Cut(
    String set,
    Map<String, Double> attributes,
    String name,
    String unit,
    Plane plane,
    double[][] values,
    double @Nullable [][] imaginary) {
  private static final int SIDE = 480;

  /** A curve is thinned to its envelope later, which unlike this thinning loses no short waves. */
  private static final int SIDE_OF_A_LINE = 200_000;

  /** Returns a cut of each array that is not zero, after one of |E| if several are part of that. */
  static List<Cut> of(FieldSet fields, Grid grid) {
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
    List<Cut> all =
        byName.entrySet().stream()
            .map(each -> cut(fields, each.getKey(), each.getValue(), grid))
            .toList();
    List<Cut> cuts = new ArrayList<>(all.stream().filter(cut -> cut.peak() > 0).toList());
    if (cuts.isEmpty()) {
      return all;
    }
    List<String> electric = grid.fields(Field.Kind.ELECTRIC).stream().map(Field::key).toList();
    List<Cut> parts = cuts.stream().filter(cut -> electric.contains(cut.name())).toList();
    if (parts.size() > 1) {
      Cut strongest = Collections.max(parts, Comparator.comparingDouble(Cut::peak));
      List<String> present = electric.stream().filter(byName::containsKey).toList();
      String name = present.equals(electric) ? "|E|" : "|(" + String.join(", ", present) + ")|";
      List<FieldArray> arrays =
          present.stream().flatMap(key -> byName.getOrDefault(key, List.of()).stream()).toList();
      cuts.add(
          0,
          new Cut(
              fields.name(),
              fields.attributes(),
              name,
              strongest.unit(),
              strongest.plane(),
              magnitude(arrays, strongest.plane()),
              null));
    }
    return cuts;
  }

  /** Cuts a flat array along its own plane, and a solid one along its strongest middle plane. */
  private static Cut cut(FieldSet fields, String name, List<FieldArray> parts, Grid grid) {
    Lattice points = parts.get(0).points();
    List<Axis> normals = Plane.shownNormals(grid);
    List<Axis> flat = normals.stream().filter(axis -> points.count(axis) == 1).limit(1).toList();
    return (flat.isEmpty() ? normals : flat)
        .stream()
            .map(normal -> plane(points, normal, grid))
            .map(
                plane ->
                    new Cut(
                        fields.name(),
                        fields.attributes(),
                        name,
                        parts.get(0).unit(),
                        plane,
                        plane.pick(points, parts.get(0).values()),
                        parts.size() > 1 ? plane.pick(points, parts.get(1).values()) : null))
            .max(Comparator.comparingDouble(Cut::peak))
            .orElseThrow();
  }

  private static Plane plane(Lattice points, Axis normal, Grid grid) {
    Plane fine = Plane.through(points, normal, SIDE_OF_A_LINE);
    Plane shown =
        Plane.lineOf(grid).filter(axis -> points.count(axis) > 1).map(fine::lineAlong).orElse(fine);
    return shown.isLine() ? shown : Plane.through(points, normal, SIDE);
  }

  double peak() {
    return Math.max(Plane.peak(values), imaginary == null ? 0 : Plane.peak(imaginary));
  }

  /**
   * The root of the sum of squares, with each array interpolated linearly to the plane's points.
   */
  private static double[][] magnitude(List<FieldArray> arrays, Plane plane) {
    double[][] sum = plane.points().newValues();
    for (FieldArray array : arrays) {
      double[] xs = places(array, plane, Axis.X);
      double[] ys = places(array, plane, Axis.Y);
      double[] zs = places(array, plane, Axis.Z);
      for (int i = 0; i < xs.length; i++) {
        for (int p = 0; p < sum[i].length; p++) {
          double value = between(array, xs[i], ys[p / zs.length], zs[p % zs.length]);
          sum[i][p] += value * value;
        }
      }
    }
    for (double[] row : sum) {
      Arrays.setAll(row, p -> Math.sqrt(row[p]));
    }
    return plane.pick(plane.points(), sum);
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
      return imaginary == null ? map.frame("", values) : map.complex(values, imaginary);
    }
    double[] at = plane.positions();
    double[] re = Plane.flat(values);
    if (imaginary == null) {
      return plane.chart(title, scale, scene).line(name, at, re).overlay(overlay).offerLog();
    }
    double[] im = Plane.flat(imaginary);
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
