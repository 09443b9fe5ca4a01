package org.etmfd.internal.material;

import java.util.HashMap;
import java.util.Map;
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
  private final double highestShift;
  private final Map<Side, Double> strengths;

  /** Takes the fastest speed in the domain, which scales the rates. */
  public Layers(Scene scene, double speed) {
    this(scene, speed, Double.POSITIVE_INFINITY, Map.of());
  }

  private Layers(Scene scene, double speed, double highestShift, Map<Side, Double> strengths) {
    this.scene = scene;
    this.speed = speed;
    this.highestShift = highestShift;
    this.strengths = Map.copyOf(strengths);
  }

  /** These layers, as far as another scene has them. */
  public Layers on(Scene other) {
    return new Layers(other, speed, highestShift, strengths);
  }

  /** These layers with α at most this angular frequency, since waves far below α pass through. */
  public Layers shiftedAtMost(double omega) {
    return new Layers(scene, speed, omega, strengths);
  }

  /** These layers with a factor on the σ of one. */
  public Layers strengthened(Side side, double factor) {
    Map<Side, Double> changed = new HashMap<>(strengths);
    changed.put(side, factor);
    return new Layers(scene, speed, highestShift, changed);
  }

  /** σ at a depth from 0 to 1 in a side's layer, were it this thick. */
  public double rate(Side side, double depth, double thickness) {
    return scene.layer(side).orElseThrow().rate(depth)
        * speed
        / thickness
        * strengths.getOrDefault(side, 1.0);
  }

  /** α at a depth in a side's layer, were it this thick. */
  public double shift(Side side, double depth, double thickness) {
    Layer layer = scene.layer(side).orElseThrow();
    double largest = Math.max(layer.shift(0), layer.shift(1)) * speed / thickness;
    return layer.shift(depth)
        * speed
        / thickness
        * (largest > highestShift ? highestShift / largest : 1);
  }

  private interface Profile {
    double at(Side side, double depth, double thickness);
  }

  /** σ at each sample of a line, from the layers of one mechanism. */
  public double[] rates(Axis axis, Line line, Layer.Mechanism mechanism) {
    return profile(axis, line, mechanism, this::rate);
  }

  /** α at each sample of a line. */
  public double[] shifts(Axis axis, Line line) {
    return profile(axis, line, Layer.Mechanism.STRETCH, this::shift);
  }

  /** The fastest decay anywhere. In a corner damping adds up, and stretching does not. */
  public double strongest() {
    double stretch = 0;
    double[] damping = new double[3];
    for (Side side : scene.grid().sides()) {
      Layer layer = scene.layer(side).orElse(null);
      for (int i = 1; layer != null && i <= DEPTHS; i++) {
        double depth = (double) i / DEPTHS;
        double rate =
            rate(side, depth, scene.thickness(side)) + shift(side, depth, scene.thickness(side));
        if (layer.mechanism() == Layer.Mechanism.STRETCH) {
          stretch = Math.max(stretch, rate);
        } else {
          damping[side.axis().index()] = Math.max(damping[side.axis().index()], rate);
        }
      }
    }
    return stretch + damping[0] + damping[1] + damping[2];
  }

  private double[] profile(Axis axis, Line line, Layer.Mechanism mechanism, Profile value) {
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
          profile[i] += value.at(side, depth, thickness);
        }
      }
    }
    return profile;
  }
}
