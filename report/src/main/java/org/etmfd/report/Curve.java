package org.etmfd.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The data of one curve. */
final class Curve {
  private static final int BUCKETS = 1500;

  private Curve() {}

  static Map<String, Object> data(String name, String style, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
    }
    int[] kept =
        x.length <= 2 * BUCKETS || style.equals("points")
            ? IntStream.range(0, x.length).toArray()
            : extremes(y);
    return new TreeMap<>(
        Map.of("name", name, "style", style, "x", pick(x, kept), "y", pick(y, kept)));
  }

  static Map<String, Object> band(String name, double[] x, double[] lows, double[] highs) {
    if (x.length != lows.length || x.length != highs.length) {
      throw new IllegalArgumentException(name + " needs a low and a high value for each x");
    }
    return new TreeMap<>(
        Map.of(
            "name",
            name,
            "style",
            "band",
            "x",
            x.clone(),
            "y",
            lows.clone(),
            "high",
            highs.clone()));
  }

  /**
   * Thins a long curve to the lowest and highest point of each stretch, which keeps its envelope.
   */
  private static int[] extremes(double[] y) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(y.length - 1);
    for (long bucket = 0; bucket < BUCKETS; bucket++) {
      int low = (int) (bucket * y.length / BUCKETS);
      int high = low;
      for (int i = low; i < (bucket + 1) * y.length / BUCKETS; i++) {
        low = y[i] < y[low] || Double.isNaN(y[low]) ? i : low;
        high = y[i] > y[high] || Double.isNaN(y[high]) ? i : high;
      }
      kept.set(low);
      kept.set(high);
    }
    return kept.stream().toArray();
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
