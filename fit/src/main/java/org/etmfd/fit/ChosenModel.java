package org.etmfd.fit;

import java.util.function.Predicate;

/** The model that a search settles on, in SI, and why it took no more poles. */
record ChosenModel(Model model, Stop stop) {
  private static final int SEARCHED_POINTS = 150;
  private static final int FINISHED_POINTS = 1000;

  enum Stop {
    /** The tolerance or the most poles were reached. */
    GOAL,
    /** Further poles did not help. */
    STALLED,
    /** The rows follow the model, and further poles would follow the interpolation's own error. */
    EXACT
  }

  /** Adds poles until the error on the curve is within the tolerance. */
  static ChosenModel of(BandSamples curve, int mostPoles, double tolerance) {
    Search search =
        new Search(Target.ofBand(curve, SEARCHED_POINTS), Target.ofBand(curve, FINISHED_POINTS));
    Target rows = Target.ofRows(curve, FINISHED_POINTS);
    Search onRows = new Search(rows, rows);
    Predicate<Model> meets = model -> curve.error(inSi(curve, model)) <= tolerance;
    Descent.Result best = search.grow();
    int idle = 0;
    for (int poles = 1; ; poles++) {
      boolean last = poles == mostPoles || idle == 2 || meets.test(best.model());
      Descent.Result exact = onRows.refine(best.model());
      if (last) {
        // The rows may follow only a simpler form of a pole, such as a conductor for a fast Drude.
        exact = onRows.refine(onRows.simplify(exact, Search.asGoodAs(exact.error())));
      }
      if (explainsRows(curve, rows, exact, best.model())
          && (meets.test(exact.model()) || !meets.test(best.model()))) {
        return new ChosenModel(inSi(curve, simplest(onRows, exact, meets)), Stop.EXACT);
      }
      if (last) {
        return new ChosenModel(
            inSi(curve, simplest(search, best, meets)), idle > 0 ? Stop.STALLED : Stop.GOAL);
      }
      Descent.Result next = search.grow();
      boolean better = Search.asGoodAs(next.error()) < best.error() || meets.test(next.model());
      best = better ? next : best;
      idle = better ? 0 : idle + 1;
    }
  }

  /**
   * Whether a model meets the rows far better than interpolation can, with too few numbers to do so
   * by ripples, and stays close to the curve.
   */
  private static boolean explainsRows(
      BandSamples curve, Target rows, Descent.Result exact, Model rival) {
    int numbers = 1 + exact.model().poles().stream().mapToInt(pole -> pole.form().parameters).sum();
    double onCurve = curve.error(inSi(curve, exact.model()));
    return numbers < rows.omega.length
        && exact.error() < onCurve / 10
        && onCurve < 2 * curve.error(inSi(curve, rival));
  }

  private static Model simplest(Search search, Descent.Result result, Predicate<Model> meets) {
    Model simple = search.simplify(result, Search.asGoodAs(result.error()));
    return meets.test(result.model()) && !meets.test(simple) ? result.model() : simple;
  }

  private static Model inSi(BandSamples curve, Model model) {
    return model.scaled(2 * Math.PI * curve.band.high());
  }
}
