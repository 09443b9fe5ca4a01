package org.etmfd.casefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Grid;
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
  record Entry(Body body, boolean inReference, boolean wraps, Place place) {}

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
    // A shape's plugin may have had a parameter of the same name first.
    BoundArguments flags =
        binder.arguments(
            CaseKeys.OBJECT_FLAGS,
            at.holding(
                keys.filter(
                    key -> PluginReader.OBJECT_KEYS.contains(key) && !plain.containsKey(key))));
    flags.plain().forEach(plain::putIfAbsent);
    return new Bound(
        new Entry(
            new Body((Shape) solid.value(), (Medium) medium.value()),
            flags.get(CaseKeys.IN_REFERENCE),
            flags.get(CaseKeys.WRAP),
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
      Body body = entry.wraps() ? entry.body().wrapped(grid) : entry.body();
      all.add(body);
      if (entry.inReference()) {
        inReference.add(body);
      }
    }
    builder.objects(all).referenceObjects(inReference);
  }
}
