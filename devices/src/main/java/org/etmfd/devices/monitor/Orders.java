package org.etmfd.devices.monitor;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.scene.Scene;

/** The plane waves that a periodic structure can send through a plane in a clear medium. */
record Orders(Scene scene, Box plane, Axis normal) {
  /** One of them: its number along each axis of the plane, and its wave vector along the plane. */
  record Order(List<Integer> numbers, Point along) {}

  List<Axis> axes() {
    return scene.grid().axes().stream().filter(axis -> axis != normal).toList();
  }

  Complex permittivity(double frequency) {
    return scene.mediumAt(plane.center()).at(plane.center()).permittivity(2 * Math.PI * frequency);
  }

  /** The length of their wave vectors. */
  double wavenumber(double frequency) {
    return 2
        * Math.PI
        * frequency
        * permittivity(frequency).sqrt().re()
        / scene.units().speedOfLight();
  }

  /** Those whose wave vector along the plane is shorter than a length, by rising numbers. */
  List<Order> within(double length) {
    List<Order> orders =
        List.of(new Order(List.of(), scene.grid().bloch().orElse(Point.ZERO).with(normal, 0)));
    for (Axis axis : axes()) {
      double step = 2 * Math.PI / scene.grid().bounds().size(axis);
      double own = scene.grid().wavenumber(axis);
      orders =
          orders.stream()
              .flatMap(
                  order ->
                      IntStream.rangeClosed(
                              (int) Math.ceil((-length - own) / step),
                              (int) Math.floor((length - own) / step))
                          .mapToObj(
                              m ->
                                  new Order(
                                      Stream.concat(order.numbers().stream(), Stream.of(m))
                                          .toList(),
                                      order.along().with(axis, own + m * step))))
              .toList();
    }
    return orders.stream().filter(order -> order.along().length() < length).toList();
  }

  /** The angle from the normal. In 2D it has the sign of the wave vector along the line. */
  double angle(Order order, double frequency) {
    double angle = Math.asin(order.along().length() / wavenumber(frequency));
    return axes().size() == 1 && order.along().get(axes().get(0)) < 0 ? -angle : angle;
  }
}
