package org.etmfd.internal.yaml;

import java.util.IdentityHashMap;
import java.util.Map;

/**
 * How large a value is once its aliases are written out.
 *
 * @param height how deep lists and maps nest below it
 */
record Extent(long values, long characters, int height) {
  /** Measures a value. {@code known} keeps the work linear in the text. */
  static Extent of(Node node, IdentityHashMap<Node, Extent> known) {
    Extent extent = known.get(node);
    if (extent != null) {
      return extent;
    }
    extent = new Extent(1, node instanceof Node.Scalar scalar ? scalar.text().length() : 0, 0);
    if (node instanceof Node.Sequence list) {
      for (Node item : list.items()) {
        extent = extent.holding("", of(item, known));
      }
    } else if (node instanceof Node.Mapping map) {
      for (Map.Entry<String, Node.Entry> entry : map.entries().entrySet()) {
        extent = extent.holding(entry.getKey(), of(entry.getValue().value(), known));
      }
    }
    known.put(node, extent);
    return extent;
  }

  private Extent holding(String key, Extent part) {
    return new Extent(
        values + (key.isEmpty() ? 0 : 1) + part.values,
        characters + key.length() + part.characters,
        Math.max(height, 1 + part.height));
  }
}
