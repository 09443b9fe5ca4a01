package org.etmfd.internal.material;

import java.util.function.BiFunction;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Side;
import org.etmfd.internal.layout.Line;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;

/** The rates of the absorbing layers at each sample, in the case's unit of time. */
public final class Layers {
  private static final int DEPTHS = 16;

  private final Scene scene;
  private final double speed;

  /** Takes the fastest speed in the domain, which scales the rates. */
  public Layers(Scene scene, double speed) {
    this.scene = scene;
    this.speed = speed;
  }

  /** σ at each sample of a line, from the layers of one mechanism. */
  public double[] rates(Axis axis, Line line, Layer.Mechanism mechanism) {
    return profile(axis, line, mechanism, Layer::rate);
  }

  /** α at each sample of a line. */
  public double[] shifts(Axis axis, Line line) {
    return profile(axis, line, Layer.Mechanism.STRETCH, Layer::shift);
  }

  /** The fastest decay anywhere. In a corner damping adds up, and stretching does not. */
  public double strongest() {
    double stretch = 0;
    double[] damping = new double[3];
    for (Side side : scene.grid().sides()) {
      Layer layer = scene.layer(side).orElse(null);
      for (int i = 1; layer != null && i <= DEPTHS; i++) {
        double depth = (double) i / DEPTHS;
        double rate = (layer.rate(depth) + layer.shift(depth)) * speed / scene.thickness(side);
        if (layer.mechanism() == Layer.Mechanism.STRETCH) {
          stretch = Math.max(stretch, rate);
        } else {
          damping[side.axis().index()] = Math.max(damping[side.axis().index()], rate);
        }
      }
    }
    return stretch + damping[0] + damping[1] + damping[2];
  }

  private double[] profile(
      Axis axis, Line line, Layer.Mechanism mechanism, BiFunction<Layer, Double, Double> value) {
    double[] profile = new double[line.count()];
    for (boolean upper : new boolean[] {false, true}) {
      Side side = Side.of(axis, upper);
      Layer layer = scene.layer(side).orElse(null);
      if (layer == null || layer.mechanism() != mechanism) {
        continue;
      }
      double thickness = scene.thickness(side);
      for (int i = 0; i < profile.length; i++) {
        double cells = i + 0.5 * line.stagger();
        double depth = 1 - (upper ? line.cells() - cells : cells) * line.spacing() / thickness;
        if (depth > 1e-9) {
          profile[i] += value.apply(layer, depth) * speed / thickness;
        }
      }
    }
    return profile;
  }
}
