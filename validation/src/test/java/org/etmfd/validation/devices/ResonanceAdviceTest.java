package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.math.Complex;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a plan says of the branches and resonances of a magnetised plasma, and whether its remedies
 * work.
 */
class ResonanceAdviceTest {
  private static final double OMEGA = 2 * Math.PI;

  /** An X wave tunnels to the upper-hybrid layer at tanh 4x = 1/4. */
  private static final String BUDDEN =
      """
      units: natural
      domain: {size: [12], origin: [-5], cell_size: 1/20, polarization: te, boundary: {x_min: pml, x_max: {type: absorber, thickness: 5}}}
      time: {end: 130, courant: 0.5}
      medium: {type: cold-plasma, omega_p: 2*pi*sqrt(0.6*(1 + tanh(4*x))), omega_c: [0, 0, pi], collision_rate: 0.1}
      sources:
        - {type: plane-wave, center: -3, size: 0, polarization: [0, 1, 0], waveform: {type: continuous, frequency: 1, rise: 20}}
      monitors:
        - {type: spectrum, name: echo, at: -3.5, fields: [ey], frequencies: [1]}
      """;

  private static final String UNIFORM =
      """
      units: natural
      domain: {size: [8], cell_size: 1/20, polarization: both, boundary: periodic}
      time: {end: 40}
      medium: {type: cold-plasma, omega_p: 10, omega_c: [12, 0, 0]}
      sources:
        - {type: current, component: ey, at: [4], waveform: {type: continuous, frequency: 1, rise: 8}}
      """;

  private static final String[] PLANE = {
    "domain.size=[8, 8]",
    "sources[0].at=[4, 4]",
    "domain.cell_size=1/40",
    "domain.boundary=periodic"
  };

  private static Plan plan(String yaml, String... overrides) {
    return Plan.of(Example.text(yaml, overrides).theCase());
  }

  private static String[] with(String[] first, String... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
  }

  private static String warnings(String yaml, String... overrides) {
    return new Example(new MemoryOutput(), plan(yaml, overrides).problems()).warnings();
  }

  private static double after(String words, String text) {
    Matcher number = Pattern.compile(Pattern.quote(words) + " (-?[0-9.e-]*[0-9])").matcher(text);
    assertThat(number.find()).as(text).isTrue();
    return Double.parseDouble(number.group(1));
  }

  /** The reflected power, by Numerov's rule on E″ + ω²(RL/S)E = 0 from the far side. */
  private static double exactBudden(double collisions) {
    double h = 2e-4;
    DoubleFunction<Complex> square =
        x -> {
          Complex plasma = Complex.of(0.6 * (1 + Math.tanh(4 * x)));
          Complex r = Complex.of(1).minus(plasma.over(new Complex(0.5, collisions / OMEGA)));
          Complex l = Complex.of(1).minus(plasma.over(new Complex(1.5, collisions / OMEGA)));
          return r.times(l).over(r.plus(l)).times(2 * OMEGA * OMEGA * h * h);
        };
    Complex last = Complex.I.times(square.apply(4).sqrt()).exp();
    Complex now = Complex.of(1);
    for (int i = 0; i < 8 / h; i++) {
      Complex own = square.apply(4 - i * h);
      Complex next =
          now.times(2)
              .minus(last)
              .minus(now.times(own).over(own.times(1.0 / 12).plus(Complex.of(1))));
      last = now;
      now = next;
    }
    Complex step = new Complex(0, OMEGA * h).exp();
    return Math.pow(last.minus(now.times(step)).abs() / last.minus(now.over(step)).abs(), 2);
  }

  private static double reflected(Example run) {
    return Math.pow(run.column("echo", "ey_abs")[0], 2);
  }

  @Test
  void eitherRemedyForAnUpperHybridLayerGivesTheExactReflection() {
    assertThat(exactBudden(0.1)).isCloseTo(0.6050681840, within(1e-6));
    Example coarse = Example.of(BUDDEN);
    String warning = coarse.warnings();
    assertThat(after("upper-hybrid resonance at x =", warning))
        .isCloseTo(Math.log(5.0 / 3) / 8, within(1e-3));
    assertThat(Example.figure("unresolved", Math.abs(reflected(coarse) - exactBudden(0.1))))
        .isGreaterThan(0.01);

    long cells = (long) Math.ceil(12 / after("cells no larger than", warning));
    Example finer = Example.of(BUDDEN, "domain.cell_size=12/" + cells).quiet();
    assertThat(Example.figure("finer", Math.abs(reflected(finer) - exactBudden(0.1))))
        .isLessThan(3e-3);

    double rate = after("collision_rate of", warning);
    Example damped = Example.of(BUDDEN, "medium.collision_rate=" + rate).quiet();
    assertThat(Example.figure("damped", Math.abs(reflected(damped) - exactBudden(rate))))
        .isLessThan(3e-3);
  }

  @Test
  void withoutCollisionsNoCellsAreOffered() {
    assertThat(warnings(BUDDEN, "medium.collision_rate=0", "domain.cell_size=1/200"))
        .contains("upper-hybrid", "no cells are small enough");
  }

