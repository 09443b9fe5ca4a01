package org.etmfd.internal.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Precision;
import org.etmfd.scene.Revision;

/**
 * How a grid is stored. Each component is a set of rows, one array each, so no index nears 2³¹.
 * Dimension 0 counts slabs, dimension 1 counts the rows of a slab (in 2D there is one), and
 * dimension 2 runs along a row.
 *
 * <p>All rows of all components stand in one table, by {@link Slot}, with ghost rows around them. A
 * stencil tap is then a fixed step through the table and a fixed shift along the row.
 */
public final class Layout {
  /**
   * Kernels work in whole blocks of samples, so they need neither masks nor tails. A block of
   * floats has twice as many.
   */
  public static final int BLOCK = 8;

  /** The array index of a row's first sample. After the array's header, it starts a cache line. */
  public static final int PAD = 6;

  /** The farthest that a scheme may reach, in half cells. */
  public static final int MAX_REACH = 2 * PAD - 1;

  /** The dimension along a row. */
  public static final int LANE = 2;

  /** Rows shorter than this spend much of their time starting. */
  private static final int SHORT_ROW = 256;

  private static final int SHORT_ROW_IN_1_0 = 32;

  private final Precision precision;
  private final int block;

  private final Grid grid;
  private final List<Axis> axes;
  private final int[] dimensions;
  private final Line[][] lines = new Line[3][2];
  private final int ghosts;
  private final int lanes;
  private final int rowsInSlab;
  private final int rowCount;

  /** Lays out a grid for stencils that reach this many half cells. */
  public Layout(Grid grid, int reach) {
    this(grid, reach, Precision.DOUBLE, Revision.LATEST);
  }

  public Layout(Grid grid, int reach, Precision precision, Revision revision) {
    this(grid, reach, precision, axes(grid, revision));
  }

  /** The same with the axis of each dimension given. */
  public Layout(Grid grid, int reach, Precision precision, List<Axis> axes) {
    this.grid = grid;
    this.precision = precision;
    this.axes = axes;
    block = precision == Precision.DOUBLE ? BLOCK : 2 * BLOCK;
    dimensions = Arrays.stream(Axis.values()).mapToInt(axes::indexOf).toArray();
    for (int d = 0; d < 3; d++) {
      lines[d] = new Line[] {new Line(grid, axes.get(d), false), new Line(grid, axes.get(d), true)};
    }
    ghosts = (reach + 1) / 2;
    Line nodes = lines[LANE][0];
    lanes = roundUp(nodes.live(nodes.cells()) ? nodes.cells() + 1 : nodes.cells());
    rowsInSlab = last(1) - first(1) + 1;
    rowCount = Math.multiplyExact(last(0) - first(0) + 1, rowsInSlab);
  }

  /**
   * The axis of each dimension. Rows run along the last axis, unless that is short and another is
   * longer.
   */
  public static List<Axis> axes(Grid grid, Revision revision) {
    Axis last = grid.axes().get(grid.dimensions() - 1);
    Axis longest = Collections.max(grid.axes(), Comparator.comparingInt(grid::cells));
    boolean turned =
        revision.since(Revision.RELEASE_1_1)
            ? grid.cells(last) < SHORT_ROW && grid.cells(longest) >= 1.5 * grid.cells(last)
            : grid.cells(last) < SHORT_ROW_IN_1_0 && grid.cells(longest) >= 2 * grid.cells(last);
    Axis lane = turned ? longest : last;
    return Stream.concat(Arrays.stream(Axis.values()).filter(axis -> axis != lane), Stream.of(lane))
        .toList();
  }

  /** Rounds up to whole blocks. */
  public int roundUp(int samples) {
    return (samples + block - 1) / block * block;
  }

  /** The real arrays that hold a field: one, or its real and its imaginary part. */
  public int parts() {
    return grid.bloch().isPresent() ? 2 : 1;
  }

  /** Whether a component is stored in units of i, as ez, bx, by and jz are with a k_z in 2D. */
  public boolean inQuadrature(Field field) {
    return grid.outOfPlaneWavenumber() != 0 && Polarization.TM.has(field);
  }

  /** The samples of a block: a cache line of them. */
  public int block() {
    return block;
  }

  public Precision precision() {
    return precision;
  }

  /** The memory of an array of fields, states or coefficients. */
  public double bytes(double count) {
    return Reals.bytes(precision, count);
  }

  public Grid grid() {
    return grid;
  }

  public Axis axis(int dimension) {
    return axes.get(dimension);
  }

