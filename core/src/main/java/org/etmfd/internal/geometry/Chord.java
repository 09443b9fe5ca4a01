package org.etmfd.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;

/** A line along an axis through one cell, cut where it crosses the surfaces of objects. */
final class Chord {
  /** A film across the chord is found however thin, and any feature down to 1/64 of a cell. */
  private static final int DEPTH = 6;

  private static final double ON_SURFACE = 1e-12;

  private final Point start;
  private final Axis axis;
  private final double length;
  private final List<Crossing> crossings = new ArrayList<>();

  /** A place, from 0 to 1, on the surface of a shape. */
  record Crossing(double at, Shape shape) {}

  Chord(Point start, Axis axis, double length, List<Shape> shapes) {
    this.start = start;
    this.axis = axis;
    this.length = length;
    // The ends lie just inside, so that a surface on the cell's own face is not a crossing.
    double from = CellContents.NEGLIGIBLE;
    double to = 1 - CellContents.NEGLIGIBLE;
    for (Shape shape : shapes) {
      search(shape, from, distance(shape, from), to, distance(shape, to), 0);
    }
    crossings.sort(Comparator.comparingDouble(Crossing::at));
  }

  List<Crossing> crossings() {
    return crossings;
  }

  Point point(double at) {
    return start.with(axis, start.get(axis) + at * length);
  }

  static double distance(Shape shape, Point p) {
    return shape.signedDistance(p.x(), p.y(), p.z());
  }

  private double distance(Shape shape, double at) {
    return distance(shape, point(at));
  }

  private void search(Shape shape, double a, double da, double b, double db, int depth) {
    if ((da <= 0) != (db <= 0)) {
      crossings.add(new Crossing(root(shape, a, da, b, db), shape));
    } else if (depth < DEPTH && Math.abs(da) + Math.abs(db) < (b - a) * length) {
      // No surface is nearer to an end than its distance, so split what lies between.
      double middle = (a + b) / 2 + (Math.abs(da) - Math.abs(db)) / (2 * length);
      double dm = distance(shape, middle);
      if (dm == da && dm == db) {
        return; // The chord runs beside a flat face.
      }
      // A search that ended on the surface would take that end for its crossing.
      double gap = Math.abs(dm) < ON_SURFACE * length ? CellContents.NEGLIGIBLE / 4 : 0;
      if (gap > 0) {
        crossings.add(new Crossing(middle, shape));
      }
      search(shape, a, da, middle - gap, gap > 0 ? distance(shape, middle - gap) : dm, depth + 1);
      search(shape, middle + gap, gap > 0 ? distance(shape, middle + gap) : dm, b, db, depth + 1);
    }
  }

  /** The secant is exact at once for a plane; every third guess bisects, so kinks converge too. */
  private double root(Shape shape, double a, double da, double b, double db) {
    double guess = a;
    for (int round = 1; round < 120 && b - a > 1e-12; round++) {
      guess = round % 3 == 0 ? (a + b) / 2 : a + (b - a) * da / (da - db);
      double d = distance(shape, guess);
      if (Math.abs(d) < ON_SURFACE * length) {
        break;
      }
      if ((d <= 0) == (da <= 0)) {
        a = guess;
        da = d;
      } else {
        b = guess;
        db = d;
      }
    }
    return guess;
  }
}
