package org.etmfd.internal.geometry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.layout.Images;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.scene.Shape;

/**
 * Measures what fills one cell, by casting chords through it. Along a chord the shares are exact,
 * so plane layers are exact at any offset, also where two objects share a face.
 */
public final class CellSurvey {
  /** The number of an owner that is no object. */
  public static final int BACKGROUND = -1;

  private final Scene scene;
  private final Grid grid;
  private final int[] objects;
  private final List<Shape> shapes;

  /** What the chords along one axis found: by owner, its share and that share's first moment. */
  private static final class Tally {
    final Map<Integer, Double> shares = new TreeMap<>();
    final Map<Integer, Point> moments = new HashMap<>();
  }

  /** Takes the numbers of the objects that may reach into the cell, in order. */
  public CellSurvey(Scene scene, int[] objects) {
    this.scene = scene;
    this.objects = objects;
    grid = scene.grid();
    shapes = Arrays.stream(objects).mapToObj(o -> scene.objects().get(o).shape()).toList();
  }

  public static Medium medium(Scene scene, int owner) {
    return owner == BACKGROUND ? scene.background() : scene.objects().get(owner).medium();
  }

  /** An owner's medium at a point. A refusal gets the owner's key. */
  public static LinearSystem system(Scene scene, int owner, Point point) {
    try {
      return medium(scene, owner).at(point);
    } catch (InputException e) {
      String key = owner == BACKGROUND ? "medium" : scene.objectKey(owner) + ".medium";
      throw new InputException(e.problems().stream().map(problem -> problem.under(key)).toList());
    }
  }

  /** Measures the cell around a sample. Perfect conductors take no share. */
  public CellContents around(Point sample) {
    List<Box> pieces = Images.cell(grid, sample);
    List<Axis> varying =
        grid.axes().stream()
            .filter(axis -> pieces.stream().anyMatch(piece -> variesAlong(axis, piece)))
            .toList();
    double[][] normal = new double[3][3];
    Map<Axis, Tally> tallies = new EnumMap<>(Axis.class);
    for (Axis axis : varying.isEmpty() ? List.of(Axis.X) : varying) {
      Tally tally = new Tally();
      tallies.put(axis, tally);
      for (Box piece : pieces) {
        cast(piece, axis, varying, tally, normal, sample);
      }
    }
    double trace = normal[0][0] + normal[1][1] + normal[2][2];
    for (double[] row : normal) {
      for (int b = 0; b < 3; b++) {
        row[b] = trace > 0 ? row[b] / trace : 0;
      }
    }
    // Chords nearest the normal cross the surface cleanly. Equally near ones count alike, which
    // keeps symmetries.
    double steepest =
        tallies.keySet().stream()
            .mapToDouble(a -> normal[a.index()][a.index()])
            .max()
            .orElseThrow();
    Tally best = new Tally();
    tallies.forEach(
        (axis, tally) -> {
          if (normal[axis.index()][axis.index()] >= steepest - 1e-6) {
            tally.shares.forEach((owner, share) -> best.shares.merge(owner, share, Double::sum));
            tally.moments.forEach(
                (owner, moment) -> best.moments.merge(owner, moment, Point::plus));
          }
        });
    return contents(best, sample, normal);
  }

  private CellContents contents(Tally tally, Point sample, double[][] normal) {
    double whole = tally.shares.values().stream().mapToDouble(Double::doubleValue).sum();
    tally.shares.values().removeIf(share -> share < 2 * CellContents.NEGLIGIBLE * whole);
    Map<LinearSystem, Double> media = new LinkedHashMap<>();
    tally.shares.forEach(
        (owner, share) -> {
          if (!medium(scene, owner).perfectConductor()) {
            // A formula may hold only inside its own object, so a part of a cell is asked at its
            // centroid.
            Point where =
                tally.shares.size() == 1
                    ? sample
                    : Images.origin(
                        grid, tally.moments.getOrDefault(owner, sample).times(1 / share));
            media.merge(system(scene, owner, where), share, Double::sum);
          }
        });
    double total = media.values().stream().mapToDouble(Double::doubleValue).sum();
    return new CellContents(
        List.copyOf(media.keySet()),
        media.values().stream().mapToDouble(share -> share / total).toArray(),
        normal);
  }

