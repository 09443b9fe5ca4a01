package org.etmfd.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.scene.Shape;

/**
 * Decides which samples perfect conductors hold. A sample on a surface is held if a conductor is
 * left on some side of it once later objects have covered earlier ones. So a hole that is flush
 * with a screen's faces is open, and its rim conducts.
 */
public final class Conductors {
  /** How far beside a sample on a surface to look, in cells. */
  private static final double BESIDE = 1e-6;

  /** A point just beside a sample, and the sample's image next to that point. */
  private record Look(Point at, Point sample) {}

  private Conductors() {}

  /** Takes the numbers of the objects that may reach the sample, in order. */
  public static boolean hold(Scene scene, int[] objects, Point sample) {
    boolean background = scene.background().perfectConductor();
    if (!background
        && Arrays.stream(objects)
            .noneMatch(o -> scene.objects().get(o).medium().perfectConductor())) {
      return false;
    }
    List<Look> looks = looks(scene.grid(), sample);
    double slack = CellContents.NEGLIGIBLE * scene.grid().smallestSpacing();
    List<Look> uncovered = new ArrayList<>(looks);
    for (int i = objects.length - 1; i >= 0 && !uncovered.isEmpty(); i--) {
      Body body = scene.objects().get(objects[i]);
      Shape shape = body.shape();
      if (!body.medium().perfectConductor()) {
        uncovered.removeIf(look -> Chord.distance(shape, look.at()) <= slack);
        continue;
      }
      Predicate<Look> touching = look -> Chord.distance(shape, look.sample()) <= slack;
      Predicate<Look> inside = touching.and(look -> Chord.distance(shape, look.at()) < -slack);
      // A sheet or a wire has no inside.
      if (uncovered.stream().anyMatch(looks.stream().anyMatch(inside) ? inside : touching)) {
        return true;
      }
    }
    return background && !uncovered.isEmpty();
  }

  /** Looks along each diagonal, around a periodic side but not beyond a mirror. */
  private static List<Look> looks(Grid grid, Point sample) {
    List<Look> looks = List.of(new Look(sample, sample));
    for (Axis axis : grid.axes()) {
      double min = grid.bounds().min().get(axis);
      double max = grid.bounds().max().get(axis);
      double step = BESIDE * grid.smallestSpacing();
      List<Look> next = new ArrayList<>();
      for (int sign = -1; sign <= 1; sign += 2) {
        double from = sample.get(axis);
        from = grid.periodic(axis) && from + sign * step < min ? max : from;
        double to = from + sign * step;
        for (Look look : to < min || to > max ? List.<Look>of() : looks) {
          next.add(new Look(look.at().with(axis, to), look.sample().with(axis, from)));
        }
      }
      looks = next;
    }
    return looks;
  }
}
