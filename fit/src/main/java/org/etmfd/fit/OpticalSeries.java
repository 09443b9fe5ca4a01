package org.etmfd.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.data.DataTable;
import org.etmfd.data.Samples;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.units.Band;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;

/**
 * One of n, k, ε′ and ε″ along the spectrum.
 *
 * @param rows the frequencies at which it is tabulated; none for a formula
 * @param value its value at a frequency within the range
 */
record OpticalSeries(String name, Band range, List<Double> rows, DoubleUnaryOperator value) {
  /** The ratio of two rows' frequencies above which their gap is wide. */
  private static final double WIDE = 1.25;

  /** How far a logarithm may go beyond those of the two nearest rows. */
  private static final double SWING = 0.1;

  /** Returns a column of a table. A row at zero frequency is left out: no band reaches it. */
  static OpticalSeries of(
      String name, DataTable table, int x, SpectralUnit unit, int y, Problems problems) {
    double[] positions = table.column(x);
    for (int row = 0; row < positions.length; row++) {
      double frequency = unit.frequency(positions[row]);
      if (frequency < 0 || frequency > 1e30 || (frequency < 1e-30 && positions[row] != 0)) {
        throw OpticalData.refusal(
            table.location(row),
            Numbers.brief(positions[row])
                + " "
                + unit.symbol()
                + " cannot be a "
                + unit.quantity().noun,
            "correct the row, or check the order of the columns");
      }
    }
    Samples samples = table.samples(x, y, problems);
    List<Double> rows =
        DoubleStream.of(samples.positions())
            .map(unit::frequency)
            .filter(f -> f > 0)
            .sorted()
            .boxed()
            .toList();
    return new OpticalSeries(
        name,
        new Band(rows.get(0), rows.get(rows.size() - 1)),
        rows,
        bridged(rows, f -> samples.at(unit.value(f))));
  }

  /**
   * Rows an octave or a decade apart follow powers of the frequency, which no cubic does. So across
   * wide gaps, values of one sign are interpolated in logarithms.
   */
  private static DoubleUnaryOperator bridged(List<Double> rows, DoubleUnaryOperator plain) {
    double[] at = rows.stream().mapToDouble(f -> f).toArray();
    if (at.length < 5 || IntStream.range(1, at.length).noneMatch(i -> at[i] > WIDE * at[i - 1])) {
      return plain;
    }
    double sign = Math.signum(plain.applyAsDouble(at[0]));
    double[] x = DoubleStream.of(at).map(StrictMath::log).toArray();
    double[] y =
        DoubleStream.of(at).map(f -> StrictMath.log(sign * plain.applyAsDouble(f))).toArray();
    if (!DoubleStream.of(y).allMatch(Double::isFinite)
        || DoubleStream.of(x).distinct().count() < x.length) {
      return plain;
    }
    UnivariateFunction logarithm = new AkimaSplineInterpolator().interpolate(x, y);
    return f -> {
      int next = -Arrays.binarySearch(at, f) - 1;
      if (next < 1 || next == at.length || at[next] <= WIDE * at[next - 1]) {
        return plain.applyAsDouble(f);
      }
      // Beside a steep edge, the spline would swing by decades.
      double low = Math.min(y[next - 1], y[next]) - SWING;
      double high = Math.max(y[next - 1], y[next]) + SWING;
      return sign
          * StrictMath.exp(Math.max(low, Math.min(high, logarithm.value(StrictMath.log(f)))));
    };
  }

  OpticalSeries times(double factor) {
    return new OpticalSeries(name, range, rows, f -> factor * at(f));
  }

  double at(double frequency) {
    return value.applyAsDouble(frequency);
  }
}