  public int dimension(Axis axis) {
    return dimensions[axis.index()];
  }

  public Line line(int dimension, boolean staggered) {
    return lines[dimension][staggered ? 1 : 0];
  }

  public Line line(int dimension, Field field) {
    return line(dimension, field.staggered(axis(dimension)));
  }

  /** A component's lines, by dimension. */
  public List<Line> lines(Field field) {
    return List.of(line(0, field), line(1, field), line(LANE, field));
  }

  /** The components of E, then those of B. */
  public List<Field> steppedFields() {
    return Stream.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)
        .flatMap(kind -> grid.fields(kind).stream())
        .toList();
  }

  /** The lines of the grid's nodes, by dimension. */
  public List<Line> nodes() {
    return List.of(line(0, false), line(1, false), line(LANE, false));
  }

  /** The point with these coordinates, given by dimension. */
  public Point point(double slab, double row, double lane) {
    return new Point(pick(0, slab, row, lane), pick(1, slab, row, lane), pick(2, slab, row, lane));
  }

  /** A function's value at coordinates given by dimension. */
  public double evaluate(ScalarField field, double slab, double row, double lane) {
    return field.at(pick(0, slab, row, lane), pick(1, slab, row, lane), pick(2, slab, row, lane));
  }

  private double pick(int axis, double slab, double row, double lane) {
    return dimensions[axis] == 0 ? slab : dimensions[axis] == 1 ? row : lane;
  }

  /** By dimension, the index of the component's sample nearest to each coordinate of a lattice. */
  public int[][] nearest(Field field, Lattice points) {
    int[][] nearest = new int[3][];
    for (int d = 0; d < 3; d++) {
      Line line = line(d, field);
      nearest[d] =
          Arrays.stream(points.coordinates(axis(d)))
              .mapToInt(x -> line.images().origin((int) Math.round(line.index(x))))
              .toArray();
    }
    return nearest;
  }

  /** The number of ghost samples on each side. */
  public int ghosts() {
    return ghosts;
  }

  /**
   * The number of samples that kernels step in a row. Those beyond the domain are then overwritten
   * as ghosts.
   */
  public int lanes() {
    return lanes;
  }

  public int rowLength() {
    return PAD + lanes + Math.max(ghosts, 1);
  }

  /** The lowest index across rows, ghosts included. */
  public int first(int dimension) {
    return lines[dimension][0].flat() ? 0 : -ghosts;
  }

  /** The highest index across rows, ghosts included. */
  public int last(int dimension) {
    return lines[dimension][0].flat() ? 0 : lines[dimension][0].cells() + ghosts;
  }

  /** The number of rows of one slot, ghosts included. */
  public int rowCount() {
    return rowCount;
  }

  /** The place of a row within its slot. */
  public int row(int slab, int rowInSlab) {
    return (slab - first(0)) * rowsInSlab + rowInSlab - first(1);
  }

  /** The place of the row in the domain whose image stands at any indices. */
  public int originRow(Field field, int slab, int rowInSlab) {
    return row(line(0, field).images().origin(slab), line(1, field).images().origin(rowInSlab));
  }

  /** The index along dimension 0 or 1 of the row at a place within its slot. */
  public int indexOf(int row, int dimension) {
    return dimension == 0 ? row / rowsInSlab + first(0) : row % rowsInSlab + first(1);
  }

  /** The place of a slot's first row in the table. */
  public int base(int slot) {
    return slot * rowCount;
  }

  public Strides strides() {
    // In 1D the kernels' neighbouring rows, whose weight is zero, are the row itself.
    int slab = line(0, false).flat() ? 0 : rowsInSlab;
    return new Strides(this, rowCount, List.of(slab, 1, 0), List.of(0, 0, 1));
  }

  /** Receives the indices of a row. */
  @FunctionalInterface
  public interface RowVisitor {
    void visit(int slab, int rowInSlab);
  }

  /** Visits all rows of a slot, ghosts included. */
  public void forEachRow(RowVisitor visitor) {
    for (int i = first(0); i <= last(0); i++) {
      for (int j = first(1); j <= last(1); j++) {
        visitor.visit(i, j);
      }
    }
  }

  /** Visits the rows that are stepped. */
  public void forEachLiveRow(Field field, RowVisitor visitor) {
    Line slabs = line(0, field);
    Line rows = line(1, field);
    forEachRow(
        (i, j) -> {
          if (slabs.live(i) && rows.live(j)) {
            visitor.visit(i, j);
          }
        });
  }
}
