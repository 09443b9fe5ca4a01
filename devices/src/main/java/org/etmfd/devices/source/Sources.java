package org.etmfd.devices.source;

import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.source.Current;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;

/** Makes the built-in sources. */
public final class Sources {
  private Sources() {}

  /**
   * Returns a uniform current: J for a component of E, and a magnetic current for one of B.
   *
   * @param region along each axis where it is flat the current is a delta function, so that its
   *     strength does not depend on the grid; it may be infinite
   */
  public static Source current(Field component, Box region, double amplitude, Waveform waveform) {
    return current(new Current(component, region, ScalarField.constant(amplitude), waveform));
  }

  /** Returns a current with any profile and delay. */
  public static Source current(Current current) {
    return new CurrentSource(current);
  }

  /**
   * Returns a plane wave that leaves a sheet on one side only. Its delays count from the corner of
   * the sheet that it leaves first.
   *
   * @param sheet flat along one axis: a line in 2D. It may be infinite along the others
   * @param direction where the wave goes; of any length
   * @param electric the amplitude of E, at right angles to the direction
   */
  public static Source planeWave(Box sheet, Point direction, Point electric, Waveform waveform) {
    return planeWave(sheet, direction, WavePolarization.linear(electric), waveform);
  }

  /** Returns a plane wave of any polarisation. */
  public static Source planeWave(
      Box sheet, Point direction, WavePolarization polarization, Waveform waveform) {
    return gaussianBeam(
        sheet, direction, polarization, Point.ZERO, Double.POSITIVE_INFINITY, waveform);
  }

  /**
   * Returns a paraxial Gaussian beam, launched like a {@link #planeWave}.
   *
   * @param electric the amplitude of E at the focus
   * @param waist the distance from the axis at which E falls to 1/e, at the focus
   */
  public static Source gaussianBeam(
      Box sheet, Point direction, Point electric, Point focus, double waist, Waveform waveform) {
    return gaussianBeam(
        sheet, direction, WavePolarization.linear(electric), focus, waist, waveform);
  }

  /** Returns a paraxial Gaussian beam of any polarisation. */
  public static Source gaussianBeam(
      Box sheet,
      Point direction,
      WavePolarization polarization,
      Point focus,
      double waist,
      Waveform waveform) {
    Beam beam = new Beam(direction, focus, waist);
    Point electric = polarization.electric().orElse(Point.ZERO);
    if (!(Math.abs(electric.dot(beam.direction())) <= 1e-3 * electric.length())) {
      throw new InputException(
          "polarization",
          "E along "
              + electric.toString(3)
              + " is not at right angles to the direction "
              + direction.toString(3),
          "give a vector across the direction");
    }
    return new SheetWave(sheet, beam, polarization, waveform);
  }
}
