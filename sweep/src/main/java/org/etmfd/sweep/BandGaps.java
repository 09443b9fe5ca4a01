package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.etmfd.units.Band;

/**
 * Finds the frequencies that no band reaches along a path. A steep band leaves empty stretches
 * between its points too, so the modes of neighbouring points are first joined into bands.
 */
final class BandGaps {
  /** A gap narrower than this share of its middle is within the error of a usual grid. */
  private static final double NARROWEST = 0.01;

  private BandGaps() {}

  /**
   * Returns the gaps that have a band on either side.
   *
   * @param reach how far a frequency can move on the way to the point with an index, at the speed
   *     of light
   */
  static List<Band> of(List<BandPoint> points, Band searched, IntToDoubleFunction reach) {
    if (points.size() < 2 || !points.stream().allMatch(BandPoint::done)) {
      return List.of();
    }
    List<Band> taken = new ArrayList<>();
    for (int p = 0; p < points.size(); p++) {
      double[] here = frequencies(points.get(p), searched);
      Arrays.stream(here, 1, here.length - 1).forEach(f -> taken.add(new Band(f, f)));
      if (p > 0) {
        taken.addAll(
            links(frequencies(points.get(p - 1), searched), here, 1.05 * reach.applyAsDouble(p)));
      }
    }
    taken.sort(Comparator.comparingDouble(Band::low));
    List<Band> gaps = new ArrayList<>();
    double top = taken.isEmpty() ? 0 : taken.get(0).high();
    for (Band next : taken) {
      Band gap = new Band(top, next.low());
      if (gap.high() - gap.low() > NARROWEST * gap.center()) {
        gaps.add(gap);
      }
      top = Math.max(top, next.high());
    }
    return List.copyOf(gaps);
  }

  /** With the ends of the search, through which bands come and go. */
  private static double[] frequencies(BandPoint point, Band searched) {
    return Stream.of(
            Stream.of(searched.low(), searched.high()),
            point.modes().stream().map(BandPoint.Mode::frequency),
            point.unresolved().stream())
        .flatMapToDouble(some -> some.mapToDouble(f -> f))
        .sorted()
        .toArray();
  }

  /**
   * Joins two rising lists in order, by the shortest links. Bands split and merge only where they
   * must, as at a point of symmetry.
   */
  private static List<Band> links(double[] a, double[] b, double reach) {
    double[][] cost = new double[a.length][b.length];
    int[][][] before = new int[a.length][b.length][];
    for (int i = 0; i < a.length; i++) {
      for (int j = i == 0 ? 1 : 0; j < b.length; j++) {
        cost[i][j] = Double.POSITIVE_INFINITY;
        double length = Math.abs(a[i] - b[j]) / reach;
        for (int[] from : new int[][] {{i - 1, j - 1}, {i - 1, j}, {i, j - 1}}) {
          if (from[0] < 0 || from[1] < 0) {
            continue;
          }
          boolean splits =
              (from[0] == i && i > 0 && i < a.length - 1)
                  || (from[1] == j && j > 0 && j < b.length - 1);
          // Leaving through an end is the last resort, as it might open a gap that is not there.
          double detour = splits ? 1 : from[0] == i || from[1] == j ? 1.5 : 0;
          double total = cost[from[0]][from[1]] + (length > 1 ? 4 : length * length) + detour;
          if (total < cost[i][j]) {
            cost[i][j] = total;
            before[i][j] = from;
          }
        }
      }
    }
    List<Band> links = new ArrayList<>();
    for (int[] at = before[a.length - 1][b.length - 1];
        at[0] + at[1] > 0;
        at = before[at[0]][at[1]]) {
      Band link = new Band(Math.min(a[at[0]], b[at[1]]), Math.max(a[at[0]], b[at[1]]));
      if (link.high() - link.low() <= reach) {
        links.add(link);
      }
    }
    return links;
  }
}
