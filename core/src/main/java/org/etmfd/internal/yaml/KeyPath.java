package org.etmfd.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.Location;
import org.etmfd.internal.text.Spelling;

/** Paths into the tree, such as {@code objects[0].radius}. */
public final class KeyPath {
  private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]|(?:^|\\.)([\\w-]+)");
  private static final int MAX_STEPS = 50;

  private KeyPath() {}

  /** Returns the path of a key within a map. */
  public static String child(String parent, String key) {
    return parent.isEmpty() ? key : parent + "." + key;
  }

  /** Returns the keys (strings) and indices (integers) of a path, or nothing if it is malformed. */
  static List<Object> steps(String path) {
    List<Object> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path);
    int end = 0;
    while (step.find() && step.start() == end && steps.size() < MAX_STEPS) {
      steps.add(
          step.group(1) != null ? Integer.valueOf(step.group(1)) : Spelling.fold(step.group(2)));
      end = step.end();
    }
    return end == path.length() ? steps : List.of();
  }

  /** Returns the value some steps below a node; it is absent if there is none. */
  static Node find(Node start, List<Object> steps) {
    Node node = start;
    for (Object step : steps) {
      Node.Entry entry = node instanceof Node.Mapping map ? map.entries().get(step) : null;
      if (entry != null) {
        node = entry.value();
      } else if (node instanceof Node.Sequence list
          && step instanceof Integer index
          && index < list.items().size()) {
        node = list.items().get(index);
      } else {
        return new Node.Nothing(start.location());
      }
    }
    return node;
  }

  /** Returns whether a path leads to a value. */
  public static boolean holds(Node root, String path) {
    List<Object> steps = steps(path);
    return !steps.isEmpty() && !find(root, steps).absent();
  }

  /** Returns where a path stands, or else the nearest of its ancestors that was written. */
  public static Location locate(Node root, Location start, String path) {
    Node node = root;
    Location location = start;
    for (Object step : steps(path)) {
      if (node instanceof Node.Mapping map && step instanceof String key) {
        // One axis key of a boundary stands for both its sides.
        Node.Entry entry =
            map.entries().getOrDefault(key, map.entries().get(key.replaceFirst("_m(in|ax)$", "")));
        if (entry == null) {
          break;
        }
        node = entry.value();
        location = entry.location();
      } else if (node instanceof Node.Sequence list
          && step instanceof Integer index
          && index < list.items().size()) {
        node = list.items().get(index);
        location = node.location();
      } else {
        break;
      }
    }
    return location;
  }
}
