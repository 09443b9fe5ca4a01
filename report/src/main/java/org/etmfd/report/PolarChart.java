package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Curves of a radius against the angle, which runs anticlockwise from the x axis. */
public final class PolarChart extends Figure {
  private final Scale radius;
  private final List<Map<String, Object>> curves = new ArrayList<>();

  private List<Double> range = List.of();

  /** Starts an empty chart. */
  public PolarChart(String title, Scale radius) {
    super(title);
    this.radius = radius;
  }

  /** Adds a line. To close it, give both 0° and 360°. */
  public PolarChart line(String name, double[] degrees, double[] radii) {
    curves.add(Curve.data(name, "line", degrees, radii));
    return this;
  }

  /** Fixes the radii of the centre and the rim, as decibels need. Curves must stay between them. */
  public PolarChart between(double center, double rim) {
    range = List.of(center, rim);
    return this;
  }

  /** Adds a dashed line. */
  public PolarChart dashed(String name, double[] degrees, double[] radii) {
    curves.add(Curve.data(name, "dashed", degrees, radii));
    return this;
  }

  @Override
  Map<String, Object> data(ToIntFunction<Overlay> overlays) {
    return Map.of("kind", "polar", "y", radius.data(), "curves", curves, "range", range);
  }
}
