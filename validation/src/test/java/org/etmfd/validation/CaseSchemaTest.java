package org.etmfd.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseSchema;
import org.etmfd.casefile.CaseText;
import org.etmfd.casefile.Reference;
import org.etmfd.diagnostics.Problems;
import org.etmfd.io.Json;
import org.etmfd.plugin.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The schema, the reference and the reader must agree about the built-in plugins. */
class CaseSchemaTest {
  private static final Path ROOT = Path.of("..");
  private static final Catalog CATALOG = Catalog.standard();
  private static final CaseReader READER = new CaseReader(CATALOG);
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final String JSON = Json.pretty(CaseSchema.of(CATALOG));
  private static final Schema SCHEMA = REGISTRY.getSchema(JSON, InputFormat.JSON);

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
      return Stream.concat(
              files.filter(file -> file.toString().endsWith(".yaml")).sorted(),
              Stream.of(ROOT.resolve("cli/src/main/resources/org/etmfd/cli/starting-case.yaml")))
          .toList();
    }
  }

  @Test
  void theSchemaIsValidDraft7() {
    // The validator carries this meta-schema, so nothing is fetched.
    Schema draft = REGISTRY.getSchema(SchemaLocation.of("classpath:draft-07/schema"));
    assertThat(draft.validate(JSON, InputFormat.JSON)).isEmpty();
    assertThat(draft.validate("{\"type\": 7}", InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleValidatesAndSoDoesItsResolvedForm(Path example) {
    CaseFile file = READER.read(example, List.of());
    assertThat(SCHEMA.validate(file.source().yaml(), InputFormat.YAML)).isEmpty();
    String resolved = Json.pretty(file.resolved());
    assertThat(SCHEMA.validate(resolved, InputFormat.JSON)).isEmpty();
    assertThat(
            READER
                .read(
                    new CaseText("resolved.json", resolved, example.getParent(), Map.of()),
                    List.of())
                .resolved())
        .isEqualTo(file.resolved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true  | | | medium: {type: multipole, poles: [{type: drude, omega_p: 9 eV, gamma: 0}]}",
        "false | | | medium: {type: multipole, poles: [{type: drude, omega_p: 1, gamma: 0, eps_inf: 2}]}",
        "false | | | medium: {type: multipole, poles: [vacuum]}",
        "false | | | medium: {type: cold-plasma, omega_p: 1, electron_density: 1}",
        "false | | | medium: {type: dielectric, index: -2}",
        "false | | | medium: {type: dielectric, eps: 2, epsilon: 2}",
        "false | | | medium: drude",
        "false | | | medium: pec",
        "true  | | | objects: [{shape: circle, center: [0, 0], radius: 1, medium: pec}]",
        "false | | | objects: [{shape: circle, center: [0, 0], radius: 1}]",
        "true  | | | initial: {ex: x}",
        "false | | | initial: {ew: x}",
        "false | | | monitor: []",
        "true  | boundary: {type: pml, cells: 4, y: periodic} | |",
        "true  | boundary: {x_min: pmc} | |",
        "false | boundary: {x: open} | |",
        "false | boundary: {w: pec} | |",
        "false | cell_size: 1 | |",
        "true  | | dt: 1 |",
        "false | | dt: 1, courant: 0.5 |"
      })
  void theSchemaAndTheReaderAgree(boolean valid, String domain, String time, String more) {
    String yaml =
        "domain: {size: [1, 1], cells: [16, 16]"
            + (domain == null ? "" : ", " + domain)
            + "}\ntime: {end: decayed"
            + (time == null ? "" : ", " + time)
            + "}\n"
            + (more == null ? "" : more);
    Problems problems = new Problems();
    problems.attempt(() -> READER.read(CaseText.of("case.yaml", yaml), List.of()));
    assertThat(!problems.hasErrors()).as("the reader: %s", problems.list()).isEqualTo(valid);
    assertThat(SCHEMA.validate(yaml, InputFormat.YAML).isEmpty()).as("the schema").isEqualTo(valid);
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/case-reference.md")))
        .as("run ./etmfd schema --markdown > docs/case-reference.md")
        .isEqualToNormalizingNewlines(Reference.markdown(CATALOG));
  }
}
