package org.etmfd.runs;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.etmfd.report.LineChart;
import org.etmfd.report.Overlay;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;

/**
 * The frequencies of a magnetised medium's cut-offs and resonances along a line, with the source's.
 */
final class LayerChart {
  /** Layers further below the source's frequency than this factor are left out. */
  private static final double FAR = 50;

  private LayerChart() {}

  static Optional<LineChart> of(
      Map<PlasmaLayer, double[]> layers, Plane line, OptionalDouble frequency, Scene scene) {
    Map<PlasmaLayer, double[]> shown = new TreeMap<>(layers);
    double top = layers.values().stream().mapToDouble(LayerChart::peak).max().orElse(0);
    double least = Math.min(top, frequency.orElse(top)) / FAR;
    shown.values().removeIf(values -> peak(values) < least);
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    boolean log = top > 10 * frequency.orElse(top);
    LineChart chart =
        line.chart(
            "Cut-offs and resonances" + line.where(scene),
            new Scale("frequency", scene.units().label("Hz"), log),
            scene);
    double[] at = line.positions();
    frequency.ifPresent(f -> chart.line("source", at, Arrays.stream(at).map(x -> f).toArray()));
    shown.forEach(
        (layer, values) -> {
          // The legend has one line.
          String name = layer.name().replaceAll(" cut-off|electron ", "");
          double[] kept =
              Arrays.stream(values).map(f -> log && f < least ? Double.NaN : f).toArray();
          if (layer.role() == Overlay.Role.RESONANCE) {
            chart.dashed(name, at, kept);
          } else {
            chart.line(name, at, kept);
          }
        });

    return Optional.of(chart);
  }

  private static double peak(double[] values) {
    return Plane.peak(new double[][] {values});
  }
}
