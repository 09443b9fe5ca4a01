package org.etmfd.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;

/** The points that a search follows. Frequencies are divided by the band's highest. */
final class Target {
  /** The most that an error in ε″ counts for beside one in ε′: light goes far through a glass. */
  private static final double CLEAREST = 10;

  final double[] omega;
  final Complex[] eps;

  /** Scaled so that the norm of the weighted differences is the RMS of the relative error. */
  final double[] weight;

  /** A further weight for ε″, above 1 where the material is transparent. */
  final double[] lossFactor;

  private final double[] knots;

  /** Follows the rows and the whole band alike, on at most so many points. */
  static Target ofBand(BandSamples curve, int most) {
    return new Target(curve, curve.points, p -> (p.ofRows() + p.ofBand()) / 2, most);
  }

  /** Follows the rows alone. */
  static Target ofRows(BandSamples curve, int most) {
    List<BandSamples.Point> rows = curve.points.stream().filter(p -> p.ofRows() > 0).toList();
    return new Target(curve, rows, BandSamples.Point::ofRows, most);
  }

  private Target(
      BandSamples curve,
      List<BandSamples.Point> all,
      ToDoubleFunction<BandSamples.Point> share,
      int most) {
    int[] kept = telling(all, most);
    List<BandSamples.Point> points = IntStream.of(kept).mapToObj(all::get).toList();
    omega = points.stream().mapToDouble(p -> p.frequency() / curve.band.high()).toArray();
    eps = points.stream().map(BandSamples.Point::eps).toArray(Complex[]::new);
    knots = DoubleStream.of(curve.knots).map(f -> f / curve.band.high()).toArray();
    // A point that is left out hands its share to the nearest.
    double[] shares = new double[kept.length];
    int nearest = 0;
    for (int i = 0; i < all.size(); i++) {
      if (nearest + 1 < kept.length && kept[nearest + 1] - i < i - kept[nearest]) {
        nearest++;
      }
      shares[nearest] += share.applyAsDouble(all.get(i));
    }
    weight = new double[kept.length];
    lossFactor = new double[kept.length];
    double usualLoss = curve.usualLoss();
    for (int i = 0; i < kept.length; i++) {
      weight[i] = Math.sqrt(shares[i]) / points.get(i).size();
      double loss = Math.max(usualLoss, points.get(i).lossTangent());
      lossFactor[i] = Math.max(1, Math.min(CLEAREST, 1e-3 / loss));
    }
  }

  /** Spreads half of the indices evenly, and halves the gaps that hide the most with the rest. */
  private static int[] telling(List<BandSamples.Point> points, int most) {
    int last = points.size() - 1;
    if (last < most) {
      return IntStream.rangeClosed(0, last).toArray();
    }
    record Gap(int from, int to, double hidden) {
      static Gap of(List<BandSamples.Point> points, int from, int to) {
        double hidden = to - from < 2 ? -1 : 0;
        Complex start = points.get(from).eps();
        Complex slope = points.get(to).eps().minus(start).times(1.0 / (to - from));
        for (int i = from + 1; i < to; i++) {
          BandSamples.Point point = points.get(i);
          double miss = start.plus(slope.times(i - from)).minus(point.eps()).abs() / point.size();
          hidden += miss * miss;
        }
        return new Gap(from, to, hidden);
      }
    }
    var gaps = new PriorityQueue<>(Comparator.comparingDouble(Gap::hidden).reversed());
    long even = most / 2;
    for (long i = 0; i < even; i++) {
      gaps.add(Gap.of(points, (int) (i * last / even), (int) ((i + 1) * last / even)));
    }
    while (gaps.size() < most - 1) {
      Gap worst = gaps.remove();
      int middle = (worst.from() + worst.to()) / 2;
      gaps.add(Gap.of(points, worst.from(), middle));
      gaps.add(Gap.of(points, middle, worst.to()));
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
   * Returns the least width of a resonance at ω₀ that the rows and the points can vouch for. A
   * narrower one could meet every point and peak unseen between them.
   */
  double narrowest(double resonance) {
    double inside = Math.max(omega[0], Math.min(omega[omega.length - 1], resonance));
    double spacing = Math.max(spacing(omega, inside), spacing(knots, inside) / 2);
    return Math.max(0, spacing - 2 * Math.abs(resonance - inside));
  }

  /** The distance between rising positions near a place, which varies without jumps. */
  private static double spacing(double[] positions, double at) {
    int found = Arrays.binarySearch(positions, at);
    int left = Math.max(0, Math.min(found >= 0 ? found : -found - 2, positions.length - 2));
    double gap = positions[left + 1] - positions[left];
    double share = gap > 0 ? (at - positions[left]) / gap : 0;
    return (1 - share) * spacingAround(positions, left)
        + share * spacingAround(positions, left + 1);
  }

  private static double spacingAround(double[] positions, int index) {
    int from = Math.max(0, index - 1);
    int to = Math.min(positions.length - 1, index + 1);
    return (positions[to] - positions[from]) / (to - from);
  }
}
