package org.etmfd.source;

import java.util.Optional;
import org.etmfd.units.Band;

/**
 * A source's dependence on time. It has no state: the engine asks for times in any order, also
 * before 0.
 */
@FunctionalInterface
public interface Waveform {
  /** Returns the value at a time. */
  double at(double time);

  /** Returns the time after which the value is negligible; infinity if there is none. */
  default double end() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the band where the spectrum is above a tenth of its peak, if known. The grid must
   * resolve it.
   */
  default Optional<Band> band() {
    return Optional.empty();
  }

  /**
   * Returns the frequency above which the spectrum is under 1e-7 of its peak; infinity if unknown.
   * Spectra use it to skip steps without aliasing.
   */
  default double highestFrequency() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the waveform that monitors take this one for. One that a source has derived, as by a
   * quarter turn of phase for circular polarisation, returns the source's own.
   */
  default Waveform nominal() {
    return this;
  }
}
