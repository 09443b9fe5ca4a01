package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;

/** The nodes, edges and faces of a grid, how they meet, and where their images are stored. */
final class Mesh {
  /** An entry of the two-point curl, which differentiates along an axis. */
  record Link(Sample sample, Axis axis, int sign) {
    double entry(Grid stencils) {
      return axis.index() < stencils.dimensions()
          ? sign / stencils.spacing(axis)
          : sign * stencils.outOfPlaneWavenumber();
    }
  }

  private final Layout layout;
  private final Grid grid;

  Mesh(Layout layout) {
    this.layout = layout;
    grid = layout.grid();
  }

  Layout layout() {
    return layout;
  }

  Grid grid() {
    return grid;
  }

  Line nodes(Axis axis) {
    return layout.line(layout.dimension(axis), false);
  }

  private Line line(Axis axis, Field field) {
    return layout.line(layout.dimension(axis), field);
  }

  /** The node at indices by dimension. */
  Site site(int slab, int row, int lane) {
    return new Site(0, 0, 0)
        .plus(layout.axis(0), slab)
        .plus(layout.axis(1), row)
        .plus(layout.axis(2), lane);
  }

  Site origin(Site node) {
    return new Site(
        nodes(Axis.X).images().origin(node.x()),
        nodes(Axis.Y).images().origin(node.y()),
        nodes(Axis.Z).images().origin(node.z()));
  }

  boolean onMirror(Site node, Axis axis) {
    return nodes(axis).images().onMirror(node.get(axis));
  }

  Point point(Site node) {
    return new Point(
        nodes(Axis.X).position(node.x()),
        nodes(Axis.Y).position(node.y()),
        nodes(Axis.Z).position(node.z()));
  }

  Point point(Sample sample) {
    Site site = sample.site();
    Field field = sample.field();
    return new Point(
        line(Axis.X, field).position(site.x()),
        line(Axis.Y, field).position(site.y()),
        line(Axis.Z, field).position(site.z()));
  }

  /** The centre of the grid's cell above a node. */
  Point center(Site node) {
    Point center = point(node);
    for (Axis axis : grid.axes()) {
      center = center.with(axis, center.get(axis) + grid.spacing(axis) / 2);
    }
    return center;
  }

  /** The {@link SampleSet#key} of a sample's origin. */
  long key(Sample sample) {
    return SampleSet.key(
        layout,
        Slot.of(sample.field()),
        layout.row(origin(sample, 0), origin(sample, 1)),
        Layout.PAD + origin(sample, 2));
  }

  private int origin(Sample sample, int d) {
    return layout.line(d, sample.field()).images().origin(sample.site().get(layout.axis(d)));
  }

  Sample sample(long key) {
    int slot = SampleSet.slot(layout, key);
    int row = SampleSet.row(layout, key);
    Site site = site(layout.indexOf(row, 0), layout.indexOf(row, 1), (int) key - Layout.PAD);
    return slot < Slot.MAGNETIC
        ? Sample.edge(Axis.of(slot), site)
        : Sample.face(Axis.of(slot - Slot.MAGNETIC), site);
  }

  /** The sign of a sample against its origin; 0 where a wall holds it at zero. */
  int sign(Sample sample) {
    int sign = 1;
    for (int d = 0; d < 3; d++) {
      sign *= layout.line(d, sample.field()).images().sign(sample.site().get(layout.axis(d)));
    }
    return sign;
  }

  /** The Bloch phase of a sample against its origin. */
  double angle(Sample sample) {
    double angle = 0;
    for (int d = 0; d < 3; d++) {
      angle += layout.line(d, sample.field()).images().angle(sample.site().get(layout.axis(d)));
    }
    return angle;
  }

  /** The {@link #links}, and in 2D those that k_z adds between samples at one place. */
  List<Link> curlLinks(Sample sample) {
    List<Link> links = links(sample);
    if (grid.outOfPlaneWavenumber() != 0 && sample.axis() != Axis.Z) {
      boolean ofFace = sample.field().kind() == Field.Kind.MAGNETIC;
      Axis other = Axis.of(1 - sample.axis().index());
      links.add(
          new Link(
              ofFace ? Sample.edge(other, sample.site()) : Sample.face(other, sample.site()),
              Axis.Z,
              (ofFace ? sample.axis() : other) == Axis.Y ? 1 : -1));
    }
    return links;
  }

  /** The share of a sample's cell that lies in the domain: a half for each mirror that it is on. */
  double weight(Sample sample) {
    double weight = 1;
    for (int d = 0; d < 3; d++) {
      weight *= layout.line(d, sample.field()).images().onMirror(origin(sample, d)) ? 0.5 : 1;
    }
    return weight;
  }

  /**
   * The samples of one kind that belong to a node and lie in the domain, those on walls included.
   */
  List<Sample> samples(Field.Kind kind, Site node) {
    List<Sample> samples = new ArrayList<>(3);
    for (Field field : grid.fields(kind)) {
      if (grid.axes().stream().allMatch(axis -> node.get(axis) < line(axis, field).count())) {
        samples.add(new Sample(field, node));
      }
    }
    return samples;
  }

  /** The edges of a face, or the faces of an edge, with their signs in the curl from E to B. */
  List<Link> links(Sample sample) {
    boolean ofFace = sample.field().kind() == Field.Kind.MAGNETIC;
    List<Link> links = new ArrayList<>(4);
    for (Axis along : grid.axes()) {
      if (along != sample.axis()) {
        Axis third = Axis.of(3 - along.index() - sample.axis().index());
        int sign = (ofFace ? sample.axis() : third).next() == along ? 1 : -1;
        Sample own = ofFace ? Sample.edge(third, sample.site()) : Sample.face(third, sample.site());
        links.add(new Link(own, along, -sign));
        links.add(new Link(own.plus(along, ofFace ? 1 : -1), along, sign));
      }
    }
    return links;
  }
}
