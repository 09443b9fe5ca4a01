package org.etmfd.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.Bound;
import org.etmfd.internal.binding.BoundArguments;
import org.etmfd.internal.binding.MediumFileReader;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.internal.yaml.Overrides;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.plugin.Arguments;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/** Puts a case together from the top-level keys. */
final class CaseBinder {
  /** What the keys of a case amount to. */
  record Result(Case theCase, Checkpointing checkpointing, Map<String, Object> resolved) {}

  private record Clock(TimeIntegrator integrator, Timing timing) {}

  private final Binder binder;

  CaseBinder(Binder binder) {
    this.binder = binder;
  }

  /**
   * Returns the units ahead of the rest. If they are misspelled, the likelier system spares false
   * errors.
   */
  static Units units(Place root) {
    return root.child("units").node() instanceof Node.Scalar name
            && Spelling.nearest(name.text(), List.of("natural")).isPresent()
        ? Units.NATURAL
        : Units.SI;
  }

  Result read(Place root) {
    MediumFileReader.checkFormat(binder, root);
    ObjectBinder objects = new ObjectBinder(binder);
    // Parameters are read ahead, and put in where they are used.
    Place keys =
        root.holding(
            root.map("a case")
                .filter(
                    key ->
                        !Overrides.holdsAnchors(key) && !key.equals(CaseKeys.PARAMETERS.name())));
    BoundArguments parts =
        binder.arguments(
            CaseKeys.ALL,
            keys,
            Map.of(
                CaseKeys.DOMAIN, this::domain,
                CaseKeys.TIME, this::time,
                CaseKeys.OBJECTS,
                    at ->
                        binder.each(
                            at.items("a list whose entries start with '- '"), objects::read)));
    DomainBinder.Domain domain = (DomainBinder.Domain) parts.bound(CaseKeys.DOMAIN).value();
    Clock clock = (Clock) parts.bound(CaseKeys.TIME).value();
    Case.Builder builder =
        Case.builder(
                binder.units(),
                domain.grid(),
                parts.get(CaseKeys.SPACE),
                clock.integrator(),
                clock.timing())
            .precision(parts.get(CaseKeys.PRECISION))
            .medium(parts.get(CaseKeys.MEDIUM))
            .sources(parts.get(CaseKeys.SOURCES))
            .monitors(parts.get(CaseKeys.MONITORS));
    domain.boundaries().forEach(builder::boundary);
    parts.find(CaseKeys.INITIAL).ifPresent(builder::initial);
    parts
        .find(CaseKeys.REFERENCE)
        .ifPresent(reference -> builder.referenceMedium(reference.get(CaseKeys.REFERENCE_MEDIUM)));
    Optional<Arguments> checkpoint = parts.find(CaseKeys.CHECKPOINT);
    Checkpointing checkpointing =
        new Checkpointing(
            checkpoint
                .flatMap(c -> c.find(CaseKeys.EVERY_STEPS))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty()),
            checkpoint
                .flatMap(c -> c.find(CaseKeys.EVERY_SECONDS))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty()));
    try {
      objects.place(parts.bound(CaseKeys.OBJECTS).list(ObjectBinder.Entry.class), builder);
      if (domain.blochFromSource()) {
        builder.grid(domain.grid().withBloch(wavevector(builder.build())));
      }
      return new Result(builder.build(), checkpointing, parts.plain());
    } catch (InputException e) {
      throw root.locate(e);
    }
  }

  /** That of the first plane wave, along the axes that can have one. */
  private static Point wavevector(Case theCase) {
    Grid grid = theCase.scene().grid();
    Point k =
        theCase.sources().stream()
            .flatMap(source -> source.wavevector(theCase.scene()).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "domain.bloch",
                        "no plane wave gives a wave vector: that takes a band, and a transparent medium at its sheet",
                        "add such a plane-wave, or give k as a list"));
    for (Axis axis : grid.axes()) {
      k = grid.periodic(axis) ? k : k.with(axis, 0);
    }
    return k;
  }

  private Bound domain(Place at) {
    Bound domain = new DomainBinder(binder).read(at);
    binder.walls().enclose(((DomainBinder.Domain) domain.value()).grid().bounds());
    return domain;
  }

  private Bound time(Place at) {
    BoundArguments time =
        binder.arguments(CaseKeys.TIME.syntax().members(), at, Map.of(CaseKeys.END, this::end));
    Timing end = (Timing) time.bound(CaseKeys.END).value();
    Timing timing =
        time.find(CaseKeys.COURANT)
            .map(end::withCourant)
            .or(() -> time.find(CaseKeys.DT).map(end::withDt))
            .orElse(end);
    return new Bound(new Clock(time.get(CaseKeys.INTEGRATOR), timing), time.plain());
  }

  private Bound end(Place at) {
    if (at.node() instanceof Node.Mapping map) {
      // An override of time.end.decay turns the word into a type.
      return untilDecayed(
          at.holding(map.filter(key -> !(key.equals("type") && saysDecayed(at.child(key))))));
    }
    if (saysDecayed(at)) {
      return untilDecayed(at.holding(new Node.Nothing(at.location())));
    }
    if (at.node() instanceof Node.Scalar word
        && Spelling.nearest(word.text(), List.of(CaseKeys.DECAYED)).isPresent()) {
      throw at.refusal(
          Spelling.quote(word.text()) + " is not a time",
          "did you mean '" + CaseKeys.DECAYED + "'?");
    }
    Bound end = binder.value(CaseKeys.END, at);
    return new Bound(Timing.until((Double) end.value()), end.plain());
  }

  private static boolean saysDecayed(Place at) {
    return at.node() instanceof Node.Scalar word
        && Spelling.fold(word.text()).equals(CaseKeys.DECAYED);
  }

  private Bound untilDecayed(Place at) {
    BoundArguments until = binder.arguments(CaseKeys.UNTIL_DECAYED, at);
    return new Bound(
        Timing.untilDecayed(
            until.get(CaseKeys.DECAY),
            until.find(CaseKeys.LATEST).orElse(Double.POSITIVE_INFINITY)),
        until.plain());
  }
}
