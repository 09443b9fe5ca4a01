package org.etmfd.space;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.etmfd.grid.Axis;

/** A sum of neighbouring samples with constant coefficients. */
public final class Stencil {
  /** The stencil that gives zero. */
  public static final Stencil ZERO = new Stencil(new TreeMap<>());

  /** The stencil that changes nothing. */
  public static final Stencil IDENTITY = of(Offset.ZERO, 1);

  private final Map<Offset, Double> taps;

  private Stencil(Map<Offset, Double> taps) {
    this.taps = taps;
  }

  /** Returns one sample times a coefficient. */
  public static Stencil of(Offset offset, double coefficient) {
    Map<Offset, Double> taps = new TreeMap<>();
    add(taps, offset, coefficient);
    return new Stencil(taps);
  }

  /** Returns δ: the sample half a cell ahead less the one half a cell behind, undivided. */
  public static Stencil difference(Axis axis) {
    return of(Offset.along(axis, 1), 1).plus(of(Offset.along(axis, -1), -1));
  }

  /** Returns δ², undivided. */
  public static Stencil secondDifference(Axis axis) {
    return difference(axis).times(difference(axis));
  }

  /** Returns the coefficients by offset, in a fixed order. */
  public Map<Offset, Double> taps() {
    return Collections.unmodifiableMap(taps);
  }

  /** Returns the largest offset along any axis, in half cells. */
  public int reach() {
    int reach = 0;
    for (Offset offset : taps.keySet()) {
      reach = Math.max(reach, offset.reach());
    }
    return reach;
  }

  /** Returns the sum. */
  public Stencil plus(Stencil other) {
    TreeMap<Offset, Double> sum = new TreeMap<>(taps);
    for (Map.Entry<Offset, Double> tap : other.taps.entrySet()) {
      add(sum, tap.getKey(), tap.getValue());
    }
    return new Stencil(sum);
  }

  /** Returns the product with a number. */
  public Stencil times(double factor) {
    return times(of(Offset.ZERO, factor));
  }

  /** Returns one stencil applied after the other. */
  public Stencil times(Stencil other) {
    TreeMap<Offset, Double> product = new TreeMap<>();
    for (Map.Entry<Offset, Double> a : taps.entrySet()) {
      for (Map.Entry<Offset, Double> b : other.taps.entrySet()) {
        add(product, a.getKey().plus(b.getKey()), a.getValue() * b.getValue());
      }
    }
    return new Stencil(product);
  }

  /** Returns the transpose, which is the mirror image. */
  public Stencil transposed() {
    TreeMap<Offset, Double> mirrored = new TreeMap<>();
    for (Map.Entry<Offset, Double> tap : taps.entrySet()) {
      mirrored.put(tap.getKey().negated(), tap.getValue());
    }
    return new Stencil(mirrored);
  }

  /**
   * Drops what cancels to rounding, so that identities such as div curl = 0 leave no taps behind.
   */
  private static void add(Map<Offset, Double> taps, Offset offset, double coefficient) {
    double sum = taps.getOrDefault(offset, 0.0) + coefficient;
    if (Math.abs(sum) <= 1e-14 * Math.abs(coefficient)) {
      taps.remove(offset);
    } else {
      taps.put(offset, sum);
    }
  }

  @Override
  public String toString() {
    return taps.toString();
  }
}
