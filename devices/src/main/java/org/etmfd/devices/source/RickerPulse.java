package org.etmfd.devices.source;

import java.util.Optional;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** The negative second derivative of a Gaussian, as radar and seismic work use it. */
record RickerPulse(double frequency) implements Waveform {
  @Override
  public double at(double time) {
    double phase = Math.PI * (frequency * time - 1.5);
    double square = phase * phase;
    return square > 45 ? 0 : (1 - 2 * square) * Math.exp(-square);
  }

  @Override
  public double end() {
    return 3 / frequency;
  }

  @Override
  public Optional<Band> band() {
    return Optional.of(above(Bands.STRONG));
  }

  @Override
  public double highestFrequency() {
    return above(Bands.NEGLIGIBLE).high();
  }

  private Band above(double share) {
    return Bands.above(
        share,
        f -> Math.pow(f / frequency, 2) * Math.exp(-Math.pow(f / frequency, 2)),
        new Band(0, 6 * frequency));
  }
}
