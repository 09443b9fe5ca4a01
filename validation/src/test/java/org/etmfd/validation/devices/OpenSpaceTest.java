package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.validation.devices.Example.figure;
import static org.etmfd.validation.devices.Example.order;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that radiate, and the layers that take their waves away. */
class OpenSpaceTest {
  private static final String PLASMA = "{type: cold-plasma, omega_p: pi, collision_rate: 0}";

  @ParameterizedTest
  @CsvSource({"tm,ez,false", "tm,ez,true", "te,ey,false", "te,ey,true"})
  void aPmlOfTwelveCellsHardlyReflects(String polarization, String field, boolean plasma) {
    double echo =
        echo(
            field,
            6,
            "domain.polarization=" + polarization,
            "medium=" + (plasma ? PLASMA : "vacuum"));
    assertThat(figure("pml, " + polarization + (plasma ? ", plasma" : ", vacuum"), echo))
        .isLessThan(5e-5);
  }

  @Test
  void anAbsorberReflectsLittle() {
    assertThat(figure("absorber of 24 cells", echo("ez", 8, "domain.boundary=absorber")))
        .isLessThan(2e-2);
  }

  /** Compares the probes with those of a domain so large that no echo returns. */
  private static double echo(String field, double size, String... overrides) {
    DoubleFunction<Example> run =
        side ->
            Example.run(
                "line-source",
                Stream.concat(
                        Stream.of(overrides),
                        Stream.of(
                            "sources[0].component=" + field,
                            "domain.size=" + List.of(side, side),
                            "domain.origin=" + List.of(-side / 2, -side / 2)))
                    .toArray(String[]::new));
    Example near = run.apply(size);
    Example far = run.apply(16);
    return Stream.of("side", "corner")
        .mapToDouble(
            probe ->
                Example.distance(near.column(probe, field), far.column(probe, field))
                    / far.results().scalars().get(probe + "." + field + "_peak"))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"tm,EZ", "te,BZ"})
  void aLineCurrentGivesTheHankelFunctionAtFourthOrder(String polarization, Field field) {
    assertThat(
            figure(
                "line source, order",
                order(lineError(polarization, field, 12), lineError(polarization, field, 24))))
        .isGreaterThan(3.8);
  }

  /** The source keeps its place within its cell, and the cells are oblong. */
  private static double lineError(String polarization, Field field, int cells) {
    Point source = Point.of(0.3 / cells, -0.2 / cells);
    Example run =
        Example.run(
                "line-source",
                "domain={size: [6, 6], origin: [-3, -3], cells: "
                    + List.of(6 * cells, 8 * cells)
                    + ", boundary: {type: pml, thickness: 1.25}, polarization: "
                    + polarization
                    + "}",
                "sources[0].component=" + field,
                "sources[0].at=" + List.of(source.x(), source.y()),
                "monitors=[{type: field-map, name: wave, frequencies: [1], harmonic: true, min: [1, -1.5], max: [1, 1.5]}]")
            .quiet();
    double k = 2 * Math.PI;
    return figure(
        "line source, " + field.key() + ", " + cells + " cells",
        run.map("wave", field).entrySet().stream()
            .mapToDouble(
                sample ->
                    sample
                        .getValue()
                        .over(
                            Theory.hankel(0, k * sample.getKey().minus(source).length())
                                .times(-k / 4))
                        .minus(Theory.ONE)
                        .abs())
            .max()
            .orElseThrow());
  }

  @Test
  void theEnergyInAClosedBoxIsWhatTheFluxBroughtIn() {
    Example run =
        Example.run(
            "line-source",
            "domain={size: [18, 18], origin: [-9, -9], cell_size: 1/12, polarization: tm}",
            "time.end=10",
            "monitors=[{type: energy, name: energy}, {type: flux, name: out, min: [-0.5, -0.5], max: [0.5, 0.5], frequencies: {from: 0.05, to: 2.5, count: 50}}]");
    double radiated = 0.05 * Arrays.stream(run.column("out", "flux")).sum();
    // A line current radiates ω/4 times its squared spectrum, and the pulse's mean ω is 2π.
    double exact = Math.PI / 2 * Math.sqrt(Math.PI) / (2 * 1.5);
    assertThat(radiated).isCloseTo(exact, withinPercentage(1));
    assertThat(run.results().scalars().get("energy.total")).isCloseTo(exact, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDipoleRadiatesItsPower(boolean plasma) {
    Example run = Example.run("dipole", "medium=" + (plasma ? PLASMA : "vacuum")).quiet();
    double exact = Math.PI / 3 * (plasma ? Math.sqrt(0.75) : 1);
    assertThat(
            figure(
                "dipole, " + (plasma ? "plasma" : "vacuum") + ", % off",
                100 * (run.column("power", "flux")[0] / exact - 1)))
        .isCloseTo(0, within(0.5));
  }
}
