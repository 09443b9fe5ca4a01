package org.etmfd.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.etmfd.diagnostics.InputException;
import org.junit.jupiter.api.Test;

class SchemeTest {
  @Test
  void readsNamesParametersAndLoneSchemes() {
    assertThat(
            Cases.schemes(
                " Yee + Leapfrog,mfd,{type: mfd, w1: 0.25+0.05, w2: 0, w3: 0.3}+etd,mfd+etd"))
        .extracting(Scheme::name)
        .containsExactly(
            "yee+leapfrog", "mfd+etd", "{type: mfd, w1: 0.25+0.05, w2: 0, w3: 0.3}+etd");
  }

  @Test
  void reportsEveryMistake() {
    assertThatThrownBy(() -> Cases.schemes("yea+etd,mfd+,yee+leapfrg"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("yee", "'mfd+' is not a scheme", "leapfrog");
  }
}
