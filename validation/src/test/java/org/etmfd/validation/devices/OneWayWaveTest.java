package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.validation.devices.Example.figure;
import static org.etmfd.validation.devices.Example.order;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plane waves and beams, which must leave their sheet on one side only. */
class OneWayWaveTest {
  @ParameterizedTest
  @ValueSource(strings = {"te", "tm"})
  void aSlantedWaveConvergesAtFourthOrder(String polarization) {
    DoubleUnaryOperator error =
        cells -> slantedError(polarization, "{type: dielectric, index: 1.25}", 1.25, cells);
    assertThat(
            figure("slanted wave, order", order(error.applyAsDouble(10), error.applyAsDouble(20))))
        .isGreaterThan(3.8);
  }

  /** A magnetic current in a plasma is off by (ω_pΔt)²/24. */
  @Test
  void aSlantedWaveInAPlasmaConvergesAtSecondOrder() {
    DoubleUnaryOperator error =
        cells ->
            slantedError(
                "te", "{type: cold-plasma, omega_p: 1.2*pi, collision_rate: 0}", 0.8, cells);
    double coarse = error.applyAsDouble(10);
    assertThat(coarse).isLessThan(2e-3);
    assertThat(figure("slanted wave, order", order(coarse, error.applyAsDouble(20))))
        .isGreaterThan(1.9);
  }

  /** The wave goes backwards along x, with one wavelength along y. */
  private static double slantedError(
      String polarization, String medium, double index, double cells) {
    double sheet = 0.3 / cells;
    Example run =
        Example.run(
                "line-source",
                "domain={size: [6, 2], origin: [-3, 0], cell_size: "
                    + 1.0 / cells
                    + ", boundary: {x: {type: pml, thickness: 2}, y: periodic}, polarization: "
                    + polarization
                    + "}",
                "time.end=70",
                "medium=" + medium,
                "sources=[{type: plane-wave, min: ["
                    + sheet
                    + ", 0], max: ["
                    + sheet
                    + ", 2], angle: pi - asin(0.5/"
                    + index
                    + "), amplitude: 2, waveform: {type: continuous, frequency: 1, rise: 40}}]",
                "monitors=[{type: field-map, name: wave, frequencies: [1], min: [-1, 0], max: [1, 2]}]")
            .quiet();
    Point k = Point.of(-Math.sqrt(index * index - 0.25), 0.5).times(2 * Math.PI);
    double amplitude = polarization.equals("tm") ? 2 : 2 * index;
    return figure(
        "slanted wave, " + polarization + ", index " + index + ", " + cells + " cells",
        run.map("wave", polarization.equals("tm") ? Field.EZ : Field.BZ).entrySet().stream()
            .filter(sample -> Math.abs(sample.getKey().x()) > 0.5)
            .mapToDouble(
                sample -> {
                  Point r = sample.getKey().minus(Point.of(sheet, 0));
                  Complex exact =
                      r.x() > 0
                          ? Complex.of(0)
                          : Complex.I.times(Theory.phase(Complex.of(k.dot(r))));
                  return sample.getValue().times(1 / amplitude).minus(exact).abs();
                })
            .max()
            .orElseThrow());
  }

  @Test
  void aWaveStaysPlaneAlongAPmlOnlyBeforeTheRightWall() {
    assertThat(figure("plane wave along a pml before pmc", ripple("pmc", ""))).isLessThan(1e-12);
    assertThat(figure("plane wave along a pml before pec", ripple("pec", "wall: pmc")))
        .isGreaterThan(1e-2);
  }

