package org.etmfd.studies.converge;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.monitor.Column;
import org.etmfd.report.LineChart;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.studies.internal.Series;
import org.etmfd.units.Units;

/** The curves with their error bands, and the errors against the grid. */
final class ConvergenceCharts {
  private static final int MOST_CHARTS = 24;

  /** The colours, but for one that the tolerance takes. */
  private static final int MOST_CURVES = 8;

  private final List<Level> levels;
  private final Units units;

  ConvergenceCharts(List<Level> levels, Units units) {
    this.levels = levels;
    this.units = units;
  }

  void addBands(Report report, List<Result> results) {
    List<Result> curves =
        results.stream()
            .filter(
                r ->
                    r.form() == Result.Form.CURVE
                        && r.abscissa().length > 1
                        && r.value(r.last()) > 1e-12 * r.peak())
            .sorted(Comparator.comparing(r -> !r.name().endsWith(".normalized")))
            .limit(MOST_CHARTS)
            .toList();
    if (!curves.isEmpty()) {
      report
          .heading("Curves with their errors")
          .text(
              "The band is the finest grid's estimated error, and may be thinner than the line. The chart beside it shows that error alone.");
    }
    for (Result curve : curves) {
      Column first =
          Objects.requireNonNull(
                  levels.get(levels.size() - 1).results().tables.get(curve.monitor()))
              .columns()
              .get(0);
      double[] given = curve.abscissa();
      // A table by frequency and angle repeats its first column.
      boolean rises = IntStream.range(1, given.length).allMatch(i -> given[i] > given[i - 1]);
      double[] x = rises ? given : IntStream.range(0, given.length).asDoubleStream().toArray();
      Scale along = rises ? Scale.linear(first.name(), first.unit()) : Scale.linear("row", "");
      double[] y = curve.course().values(curve.last());
      double[] errors = curve.course().errors();
      String quantity = curve.name().substring(curve.monitor().length() + 1);
      String finest = label(curve, curve.last());
      LineChart chart =
          new LineChart(curve.name(), along, Scale.linear(quantity, curve.unit()))
              .band(finest, x, shifted(y, errors, -1), shifted(y, errors, 1))
              .line(finest, x, y)
              .offerLog();
      if (curve.last() > 0) {
        chart.dashed(label(curve, 0), x, curve.course().values(0));
      }
      LineChart alone =
          new LineChart(
                  "error of " + curve.name(), along, Scale.linear("absolute error", curve.unit()))
              .line(finest, x, errors)
              .offerLog();
      for (LineChart each : List.of(chart, alone)) {
        report.figure(
            rises && first.name().equals("frequency")
                ? each.offerReciprocal(
                    Scale.linear("wavelength", units.label("m")), units.speedOfLight())
                : each);
      }
    }
  }

  private static double[] shifted(double[] values, double[] errors, int sign) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i] + sign * errors[i])
        .toArray();
  }

  private List<Level> levelsOf(Result result) {
    return levels.subList(levels.size() - 1 - result.last(), levels.size());
  }

  private String label(Result result, int grid) {
    return levelsOf(result).get(grid).label() + " cells";
  }

  void addErrors(Report report, List<Result> results, double tolerance) {
    Map<String, List<Result>> byMonitor =
        results.stream()
            .filter(r -> r.relativeError(r.last()) > 0)
            .collect(
                Collectors.groupingBy(Result::monitor, LinkedHashMap::new, Collectors.toList()));
    if (!byMonitor.isEmpty()) {
      report.heading("Errors against the grid");
    }
    double[] ends = {levels.get(0).refinement(), levels.get(levels.size() - 1).refinement()};
    for (Map.Entry<String, List<Result>> monitor :
        byMonitor.entrySet().stream().limit(MOST_CHARTS).toList()) {
      LineChart chart =
          new LineChart(
              monitor.getKey(),
              Scale.log("cells along an axis, over the case's own", ""),
              Scale.log("estimated relative error", ""));
      monitor.getValue().stream()
          .sorted(Comparator.comparingDouble(r -> -r.relativeError(r.last())))
          .limit(MOST_CURVES)
          .forEach(
              r ->
                  chart.line(
                      r.name().substring(r.monitor().length() + 1)
                          + (r.form() == Result.Form.CURVE ? ", whole" : ""),
                      Series.of(levelsOf(r), Level::refinement),
                      IntStream.rangeClosed(0, r.last()).mapToDouble(r::relativeError).toArray()));
      report.figure(chart.dashed("tolerance", ends, new double[] {tolerance, tolerance}));
    }
  }
}
