package org.etmfd.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.etmfd.diagnostics.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      1, 2 ,3 > 1|2|3
      [16, 16],[32, 32] > [16, 16]|[32, 32]
      vacuum,{type: dielectric, eps: 2} > vacuum|{type: dielectric, eps: 2}
      max(1, 2),2*pi > max(1, 2)|2*pi
      'a,b',"c,\\"d",'it''s, too',it's > 'a,b'|"c,\\"d"|'it''s, too'|it's
      ../a.csv,2/../b.csv > ../a.csv|2/../b.csv
      0,2..4,9 > 0|2|3|4|9
      3..-1 step 2 > 3|1|-1
      0..0.3 step 0.1 > 0|0.1|0.2|0.3
      0..1 step 0.4 > 0|0.4|0.8
      1 mm..2 mm step 0.5 mm > 1 mm|1.5 mm|2 mm
      1..2 µm count 3 > 1 µm|1.5 µm|2 µm
      1e9 /s..3e9 /s count 3 > 1e9 /s|2e9 /s|3e9 /s
      0..1 count 4 > 0|0.333333333333|0.666666666667|1
      1e16 m^-3..1e19 m^-3 count 4 log > 1e16 m^-3|1e17 m^-3|1e18 m^-3|1e19 m^-3
      16..128 count 4 log > 16|32|64|128
      """)
  void valuesAreSplitAndRangesWrittenOut(String given, String expected) {
    assertThat(Variation.parse("a[0].b=" + given).values())
        .containsExactly(expected.split("\\|", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      a > is not KEY=a,b,c
      a=1,,2 > a value is missing
      a=[1,2 > do not pair up
      a=0.1..0.5 > needs a step or a count
      a=1..2 step 0 > step of zero
      a=1..2 count 1 > at least 2
      a=1..2 count 2.5 > where a plain number belongs
      a=1..5 log > where a plain number belongs
      a=0..1 count 3 log > cannot be zero
      a=400 nm..1 um count 3 > mixes the units nm and um
      a=0..1 step 1e-300 > the limit is 100000
      a=0..1 count 99999999999999999999 > the limit is 100000
      """)
  void mistakesAreNamed(String given, String message) {
    assertThatThrownBy(() -> Variation.parse(given))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "8", tries = 500)
  void anyTextGivesValuesOrARefusal(
      @ForAll
          @StringLength(max = 9)
          @Chars({'1', '0', '.', ',', '-', 'e', ' ', '[', ']', '"', '\\', 'm'})
          String text) {
    try {
      assertThat(Variation.parse("a=" + text).values()).isNotEmpty().noneMatch(String::isBlank);
    } catch (InputException e) {
      assertThat(e.problems().get(0).remedy()).isNotEmpty();
    }
  }
}
