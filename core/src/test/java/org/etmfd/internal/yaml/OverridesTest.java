package org.etmfd.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
  private final Problems problems = new Problems();

  private Node read(String yaml, String overrides) {
    return Overrides.read(yaml, "case.yaml", List.of(overrides.split(";", -1)), problems);
  }

  private static String show(Node node) {
    if (node instanceof Node.Mapping map) {
      return map.entries().entrySet().stream()
          .filter(entry -> !Overrides.holdsAnchors(entry.getKey()))
          .map(entry -> entry.getKey() + ": " + show(entry.getValue().value()))
          .sorted()
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(OverridesTest::show).toList().toString()
        : node instanceof Node.Scalar scalar ? scalar.text() : "null";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{x-r: &r 1, a: [*r, *r]} | x-r=2 | {a: [2, 2]} |",
        "{x-r: &r 1, a: *r} | X-R=1 | {a: 1} |",
        "{x-r: &r 1, a: *r} | x-r=2;x-r=2;x-r=3 | {a: 3} |",
        "{x-r: &r 1, a: *r} | x-r=null | {a: null} |",
        "{x-r: &r 1, a: *r, b: *r} | a=5;x-r=2 | {a: 5, b: 2} |",
        "{x-r: &r 1, x-m: &m {r: *r}, a: *m} | x-r=2 | {a: {r: 2}} |",
        "{x-m: &m {r: 1, s: 1}, a: {<<: *m, s: 7}} | x-m.r=2;x-m.t=3 | {a: {r: 2, s: 7, t: 3}} |",
        "{x-m: &m {r: 1}, a: {<<: *m}} | x-m={t: 3} | {a: {t: 3}} |",
        "{x-m: {r: &r 1}, a: *r} | x-m={r: 3} | {a: 3} |",
        "{x-m: &m {r: &r 1}, a: *r, b: *m} | x-m.r=3 | {a: 3, b: {r: 3}} |",
        "{x-l: &l [1, 2], a: *l} | x-l[0]=null;x-l[1]=4 | {a: [2, 4]} |",
        "{x-a: &r 1, a: *r, x-b: &r 2, b: *r} | x-a=3 | {a: 3, b: 2} |",
        "{l: [1]} | l[1]=null | {l: [1]} | nothing is removed",
        "{a: &r 1, b: *r} | b=2 | {a: 1, b: 2} |",
        "{a: &r 1, b: *r} | a=2 | {a: 2, b: 1} | leaves the aliases *r",
        "{a: &r 1, b: *r} | a=null | {a: null, b: 1} |",
        "{l: [{m: &m {e: 1}}, {m: *m}]} | l[0].m.e=2 | {l: [{m: {e: 2}}, {m: {e: 1}}]} | leaves the aliases",
        "{l: [&o {r: 1}, *o]} | l[0].r=2 | {l: [{r: 2}, {r: 1}]} | leaves the aliases *o",
        "{l: [{r: &r 1}, {r: 5}, {r: *r}]} | l[0]=null;l[0].r=2 | {l: [{r: 2}, {r: 1}]} |",
        "{l: [{r: 5}, {r: &r 1}, {r: *r}]} | l[0]=null;l[0].r=2 | {l: [{r: 2}, {r: 1}]} | leaves the aliases"
      })
  void anOverrideReachesTheAliasesThatItShould(
      String yaml, String overrides, String result, String note) {
    assertThat(show(read(yaml, overrides))).isEqualTo(result);
    assertThat(problems.hasErrors()).isFalse();
    if (note == null) {
      assertThat(problems.list()).isEmpty();
    } else {
      assertThat(problems.list()).singleElement().asString().contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{x-r: &r 1, a: *r} | x-misspelt=2",
        "{x-r: 1, a: 1} | x-r=2",
        "{x-r: &r 1, x-unused: *r, a: 1} | x-r=2",
        "{x-m: {r: &r 1, s: 1}, a: *r} | x-m.s=2",
        "{x-m: &m {r: 1}, a: {<<: *m, r: 5}} | x-m.r=2",
        "{x-r: &r 1, a: *r} | x-r=2;a=3"
      })
  void anOverrideThatCanChangeNothingIsRefused(String yaml, String overrides) {
    read(yaml, overrides);
    assertThat(problems.list()).singleElement().asString().contains("error", "changes nothing");
  }

  private static String chain(String link, int length) {
    return "x-0: &a0 {b: 1}\n"
        + IntStream.range(1, length)
            .mapToObj(i -> "x-" + i + ": &a" + i + " " + link.replace("*", "*a" + (i - 1)) + "\n")
            .collect(Collectors.joining());
  }

  @Test
  void aliasesCountTowardsTheLimitsAsIfWrittenOut() {
    assertThatThrownBy(() -> read(chain("{b: [*]}", 600), "a=1"))
        .hasMessageContaining("more than 50 deep once aliases");
    assertThat(show(read(chain("{<<: *}", 600) + "a: *a599", "x-0.b=2"))).isEqualTo("{a: {b: 2}}");
    String many = "x-t: &t 1\na: [" + "*t, ".repeat(1000) + "]";
    assertThatThrownBy(() -> read(many, "x-t=" + "a".repeat(60_000)))
        .hasMessageContaining("the aliases stand for more than");
    assertThatThrownBy(() -> read(many, "x-t=[" + "1, ".repeat(4001) + "]"))
        .hasMessageContaining("values once aliases are written out");
  }
}
