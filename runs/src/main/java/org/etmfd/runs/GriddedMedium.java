package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Sketch;
import org.etmfd.units.Units;

/** The medium as the grid has it, in the quantities that a user thinks in. */
final class GriddedMedium {
  // The electron's.
  private static final double CHARGE = 1.602176634e-19;
  private static final double MASS = 9.1093837015e-31;

  /** ε₀m/e² of the electron, in s²/m³: the density for ω_p = 1 rad/s. */
  private static final double DENSITY_PER_SQUARED_FREQUENCY =
      8.8541878128e-12 * MASS / (CHARGE * CHARGE);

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
    RIGHT_RE("Re ε_R", "eps_right_*_re", ""),
    LEFT_RE("Re ε_L", "eps_left_*_re", ""),
    ALONG_RE("Re ε_∥", "eps_along_*_re", ""),
    RIGHT_IM("Im ε_R", "eps_right_*_im", ""),
    LEFT_IM("Im ε_L", "eps_left_*_im", ""),
    ALONG_IM("Im ε_∥", "eps_along_*_im", ""),
    EPS_INF("ε∞", "eps_inf_*", ""),
    FIELD("|B₀|", "b0_*", "T"),
    FIELD_X("B₀ along x", "b0_x_*", "T"),
    FIELD_Y("B₀ along y", "b0_y_*", "T"),
    FIELD_Z("B₀ along z", "b0_z_*", "T"),
    GYRATION("|Ω|", "omega_c_*", "rad/s"),
    GYRATION_X("Ω along x", "omega_c_x_*", "rad/s"),
    GYRATION_Y("Ω along y", "omega_c_y_*", "rad/s"),
    GYRATION_Z("Ω along z", "omega_c_z_*", "rad/s");

    /** The most that a medium has if it does not gyrate. */
    static final int PLAIN = 5;

    /** Whether it is one of Stix's R, L and P. */
    boolean ofCircularWaves() {
      return compareTo(RIGHT_RE) >= 0 && compareTo(ALONG_IM) <= 0;
    }

    boolean ofField() {
      return compareTo(FIELD) >= 0;
    }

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
    // Of each gyrating medium, whether it is a plasma.
    Set<Boolean> gyrating = new HashSet<>();
    List<double[][]> own =
        Sketch.medium(
            near(scene, points),
            field,
            points,
            4,
            medium -> {
              medium.gyration().ifPresent(unused -> gyrating.add(Waves.in(medium).plasma()));
              return properties(medium, field.axis());
            });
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
    } else if (plasma.isPresent() || frequency.isEmpty() || gyrating.contains(true)) {
      values.put(strength, own.get(3));
    }
    if (!gyrating.isEmpty()) {
      addGyration(values, field, points, allPlasma);
    }
    return values;
  }

  /** Only in a plasma of electrons does Ω tell the field in tesla. */
  private void addGyration(
      Map<Property, double[][]> values, Field field, Lattice points, boolean allPlasma) {
    List<double[][]> omega =
        Sketch.medium(near(scene, points), field, points, 4, medium -> turning(medium, 1));
    boolean told = false;
    if (plasma.isPresent() && scene.units() == Units.SI) {
      List<double[][]> tesla =
          Sketch.medium(
              near(plasma.get(), points),
              field,
              points,
              4,
              medium -> turning(medium, MASS / CHARGE));
      put(values, Property.FIELD, tesla);
      told = allPlasma || nonzero(tesla.get(0)) == nonzero(omega.get(0));
    }
    if (!told) {
      put(values, Property.GYRATION, omega);
    }
    if (frequency.isPresent()) {
      put(
          values,
          Property.RIGHT_RE,
          Sketch.medium(near(scene, points), field, points, 6, this::circular));
    }
  }

  private static long nonzero(double[][] values) {
    return Arrays.stream(Plane.flat(values)).filter(value -> value > 0).count();
  }

  /** Puts values for a property and those that follow it. */
  private static void put(Map<Property, double[][]> values, Property first, List<double[][]> all) {
    List<Property> following = List.copyOf(EnumSet.range(first, Property.GYRATION_Z));
    for (int p = 0; p < all.size(); p++) {
      values.put(following.get(p), all.get(p));
    }
  }

  /** The size and the components of the fastest state's Ω, times a factor. */
  private static double[] turning(LinearSystem medium, double factor) {
    Point omega = Point.ZERO;
    for (int s = 1; s < medium.size() && medium.gyration().isPresent(); s++) {
      Gyration gyration = medium.gyration().get();
      if (Math.abs(gyration.rate(s)) == gyration.fastest() && omega.length() == 0) {
        omega = gyration.axis().times(factor * gyration.rate(s));
      }
    }
    return new double[] {omega.length(), omega.x(), omega.y(), omega.z()};
  }

  private double[] circular(LinearSystem medium) {
    Waves waves = Waves.in(medium);
    double omega = 2 * Math.PI * frequency.orElseThrow();
    Complex r = waves.right(omega);
    Complex l = waves.left(omega);
    Complex p = waves.along(omega);
    return new double[] {r.re(), l.re(), p.re(), r.im(), l.im(), p.im()};
  }

  /**
   * Returns the frequencies of the cut-offs and resonances along a line; NaN where there is none.
   */
  Map<PlasmaLayer, double[]> layers(Field field, Lattice points) {
    List<LinearSystem> media = new ArrayList<>();
    double[] which =
        Plane.flat(
            Sketch.medium(
                    near(scene, points),
                    field,
                    points,
                    1,
                    medium -> {
                      media.add(medium);
                      return new double[] {media.size() - 1};
                    })
                .get(0));
    Map<PlasmaLayer, double[]> layers = new TreeMap<>();
    for (int i = 0; i < which.length; i++) {
      LinearSystem medium =
          Double.isNaN(which[i]) ? LinearSystem.VACUUM : media.get((int) which[i]);
      for (Map.Entry<PlasmaLayer, Double> layer : PlasmaLayer.of(medium).entrySet()) {
        if (layer.getKey().existsIn(medium)) {
          layers
                  .computeIfAbsent(
                      layer.getKey(),
                      unused ->
                          DoubleStream.generate(() -> Double.NaN).limit(which.length).toArray())[
                  i] =
              layer.getValue() / (2 * Math.PI);
        }
      }
    }
    return layers;
  }

  /** In a medium that gyrates, ε is the tensor's entry on the diagonal for an axis. */
  private double[] properties(LinearSystem medium, Axis axis) {
    double omega = 2 * Math.PI * frequency.orElse(0);
    Complex eps = Complex.of(medium.epsInf());
    if (frequency.isPresent() && medium.gyration().isPresent()) {
      eps = Waves.in(medium).tensor(omega)[axis.index()][axis.index()];
    } else if (frequency.isPresent() && medium.dispersive()) {
      eps = medium.permittivity(omega);
    }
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
