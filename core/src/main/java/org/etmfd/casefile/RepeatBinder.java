package org.etmfd.casefile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.internal.binding.Abandoned;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.Bound;
import org.etmfd.internal.binding.BoundArguments;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Parameter;

/** Reads an object's {@code repeat} into the shift of each copy. */
final class RepeatBinder {
  private static final int MOST_COPIES = 100_000;
  private static final Parameter<Point> VECTOR = Parameter.point("step", CaseKeys.STEP.help());

  private final Binder binder;

  RepeatBinder(Binder binder) {
    this.binder = binder;
  }

  /**
   * The value is a list of points that starts with zero. The plain form has a vector for each
   * count.
   */
  Bound read(Place at) {
    BoundArguments keys =
        binder.arguments(
            CaseKeys.REPEAT.syntax().members(),
            at,
            Map.of(
                CaseKeys.COUNT,
                count -> binder.value(CaseKeys.COUNT, asList(count)),
                CaseKeys.STEP,
                this::step));
    List<Integer> counts = keys.get(CaseKeys.COUNT);
    if (counts.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b) > MOST_COPIES) {
      throw at.child("count")
          .refusal(
              "this makes more than " + MOST_COPIES + " copies",
              "for an endless lattice, draw one cell of it between periodic sides");
    }
    List<Point> steps = vectors(keys.bound(CaseKeys.STEP), counts.size(), at.child("step"));
    List<Point> shifts = List.of(Point.ZERO);
    for (int i = 0; i < counts.size(); i++) {
      Point step = steps.get(i);
      int count = counts.get(i);
      if (count > 1 && !(step.length() > 0 && Double.isFinite(step.length() * count))) {
        throw at.child("step")
            .refusal(
                "a step of " + Numbers.brief(step.length()) + " cannot part " + count + " copies",
                "give the distance from one to the next, or a count of 1");
      }
      shifts =
          shifts.stream()
              .flatMap(shift -> IntStream.range(0, count).mapToObj(n -> shift.plus(step.times(n))))
              .toList();
    }
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("count", counts);
    plain.put("step", steps.stream().map(step -> axes().stream().map(step::get).toList()).toList());
    return new Bound(shifts, Collections.unmodifiableMap(plain));
  }

  private static Place asList(Place at) {
    return at.node() instanceof Node.Scalar
        ? at.holding(new Node.Sequence(List.of(at.node()), 0, at.location()))
        : at;
  }

  private Bound step(Place at) {
    List<Place> items = asList(at).items("distances, or a list of vectors");
    return items.stream().anyMatch(item -> item.node() instanceof Node.Sequence)
        ? binder.each(items, item -> binder.value(VECTOR, item))
        : binder.value(CaseKeys.STEP, asList(at));
  }

  private List<Axis> axes() {
    return List.of(Axis.values()).subList(0, binder.dimensions() == 0 ? 3 : binder.dimensions());
  }

  private List<Point> vectors(Bound step, int counts, Place at) {
    List<Object> given = step.list(Object.class);
    if (given.get(0) instanceof Point) {
      if (given.size() == counts) {
        return step.list(Point.class);
      }
    } else if (counts <= axes().size()
        && (given.size() == counts || at.node() instanceof Node.Scalar)) {
      return IntStream.range(0, counts)
          .mapToObj(i -> Point.ZERO.with(Axis.of(i), (Double) given.get(i % given.size())))
          .toList();
    } else if (counts == 1 && given.size() == axes().size()) {
      return List.of((Point) binder.value(VECTOR, at).value());
    } else if (binder.dimensions() == 0) {
      throw new Abandoned();
    }
    throw at.refusal(
        "step has "
            + given.size()
            + " and count has "
            + counts
            + " entries, in a "
            + axes().size()
            + "D domain",
        "give a distance for each count along x, y and z in turn, or a vector for each count");
  }
}
