package org.etmfd.data;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.etmfd.grid.Axis;

/** The names under which data files keep their coordinates. */
public final class AxisNames {
  private static final String PLACE = "(?:pos(?:ition)?s?|coord(?:inate)?s?|axis|grid)";
  private static final Pattern AXIS =
      Pattern.compile("(?i)(?:" + PLACE + "[ _.-]?)?([xyz])(?:[ _.-]?" + PLACE + ")?");
  private static final Pattern ALONG_X =
      Pattern.compile("(?i)r|r_?maj(?:or)?|(?:major[ _])?radius|pos(?:ition)?|distance|[numck]?m");

  private AxisNames() {}

  /** Returns the axis of a name such as {@code X} or {@code y_position}, which has no unit. */
  public static Optional<Axis> axis(String name) {
    var match = AXIS.matcher(name);
    return match.matches()
        ? Optional.of(Axis.of(Character.toLowerCase(match.group(1).charAt(0)) - 'x'))
        : Optional.empty();
  }

  /**
   * Finds the coordinates among some columns or datasets. Without x and y, a radius or a position
   * runs along x; in 2D, Z beside it then runs along y, as in a section of a torus.
   *
   * @return for each axis that has any, all that claim it
   */
  public static <T> Map<Axis, List<T>> find(
      Collection<T> items, Function<T, String> name, int dimensions) {
    Map<Axis, List<T>> found = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      List<T> own = items.stream().filter(i -> name.apply(i).equalsIgnoreCase(axis.key())).toList();
      if (own.isEmpty()) {
        own = items.stream().filter(i -> axis(name.apply(i)).equals(Optional.of(axis))).toList();
      }
      if (!own.isEmpty()) {
        found.put(axis, own);
      }
    }
    List<T> radii = items.stream().filter(i -> ALONG_X.matcher(name.apply(i)).matches()).toList();
    boolean section = dimensions == 2 && found.size() == 1 && found.containsKey(Axis.Z);
    if (radii.size() == 1 && (found.isEmpty() || section)) {
      found.put(Axis.X, radii);
      Optional.ofNullable(found.remove(Axis.Z)).ifPresent(z -> found.put(Axis.Y, z));
    }
    return found;
  }
}
