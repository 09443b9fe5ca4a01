package org.etmfd.studies.paper;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.io.Csv;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.report.PolarChart;
import org.etmfd.report.Scale;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;

/**
 * Experiment 1: how far the exact root is from solving the discrete dispersion relation, by
 * direction, at k = 4.
 */
final class Anisotropy {
  private static final double WAVENUMBER = 4;
  private static final Complex OMEGA = Plasma.omega(WAVENUMBER);
  private static final double[] DEGREES =
      IntStream.rangeClosed(0, 180).mapToDouble(i -> 2 * i).toArray();

  /** One curve of the paper's figure. */
  record Setting(String panel, String label, boolean adapted, double dx, double gamma, double nu) {
    /** |det(T(ω) − S(k) P₁)|/|ω|. */
    double measure(double degrees) {
      double dt = nu * dx;
      Matrix inverse = Plasma.integral(dt).inverse().times(1 / dt);
      Matrix product = inverse.times(Plasma.exponential(dt));
      Complex forward = Complex.I.times(OMEGA).times(-dt).exp().minus(Complex.of(1));
      Complex backward = Complex.I.times(OMEGA).times(dt).exp().minus(Complex.of(1));
      BiFunction<Integer, Integer, Complex> t =
          (i, j) -> forward.times(inverse.get(i, j)).plus(backward.times(product.get(i, j)));
      double angle = Math.toRadians(degrees);
      double symbol =
          (adapted ? Weights.adapted(nu, gamma) : Weights.YEE)
              .symbol(WAVENUMBER * Math.cos(angle), WAVENUMBER * Math.sin(angle), dx, gamma * dx);
      return t.apply(0, 0)
              .plus(Complex.of(symbol))
              .times(t.apply(1, 1))
              .minus(t.apply(0, 1).times(t.apply(1, 0)))
              .abs()
          / OMEGA.abs();
    }

    String scheme() {
      return adapted ? "ETMFD" : "ET-Yee";
    }
  }

  private final Map<Setting, double[]> curves = new LinkedHashMap<>();

  Anisotropy() {
    for (boolean adapted : new boolean[] {false, true}) {
      for (int points : new int[] {12, 24}) {
        add(
            new Setting(
                "a", points + " points", adapted, 2 * Math.PI / WAVENUMBER / points, 1, 0.5));
      }
    }
    for (boolean adapted : new boolean[] {false, true}) {
      for (double gamma : new double[] {4, 1, 0.25}) {
        add(
            new Setting(
                "b",
                "γ = " + Numbers.brief(gamma),
                adapted,
                1 / (12 * Math.sqrt(gamma)),
                gamma,
                Math.min(Math.pow(gamma, 3), 1) / 2));
      }
    }
  }

  private void add(Setting setting) {
    curves.put(setting, Arrays.stream(DEGREES).map(setting::measure).toArray());
  }

  PolarChart chart(String panel, String title) {
    PolarChart chart =
        new PolarChart(
            "(" + panel + ") " + title + "; ET-Yee is dashed", Scale.log("|det|/|ω|", ""));
    curves.forEach(
        (setting, radii) -> {
          if (setting.panel().equals(panel) && setting.adapted()) {
            chart.line(setting.label(), DEGREES, radii);
          } else if (setting.panel().equals(panel)) {
            chart.dashed(setting.label(), DEGREES, radii);
          }
        });
    return chart;
  }

  TextTable text() {
    return new TextTable(
        "Experiment 1: the determinant measure at k = 4",
        List.of("plot", "scheme", "cells", "courant", "along x", "at 45°", "along y"),
        curves.keySet().stream()
            .map(
                s ->
                    List.of(
                        s.panel(),
                        s.scheme(),
                        s.label(),
                        Numbers.brief(s.nu()),
                        Digits.error(s.measure(0)),
                        Digits.error(s.measure(45)),
                        Digits.error(s.measure(90))))
            .toList());
  }

  String csv() {
    Csv csv = new Csv(List.of("plot", "scheme", "dx", "aspect", "courant", "angle", "measure"));
    curves.forEach(
        (s, radii) ->
            IntStream.range(0, radii.length)
                .forEach(
                    i ->
                        csv.row(
                            s.panel(),
                            s.scheme(),
                            s.dx(),
                            s.gamma(),
                            s.nu(),
                            DEGREES[i],
                            radii[i])));
    return csv.toString();
  }
}
