package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.math.Precision;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/** What single precision means for a case. */
final class Rounding {
  private static final int LOOKS = 512;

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
