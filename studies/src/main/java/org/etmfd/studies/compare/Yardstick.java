package org.etmfd.studies.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.model.Timing;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Scheme;

/** What the rows are measured against: the exact solution, or a finer run. */
final class Yardstick {
  private static final int LOOKS = 24;
  private static final double FADED = 0.01;

  private final Variations variations;
  private final Map<Integer, Sampled> fields = new HashMap<>();
  private final Optional<FinerRun> finer;

  /** Measures against the exact solution. */
  Yardstick(Variations variations) {
    this.variations = variations;
    finer = Optional.empty();
  }

  /** Makes a finer run, and keeps its fields at the samples of the rows' grids. */
  Yardstick(
      Variations variations,
      Scheme scheme,
      int cells,
      List<Integer> rows,
      double end,
      Problems problems) {
    this.variations = variations;
    Timing timing = timing(scheme, cells, end);
    // No run has its samples there, so that the estimate covers the error of interpolation too.
    Grid probe = variations.grid(cells / 4 + 1);
    Sampled fine;
    Plan plan = variations.plan(scheme, cells, timing);
    try (Simulation run = variations.start(plan)) {
      Fading envelope = Fading.follow(run, plan.steps() / LOOKS, probe, region());
      if (envelope.remaining() < FADED) {
        problems.warning(
            "time.end",
            "at the end E has fallen to "
                + Numbers.brief(envelope.remaining())
                + " of its peak, and the errors are relative to that remainder",
            "to compare while the wave is there, use --set time.end="
                + Numbers.brief(envelope.lastStrong()));
      }
      rows.forEach(n -> fields.put(n, new Sampled(run, variations.grid(n), region())));
      fine = new Sampled(run, probe, region());
    }
    Optional<Sampled> half = coarser(scheme, cells / 2, timing, probe);
    double first = half.map(h -> difference(h, fine)).orElse(Double.NaN);
    double second =
        half.flatMap(h -> coarser(scheme, cells / 4, timing, probe).map(q -> difference(q, h)))
            .orElse(0.0);
    // Richardson's estimate, at the observed order but trusting no more than the fourth.
    double gain = second > 2 * first ? Math.min(16, second / first) : 2;
    finer = Optional.of(new FinerRun(scheme, cells, first / (gain - 1)));
  }

  /** One Courant number for the three runs: the case's, unless this scheme needs a lower one. */
  private Timing timing(Scheme scheme, int cells, double end) {
    double courant = variations.courant().orElse(Double.POSITIVE_INFINITY);
    courant = Math.min(courant, variations.defaultCourant(scheme, cells, end));
    try {
      // A medium that wants a far smaller step on the coarse grid would make the fine run dear.
      double coarse = variations.defaultCourant(scheme, Math.max(1, cells / 4), end);
      return Timing.until(end)
          .withCourant(coarse > courant / 2 ? Math.min(courant, coarse) : courant);
    } catch (InputException e) {
      return Timing.until(end).withCourant(courant);
    }
  }

  private Optional<Sampled> coarser(Scheme scheme, int cells, Timing timing, Grid probe) {
    try {
      double end = timing.end();
      int count = Math.max(1, cells);
      double courant =
          Math.min(timing.courant().orElseThrow(), variations.defaultCourant(scheme, count, end));
      try (Simulation run =
          variations.start(variations.plan(scheme, count, timing.withCourant(courant)))) {
        run.run();
        return Optional.of(new Sampled(run, probe, region()));
      }
    } catch (InputException | RunException e) {
      // The case cannot be had on so coarse a grid, and the estimate does without it.
      return Optional.empty();
    }
  }

  private static double difference(Sampled coarse, Sampled fine) {
    return coarse.errorsAgainst(fine).getOrDefault(Field.Kind.ELECTRIC, Double.NaN);
  }

  Optional<FinerRun> finer() {
    return finer;
  }

  /** The errors of a finished run with this many cells along x. */
  Map<Field.Kind, Double> errors(Simulation run, int cells) {
    Sampled reference = fields.get(cells);
    return reference == null
        ? run.errors()
        : new Sampled(run, variations.grid(cells), region()).errorsAgainst(reference);
  }

  private Box region() {
    return variations.base().scene().interior();
  }
}
