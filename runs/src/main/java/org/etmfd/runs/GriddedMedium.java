package org.etmfd.runs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Sketch;
import org.etmfd.units.Units;

/** The medium as the grid has it, in the quantities that a user thinks in. */
final class GriddedMedium {
  /** ε₀m/e² of the electron, in s²/m³: the density for ω_p = 1 rad/s. */
  private static final double DENSITY_PER_SQUARED_FREQUENCY =
      8.8541878128e-12 * 9.1093837015e-31 / (1.602176634e-19 * 1.602176634e-19);

  // Far beyond these, a row or the list of rows would not fit in memory, and no picture shows a
  // cell.
  private static final int LONGEST_AXIS = 2_000_000;
  private static final int LONGEST_AXIS_OF_A_HUGE_SOLID = 10_000;
  private static final long HUGE_SOLID = 1_000_000_000;

  /** From this many objects on, it pays to set aside those far from the points. */
  static final int MANY_OBJECTS = 1000;

  /** What can be shown. A dataset's name has the component in place of the star. */
  enum Property {
    DENSITY("electron density", "electron_density_*", "m^-3"),
    EPS_RE("Re ε", "eps_*_re", ""),
    EPS_IM("Im ε", "eps_*_im", ""),
    PLASMA_FREQUENCY("ω_p", "omega_p_*", "rad/s"),
    EPS_INF("ε∞", "eps_inf_*", "");

    final String label;
    final String dataset;
    final String siUnit;

    Property(String label, String dataset, String siUnit) {
      this.label = label;
      this.dataset = dataset;
      this.siUnit = siUnit;
    }
  }

  private final Scene scene;
  private final OptionalDouble frequency;
  private final Optional<Scene> plasma;

  GriddedMedium(Scene given, Inventory inventory) {
    Grid grid = given.grid();
    int longest =
        grid.dimensions() == 3 && grid.cellCount() > HUGE_SOLID
            ? LONGEST_AXIS_OF_A_HUGE_SOLID
            : LONGEST_AXIS;
    int[] cells =
        grid.axes().stream().mapToInt(axis -> Math.min(longest, grid.cells(axis))).toArray();
    scene = with(given, grid.withCells(cells), given.objects());
    frequency = inventory.frequency();
    plasma = inventory.plasmaAlone(scene.grid());
  }

  /** Returns the scene without layers, and on coarser cells if it has absurdly many. */
  Scene scene() {
    return scene;
  }

  OptionalDouble frequency() {
    return frequency;
  }

  /**
   * Returns the properties at the nearest samples of an E component; NaN in a perfect conductor.
   */
  Map<Property, double[][]> at(Field field, Lattice points) {
    Map<Property, double[][]> values = new EnumMap<>(Property.class);
    boolean allPlasma =
        plasma
            .filter(
                alone ->
                    alone.background().equals(scene.background())
                        && alone.objects().equals(scene.objects()))
            .isPresent();
    List<double[][]> own = Sketch.medium(near(scene, points), field, points, 4, this::properties);
    values.put(Property.EPS_INF, own.get(0));
    if (frequency.isPresent()) {
      values.put(Property.EPS_RE, own.get(1));
      values.put(Property.EPS_IM, own.get(2));
    }
    Property strength =
        plasma.isPresent() && scene.units() == Units.SI
            ? Property.DENSITY
            : Property.PLASMA_FREQUENCY;
    if (plasma.isPresent() && !allPlasma) {
      values.put(
          strength,
          Sketch.medium(
                  near(plasma.get(), points),
                  field,
                  points,
                  1,
                  medium -> new double[] {strength(medium)})
              .get(0));
    } else if (plasma.isPresent() || frequency.isEmpty()) {
      values.put(strength, own.get(3));
    }
    return values;
  }

  private double[] properties(LinearSystem medium) {
    Complex eps =
        frequency.isPresent() && medium.dispersive()
            ? medium.permittivity(2 * Math.PI * frequency.getAsDouble())
            : Complex.of(medium.epsInf());
    return new double[] {medium.epsInf(), eps.re(), eps.im(), strength(medium)};
  }

  /** The density or ω_p for which ε tends to ε∞ − ω_p²/ω² at high frequencies. */
  private double strength(LinearSystem medium) {
    double square = 0;
    for (int state = 1; state < medium.size(); state++) {
      square += medium.currentWeight(state) * medium.rates().get(state, 0);
    }
    return plasma.isPresent() && scene.units() == Units.SI
        ? DENSITY_PER_SQUARED_FREQUENCY * square
        : Math.sqrt(Math.max(0, square));
  }

  /**
   * Leaves out objects that reach no cell of a plane or line, nor the far end of a periodic axis.
   */
  private static Scene near(Scene scene, Lattice points) {
    if (scene.objects().size() < MANY_OBJECTS) {
      return scene;
    }
    Grid grid = scene.grid();
    Box reach = grid.bounds();
    for (Axis axis : grid.axes()) {
      double at = points.coordinates(axis)[0];
      double margin = 2 * grid.spacing(axis);
      if (points.count(axis) == 1 && at - margin > grid.bounds().min().get(axis)) {
        reach = reach.with(axis, at - margin, at + margin);
      }
    }
    Box slab = reach;
    return with(
        scene,
        grid,
        scene.objects().stream().filter(body -> body.shape().bounds().overlaps(slab)).toList());
  }

  private static Scene with(Scene scene, Grid grid, List<Body> objects) {
    return new Scene(scene.units(), grid, Map.of(), scene.background(), objects, scene.revision());
  }
}
