package org.etmfd.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;

/** Looks for gain: a mode that grows, or a frequency where Im ε is negative. */
final class Passivity {
  private static final double TOLERANCE = 1e-9;
  private static final double ROUNDING = 1e-13;
  private static final int SAMPLES_A_DECADE = 12;

  private Passivity() {}

  static OptionalDouble amplifyingFrequency(LinearSystem medium) {
    if (!medium.dispersive() || dissipates(medium)) {
      return OptionalDouble.empty();
    }
    // The zeros and the poles of ε mark where it changes fastest.
    List<Complex> marks = new ArrayList<>(medium.rates().eigenvalues());
    if (medium.size() > 1) {
      marks.addAll(
          Matrix.of(medium.size() - 1, (i, j) -> medium.rates().get(i + 1, j + 1)).eigenvalues());
    }
    double fastest = marks.stream().mapToDouble(Complex::abs).max().orElseThrow();
    Response response = new Response(medium.rates());
    double worst = -TOLERANCE;
    OptionalDouble where = OptionalDouble.empty();
    for (double omega : candidates(marks, fastest)) {
      double loss = relativeLoss(medium, response, omega, fastest);
      if (loss < worst) {
        worst = loss;
        where = OptionalDouble.of(omega);
      }
    }
    if (where.isPresent()) {
      return where;
    }
    return marks.stream()
        .filter(s -> s.re() > 1e-7 * fastest)
        .mapToDouble(s -> Math.abs(s.im()))
        .findFirst();
  }

  /** Returns Im ωε over |ωε|, where rounding in the currents counts as loss. */
  private static double relativeLoss(
      LinearSystem medium, Response response, double omega, double fastest) {
    // Just above the real axis, a lossless pole of the wrong sign shows too.
    List<Complex> states = response.states(new Complex(omega, 1e-11 * omega));
    Complex current = Complex.of(0);
    double rounding = 0;
    for (int s = 0; s < states.size(); s++) {
      Complex part = states.get(s).times(medium.currentWeight(s));
      current = current.plus(part);
      rounding += (ROUNDING + Math.ulp(1.0) * fastest / omega) * part.abs();
    }
    return (current.re() + rounding) / (current.abs() + medium.epsInf() * omega);
  }

  /**
   * A quick proof of passivity: the stated energy never grows. Its rate of loss is a quadratic
   * form, which has no negative value if elimination meets no negative pivot.
   */
  private static boolean dissipates(LinearSystem medium) {
    int n = medium.size();
    double[][] form = new double[n][n];
    for (int i = 0; i < n; i++) {
      if (medium.energyWeight(i) == 0) {
        return false;
      }
      for (int j = 0; j < n; j++) {
        double rate = medium.energyWeight(i) * medium.rates().get(i, j);
        form[i][j] -= rate;
        form[j][i] -= rate;
        double slack = ROUNDING * Math.abs(rate);
        double ratio = Math.sqrt(medium.energyWeight(i) / medium.energyWeight(j));
        form[i][i] += slack * ratio;
        form[j][j] += slack / ratio;
      }
    }
    for (int k = 0; k < n; k++) {
      if (!(form[k][k] >= 0)) {
        return false;
      }
      for (int i = k + 1; i < n; i++) {
        for (int j = k + 1; j < n && form[i][k] != 0; j++) {
          form[i][j] -= form[i][k] / form[k][k] * form[k][j];
        }
      }
    }
    return true;
  }

  private static List<Double> candidates(List<Complex> marks, double fastest) {
    List<Double> omegas = new ArrayList<>();
    double slowest = fastest;
    for (Complex mark : marks) {
      if (mark.abs() > 1e-12 * fastest) {
        slowest = Math.min(slowest, mark.abs());
      }
      for (double widths = -3; widths <= 3; widths += 0.5) {
        double omega = mark.im() + widths * Math.max(Math.abs(mark.re()), 1e-10 * mark.im());
        if (omega > 0) {
          omegas.add(omega);
        }
      }
    }
    for (double omega = Math.max(slowest / 1e3, Double.MIN_NORMAL);
        omega < fastest * 1e3;
        omega *= Math.pow(10, 1.0 / SAMPLES_A_DECADE)) {
      omegas.add(omega);
    }
    return omegas;
  }
}
