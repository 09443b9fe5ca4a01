package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.validation.devices.Example.figure;
import static org.etmfd.validation.devices.Example.order;

import java.util.function.DoubleFunction;
import org.etmfd.grid.Field;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Waves through media that vary along one axis. */
class LayeredMediaTest {
  private static final double C = 299_792_458;

  /** Returns ω_p² for an electron density. */
  static double plasmaSquare(double density) {
    return density * Math.pow(1.602176634e-19, 2) / (8.8541878128e-12 * 9.1093837015e-31);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.18, 0.3, 0.41})
  @Tag("slow")
  void theSlabTransmitsAsTheFormulaSaysAtAnyOffset(double millimetres) {
    checkedSlab(millimetres);
  }

  private static Example checkedSlab(double millimetres) {
    Example run =
        Example.run(
                "plasma-slab",
                "objects[0].min[0]=" + (130.2 + millimetres) + " mm",
                "objects[0].max[0]=" + (170.1 + millimetres) + " mm")
            .quiet();
    double error =
        run.worst(
            "transmission",
            "frequency",
            "normalized",
            f ->
                Theory.film(
                        2 * Math.PI * f / C,
                        0,
                        Theory.drude(2 * Math.PI * f, Math.sqrt(plasmaSquare(1e18)), 3e9),
                        0.0399,
                        1)
                    .transmittance());
    assertThat(figure("slab, moved by " + millimetres + " mm", error)).isLessThan(2e-3);
    return run;
  }

  @Test
  void theSlabTransmitsAsTheFormulaSaysInEitherSystemOfUnits() {
    double tick = 1e-3 / C;
    Example natural =
        Example.run(
                "plasma-slab",
                "units=natural",
                "domain.size=[300, 4]",
                "domain.cell_size=0.5",
                "time.end=" + 12e-9 / tick,
                "objects=[{shape: box, min: [130.2, -9], max: [170.1, 9], medium: {type: cold-plasma, omega_p: "
                    + Math.sqrt(plasmaSquare(1e18)) * tick
                    + ", collision_rate: "
                    + 3e9 * tick
                    + "}}]",
                "sources=[{type: current, component: ey, min: [40, 0], max: [40, 4], waveform: {type: gaussian, frequency: "
                    + 12e9 * tick
                    + ", bandwidth: "
                    + 25e9 * tick
                    + "}}]",
                "monitors=[{type: flux, name: transmission, min: [250, 0], max: [250, 4], normalize: true, frequencies: {count: 61, from: "
                    + 5e9 * tick
                    + ", to: "
                    + 20e9 * tick
                    + "}}]")
            .quiet();
    double difference =
        Example.distance(
            natural.column("transmission", "normalized"),
            checkedSlab(0).column("transmission", "normalized"));
    assertThat(figure("slab, SI against natural units", difference)).isLessThan(1e-9);
  }

  @Test
  void aDrudeFilmOnGlassConvergesAtSecondOrder() {
    double coarse = filmError(16);
    double middle = filmError(32);
    assertThat(figure("film, order from 16 to 32 cells", order(coarse, middle))).isGreaterThan(1.9);
  }

  @Test
  @Tag("slow")
  void theFilmKeepsItsOrder() {
    assertThat(figure("film, order from 64 to 128 cells", order(filmError(64), filmError(128))))
        .isGreaterThan(1.9);
  }

  /**
   * The error depends on where the faces cut their cells, so this takes the worst of four offsets.
   */
  private static double filmError(int cells) {
    DoubleFunction<Theory.Film> exact =
        f ->
            Theory.film(
                2 * Math.PI * f, Math.PI, Theory.drude(2 * Math.PI * f, 9, 1.5), 0.23, 2.25);
    double worst = 0;
    for (double offset : new double[] {0.1, 0.35, 0.6, 0.85}) {
      Example run =
          Example.run(
                  "drude-film",
                  "domain.cells=[" + 4 * cells + ", " + cells + "]",
                  "domain.origin[0]=" + (offset / cells - 2))
              .quiet();
      worst =
          Math.max(
              worst,
              run.worst(
                  "transmission", "frequency", "normalized", f -> exact.apply(f).transmittance()));
      worst =
          Math.max(
              worst,
              run.worst(
                  "reflection", "frequency", "normalized", f -> exact.apply(f).reflectance()));
    }
    return figure("film, " + cells + " cells", worst);
  }

  @Test
  void aDensityRampHoldsTheAiryFunction() {
    double coarse = rampError(0.5);
    assertThat(coarse).isLessThan(5e-3);
    assertThat(figure("ramp, order", order(coarse, rampError(0.25)))).isGreaterThan(1.9);
  }

  private static double rampError(double cellSize) {
    Example run = Example.run("density-ramp", "domain.cell_size=" + cellSize + " mm").quiet();
    double worst = 0;
    for (int i = 0; i < 3; i++) {
      double k = 2 * Math.PI * (26e9 + 4e9 * i) / C;
      double cutOff = 0.06 * k * k * C * C / plasmaSquare(2.5e19);
      double scale = Math.cbrt(cutOff / (k * k));
      Complex arriving = Theory.phase(Complex.of(k * 0.02));
      double edge = Theory.airy(-cutOff / scale, false);
      Complex inside =
          arriving
              .times(2)
              .over(new Complex(edge, -Theory.airy(-cutOff / scale, true) / (k * scale)));
      Complex leaving = inside.times(edge).minus(arriving);
      for (var sample : run.map("wave-" + i, Field.EZ).entrySet()) {
        double x = sample.getKey().x();
        Complex turn = Theory.phase(Complex.of(k * x));
        Complex exact =
            x > 0
                ? inside.times(Theory.airy((x - cutOff) / scale, false))
                : arriving.times(turn).plus(leaving.over(turn));
        worst = Math.max(worst, sample.getValue().minus(exact).abs());
      }
    }
    return figure("ramp, cells of " + cellSize + " mm", worst);
  }

  @Test
  void aRadarPulseCrossesDebyeSoil() {
    double coarse = radarError(5);
    assertThat(coarse).isLessThan(5e-3);
    assertThat(figure("radar, order", order(coarse, radarError(2.5)))).isGreaterThan(1.9);
  }

  private static double radarError(double cellSize) {
    // The surface cuts its cell in the same ratio on each grid.
    double surface = 0.34e-3 * cellSize;
    Example run =
        Example.run(
                "soil-radar",
                "domain.cell_size=" + cellSize + " mm",
                "objects[0].min[0]=" + surface,
                "monitors[0].every=0.05 ns",
                "monitors[1].every=0.05 ns")
            .quiet();
    return figure(
        "radar, cells of " + cellSize + " mm",
        Math.max(
            run.worst("air", "t", "ez", t -> radarTrace(-0.2, surface, t)),
            run.worst("soil", "t", "ez", t -> radarTrace(0.25, surface, t))));
  }

  /**
   * Sums the Ricker pulse's spectrum, in steps fine enough to keep late echoes from folding back.
   */
  static double radarTrace(double x, double surface, double t) {
    double peak = 600e6;
    double step = 8e6;
    double sum = 0;
    for (int i = 1; i * step < 5 * peak; i++) {
      double f = i * step;
      double k = 2 * Math.PI * f / C;
      Complex index =
          Complex.of(6).plus(Complex.of(2).over(new Complex(1, -2 * Math.PI * f * 0.3e-9))).sqrt();
      Complex front = Theory.fresnel(Theory.ONE, index);
      Complex echo = Theory.phase(index.times(2 * k * (0.5 - surface))).times(-1);
      Complex loop = Theory.ONE.plus(front.times(echo));
      Complex turn = Theory.phase((x < surface ? Theory.ONE : index).times(k * (x - surface)));
      Complex field =
          x < surface
              ? turn.plus(front.plus(echo).over(loop).over(turn))
              : Theory.ONE.plus(front).over(loop).times(turn.plus(echo.over(turn)));
      double spectrum =
          2 * f * f / (Math.sqrt(Math.PI) * peak * peak * peak) * Math.exp(-f * f / (peak * peak));
      sum +=
          2
              * step
              * spectrum
              * field
                  .times(
                      Theory.phase(
                          Complex.of(k * (surface + 0.3) + 2 * Math.PI * f * (1.5 / peak - t))))
                  .re();
    }
    return sum;
  }
}
