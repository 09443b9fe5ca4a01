package org.etmfd.devices.internal.harmonic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The matrix pencil method. The windows of a sum of exponentials span a space that a shift by one
 * sample maps onto itself, and the shift's eigenvalues are the exponentials' ratios.
 */
final class Pencil {
  /** The longest window; the cost grows with its square. */
  static final int WIDEST = 128;

  private Pencil() {}

  /**
   * Returns the tones of a signal, with time in samples, leaving out what is weaker than {@code
   * floor}.
   */
  static List<Tone> fit(double[] signal, double floor) {
    int width = Math.min(WIDEST, signal.length / 2);
    double[][] windows = new double[signal.length - width + 1][];
    Arrays.setAll(windows, i -> Arrays.copyOfRange(signal, i, i + width));
    double level = floor * Math.sqrt((double) width * windows.length);
    RealMatrix rows = leadingRows(MatrixUtils.createRealMatrix(windows), level / 1000);
    SingularValueDecomposition svd = new SingularValueDecomposition(rows.transpose());
    int found = (int) Arrays.stream(svd.getSingularValues()).filter(value -> value > level).count();
    int rank = Math.min(found, width * 7 / 8);
    if (rank == 0) {
      return List.of();
    }
    RealMatrix space = svd.getU();
    RealMatrix shift =
        new QRDecomposition(space.getSubMatrix(0, width - 2, 0, rank - 1))
            .getSolver()
            .solve(space.getSubMatrix(1, width - 1, 0, rank - 1));
    List<Complex> exponents =
        Matrix.of(shift.getData()).eigenvalues().stream()
            .filter(z -> z.im() >= 0 && z.abs() > 0)
            .map(Complex::log)
            .toList();
    return exponents.isEmpty() ? List.of() : withAmplitudes(signal, exponents);
  }

  /**
   * A few rows with the same span as the windows, down to a level. They cost far less to decompose.
   */
  private static RealMatrix leadingRows(RealMatrix windows, double level) {
    int width = windows.getColumnDimension();
    double[][] triangle =
        new QRDecomposition(windows).getR().getSubMatrix(0, width - 1, 0, width - 1).getData();
    return MatrixUtils.createRealMatrix(
        IntStream.range(0, width)
            .filter(
                row ->
                    row == 0
                        || Arrays.stream(triangle[row]).anyMatch(entry -> Math.abs(entry) > level))
            .mapToObj(row -> triangle[row])
            .toArray(double[][]::new));
  }

  private static List<Tone> withAmplitudes(double[] signal, List<Complex> exponents) {
    // A growing exponential is counted from the signal's end, so that no column overflows.
    double[] origins =
        exponents.stream().mapToDouble(s -> s.re() > 0 ? signal.length : 0).toArray();
    double[][] columns = new double[signal.length + 2 * exponents.size()][2 * exponents.size()];
    for (int k = 0; k < exponents.size(); k++) {
      for (int n = 0; n < signal.length; n++) {
        Complex value = exponents.get(k).times(n - origins[k]).exp();
        columns[n][2 * k] = value.re();
        columns[n][2 * k + 1] = value.im();
      }
      // A slight pull towards zero settles the sine column of a real ratio, which is empty.
      columns[signal.length + 2 * k][2 * k] = 1e-9;
      columns[signal.length + 2 * k + 1][2 * k + 1] = 1e-9;
    }
    double[] fitted =
        new QRDecomposition(MatrixUtils.createRealMatrix(columns))
            .getSolver()
            .solve(MatrixUtils.createRealVector(Arrays.copyOf(signal, columns.length)))
            .toArray();
    return IntStream.range(0, exponents.size())
        .mapToObj(
            k -> {
              Complex s = exponents.get(k);
              return new Tone(
                  Math.abs(s.im()) / (2 * Math.PI),
                  -s.re(),
                  Math.hypot(fitted[2 * k], fitted[2 * k + 1]) * Math.exp(-s.re() * origins[k]));
            })
        .toList();
  }
}
