package org.etmfd.internal.binding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.KeyPath;
import org.etmfd.internal.yaml.Node;

/** A value in the input, with its key's path and line. */
public record Place(String key, Node node, Location location) {
  /** Returns the whole of a tree. */
  public static Place root(Node node) {
    return new Place("", node, new Location(node.location().source(), 0));
  }

  /** Returns a key of this map; its value is absent if it was not written. */
  public Place child(String name) {
    Node.Entry entry = node instanceof Node.Mapping map ? map.entries().get(name) : null;
    return entry == null
        ? new Place(KeyPath.child(key, name), new Node.Nothing(location), location)
        : new Place(KeyPath.child(key, name), entry.value(), entry.location());
  }

  /** Returns whether this is a map with a value for a key. */
  public boolean has(String name) {
    return !child(name).node.absent();
  }

  /**
   * Returns an error if the key stands here with nothing after it, which is usually an oversight.
   */
  public Optional<Problem> blank() {
    return node instanceof Node.Nothing nothing && nothing.blank()
        ? Optional.of(error("the key has no value", "give it one, or remove the key"))
        : Optional.empty();
  }

  /** Returns another value in the same place. */
  public Place holding(Node other) {
    return new Place(key, other, location);
  }

  /** Returns this place, holding a default if nothing was written. */
  public Place orElse(Object fallback) {
    return node.absent() ? holding(Node.of(fallback, location)) : this;
  }

  /** Returns the entries of a list; {@code expected} says what belongs here. */
  public List<Place> items(String expected) {
    if (!(node instanceof Node.Sequence list)) {
      throw mismatch(expected);
    }
    return IntStream.range(0, list.items().size())
        .mapToObj(
            i ->
                new Place(key + "[" + i + "]", list.items().get(i), list.items().get(i).location()))
        .toList();
  }

  /** Returns a map, which is empty if nothing was written. */
  public Node.Mapping map(String expected) {
    if (node.absent()) {
      return new Node.Mapping(Map.of(), location);
    }
    if (node instanceof Node.Mapping map) {
      return map;
    }
    throw mismatch(expected);
  }

  /** Returns a single value's text. */
  public String text(String expected) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text().strip();
    }
    throw mismatch(expected);
  }

  /** Returns a problem whose key is relative to this place, with its full key and line. */
  public Problem locate(Problem problem) {
    if (problem.location() != null) {
      return problem;
    }
    String path = RegionReader.writtenKey(node, problem.key());
    return new Problem(problem.severity(), path, problem.message(), problem.remedy(), null)
        .under(key)
        .at(KeyPath.locate(node, location, path));
  }

  /** Returns an exception with all its problems located. */
  public InputException locate(InputException error) {
    return new InputException(error.problems().stream().map(this::locate).toList());
  }

  /** Returns an error here. */
  public Problem error(String message, String remedy) {
    return Problem.error(key, message, remedy).at(location);
  }

  /** Returns an error here, to throw. */
  public InputException refusal(String message, String remedy) {
    return new InputException(List.of(error(message, remedy)));
  }

  private InputException mismatch(String expected) {
    String found =
        node instanceof Node.Scalar scalar
            ? Spelling.quote(scalar.text())
            : node instanceof Node.Sequence ? "a list" : node.absent() ? "nothing" : "a map";
    return refusal("found " + found + " where " + expected + " belongs", "give " + expected);
  }
}
