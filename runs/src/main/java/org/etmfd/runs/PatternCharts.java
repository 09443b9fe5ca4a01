package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.io.FolderOutput;
import org.etmfd.monitor.Column;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.PolarChart;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/**
 * Shows a far field's table: in decibels by direction, or by frequency if it has few directions.
 */
final class PatternCharts {
  private static final String GAIN = "directive_gain";
  private static final String SECTION = "cross_section";
  private static final int MOST_FREQUENCIES = 5;

  /** Fewer directions than this make no curve. */
  static final int FEWEST = 5;

  /** The decibels from a chart's rim to its centre. */
  private static final double DEPTH = 40;

  private static final double SAME = 1e-6;

  /** One row, with its angles in degrees. */
  private record Ray(double theta, double phi, double decibels) {}

  private final Exhibits.Listing table;
  private final FolderOutput output;
  private final Units units;
  private final List<String> names;
  private final boolean solid;
  private final Column shown;

  /** The patterns at a few frequencies, spread over the table's. */
  private final Map<Double, List<Ray>> patterns = new LinkedHashMap<>();

  PatternCharts(Exhibits.Listing table, FolderOutput output, Units units) {
    this.table = table;
    this.output = output;
    this.units = units;
    names = table.columns().stream().map(Column::name).toList();
    solid = names.contains("theta");
    shown = column(names.contains(SECTION) ? SECTION : GAIN);
  }

  static boolean shows(Exhibits.Listing table) {
    return table.columns().stream().anyMatch(column -> column.name().equals(GAIN));
  }

  /** Returns the units of the sums over all directions, by their names among the results. */
  static Map<String, String> totalUnits(Exhibits.Listing table) {
    Map<String, String> totals = new HashMap<>();
    for (Column column : shows(table) ? table.columns() : List.<Column>of()) {
      String unit =
          column.unit().replaceFirst("[/ ](sr|rad)", "").replaceFirst("\\((\\w+)\\)", "$1");
      if (column.name().equals("intensity")) {
        totals.put(table.name() + ".power", unit);
      } else if (column.name().equals(SECTION)) {
        totals.put(table.name() + ".total_" + SECTION, unit);
      }
    }
    return totals;
  }

  private Column column(String name) {
    return table.columns().get(names.indexOf(name));
  }

  List<Figure> figures() {
    Set<Double> distinct = new LinkedHashSet<>();
    output.forEachRow(table.name(), row -> distinct.add(row[0]));
    List<Double> frequencies = List.copyOf(distinct);
    int count = Math.min(MOST_FREQUENCIES, frequencies.size());
    for (int i = 0; i < count; i++) {
      patterns.put(
          frequencies.get(i * (frequencies.size() - 1) / Math.max(1, count - 1)),
          new ArrayList<>());
    }
    int value = names.indexOf(shown.name());
    output.forEachRow(
        table.name(),
        row -> {
          List<Ray> rays = patterns.get(row[0]);
          if (rays != null) {
            rays.add(
                new Ray(
                    solid ? Math.toDegrees(row[1]) : 90,
                    Math.toDegrees(row[solid ? 2 : 1]),
                    10 * Math.log10(row[value])));
          }
        });
    if (count == 0) {
      return List.of();
    }
    double middle = List.copyOf(patterns.keySet()).get(count / 2);
    List<Ray> rays = Objects.requireNonNull(patterns.get(middle));
    List<Figure> figures = new ArrayList<>(cuts(rays));
    map(middle, rays).ifPresent(figures::add);
    if (frequencies.size() > 1) {
      figures.add(byFrequency(figures.isEmpty()));
    }
    return figures;
  }

  /** Cuts through the peak of one pattern. */
  private List<Figure> cuts(List<Ray> rays) {
    // Of peaks that are as good as equal, the first; and none at a pole, where phi says nothing.
    double top = rays.stream().mapToDouble(Ray::decibels).max().orElseThrow();
    Ray peak =
        rays.stream().filter(ray -> ray.decibels() > top - 0.01).findFirst().orElse(rays.get(0));
    double theta =
        Math.abs(Math.sin(Math.toRadians(peak.theta()))) > SAME
            ? peak.theta()
            : Collections.min(rays, Comparator.comparingDouble(ray -> Math.abs(ray.theta() - 90)))
                .theta();
    List<Figure> cuts = new ArrayList<>();
    polar(
            solid ? "against φ, at θ = " + degrees(theta) : "against the angle",
            all -> all.stream().filter(ray -> ray.theta() == theta).toList(),
            Ray::phi)
        .ifPresent(cuts::add);
    List<Double> azimuths = rays.stream().map(Ray::phi).distinct().toList();
    for (double phi : azimuths.size() < FEWEST ? azimuths : List.of(peak.phi())) {
      Optional<Double> opposite =
          azimuths.stream()
              .filter(other -> Math.abs(Math.abs(other - phi) - 180) < SAME)
              .findFirst();
      polar(
              "against θ, at φ = "
                  + degrees(phi)
                  + opposite.map(other -> " (above) and " + degrees(other)).orElse(""),
              all ->
                  all.stream()
                      .filter(ray -> ray.phi() == phi || opposite.equals(Optional.of(ray.phi())))
                      .map(
                          ray ->
                              ray.phi() == phi ? ray : new Ray(-ray.theta(), phi, ray.decibels()))
                      .sorted(Comparator.comparingDouble(Ray::theta))
                      .toList(),
              Ray::theta)
          .ifPresent(cuts::add);
    }
    return cuts;
  }

