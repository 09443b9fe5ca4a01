package org.etmfd.devices.internal.plugin;

import java.util.List;
import org.etmfd.devices.shape.Shapes;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Shape;
import org.etmfd.units.Dimension;

/** The shapes of objects. */
public final class ShapePlugins {
  private static final Parameter<Point> CENTER = Parameter.point("center", "the centre");
  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", Dimension.LENGTH, "the radius").above(0);
  private static final Parameter<Axis> AXIS =
      Parameter.choice("axis", Axis.class, "the axis along which it runs").orElse(Axis.Z);

  private ShapePlugins() {}

  /** Declares {@code box}. */
  public static final class BoxPlugin extends Plugin<Shape> {
    private static final Parameter<Point> MIN =
        Parameter.point("min", "the corner with the lowest coordinates");
    private static final Parameter<Point> MAX = Parameter.point("max", "the opposite corner");

    public BoxPlugin() {
      super(Kind.SHAPE, "box", "a box along the axes; in 1D, a layer", MIN, MAX);
    }

    @Override
    public Shape create(Arguments in) {
      return switch (in.dimensions()) {
        case 1 -> Shapes.interval(in.get(MIN).x(), in.get(MAX).x());
        case 2 -> Shapes.rectangle(in.get(MIN), in.get(MAX));
        default -> Shapes.box(in.get(MIN), in.get(MAX));
      };
    }
  }

  /** Declares {@code circle}. */
  public static final class CirclePlugin extends Plugin<Shape> {
    public CirclePlugin() {
      super(Kind.SHAPE, "circle", "a disc, in 2D", CENTER, RADIUS);
    }

    @Override
    public Shape create(Arguments in) {
      return Shapes.circle(in.get(CENTER), in.get(RADIUS));
    }
  }

  /** Declares {@code polygon}. */
  public static final class PolygonPlugin extends Plugin<Shape> {
    private static final Parameter<List<Point>> VERTICES =
        Parameter.planePoints("vertices", "the corners, in order round the outline");

    public PolygonPlugin() {
      super(Kind.SHAPE, "polygon", "a polygon whose edges do not cross, in 2D", VERTICES);
    }

    @Override
    public Shape create(Arguments in) {
      return Shapes.polygon(in.get(VERTICES));
    }
  }

  /** Declares {@code sphere}. */
  public static final class SpherePlugin extends Plugin<Shape> {
    public SpherePlugin() {
      super(Kind.SHAPE, "sphere", "a ball, in 3D", CENTER, RADIUS);
    }

    @Override
    public Shape create(Arguments in) {
      return Shapes.sphere(in.get(CENTER), in.get(RADIUS));
    }
  }

  /** Declares {@code cylinder}. */
  public static final class CylinderPlugin extends Plugin<Shape> {
    private static final Parameter<Double> HEIGHT =
        Parameter.number(
                "height", Dimension.LENGTH, "the whole length; without it the cylinder has no ends")
            .above(0)
            .optional();
    private static final Parameter<Point> DIRECTION =
        Parameter.vector("direction", Dimension.NUMBER, "a vector along a slanted cylinder")
            .insteadOf(AXIS);

    public CylinderPlugin() {
      super(
          Kind.SHAPE,
          "cylinder",
          "a circular cylinder, in 3D",
          CENTER,
          RADIUS,
          HEIGHT,
          AXIS,
          DIRECTION);
    }

    @Override
    public Shape create(Arguments in) {
      return Shapes.cylinder(
          in.get(CENTER),
          in.get(RADIUS),
          in.find(HEIGHT).orElse(Double.POSITIVE_INFINITY),
          in.find(DIRECTION).orElseGet(() -> Point.ZERO.with(in.get(AXIS), 1)));
    }
  }

  /** Declares {@code extruded-polygon}. */
  public static final class ExtrudedPolygonPlugin extends Plugin<Shape> {
    private static final Parameter<List<Point>> VERTICES =
        Parameter.planePoints(
            "vertices", "the corners, along the two other axes in alphabetical order");
    private static final Parameter<Double> FROM =
        Parameter.number(
                "from",
                Dimension.LENGTH,
                "where it starts along the axis; by default it has no end there")
            .optional();
    private static final Parameter<Double> TO =
        Parameter.number(
                "to",
                Dimension.LENGTH,
                "where it stops along the axis; by default it has no end there")
            .optional();

    public ExtrudedPolygonPlugin() {
      super(
          Kind.SHAPE,
          "extruded-polygon",
          "a polygon drawn out along an axis, in 3D",
          VERTICES,
          AXIS,
          FROM,
          TO);
    }

    @Override
    public Shape create(Arguments in) {
      return Shapes.extrudedPolygon(
          in.get(VERTICES),
          in.get(AXIS),
          in.find(FROM).orElse(Double.NEGATIVE_INFINITY),
          in.find(TO).orElse(Double.POSITIVE_INFINITY));
    }
  }
}
