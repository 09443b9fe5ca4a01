package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Curves over two axes. Curves of one name share a colour and an entry in the legend. A value that
 * is not finite leaves a gap.
 */
public final class LineChart extends Figure {
  private final Scale x;
  private final Scale y;
  private final List<Map<String, Object>> curves = new ArrayList<>();
  private final List<Double> slopes = new ArrayList<>();

  /** Starts an empty chart. */
  public LineChart(String title, Scale x, Scale y) {
    super(title);
    this.x = x;
    this.y = y;
  }

  /** Adds a line, with markers if it has few points. */
  public LineChart line(String name, double[] xs, double[] ys) {
    curves.add(Curve.data(name, "line", xs, ys));
    return this;
  }

  /** Adds a dashed line, as for theory. */
  public LineChart dashed(String name, double[] xs, double[] ys) {
    curves.add(Curve.data(name, "dashed", xs, ys));
    return this;
  }

  /** Adds markers without a line, as for measured data. */
  public LineChart points(String name, double[] xs, double[] ys) {
    curves.add(Curve.data(name, "points", xs, ys));
    return this;
  }

  /**
   * Adds a guide y ∝ x^slope beside the curve whose slope is nearest: −4 for fourth order against
   * the number of cells. Both scales must be logarithmic.
   */
  public LineChart slopeGuide(double slope) {
    if (!x.log() || !y.log()) {
      throw new IllegalStateException("a slope guide needs two logarithmic scales");
    }
    slopes.add(slope);
    return this;
  }

  @Override
  Map<String, Object> data() {
    return Map.of(
        "kind", "lines", "x", x.data(), "y", y.data(), "curves", curves, "slopes", slopes);
  }
}
