package org.etmfd.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds the tree from SnakeYAML's events. Its resolver and constructors are never used, so {@code
 * no} and {@code 010} stay text and no tag can build an object. The limits that its composer would
 * apply are applied here.
 */
public final class YamlTree {
  /** The most bytes in a file, and characters in a text. */
  public static final int MAX_SIZE = 32_000_000;

  private static final int MAX_LINE = 1_000_000;
  private static final int MAX_NESTING = 50;
  private static final int MAX_ALIASES = 1_000_000;
  private static final int MAX_VALUES = 4_000_000;
  private static final int MAX_CHARACTERS = 50_000_000;
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
  private static final Set<String> PLAIN_TAGS = Set.of("str", "int", "float", "bool", "map", "seq");

  /** Decides what an alias stands for. */
  interface Aliasing {
    /** Returns the value of the aliases of an anchor, which marks {@code written} at a path. */
    Node valueOf(String anchor, List<Object> steps, Node written);
  }

  /** The value is found at the first alias, so an anchor that has none costs nothing. */
  private static final class Anchor {
    private final List<Object> steps;
    private final Node written;
    private @Nullable Node value;

    Anchor(List<Object> steps, Node written) {
      this.steps = List.copyOf(steps);
      this.written = written;
    }
  }

  private static final Aliasing AS_WRITTEN = (anchor, steps, written) -> written;

  private final ParserImpl parser;
  private final IntFunction<Location> lines;
  private final Problems problems;
  private final Map<String, Anchor> anchors = new HashMap<>();
  private final IdentityHashMap<Node, Extent> extents = new IdentityHashMap<>();
  private final Aliasing aliasing;
  private final List<Object> steps = new ArrayList<>();
  private int aliases;
  private long values;
  private long characters;

  private YamlTree(String text, IntFunction<Location> lines, Aliasing aliasing, Problems problems) {
    this.aliasing = aliasing;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(2 * MAX_SIZE);
    parser = new ParserImpl(new StreamReader(text), options);
    this.lines = lines;
    this.problems = problems;
  }

  /**
   * Reads a file's text. Duplicate keys go to {@code problems}; what ends the reading is thrown.
   */
  public static Node parse(String text, String file, Problems problems) {
    return parse(text, file, AS_WRITTEN, problems);
  }

  static Node parse(String text, String file, Aliasing aliasing, Problems problems) {
    return parse(text, line -> new Location(file, line), aliasing, problems);
  }

  /** Reads a text that has no lines of its own, such as the value of an option. */
  public static Node parse(String text, Location location, Problems problems) {
    return parse(text, line -> location, AS_WRITTEN, problems);
  }

  private static Node parse(
      String text, IntFunction<Location> lines, Aliasing aliasing, Problems problems) {
    if (text.length() > MAX_SIZE) {
      throw tooLarge(lines.apply(0));
    }
    String clean = clean(text, lines);
    try {
      return new YamlTree(clean, lines, aliasing, problems).document();
    } catch (YAMLException | NumberFormatException e) {
      // The scanner lets the second escape from a bad \\U sequence in double quotes.
      throw SyntaxErrors.explain(e, clean, lines);
    }
  }

