package org.etmfd.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.etmfd.data.DataTable;
import org.etmfd.data.Samples;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.units.Band;

/**
 * One of n, k, ε′ and ε″ along the spectrum.
 *
 * @param rows the frequencies at which it is tabulated; none for a formula
 * @param value its value at a frequency within the range
 */
record Series(String name, Band range, List<Double> rows, DoubleUnaryOperator value) {
  /** Returns a column of a table. A row at zero frequency is left out: no band reaches it. */
  static Series of(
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
    return new Series(
        name,
        new Band(rows.get(0), rows.get(rows.size() - 1)),
        rows,
        f -> samples.at(unit.value(f)));
  }

  double at(double frequency) {
    return value.applyAsDouble(frequency);
  }

  Series negated() {
    return new Series(name, range, rows, f -> -at(f));
  }
}
