package org.etmfd.internal.binding;

import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;

/**
 * The domain's box, once it is read. It says where {@code inf} is, as plugins get finite values.
 */
public final class Walls {
  /**
   * In longest sides of the domain: far enough that a repeated or wrapped copy has no end either.
   */
  private static final int BEYOND = 10;

  /** It stands in while the domain is too broken to tell. */
  private static final Box UNKNOWN =
      new Box(new Point(-1e30, -1e30, -1e30), new Point(1e30, 1e30, 1e30));

  private Box domain = UNKNOWN;

  /** Takes note of the domain. */
  public void enclose(Box box) {
    domain = box;
  }

  Optional<Box> domain() {
    return domain.equals(UNKNOWN) ? Optional.empty() : Optional.of(domain);
  }

  /** Returns the coordinate that stands for inf, or for −inf if the sign is negative. */
  double beyond(Axis axis, double sign) {
    double longest = Stream.of(Axis.values()).mapToDouble(domain::size).max().orElseThrow();
    return sign < 0
        ? domain.min().get(axis) - BEYOND * longest
        : domain.max().get(axis) + BEYOND * longest;
  }
}
