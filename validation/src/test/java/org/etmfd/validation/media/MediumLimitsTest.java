package org.etmfd.validation.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.InputException;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediumLimitsTest {
  private static Plan plan(String integrator, String medium) {
    String yaml =
        """
        units: natural
        domain: {size: [1, 1], cells: [8, 8]}
        time: {end: 1, integrator: %s}
        initial: {bz: x}
        medium: %s
        """
            .formatted(integrator, medium);
    return Plan.of(
        new CaseReader(Catalog.standard()).read(CaseText.of("a.yaml", yaml), List.of()).theCase());
  }

  /** One pole, split into equal parts. */
  private static String split(int parts) {
    return IntStream.range(0, parts)
        .mapToObj(i -> "{type: lorentz, delta_eps: 4/" + parts + ", omega_0: 20, gamma: 1}")
        .collect(Collectors.joining(", ", "{type: multipole, poles: [", "]}"));
  }

  @Test
  void theMostPolesGetTheRightLimitAndMoreAreRefused() {
    assertThat(plan("etd", split(64)).courantLimit())
        .isCloseTo(plan("etd", split(1)).courantLimit(), withinPercentage(1e-3));
    String nested = "{type: multipole, poles: [" + split(40) + ", " + split(40) + "]}";
    for (String medium : List.of(split(65), nested)) {
      assertThatThrownBy(() -> plan("etd", medium))
          .hasMessageContainingAll("medium.poles", "may have 128");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "etd | {type: drude, omega_p: 1e300} | medium.omega_p: the medium responds",
        "etd | {type: drude, omega_p: 1e30} | medium: the medium responds",
        "etd | {type: cold-plasma, omega_p: 1e30*x} | medium: the medium responds",
        "leapfrog | {type: lorentz, delta_eps: 1, omega_0: 1e200} | medium.omega_0: the medium",
        "etd | {type: debye, delta_eps: 1, tau: 1e-30} | medium: the medium responds",
        "leapfrog | {type: debye, delta_eps: 1, tau: 1e-30} | medium: the medium responds",
        "etd | {type: multipole, poles: [{type: debye, delta_eps: 1, tau: 1e-300}]} | poles[0].tau",
        "etd | {type: dielectric, eps: 1e-100} | medium: with ε = 1e-100"
      })
  void anAbsurdMediumIsBlamed(String integrator, String medium, String words) {
    assertThatThrownBy(() -> plan(integrator, medium))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
