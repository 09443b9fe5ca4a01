package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.math.Precision;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** What single precision means for a case. */
final class Rounding {
  private static final int LOOKS = 512;

  /** The largest relative error of a float. */
  private static final double ERROR = 0x1p-24;

  /** Errors from this share on are worth a warning. */
  private static final double SHOWS = 0.01;

  private static final String REMEDY = "use precision: double";

  private Rounding() {}

  /** A power of two near the size of the fields, within some decades; see {@link Reals}. */
  static double unit(Blueprint plan) {
    double size = plan.theCase().precision() == Precision.DOUBLE ? 0 : causes(plan).max().orElse(0);
    return size > 0 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }

  /**
   * The largest E or c₀B of each initial component, and the most that each signal adds in a step.
   */
  private static DoubleStream causes(Blueprint plan) {
    Scene scene = plan.theCase().scene();
    InitialFields initial = plan.theCase().initial().fields(scene);
    double dt = plan.step().dt();
    DoubleStream ofStart =
        Arrays.stream(Field.values())
            .mapToDouble(
                field ->
                    initial
                        .field(field)
                        .map(
                            formula ->
                                largest(formula, scene.grid(), field)
                                    * switch (field.kind()) {
                                      case ELECTRIC -> 1;
                                      case MAGNETIC -> scene.units().speedOfLight();
                                      case CURRENT -> dt / scene.units().epsilon0();
                                    })
                        .orElse(0.0));
    SourceSamples sources = plan.excitation().sourceSamples();
    double[] norms = sources.norms();
    List<SourceSamples.Signal> signals = sources.signals();
    Map<Waveform, Double> sums = new HashMap<>();
    IntStream.range(0, norms.length)
        .forEach(s -> sums.merge(signals.get(s).waveform(), norms[s], Math::hypot));
    DoubleStream ofSources =
        sums.entrySet().stream()
            .mapToDouble(
                sum -> dt * sum.getValue() * peak(sum.getKey(), dt * (double) plan.step().steps()));
    return DoubleStream.concat(ofStart, ofSources)
        .filter(size -> size > 0 && Double.isFinite(size));
  }

  /** Says where rounding would show in the results. */
  static void advise(Blueprint plan, Problems all) {
    if (plan.theCase().precision() == Precision.DOUBLE) {
      return;
    }
    Problems problems = all.under("precision");
    double dt = plan.step().dt();
    // A rounded coefficient is the same error at every step: a gain or loss that adds up.
    double drift =
        plan.media().stream().anyMatch(LinearSystem::dispersive) ? ERROR * plan.likelySteps() : 0;
    if (drift > SHOWS) {
      problems.warning(
          "",
          "over "
              + Numbers.brief(plan.likelySteps())
              + " steps, rounding can change amplitudes in the media by "
              + Numbers.brief(100 * drift)
              + " %",
          REMEDY);
    }
    double slowest =
        DoubleStream.concat(
                plan.theCase().monitors().stream()
                    .flatMap(monitor -> monitor.frequencies().stream())
                    .mapToDouble(f -> f),
                DoubleStream.concat(
                    plan.excitation().band().stream().mapToDouble(Band::center),
                    DoubleStream.of(
                        plan.initialWavenumber()
                            * plan.theCase().scene().units().speedOfLight()
                            / (2 * Math.PI))))
            .filter(f -> f > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (ERROR / (slowest * dt) > SHOWS / 10) {
      problems.warning(
          "",
          "a period takes "
              + Numbers.brief(1 / (slowest * dt))
              + " steps, so a step changes the fields by little more than their rounding",
          REMEDY + ", or larger cells");
    }
    DoubleSummaryStatistics sizes = strengths(plan).summaryStatistics();
    if (sizes.getCount() > 1 && ERROR * sizes.getMax() > SHOWS / 10 * sizes.getMin()) {
      problems.warning(
          "",
          "the strongest source is "
              + Numbers.brief(sizes.getMax() / sizes.getMin())
              + " times the weakest, whose field is lost in its rounding",
          REMEDY + ", or run them one at a time");
    }
    if (plan.theCase().timing().decay().orElse(1) < 100 * ERROR) {
      problems.warning(
          "",
          "rounding leaves static fields of about 1e-6 of the peak, so they may never decay as far as time.end asks",
          REMEDY + ", or a decay of 1e-5 or more");
    }
    problems.note(
        "",
        "in single precision, results under 1e-5 of the largest amplitude are noise, and a Q over "
            + Numbers.brief(Precision.SINGLE.highestQ(Math.min(slowest, 0.1 / dt), dt))
            + " may be wrong");
  }

  /** The most that each source adds to the norm of the fields in a step. */
  private static DoubleStream strengths(Blueprint plan) {
    return plan.excitation().sources().stream()
        .mapToDouble(
            source ->
                source.norm()
                    * source.currents().stream()
                        .map(Current::waveform)
                        .distinct()
                        .mapToDouble(
                            waveform ->
                                peak(waveform, plan.step().dt() * (double) plan.step().steps()))
                        .max()
                        .orElse(0))
        .filter(size -> size > 0);
  }

  private static double largest(ScalarField formula, Grid grid, Field field) {
    Lattice points = grid.samples(field);
    int most = grid.dimensions() == 3 ? 48 : LOOKS;
    for (Axis axis : grid.axes()) {
      double[] all = points.coordinates(axis);
      points =
          points.with(
              axis,
              IntStream.range(0, all.length)
                  .filter(n -> n % (all.length / most + 1) == 0)
                  .mapToDouble(n -> all[n])
                  .toArray());
    }
    return Arrays.stream(points.sample(formula))
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static double peak(Waveform waveform, double duration) {
    double end = Math.min(duration, waveform.end());
    // The golden ratio keeps the looks out of step with any carrier.
    return IntStream.range(0, LOOKS)
        .mapToDouble(n -> Math.abs(waveform.at(end * (n * 0.6180339887498949 % 1))))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
