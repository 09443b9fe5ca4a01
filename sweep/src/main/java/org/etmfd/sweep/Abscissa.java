package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.etmfd.report.Scale;

/**
 * A variation as a chart's horizontal axis.
 *
 * @param index which variation it is
 * @param numeric false if the values are names, which are then numbered
 */
record Abscissa(int index, Scale scale, boolean numeric, Map<String, Double> positions) {
  private static final int LONGEST_LEGEND = 60;

  /** Places the values of runs that are done. */
  static Abscissa of(int index, String key, List<SweepRow> rows) {
    Map<String, Double> resolved = new LinkedHashMap<>();
    rows.forEach(
        row -> resolved.putIfAbsent(row.values().get(index), row.member().numbers().get(index)));
    Map<String, Double> written = new LinkedHashMap<>();
    Set<String> units = new HashSet<>();
    for (String value : resolved.keySet()) {
      Amount.parse(value)
          .ifPresent(
              amount -> {
                written.put(value, amount.number().doubleValue());
                units.add(amount.unit());
              });
    }
    if (written.size() == resolved.size() && units.size() == 1) {
      return numeric(index, key, units.iterator().next(), written);
    }
    if (resolved.values().stream().filter(Double::isFinite).distinct().count() == resolved.size()) {
      boolean list = rows.get(0).values().get(index).startsWith("[");
      boolean converted = units.stream().anyMatch(unit -> !unit.isEmpty());
      return numeric(index, list ? key + "[0]" : key, converted ? "SI units" : "", resolved);
    }
    Map<String, Double> numbered = new LinkedHashMap<>();
    StringJoiner legend = new StringJoiner(", ");
    for (String value : resolved.keySet()) {
      numbered.put(value, numbered.size() + 1.0);
      legend.add(numbered.size() + " = " + value);
    }
    return new Abscissa(
        index,
        Scale.linear(
            key
                + ": "
                + (legend.length() <= LONGEST_LEGEND
                    ? legend
                    : "its values, numbered in the table's order"),
            ""),
        false,
        numbered);
  }

  private static Abscissa numeric(
      int index, String label, String unit, Map<String, Double> positions) {
    double[] x = positions.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    int n = x.length;
    // Values that grow by factors have their middle nearer the geometric mean of the ends.
    double middle = (x[n / 2] + x[(n - 1) / 2]) / 2;
    boolean log =
        n > 2
            && x[0] > 0
            && x[n - 1] >= 4 * x[0]
            && middle < (Math.sqrt(x[0] * x[n - 1]) + (x[0] + x[n - 1]) / 2) / 2;
    return new Abscissa(index, new Scale(label, unit, log), true, positions);
  }

  double at(SweepRow row) {
    return Objects.requireNonNull(positions.get(row.values().get(index)));
  }

  /** Names the curve that a row lies on, by the values of the other variations. */
  String curve(SweepRow row) {
    List<String> others = new ArrayList<>(row.values());
    others.remove(index);
    return String.join(", ", others);
  }
}
