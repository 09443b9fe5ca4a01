package org.etmfd.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.Csv;
import org.etmfd.math.Complex;
import org.etmfd.report.LineChart;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/** Data, fit and residual, as a table and as a page. */
final class FitReport {
  private static final int CURVE_POINTS = 1200;
  private static final int MOST_MARKERS = 1000;

  private FitReport() {}

  static Csv table(Fit fit) {
    Csv csv =
        new Csv(
            List.of(
                "wavelength (m)",
                "frequency (Hz)",
                "eps1",
                "eps2",
                "eps1_fit",
                "eps2_fit",
                "n",
                "k",
                "n_fit",
                "k_fit",
                "error"));
    for (double f : fit.frequencies) {
      Complex eps = fit.data.permittivity(f);
      Complex fitted = fit.permittivity(f);
      csv.row(
          Units.SI.speedOfLight() / f,
          f,
          eps.re(),
          eps.im(),
          fitted.re(),
          fitted.im(),
          eps.sqrt().re(),
          eps.sqrt().im(),
          fitted.sqrt().re(),
          fitted.sqrt().im(),
          fit.errorAt(f));
    }
    return csv;
  }

  static Report page(Fit fit, List<Problem> warnings) {
    SpectralUnit unit = fit.data.constants().unit();
    Scale axis =
        new Scale(unit.quantity().noun, unit.symbol(), fit.band.high() > 10 * fit.band.low());
    int stride = 1 + (fit.frequencies.length - 1) / MOST_MARKERS;
    double[] rows =
        IntStream.range(0, fit.frequencies.length)
            .filter(i -> i % stride == 0)
            .mapToDouble(i -> fit.frequencies[i])
            .toArray();
    double[] dense = OpticalData.evenRatios(fit.band, CURVE_POINTS);
    Report report =
        new Report("Fit of " + fit.data.name(), fit.data.constants().credit())
            .facts(fit.summary())
            .problems(warnings)
            .text(
                "Points are the data, and lines the fit. Between the rows, the residual is taken against interpolated data.");
    Map<String, ToDoubleFunction<Complex>> parts = new LinkedHashMap<>();
    parts.put("Re ε", Complex::re);
    parts.put("Im ε", Complex::im);
    parts.put("n", eps -> eps.sqrt().re());
    parts.put("k", eps -> eps.sqrt().im());
    parts.forEach(
        (name, part) ->
            report.figure(
                new LineChart(name, axis, Scale.linear(name, ""))
                    .points(
                        "data",
                        map(rows, unit::value),
                        map(rows, f -> part.applyAsDouble(fit.data.permittivity(f))))
                    .line(
                        "fit",
                        map(dense, unit::value),
                        map(dense, f -> part.applyAsDouble(fit.permittivity(f))))));
    return report
        .figure(
            new LineChart("Residual", axis, Scale.linear("|ε_fit − ε|/|ε|", "%"))
                .line(
                    "residual",
                    fit.curve.points.stream().mapToDouble(p -> unit.value(p.frequency())).toArray(),
                    fit.curve.points.stream().mapToDouble(p -> 100 * p.error(fit.model)).toArray()))
        .source("medium.yaml", fit.yaml());
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return DoubleStream.of(values).map(function).toArray();
  }
}
