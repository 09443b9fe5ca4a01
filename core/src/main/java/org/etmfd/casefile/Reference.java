package org.etmfd.casefile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Field;
import org.etmfd.internal.binding.MediumFileReader;
import org.etmfd.internal.binding.RegionReader;
import org.etmfd.internal.binding.VaryingReader;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.KeyPath;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.plugin.Syntax;

/** Describes plugins and case files for people, from the declarations. */
public final class Reference {
  private static final int WIDTH = 100;

  /** One key; those of a nested map have a dotted name. */
  private record Row(String key, String value, String need, String help) {}

  private Reference() {}

  /** Returns every plugin with its parameters, as text for a terminal. */
  public static String text(Catalog catalog) {
    return text(catalog, plugin -> true);
  }

  /**
   * Returns the plugins that have this name or are of this kind, as text for a terminal.
   *
   * @throws InputException if there is none
   */
  public static String text(Catalog catalog, String nameOrKind) {
    String word = Spelling.fold(nameOrKind);
    String text = text(catalog, plugin -> words(plugin).contains(word));
    if (text.isEmpty()) {
      Set<String> known = new LinkedHashSet<>();
      Kind.all()
          .forEach(kind -> catalog.plugins(kind).forEach(plugin -> known.addAll(words(plugin))));
      throw new InputException(
          "",
          "no plugin or kind of plugin is called " + Spelling.quote(nameOrKind),
          Spelling.nearest(word, known).map(near -> "did you mean '" + near + "'? ").orElse("")
              + "etmfd plugins lists them all");
    }
    return text;
  }

  /** Returns the reference of all keys and plugins, as a Markdown page. */
  public static String markdown(Catalog catalog) {
    StringBuilder page =
        new StringBuilder(
            """
        # Case reference

        Every key of a case file, and every plugin with its parameters. [Case files](case-files.md) explains
        formulas, units and overrides. The units below are those of a bare number in `si`.

        This page is generated from the declarations in the code. To write it again after changing one, run
        `./etmfd schema --markdown > docs/case-reference.md`.

        ## Top-level keys
        """);
    table(page, CaseKeys.ALL);
    page.append("\nBeside its shape and medium, an object takes:\n");
    table(page, Stream.concat(CaseKeys.OBJECT_FLAGS.stream(), Stream.of(CaseKeys.REPEAT)).toList());
    page.append("\n`time.end` as a map, for a run until the fields have decayed:\n");
    table(page, CaseKeys.UNTIL_DECAYED);
    page.append(
        "\nA value that may vary in space is a number, a formula of x, y and z, or this map:\n");
    table(page, VaryingReader.GRIDDED);
    page.append("\nA profile is a number, a formula of `psi_n`, x, y and z, or this map:\n");
    table(page, VaryingReader.PROFILE);
    page.append("\nA medium is a plugin, or this map:\n");
    table(page, List.of(MediumFileReader.FILE));
    page.append("\nA field is one of ")
        .append(
            Stream.of(Field.values())
                .map(field -> "`" + field.key() + "`")
                .collect(Collectors.joining(", ")))
        .append(".\n");
    for (Kind<?> kind : Kind.all()) {
      page.append("\n## ").append(heading(kind)).append("\n");
      for (Plugin<?> plugin : catalog.plugins(kind)) {
        page.append("\n### `")
            .append(plugin.name())
            .append("`\n\n")
            .append(sentence(plugin.help()))
            .append("\n");
        table(page, plugin.parameters());
      }
    }
    return page.toString();
  }

  private static List<String> words(Plugin<?> plugin) {
    String kind = plugin.kind().toString();
    return List.of(
        plugin.name(),
        kind,
        Spelling.fold(heading(plugin.kind())),
        plugin.kind() == Kind.SPACE ? "space" : kind.replace(" condition", ""));
  }

  private static String text(Catalog catalog, Predicate<Plugin<?>> wanted) {
    StringBuilder text = new StringBuilder();
    for (Kind<?> kind : Kind.all()) {
      List<? extends Plugin<?>> plugins = catalog.plugins(kind).stream().filter(wanted).toList();
      if (!plugins.isEmpty()) {
        text.append(text.isEmpty() ? "" : "\n").append(heading(kind)).append("\n");
      }
      for (Plugin<?> plugin : plugins) {
        wrap(
            text,
            "\n  " + plugin.name() + ": ",
            4,
            plugin.help()
                + catalog.jarOf(plugin).map(jar -> " (from " + jar.getFileName() + ")").orElse(""));
        List<Row> rows = rows("", plugin.parameters());
        int column = 6 + rows.stream().mapToInt(row -> row.key.length()).max().orElse(0);
        for (Row row : rows) {
          wrap(
              text,
              "    " + row.key + " ".repeat(column - 4 - row.key.length()),
              column,
              row.help + " (" + row.value + "; " + row.need + ")");
        }
      }
    }
    return text.toString();
  }

  private static void wrap(StringBuilder text, String start, int indent, String words) {
    StringBuilder line = new StringBuilder(start);
    for (String word : words.replace("`", "").split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        text.append(line.toString().stripTrailing()).append("\n");
        line = new StringBuilder(" ".repeat(indent));
      }
      line.append(word).append(' ');
    }
    text.append(line.toString().stripTrailing()).append("\n");
  }

  private static void table(StringBuilder page, List<Parameter<?>> parameters) {
    if (!parameters.isEmpty()) {
      page.append("\n| key | value | need | meaning |\n|---|---|---|---|\n");
    }
    for (Row row : rows("", parameters)) {
      page.append(
          Stream.of("`" + row.key + "`", row.value, row.need, row.help)
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
  }

  private static List<Row> rows(String parent, List<Parameter<?>> declared) {
    List<Parameter<?>> parameters = RegionReader.keys(declared);
    List<Row> rows = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      String key = KeyPath.child(parent, parameter.name());
      rows.add(
          new Row(
              key,
              Wording.value(parameter),
              Wording.need(parameter, parameters),
              parameter.help()));
      rows.addAll(
          rows(
              parameter.syntax().form() == Syntax.Form.GROUPS ? key + "[i]" : key,
              parameter.syntax().members()));
    }
    return rows;
  }

  private static String heading(Kind<?> kind) {
    return kind == Kind.MEDIUM
        ? "Media"
        : kind == Kind.BOUNDARY ? "Boundaries" : capital(kind + "s");
  }

  private static String sentence(String help) {
    // Help that starts with a symbol, such as ε or exp(…), keeps its case.
    return (help.matches("[a-z-]+[ ,:].*") ? capital(help) : help) + ".";
  }

  private static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
