package org.etmfd.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/**
 * Prints how many gigabytes a second one core can update in place, which bounds any plain sweep.
 */
public final class Bandwidth {
  private static final int STREAMS = 4;
  private static final int LENGTH = 1 << 26;

  private Bandwidth() {}

  public static void main(String[] args) {
    double[][] arrays = new double[STREAMS][LENGTH];
    double[] rates = new double[9];
    for (int r = 0; r < rates.length; r++) {
      long started = System.nanoTime();
      for (int from = 0; from < LENGTH; from += 4096) {
        update(arrays[0], arrays[1], arrays[2], arrays[3], from, from + 4096);
      }
      rates[r] = 8.0 * STREAMS * LENGTH / (double) (System.nanoTime() - started);
    }
    Arrays.sort(rates);
    System.out.printf(
        Locale.ROOT,
        "{\"gigabytes\": %.2f, \"sum\": %.0f}%n",
        rates[rates.length / 2],
        arrays[0][1] + arrays[3][2]);
  }

  private static void update(double[] a, double[] b, double[] c, double[] d, int from, int to) {
    for (int k = from; k < to; k++) {
      a[k] += 1;
      b[k] += 1;
      c[k] += 1;
      d[k] += 1;
    }
  }
}
