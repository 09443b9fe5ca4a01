package org.etmfd.media.internal;

import static org.etmfd.media.internal.TokamakKeys.ADDED_DENSITY;
import static org.etmfd.media.internal.TokamakKeys.DENSITY;
import static org.etmfd.media.internal.TokamakKeys.EDGE_DECAY;
import static org.etmfd.media.internal.TokamakKeys.EQUILIBRIUM;
import static org.etmfd.media.internal.TokamakKeys.FLUCTUATIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.MonotoneCubic;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Profile;

/** Looks a tokamak's plasma over for what its user is unlikely to mean. */
final class TokamakCheck {
  /** Far below any tokamak's density, and above one that is in cm⁻³ or in 10¹⁹ m⁻³. */
  private static final double THINNEST = 1e15;

  /** A point of the domain, with its density before and after the fluctuations. */
  private record Sample(Point at, double psiN, double profile, double density) {}

  private final Arguments in;
  private final Torus torus;
  private final TokamakPlasma plasma;
  private final List<Sample> samples = new ArrayList<>();

  TokamakCheck(Arguments in, Torus torus, TokamakPlasma plasma) {
    this.in = in;
    this.torus = torus;
    this.plasma = plasma;
    int count = (int) Math.pow(10_000, 1.0 / in.dimensions());
    for (Point p : DomainSamples.of(in, count)) {
      try {
        if (torus.covers(p.x(), p.y(), p.z())) {
          samples.add(
              new Sample(p, torus.psiN(p.x(), p.y(), p.z()), plasma.profile(p), plasma.density(p)));
        }
      } catch (InputException e) {
        // The medium may not reach here. Where it does, sampling it reports this.
      }
    }
  }

  void run() {
    in.get(DENSITY).table().ifPresentOrElse(this::table, this::formula);
    fluctuations();
    Ions.check(
        in, plasma.ions(), samples.stream().filter(s -> s.density() > 0).map(Sample::at).toList());
    if (torus.equilibrium().continued()) {
      first(s -> s.psiN() > 1 && s.density() > 0)
          .ifPresent(
              where ->
                  in.warn(
                      EQUILIBRIUM,
                      "the file holds no ψ beyond the plasma's edge, but there is plasma there, as at "
                          + where
                          + "; ψ is continued linearly, so its density and poloidal field are estimates",
                      "use a free-boundary equilibrium, or let the density reach zero at psi_n = 1"));
    }
  }

  private Optional<String> first(Predicate<Sample> test) {
    return samples.stream()
        .filter(test)
        .findFirst()
        .map(s -> s.at().toString(in.dimensions()) + " m");
  }

  private void table(MonotoneCubic table) {
    scale(
        table.peak(),
        "state the unit in the heading, as in 'ne (1e19 m^-3)', or with the key unit");
    if (first(s -> s.psiN() < table.first() - 0.02).isPresent()) {
      in.warn(
          DENSITY,
          "the table starts at psi_n = "
              + Numbers.brief(table.first())
              + ", and its first value is used further in",
          "extend the table inwards, unless the waves turn before they get there");
    }
    if (!in.given(EDGE_DECAY)
        && table.at(table.last()) > TokamakPlasma.FLOOR * table.peak()
        && first(s -> s.psiN() > table.last()).isPresent()) {
      in.problems()
          .note(
              DENSITY.name(),
              "the table ends at psi_n = %s; beyond it the density falls by e in every %s of psi_n, which edge_decay sets"
                  .formatted(Numbers.brief(table.last()), TokamakKeys.USUAL_DECAY));
    }
  }

  private void formula() {
    if (in.given(EDGE_DECAY)) {
      in.warn(
          EDGE_DECAY,
          "this continues a table, and has no effect on a formula",
          "remove it, and let the formula fall beyond psi_n = 1");
    }
    Point edge = torus.equilibrium().outerEdge();
    DoubleUnaryOperator at =
        psiN ->
            in.get(DENSITY)
                .over(ScalarField.constant(psiN))
                .at(edge.x(), edge.y() - torus.height(), 0);
    try {
      double outermost = samples.stream().mapToDouble(Sample::psiN).max().orElse(0);
      double core = at.applyAsDouble(0);
      scale(
          Math.max(core, samples.stream().mapToDouble(Sample::profile).max().orElse(core)),
          "give it in m^-3, or with its unit, as in 3e13 cm^-3");
      if (outermost > 1 && at.applyAsDouble(outermost) > at.applyAsDouble(1) + 1e-4 * core) {
        in.warn(
            DENSITY,
            "the formula rises again beyond the plasma's edge, where psi_n reaches "
                + Numbers.brief(outermost),
            "end it at the edge, as in max(0, 1 - psi_n)^2");
      }
    } catch (InputException e) {
      // A formula need only hold in the domain, where sampling it reports this.
    }
  }

  private void scale(double peak, String remedy) {
    if (peak > 0 && peak < THINNEST) {
      in.warn(
          DENSITY,
          "the density is at most " + Numbers.brief(peak) + " m^-3, which is all but vacuum",
          remedy);
    }
  }

  private void fluctuations() {
    double peak = samples.stream().mapToDouble(Sample::profile).max().orElse(0);
    Parameter<Profile> key = in.given(FLUCTUATIONS) ? FLUCTUATIONS : ADDED_DENSITY;
    String meaning =
        "fluctuations is δn/n, so 0.05 for 5 per cent, and added_density is δn in m^-3";
    first(s -> s.density() < -1e-4 * peak)
        .ifPresent(
            where ->
                in.warn(
                    key,
                    "this makes the density negative, as at " + where + "; zero is used there",
                    "check its size: " + meaning));
    if (peak > 0) {
      first(s -> s.density() > 1e3 * peak)
          .ifPresent(
              where ->
                  in.warn(
                      key,
                      "the density is over a thousand times its profile's peak, as at " + where,
                      "check its size: " + meaning));
    }
    double most = samples.stream().mapToDouble(s -> Math.abs(plasma.added(s.at()))).max().orElse(0);
    if (most > 0 && most < 1e-9 * peak) {
      in.warn(
          ADDED_DENSITY,
          "this adds next to nothing in the domain",
          "check its place and size: " + meaning);
    }
  }
}
