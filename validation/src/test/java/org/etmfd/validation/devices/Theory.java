package org.etmfd.validation.devices;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;

/** Exact solutions, written without the solver's own media. Fields vary as exp(−iωt), and c = 1. */
final class Theory {
  static final Complex ONE = Complex.of(1);

  /** The shares of the power that a film reflects and lets through. */
  record Film(double reflectance, double transmittance) {}

  private Theory() {}

  static Complex drude(double omega, double omegaP, double gamma) {
    return ONE.minus(Complex.of(omegaP * omegaP).over(new Complex(omega * omega, gamma * omega)));
  }

  static Complex phase(Complex angle) {
    return Complex.I.times(angle).exp();
  }

  /**
   * A p-polarized wave from vacuum, with the wavenumber {@code along} parallel to a film on a clear
   * substrate.
   */
  static Film film(double k, double along, Complex eps, double thickness, double substrate) {
    double before = Math.sqrt(k * k - along * along);
    double after = Math.sqrt(substrate * k * k - along * along) / substrate;
    Complex across = eps.times(k * k).minus(Complex.of(along * along)).sqrt();
    Complex front = fresnel(Complex.of(before), across.over(eps));
    Complex back = fresnel(across.over(eps), Complex.of(after));
    Complex pass = phase(across.times(thickness));
    Complex echo = back.times(pass).times(pass);
    Complex loop = ONE.plus(front.times(echo));
    double t = ONE.plus(front).times(ONE.plus(back)).times(pass).over(loop).abs();
    return new Film(Math.pow(front.plus(echo).over(loop).abs(), 2), t * t * after / before);
  }

  static Complex fresnel(Complex from, Complex into) {
    return from.minus(into).over(from.plus(into));
  }

  /** Returns Ai, or with {@code slope} its derivative, by its integral along the ray at 60°. */
  static double airy(double z, boolean slope) {
    Complex ray = phase(Complex.of(Math.PI / 3));
    return integral(
            6,
            1500,
            t ->
                ray.times(-z * t)
                    .minus(Complex.of(t * t * t / 3))
                    .exp()
                    .times(slope ? ray.times(ray).times(-t) : ray)
                    .im())
        / Math.PI;
  }

