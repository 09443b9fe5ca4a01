package org.etmfd.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.text.Spelling;

/** One {@code --set KEY=VALUE}. It copies the tree along its path, and changes no node. */
record Assignment(String path, List<Object> steps, Node value, Location location) {
  static final String OPTION = "--set";

  static Assignment parse(String text, Problems problems) {
    int equals = text.indexOf('=');
    String path = text.substring(0, Math.max(0, equals)).strip();
    List<Object> steps = KeyPath.steps(path);
    if (steps.isEmpty()) {
      throw YamlTree.refusal(
          new Location(OPTION, 0),
          Spelling.quote(text) + " is not KEY=VALUE",
          "write it like time.courant=0.25 or objects[0].radius=2");
    }
    Location location = new Location(OPTION + " " + path, 0);
    String value = text.substring(equals + 1);
    if (value.isBlank()) {
      throw new InputException(
          List.of(
              Problem.error(
                      path, "there is no value after '='", "give one, or null to remove the key")
                  .at(location)));
    }
    return new Assignment(path, steps, YamlTree.parse(value, location, problems), location);
  }

  /** Returns whether it takes an entry out of a list, so that the later ones move up. */
  boolean removesItem() {
    return value.absent() && steps.get(steps.size() - 1) instanceof Integer;
  }

  /** Returns a changed copy of the node that lies so many steps along the path. */
  Node set(Node node, int depth) {
    if (depth == steps.size()) {
      return value;
    }
    return steps.get(depth) instanceof Integer index
        ? setItem(node, index, depth)
        : setKey(node, (String) steps.get(depth), depth);
  }

  private Node setKey(Node node, String key, int depth) {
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
    Node changed = set(old == null ? new Node.Nothing(location) : old.value(), depth + 1);
    return map.with(
        key,
        new Node.Entry(
            changed, old == null || depth + 1 == steps.size() ? location : old.location()));
  }

  private Node setItem(Node node, int index, int depth) {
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
    items.set(index, set(items.get(index), depth + 1));
    if (items.get(index).absent()) {
      items.remove(index);
    }
    return new Node.Sequence(List.copyOf(items), 0, node.location());
  }

  InputException refusal(String message, String remedy) {
    return new InputException(List.of(Problem.error(path, message, remedy).at(location)));
  }
}
