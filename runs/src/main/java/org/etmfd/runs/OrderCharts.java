package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.etmfd.io.FolderOutput;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Table;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/**
 * Draws the efficiencies and the angles of a diffraction monitor, with a curve for each of the
 * strongest orders.
 */
final class OrderCharts {
  private static final int MOST_CURVES = 8;

  private OrderCharts() {}

  static List<Figure> of(FolderOutput output, Exhibits exhibits, Units units) {
    List<Figure> charts = new ArrayList<>();
    for (Exhibits.Listing table : exhibits.tables(Table.Kind.LIST)) {
      List<String> names = table.columns().stream().map(Column::name).toList();
      int angle = names.indexOf("angle");
      int efficiency = names.indexOf("efficiency");
      if (angle < 2 || efficiency < 0) {
        continue;
      }
      Map<String, List<double[]>> orders = new LinkedHashMap<>();
      output.forEachRow(
          table.name(),
          row ->
              orders
                  .computeIfAbsent(
                      Arrays.stream(row, 1, angle)
                          .mapToObj(m -> Long.toString(Math.round(m)))
                          .collect(Collectors.joining(", ", "order ", "")),
                      unused -> new ArrayList<>())
                  .add(row.clone()));
      List<Map.Entry<String, List<double[]>>> strongest =
          orders.entrySet().stream()
              .filter(order -> order.getValue().size() > 1)
              .sorted(
                  Comparator.comparingDouble(
                      order -> -Arrays.stream(column(order.getValue(), efficiency)).sum()))
              .limit(MOST_CURVES)
              .toList();
      for (int c : strongest.isEmpty() ? new int[0] : new int[] {efficiency, angle}) {
        LineChart chart =
            new LineChart(
                table.name() + ": " + names.get(c),
                Scale.linear(names.get(0), table.columns().get(0).unit()),
                Scale.linear(names.get(c), table.columns().get(c).unit()));
        strongest.forEach(
            order ->
                chart.line(
                    order.getKey(), column(order.getValue(), 0), column(order.getValue(), c)));
        charts.add(TableFigures.switchable(chart, units));
      }
    }
    return charts;
  }

  private static double[] column(List<double[]> rows, int c) {
    return rows.stream().mapToDouble(row -> row[c]).toArray();
  }
}
