package org.etmfd.scene;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;
import org.etmfd.units.Units;

/** The domain and what fills it: all that sources, monitors and initial fields may depend on. */
public final class Scene {
  private final Units units;
  private final Grid grid;
  private final Map<Side, Layer> layers = new EnumMap<>(Side.class);
  private final Medium background;
  private final List<Body> objects;
  private final int[] entries;
  private final Revision revision;

  /**
   * Makes a scene. A side without a boundary keeps the grid's wall; a later object covers an
   * earlier one.
   */
  public Scene(
      Units units,
      Grid grid,
      Map<Side, Boundary> boundaries,
      Medium background,
      List<Body> objects) {
    this(units, grid, boundaries, background, objects, Revision.LATEST);
  }

  /** Makes a scene that is put on its grid by the rules of some release. */
  public Scene(
      Units units,
      Grid grid,
      Map<Side, Boundary> boundaries,
      Medium background,
      List<Body> objects,
      Revision revision) {
    this.revision = revision;
    Grid walled = grid;
    for (Side side : grid.sides()) {
      Boundary boundary = boundaries.get(side);
      if (boundary != null) {
        walled = walled.withWall(side, boundary.wall());
        boundary.layer().ifPresent(layer -> layers.put(side, layer));
      }
    }
    this.units = units;
    this.grid = walled;
    this.background = background;
    this.objects = List.copyOf(objects);
    entries = new int[objects.size()];
    for (int o = 1; o < entries.length; o++) {
      entries[o] = entries[o - 1] + (Copy.follows(this.objects.get(o).shape()) ? 0 : 1);
    }
  }

  private Scene(Scene same, Medium background, List<Medium> media) {
    units = same.units;
    grid = same.grid;
    layers.putAll(same.layers);
    entries = same.entries;
    revision = same.revision;
    this.background = background;
    objects =
        IntStream.range(0, same.objects.size())
            .mapToObj(o -> new Body(same.objects.get(o).shape(), media.get(o)))
            .toList();
  }

  /** Returns the same shapes with other media: one for the background, and one for each object. */
  public Scene filledWith(Medium otherBackground, List<Medium> media) {
    return new Scene(this, otherBackground, media);
  }

  /** Returns the numerical rules. */
  public Revision revision() {
    return revision;
  }

  /** Returns the system of units. */
  public Units units() {
    return units;
  }

  /** Returns the grid, with the walls of the boundaries. */
  public Grid grid() {
    return grid;
  }

  /** Returns the medium outside all objects. */
  public Medium background() {
    return background;
  }

  /** Returns the objects; a later one covers an earlier one. */
  public List<Body> objects() {
    return objects;
  }

  /**
   * Returns an object's key in messages, such as {@code objects[2]}. Copies share their original's.
   */
  public String objectKey(int index) {
    return "objects[" + entries[index] + "]";
  }

  /** Returns the absorbing layer on one side. */
  public Optional<Layer> layer(Side side) {
    return Optional.ofNullable(layers.get(side));
  }

  /** Returns the thickness of the layer on one side; 0 without one. */
  public double thickness(Side side) {
    return layer(side).map(layer -> layer.thickness(grid.spacing(side.axis()))).orElse(0.0);
  }

  /** Returns the part of the domain outside all layers. */
  public Box interior() {
    Box box = grid.bounds();
    for (Axis axis : grid.axes()) {
      box =
          box.with(
              axis,
              box.min().get(axis) + thickness(Side.of(axis, false)),
              box.max().get(axis) - thickness(Side.of(axis, true)));
    }
    return box;
  }

  /** Returns the medium of the last object that holds a point, or else the background. */
  public Medium mediumAt(Point p) {
    for (int i = objects.size() - 1; i >= 0; i--) {
      if (objects.get(i).shape().signedDistance(p.x(), p.y(), p.z()) <= 0) {
        return objects.get(i).medium();
      }
    }
    return background;
  }

  /**
   * Returns how much the permittivity at a point differs from that at a point of another scene, as
   * a share of the larger. It is 1 between a perfect conductor and anything else. Tensors are
   * compared entry by entry.
   *
   * @param frequency infinite if unknown; the answer is then 0 or 1
   */
  public double contrast(Point here, Scene other, Point there, double frequency) {
    Medium ours = mediumAt(here);
    Medium theirs = other.mediumAt(there);
    if (ours.perfectConductor() || theirs.perfectConductor()) {
      return ours.perfectConductor() == theirs.perfectConductor() ? 0 : 1;
    }
    LinearSystem a = ours.at(here);
    LinearSystem b = theirs.at(there);
    if (a.equals(b) || Double.isInfinite(frequency)) {
      return a.equals(b) ? 0 : 1;
    }
    Complex[][] first = permittivity(a, frequency);
    Complex[][] second = permittivity(b, frequency);
    double difference = 0;
    double larger = 0;
    for (Field row : grid.fields(Field.Kind.ELECTRIC)) {
      for (Field column : grid.fields(Field.Kind.ELECTRIC)) {
        int i = row.axis().index();
        int j = column.axis().index();
        difference = Math.max(difference, first[i][j].minus(second[i][j]).abs());
        larger = Math.max(larger, Math.max(first[i][j].abs(), second[i][j].abs()));
      }
    }
    double share = difference / larger;
    return Double.isNaN(share) ? 1 : share;
  }

  private static Complex[][] permittivity(LinearSystem medium, double frequency) {
    return Waves.in(medium).tensor(2 * Math.PI * frequency);
  }

  /** Reports, under {@code key}, a component that the polarization lacks. */
  public void checkField(String key, Field field, Problems problems) {
    if (!grid.polarization().has(field)) {
      String present =
          Arrays.stream(Field.values())
              .filter(grid.polarization()::has)
              .map(Field::key)
              .collect(Collectors.joining(", "));
      problems.error(
          key,
          "the " + grid.polarization().key() + " polarization has no " + field.key(),
          "use one of " + present + ", or change domain.polarization");
    }
  }

  /**
   * Reports, under {@code key}, a region that is outside the domain or inside a layer. A region may
   * reach into layers and past walls along the axes where it is not flat.
   */
  public void checkRegion(String key, Box given, Problems problems) {
    Box region = grid.flatten(given);
    Box interior = interior();
    for (Axis axis : grid.axes()) {
      if (interior.size(axis) <= 0) {
        continue; // Layers that leave no room are reported once, for the boundary.
      }
      double slack = (region.size(axis) == 0 ? 1e-9 : -1e-9) * grid.spacing(axis);
      double from = region.min().get(axis);
      double to = region.max().get(axis);
      String place =
          axis.key()
              + " = "
              + Numbers.brief(from)
              + (to == from ? "" : " to " + Numbers.brief(to))
              + units.suffix("m");
      if (to < from) {
        problems.error(key, "min is above max: " + place, "swap them");
      } else if (!(to >= interior.min().get(axis) - slack
          && from <= interior.max().get(axis) + slack)) {
        boolean outside =
            to < grid.bounds().min().get(axis) - slack
                || from > grid.bounds().max().get(axis) + slack;
        problems.error(
            key,
            place + (outside ? " is outside the domain" : " is inside an absorbing layer"),
            "move it to "
                + axis.key()
                + " between "
                + Numbers.brief(interior.min().get(axis))
                + " and "
                + Numbers.brief(interior.max().get(axis))
                + units.suffix("m"));
      }
    }
  }
}
