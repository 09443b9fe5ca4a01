package org.etmfd.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;

/** The points that a search follows. Frequencies are divided by the band's highest. */
final class Target {
  /** What an interpolated value counts for, beside a row. */
  private static final double BETWEEN_WEIGHT = 0.25;

  /** A table with no more rows than this is sparse. */
  private static final int SPARSE = 60;

  final double[] omega;
  final Complex[] eps;

  /** Scaled so that the norm of the weighted differences is the RMS of the relative error. */
  final double[] weight;

  private final double[] rows;

  /** Takes all of the rising frequencies, or {@code most} that stand for them. */
  Target(OpticalData data, Band band, double[] frequencies, int most) {
    int[] kept = telling(DoubleStream.of(frequencies).mapToObj(data::permittivity).toList(), most);
    TreeMap<Double, Double> weights = new TreeMap<>();
    for (int i = 0; i < kept.length; i++) {
      int before = i == 0 ? -1 : kept[i - 1];
      int after = i == kept.length - 1 ? frequencies.length : kept[i + 1];
      weights.put(frequencies[kept[i]], Math.sqrt((after - before) / 2.0));
    }
    // A pole could hide between an end of the band and the nearest row, and ripple between sparse
    // rows.
    if (band.low() < weights.firstKey() * 0.9999) {
      weights.put(band.low(), BETWEEN_WEIGHT);
    }
    if (band.high() > weights.lastKey() * 1.0001) {
      weights.put(band.high(), BETWEEN_WEIGHT);
    }
    rows = weights.keySet().stream().mapToDouble(f -> f / band.high()).toArray();
    for (int i = 1; i < frequencies.length && frequencies.length <= SPARSE; i++) {
      weights.putIfAbsent((frequencies[i - 1] + frequencies[i]) / 2, BETWEEN_WEIGHT);
    }
    weights.keySet().removeIf(f -> !(data.permittivity(f).abs() > 0));
    omega = weights.keySet().stream().mapToDouble(f -> f / band.high()).toArray();
    eps = weights.keySet().stream().map(data::permittivity).toArray(Complex[]::new);
    weight =
        weights.entrySet().stream()
            .mapToDouble(
                e ->
                    e.getValue()
                        / data.permittivity(e.getKey()).abs()
                        / Math.sqrt(frequencies.length))
            .toArray();
  }

  /** Spreads half of the indices evenly, and halves the gaps that hide the most with the rest. */
  private static int[] telling(List<Complex> eps, int most) {
    int last = eps.size() - 1;
    if (last < most) {
      return IntStream.rangeClosed(0, last).toArray();
    }
    record Gap(int from, int to, double hidden) {
      static Gap of(List<Complex> eps, int from, int to) {
        double hidden = to - from < 2 ? -1 : 0;
        Complex slope = eps.get(to).minus(eps.get(from)).times(1.0 / (to - from));
        for (int i = from + 1; i < to; i++) {
          double miss =
              eps.get(from).plus(slope.times(i - from)).minus(eps.get(i)).abs() / eps.get(i).abs();
          hidden += miss * miss;
        }
        return new Gap(from, to, hidden);
      }
    }
    var gaps = new PriorityQueue<>(Comparator.comparingDouble(Gap::hidden).reversed());
    long even = most / 2;
    for (long i = 0; i < even; i++) {
      gaps.add(Gap.of(eps, (int) (i * last / even), (int) ((i + 1) * last / even)));
    }
    while (gaps.size() < most - 1) {
      Gap worst = gaps.remove();
      int middle = (worst.from() + worst.to()) / 2;
      gaps.add(Gap.of(eps, worst.from(), middle));
      gaps.add(Gap.of(eps, middle, worst.to()));
    }
    return IntStream.concat(IntStream.of(0), gaps.stream().mapToInt(Gap::to)).sorted().toArray();
  }

  double lowest() {
    return omega[0];
  }

  double residual(Model model, int point) {
    return weight[point] * model.permittivity(omega[point]).minus(eps[point]).abs();
  }

  /**
   * Returns the least width of a resonance at ω₀ that the points can vouch for. A narrower one
   * could meet every point and peak unseen between them.
   */
  double narrowest(double resonance) {
    int last = rows.length - 1;
    double inside = Math.max(rows[0], Math.min(rows[last], resonance));
    int found = Arrays.binarySearch(rows, inside);
    int left = Math.min(found >= 0 ? found : -found - 2, last - 1);
    double share = (inside - rows[left]) / (rows[left + 1] - rows[left]);
    double spacing = (1 - share) * spacing(left) + share * spacing(left + 1);
    return Math.max(0, spacing - 2 * Math.abs(resonance - inside));
  }

  private double spacing(int point) {
    int from = Math.max(0, point - 1);
    int to = Math.min(rows.length - 1, point + 1);
    return (rows[to] - rows[from]) / (to - from);
  }
}
