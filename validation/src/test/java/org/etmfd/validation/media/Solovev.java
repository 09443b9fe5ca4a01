package org.etmfd.validation.media;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.units.Units;

/**
 * An equilibrium in closed form, ψ = (R² − 0.36)²/4 + (R² − 0.16) Z², with X-points at R = 0.4 and
 * Z = ±0.316. Its current runs along φ.
 */
final class Solovev {
  static final double EDGE = 0.01;
  private static final int COLUMNS = 49;
  private static final int ROWS = 61;

  private Solovev() {}

  static double psiN(double r, double z) {
    return (Math.pow(r * r - 0.36, 2) / 4 + (r * r - 0.16) * z * z) / EDGE;
  }

  static boolean encloses(double r, double z) {
    return r > 0.4 && r * r + 4 * z * z < 0.56;
  }

  private static double f(double psiN) {
    return Math.sqrt(0.36 + 0.64 * EDGE * (psiN - 1));
  }

  /** Returns B along R, Z and −φ. */
  static Point field(double r, double z) {
    return new Point(
        2 * z * (r * r - 0.16) / r,
        -(r * r - 0.36) - 2 * z * z,
        -f(encloses(r, z) ? psiN(r, z) : 1) / r);
  }

  static String file() {
    return file(1, 1, Solovev::psiN, "%16.9E");
  }

  /**
   * Returns a G-EQDSK file without outlines.
   *
   * @param flux what multiplies ψ
   * @param toroidal what multiplies F and the current
   */
  static String file(double flux, double toroidal, DoubleBinaryOperator psiN, String format) {
    double current = 0;
    for (int i = 0; i < 1000; i++) {
      double width = (Math.sqrt(0.56) - 0.4) / 1000;
      double r = 0.4 + (i + 0.5) * width;
      current += (4 * r - 0.32 / r) * Math.sqrt(0.56 - r * r) * width / Units.SI.mu0();
    }
    double axis = 0.003 * flux;
    double edge = axis + EDGE * flux;
    double[] head = {0.6, 0.9, 0.6, 0.3, 0.02, 0.6, 0, axis, edge, toroidal, toroidal * current};
    StringBuilder text = new StringBuilder("Solovev 1 2" + " ".repeat(37) + "   0  49  61\n");
    List<double[]> arrays = new ArrayList<>(List.of(Arrays.copyOf(head, 20)));
    arrays.add(
        IntStream.range(0, COLUMNS).mapToDouble(i -> toroidal * f(i / (COLUMNS - 1.0))).toArray());
    arrays.addAll(Collections.nCopies(3, new double[COLUMNS]));
    double[] psi = new double[COLUMNS * ROWS];
    Arrays.setAll(
        psi,
        i ->
            axis
                + (edge - axis)
                    * psiN.applyAsDouble(
                        0.3 + 0.0125 * (i % COLUMNS), -0.43 + 0.015 * Math.floorDiv(i, COLUMNS)));
    arrays.addAll(List.of(psi, new double[COLUMNS]));
    for (double[] array : arrays) {
      for (int i = 0; i < array.length; i++) {
        text.append(String.format(Locale.ROOT, format, array[i]));
        text.append(i % 5 == 4 || i == array.length - 1 ? "\n" : "");
      }
    }
    return text + "    0    0\n";
  }
}
