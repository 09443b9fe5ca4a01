package org.etmfd.fit;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etmfd.data.DataTable;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A YAML file of the refractiveindex.info database. */
final class DatabaseFile {
  private static final Pattern MARK = Pattern.compile("(?im)^DATA *:\\s*+(?:#.*\\s*+)?- ");
  private static final String AGAIN =
      "download the full database record again, and save it unchanged";

  private final String source;
  private final Problems problems;
  private final Map<String, OpticalSeries> found = new HashMap<>();

  private DatabaseFile(String source, Problems problems) {
    this.source = source;
    this.problems = problems;
  }

  static boolean recognises(String name, String text) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml") || MARK.matcher(text).find();
  }

  static Constants read(String source, String text, Problems problems) {
    // Text copied from a web page has no-break spaces.
    return new DatabaseFile(source, problems).read(text.replace('\u00A0', ' '));
  }

  private Constants read(String text) {
    Node root = compose(text);
    if (!(child(root, "DATA").orElse(null) instanceof SequenceNode entries)) {
      throw refusal(root, "there is no list DATA, as a file from refractiveindex.info has", AGAIN);
    }
    entries.getValue().forEach(this::entry);
    String credit =
        child(root, "REFERENCES")
            .map(n -> n instanceof ScalarNode s ? s.getValue() : "")
            .orElse("");
    return new Constants(
        Optional.ofNullable(found.get("n")),
        Optional.ofNullable(found.get("k")),
        true,
        SpectralUnit.MICRON,
        credit.replaceAll("<[^<>]*>", "").replaceAll("[\\s\\p{C}\\p{Z}]+", " ").strip());
  }

  private Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(OpticalData.MAX_BYTES);
    try {
      Node root = new Yaml(options).compose(new StringReader(text));
      if (root == null) {
        throw OpticalData.refusal(new Location(source, 0), "the file is empty", AGAIN);
      }
      return root;
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      throw OpticalData.refusal(
          new Location(source, line), "this is not valid YAML: " + e.getProblem(), AGAIN);
    } catch (YAMLException e) {
      throw OpticalData.refusal(
          new Location(source, 0), "this is not valid YAML: " + e.getMessage(), AGAIN);
    }
  }

  private void entry(Node entry) {
    String type =
        scalar(entry, "type").getValue().strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    switch (type) {
      case "tabulated nk" -> table(entry, List.of("n", "k"));
      case "tabulated n" -> table(entry, List.of("n"));
      case "tabulated k" -> table(entry, List.of("k"));
      case "tabulated n2" ->
          problems.add(
              new Problem(
                  Problem.Severity.NOTE,
                  "",
                  "'tabulated n2' is the nonlinear index, not n or k, and is left out",
                  "",
                  location(entry)));
      default -> {
        if (!type.matches("formula [1-9]")) {
          throw refusal(
              entry,
              "the type '" + type + "' is unknown",
              "the types are tabulated nk, tabulated n, tabulated k and formula 1 to 9");
        }
        formula(entry, type.charAt(type.length() - 1) - '0');
      }
    }
  }

  private void table(Node entry, List<String> names) {
    ScalarNode data = scalar(entry, "data");
    Location start = new Location(source, location(data).line() + 1);
    DataTable table = DataTable.parse(data.getValue(), start, problems);
    if (table.headings().size() != names.size() + 1) {
      throw refusal(
          data,
          "the rows have "
              + table.headings().size()
              + " numbers, but the type calls for the wavelength and "
              + String.join(" and ", names),
          "correct the type, and give one row a line after 'data: |'");
    }
    for (int c = 0; c < names.size(); c++) {
      add(entry, OpticalSeries.of(names.get(c), table, 0, SpectralUnit.MICRON, c + 1, problems));
    }
  }

  private void formula(Node entry, int number) {
    // Older releases of the database call it range.
    double[] range =
        numbers(entry, child(entry, "range").isPresent() ? "range" : "wavelength_range");
    if (range.length != 2
        || !(Math.min(range[0], range[1]) > 1e-20 && Math.max(range[0], range[1]) < 1e20)) {
      throw refusal(
          entry, "wavelength_range is not two positive wavelengths", "write it as 0.2 2.5, in µm");
    }
    double[] coefficients = numbers(entry, "coefficients");
    DispersionFormula formula = new DispersionFormula(number, coefficients);
    if (coefficients.length > formula.mostCoefficients()) {
      throw refusal(
          entry,
          "formula " + number + " takes at most " + formula.mostCoefficients() + " coefficients",
          AGAIN);
    }
    add(
        entry,
        new OpticalSeries(
            "n",
            SpectralUnit.MICRON.band(range[0], range[1]),
            List.of(),
            f -> formula.index(SpectralUnit.MICRON.value(f))));
  }

  private void add(Node entry, OpticalSeries series) {
    if (found.put(series.name(), series) != null) {
      throw refusal(entry, "a second entry gives " + series.name(), "keep one of them");
    }
  }

  private double[] numbers(Node entry, String key) {
    ScalarNode node = scalar(entry, key);
    return Stream.of(node.getValue().strip().split("\\s+"))
        .mapToDouble(
            word -> {
              if (!word.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?")) {
                throw refusal(
                    node,
                    "'" + word + "' in " + key + " is not a number",
                    "use decimal points, and spaces between the numbers");
              }
              return Double.parseDouble(word);
            })
        .toArray();
  }

  private ScalarNode scalar(Node map, String key) {
    if (child(map, key).orElse(null) instanceof ScalarNode scalar) {
      return scalar;
    }
    throw refusal(map, "this entry of DATA has no plain value for '" + key + "'", AGAIN);
  }

  private Optional<Node> child(Node parent, String key) {
    List<NodeTuple> matches =
        (parent instanceof MappingNode map ? map.getValue() : List.<NodeTuple>of())
            .stream()
                .filter(
                    t ->
                        t.getKeyNode() instanceof ScalarNode s
                            && s.getValue().equalsIgnoreCase(key))
                .toList();
    if (matches.size() > 1) {
      throw refusal(matches.get(1).getKeyNode(), "the key '" + key + "' stands twice", "keep one");
    }
    return matches.stream().map(NodeTuple::getValueNode).findFirst();
  }

  private Location location(Node node) {
    return new Location(source, node.getStartMark().getLine() + 1);
  }

  private InputException refusal(Node node, String message, String remedy) {
    return OpticalData.refusal(location(node), message, remedy);
  }
}
