package org.etmfd.devices.source;

import java.util.Objects;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.jspecify.annotations.Nullable;

/**
 * The amplitude of a wave's E, and how it turns. A right-handed E turns as the fingers of a right
 * hand whose thumb points where the wave goes. The amplitude is the root of the sum of the squares
 * of the ellipse's half axes, so every polarisation of one amplitude carries the same power.
 */
public final class WavePolarization {
  /** What sets the ellipse. */
  enum Basis {
    GIVEN,
    ORDINARY,
    EXTRAORDINARY
  }

  private final Basis basis;
  private final Optional<Point> electric;
  private final double amplitude;
  private final double ellipticity;

  private WavePolarization(
      Basis basis, Optional<Point> electric, double amplitude, double ellipticity) {
    this.basis = basis;
    this.electric = electric;
    this.amplitude = amplitude;
    this.ellipticity = ellipticity;
  }

  /** Returns E along a vector, whose length is the amplitude. */
  public static WavePolarization linear(Point electric) {
    return elliptical(electric, 0);
  }

  /**
   * Returns an ellipse whose major axis follows the waveform.
   *
   * @param electric along the major axis, with the amplitude as its length
   * @param ellipticity the minor axis over the major one, from −1 for left-handed to 1 for
   *     right-handed
   */
  public static WavePolarization elliptical(Point electric, double ellipticity) {
    if (!(Math.abs(ellipticity) <= 1)) {
      throw new InputException(
          "ellipticity",
          Numbers.brief(ellipticity) + " is no ratio of a minor axis to a major one",
          "give a value from -1 to 1");
    }
    return new WavePolarization(Basis.GIVEN, Optional.of(electric), electric.length(), ellipticity);
  }

  /**
   * Returns a right-handed circle. E along z × direction, or along x for a wave along z, follows
   * the waveform.
   */
  public static WavePolarization rightCircular(double amplitude) {
    return new WavePolarization(Basis.GIVEN, Optional.empty(), amplitude, 1);
  }

  /** Returns the mirror image of {@link #rightCircular}. */
  public static WavePolarization leftCircular(double amplitude) {
    return new WavePolarization(Basis.GIVEN, Optional.empty(), amplitude, -1);
  }

  /**
   * Returns the ordinary mode of the magnetised plasma at the sheet; if there is none, that of the
   * first one on the wave's straight way, in the limit of low density.
   */
  public static WavePolarization ordinary(double amplitude) {
    return new WavePolarization(Basis.ORDINARY, Optional.empty(), amplitude, 0);
  }

  /** Returns the other mode of the plasma that {@link #ordinary} describes. */
  public static WavePolarization extraordinary(double amplitude) {
    return new WavePolarization(Basis.EXTRAORDINARY, Optional.empty(), amplitude, 0);
  }

  Basis basis() {
    return basis;
  }

  Optional<Point> electric() {
    return electric;
  }

  double amplitude() {
    return amplitude;
  }

  double ellipticity() {
    return ellipticity;
  }

  boolean isLinear() {
    return basis == Basis.GIVEN && ellipticity == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WavePolarization p
        && basis == p.basis
        && electric.equals(p.electric)
        && Double.compare(amplitude, p.amplitude) == 0
        && Double.compare(ellipticity, p.ellipticity) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(basis, electric, amplitude, ellipticity);
  }
}