  /** Mends the white space that editors and web pages leave, and that SnakeYAML refuses. */
  private static String clean(String text, IntFunction<Location> lines) {
    StringBuilder clean = new StringBuilder();
    List<String> all = text.replace('\u00a0', ' ').replace("\ufeff", "").lines().toList();
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      // SnakeYAML's time grows with the square of a token's length.
      if (line.length() > MAX_LINE) {
        throw refusal(
            lines.apply(i + 1),
            "this line has more than " + MAX_LINE + " characters",
            "break it into several");
      }
      String content = line.stripLeading();
      // Only a tab that indents is ambiguous.
      String indent = line.substring(0, line.length() - content.length());
      clean
          .append(content.isEmpty() || content.startsWith("#") ? indent.replace('\t', ' ') : indent)
          .append(content.replace('\t', ' '))
          .append('\n');
    }
    return clean.toString();
  }

  /** Returns the refusal of a text above {@link #MAX_SIZE}. */
  public static InputException tooLarge(Location location) {
    return refusal(
        location,
        "the file is larger than " + Numbers.bytes(MAX_SIZE),
        "check that it is the right file, and keep tables in data files");
  }

  private Node document() {
    parser.getEvent();
    Node root = new Node.Nothing(lines.apply(1));
    while (parser.checkEvent(Event.ID.DocumentStart)) {
      parser.getEvent();
      Node next = node("", 0);
      parser.getEvent();
      if (!root.absent() && !next.absent()) {
        throw refusal(
            next.location(),
            "a second YAML document starts here",
            "keep one case in a file, and remove the '---' above");
      }
      root = next.absent() ? root : next;
    }
    return root;
  }

  private Node node(String key, int depth) {
    Event event = parser.getEvent();
    Location location = lines.apply(event.getStartMark().getLine() + 1);
    if (depth > MAX_NESTING) {
      throw refusal(
          location,
          "lists and maps nest more than " + MAX_NESTING + " deep",
          "look for brackets that are not closed");
    }
    if (event instanceof AliasEvent alias) {
      return alias(alias.getAnchor(), depth, location);
    }
    count(1, location);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag(), location);
      node =
          scalar.isPlain() && NULLS.contains(scalar.getValue())
              ? new Node.Nothing(scalar.getValue().isEmpty(), location)
              : new Node.Scalar(scalar.getValue(), location);
    } else {
      checkTag(((CollectionStartEvent) event).getTag(), location);
      node =
          event instanceof MappingStartEvent
              ? mapping(key, depth, location)
              : sequence(key, depth, location);
    }
    // An anchor exists only once its value is whole, so nothing can contain itself.
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, new Anchor(steps, node));
    }
    return node;
  }

  private Node child(Object step, String key, int depth) {
    steps.add(step);
    Node child = node(key, depth + 1);
    steps.remove(steps.size() - 1);
    return child;
  }

  private Node alias(String name, int depth, Location location) {
    Anchor anchor = anchors.get(name);
    if (anchor == null) {
      throw refusal(
          location,
          "the alias " + Spelling.quote("*" + name) + " has no anchor above it",
          "define the anchor first; " + Spelling.remedy(name, new TreeSet<>(anchors.keySet())));
    }
    if (++aliases > MAX_ALIASES) {
      throw refusal(location, "there are more than " + MAX_ALIASES + " aliases", "use fewer");
    }
    if (anchor.value == null) {
      anchor.value = aliasing.valueOf(name, anchor.steps, anchor.written);
    }
    Extent extent = Extent.of(anchor.value, extents);
    if (depth + extent.height() > MAX_NESTING) {
      throw refusal(
          location,
          "lists and maps nest more than " + MAX_NESTING + " deep once aliases are written out",
          "nest fewer aliases within each other");
    }
    count(extent.values(), location);
    characters += extent.characters();
    if (characters > MAX_CHARACTERS) {
      throw refusal(
          location,
          "the aliases stand for more than " + MAX_CHARACTERS + " characters",
          "repeat less text, and keep tables in data files");
    }
    return anchor.value;
  }

  private Node sequence(String key, int depth, Location location) {
    List<Node> items = new ArrayList<>();
    int tightCommas = 0;
    int wholeNumberEnd = -2;
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      Event next = parser.peekEvent();
      String text = next instanceof ScalarEvent scalar && scalar.isPlain() ? scalar.getValue() : "";
      if (next.getStartMark().getIndex() == wholeNumberEnd + 1
          && !text.isEmpty()
          && Character.isDigit(text.charAt(0))
          && !text.contains(".")) {
        tightCommas++;
      }
      boolean whole =
          !text.isEmpty() && text.chars().allMatch(c -> Character.isDigit(c) || c == '-');
      wholeNumberEnd = whole ? next.getEndMark().getIndex() : -2;
      items.add(child(items.size(), key + "[" + items.size() + "]", depth));
    }
    parser.getEvent();
    return new Node.Sequence(List.copyOf(items), tightCommas, location);
  }

  private Node mapping(String path, int depth, Location location) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    String previous = "";
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node written = child("", path, depth);
      if (!(written instanceof Node.Scalar name)) {
        throw refusal(
            written.location(),
            "a key must be a name",
            "write key: value, and look for doubled brackets");
      }
      String key = Spelling.fold(name.text());
      String full = KeyPath.child(path, key);
      Node value = child(key, full, depth);
      if (key.equals("<<")) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
        continue;
      }
      Node.Entry before = entries.get(previous);
      if (value.absent()
          && key.matches("\\d[^():]*")
          && before != null
          && before.value() instanceof Node.Scalar start) {
        // Within { }, YAML cuts "0,5" into a value and a key. Joined again, it gets the right
        // message.
        entries.put(
            previous,
            new Node.Entry(
                new Node.Scalar(start.text() + "," + name.text(), start.location()),
                before.location()));
        continue;
      }
      previous = key;
      Node.Entry first = entries.putIfAbsent(key, new Node.Entry(value, name.location()));
      if (first != null) {
        problems.add(
            Problem.error(
                    full,
                    "duplicate key; it is first given at " + first.location(),
                    "keep one of the two")
                .at(name.location()));
      }
    }
    parser.getEvent();
    for (Node source : merged) {
      if (!(source instanceof Node.Mapping map)) {
        throw refusal(
            location,
            "the merge key << takes a map or a list of maps",
            "write <<: *name, where &name marks a map");
      }
      map.entries().forEach(entries::putIfAbsent);
    }
    return new Node.Mapping(entries, location);
  }

  private void count(long more, Location location) {
    values += more;
    if (values > MAX_VALUES) {
      throw refusal(
          location,
          "there are more than " + MAX_VALUES + " values once aliases are written out",
          "nest fewer aliases, and keep tables in data files");
    }
  }

  private static void checkTag(@Nullable String tag, Location location) {
    if (tag != null && !PLAIN_TAGS.contains(tag.replace("tag:yaml.org,2002:", ""))) {
      throw refusal(
          location,
          "the YAML tag " + Spelling.quote(tag) + " is not allowed",
          "remove it: a case holds only maps, lists and text");
    }
  }

  static InputException refusal(Location location, String message, String remedy) {
    return new InputException(List.of(Problem.error("", message, remedy).at(location)));
  }
}
