package org.etmfd.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.layout.Line;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;

/** Warns of objects that the grid or its sides will not hold as they are drawn. */
final class ObjectCheck {
  /** How far beyond a periodic side to look, in cells. */
  private static final double BEYOND = 1e-6;

  private ObjectCheck() {}

  static void check(Body object, Scene scene, Problems problems) {
    Grid grid = scene.grid();
    if (!object.shape().bounds().overlaps(grid.bounds())) {
      problems.warning(
          "",
          "the object lies wholly outside the domain",
          "check its position and units, and domain.origin");
      return;
    }
    checkThickness(object, scene, problems);
    grid.sides().stream()
        .filter(side -> grid.periodic(side.axis()))
        .flatMap(side -> cut(object, scene, side).stream())
        .findFirst()
        .ifPresent(
            where ->
                problems.warning(
                    "",
                    "a periodic side cuts the object at "
                        + where
                        + ", and it does not go on at the opposite side",
                    "give it wrap: true; or, if it is meant to end there, let it end on the side"));
  }

  private static void checkThickness(Body object, Scene scene, Problems problems) {
    Grid grid = scene.grid();
    Box bounds = grid.flatten(object.shape().bounds());
    List<Axis> flat = grid.axes().stream().filter(axis -> bounds.size(axis) == 0).toList();
    if (!flat.isEmpty()) {
      flat.forEach(axis -> checkSheet(object, scene, axis, bounds.min().get(axis), problems));
      return;
    }
    double thickness = object.shape().thickness(grid);
    double cells = thickness / grid.smallestSpacing();
    for (Axis axis : grid.axes()) {
      if (bounds.size(axis) / grid.spacing(axis) < cells) {
        thickness = bounds.size(axis);
        cells = thickness / grid.spacing(axis);
      }
    }
    if (cells < 1 - 1e-9) {
      problems.warning(
          "",
          "the object is "
              + Numbers.brief(cells)
              + " cells thick, so "
              + (object.medium().perfectConductor()
                  ? "it counts only where samples fall inside it"
                  : "it counts only as an average over cells"),
          "use cells no larger than " + Numbers.atMost(thickness) + scene.units().suffix("m"));
    }
  }

  /** A conducting sheet or wire is exact on the grid's planes, and absent between them. */
  private static void checkSheet(
      Body object, Scene scene, Axis axis, double at, Problems problems) {
    Line nodes = new Line(scene.grid(), axis, false);
    double index = nodes.index(at);
    if (!object.medium().perfectConductor()) {
      problems.warning(
          "",
          "the object has no thickness along " + axis.key() + ", so it counts for nothing",
          "give it its thickness; only pec can be a sheet");
    } else if (index != Math.rint(index)) {
      problems.warning(
          "",
          "the pec sheet lies between the grid's planes along "
              + axis.key()
              + ", so it holds no field along it",
          "move it to "
              + axis.key()
              + " = "
              + BigDecimal.valueOf(nodes.position((int) Math.rint(index)))
                  .round(new MathContext(14))
                  .stripTrailingZeros()
              + scene.units().suffix("m")
              + ", or make it a cell thick");
    }
  }

  /** A point where the object goes on beyond a side, and another medium stands at its image. */
  private static Optional<Point> cut(Body object, Scene scene, Side side) {
    Grid grid = scene.grid();
    Axis axis = side.axis();
    double out = (side.upper() ? 1 : -1) * BEYOND * grid.spacing(axis);
    double wall = (side.upper() ? grid.bounds().max() : grid.bounds().min()).get(axis);
    double opposite = (side.upper() ? grid.bounds().min() : grid.bounds().max()).get(axis);
    Box face = grid.bounds().with(axis, wall + out, wall + out);
    if (!face.overlaps(object.shape().bounds())) {
      return Optional.empty();
    }
    return Sampling.points(grid, face.intersection(object.shape().bounds()))
        .filter(p -> object.shape().signedDistance(p.x(), p.y(), p.z()) < -Math.abs(out) / 2)
        .filter(p -> scene.mediumAt(p).equals(object.medium()))
        .filter(p -> scene.mediumAt(p.with(axis, wall - out)).equals(object.medium()))
        .filter(p -> differ(object.medium(), scene.mediumAt(p.with(axis, opposite + out)), scene))
        .map(p -> p.with(axis, wall))
        .findFirst();
  }

  /** Two graded objects may be each other's images, each with a formula of its own. */
  private static boolean differ(Medium own, Medium image, Scene scene) {
    return !CellSurvey.alike(own, image)
        && (own.uniform() || image.uniform() || image.equals(scene.background()));
  }
}
