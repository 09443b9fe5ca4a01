package org.etmfd.internal.plan;

import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.internal.stability.StabilityLimit;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.scene.Scene;
import org.hipparchus.exception.MathRuntimeException;

/**
 * The step and the number of steps.
 *
 * @param limit the largest stable step
 * @param usual the largest step taken if the case asks for none
 * @param share what the surface rules leave of the limit
 */
public record TimeStep(double dt, long steps, double limit, double usual, double share) {

  /** A run until decay gives up this many crossings of the domain after the sources' end. */
  private static final int CROSSINGS = 1000;

  private static final double MOST_STEPS = 1e12;

  /** Chooses for these media, the fastest first, and the fastest decay in any layer. */
  static TimeStep choose(
      Case theCase,
      Grid stencilGrid,
      List<LinearSystem> media,
      double layerRate,
      double sourcesEnd,
      Problems problems) {
    Scene scene = theCase.scene();
    Timing timing = theCase.timing();
    double crossing = stencilGrid.smallestSpacing() / scene.units().speedOfLight();
    StabilityLimit stability =
        new StabilityLimit(
            theCase.space(), theCase.integrator(), scene.units(), stencilGrid, layerRate);
    AbsurdMedia.checkRelaxation(scene);
    double limit;
    try {
      limit = stability.of(media);
    } catch (MathRuntimeException singular) {
      AbsurdMedia.blame(scene, media, true);
      throw singular;
    }
    if (limit == 0) {
      AbsurdMedia.blame(scene, media, true);
      throw new InputException(
          "space",
          "this scheme and integrator grow at every time step",
          "choose other weights, or another scheme or integrator");
    }
    double usual = stability.defaultStep(limit, media.get(0).epsInf());
    double wanted = timing.dt().orElse(timing.courant().orElse(usual / crossing) * crossing);
    // Release 1.0 counted the cells of every axis, and a courant that was stable then must run.
    double share = scene.grid().smallestSpacing() / stencilGrid.smallestSpacing();
    boolean asIn10 = timing.courant().isPresent() && wanted > limit && wanted * share <= limit;
    double asked = asIn10 ? wanted * share : wanted;
    if (asIn10) {
      problems.note(
          "time.courant",
          "this is stable only for the short cells along which nothing varies; without it the step is "
              + Numbers.brief(usual / asked)
              + " times as long");
    }
    if (asked > limit
        && (asked > limit * (1 + 1e-5)
            || !media.stream().allMatch(medium -> stability.stable(medium, asked)))) {
      String key = timing.dt().isPresent() ? "dt" : "courant";
      double unit = timing.dt().isPresent() ? 1 : crossing;
      String suffix = timing.dt().isPresent() ? scene.units().suffix("s") : "";
      problems.error(
          "time." + key,
          Numbers.brief(asked / unit)
              + suffix
              + " is unstable for this scheme, integrator and medium",
          "the largest stable "
              + key
              + " is "
              + Numbers.atMost(limit / unit)
              + suffix
              + "; or leave it out");
    } else if (timing.dt().isEmpty()
        && timing.courant().isEmpty()
        && limit < 0.98 * stability.yeeLimit(media.get(0).epsInf())) {
      double ofGrid = stability.ofGrid(media.get(0).epsInf());
      if (limit < 0.98 * ofGrid) {
        problems.note(
            "time",
            "a medium rather than the grid sets the time step: courant is at most "
                + Numbers.atMost(limit / crossing)
                + ", where the grid alone allows "
                + Numbers.atMost(ofGrid / crossing));
      }
    }
    double end = end(theCase, media, sourcesEnd);
    double steps = Math.max(1, Math.ceil(end / asked * (1 - 1e-12)));
    if (steps > MOST_STEPS) {
      AbsurdMedia.blame(scene, media, false);
      throw new InputException(
          "time.end",
          "the run would take "
              + Numbers.brief(steps)
              + " steps of "
              + Numbers.brief(asked)
              + scene.units().suffix("s"),
          "check the units of time.end and of the domain; a bare number is in seconds or metres unless units is natural");
    }
    return new TimeStep(
        timing.dt().isPresent() || timing.decay().isPresent() ? asked : end / steps,
        (long) steps,
        limit,
        usual,
        1);
  }

  /** This under a lower limit. A step that the case asks for stays as it is. */
  TimeStep cutTo(double lower, Timing timing) {
    if (lower >= limit) {
      return this;
    }
    double shorter = Math.min(usual, StabilityLimit.SAFETY * lower);
    double left = Math.min(1, shorter / usual);
    if (timing.dt().isPresent() || timing.courant().isPresent()) {
      return new TimeStep(dt, steps, lower, shorter, left);
    }
    double end = Double.isFinite(timing.end()) ? timing.end() : dt * (double) steps;
    double count = Math.max(1, Math.ceil(end / shorter * (1 - 1e-12)));
    return new TimeStep(
        timing.decay().isPresent() ? shorter : end / count, (long) count, lower, shorter, left);
  }

  private static double end(Case theCase, List<LinearSystem> media, double sourcesEnd) {
    if (Double.isFinite(theCase.timing().end())) {
      return theCase.timing().end();
    }
    if (Double.isInfinite(sourcesEnd)) {
      throw new InputException(
          "time.end",
          "the fields cannot decay while a source stays on",
          "give an end time, or use a pulse");
    }
    Box box = theCase.scene().grid().bounds();
    double index = Math.sqrt(media.stream().mapToDouble(LinearSystem::epsInf).max().orElse(1));
    return sourcesEnd
        + CROSSINGS
            * box.max().minus(box.min()).length()
            * index
            / theCase.scene().units().speedOfLight();
  }
}
