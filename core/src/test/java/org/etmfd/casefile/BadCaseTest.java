package org.etmfd.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.casefile.Cases.FULL;
import static org.etmfd.casefile.Cases.read;
import static org.etmfd.casefile.Cases.refusal;
import static org.etmfd.casefile.Cases.with;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class BadCaseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "courant: | courrant: | 6: error: time.courrant: unknown key | did you mean 'courant'",
        "omega_p | omega-p | 7: error: medium.omega-p: unknown key | did you mean 'omega_p'",
        "type: probe | tpye: probe | 17: error: monitors[0].tpye | did you mean 'type'",
        "type: probe | type: prob | 17: error: monitors[0].type: unknown monitor | did you mean 'probe'",
        "y: periodic | ymin: pec | 5: error: domain.boundary.ymin | did you mean 'y_min'",
        "y: periodic | z: periodic | 5: error: domain.boundary.z: a 2D domain | remove",
        "cells: 20 | cells: 0 | 5: error: domain.boundary.x.cells | at least 1",
        "checkpoint: | Time: {}¶checkpoint: | 23: error: time: duplicate key | slab.yaml:6",
        "0.5} | 0,5, dt: null} | 6: error: time.courant: '0,5' has a decimal comma | point",
        "radius: 1 µm | radius: 1,5 µm | 11: error: objects[1].radius: '1,5' has a decimal comma | point",
        "[30 µm, 4 µm] | [30,5 µm, 4 µm] | 3: error: domain.size | decimal comma",
        "[1 µm, 0] | [1,5 µm, 0] | 15: error: sources[0].at | decimal comma",
        "{from: 5 GHz, to: 20 GHz, count: 4} | [1,5 GHz, 2,5 GHz] | 22: error: monitors[0].frequencies | decimal comma",
        "`  cells` | `\tcells` | 4: error: this line has a tab | spaces",
        "[32, 8] | [32, 8 | 4: error: this is not valid YAML | close every",
        "[32, 8] | [32.5, 8] | 4: error: domain.cells[0]: 32.5 is not a whole | whole",
        "[32, 8] | [1e10, 8] | 4: error: domain.cells[0]: 1e10 is too large | at most",
        "[32, 8] | 32 | 4: error: domain.cells: found '32' where a list | give",
        "end: 40 fs, | `` | 6: error: time.end: a value is missing | give end",
        "end: 40 fs | end:40 | 6: error: time: 'end:40' has no space | key: value",
        "40 fs | decay | 6: error: time.end | did you mean 'decayed'",
        "40 fs | 40 nm | 6: error: time.end: the value is in m | give a time",
        "0.5} | 0.5, dt: 1} | 6: error: time.dt: courant and dt exclude | keep one",
        "omega_p: 9.03 eV, | `` | 7: error: medium.omega_p: a value is missing | omega_p, density",
        "1e-3 | 3 GHz | 7: error: medium.gamma: a rate in Hz | '2*pi*3e9 /s'",
        "1e-3 | -1e15 | 7: error: medium.gamma: the medium amplifies at the frequency | signs",
        "gamma: 1e-3 | eps_inf: -5 | 7: error: medium.eps_inf | drude",
        "gamma: 1e-3 | eps_inf: 2+0.1i | 7: error: medium.eps_inf: a complex number | drude",
        "{type: plasma, omega_p: 9.03 eV, gamma: 1e-3} | pec | 7: error: medium: only an object | objects",
        "{type: plasma, omega_p: 9.03 eV, gamma: 1e-3} | {type: multipole, poles: [vacuum]} | 7: error: medium.poles[0]: vacuum is not | plasma",
        "{type: plasma, omega_p: 9.03 eV, gamma: 1e-3} | {type: multipole, poles: [{type: plasma, omega_p: 1, eps_inf: 2}]} | 7: error: medium.poles[0].eps_inf | move",
        "{type: plasma, omega_p: 9.03 eV, gamma: 1e-3} | {file: none.yaml} | 7: error: medium.file: there is no file | relative",
        "- shape: circle | - type: circle | 10: error: objects[1].type | shape:",
        ", medium: pec | `` | 9: error: objects[0].medium: a value is missing | pec",
        "pi*y | pi*z | 13: error: initial.ex: this value cannot depend on z | x, y",
        "at: [1 µm, 0] | min: [1 µm, 0] | 15: error: sources[0].max: a value is missing | together",
        "at: [1 µm, 0] | at: [0, 0], max: [1, 1] | 15: error: sources[0].min: a value is missing | together",
        "checkpoint: | units:¶checkpoint: | 23: error: units: the key has no value | remove",
        "name: no | name: | 18: error: monitors[0].name: the key has no value | give",
        "y: periodic | `y: ` | 5: error: domain.boundary.y: the key has no value | give",
        "name: no | name: ../up | 18: error: monitors[0].name | letters",
        "name: no | name: <b>x | 18: error: monitors[0].name | letters",
        "name: no | name: NUL | 18: error: monitors[0].name | another",
        "[ex, bz] | [ex, hz] | 19: error: monitors[0].fields[1] | write bz",
        "[400 nm, 700 nm] | 400..700 nm | 21: error: monitors[0].band: the number 400 has no unit | each",
        "from: 5 GHz | from: 5 | 22: error: monitors[0].frequencies: the number 5 | each",
        "count: 4 | count: 1e9 | 22: error: monitors[0].frequencies.count | at most 100000",
        "checkpoint: | format: 2¶future: | 23: error: format: the file has format 2 | newer",
        "checkpoint: | ---¶checkpoint: | 24: error: a second YAML document | one case",
        "100} | *steps} | 23: error: the alias '*steps' has no anchor | anchor",
        "{every_steps: 100} | &a [*a] | 23: error: the alias '*a' has no anchor | anchor",
        "{every_steps: 100} | !!java.lang.StringBuilder [a] | 23: error: the YAML tag | remove",
        "name: no | name: a\u0007b | 18: error: the control character U+0007 | UTF-8"
      })
  void oneMistakeGivesOneErrorWithLineKeyAndRemedy(
      String old, String replacement, String error, String remedy) {
    assertThat(refusal(with(old, replacement)).problems())
        .singleElement()
        .asString()
        .startsWith("cases/slab.yaml:" + error)
        .contains(remedy);
  }

  @Test
  void allMistakesComeAtOnceInTheOrderOfTheFile() {
    String broken =
        with("courant", "curant")
            .replace("2 µm", "-2 µm")
            .replace("[32, 8]", "[32, x]")
            .replace("bz]", "bw]")
            .replace("9.03 eV", "9 mT");
    assertThat(refusal(broken, "sources[3].at=[0, 0]").problems())
        .extracting(Problem::key)
        .containsExactly(
            "domain.cells[1]",
            "time.curant",
            "medium.omega_p",
            "objects[0].radius",
            "monitors[0].fields[1]",
            "sources[3].at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "time.courant | --set: error: 'time.courant' is not KEY=VALUE",
        "a..b=1 | --set: error: 'a..b=1' is not KEY=VALUE",
        "time.courant= | --set time.courant: error: time.courant: there is no value",
        "time.courant=-1 | --set time.courant: error: time.courant: the value is -1",
        "time.corant=1 | --set time.corant: error: time.corant: unknown key",
        "objects.radius=1 | --set objects.radius: error: objects.radius: a list has no key",
        "domain.cells=[1, | --set domain.cells: error: this is not valid YAML"
      })
  void aBadOverrideIsNamed(String override, String error) {
    assertThat(refusal(FULL, override)).hasMessageStartingWith(error);
  }

  @Test
  void aDecimalCommaCannotMakeACaseThreeDimensional() {
    assertThat(refusal("{domain: {size: [1,5, 2], cell_size: 0.1}, time: {end: 1}}"))
        .hasMessageContaining("decimal commas");
    assertThat(
            read("{domain: {size: [1,5,2], cell_size: 0.1}, time: {end: 1}}")
                .theCase()
                .scene()
                .grid()
                .dimensions())
        .isEqualTo(3);
  }

  @Test
  void limitsRefuseAtOnce() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [1]\n");
    for (int i = 1; i < 40; i++) {
      aliases.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThat(refusal(aliases.toString())).hasMessageContaining("once aliases are written out");
    assertThat(refusal("a: " + "[".repeat(100_000))).hasMessageContaining("nest more than 50");
    assertThat(refusal("#".repeat(32_000_001))).hasMessageContaining("larger than 32 MB");
    assertThat(refusal("#".repeat(1_000_001))).hasMessageContaining("this line has more than");
    assertThat(refusal("# nothing\n")).hasMessageContaining("the case is empty");
    assertThat(refusal(FULL, "monitors=[" + "none,".repeat(300) + "]").problems()).hasSize(101);
  }

  @Property(tries = 1200, seed = "9")
  void aDamagedCaseIsClearlyRefusedOrValid(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> junk =
        List.of(
            "", "", ",", ":", ": ", " ", "\n", "\t", "-", "- ", "[", "]", "{", "}", "&a ", "*a",
            "<<: ", "!", "!!", "'", "\"", "\"\\U", "\\", "#", "?", "|", ">", "%", "0", "e999", ".",
            "(", "^", "x", "null", "é", "\ud83d", "\0", "\u2028");
    StringBuilder text = new StringBuilder(FULL);
    for (int damage = random.nextInt(3); damage >= 0; damage--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(random.nextBoolean() ? 2 : 12),
          junk.get(random.nextInt(junk.size())));
    }
    Map<String, Object> resolved;
    try {
      resolved = read(text.toString()).resolved();
    } catch (InputException e) {
      assertThat(e.problems())
          .as("%s", text)
          .isNotEmpty()
          .allMatch(
              p ->
                  p.location() != null
                      && !p.remedy().isEmpty()
                      && !p.message().contains("Exception"));
      return;
    }
    assertThat(read(new Yaml().dump(resolved)).resolved()).as("%s", text).isEqualTo(resolved);
  }

  @Test
  void aValueJustBeyondItsLimitIsNotRoundedOntoIt() {
    assertThat(refusal(FULL, "checkpoint.every_steps=2147483648"))
        .hasMessageContainingAll("2147483648 is too large", "2147483647");
  }
}
