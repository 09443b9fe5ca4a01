package org.etmfd.studies.paper;

import static org.etmfd.studies.internal.Digits.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etmfd.io.Csv;
import org.etmfd.report.LineChart;
import org.etmfd.report.Scale;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;
import org.etmfd.studies.internal.Series;
import org.jspecify.annotations.Nullable;

/** One of Experiment 2's tables: our values, and the printed ones beside them. */
final class ErrorTable {
  private static final List<String> KEYS = List.of("e_yee", "e_etmfd", "j_yee", "j_etmfd");
  private static final List<String> SCHEMES = List.of("ET-Yee", "ETMFD");
  private static final List<Integer> PRINTED_CELLS = List.of(16, 32, 64, 128, 256);

  // Tables 1 and 2 of arXiv:1604.01097. They are only shown, and nothing is computed from them but
  // the deviation.
  private static final double[][] PRINTED_NORMS = {
    {1.1024e-02, 4.8495e-05, 3.0064e-02, 1.3322e-04},
    {2.7237e-03, 3.0206e-06, 7.4940e-03, 8.3901e-06},
    {6.7826e-04, 1.8844e-07, 1.8704e-03, 5.3485e-07},
    {1.6931e-04, 1.1767e-08, 4.6717e-04, 3.4784e-08},
    {4.2303e-05, 7.3501e-10, 1.1674e-04, 2.3361e-09}
  };
  private static final double[][] PRINTED_FITS = {
    {7.7638e-04, 3.4427e-06, 8.7152e-04, 3.4530e-06},
    {1.9280e-04, 2.1407e-07, 2.1720e-04, 2.1487e-07},
    {4.8070e-05, 1.3345e-08, 5.4246e-05, 1.3399e-08},
    {1.2002e-05, 8.3287e-10, 1.3557e-05, 8.3655e-10},
    {2.9985e-06, 5.1994e-11, 3.3886e-06, 5.2097e-11}
  };

  private final String title;
  private final String measure;
  private final List<Integer> cells;
  private final double[][] values;
  private final double[][] printed;

  private ErrorTable(
      String title, String measure, List<Integer> cells, double[][] values, double[][] printed) {
    this.title = title;
    this.measure = measure;
    this.cells = cells;
    this.values = values;
    this.printed = printed;
  }

  /** Runs the experiment, and returns both tables. */
  static List<ErrorTable> compute(List<Integer> cells, Consumer<String> progress) {
    double[][] norms = new double[cells.size()][];
    double[][] fits = new double[cells.size()][];
    for (int row = 0; row < cells.size(); row++) {
      progress.accept("running Experiment 2 on " + cells.get(row) + " cells");
      Cavity.Errors yee = Cavity.run(cells.get(row), false);
      Cavity.Errors mfd = Cavity.run(cells.get(row), true);
      norms[row] = new double[] {yee.normE(), mfd.normE(), yee.normJ(), mfd.normJ()};
      fits[row] = new double[] {yee.fitE(), mfd.fitE(), yee.fitJ(), mfd.fitJ()};
    }
    return List.of(
        new ErrorTable("Table 1", "relative L² error", cells, norms, PRINTED_NORMS),
        new ErrorTable("Table 2", "relative dispersion error", cells, fits, PRINTED_FITS));
  }

  double value(int row, int column) {
    return values[row][column];
  }

  double printed(int row, int column) {
    int index = PRINTED_CELLS.indexOf(cells.get(row));
    return index < 0 ? Double.NaN : printed[index][column];
  }

  double deviation(int row, int column) {
    return value(row, column) / printed(row, column) - 1;
  }

  private double order(int row, int column) {
    return row == 0
        ? Double.NaN
        : Series.order(
            cells.get(row - 1), value(row - 1, column), cells.get(row), value(row, column));
  }

  /** The half of the table for E (0) or J (1). */
  TextTable text(int field) {
    List<String> header = new ArrayList<>(List.of("cells"));
    SCHEMES.forEach(scheme -> header.addAll(List.of(scheme, "order", "printed", "deviation")));
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < cells.size(); row++) {
      List<String> line = new ArrayList<>(List.of(String.valueOf(cells.get(row))));
      for (int column = 2 * field; column < 2 * field + 2; column++) {
        line.addAll(
            List.of(
                Digits.format("%.4e", value(row, column)),
                Digits.order(order(row, column)),
                Digits.format("%.4e", printed(row, column)),
                Digits.format("%+.1f %%", 100 * deviation(row, column))));
      }
      rows.add(line);
    }
    return new TextTable(caption(field), header, rows);
  }

  LineChart chart(int field) {
    LineChart chart =
        new LineChart(caption(field), Scale.log("cells along a side", ""), Scale.log(measure, ""));
    double[] x = Series.of(cells, n -> n);
    for (int s = 0; s < 2; s++) {
      int column = 2 * field + s;
      chart
          .dashed(
              SCHEMES.get(s),
              x,
              IntStream.range(0, x.length).mapToDouble(row -> value(row, column)).toArray())
          .points(
              SCHEMES.get(s) + ", printed",
              x,
              IntStream.range(0, x.length).mapToDouble(row -> printed(row, column)).toArray());
    }
    return chart.slopeGuide(-2).slopeGuide(-4);
  }

  private String caption(int field) {
    return title + ": " + measure + " of " + (field == 0 ? "E" : "J");
  }

  String csv() {
    List<String> header = new ArrayList<>(List.of("cells"));
    for (String suffix : List.of("", "_order", "_printed", "_deviation")) {
      KEYS.forEach(key -> header.add(key + suffix));
    }
    Csv csv = new Csv(header);
    for (int row = 0; row < cells.size(); row++) {
      @Nullable Object[] line = new Object[header.size()];
      line[0] = cells.get(row);
      for (int column = 0; column < KEYS.size(); column++) {
        double[] figures = {
          value(row, column), order(row, column), printed(row, column), deviation(row, column)
        };
        for (int f = 0; f < figures.length; f++) {
          line[1 + f * KEYS.size() + column] = cell(figures[f]);
        }
      }
      csv.row(line);
    }
    return csv.toString();
  }
}
