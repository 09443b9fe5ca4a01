package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etmfd.validation.devices.Example.figure;
import static org.etmfd.validation.devices.PolarizedWaveTest.value;

import java.util.function.DoubleFunction;
import org.etmfd.math.Complex;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/**
 * Plane layers of magnetised plasma. The exact values come from integrating the wave equation
 * through them to ten digits.
 */
class MagnetisedLayersTest {
  /** A wave of f = 1 meets ω_p² = Xω²(1 + tanh(x/w))/2 across the field, with Ω = ω/2. */
  private static final String RAMP =
      """
      units: natural
      parameters: {top: 0.7, width: 1}
      domain: {size: [16], origin: [-9], cell_size: 1/20, boundary: {x_min: pml, x_max: pec}}
      time: {end: 120, courant: 0.5}
      medium: {type: cold-plasma, omega_p: 2*pi*sqrt(top*(1 + tanh(x/width))/2), omega_c: [0, 0, pi]}
      sources: [{type: plane-wave, center: -6, size: 0, polarization: x-mode, waveform: {type: continuous, frequency: 1, rise: 40}}]
      monitors: [{type: spectrum, name: echo, at: -7, fields: [ey], frequencies: [1], harmonic: true}]
      """;

  /** The turn of the major axis at f = 1, from y towards z. */
  private static double turn(Example run, int row) {
    assertThat(run.column("out", "frequency")[row]).isCloseTo(1, within(1e-12));
    Complex ey = value(run, "out", "ey", row);
    Complex ez = value(run, "out", "ez", row).times(Complex.I);
    return ey.plus(ez).over(ey.minus(ez)).arg() / 2;
  }

  @Test
  void faradayRotation() {
    assertThat(figure("faraday", Math.abs(turn(Example.run("faraday").quiet(), 5) - 0.9963471077)))
        .isLessThan(2 * 1.1e-4);
  }

  @Test
  void faradayRotationInASharpSlab() {
    Example run =
        Example.run(
                "faraday",
                "medium=vacuum",
                "time.end=100",
                "objects=[{shape: box, min: -2, max: 2, medium: {type: cold-plasma, omega_p: 3, omega_c: [2, 0, 0]}}]")
            .quiet();
    assertThat(figure("faraday slab", Math.abs(turn(run, 5) - 1.1782433862)))
        .isLessThan(2 * 3.8e-5);
  }

  @Test
  void theXModeReturnsFromItsCutOff() {
    // From the sheet to x = 0 and back to the monitor is a whole number of wavelengths.
    Complex echo = value(Example.of(RAMP).quiet(), "echo", "ey", 0);
    assertThat(figure("x mode", echo.minus(new Complex(0, -1.4079314294).exp()).abs()))
        .isLessThan(2 * 3.4e-3);
  }

  @Test
  void buddenTunnelling() {
    Example run =
        Example.of(
                RAMP,
                "parameters={top: 1.2, width: 0.25}",
                "medium.collision_rate=0.1",
                "domain.cell_size=1/80",
                "domain.size=[13]",
                "domain.origin=[-4]",
                "domain.boundary.x_max={type: absorber, thickness: 6}",
                "sources[0].center=-3",
                "monitors[0].at=-3.5")
            .quiet();
    assertThat(
            figure("budden", Math.abs(Math.pow(run.column("echo", "ey_abs")[0], 2) - 0.6050681840)))
        .isLessThan(2 * 1.8e-4);
  }

  @Test
  void oxConversionOfALinearWave() {
    Example run =
        Example.run(
                "ox-conversion",
                "sources[0].polarization=[-1, sqrt(2), 0]",
                "medium.collision_rate=0.1",
                "time.end=200")
            .quiet();
    assertThat(
            figure(
                "o-x, linear",
                Math.abs(1.5 * Math.pow(run.column("echo", "ey_abs")[0], 2) - 0.0593647777)))
        .isLessThan(2 * 2.1e-3);
  }

  @Test
  void theOModeIsConvertedAlmostWhole() {
    Example run = Example.run("ox-conversion").quiet();
    assertThat(figure("o-x, ey", Math.abs(run.column("echo", "ey_abs")[0] - 0.0106352138)))
        .isLessThan(1e-4);
    assertThat(figure("o-x, ez", Math.abs(run.column("echo", "ez_abs")[0] - 0.0061068738)))
        .isLessThan(1e-4);
  }

  @Test
  void theWhistlersLowTonesComeLast() {
    Example run = Example.run("whistler").quiet();
    double[] frequencies = run.column("whistler", "frequency");
    double worst = 0;
    double late = 0;
    for (int row = 0; row < frequencies.length; row++) {
      double omega = 2 * Math.PI * frequencies[row];
      Complex ey = whistler(omega).times(0.5);
      double delay =
          whistler(1.0001 * omega).over(whistler(0.9999 * omega)).arg() / (0.0002 * omega);
      worst = Math.max(worst, value(run, "whistler", "ey", row).minus(ey).abs() / ey.abs());
      worst =
          Math.max(
              worst, value(run, "whistler", "ez", row).minus(ey.times(Complex.I)).abs() / ey.abs());
      late = Math.max(late, Math.abs(run.column("whistler", "ey_delay")[row] / delay - 1));
    }
    assertThat(figure("whistler, field", worst)).isLessThan(2e-2);
    assertThat(figure("whistler, delay", late)).isLessThan(1e-2);
  }

  /**
   * The R wave at the monitor for a unit one at the sheet: E″ = −k²E, by Runge–Kutta from the top
   * down.
   */
  private static Complex whistler(double omega) {
    double vacuum = omega / Units.SI.speedOfLight();
    DoubleFunction<Complex> square =
        x -> {
          double plasma = 3182.60735 * 1e11 / (1 + Math.exp((110e3 - x) / 2e3));
          return Complex.of(1)
              .minus(
                  Complex.of(plasma / omega).over(new Complex(omega - 1.75882001e11 * 50e-6, 1e3)))
              .times(vacuum * vacuum);
        };
    Complex e = Complex.of(1);
    Complex slope = Complex.I.times(square.apply(148e3).sqrt());
    double h = -5;
    for (int n = 0; n < 15_000; n++) {
      double x = 148e3 + n * h;
      Complex a = square.apply(x).times(e).times(-h);
      Complex b =
          square.apply(x + h / 2).times(e.plus(slope.times(h / 2)).plus(a.times(h / 8))).times(-h);
      Complex c = square.apply(x + h).times(e.plus(slope.times(h)).plus(b.times(h / 2))).times(-h);
      e = e.plus(slope.plus(a.plus(b.times(2)).times(1.0 / 6)).times(h));
      slope = slope.plus(a.plus(b.times(4)).plus(c).times(1.0 / 6));
    }
    return Complex.of(2).over(e.plus(slope.over(new Complex(0, vacuum))));
  }
}
