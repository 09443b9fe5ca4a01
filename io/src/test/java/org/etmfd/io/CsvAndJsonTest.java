package org.etmfd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CsvAndJsonTest {
  private static String cell(Object value) {
    String text = new Csv(List.of("h")).row(value).toString();
    return text.substring(2, text.length() - 1);
  }

  @Property(tries = 300, seed = "1")
  void numbersKeepEveryBit(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    assertThat(Double.valueOf(cell(value))).isEqualTo(Double.valueOf(value));
  }

  @Test
  void textCannotBecomeAFormulaOrAnotherCell() {
    assertThat(
            Stream.of(
                    "=1+1",
                    " @x",
                    "-2*pi",
                    "+a",
                    "-1.5e3",
                    "a,b",
                    "a;=b",
                    "say \"x\"",
                    "a\nb",
                    "yee+etd")
                .map(CsvAndJsonTest::cell))
        .containsExactly(
            "'=1+1",
            "' @x",
            "'-2*pi",
            "'+a",
            "-1.5e3",
            "\"a,b\"",
            "\"a;=b\"",
            "\"say \"\"x\"\"\"",
            "\"a\nb\"",
            "yee+etd");
  }

  @Test
  void rowsMustFitTheHeader() {
    Csv csv = new Csv(List.of("a", "b", "c"));
    assertThat(csv.row(16, null, -0.5).toString()).isEqualTo("a,b,c\n16,,-0.5\n");
    assertThatThrownBy(() -> csv.row(1, 2)).isInstanceOf(IllegalArgumentException.class);
  }

  @Property(tries = 200, seed = "2")
  void embeddedTextComesBackAndCannotEndAScript(@ForAll String text) {
    String json = Json.embedded(List.of(text + "</script>"));
    assertThat(json).doesNotContain("<");
    assertThat(JsonParser.parseString(json).getAsJsonArray().get(0).getAsString())
        .isEqualTo(text + "</script>");
  }

  @Test
  void jsonHasNoNanAndKeepsIntegers() {
    assertThat(Json.embedded(Map.of("a", List.of(3L, true, new double[] {0.1, Double.NaN}))))
        .isEqualTo("{\"a\":[3,true,[0.1,null]]}");
  }
}
