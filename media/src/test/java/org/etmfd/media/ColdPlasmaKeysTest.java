package org.etmfd.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Point;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColdPlasmaKeysTest {
  private static final Parts NATURAL = Parts.of(Units.NATURAL, 2);

  private static Medium plasma(Parts parts, String keys) {
    return parts.create(Kind.MEDIUM, "{type: cold-plasma, " + keys + "}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", omega_c: [0, 0, 0]", ", ions: []", ", ions: "})
  void withoutAFieldOrIonsItIsTheDrudeMedium(String more) {
    assertThat(plasma(NATURAL, "omega_p: 4*x, collision_rate: 2" + more).at(1, 0, 0))
        .isEqualTo(Media.drude(1, 4, 2));
  }

  @Test
  void aVaryingFieldGyratesWhereItIsZeroToo() {
    Medium medium = plasma(NATURAL, "omega_p: 4, omega_c: [2*x, -y, 0]");
    assertThat(medium.uniform()).isFalse();
    assertThat(medium.at(1, 3, 0))
        .isEqualTo(Media.magnetisedPlasma(1, 4, 0, new Point(2, -3, 0), List.of()));
    assertThat(medium.at(Point.ZERO).gyration()).isPresent();
    assertThat(plasma(NATURAL, "omega_p: 4, omega_c: [2, -3, 6]").uniform()).isTrue();
  }

  @Test
  void ionsMayVaryAndNeedNoField() {
    Medium medium =
        plasma(
            NATURAL,
            "omega_p: 4, ions: [{mass: 2, fraction: x}, {charge: 2, mass: 4, fraction: (1 - x)/2, collision_rate: y}]");
    assertThat(medium.uniform()).isFalse();
    assertThat(medium.at(0.5, 3, 0))
        .isEqualTo(
            Media.coldPlasma(1, 4, 0, List.of(new Ion(1, 2, 0.5, 0), new Ion(2, 4, 0.25, 3))));
  }

  @Test
  void aFieldInTeslaMayComeFromAFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.csv"), "x (m),b (mT)\n0,0\n1,1000\n2,2000\n");
    Gyration gyration =
        plasma(
                Parts.of(Units.SI, 1).in(folder),
                "electron_density: 1e18, magnetic_field: [0, 0, {file: b.csv}], ions: [{mass: 1.007276}]")
            .at(1, 0, 0)
            .gyration()
            .orElseThrow();
    assertThat(gyration.axis().z()).isCloseTo(1, within(1e-15));
    assertThat(gyration.rate(1) / (2 * Math.PI)).isCloseTo(27.99249e9, within(1e4));
    assertThat(gyration.rate(2) / (2 * Math.PI)).isCloseTo(-15.24519e6, within(20.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "magnetic_field: [0, 0, 1] | give omega_c",
        "omega_c: 3 | three entries",
        "omega_c: [1, 2] | three entries",
        "omega_c: [0, 0, 1], magnetic_field: [0, 0, 1] | exclude each other",
        "omega_c: [0, 1/x, 1] | omega_c[1]: the value is not finite at",
        "omega_c: [0, 0, 1e70] | omega_c: the medium responds at a rate above",
        "ions: {mass: 2} | a list of maps",
        "ions: [{charge: 1}] | ions[0].mass: a value is missing",
        "ions: [{mass: 2, fraction: x - 1}] | ions[0].fraction: the value is -1 at"
      })
  void badKeysAreRefused(String keys, String cause) {
    assertThatThrownBy(() -> plasma(NATURAL, "omega_p: 1, " + keys).at(Point.ZERO))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{mass: 2, fraction: 50}, {mass: 3, fraction: 50} | ions | WARNING | per cent",
        "{charge: 2, mass: 4} | ions | WARNING | pure helium",
        "{mass: 1.67e-27} | ions[0].mass | WARNING | in kg",
        "{mass: 3670} | ions[0].mass | WARNING | electron masses",
        "{mass: 1, charge: 1.6e-19} | ions[0].charge | WARNING | coulombs",
        "{mass: 1, fraction: 0.05} | ions | NOTE | at rest"
      })
  void slipsOfUnitsAreReported(String ions, String key, Problem.Severity severity, String words) {
    assertThat(problems(ions))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.key()).isEqualTo(key);
              assertThat(problem.severity()).isEqualTo(severity);
              assertThat(problem.message() + problem.remedy()).contains(words);
            });
  }

  @Test
  void aNeutralPlasmaGetsNoWarning() {
    assertThat(problems("{mass: 40, fraction: 3}, {charge: -1, mass: 19, fraction: 2}")).isEmpty();
    assertThat(problems("{mass: 5.486e-4}")).isEmpty();
  }

  private static List<Problem> problems(String ions) {
    Problems problems = new Problems();
    plasma(NATURAL.reportingTo(problems), "omega_p: 1, ions: [" + ions + "]");
    return problems.list();
  }
}
