package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.math.Complex;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems in one dimension on a strip: long waves, token widths, and regions flat by rounding. */
class StripsTest {
  private static final String STRIP =
      """
      units: natural
      domain: {size: [4, %1$s], cells: [100, %2$s], polarization: %3$s, boundary: {x: pml, y: %4$s}}
      time: {end: 30}
      objects: [{shape: box, min: [2.01, -1], max: [2.53, 1000], medium: {type: dielectric, eps: 3}}]
      sources: [{type: plane-wave, min: [1, 0], max: [1, %1$s], waveform: {type: gaussian, frequency: 0.5, bandwidth: 1}}]
      monitors:
        - {type: probe, name: p, at: [3, 0]}
        - {type: flux, name: t, min: [3.3, 0], max: [1.1 + 2.2, %1$s], frequencies: [0.5], normalize: true}
      """;

  @ParameterizedTest
  @CsvSource({
    "1e-7, 1, te, periodic",
    "500, 1, te, periodic",
    "0.002, 1, te, pec",
    "0.002, 1, tm, pmc",
    "0.002, 3, tm, periodic",
    "0.01, 2, te, pec"
  })
  void aTokenWidthSetsNeitherTheStepNorAWarning(
      double width, int cells, String polarization, String walls) {
    String field = polarization.equals("te") ? "ey" : "ez";
    Example square = Example.of(STRIP.formatted(0.04, 1, polarization, "periodic")).quiet();
    Example strip = Example.of(STRIP.formatted(width, cells, polarization, walls)).quiet();
    assertThat(square.column("p", "t")).hasSize((int) Math.ceil(30 / (0.99 * 0.04)) + 1);
    assertThat(Example.distance(strip.column("p", field), square.column("p", field)))
        .isLessThan(1e-9);
    double sine = Math.sin(2 * Math.PI * 0.5 * Math.sqrt(3) * 0.52);
    assertThat(strip.column("t", "normalized")[0])
        .isCloseTo(1 / (1 + sine * sine / 3), within(2e-3));
  }

  @Test
  void anAxisCountsOnceAnythingVariesAlongIt() {
    String strip = STRIP.formatted(0.004, 2, "te", "periodic");
    assertThat(Plan.of(Example.text(strip).theCase()).varyingAxes()).containsExactly(Axis.X);
    for (String change :
        List.of(
            "objects[0].max=[2.53, 0.001]",
            "sources[0].max=[1, 0.001]",
            "initial.bz=y",
            "medium={type: dielectric, eps: 1 + y}")) {
      Plan plan = Plan.of(Example.text(strip, change, "monitors=[]").theCase());
      assertThat(plan.varyingAxes()).as(change).containsExactly(Axis.X, Axis.Y);
      assertThat(plan.dt()).isLessThan(0.002);
    }
    assertThat(Plan.of(Example.text(STRIP.formatted(50, 2, "te", "periodic")).theCase()).problems())
        .isEmpty();
  }

  @Test
  void aCourantNumberThatOnlyTheTokenWidthMadeStableStillRuns() {
    String strip = STRIP.formatted(0.001, 1, "te", "periodic");
    assertThat(Plan.of(Example.text(strip, "time.courant=0.5").theCase()).dt())
        .isCloseTo(0.02, within(1e-9));
    Plan dense =
        Plan.of(
            Example.text(
                    strip,
                    "time.courant=0.5",
                    "objects[0].medium={type: drude, omega_p: 500}",
                    "objects[0].surface=average")
                .theCase());
    assertThat(dense.dt()).isCloseTo(0.0005, within(1e-9));
  }

  private static final String SHEET =
      """
      units: natural
      domain: {size: [60, 1], cell_size: 1, boundary: {x: pml, y: periodic}}
      time: {end: %2$s}
      medium: %3$s
      sources: [{type: current, component: ey, min: [25, 0], max: [25, 1], waveform: {type: continuous, frequency: %1$s, rise: %2$s/3}}]
      monitors: [{type: field-map, name: e, min: [33, 0], max: [33, 0], fields: [ey], frequencies: [%1$s], harmonic: true}]
      """;

  /** A sheet in one medium gives E = −exp(ikx)/2n, unless the layers send something back. */
  @ParameterizedTest
  @CsvSource({"20000, 0, 0", "5000, 40, 1.2", "5000, 8, 0", "60, 0.99, 0"})
  void aPmlAbsorbsLongWavesAndPlasma(double wavelength, double plasma, double collisions) {
    double omega = 2 * Math.PI / wavelength;
    String medium =
        "{type: cold-plasma, omega_p: %s, collision_rate: %s}"
            .formatted(plasma * omega, collisions * omega);
    Example run =
        Example.of(
            SHEET.formatted(1 / wavelength, (plasma == 0.99 ? 3000 : 36) * wavelength, medium));
    Complex eps = Complex.of(1).minus(Complex.of(plasma * plasma).over(new Complex(1, collisions)));
    Complex n = new Complex(eps.re(), Math.abs(eps.im())).sqrt();
    Complex exact = Complex.I.times(n).times(8 * omega).exp().over(n.times(-2));
    Complex found = run.quiet().map("e", Field.EY).values().iterator().next();
    assertThat(found.minus(exact).abs() / exact.abs()).isLessThan(0.01);
  }

  @Test
  void aLayerThatIsTooThinIsWarnedOfAndTheRemedyWorks() {
    String strip = STRIP.formatted(0.04, 1, "te", "periodic");
    Matcher cells =
        Pattern.compile("give it (\\d+) cells")
            .matcher(Example.of(strip, "domain.boundary.x={type: pml, cells: 2}").warnings());
    assertThat(cells.find()).isTrue();
    Example mended =
        Example.of(strip, "domain.boundary.x={type: pml, cells: " + cells.group(1) + "}").quiet();
    assertThat(mended.column("t", "normalized")[0])
        .isCloseTo(Example.of(strip).column("t", "normalized")[0], within(5e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 - tanh((x - 1.5)/0.4)",
        "1 + tanh((x - 2.5)/0.4)",
        "2 - 2*exp(-((x - 3.1)/0.5)^2)"
      })
  void theThinnestPlasmaSetsTheResolutionWhereverItLies(String density) {
    String medium = "medium={type: cold-plasma, omega_p: '9*sqrt(" + density + ")'}";
    String source =
        "sources=[{type: current, component: ey, at: [2, 0], waveform: {type: continuous, frequency: 1}}]";
    Plan plan =
        Plan.of(
            Example.text(
                    STRIP.formatted(0.04, 1, "te", "periodic"),
                    medium,
                    source,
                    "objects=[]",
                    "monitors=[]")
                .theCase());
    assertThat(plan.cellsPerWavelength().orElseThrow()).isCloseTo(25, withinPercentage(1));
  }
}