  /**
   * Returns how much the amplitude varies across the open space, seven wavelengths from the sheet.
   */
  private static double ripple(String wall, String advice) {
    Example run =
        Example.run(
            "line-source",
            "domain={size: [10, 5], origin: [0, 0], cell_size: 0.1, polarization: tm, boundary: {type: pml, cells: 10, wall: "
                + wall
                + "}}",
            "time.end=30",
            "sources=[{type: plane-wave, min: [1.5, 0], max: [1.5, 5], waveform: {type: gaussian, frequency: 0.8, bandwidth: 0.8}}]",
            "monitors=[{type: field-map, name: wave, fields: [ez], frequencies: [1], harmonic: true, min: [8.5, 1], max: [8.5, 4]}]");
    assertThat((advice.isEmpty() ? run.quiet() : run).problems().toString()).contains(advice);
    var amplitudes =
        run.map("wave", Field.EZ).values().stream().mapToDouble(Complex::abs).summaryStatistics();
    return amplitudes.getMax() - amplitudes.getMin();
  }

  @Test
  void aWaveIn3dCarriesItsIntensityOneWay() {
    double impedance = 376.730313668 / 1.5;
    String plane =
        "{type: flux, name: %s, min: [0, %2$s, 0], max: [0.1, %2$s, 0.1], frequencies: [200 MHz], harmonic: true}";
    Example run =
        Example.run(
            "soil-radar",
            "domain={size: [0.1, 4, 0.1], cell_size: 0.05, boundary: {x: periodic, y: pml, z: periodic}}",
            "objects=[]",
            "medium={type: dielectric, index: 1.5}",
            "time.end=40 ns",
            "sources=[{type: plane-wave, min: [0, 2.01, 0], max: [0.1, 2.01, 0.1], polarization: [1, 0, 2], amplitude: 3, waveform: {type: ricker, frequency: 150 MHz}}]",
            "monitors=[" + plane.formatted("ahead", 3) + ", " + plane.formatted("behind", 1) + "]");
    double ahead = run.column("ahead", "flux")[0];
    assertThat(ahead).isCloseTo(0.01 * 9 / (2 * impedance), withinPercentage(0.1));
    assertThat(
            figure(
                "plane wave, share of the power that goes backwards",
                -run.column("behind", "flux")[0] / ahead))
        .isCloseTo(0, within(1e-7));
  }

  @Test
  void aBeamFocusesWhereAskedAndPassesAtBrewstersAngle() {
    Example run = Example.run("beam").quiet();
    double k = 2 * Math.PI;
    // The beam's plane waves, by their angle from its axis.
    DoubleUnaryOperator power = angle -> Math.exp(-Math.pow(k * Math.sin(angle) * 2.5, 2) / 2);
    DoubleUnaryOperator reflected =
        angle ->
            Theory.film(k, k * Math.sin(Math.atan(1.5) + angle), Theory.ONE, 0, 2.25).reflectance();
    double exact =
        Theory.integral(
                0.8, 200, a -> power.applyAsDouble(a - 0.4) * reflected.applyAsDouble(a - 0.4))
            / Theory.integral(0.8, 200, a -> power.applyAsDouble(a - 0.4));
    assertThat(figure("beam, reflectance", run.column("reflection", "normalized")[0]))
        .isCloseTo(figure("beam, exact reflectance", exact), within(1e-3));

    Map<Point, Complex> free =
        Example.run(
                "beam",
                "objects=[]",
                "monitors=[{type: field-map, name: wave, fields: [bz], frequencies: [1], min: [-2.2, -8], max: [2, 8]}]")
            .quiet()
            .map("wave", Field.BZ);
    Point axis = Point.of(1, 1.5).times(1 / Math.hypot(1, 1.5));
    double error =
        free.entrySet().stream()
            .filter(sample -> Math.abs(sample.getKey().x() + 1.5) > 0.3)
            .mapToDouble(
                sample -> {
                  Point r = sample.getKey();
                  double spread = 1 + Math.pow(r.dot(axis) / (k * 2.5 * 2.5 / 2), 2);
                  double ahead =
                      Math.exp(-Math.pow(r.cross(axis).length() / 2.5, 2) / spread)
                          / Math.pow(spread, 0.25);
                  return Math.abs(sample.getValue().abs() - (r.x() < -1.5 ? 0 : ahead));
                })
            .max()
            .orElseThrow();
    assertThat(figure("beam, amplitude ahead and behind", error)).isLessThan(0.01);
  }
}
