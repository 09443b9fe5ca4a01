package org.etmfd.media.internal;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.plugin.Arguments;

/** Points spread over a case's domain, at which a plugin can look its arguments over. */
final class DomainSamples {
  private DomainSamples() {}

  /** Returns so many points along each axis, walls included; the origin outside a case. */
  static List<Point> of(Arguments arguments, int count) {
    Box box = arguments.domain().orElse(null);
    List<Point> points = List.of(Point.ZERO);
    for (int a = 0; box != null && a < arguments.dimensions(); a++) {
      Axis axis = Axis.of(a);
      List<Point> more = new ArrayList<>();
      for (Point point : points) {
        for (int i = 0; i < count; i++) {
          more.add(point.with(axis, box.min().get(axis) + box.size(axis) * i / (count - 1)));
        }
      }
      points = more;
    }
    return points;
  }
}
