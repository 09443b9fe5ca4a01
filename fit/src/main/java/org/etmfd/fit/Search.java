package org.etmfd.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.fit.Descent.Result;
import org.etmfd.fit.Pole.Form;
import org.etmfd.units.Band;

/**
 * Grows models a pole at a time. Each of the best few is tried with a new pole from a fixed list,
 * so nothing is left to chance.
 */
final class Search {
  /** No resonance lies further above the band than this factor. */
  static final double FARTHEST = 6;

  private static final double[] NEARER = {1.5, 2, 3, 4};
  private static final int KEPT = 3;
  private static final int FINISHED = 8;
  private static final int RESONANCES = 12;
  private static final int FIRST_STEPS = 16;
  private static final int FULL_STEPS = 250;

  private final Target coarse;
  private final Target fine;
  private List<Result> best;

  /** Searches on a few points, and finishes on many. */
  Search(Target coarse, Target fine) {
    this.coarse = coarse;
    this.fine = fine;
    best = List.of(Descent.run(coarse, new Model(1, List.of()), FARTHEST, FULL_STEPS));
  }

  /** Returns the largest error that is as good as another, for a simpler or faster medium. */
  static double asGoodAs(double error) {
    return 1.01 * error + 1e-6;
  }

  /** Returns the best model with one more pole than the last. */
  Result grow() {
    List<Model> starts = new ArrayList<>();
    for (Result parent : best) {
      newPoles(parent).forEach(pole -> starts.add(parent.model().with(pole)));
    }
    List<Result> promising = descend(starts, FIRST_STEPS, FINISHED);
    best = descend(promising.stream().map(Result::model).toList(), FULL_STEPS, KEPT);
    return finish(best.get(0).model(), FARTHEST);
  }

  /**
   * Returns the model with its poles as near the band, as few and as simple as its error allows.
   */
  Model simplify(Result result, double allowed) {
    Result current = result;
    double reach = FARTHEST;
    for (double nearer : NEARER) {
      Result pulled = finish(pulledIn(result.model(), nearer), nearer);
      if (pulled.error() <= allowed) {
        current = pulled;
        reach = nearer;
        break;
      }
    }
    for (int i = current.model().poles().size() - 1; i >= 0; i--) {
      for (Model simpler : simpler(current.model(), i)) {
        Result tried = finish(simpler, reach);
        if (tried.error() <= allowed) {
          current = tried;
          break;
        }
      }
    }
    return current.model();
  }

  /** Returns the nearest minimum of the error. */
  Result refine(Model model) {
    return finish(model, FARTHEST);
  }

  private Result finish(Model model, double reach) {
    return Descent.run(fine, model, reach, FULL_STEPS);
  }

  /** Returns the best results that differ from each other. */
  private List<Result> descend(List<Model> starts, int steps, int count) {
    List<Result> sorted =
        starts.parallelStream()
            .map(model -> Descent.run(coarse, model, FARTHEST, steps))
            .sorted(Comparator.comparingDouble(Result::error))
            .toList();
    List<Result> kept = new ArrayList<>();
    for (Result result : sorted) {
      if (kept.isEmpty()
          || (kept.size() < count && result.error() > 1.002 * kept.get(kept.size() - 1).error())) {
        kept.add(result);
      }
    }
    return kept;
  }

  private List<Pole> newPoles(Result parent) {
    List<Pole> poles = new ArrayList<>(List.of(new Pole(Form.CONDUCTOR, 1, 0, 0)));
    double lowest = coarse.lowest();
    for (double rate : OpticalData.evenRatios(new Band(lowest / 10, 3), 4)) {
      poles.add(new Pole(Form.DRUDE, 1, rate / 3, 0));
      poles.add(new Pole(Form.DEBYE, 1, rate, 0));
    }
    double[] inside = OpticalData.evenRatios(new Band(lowest, 1), RESONANCES);
    for (int i = 0; i < inside.length; i++) {
      poles.add(lorentz(inside[i], i % 2 == 0 ? 0.1 : 0.4));
    }
    for (double outside : new double[] {0.3 * lowest, 0.8 * lowest, 1.1, 1.4, 3}) {
      poles.add(lorentz(outside, 0.01));
    }
    int worst =
        IntStream.range(0, coarse.omega.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> coarse.residual(parent.model(), i)))
            .orElseThrow();
    poles.add(lorentz(coarse.omega[worst], 0.01));
    poles.add(lorentz(coarse.omega[worst], 0.1));
    return poles.stream()
        .map(pole -> pole.withStrength((parent.error() + 1e-12) / size(pole)))
        .toList();
  }

  private Pole lorentz(double resonance, double relativeWidth) {
    return new Pole(
        Form.LORENTZ, 1, coarse.narrowest(resonance) + relativeWidth * resonance, resonance);
  }

  /** Returns the RMS of the pole's share of ε. */
  private double size(Pole pole) {
    double sum = 0;
    for (int i = 0; i < coarse.omega.length; i++) {
      double share = coarse.weight[i] * pole.susceptibility(coarse.omega[i]).abs();
      sum += share * share;
    }
    return Math.sqrt(sum);
  }

  /** Moves far resonances down, keeping the slope of ε in the band and giving the rest to ε∞. */
  private static Model pulledIn(Model model, double reach) {
    double epsInf = model.epsInf();
    List<Pole> poles = new ArrayList<>();
    for (Pole pole : model.poles()) {
      double ratio = Math.min(1, reach / pole.resonance());
      if (ratio < 1) {
        epsInf += pole.strength() / (pole.resonance() * pole.resonance()) * (1 - ratio * ratio);
      }
      poles.add(
          new Pole(
              pole.form(),
              pole.strength() * StrictMath.pow(ratio, 4),
              pole.damping(),
              pole.resonance() * ratio));
    }
    return new Model(epsInf, poles);
  }

  /**
   * Returns the model without one pole, and with each simpler form in its place, which goes last.
   */
  private static List<Model> simpler(Model model, int index) {
    Pole pole = model.poles().get(index);
    Model rest = model.without(index);
    List<Model> models = new ArrayList<>(rest.poles().isEmpty() ? List.of() : List.of(rest));
    double overdamped = pole.strength() / pole.damping();
    switch (pole.form()) {
      case LORENTZ -> {
        models.add(rest.with(new Pole(Form.DRUDE, pole.strength(), pole.damping(), 0)));
        models.add(
            rest.with(
                new Pole(
                    Form.DEBYE,
                    overdamped,
                    pole.resonance() * pole.resonance() / pole.damping(),
                    0)));
      }
      case DRUDE -> models.add(rest.with(new Pole(Form.CONDUCTOR, overdamped, 0, 0)));
      case DEBYE -> models.add(rest.with(new Pole(Form.CONDUCTOR, pole.strength(), 0, 0)));
      case CONDUCTOR -> {}
    }
    return models;
  }
}
