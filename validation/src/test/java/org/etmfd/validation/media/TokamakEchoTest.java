package org.etmfd.validation.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.units.Units;
import org.etmfd.validation.devices.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reflectometry above the midplane of a tokamak, where the field has all three components. */
class TokamakEchoTest {
  private static final double HEIGHT = 0.06;
  private static final double SHEET = 0.8;
  private static final double PROBE = 0.81;
  private static final double COLLISIONS = 3e8;

  private static final String CASE =
      """
      domain: {size: [170 mm], origin: [660 mm], cell_size: 0.2 mm, polarization: both, boundary: {x_min: absorber, x_max: pml}}
      time: {end: 8 ns}
      medium:
        type: tokamak
        equilibrium: '%s'
        height: 6 cm
        electron_density: 2e19 * (1 - tanh((psi_n - 0.6)/0.15))
        collision_rate: 3e8
      sources:
        - {type: plane-wave, center: 0.8, size: 0, direction: [-1], polarization: [0, 1, 0], waveform: {type: gaussian, frequency: 40 GHz, bandwidth: 8 GHz}}
      monitors:
        - {type: spectrum, name: echo, at: 0.81, fields: [ey, ez], frequencies: [38 GHz, 40 GHz, 42 GHz], harmonic: true}
      """;

  /** A matrix on (Ey, Ez). */
  private record Pair(Complex yy, Complex yz, Complex zy, Complex zz) {
    Pair inverse() {
      Complex det = yy.times(zz).minus(yz.times(zy));
      return new Pair(zz.over(det), yz.over(det).times(-1), zy.over(det).times(-1), yy.over(det));
    }

    /** Returns a·I − b·this. */
    Pair from(Complex a, double b) {
      return new Pair(a.minus(yy.times(b)), yz.times(-b), zy.times(-b), a.minus(zz.times(b)));
    }

    Pair minus(Pair p) {
      return new Pair(yy.minus(p.yy), yz.minus(p.yz), zy.minus(p.zy), zz.minus(p.zz));
    }
  }

  /** Stix's tensor in the closed-form equilibrium, with Ex eliminated. */
  private static Pair permittivity(double r, double omega) {
    Point b = Solovev.field(r, HEIGHT);
    double density = 2e19 * (1 - Math.tanh((Solovev.psiN(r, HEIGHT) - 0.6) / 0.15));
    DoubleFunction<Complex> turning =
        sense ->
            Complex.of(1)
                .minus(
                    Complex.of(3182.60735 * density / omega)
                        .over(new Complex(omega - sense * 1.75882001e11 * b.length(), COLLISIONS)));
    Complex sum = turning.apply(1).plus(turning.apply(-1)).times(0.5);
    Complex difference = turning.apply(1).minus(sum);
    Complex along = turning.apply(0);
    double[] u = {b.x() / b.length(), b.y() / b.length(), b.z() / b.length()};
    double[][] cross = {{0, -u[2], u[1]}, {u[2], 0, -u[0]}, {-u[1], u[0], 0}};
    BiFunction<Integer, Integer, Complex> eps =
        (i, j) ->
            sum.times(i.equals(j) ? 1 : 0)
                .plus(along.minus(sum).times(u[i] * u[j]))
                .plus(difference.times(Complex.I).times(cross[i][j]));
    BiFunction<Integer, Integer, Complex> across =
        (i, j) ->
            eps.apply(i, j).minus(eps.apply(i, 0).times(eps.apply(0, j)).over(eps.apply(0, 0)));
    return new Pair(across.apply(1, 1), across.apply(1, 2), across.apply(2, 1), across.apply(2, 2));
  }

  /**
   * Returns Ey and Ez at the probe. E″ = −k²εE is swept outwards in differences of 2 µm, as the
   * matrix from each E to the next, from a depth that no wave reaches.
   */
  private static List<Complex> echo(double omega) {
    double h = 2e-6;
    double kh = omega / Units.SI.speedOfLight() * h;
    Pair next = new Pair(Complex.of(1), Complex.of(0), Complex.of(0), Complex.of(1));
    for (int n = 70_000; n >= 0; n--) {
      next = permittivity(SHEET - n * h, omega).from(Complex.of(2), kh * kh).minus(next.inverse());
    }
    Pair out = next.from(new Complex(0, kh).exp(), 1).inverse();
    Pair in = next.from(new Complex(0, -kh).exp(), 1);
    Complex flight = new Complex(0, kh * (PROBE - SHEET) / h).exp().times(-1);
    return List.of(
        out.yy.times(in.yy).plus(out.yz.times(in.zy)).times(flight),
        out.zy.times(in.yy).plus(out.zz.times(in.zy)).times(flight));
  }

  @Test
  void theEchoIsThatOfTheWaveEquation(@TempDir Path folder) throws IOException {
    Example run =
        Example.of(CASE.formatted(Files.writeString(folder.resolve("g"), Solovev.file()))).quiet();
    double worst = 0;
    for (int row = 0; row < 3; row++) {
      List<Complex> exact = echo(2 * Math.PI * run.column("echo", "frequency")[row]);
      for (int i = 0; i < 2; i++) {
        String field = i == 0 ? "ey" : "ez";
        Complex found =
            new Complex(
                run.column("echo", field + "_re")[row], run.column("echo", field + "_im")[row]);
        assertThat(exact.get(i).abs()).isGreaterThan(0.1);
        worst = Math.max(worst, found.minus(exact.get(i)).abs());
      }
    }
    assertThat(Example.figure("tokamak echo", worst)).isLessThan(5e-4);
  }
}