  /** Whether the surfaces in a piece change along an axis. If not, one chord across it says all. */
  private boolean variesAlong(Axis axis, Box piece) {
    Point center = piece.center();
    double reach = piece.max().minus(piece.min()).length() / 2;
    for (Shape shape : shapes) {
      if (Math.abs(Chord.distance(shape, center)) > reach) {
        continue;
      }
      for (int corner = 0; corner < 1 << grid.dimensions(); corner++) {
        Point p = Point.ZERO;
        for (Axis a : grid.axes()) {
          p = p.with(a, ((corner >> a.index() & 1) == 0 ? piece.min() : piece.max()).get(a));
        }
        double change =
            Chord.distance(shape, p) - Chord.distance(shape, p.with(axis, center.get(axis)));
        if (Math.abs(change) > 1e-10 * reach) {
          return true;
        }
      }
    }
    return false;
  }

  private void cast(
      Box piece, Axis axis, List<Axis> varying, Tally tally, double[][] normal, Point sample) {
    Axis u = axis.next();
    Axis v = u.next();
    int count = varying.size() == 3 ? 4 : 12;
    int alongU = varying.contains(u) ? (int) (count * part(piece, u)) : 1;
    int alongV = varying.contains(v) ? (int) (count * part(piece, v)) : 1;
    for (int i = 0; i < alongU; i++) {
      for (int j = 0; j < alongV; j++) {
        Point start =
            piece
                .min()
                .with(u, piece.min().get(u) + piece.size(u) * (i + 0.5) / alongU)
                .with(v, piece.min().get(v) + piece.size(v) * (j + 0.5) / alongV);
        follow(
            new Chord(start, axis, piece.size(axis), shapes),
            part(piece, u) * part(piece, v) / (alongU * alongV),
            part(piece, axis),
            tally,
            normal,
            towards(sample, piece));
      }
    }
  }

  /** The halves of a cell on a periodic side together take the chords of any other cell. */
  private double part(Box piece, Axis axis) {
    return grid.axes().contains(axis)
            && grid.periodic(axis)
            && piece.size(axis) < 0.75 * grid.spacing(axis)
            && scene.revision().since(Revision.RELEASE_1_1)
        ? 0.5
        : 1;
  }

  /** What moves a piece at the far end of a periodic axis next to its sample. */
  private Point towards(Point sample, Box piece) {
    Point shift = Point.ZERO;
    for (Axis axis : grid.axes()) {
      if (piece.min().get(axis) > sample.get(axis)
          && scene.revision().since(Revision.RELEASE_1_1)) {
        shift = shift.with(axis, -grid.bounds().size(axis));
      }
    }
    return shift;
  }

  private void follow(
      Chord chord, double weight, double length, Tally tally, double[][] normal, Point shift) {
    List<Chord.Crossing> crossings = chord.crossings();
    Medium previous = null;
    for (int c = 0; c <= crossings.size(); c++) {
      double from = c == 0 ? 0 : crossings.get(c - 1).at();
      double to = c == crossings.size() ? 1 : crossings.get(c).at();
      if (to - from < CellContents.NEGLIGIBLE) {
        continue;
      }
      Point middle = chord.point((from + to) / 2);
      int owner = owner(middle);
      double share = weight * length * (to - from);
      tally.shares.merge(owner, share, Double::sum);
      tally.moments.merge(owner, middle.plus(shift).times(share), Point::plus);
      Medium medium = medium(scene, owner);
      if (previous != null
          && !previous.perfectConductor()
          && !medium.perfectConductor()
          && !alike(previous, medium)) {
        addNormal(crossings.get(c - 1).shape(), chord.point(from), weight, normal);
      }
      previous = medium;
    }
  }

  /** Two objects of one material have no interface between them. */
  public static boolean alike(Medium a, Medium b) {
    if (a.perfectConductor() || b.perfectConductor()) {
      return a.perfectConductor() && b.perfectConductor();
    }
    return a.equals(b) || (a.uniform() && b.uniform() && a.at(Point.ZERO).equals(b.at(Point.ZERO)));
  }

  private int owner(Point point) {
    for (int i = objects.length - 1; i >= 0; i--) {
      if (Chord.distance(shapes.get(i), point) <= 0) {
        return objects[i];
      }
    }
    return BACKGROUND;
  }

  private void addNormal(Shape shape, Point at, double weight, double[][] normal) {
    double step = 1e-4 * grid.smallestSpacing();
    Point gradient = Point.ZERO;
    for (Axis axis : grid.axes()) {
      Point offset = Point.ZERO.with(axis, step);
      gradient =
          gradient.with(
              axis,
              Chord.distance(shape, at.plus(offset)) - Chord.distance(shape, at.minus(offset)));
    }
    double square = gradient.dot(gradient);
    for (Axis a : grid.axes()) {
      for (Axis b : grid.axes()) {
        normal[a.index()][b.index()] +=
            square > 0 ? weight * gradient.get(a) * gradient.get(b) / square : 0;
      }
    }
  }
}