  /** Simpson's rule from 0, over an even number of intervals. */
  static double integral(double to, int intervals, DoubleUnaryOperator f) {
    double h = to / intervals;
    return h
        / 3
        * IntStream.rangeClosed(0, intervals)
            .mapToDouble(
                i -> (i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2)) * f.applyAsDouble(i * h))
            .sum();
  }

  /** Returns the Bessel function J of any order from its series, for moderate arguments. */
  static Complex bessel(double order, Complex z) {
    if (order < 0 && order == Math.rint(order)) {
      return bessel(-order, z).times(order % 2 == 0 ? 1 : -1);
    }
    Complex term =
        z.times(0.5)
            .log()
            .times(order)
            .exp()
            .times(1 / org.hipparchus.special.Gamma.gamma(order + 1));
    Complex sum = term;
    for (int m = 1; m < 60; m++) {
      term = term.times(z).times(z).times(-0.25 / (m * (m + order)));
      sum = sum.plus(term);
    }
    return sum;
  }

  /** Returns the outgoing Hankel function, with Y from Schläfli's integral. */
  static Complex hankel(double order, double x) {
    double y =
        integral(Math.PI, 400, t -> Math.sin(x * Math.sin(t) - order * t))
            - integral(
                7,
                2000,
                t ->
                    (Math.exp(order * t) + Math.exp(-order * t) * Math.cos(Math.PI * order))
                        * Math.exp(-x * Math.sinh(t)));
    return new Complex(bessel(order, Complex.of(x)).re(), y / Math.PI);
  }

  /**
   * Returns the amplitude of one scattered partial wave of a round body of radius 1, whose radial
   * function is r^power times a Bessel function.
   *
   * @param contrast what the radial derivative inside is divided by, to be continuous: 1 or ε
   */
  private static Complex partialWave(
      double order, double power, double k, Complex eps, Complex contrast) {
    Complex inner = eps.sqrt().times(k);
    Complex ratio =
        inner
            .times(bessel(order - 1, inner))
            .over(bessel(order, inner))
            .plus(Complex.of(power - order))
            .over(contrast)
            .minus(Complex.of(power - order));
    return outside(order, k, ratio);
  }

  /** The scattered wave, given r u′/u + order for the radial function u just outside radius 1. */
  private static Complex outside(double order, double k, Complex ratio) {
    Complex regular =
        bessel(order - 1, Complex.of(k)).times(k).minus(ratio.times(bessel(order, Complex.of(k))));
    return regular.over(hankel(order - 1, k).times(k).minus(ratio.times(hankel(order, k))));
  }

  /** What a cross-section counts of each partial wave. */
  enum Section {
    SCATTERING,
    ABSORPTION;

    double of(Complex wave) {
      double square = Math.pow(wave.abs(), 2);
      return this == SCATTERING ? square : wave.re() - square;
    }
  }

  /** Returns a cross-section of a cylinder of radius 1. */
  static double cylinder(Section section, double k, Complex eps, Polarization polarization) {
    return 4
        / k
        * IntStream.range(0, 11)
            .mapToDouble(
                n ->
                    (n == 0 ? 1 : 2)
                        * section.of(
                            partialWave(n, 0, k, eps, polarization == Polarization.TE ? eps : ONE)))
            .sum();
  }

  /** Returns the cross-section a radian of that cylinder, by the angle from straight ahead. */
  static DoubleUnaryOperator cylinderPattern(double k, Complex eps, Polarization polarization) {
    List<Complex> waves =
        IntStream.range(0, 11)
            .mapToObj(n -> partialWave(n, 0, k, eps, polarization == Polarization.TE ? eps : ONE))
            .toList();
    return angle ->
        2
            / (Math.PI * k)
            * Math.pow(
                IntStream.range(0, 11)
                    .mapToObj(n -> waves.get(n).times((n == 0 ? 1 : 2) * Math.cos(n * angle)))
                    .reduce(Complex::plus)
                    .orElseThrow()
                    .abs(),
                2);
  }

  /**
   * Returns the cross-section a steradian of a sphere of radius 1, for a wave along x with E along
   * z.
   */
  static ToDoubleFunction<Point> spherePattern(double k, Complex eps) {
    List<Complex> electric =
        IntStream.range(1, 11).mapToObj(n -> partialWave(n + 0.5, 0.5, k, eps, eps)).toList();
    List<Complex> magnetic =
        IntStream.range(1, 11).mapToObj(n -> partialWave(n + 0.5, 0.5, k, eps, ONE)).toList();
    return u -> {
      Complex across = Complex.of(0);
      Complex within = Complex.of(0);
      double before = 0;
      double pi = 1;
      for (int n = 1; n < 11; n++) {
        double tau = n * u.x() * pi - (n + 1) * before;
        double weight = (2.0 * n + 1) / (n * (n + 1));
        across =
            across
                .plus(electric.get(n - 1).times(weight * pi))
                .plus(magnetic.get(n - 1).times(weight * tau));
        within =
            within
                .plus(electric.get(n - 1).times(weight * tau))
                .plus(magnetic.get(n - 1).times(weight * pi));
        double next = ((2 * n + 1) * u.x() * pi - (n + 1) * before) / n;
        before = pi;
        pi = next;
      }
      double turn = Math.atan2(u.y(), u.z());
      return (Math.pow(within.abs() * Math.cos(turn), 2)
              + Math.pow(across.abs() * Math.sin(turn), 2))
          / (k * k);
    };
  }

  /** Returns a cross-section of a sphere of radius 1. */
  static double sphere(Section section, double k, Complex eps) {
    return 2
        * Math.PI
        / (k * k)
        * IntStream.range(1, 11)
            .mapToDouble(
                n ->
                    (2 * n + 1)
                        * (section.of(partialWave(n + 0.5, 0.5, k, eps, ONE))
                            + section.of(partialWave(n + 0.5, 0.5, k, eps, eps))))
            .sum();
  }

  /**
   * What a line dipole at a height above a half-space gives off in all and what the half-space
   * absorbs, both as shares of what it gives off in vacuum.
   */
  record Emission(double total, double absorbed) {}

  static Emission lineDipole(double kHeight, Complex eps, boolean upright) {
    int sign = upright ? 1 : -1;
    Function<Complex, Complex> echo =
        across ->
            fresnel(across, eps.minus(ONE).plus(across.times(across)).sqrt().over(eps))
                .times(phase(across.times(2 * kHeight)))
                .times(sign);
    DoubleUnaryOperator pattern = angle -> Math.pow(upright ? Math.sin(angle) : Math.cos(angle), 2);
    double travelling =
        integral(
            Math.PI / 2,
            2000,
            a -> pattern.applyAsDouble(a) * (1 + echo.apply(Complex.of(Math.cos(a))).re()));
    double upwards =
        integral(
            Math.PI / 2,
            2000,
            a ->
                pattern.applyAsDouble(a)
                    * Math.pow(ONE.plus(echo.apply(Complex.of(Math.cos(a)))).abs(), 2)
                    / 2);
    double evanescent =
        integral(
            Math.log(40 / kHeight),
            200_000,
            t ->
                sign
                    * Math.pow(upright ? Math.cosh(t) : Math.sinh(t), 2)
                    * echo.apply(new Complex(0, Math.sinh(t))).im());
    return new Emission(
        (travelling + evanescent) * 4 / Math.PI, (travelling + evanescent - upwards) * 4 / Math.PI);
  }

  /**
   * Returns the absorption cross-section in TE of a cylinder of radius 1 whose ε depends on the
   * radius.
   */
  static double gradedCylinder(double k, DoubleFunction<Complex> eps) {
    int steps = 20_000;
    double sum = 0;
    for (int m = 0; m <= k + 4; m++) {
      // u and v = r u′/ε, by the midpoint rule from near the axis.
      double start = 0.01;
      double h = (1 - start) / steps;
      Complex u = ONE;
      Complex v =
          m == 0 ? Complex.of(-k * k * start * start / 2) : Complex.of(m).over(eps.apply(start));
      for (int n = 0; n < steps; n++) {
        double r = start + (n + 0.5) * h;
        Complex a = eps.apply(r).times(h / r);
        Complex b = Complex.of(m * m / r).over(eps.apply(r)).minus(Complex.of(k * k * r)).times(h);
        Complex middle = u.plus(a.times(v).times(0.5));
        v = v.plus(b.times(middle));
        u = middle.plus(a.times(v).times(0.5));
      }
      sum += (m == 0 ? 1 : 2) * Section.ABSORPTION.of(outside(m, k, v.over(u).plus(Complex.of(m))));
    }
    return 4 / k * sum;
  }
}
