package org.etmfd.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.casefile.Cases.get;
import static org.etmfd.casefile.Cases.read;
import static org.etmfd.casefile.Cases.refusal;

import java.util.Map;
import org.etmfd.diagnostics.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class ParametersTest {
  private static final String CASE =
      """
      parameters:
        radius: Gap/2
        gap: 4 um
        f0: 200 THz
        bump: exp(-(x/gap)^2)
      domain: {size: [8*gap, gap], cells: [32, 8]}
      time: {end: 8/f0}
      medium: {type: plasma, omega_p: f0}
      objects:
        - {shape: circle, radius: radius, medium: {type: plasma, density: 1e18 m^-3 * bump}}
      """;

  @Test
  void theyConvertToSuitEachKeyAndFollowAnOverride() {
    CaseFile file = read(CASE, "parameters.gap=2mm");

    assertThat(get(file, "objects", 0, "radius")).isEqualTo(1e-3);
    assertThat(get(file, "medium", "omega_p")).isEqualTo(2 * Math.PI * 2e14);
    assertThat(get(file, "time", "end")).isEqualTo(4e-14);
    assertThat(file.parameters()).isEqualTo(Map.of("radius", 1e-3, "gap", 2e-3, "f0", 2e14));
    assertThat(file.problems()).isEmpty();
  }

  @Test
  void theResolvedCaseNeedsNone() {
    Map<String, Object> resolved = read(CASE).resolved();

    assertThat(resolved).doesNotContainKey("parameters");
    assertThat(read(new Yaml().dump(resolved)).resolved()).isEqualTo(resolved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parameters.gap=2*radius | parameters.radius | radius uses gap uses radius",
        "parameters.nm=1 | parameters.nm | a unit",
        "parameters.GHZ=1 | parameters.ghz | a unit",
        "parameters.sin=1 | parameters.sin | a function",
        "parameters.pi=3 | parameters.pi | a constant",
        "parameters.X=3 | parameters.x | a coordinate",
        "parameters.my-gap=3 | parameters.my-gap | cannot name",
        "parameters.gpa=3 | parameters.gpa | did you mean 'gap'",
        "parameters.gap=[1, 2] | parameters.gap | found a list",
        "parameters.gap=1 mm + 1 s | parameters.gap | adds or compares",
        "parameters.radius=2 gap | parameters.radius | operator is missing before 'gap'",
        "parameters.radius=3 ns | objects[0].radius | where radius is 3 ns",
        "parameters.radius=x | objects[0].radius | cannot depend on x",
        "parameters.radius=inf | objects[0].radius | inf stands only",
        "objects[0].radius=raduis | objects[0].radius | did you mean 'radius'",
      })
  void aMistakeIsToldOnce(String override, String key, String text) {
    assertThat(refusal(CASE, override).problems())
        .filteredOn(problem -> problem.severity() == Problem.Severity.ERROR)
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.key()).isEqualTo(key);
              assertThat(problem.toString()).contains(text);
            });
  }

  @Test
  void anUnusedOneGetsAWarningAtItsLine() {
    assertThat(read(CASE, "objects=[]").problems())
        .extracting(problem -> problem.key() + ":" + problem.location().line())
        .containsExactly("parameters.radius:2", "parameters.bump:5");
  }

  @Test
  void aIsALatticeConstantButCapitalAStaysTheAmpere() {
    assertThat(
            get(
                read(CASE, "parameters.a=1 um", "parameters.radius=a*(2 A)/(4 A)"),
                "objects",
                0,
                "radius"))
        .isEqualTo(0.5e-6);
    assertThat(refusal(CASE, "parameters.a=1 um", "parameters.radius=A/2"))
        .hasMessageContaining("'A' is a unit");
  }

  @Test
  void aLongChainDoesNotGrow() {
    StringBuilder chain = new StringBuilder("parameters:\n  p0: 1 um\n");
    for (int i = 1; i <= 500; i++) {
      chain.append("  p" + i + ": (p" + (i - 1) + " + p" + (i - 1) + ")/2\n");
    }

    CaseFile file = read(CASE.replace("parameters:\n", chain), "parameters.radius=p500");

    assertThat(get(file, "objects", 0, "radius")).isEqualTo(1e-6);
  }
}
