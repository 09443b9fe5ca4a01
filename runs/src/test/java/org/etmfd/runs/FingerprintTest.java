package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.etmfd.diagnostics.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
  /** The fingerprint that a release without some keys would have stored. */
  private static Fingerprint without(String names) {
    Map<String, String> keys = new LinkedHashMap<>(now().keys());
    assertThat(keys.keySet().removeIf(key -> key.matches(names))).isTrue();
    return new Fingerprint(keys, Set.of());
  }

  private static Fingerprint now(String... overrides) {
    return Fingerprint.of(Cases.read(Cases.DEVICE, overrides));
  }

  @ParameterizedTest
  @ValueSource(strings = {".*\\.eps_inf", "domain.boundary.*wall", "space.*", ".*harmonic"})
  void aKeyThatWasAddedWithADefaultIsNoDifference(String names) {
    assertThat(now().differencesFrom(without(names))).isEmpty();
  }

  @Test
  void theDefaultMayBeWrittenOutButNotChanged() {
    Fingerprint stored = without(".*harmonic");
    assertThat(now("monitors[1].harmonic=false").differencesFrom(stored)).isEmpty();
    assertThat(now("monitors[1].harmonic=true").differencesFrom(stored))
        .extracting(Problem::key)
        .containsExactly("monitors[1].harmonic");
  }

  @Test
  void goingBackToADefaultIsADifference() {
    assertThat(now().differencesFrom(now("medium.eps_inf=2")))
        .extracting(Problem::key)
        .containsExactly("medium.eps_inf");
  }
}