  private Optional<Figure> polar(
      String title, UnaryOperator<List<Ray>> cut, ToDoubleFunction<Ray> angle) {
    List<List<Ray>> curves = patterns.values().stream().map(cut).toList();
    OptionalDouble top =
        curves.stream()
            .flatMap(List::stream)
            .mapToDouble(Ray::decibels)
            .filter(Double::isFinite)
            .max();
    if (curves.get(0).size() < FEWEST || top.isEmpty()) {
      return Optional.empty();
    }
    double rim = 5 * Math.ceil(top.getAsDouble() / 5);
    PolarChart chart =
        new PolarChart(
                table.name()
                    + ": "
                    + title
                    + (patterns.size() == 1
                        ? ", " + RunReport.frequency(patterns.keySet().iterator().next(), units)
                        : ""),
                decibels())
            .between(rim - DEPTH, rim);
    Iterator<List<Ray>> each = curves.iterator();
    for (double frequency : patterns.keySet()) {
      List<Ray> curve = each.next();
      chart.line(
          RunReport.frequency(frequency, units),
          curve.stream().mapToDouble(angle).map(a -> a - 360 * Math.floor(a / 360)).toArray(),
          curve.stream().mapToDouble(ray -> Math.max(rim - DEPTH, ray.decibels())).toArray());
    }
    return Optional.of(chart);
  }

  private Scale decibels() {
    return Scale.linear(
        shown.name(),
        shown.name().equals(GAIN)
            ? "dBi"
            : shown.unit().isEmpty() ? "dB" : "dB re 1 " + shown.unit());
  }

  /** All directions at once, if they are evenly spaced. */
  private Optional<Figure> map(double frequency, List<Ray> rays) {
    double[] thetas = rays.stream().mapToDouble(Ray::theta).distinct().toArray();
    double[] phis = rays.stream().mapToDouble(Ray::phi).distinct().toArray();
    double floor = rays.stream().mapToDouble(Ray::decibels).max().orElseThrow() - DEPTH;
    if (!isEven(thetas) || !isEven(phis) || !Double.isFinite(floor)) {
      return Optional.empty();
    }
    double[][] values = new double[phis.length][thetas.length];
    for (int r = 0; r < rays.size(); r++) {
      values[r % phis.length][r / phis.length] = Math.max(0, rays.get(r).decibels() - floor);
    }
    return Optional.of(
        new FieldMap(
                table.name() + ": all directions, " + RunReport.frequency(frequency, units),
                span("φ", phis),
                span("θ", thetas),
                Scale.linear("level, with the peak at " + Numbers.brief(DEPTH), "dB"))
            .frame("", values)
            .within(phis[0], phis[phis.length - 1], thetas[0], thetas[thetas.length - 1]));
  }

  private static boolean isEven(double[] angles) {
    return angles.length >= FEWEST
        && IntStream.range(2, angles.length)
            .allMatch(i -> Math.abs(angles[i] - 2 * angles[i - 1] + angles[i - 2]) < SAME);
  }

  private static FieldMap.Span span(String name, double[] angles) {
    double half = (angles[1] - angles[0]) / 2;
    return new FieldMap.Span(
        Scale.linear(name, "°"), angles[0] - half, angles[angles.length - 1] + half);
  }

  /** Each direction, or else the strongest at each frequency. */
  private Figure byFrequency(boolean each) {
    Column column = column(names.contains(SECTION) ? SECTION : "intensity");
    int value = names.indexOf(column.name());
    Map<String, Map<Double, Double>> curves = new LinkedHashMap<>();
    output.forEachRow(
        table.name(),
        row ->
            curves
                .computeIfAbsent(
                    !each
                        ? "highest"
                        : solid
                            ? "θ = "
                                + degrees(Math.toDegrees(row[1]))
                                + ", φ = "
                                + degrees(Math.toDegrees(row[2]))
                            : degrees(Math.toDegrees(row[1])),
                    unused -> new LinkedHashMap<>())
                .merge(row[0], row[value], Math::max));
    LineChart chart =
        new LineChart(
            table.name()
                + ": "
                + (each ? "" : "the highest ")
                + column.name()
                + (each && curves.size() == 1 ? " at " + curves.keySet().iterator().next() : ""),
            Scale.linear("frequency", units.label("Hz")),
            Scale.linear(column.name(), column.unit()));
    curves.forEach(
        (name, curve) ->
            chart.line(
                name,
                curve.keySet().stream().mapToDouble(f -> f).toArray(),
                curve.values().stream().mapToDouble(v -> v).toArray()));
    return TableFigures.switchable(chart, units);
  }

  private static String degrees(double angle) {
    return Numbers.brief(angle) + "°";
  }
}
