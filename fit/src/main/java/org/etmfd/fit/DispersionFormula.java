package org.etmfd.fit;

import java.util.function.DoubleUnaryOperator;

/** The nine formulas of refractiveindex.info, for a wavelength in µm. */
final class DispersionFormula {
  private static final int[] MOST_COEFFICIENTS = {99, 99, 99, 99, 99, 99, 6, 4, 6};

  private final int number;
  private final double[] coefficients;

  DispersionFormula(int number, double[] coefficients) {
    this.number = number;
    this.coefficients = coefficients.clone();
  }

  int mostCoefficients() {
    return MOST_COEFFICIENTS[number - 1];
  }

  /** Returns n, which is NaN where n² is negative. */
  double index(double w) {
    double w2 = w * w;
    return switch (number) {
      case 1 -> Math.sqrt(1 + c(1) + pairs(2, b -> w2 / (w2 - b * b)));
      case 2 -> Math.sqrt(1 + c(1) + pairs(2, b -> w2 / (w2 - b)));
      case 3 -> Math.sqrt(c(1) + pairs(2, b -> Math.pow(w, b)));
      case 4 ->
          Math.sqrt(
              c(1)
                  + term(2, Math.pow(w, c(3)) / (w2 - Math.pow(c(4), c(5))))
                  + term(6, Math.pow(w, c(7)) / (w2 - Math.pow(c(8), c(9))))
                  + pairs(10, b -> Math.pow(w, b)));
      case 5 -> c(1) + pairs(2, b -> Math.pow(w, b));
      case 6 -> 1 + c(1) + pairs(2, b -> 1 / (b - 1 / w2));
      case 7 -> {
        double pole = 1 / (w2 - 0.028);
        yield c(1) + term(2, pole) + term(3, pole * pole) + w2 * (c(4) + w2 * (c(5) + w2 * c(6)));
      }
      case 8 -> {
        double ratio = c(1) + term(2, w2 / (w2 - c(3))) + c(4) * w2;
        yield Math.sqrt((1 + 2 * ratio) / (1 - ratio));
      }
      default ->
          Math.sqrt(
              c(1)
                  + term(2, 1 / (w2 - c(3)))
                  + term(4, (w - c(5)) / ((w - c(5)) * (w - c(5)) + c(6))));
    };
  }

  private double c(int i) {
    return i <= coefficients.length ? coefficients[i - 1] : 0;
  }

  /** An unused term is all zeros, which makes its other factor 1/0 at some wavelength. */
  private double term(int i, double factor) {
    return c(i) == 0 ? 0 : c(i) * factor;
  }

  private double pairs(int first, DoubleUnaryOperator factor) {
    double sum = 0;
    for (int i = first; i <= coefficients.length; i += 2) {
      sum += term(i, factor.applyAsDouble(c(i + 1)));
    }
    return sum;
  }
}
