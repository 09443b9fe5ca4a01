package org.etmfd.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.internal.formula.Formula;
import org.etmfd.internal.yaml.KeyPath;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Syntax;
import org.etmfd.units.Dimension;

/**
 * Lets whatever declares the corners {@code min} and {@code max} take {@code center} and {@code
 * size} instead, and {@code inf} in them. Its owner sees finite corners alone.
 */
public final class RegionReader {
  private static final String MIN = "min";
  private static final String MAX = "max";
  private static final String CENTER = "center";
  private static final String SIZE = "size";

  /** Stands for inf while a point is read. */
  private static final double ENDLESS = Double.MAX_VALUE;

  private final Binder binder;

  RegionReader(Binder binder) {
    this.binder = binder;
  }

  /** Returns the keys that a user may write for these declared ones. */
  public static List<Parameter<?>> keys(List<Parameter<?>> declared) {
    if (!takesRegion(declared)) {
      return declared;
    }
    Parameter<?> min = named(declared, MIN).orElseThrow();
    Parameter<?> first = min.replaces().flatMap(name -> named(declared, name)).orElse(min);
    Parameter<Point> center =
        Parameter.point(CENTER, "the middle of the same region").insteadOf(first);
    Parameter<Point> size =
        Parameter.point(SIZE, "its extent along each axis").atLeast(0).togetherWith(center);
    return declared.stream()
        .flatMap(
            p ->
                p.name().equals(MAX)
                    ? Stream.<Parameter<?>>of(p.togetherWith(min), center, size)
                    : Stream.<Parameter<?>>of(p))
        .toList();
  }

  static boolean takesRegion(List<Parameter<?>> declared) {
    Optional<Parameter<?>> min = named(declared, MIN).filter(RegionReader::isPosition);
    Optional<Parameter<?>> max = named(declared, MAX).filter(RegionReader::isPosition);
    return min.isPresent()
        && max.isPresent()
        && ((min.get().required() && max.get().required())
            || max.get().companion().equals(Optional.of(MIN)))
        && named(declared, CENTER).isEmpty()
        && named(declared, SIZE).isEmpty();
  }

  private static boolean isPosition(Parameter<?> parameter) {
    return parameter.syntax().form() == Syntax.Form.POINT
        && parameter.syntax().dimension() == Dimension.LENGTH
        && parameter.fallback().isEmpty();
  }

  private static Optional<Parameter<?>> named(List<Parameter<?>> declared, String name) {
    return declared.stream().filter(p -> p.name().equals(name)).findFirst();
  }

  /** Returns the key that the user wrote, for a path to a corner that was given by its centre. */
  static String writtenKey(Node root, String path) {
    int dot = path.lastIndexOf('.') + 1;
    String last = path.substring(dot);
    if (!last.equals(MIN) && !last.equals(MAX)) {
      return path;
    }
    String other = path.substring(0, dot) + (last.equals(MIN) ? CENTER : SIZE);
    return KeyPath.holds(root, path.substring(0, dot) + CENTER) && KeyPath.holds(root, other)
        ? other
        : path;
  }

  /** Reads one of a region's keys, in which inf may stand. */
  Bound read(Parameter<?> parameter, Place at) {
    if (!List.of(MIN, MAX, SIZE).contains(parameter.name())
        || !(at.node() instanceof Node.Sequence list)) {
      return binder.value(parameter, at);
    }
    List<Node> items = at.items("a list").stream().map(item -> marked(item, parameter)).toList();
    return binder.value(
        parameter, at.holding(new Node.Sequence(items, list.tightCommas(), list.location())));
  }

  private Node marked(Place item, Parameter<?> parameter) {
    if (item.node() instanceof Node.Scalar) {
      String text = binder.parameters().expand(item, "a number");
      try {
        if (Formula.namesInfinity(text)) {
          Formula formula = Formula.parseQuantity(text, binder.units(), List.of());
          if (formula.isConstant() && Double.isInfinite(formula.value())) {
            if (!parameter.range().contains(Math.copySign(ENDLESS, formula.value()))) {
              throw new InputException(
                  "", "the value must be " + parameter.range(), "check its sign");
            }
            return Node.of(Math.copySign(ENDLESS, formula.value()), item.location());
          }
        }
      } catch (InputException e) {
        throw item.locate(e);
      }
    }
    return item.node();
  }

  /** Turns what was read into finite corners, and returns the map as if they had been written. */
  Place settle(Place at, Map<String, Bound> values) {
    Bound center = values.remove(CENTER);
    Bound size = values.remove(SIZE);
    Node.Mapping map = at.map("a map");
    for (String key : List.of(MIN, MAX)) {
      Bound corner = values.get(key);
      if (center != null && size != null) {
        double sign = key.equals(MIN) ? -1 : 1;
        values.put(key, mapped(center, (axis, middle) -> middle + sign * half(axis, middle, size)));
        Place written = at.child(key.equals(MIN) ? CENTER : SIZE);
        map = map.with(key, new Node.Entry(written.node(), written.location()));
      } else if (corner != null) {
        values.put(
            key,
            mapped(
                corner, (axis, v) -> Math.abs(v) == ENDLESS ? binder.walls().beyond(axis, v) : v));
        map = map.filter(name -> !name.equals(CENTER) && !name.equals(SIZE));
      }
    }
    return at.holding(map);
  }

  /** An endless region keeps its middle, which is where a beam has its focus. */
  private double half(Axis axis, double middle, Bound size) {
    double extent = ((Point) size.value()).get(axis);
    return extent < ENDLESS
        ? extent / 2
        : Math.max(
            binder.walls().beyond(axis, 1) - middle, middle - binder.walls().beyond(axis, -1));
  }

  private static Bound mapped(Bound point, ToDoubleBiFunction<Axis, Double> change) {
    Point result = (Point) point.value();
    List<Double> plain = new ArrayList<>();
    for (Axis axis : List.of(Axis.values()).subList(0, ((List<?>) point.plain()).size())) {
      result = result.with(axis, change.applyAsDouble(axis, result.get(axis)));
      plain.add(result.get(axis));
    }
    return new Bound(result, List.copyOf(plain));
  }
}
