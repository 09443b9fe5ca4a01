package org.etmfd.devices.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Shape;
import org.junit.jupiter.api.Test;

class ShapesTest {
  private static final Grid FLAT = Grid.of(Point.of(1, 1), 4, 4);
  private static final List<Point> SQUARE =
      List.of(Point.of(0, 0), Point.of(0, 2), Point.of(1, 2), Point.of(1, 0), Point.of(0, 0));
  private static final List<Point> THIN_L =
      List.of(
          Point.of(0, 0),
          Point.of(2, 0),
          Point.of(2, 0.1),
          Point.of(1, 0.1),
          Point.of(1, 2),
          Point.of(0, 2));

  @Property(seed = "1", tries = 200)
  void polygonsAgreeWithBoxes(
      @ForAll @DoubleRange(min = -3, max = 3) double x,
      @ForAll @DoubleRange(min = -3, max = 3) double y,
      @ForAll @DoubleRange(min = -3, max = 3) double z) {
    assertThat(Shapes.polygon(SQUARE).signedDistance(x, y, z))
        .isCloseTo(
            Shapes.rectangle(Point.ZERO, Point.of(1, 2)).signedDistance(x, y, 0), within(1e-14));
    assertThat(Shapes.extrudedPolygon(SQUARE, Axis.Y, -1, 0.5).signedDistance(x, y, z))
        .isCloseTo(
            Shapes.box(Point.of(0, -1, 0), Point.of(1, 0.5, 2)).signedDistance(x, y, z),
            within(1e-14));
  }

  @Property(seed = "2", tries = 50)
  void boundsHoldTheSolidAndDistancesAreNeverTooLarge(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Point> point =
        () -> Point.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    for (Shape shape :
        List.of(
            Shapes.sphere(point.get(), 1),
            Shapes.circle(point.get(), 1),
            Shapes.cylinder(point.get(), 0.7, 2, point.get()),
            Shapes.cylinder(point.get(), 1, Double.POSITIVE_INFINITY, Point.of(0, 1, 0)),
            Shapes.extrudedPolygon(THIN_L, Axis.X, 0, 1))) {
      for (int i = 0; i < 20; i++) {
        Point p = point.get();
        Point q = point.get();
        double distance = shape.signedDistance(p.x(), p.y(), p.z());
        assertThat(distance > 0 || shape.bounds().contains(p)).isTrue();
        assertThat(Math.abs(distance - shape.signedDistance(q.x(), q.y(), q.z())))
            .isLessThan(p.minus(q).length() + 1e-12);
      }
    }
  }

  @Test
  void distancesAreExact() {
    assertThat(Shapes.rectangle(Point.ZERO, Point.of(4, 2)).signedDistance(2, 0.5, 0))
        .isEqualTo(-0.5);
    assertThat(Shapes.cylinder(Point.ZERO, 1, 2, Point.of(0, 0, 5)).signedDistance(4, 0, 5))
        .isEqualTo(5);
    assertThat(Shapes.sphere(Point.of(1, 1, 1), 1).signedDistance(1, 4, 5)).isEqualTo(4);
    assertThat(Shapes.polygon(THIN_L).signedDistance(1.5, 0.3, 0)).isCloseTo(0.2, within(1e-15));
  }

  @Test
  void thicknessFindsAThinArm() {
    assertThat(Shapes.polygon(THIN_L).thickness(FLAT)).isCloseTo(0.1, within(1e-15));
    assertThat(Shapes.polygon(SQUARE).thickness(FLAT)).isEqualTo(1);
  }

  @Test
  void refusesWhatIsNoSolid() {
    assertThatThrownBy(() -> Shapes.circle(Point.ZERO, -1)).hasMessageContaining("radius");
    assertThatThrownBy(() -> Shapes.rectangle(Point.of(1, 0), Point.of(0, 1)))
        .hasMessageContaining("swap");
    assertThatThrownBy(
            () ->
                Shapes.polygon(
                    List.of(Point.of(0, 0), Point.of(1, 1), Point.of(1, 0), Point.of(0, 2))))
        .hasMessageContaining("cross");
    assertThatThrownBy(
            () -> Shapes.polygon(List.of(Point.of(0, 0), Point.of(1, 1), Point.of(2, 2))))
        .hasMessageContaining("no area");
    Problems problems = new Problems();
    Shapes.sphere(Point.ZERO, 1).check(FLAT, problems);
    assertThat(problems.list().toString()).contains("3D shape", "use circle");
  }
}
