package org.etmfd.devices.source;

import java.util.Optional;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/**
 * A sine that is switched on along the integral of sin⁴, which is smooth enough for fourth order.
 */
record ContinuousWave(double frequency, double rise, double phase) implements Waveform {
  @Override
  public double at(double time) {
    if (time <= 0) {
      return 0;
    }
    double wave = Math.sin(2 * Math.PI * frequency * time + phase);
    if (time >= rise) {
      return wave;
    }
    return wave * sweep(2 * Math.PI * time / rise) / (12 * Math.PI);
  }

  /** Returns the share of the full amplitude that is reached after a share of the rise. */
  static double ramp(double share) {
    return share >= 1 ? 1 : sweep(2 * Math.PI * share) / (12 * Math.PI);
  }

  private static double sweep(double angle) {
    return 6 * angle - 8 * Math.sin(angle) + Math.sin(2 * angle);
  }

  @Override
  public Optional<Band> band() {
    return Optional.of(new Band(frequency, frequency));
  }

  @Override
  public double highestFrequency() {
    // The start's spectrum falls as 2/(π²ν⁶), where ν is the distance from the line times the rise.
    return frequency + 12 / rise;
  }
}
