package org.etmfd.internal.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.etmfd.diagnostics.Location;
import org.etmfd.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A value in a YAML file. */
public sealed interface Node {
  /** Returns where the value starts. */
  Location location();

  /** Returns whether nothing, or {@code null}, was written. */
  default boolean absent() {
    return this instanceof Nothing;
  }

  /**
   * No value.
   *
   * @param blank whether a key stands with nothing after it, not even {@code null}
   */
  record Nothing(boolean blank, Location location) implements Node {
    /** Makes the value of a key that was left out. */
    public Nothing(Location location) {
      this(false, location);
    }
  }

  /** A number, a name or any other text. */
  record Scalar(String text, Location location) implements Node {}

  /**
   * A list.
   *
   * @param tightCommas how many of its commas stand directly between two digits
   */
  record Sequence(List<Node> items, int tightCommas, Location location) implements Node {
    /** Returns whether only some commas are tight, as in [1,5, 2], so that they may be decimal. */
    public boolean doubtful() {
      return tightCommas > 0 && tightCommas < items.size() - 1;
    }
  }

  /** A map, whose keys are folded to lower case. */
  record Mapping(Map<String, Entry> entries, Location location) implements Node {
    /** Returns this map with one more entry, or with one replaced. */
    public Mapping with(String key, Entry entry) {
      Map<String, Entry> changed = new LinkedHashMap<>(entries);
      changed.put(key, entry);
      return new Mapping(changed, location);
    }

    /** Returns the entries whose keys pass a test. */
    public Mapping filter(Predicate<String> keep) {
      Map<String, Entry> changed = new LinkedHashMap<>(entries);
      changed.keySet().removeIf(keep.negate());
      return new Mapping(changed, location);
    }
  }

  /** A value in a map, with the place of its key. */
  record Entry(Node value, Location location) {}

  /** Returns the tree of Java maps, lists and plain values. */
  static Node of(@Nullable Object value, Location location) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Entry> entries = new LinkedHashMap<>();
      map.forEach(
          (key, item) ->
              entries.put(
                  Spelling.fold(String.valueOf(key)), new Entry(of(item, location), location)));
      return new Mapping(entries, location);
    }
    if (value instanceof Collection<?> list) {
      return new Sequence(list.stream().map(item -> of(item, location)).toList(), 0, location);
    }
    if (value instanceof Enum<?> constant) {
      return new Scalar(constant.name().replace('_', '-'), location);
    }
    return value == null ? new Nothing(location) : new Scalar(value.toString(), location);
  }
}
