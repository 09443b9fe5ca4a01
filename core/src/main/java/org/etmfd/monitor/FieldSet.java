package org.etmfd.monitor;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Arrays that belong together, such as one snapshot.
 *
 * @param name the file's name without its ending
 * @param dimensions 2 or 3, as the grid has
 * @param attributes such as {@code time} or {@code frequency}
 */
public record FieldSet(
    String name, int dimensions, Map<String, Double> attributes, List<FieldArray> arrays) {
  /** Copies the collections. */
  public FieldSet {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
    arrays = List.copyOf(arrays);
  }

  /** Returns the array of this name, which must exist. */
  public FieldArray array(String arrayName) {
    return arrays.stream()
        .filter(array -> array.name().equals(arrayName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " has no array " + arrayName));
  }
}
