package org.etmfd.report;

import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;

/** Values {@code [ix][iy]} as a picture of one byte a pixel, each the mean of a block of values. */
final class Raster {
  private static final int LONGEST_SIDE = 480;
  // Level 127 is the middle of the range, and 255 marks a value that is not finite.
  private static final int TOP = 254;

  private Raster() {}

  static Map<String, Object> data(double[][] values) {
    int nx = values.length;
    int ny = values[0].length;
    int width = Math.min(nx, LONGEST_SIDE);
    int height = Math.min(ny, LONGEST_SIDE);
    double[] pixels = new double[width * height];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < height; j++) {
        double mean =
            mean(
                values,
                edge(i, nx, width),
                edge(i + 1, nx, width),
                edge(j, ny, height),
                edge(j + 1, ny, height));
        pixels[(height - 1 - j) * width + i] = mean;
        if (Double.isFinite(mean)) {
          low = Math.min(low, mean);
          high = Math.max(high, mean);
        }
      }
    }
    if (low > high) {
      low = 0;
      high = 0;
    } else if (low < 0) {
      // Zero must fall on a level, or a quiet region would be tinted.
      high = Math.max(high, -low);
      low = -high;
    }
    byte[] levels = new byte[pixels.length];
    for (int p = 0; p < pixels.length; p++) {
      double part = high > low ? (pixels[p] / 2 - low / 2) / (high / 2 - low / 2) : 0;
      levels[p] = (byte) (Double.isFinite(pixels[p]) ? Math.round(TOP * part) : TOP + 1);
    }
    return new TreeMap<>(
        Map.of(
            "width",
            width,
            "height",
            height,
            "low",
            low,
            "high",
            high,
            "levels",
            Base64.getEncoder().encodeToString(levels)));
  }

  private static int edge(int pixel, int count, int pixels) {
    return (int) ((long) pixel * count / pixels);
  }

  private static double mean(double[][] values, int x0, int x1, int y0, int y1) {
    double sum = 0;
    for (int i = x0; i < x1; i++) {
      for (int j = y0; j < y1; j++) {
        sum += values[i][j];
      }
    }
    return sum / (x1 - x0) / (y1 - y0);
  }
}
