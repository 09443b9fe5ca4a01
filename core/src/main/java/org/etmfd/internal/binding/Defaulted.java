package org.etmfd.internal.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Marks a plain value that is its key's default, until {@link #strip} has noted where it stands.
 */
public record Defaulted(Object plain) {
  /** Returns a plain value without marks, and adds the path of each to {@code paths}. */
  public static Object strip(Object value, String path, Set<String> paths) {
    if (value instanceof Defaulted marked) {
      paths.add(path);
      return strip(marked.plain(), path, paths);
    }
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> strip(list.get(i), path + "[" + i + "]", paths))
          .toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> plain = new LinkedHashMap<>();
      map.forEach((key, inner) -> plain.put(key, strip(inner, path + "." + key, paths)));
      return Collections.unmodifiableMap(plain);
    }
    return value;
  }
}
