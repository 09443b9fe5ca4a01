package org.etmfd.internal.surface;

import java.util.function.DoubleFunction;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;

/** Measures how much of an edge or a face lies outside the perfect conductors. */
final class ConductorChords {
  private static final int PIECES = 4;
  private static final int CHORDS = 32;

  /** A share this near to 0 or 1 is that. */
  private static final double ROUNDING = 1e-4;

  private final ObjectIndex index;
  private final Solid solid;
  private final Mesh mesh;

  ConductorChords(ObjectIndex index, Solid solid, Mesh mesh) {
    this.index = index;
    this.solid = solid;
    this.mesh = mesh;
  }

  /** The open share of an edge. */
  double length(Sample edge) {
    return chord(mesh.point(edge), edge.axis(), 0);
  }

  /** The same for a line of an edge's length round any point. */
  double length(Point middle, Axis axis) {
    return chord(middle, axis, 0);
  }

  /** The open share of a face, with the conductors grown by some distance. */
  double area(Sample face, double grown) {
    Point center = mesh.point(face);
    Point slope = Solid.slope(solid::level, center, index);
    Axis first = face.axis().next();
    Axis second = first.next();
    // Chords nearest the normal cross the surface cleanly.
    boolean firstIsSteeper =
        index.varying().contains(first)
            && Math.abs(slope.get(first)) >= Math.abs(slope.get(second));
    Axis along = firstIsSteeper || !index.varying().contains(second) ? first : second;
    Axis across = along == first ? second : first;
    int count = index.varying().contains(across) ? CHORDS : 1;
    double sum = 0;
    for (int n = 0; n < count; n++) {
      double offset = count == 1 ? 0 : ((n + 0.5) / count - 0.5) * mesh.grid().spacing(across);
      sum += chord(center.with(across, center.get(across) + offset), along, grown);
    }
    return rounded(sum / count);
  }

  private static double rounded(double share) {
    return share < ROUNDING ? 0 : share > 1 - ROUNDING ? 1 : share;
  }

  private boolean closed(Point point, double level) {
    return solid.onSurface(level) ? solid.holds(point) || index.held(index.fold(point)) : level < 0;
  }

  private double chord(Point middle, Axis axis, double grown) {
    double length = index.varying().contains(axis) ? mesh.grid().spacing(axis) : 0;
    double level = solid.level(middle) - grown;
    if (length == 0 || Math.abs(level) > (0.5 - ROUNDING / 4) * length) {
      return closed(middle, level) ? 0 : 1;
    }
    DoubleFunction<Point> point = t -> middle.with(axis, middle.get(axis) + (t - 0.5) * length);
    double open = 0;
    double from = ROUNDING / 4;
    double before = solid.level(point.apply(from)) - grown;
    boolean wasClosed = closed(point.apply(from), before);
    for (int piece = 1; piece <= PIECES; piece++) {
      double to = Math.min(1 - ROUNDING / 4, (double) piece / PIECES);
      double after = solid.level(point.apply(to)) - grown;
      boolean isClosed = closed(point.apply(to), after);
      double cut =
          isClosed == wasClosed
              ? (from + to) / 2
              : crossing(point, grown, from, before, to, after, wasClosed);
      open +=
          (wasClosed ? 0 : cut - (piece == 1 ? 0 : from))
              + (isClosed ? 0 : (piece == PIECES ? 1 : to) - cut);
      from = to;
      before = after;
      wasClosed = isClosed;
    }
    return rounded(open);
  }

  /**
   * By secants; but a chord that runs along a flat face has no slope to follow, and is bisected.
   */
  private double crossing(
      DoubleFunction<Point> point,
      double grown,
      double from,
      double before,
      double to,
      double after,
      boolean wasClosed) {
    double low = from;
    double high = to;
    double atLow = before;
    double atHigh = after;
    double guess = low;
    for (int round = 1; high - low > 1e-9; round++) {
      boolean sloped = !solid.onSurface(atLow) && !solid.onSurface(atHigh);
      guess =
          sloped && round % 3 != 0
              ? low + (high - low) * atLow / (atLow - atHigh)
              : (low + high) / 2;
      double level = solid.level(point.apply(guess)) - grown;
      if (sloped && Math.abs(level) < 1e-8 * index.cell()) {
        break;
      }
      if (closed(point.apply(guess), level) == wasClosed) {
        low = guess;
        atLow = level;
      } else {
        high = guess;
        atHigh = level;
      }
    }
    return guess;
  }
}