  @Test
  void aLayerThatNoWaveOfItsModeGetsToIsNoWarning() {
    String[] thick = {
      "medium.omega_p=2*pi*sqrt(0.6*(1 + tanh(x/20)))",
      "medium.collision_rate=0",
      "domain.size=[200]",
      "domain.origin=[-160]",
      "sources[0].center=-150",
      "monitors[0].at=-151",
      "domain.polarization=both"
    };
    String[] tilted = with(thick, "medium.omega_c=[0, 0.6*pi, 0.8*pi]");
    assertThat(warnings(BUDDEN, tilted)).isEqualTo("[]");
    assertThat(plan(BUDDEN, tilted).cellsPerWavelength().orElseThrow()).isCloseTo(20, within(0.1));
    // From the dense side nothing shields it, and the O wave alone passes it by.
    String[] inside =
        with(
            thick,
            "sources=[{type: current, component: ey, at: [20], waveform: {type: continuous, frequency: 1}}]");
    assertThat(warnings(BUDDEN, inside)).contains("upper-hybrid");
    assertThat(warnings(BUDDEN, with(inside, "sources[0].component=ez")))
        .doesNotContain("resonance");
  }

  @Test
  void theShortestWaveIsThatOfTheBranchesThatTheGridHolds() {
    double x = 100 / (OMEGA * OMEGA);
    double y = 12 / OMEGA;
    assertThat(plan(UNIFORM).cellsPerWavelength().orElseThrow())
        .isCloseTo(20 / Math.sqrt(1 + x / (y - 1)), withinPercentage(1e-6));
    double r = 1 + x / (y - 1);
    double l = 1 - x / (y + 1);
    assertThat(plan(UNIFORM, "medium.omega_c=[0, 12, 0]").cellsPerWavelength().orElseThrow())
        .isCloseTo(20 / Math.sqrt(2 * r * l / (r + l)), withinPercentage(1e-6));
    String warning = warnings(UNIFORM, "medium.omega_p=30");
    assertThat(warning).contains("too coarse");
    long cells = (long) Math.ceil(8 / after("cells no larger than", warning));
    assertThat(warnings(UNIFORM, "medium.omega_p=30", "domain.cell_size=8/" + cells))
        .isEqualTo("[]");
    // As short as that, but gone within a wavelength.
    assertThat(warnings(UNIFORM, "medium.omega_p=30", "medium.collision_rate=6")).isEqualTo("[]");
  }

  @Test
  void theShortestWaveIsFoundWithinAGradedPlasma() {
    // Neither the density nor the field has its extreme where the whistler is shortest.
    Plan plan =
        plan(UNIFORM, "medium.omega_p=sqrt(100 + 10*x)", "medium.omega_c=[12 + (x - 3)^2, 0, 0]");
    double index =
        IntStream.range(0, 8000)
            .mapToDouble(
                i ->
                    Math.sqrt(
                        1 + (100 + i / 100.0) / OMEGA / (12 + Math.pow(i / 1000.0 - 3, 2) - OMEGA)))
            .max()
            .orElseThrow();
    assertThat(plan.cellsPerWavelength().orElseThrow())
        .isCloseTo(20 / index, withinPercentage(0.1));
    assertThat(plan.gyratingWaves().get(0).at().x()).isCloseTo(3.2, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      electron cyclotron resonance at x = 5.7 | medium.omega_c=[12 - x, 0, 0]
      electron cyclotron resonance at         | medium.omega_c=[6.3, 0, 0]; sources[0].waveform={type: gaussian, frequency: 1, bandwidth: 0.3}
      lower-hybrid resonance at x =           | medium.omega_c=[0, 0, 30]; medium.omega_p=10 + 2*(8 - x); medium.ions=[{charge: 1, mass: 0.004, fraction: 1}]; time.dt=0.02
      """)
  void otherResonancesAreNamedAndTheirRemediesEndTheWarning(String name, String changes) {
    String[] overrides = changes.split("; ");
    String warning = warnings(UNIFORM, overrides);
    assertThat(warning).contains(name);
    assertThat(
            warnings(
                UNIFORM,
                with(overrides, "medium.collision_rate=" + after("collision_rate of", warning))))
        .doesNotContain("resonance");
  }

  @Test
  void aPointSourceMakesAConeWhereTheGridHoldsItsDirection() {
    String warning = warnings(UNIFORM, PLANE);
    assertThat(warning).contains("resonance cone from the source at x = 4, y = 4");
    assertThat(
            warnings(
                UNIFORM,
                with(PLANE, "medium.collision_rate=" + after("collision_rate of", warning))))
        .isEqualTo("[]");
    assertThat(warnings(UNIFORM, with(PLANE, "medium.omega_c=[0, 0, 12]"))).isEqualTo("[]");
  }

  @Test
  void anAbsorbersEchoIsThatOfTheModeThatMeetsIt() {
    // Without the field no wave would travel here at all.
    String[] open = {
      "domain.boundary={x_min: {type: absorber, thickness: 3}, x_max: {type: absorber, thickness: 0.3}}",
      "medium.omega_p=14",
      "domain.cell_size=1/40",
      "time.end=120",
      "sources[0].waveform.rise=30",
      "monitors=[{type: field-map, name: wave, fields: [ey], frequencies: [1], min: [5.5], max: [7]}]"
    };
    Example run = Example.of(UNIFORM, open);
    DoubleSummaryStatistics sizes =
        run.map("wave", Field.EY).values().stream().mapToDouble(Complex::abs).summaryStatistics();
    double echo = (sizes.getMax() - sizes.getMin()) / (sizes.getMax() + sizes.getMin());
    assertThat(after("x_max sends back about", run.warnings()))
        .isCloseTo(100 * echo, withinPercentage(10));
  }
}
