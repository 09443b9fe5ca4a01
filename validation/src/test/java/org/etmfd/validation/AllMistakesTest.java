package org.etmfd.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes of reading and of planning reach the user together. */
class AllMistakesTest {
  private static final String CASE =
      """
      units: natural
      domain: {size: [1, 1], cells: [16, 16]}
      time: {end: 1, courant: 1.2}
      medium: {type: dielectric, eps: 4}
      monitors:
        - {type: probe, name: p, at: [0.5, 0.5], fields: [ex]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "spaec=yee; time.courant=5; monitors[0].at=[2, 0] | spaec; time.courant; monitors[0].at",
        "monitors[0].every=-1; time.courant=5             | monitors[0].every; time.courant",
        "time.end=-1; domain.cells=[2000000, 2000000]     | time.end; domain.cells",
        "time.end=-1; domain.cells=[2000000000, 2000]      | time.end; domain.cells",
        "domain.size=[1e-300, 1]                           | domain.size",
        // In vacuum this step would be unstable, and in TE there is no ez: neither is a mistake.
        "medium.eps=x+; monitors[0].at=[2, 0]             | medium.eps; monitors[0].at",
        "domain.polarisation=tm; monitors[0].fields=[ez]  | domain.polarisation"
      })
  void theKeysOfTheErrors(String overrides, String keys) {
    Problems problems = new Problems();
    problems.attempt(
        () ->
            new CaseReader(Catalog.standard())
                .read(CaseText.of("case.yaml", CASE), List.of(overrides.split("; "))));
    assertThat(problems.list())
        .allMatch(p -> p.location() != null)
        .extracting(Problem::key)
        .containsExactlyInAnyOrder(keys.split("; "));
  }

  @Test
  void layersThatFillTheDomainAreOneMistake() {
    assertThatThrownBy(
            () ->
                Plan.of(
                    new CaseReader(Catalog.standard())
                        .read(
                            CaseText.of(
                                "case.yaml",
                                """
        domain: {size: [1, 1], cells: [40, 16], boundary: pml}
        time: {end: 1 ns}
        monitors: [{type: probe, name: p, at: [0.5, 0.5]}]
        """),
                            List.of())
                        .theCase()))
        .hasMessageContaining("the layers along y take 24 cells")
        .hasMessageNotContaining("monitors[0]");
  }
}
