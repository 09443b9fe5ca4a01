package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.math.Matrix;
import org.etmfd.monitor.FieldArray;
import org.junit.jupiter.api.Test;

/** The pulse in a lossy plasma, against the cosine series of its initial field. */
class PulseTest {
  private static final int MODES = 180;
  private static final double WIDTH = 0.015;

  @Test
  void staysWithinOnePercentOverDozensOfWavelengths() {
    FieldArray ex = Example.run("pulse").quiet().results().fields("final").array("ex");
    double[] xs = ex.points().coordinates(Axis.X);
    double[] ys = ex.points().coordinates(Axis.Y);
    double[][] amplitudes = amplitudes();
    double[][] sines =
        Arrays.stream(ys)
            .mapToObj(
                y ->
                    IntStream.range(0, MODES).mapToDouble(n -> Math.sin(Math.PI * n * y)).toArray())
            .toArray(double[][]::new);
    double error = 0;
    double norm = 0;
    for (int i = 0; i < xs.length; i++) {
      double[] row = new double[MODES];
      for (int m = 0; m < MODES; m++) {
        double cosine = Math.cos(Math.PI * m * xs[i]);
        for (int n = 0; n < MODES; n++) {
          row[n] += cosine * amplitudes[m][n];
        }
      }
      for (int j = 0; j < ys.length; j++) {
        double exact = 0;
        for (int n = 0; n < MODES; n++) {
          exact += row[n] * sines[j][n];
        }
        error += Math.pow(ex.values()[i][j] - exact, 2);
        norm += exact * exact;
      }
    }
    assertThat(figure("pulse", Math.sqrt(error / norm))).isLessThan(0.01);
  }

  /** Returns the coefficients of cos(mπx) sin(nπy) in ex at t = 2. */
  private static double[][] amplitudes() {
    double[][] amplitudes = new double[MODES][MODES];
    for (int m = 0; m < MODES; m++) {
      for (int n = 1; n < MODES; n++) {
        double k = Math.PI * Math.hypot(m, n);
        // The rates of a mode's E, J and B.
        Matrix rates =
            Matrix.of(
                new double[] {0, -1, k}, new double[] {900, -0.5, 0}, new double[] {-k, 0, 0});
        amplitudes[m][n] =
            -cosineShare(m, 0.4)
                * cosineShare(n, 0.55)
                * rates.times(2).exp().get(0, 2)
                * Math.PI
                * n
                / k;
      }
    }
    return amplitudes;
  }

  private static double cosineShare(int mode, double center) {
    double k = Math.PI * mode;
    return (mode == 0 ? 1 : 2)
        * Math.sqrt(Math.PI)
        * WIDTH
        * Math.exp(-Math.pow(k * WIDTH / 2, 2))
        * Math.cos(k * center);
  }
}
