package org.etmfd.internal.plan;

import java.util.BitSet;
import java.util.List;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.internal.branch.HeldWaves;
import org.etmfd.internal.material.Layers;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.units.Band;

/**
 * What one side's layer sends back at normal incidence, or at the angle of a Bloch wave vector. It
 * follows a wave of one frequency through the layer's cells with two-point differences, so it holds
 * what the cells reflect as well as what returns from the wall.
 */
record LayerEcho(Scene scene, Side side, double thickness) {
  /** An echo above this share of the amplitude shows in the second digit of a reflectance. */
  static final double TOLERATED = 5e-3;

  private static final int FREQUENCIES = 16;
  private static final int DOUBLINGS = 6;

  LayerEcho(Scene scene, Side side) {
    this(scene, side, scene.thickness(side));
  }

  /** The complex refractive index of a mode across the layer, which decays as it goes. */
  Complex index(LinearSystem medium, double frequency, int mode) {
    Complex square = indexSquared(medium, Complex.of(2 * Math.PI * frequency), mode);
    return new Complex(square.re(), Math.abs(square.im())).sqrt();
  }

  /** A mode's n², less what a Bloch wave vector along the layer takes of it. */
  private Complex indexSquared(LinearSystem medium, Complex omega, int mode) {
    double along =
        scene.grid().bloch().map(k -> k.with(side.axis(), 0).length()).orElse(0.0)
            * scene.units().speedOfLight();
    Complex square = held().indexSquared(medium, omega, normal(), mode);
    return along == 0 ? square : square.minus(Complex.of(along * along).over(omega.times(omega)));
  }

  private HeldWaves held() {
    return new HeldWaves(scene.grid().polarization(), List.of(side.axis()));
  }

  private Point normal() {
    return Point.ZERO.with(side.axis(), 1);
  }

  /** The echo's share of the amplitude; 0 for a wave that the cells do not resolve anyway. */
  double amplitude(Layers layers, LinearSystem medium, double frequency, int mode) {
    double cell = scene.grid().spacing(side.axis());
    double transit = cell / scene.units().speedOfLight();
    double omega = 2 * Math.PI * frequency;
    Complex n = index(medium, frequency, mode);
    if (!(n.abs() * omega * transit < 1.5)) {
      return 0;
    }
    boolean stretches = scene.layer(side).orElseThrow().mechanism() == Layer.Mechanism.STRETCH;
    // From the wall outwards, E on the nodes and c₀B between them.
    Complex e = Complex.of(0);
    Complex b = Complex.of(1);
    for (int half = 1; half <= 2 * Math.ceil(thickness / cell); half++) {
      double depth = Math.max(0, 1 - half * cell / 2 / thickness);
      double sigma = depth == 0 ? 0 : layers.rate(side, depth, thickness);
      Complex rate =
          stretches
              ? Complex.of(1)
                  .plus(
                      Complex.of(sigma)
                          .over(new Complex(layers.shift(side, depth, thickness), -omega)))
                  .times(omega)
              : new Complex(omega, sigma);
      Complex phase = Complex.I.times(rate).times(transit);
      if (half % 2 == 1) {
        e = e.plus(phase.times(b));
      } else {
        b = b.plus(phase.times(stretches ? n.times(n) : indexSquared(medium, rate, mode)).times(e));
      }
      double scale = 1 / (e.abs() + b.abs());
      e = e.times(scale);
      b = b.times(scale);
    }
    Complex halfPhase = n.times(omega * transit / 2);
    Complex between =
        n.times(e)
            .plus(Complex.I.times(halfPhase).times(b))
            .over(Complex.of(1).minus(halfPhase.times(halfPhase)).sqrt());
    return between.plus(b).abs() / between.minus(b).abs();
  }

  /**
   * The layers with this one's strength fitted to a band. A layer is made for an index near 1: it
   * is too weak near a plasma's cut-off, and too abrupt in a dense medium. It changes only if that
   * mends some echoes and spoils none.
   */
  Layers fitted(Layers layers, List<LinearSystem> media, Band band, boolean mayStrengthen) {
    BitSet usual = loud(layers, media, band);
    BitSet best = usual;
    Layers chosen = layers;
    for (int trial = 2; trial < 2 * DOUBLINGS + 2 && !best.isEmpty(); trial++) {
      if (trial % 2 == 0 && !mayStrengthen) {
        continue;
      }
      Layers other =
          layers.strengthened(side, Math.scalb(1.0, trial % 2 == 0 ? trial / 2 : -trial / 2));
      BitSet loud = loud(other, media, band);
      if (loud.cardinality() < best.cardinality() && loud.stream().allMatch(usual::get)) {
        best = loud;
        chosen = other;
      }
    }
    return chosen;
  }

  private BitSet loud(Layers layers, List<LinearSystem> media, Band band) {
    BitSet loud = new BitSet();
    int count = band.low() == band.high() ? 1 : FREQUENCIES + 1;
    for (int n = 0; n < count * media.size(); n++) {
      double frequency =
          band.low() * Math.pow(band.high() / band.low(), (double) (n % count) / FREQUENCIES);
      loud.set(n, amplitude(layers, media.get(n / count), frequency, 0) > TOLERATED / 5);
    }
    return loud;
  }
}
