package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etmfd.validation.devices.Example.figure;
import static org.etmfd.validation.devices.Example.order;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curved interfaces against Bessel functions. */
class RoundObjectsTest {
  private static final String PLASMA =
      "objects[0].medium={type: cold-plasma, omega_p: 0.8*pi, collision_rate: 0.6}";

  /** The fourth mode, of second radial order, is a root of the same Bessel determinant. */
  @Test
  void theRingRingsInTm() {
    assertModes(
        "tm",
        Example.run("ring").quiet(),
        0.15,
        new double[][] {{0.118192, 77.26}, {0.147431, 343.9}, {0.175779, 1634}, {0.186988, 11.50}});
  }

  @Test
  void theRingRingsInTe() {
    Example run =
        Example.run(
                "ring",
                "domain.polarization=te",
                "sources[0].component=ey",
                "sources[0].waveform.frequency=0.18",
                "monitors[0].field=bz",
                "monitors[0].band=[0.15, 0.22]")
            .quiet();
    assertModes(
        "te", run, 0.3, new double[][] {{0.160600, 30.75}, {0.184138, 190.2}, {0.208327, 1219}});
  }

  /** The exact modes are roots of the Bessel determinant. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      type: conductor, eps_inf: 11.56, conductivity: 1e-9 | 0.1841385 | 190.20
      type: conductor, eps_inf: 11.56, conductivity: 0.1156*2*pi*0.184138 | 0.1841175 | 71.19
      type: lorentz, delta_eps: 10.56*8/9, omega_0: 6*pi*0.184138, gamma: 0 | 0.1841396 | 209.30
      """)
  void soItDoesWithLossOrAPole(String medium, double frequency, double q) {
    double[] worst = new double[2];
    for (Point offset : Offsets.ALL.subList(0, 3)) {
      Example run =
          Example.of(
              """
          units: natural
          domain: {size: [9, 9], origin: [%s, %s], cell_size: 0.1, boundary: pml}
          time: {end: 300}
          objects:
            - {shape: circle, center: [0, 0], radius: 2, medium: {%s}}
            - {shape: circle, center: [0, 0], radius: 1, medium: vacuum}
          sources: [{type: current, component: bz, at: [1.5, 0], waveform: {type: gaussian, frequency: 0.19, bandwidth: 0.15}}]
          monitors: [{type: resonances, name: mode, at: [1.5, 0], field: bz, band: [0.175, 0.195]}]
          """
                  .formatted(-4.5 + offset.x() / 10, -4.5 + offset.y() / 10, medium));
      worst[0] =
          Math.max(
              worst[0], Math.abs(run.results().scalars().get("mode.frequency") / frequency - 1));
      worst[1] = Math.max(worst[1], Math.abs(run.results().scalars().get("mode.q") / q - 1));
    }
    assertThat(figure("ring, " + medium + ", f", worst[0])).isLessThan(2e-3);
    assertThat(figure("ring, " + medium + ", Q", worst[1])).isLessThan(0.05);
  }

  private static void assertModes(
      String polarization, Example run, double percent, double[][] exact) {
    double[] frequencies = run.column("modes", "frequency");
    double[] qs = run.column("modes", "q");
    assertThat(frequencies).hasSameSizeAs(exact);
    for (int i = 0; i < exact.length; i++) {
      String mode = "ring, " + polarization + " mode " + exact[i][0];
      assertThat(figure(mode + ", % off", 100 * (frequencies[i] / exact[i][0] - 1)))
          .isCloseTo(0, within(i == 1 ? percent : 0.5));
      assertThat(figure(mode + ", % off in Q", 100 * (qs[i] / exact[i][1] - 1)))
          .isCloseTo(0, within(i == 1 ? 8.0 : 15.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"TM,2e-3", "TE,2e-3"})
  void aPlasmaCylinderScattersAsMieSays(Polarization polarization, double tolerance) {
    assertThat(cylinderErrors(polarization, 20).largest()).isLessThan(tolerance);
  }

  /**
   * How a circle cuts the cells changes from grid to grid, so the order is taken over two halvings.
   */
  @ParameterizedTest
  @CsvSource({"TM,1.8", "TE,1.5"})
  @Tag("slow")
  void theCylinderConverges(Polarization polarization, double leastOrder) {
    double[] errors =
        IntStream.of(10, 20, 40)
            .mapToDouble(cells -> cylinderErrors(polarization, cells).rms())
            .toArray();
    assertThat(figure("cylinder, " + polarization + " order", order(errors[0], errors[2]) / 2))
        .isGreaterThan(leastOrder);
  }

  private static Errors cylinderErrors(Polarization polarization, int cells) {
    Example run =
        Example.run(
            "plasma-cylinder",
            "domain.polarization=" + polarization,
            "domain.cells=" + List.of(6 * cells, 6 * cells),
            "domain.boundary.y.wall=" + (polarization == Polarization.TM ? "pmc" : "pec"));
    return errors(
        "cylinder, " + polarization + ", " + cells + " cells a radius",
        run,
        2,
        k ->
            Theory.cylinder(
                Theory.Section.SCATTERING, k, Theory.drude(k, 0.8 * Math.PI, 0.6), polarization));
  }

  /**
   * The bounds are the errors that benchmarks/meep/mie_sphere.py gives Meep at 10 cells a radius.
   */
  @ParameterizedTest
  @CsvSource({"false,1.37e-2", "true,9.71e-2"})
  @Tag("slow")
  void aSphereScattersAsMieSays(boolean plasma, double meep) {
    assertThat(sphereError(plasma, Integer.getInteger("sphere.cells", 10))).isLessThan(meep);
  }

  private static double sphereError(boolean plasma, int cells) {
    String grid = "domain.cells=" + List.of(56 * cells / 10, 26 * cells / 10, 26 * cells / 10);
    Example run =
        plasma ? Example.run("mie-sphere", grid, PLASMA) : Example.run("mie-sphere", grid);
    return errors(
            "sphere, " + (plasma ? "plasma, " : "glass, ") + cells + " cells a radius",
            run,
            8,
            k ->
                Theory.sphere(
                    Theory.Section.SCATTERING,
                    k,
                    plasma ? Theory.drude(k, 0.8 * Math.PI, 0.6) : Complex.of(2.25)))
        .largest();
  }

  /** Relative errors over the band. */
  private record Errors(double largest, double rms) {}

  /** Compares the cross-section, which is {@code factor} times the flux. */
  private static Errors errors(
      String what, Example run, double factor, DoubleUnaryOperator exactAtWavenumber) {
    double[] frequencies = run.quiet().column("scattering", "frequency");
    double[] flux = run.column("scattering", "flux");
    var squares =
        IntStream.range(0, flux.length)
            .mapToDouble(
                i ->
                    Math.pow(
                        factor
                                * flux[i]
                                / exactAtWavenumber.applyAsDouble(2 * Math.PI * frequencies[i])
                            - 1,
                        2))
            .summaryStatistics();
    return new Errors(
        figure(what + ", largest", Math.sqrt(squares.getMax())),
        figure(what + ", rms", Math.sqrt(squares.getAverage())));
  }
}
