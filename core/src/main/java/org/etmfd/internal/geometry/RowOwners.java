package org.etmfd.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.scene.Scene;
import org.etmfd.scene.Shape;

/**
 * Finds which object holds each cell of a row, stepping by the distance to each surface. One per
 * thread.
 */
public final class RowOwners {
  /** The owner of a cell that a surface may cut. */
  public static final int CUT = -2;

  private final Scene scene;
  private final Layout layout;
  private final List<Line> lines;
  private final double radius;
  private final List<Box> bounds;
  private final int[] owners;
  private final int[] nearby;
  private int nearbyCount;
  private int slab;
  private int row;

  /** Works on the samples of these lines. */
  public RowOwners(Scene scene, Layout layout, List<Line> lines) {
    this.scene = scene;
    this.layout = layout;
    this.lines = lines;
    Point half =
        layout
            .point(lines.get(0).spacing(), lines.get(1).spacing(), lines.get(2).spacing())
            .times(0.5);
    radius = half.length();
    Point margin = half.times(1.001);
    bounds =
        scene.objects().stream()
            .map(body -> body.shape().bounds())
            .map(box -> new Box(box.min().minus(margin), box.max().plus(margin)))
            .toList();
    owners = new int[lines.get(2).count()];
    nearby = new int[bounds.size()];
  }

  /** Turns to a row. */
  public void moveTo(int slabIndex, int rowIndex) {
    slab = slabIndex;
    row = rowIndex;
    Arrays.fill(owners, CellSurvey.BACKGROUND);
    nearbyCount = 0;
    Line lane = lines.get(2);
    Box extent = new Box(point(0), point(owners.length - 1));
    boolean wraps = wraps(0, slab) || wraps(1, row);
    for (int o = 0; o < nearby.length; o++) {
      if ((wraps || wraps(2, 0)) ? touches(o, extent) : bounds.get(o).overlaps(extent)) {
        nearby[nearbyCount++] = o;
        Axis axis = layout.axis(Layout.LANE);
        int from = (int) Math.max(0, lane.index(bounds.get(o).min().get(axis)));
        paint(
            o, from, (int) Math.min(owners.length, lane.index(bounds.get(o).max().get(axis)) + 1));
      }
    }
    // A cell that wraps around a periodic side also sees what stands at the far end.
    if (nearbyCount > 0) {
      Arrays.fill(owners, 0, wraps ? owners.length : wraps(2, 0) ? 1 : 0, CUT);
    }
  }

  private boolean wraps(int dimension, int index) {
    Line line = lines.get(dimension);
    return index == 0 && line.stagger() == 0 && line.images().periodic() && !line.flat();
  }

  /**
   * Whether an object's bounds meet a box, or its image at the far side where the box lies on a
   * periodic one.
   */
  private boolean touches(int object, Box box) {
    Grid grid = scene.grid();
    for (Axis axis : grid.axes()) {
      double from = bounds.get(object).min().get(axis);
      double to = bounds.get(object).max().get(axis);
      double far = grid.bounds().max().get(axis);
      boolean image =
          grid.periodic(axis)
              && box.min().get(axis) == grid.bounds().min().get(axis)
              && from <= far
              && far <= to;
      if (!image && (from > box.max().get(axis) || to < box.min().get(axis))) {
        return false;
      }
    }
    return true;
  }

  private void paint(int object, int from, int to) {
    Shape shape = scene.objects().get(object).shape();
    for (int k = from; k < to; ) {
      double distance = Chord.distance(shape, point(k));
      double clear = (Math.abs(distance) - radius) / lines.get(2).spacing();
      int end = clear > 0 ? (int) Math.min(to, k + Math.ceil(clear)) : k + 1;
      if (!(clear > 0)) {
        owners[k] = CUT;
      } else if (distance < 0) {
        Arrays.fill(owners, k, end, object);
      }
      k = end;
    }
  }

  /** The position of a sample of the row. */
  public Point point(int lane) {
    return layout.point(
        lines.get(0).position(slab), lines.get(1).position(row), lines.get(2).position(lane));
  }

  public int owner(int lane) {
    return owners[lane];
  }

  /** Whether a surface may cut a sample's cell. */
  public boolean cut(int lane) {
    return owners[lane] == CUT;
  }

  /** What fills a sample's cell; nothing if the sample is in a perfect conductor. */
  public Optional<CellContents> contents(int lane) {
    Point sample = point(lane);
    Box at = Box.at(sample);
    int[] objects = Arrays.stream(nearby, 0, nearbyCount).filter(o -> touches(o, at)).toArray();
    return Conductors.hold(scene, objects, sample)
        ? Optional.empty()
        : Optional.of(new CellSurvey(scene, objects).around(sample))
            .filter(contents -> !contents.media().isEmpty());
  }
}
