package org.etmfd.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;

/** Looks for gain: a mode that grows, or a frequency where Im ε is negative. */
final class Passivity {
  private static final double TOLERANCE = 1e-9;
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
    double worst = -TOLERANCE;
    OptionalDouble where = OptionalDouble.empty();
    for (double omega : candidates(marks, fastest)) {
      // Just above the real axis, a lossless pole of the wrong sign shows too.
      Complex above = new Complex(omega, 1e-11 * omega);
      Complex response = medium.permittivity(above).times(above);
      double loss = response.im() / (response.abs() + medium.epsInf() * omega);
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

  /** A quick proof of passivity: the stated energy never grows, by diagonal dominance. */
  private static boolean dissipates(LinearSystem medium) {
    for (int i = 0; i < medium.size(); i++) {
      double weight = medium.energyWeight(i);
      if (weight == 0) {
        return false;
      }
      double growth = 2 * medium.rates().get(i, i);
      for (int j = 0; j < medium.size(); j++) {
        double ratio = Math.sqrt(weight / medium.energyWeight(j));
        double forth = medium.rates().get(i, j) * ratio;
        growth +=
            j == i
                ? 0
                : Math.abs(forth + medium.rates().get(j, i) / ratio) - 1e-13 * Math.abs(forth);
      }
      if (!(growth <= 0)) {
        return false;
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
    for (double omega = slowest / 1e3;
        omega < fastest * 1e3;
        omega *= Math.pow(10, 1.0 / SAMPLES_A_DECADE)) {
      omegas.add(omega);
    }
    return omegas;
  }
}
