package org.etmfd.report;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;

/** Values {@code [ix][iy]} as a picture, each pixel the mean of a block of values. */
final class Raster {
  private static final int LONGEST_SIDE = 512;
  // Level 127 is the middle of the range, and 255 marks a value that is not finite.
  private static final int TOP = 254;

  /** Fine levels are evenly spaced in the logarithm, down to this share of the range. */
  private static final double KNEE = 1e-8;

  private final int width;
  private final int height;
  private final double[] pixels;
  private final double low;
  private final double high;

  Raster(double[][] values) {
    int nx = values.length;
    int ny = values[0].length;
    width = Math.min(nx, LONGEST_SIDE);
    height = Math.min(ny, LONGEST_SIDE);
    pixels = new double[width * height];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < height; j++) {
        pixels[(height - 1 - j) * width + i] =
            mean(
                values,
                edge(i, nx, width),
                edge(i + 1, nx, width),
                edge(j, ny, height),
                edge(j + 1, ny, height));
      }
    }
    DoubleSummaryStatistics range =
        Arrays.stream(pixels).filter(Double::isFinite).summaryStatistics();
    low = range.getCount() > 0 ? range.getMin() : 0;
    high = range.getCount() > 0 ? range.getMax() : 0;
  }

  /** Returns a byte a pixel, which is enough for a linear colour scale. */
  Map<String, Object> coarse() {
    // Zero must fall on a level, or a quiet region would be tinted.
    double top = low < 0 ? Math.max(high, -low) : high;
    double bottom = low < 0 ? -top : low;
    byte[] levels = new byte[pixels.length];
    for (int p = 0; p < pixels.length; p++) {
      double part = top > bottom ? (pixels[p] / 2 - bottom / 2) / (top / 2 - bottom / 2) : 0;
      levels[p] = (byte) (Double.isFinite(pixels[p]) ? Math.round(TOP * part) : TOP + 1);
    }
    return data(bottom, top, levels);
  }

  /**
   * Returns two bytes a pixel, which keep three digits of weak values too: a value is origin + knee
   * · sinh(level · step), and the lowest level marks one that is not finite.
   */
  Map<String, Object> fine() {
    double origin = Math.max(low, Math.min(high, 0));
    double knee = KNEE * Math.max(high - origin, origin - low);
    double step = asinh(1 / KNEE) / Short.MAX_VALUE;
    ByteBuffer levels = ByteBuffer.allocate(Short.BYTES * pixels.length);
    for (double value : pixels) {
      double level = knee > 0 && value != origin ? asinh((value - origin) / knee) / step : 0;
      levels.putShort(Double.isFinite(value) ? (short) Math.round(level) : Short.MIN_VALUE);
    }
    Map<String, Object> data = data(low, high, levels.array());
    data.putAll(Map.of("origin", origin, "knee", knee, "step", step));
    return data;
  }

  private Map<String, Object> data(double bottom, double top, byte[] levels) {
    Map<String, Object> data = new TreeMap<>(Map.of("width", width, "height", height));
    data.putAll(Map.of("low", bottom, "high", top));
    data.put("levels", Base64.getEncoder().encodeToString(levels));
    return data;
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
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
