package org.etmfd.devices.monitor;

import org.etmfd.monitor.Column;
import org.etmfd.units.Units;

/** The column of every table by frequency: the wavelength in vacuum. */
final class Wavelength {
  private Wavelength() {}

  static Column column(Units units) {
    return new Column("wavelength", units.label("m"));
  }

  static double of(double frequency, Units units) {
    return units.speedOfLight() / frequency;
  }
}
