package org.etmfd.casefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.binding.Abandoned;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.Bound;
import org.etmfd.internal.binding.BoundArguments;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.binding.PluginReader;
import org.etmfd.internal.yaml.Node;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.plugin.Kind;
import org.etmfd.scene.Body;
import org.etmfd.scene.Shape;

/** Reads an entry of {@code objects}: a shape, its medium, and how the case treats it. */
final class ObjectBinder {
  /** What the keys of an object amount to. */
  record Entry(Body body, boolean inReference, boolean wraps, List<Point> shifts, Place place) {}

  private final Binder binder;

  ObjectBinder(Binder binder) {
    this.binder = binder;
  }

  Bound read(Place at) {
    Node.Mapping keys = at.map("a map with shape and medium");
    Optional<Bound> shape = binder.attempt(() -> shape(at));
    Place filling = at.child(CaseKeys.FILLING.name());
    if (filling.node().absent()) {
      throw filling.refusal("a value is missing", "give medium: " + CaseKeys.FILLING.help());
    }
    Bound medium =
        PluginReader.isPec(filling)
            ? new Bound(Medium.PEC, Map.of("type", "pec"))
            : binder.product(Kind.MEDIUM, filling);
    Bound solid = shape.orElseThrow(Abandoned::new);
    Map<Object, Object> plain = new LinkedHashMap<>((Map<?, ?>) solid.plain());
    plain.put(CaseKeys.FILLING.name(), medium.plain());
    String repeat = CaseKeys.REPEAT.name();
    // A shape's plugin may have had a parameter of the same name first.
    BoundArguments flags =
        binder.arguments(
            CaseKeys.OBJECT_FLAGS,
            at.holding(
                keys.filter(
                    key ->
                        PluginReader.OBJECT_KEYS.contains(key)
                            && !plain.containsKey(key)
                            && !key.equals(repeat))));
    flags.plain().forEach(plain::putIfAbsent);
    List<Point> shifts = List.of(Point.ZERO);
    if (at.has(repeat) && !plain.containsKey(repeat)) {
      Bound copies = new RepeatBinder(binder).read(at.child(repeat));
      shifts = copies.list(Point.class);
      plain.put(repeat, copies.plain());
    }
    return new Bound(
        new Entry(
            new Body((Shape) solid.value(), (Medium) medium.value())
                .withSurface(flags.get(CaseKeys.SURFACE)),
            flags.get(CaseKeys.IN_REFERENCE),
            flags.get(CaseKeys.WRAP),
            shifts,
            at),
        Collections.unmodifiableMap(plain));
  }

  private Bound shape(Place at) {
    if (at.has("type")) {
      throw at.child("type")
          .refusal(
              "an object has no type", "write shape: here, and the medium's type under medium:");
    }
    return binder.product(Kind.SHAPE, at);
  }

  /** Gives a case its objects, once its boundaries are set. */
  void place(List<Entry> entries, Case.Builder builder) {
    Grid grid = builder.build().scene().grid();
    List<Body> all = new ArrayList<>();
    List<Body> inReference = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.wraps() && grid.axes().stream().noneMatch(grid::periodic)) {
        Place flag = entry.place().child(CaseKeys.WRAP.name());
        binder
            .problems()
            .add(
                new Problem(
                    Problem.Severity.WARNING,
                    flag.key(),
                    "no side is periodic, so the object has nothing to wrap round",
                    "make the boundary periodic along an axis, or remove this key",
                    flag.location()));
      }
      List<Body> copies = copies(entry, grid);
      all.addAll(copies);
      if (entry.inReference()) {
        inReference.addAll(copies);
      }
    }
    builder.objects(all).referenceObjects(inReference);
  }

  /** Copies outside the domain are dropped. If all are, one stays, and the plan warns of it. */
  private List<Body> copies(Entry entry, Grid grid) {
    UnaryOperator<Body> placed = body -> entry.wraps() ? body.wrapped(grid) : body;
    List<Point> inside =
        entry.shifts().stream()
            .filter(
                shift ->
                    placed
                        .apply(entry.body().copies(List.of(shift)).get(0))
                        .shape()
                        .bounds()
                        .overlaps(grid.bounds()))
            .toList();
    int outside = entry.shifts().size() - inside.size();
    if (outside > 0 && !inside.isEmpty()) {
      Place repeat = entry.place().child(CaseKeys.REPEAT.name());
      binder
          .problems()
          .add(
              new Problem(
                  Problem.Severity.WARNING,
                  repeat.key(),
                  outside
                      + " of the "
                      + entry.shifts().size()
                      + " copies "
                      + (outside == 1 ? "lies" : "lie")
                      + " wholly outside the domain",
                  "check count, step and the first object's position",
                  repeat.location()));
    }
    return entry.body().copies(inside.isEmpty() ? List.of(Point.ZERO) : inside).stream()
        .map(placed)
        .toList();
  }
}
