package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Curves over two axes. Curves of one name share a colour and an entry in the legend. A value that
 * is not finite leaves a gap.
 */
public final class LineChart extends Figure {
  private final Scale x;
  private final Scale y;
  private final List<Map<String, Object>> curves = new ArrayList<>();
  private final List<Double> slopes = new ArrayList<>();
  private final List<String> frames = new ArrayList<>();
  private final Map<String, Object> options = new TreeMap<>();
  private @Nullable Overlay overlay;

  /** Starts an empty chart. */
  public LineChart(String title, Scale x, Scale y) {
    super(title);
    this.x = x;
    this.y = y;
  }

  /** Adds a line, with markers if it has few points. */
  public LineChart line(String name, double[] xs, double[] ys) {
    return add(Curve.data(name, "line", xs, ys));
  }

  /** Adds a dashed line, as for theory. */
  public LineChart dashed(String name, double[] xs, double[] ys) {
    return add(Curve.data(name, "dashed", xs, ys));
  }

  /** Adds markers without a line, as for measured data. */
  public LineChart points(String name, double[] xs, double[] ys) {
    return add(Curve.data(name, "points", xs, ys));
  }

  /** Adds a shaded band between two curves, as for the error of the line of the same name. */
  public LineChart band(String name, double[] xs, double[] lows, double[] highs) {
    return add(Curve.band(name, xs, lows, highs));
  }

  /** Starts a frame of an animation: the curves added from now on belong to it. */
  public LineChart frame(String label) {
    frames.add(label);
    return this;
  }

  /** Lets the reader switch to a logarithmic y axis, which shows magnitudes. */
  public LineChart offerLog() {
    options.put("offersLog", true);
    return this;
  }

  /** Lets the reader switch the x axis to {@code product}/x, as from frequency to wavelength. */
  public LineChart offerReciprocal(Scale scale, double product) {
    options.put("reciprocal", Map.of("x", scale.data(), "product", product));
    return this;
  }

  /** Marks places and ranges along x. */
  public LineChart overlay(Overlay marks) {
    overlay = marks;
    return this;
  }

  private LineChart add(Map<String, Object> curve) {
    if (!frames.isEmpty()) {
      curve.put("frame", frames.size() - 1);
    }
    curves.add(curve);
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
  Map<String, Object> data(ToIntFunction<Overlay> overlays) {
    Map<String, Object> data = new TreeMap<>(options);
    data.putAll(
        Map.of("kind", "lines", "x", x.data(), "y", y.data(), "curves", curves, "slopes", slopes));
    data.put("frames", frames.stream().map(label -> Map.of("label", label)).toList());
    if (overlay != null) {
      data.put("overlay", overlays.applyAsInt(overlay));
    }
    return data;
  }
}
