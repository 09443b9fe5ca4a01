package org.etmfd.media.internal;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.media.Ion;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** The key {@code ions} of a plasma. */
final class Ions {
  private static final Parameter<ScalarField> CHARGE =
      Parameter.varying("charge", Dimension.NUMBER, "in elementary charges").orElse(1);
  private static final Parameter<ScalarField> MASS =
      Parameter.varying("mass", Dimension.NUMBER, "in atomic mass units: 2.014 for deuterium")
          .above(0);
  private static final Parameter<ScalarField> FRACTION = fraction(Parameter::varying);
  private static final Parameter<ScalarField> COLLISIONS = collisions(Parameter::varying);
  static final Parameter<List<Arguments>> KEY = key(FRACTION, COLLISIONS);

  /** Each is a state, and the set-up of a medium grows with the cube of their number. */
  private static final int MOST = 32;

  /** Just under a positron's mass. */
  private static final double LIGHTEST = 5e-4;

  private static final double PROTON_IN_ELECTRON_MASSES = 1836.15;

  /** Rounded fractions and a neglected impurity stay within this of neutrality. */
  private static final double SLACK = 0.05;

  private Ions() {}

  /** A factory of {@link Parameter}. */
  interface Form<T> {
    Parameter<T> declare(String name, Dimension dimension, String help);
  }

  /** One entry of the key, in space. */
  record Species(
      Arguments entry,
      ScalarField charge,
      ScalarField mass,
      ScalarField fraction,
      ScalarField collisions) {
    Species(Arguments entry, ScalarField fraction, ScalarField collisions) {
      this(entry, entry.get(CHARGE), entry.get(MASS), fraction, collisions);
    }

    Ion at(Point p) {
      return new Ion(
          charge.at(p.x(), p.y(), p.z()),
          mass.at(p.x(), p.y(), p.z()),
          fraction.at(p.x(), p.y(), p.z()),
          collisions.at(p.x(), p.y(), p.z()));
    }
  }

  static <T> Parameter<T> fraction(Form<T> form) {
    return form.declare("fraction", Dimension.NUMBER, "their density over the electrons'")
        .atLeast(0)
        .orElse(1);
  }

  static <T> Parameter<T> collisions(Form<T> form) {
    return form.declare("collision_rate", Dimension.RATE, "the rate of their collisions")
        .atLeast(0)
        .orElse(0);
  }

  static Parameter<List<Arguments>> key(Parameter<?> fraction, Parameter<?> collisions) {
    return Parameter.groups(
            "ions", "species that move beside the electrons", CHARGE, MASS, fraction, collisions)
        .optional();
  }

  /** Returns the ions at one point. */
  static List<Ion> at(MediumPlugin.Values plasma) {
    List<MediumPlugin.Values> ions = plasma.each(KEY);
    return ions.isEmpty()
        ? List.of()
        : ions.stream()
            .map(v -> new Ion(v.get(CHARGE), v.get(MASS), v.get(FRACTION), v.get(COLLISIONS)))
            .toList();
  }

  /** Warns of values that look like slips of units. */
  static void check(Arguments plasma) {
    check(
        plasma,
        plasma.find(KEY).orElse(List.of()).stream()
            .map(ion -> new Species(ion, ion.get(FRACTION), ion.get(COLLISIONS)))
            .toList(),
        DomainSamples.of(plasma, 9));
  }

  /** Warns of such values at some points. */
  static void check(Arguments plasma, List<Species> entries, List<Point> points) {
    if (entries.size() > MOST) {
      throw plasma.refusal(
          KEY,
          "there are " + entries.size() + " species, and a plasma may have " + MOST,
          "merge those with a like ratio of charge to mass");
    }
    List<List<Ion>> samples = new ArrayList<>();
    for (Point p : points) {
      try {
        samples.add(entries.stream().map(entry -> entry.at(p)).toList());
      } catch (InputException e) {
        // The medium may not reach here. Where it does, sampling it reports this.
      }
    }
    if (entries.isEmpty() || samples.isEmpty()) {
      return;
    }
    boolean sound = true;
    for (int i = 0; i < entries.size(); i++) {
      sound &= checkUnits(entries.get(i).entry(), samples.get(samples.size() / 2).get(i));
    }
    if (sound) {
      checkBalance(
          plasma,
          samples.stream()
              .mapToDouble(ions -> ions.stream().mapToDouble(i -> i.charge() * i.fraction()).sum())
              .max()
              .orElseThrow());
    }
  }

  /** Returns whether the charge is one that can be summed. */
  private static boolean checkUnits(Arguments entry, Ion ion) {
    double protons = ion.mass() / PROTON_IN_ELECTRON_MASSES;
    String remedy = "give it in atomic mass units: 1.007 for a proton, 2.014 for deuterium";
    if (ion.mass() < LIGHTEST) {
      entry.warn(
          MASS,
          Numbers.brief(ion.mass()) + " u is less than an electron's mass; is it in kg?",
          remedy);
    } else if (protons < 4.5 && Math.abs(protons - Math.rint(protons)) < 0.01 * protons) {
      entry.warn(
          MASS, Numbers.brief(ion.mass()) + " u looks like a mass in electron masses", remedy);
    }
    if (Math.abs(ion.charge()) < 1e-6) {
      entry.warn(
          CHARGE,
          "a charge of "
              + Numbers.brief(ion.charge())
              + " e has no effect"
              + (ion.charge() == 0 ? "" : "; is it in coulombs?"),
          "give it in elementary charges: 1 for hydrogen, 2 for helium");
      return false;
    }
    return true;
  }

  private static void checkBalance(Arguments plasma, double charge) {
    String finding =
        "charge × fraction sums to " + Numbers.brief(charge) + ", and to 1 in a neutral plasma";
    if (charge > 1 + SLACK) {
      plasma.warn(
          KEY,
          finding,
          charge > 10
              ? "give each fraction as the ions' density over the electrons': 0.5, not 50 per cent"
              : "give each fraction as the ions' density over the electrons': 0.5 for pure helium");
    } else if (charge < 1 - SLACK) {
      plasma.problems().note(KEY.name(), finding + "; the other ions are taken to be at rest");
    }
  }
}
