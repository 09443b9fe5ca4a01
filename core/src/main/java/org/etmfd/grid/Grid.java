package org.etmfd.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;

/**
 * A box cut into equal rectangular cells, in one, two or three dimensions, with a wall on each
 * side.
 */
public final class Grid {
  /** The share of a cell under which a length is taken for rounding, also in single precision. */
  private static final double ROUNDING = 1e-4;

  private final Box bounds;
  private final int[] cells;
  private final Polarization polarization;
  private final Map<Side, Wall> walls;
  private final List<Axis> axes;
  private final Optional<Point> bloch;

  private Grid(
      Box bounds,
      int[] cells,
      Polarization polarization,
      Map<Side, Wall> walls,
      Optional<Point> bloch) {
    this.bloch = bloch;
    this.bounds = bounds;
    this.cells = cells.clone();
    this.polarization = polarization;
    this.walls = Map.copyOf(walls);
    axes = List.of(Axis.values()).subList(0, cells.length);
    for (Axis axis : axes) {
      if (cells(axis) < 1 || !(bounds.size(axis) > 0 && Double.isFinite(bounds.size(axis)))) {
        throw new InputException(
            "domain",
            "there is no cell along " + axis.key(),
            "give a positive size and at least one cell along every axis");
      }
    }
    for (Axis axis : List.of(Axis.values()).subList(cells.length, 3)) {
      if (bounds.min().get(axis) != 0 || bounds.max().get(axis) != 0) {
        throw new IllegalArgumentException(
            "a " + cells.length + "D grid lies in " + axis.key() + " = 0");
      }
    }
    if (polarization != Polarization.FULL && cells.length == 3) {
      throw new InputException(
          "domain.polarization",
          "a 3D grid has all components",
          "give a polarization in 1D or 2D only");
    }
  }

  /** Returns a grid from the origin to {@code size}, with electric walls; TE unless it is 3D. */
  public static Grid of(Point size, int... cells) {
    return of(new Box(Point.ZERO, size), cells);
  }

  /** Returns a grid over a box, with electric walls; TE unless it is 3D. */
  public static Grid of(Box bounds, int... cells) {
    if (cells.length < 1 || cells.length > 3) {
      throw new IllegalArgumentException("a grid has one to three axes");
    }
    return new Grid(
        bounds,
        cells,
        cells.length < 3 ? Polarization.TE : Polarization.FULL,
        Map.of(),
        Optional.empty());
  }

  /** Returns this grid with other components. */
  public Grid withPolarization(Polarization other) {
    return new Grid(bounds, cells, other, walls, bloch);
  }

  /** Returns the same box cut into other cells. */
  public Grid withCells(int... other) {
    return new Grid(bounds, other, polarization, walls, bloch);
  }

  /** Returns this grid with another wall on one side. */
  public Grid withWall(Side side, Wall wall) {
    Map<Side, Wall> changed = new HashMap<>(walls);
    changed.put(side, wall);
    return new Grid(bounds, cells, polarization, changed, bloch);
  }

  /**
   * Returns this grid with complex fields, for which F(r + L) = F(r) exp(ik·L) between periodic
   * sides. In 2D they also vary as exp(ik_z z).
   */
  public Grid withBloch(Point k) {
    return new Grid(bounds, cells, polarization, walls, Optional.of(k));
  }

  /** Returns k, in radians a unit of length, if the fields are complex. */
  public Optional<Point> bloch() {
    return bloch;
  }

  /** Returns k along an axis; 0 if the fields are real. */
  public double wavenumber(Axis axis) {
    return bloch.isPresent() ? bloch.get().get(axis) : 0;
  }

  /** Returns the k_z of a 2D grid; otherwise 0. */
  public double outOfPlaneWavenumber() {
    return dimensions() == 2 ? wavenumber(Axis.Z) : 0;
  }

  /** Returns the box, layers included. */
  public Box bounds() {
    return bounds;
  }

  /** Returns x, then y and z as far as the grid has them. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns the two sides of each axis. */
  public List<Side> sides() {
    return List.of(Side.values()).subList(0, 2 * dimensions());
  }

  /** Returns 1, 2 or 3. */
  public int dimensions() {
    return cells.length;
  }

  /** Returns which components the grid carries. */
  public Polarization polarization() {
    return polarization;
  }

  /** Returns the components of one vector that the grid carries. */
  public List<Field> fields(Field.Kind kind) {
    return Arrays.stream(Field.values())
        .filter(f -> f.kind() == kind && polarization.has(f))
        .toList();
  }

  /** Returns how many components of E and B the grid carries: 3 or 6. */
  public int componentCount() {
    return polarization == Polarization.FULL ? 6 : 3;
  }

  /** Returns the wall on one side. */
  public Wall wall(Side side) {
    return walls.getOrDefault(side, Wall.ELECTRIC);
  }

  /** Returns whether the fields repeat along an axis. */
  public boolean periodic(Axis axis) {
    return wall(Side.of(axis, false)) == Wall.PERIODIC;
  }

  /** Returns the number of cells along an axis; 1 along one that the grid lacks. */
  public int cells(Axis axis) {
    return axis.index() < cells.length ? cells[axis.index()] : 1;
  }

  /** Returns the number of cells, or the largest long if there are more. */
  public long cellCount() {
    return (long) ((double) cells(Axis.X) * cells(Axis.Y) * cells(Axis.Z));
  }

  /** Returns the side of a cell; 0 along an axis that the grid lacks. */
  public double spacing(Axis axis) {
    return bounds.size(axis) / cells(axis);
  }

  /** Returns the shortest side of a cell. */
  public double smallestSpacing() {
    double smallest = spacing(Axis.X);
    for (int a = 1; a < cells.length; a++) {
      smallest = Math.min(smallest, spacing(axes.get(a)));
    }
    return smallest;
  }

  /** Returns the longest side of a cell. */
  public double largestSpacing() {
    return axes.stream().mapToDouble(this::spacing).max().orElseThrow();
  }

  /** Returns the volume of a cell, its area in 2D, or its length in 1D. */
  public double cellVolume() {
    return axes.stream().mapToDouble(this::spacing).reduce(1, (a, b) -> a * b);
  }

  /**
   * Returns a region made exactly flat along each axis where its sides differ only by rounding, as
   * 1.1 + 2.2 and 3.3 do.
   */
  public Box flatten(Box region) {
    Box flat = region;
    for (Axis axis : axes) {
      if (Math.abs(region.size(axis)) <= ROUNDING * spacing(axis)) {
        flat = flat.with(axis, region.min().get(axis), region.min().get(axis));
      }
    }
    return flat;
  }

  /** Returns the number of a component's samples along an axis, those on walls included. */
  public int sampleCount(Field field, Axis axis) {
    return cells(axis)
        + (axis.index() >= cells.length || field.staggered(axis) || periodic(axis) ? 0 : 1);
  }

  /** Returns the coordinate of a component's sample. */
  public double position(Field field, Axis axis, int index) {
    return bounds.min().get(axis) + (index + (field.staggered(axis) ? 0.5 : 0)) * spacing(axis);
  }

  /** Returns all sample positions of a component. */
  public Lattice samples(Field field) {
    double[][] all = new double[3][];
    for (Axis axis : Axis.values()) {
      all[axis.index()] =
          IntStream.range(0, sampleCount(field, axis))
              .mapToDouble(i -> position(field, axis, i))
              .toArray();
    }
    return new Lattice(all[0], all[1], all[2]);
  }
}
