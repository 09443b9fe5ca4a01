package org.etmfd.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.text.Spelling;

/**
 * Applies {@code --set KEY=VALUE}. The tree is copied along the path, so aliases stay as they were.
 */
public final class Overrides {
  private static final String OPTION = "--set";

  private final String path;
  private final List<Object> steps;
  private final Location location;

  private Overrides(String path) {
    this.path = path;
    steps = KeyPath.steps(path);
    location = new Location(OPTION + " " + path, 0);
  }

  /** Returns whether a value came from an override. */
  public static boolean gave(Location location) {
    return location.line() == 0 && location.source().startsWith(OPTION);
  }

  /**
   * Returns the tree with the assignments made in order. Those that fail go to {@code problems}.
   */
  public static Node apply(Node root, List<String> assignments, Problems problems) {
    Node result = root;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      Overrides override = new Overrides(assignment.substring(0, Math.max(0, equals)).strip());
      try {
        if (override.steps.isEmpty()) {
          throw YamlTree.refusal(
              new Location(OPTION, 0),
              Spelling.quote(assignment) + " is not KEY=VALUE",
              "write it like time.courant=0.25 or objects[0].radius=2");
        }
        String value = assignment.substring(equals + 1);
        if (value.isBlank()) {
          throw override.refusal(
              "there is no value after '='", "give one, or null to remove the key");
        }
        result = override.set(result, 0, YamlTree.parse(value, override.location, problems));
      } catch (InputException e) {
        e.problems().forEach(problems::add);
      }
    }
    return result;
  }

  private Node set(Node node, int depth, Node value) {
    if (depth == steps.size()) {
      return value;
    }
    return steps.get(depth) instanceof Integer index
        ? setItem(node, index, depth, value)
        : setKey(node, (String) steps.get(depth), depth, value);
  }

  private Node setKey(Node node, String key, int depth, Node value) {
    if (node instanceof Node.Sequence) {
      throw refusal(
          "a list has no key '" + key + "'",
          "pick an entry by its number from 0, as in objects[0].radius");
    }
    Node.Mapping map =
        node instanceof Node.Mapping given ? given : new Node.Mapping(Map.of(), location);
    if (node instanceof Node.Scalar) {
      // A plugin that was named alone gains a parameter.
      map = map.with("type", new Node.Entry(node, node.location()));
    }
    Node.Entry old = map.entries().get(key);
    Node changed = set(old == null ? new Node.Nothing(location) : old.value(), depth + 1, value);
    return map.with(
        key,
        new Node.Entry(
            changed, old == null || depth + 1 == steps.size() ? location : old.location()));
  }

  private Node setItem(Node node, int index, int depth, Node value) {
    if (!(node instanceof Node.Sequence) && !node.absent()) {
      throw refusal(
          "[" + index + "] follows something that is not a list",
          "leave out the index, or set the whole list");
    }
    List<Node> items =
        new ArrayList<>(node instanceof Node.Sequence list ? list.items() : List.of());
    if (index > items.size()) {
      throw refusal(
          "there is no entry [" + index + "] in a list of " + items.size(),
          "entries count from 0; [" + items.size() + "] adds one");
    }
    if (index == items.size()) {
      items.add(new Node.Nothing(location));
    }
    items.set(index, set(items.get(index), depth + 1, value));
    if (items.get(index).absent()) {
      items.remove(index);
    }
    return new Node.Sequence(List.copyOf(items), 0, node.location());
  }

  private InputException refusal(String message, String remedy) {
    return new InputException(List.of(Problem.error(path, message, remedy).at(location)));
  }
}
