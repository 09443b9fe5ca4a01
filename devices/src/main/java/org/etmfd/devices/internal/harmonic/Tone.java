package org.etmfd.devices.internal.harmonic;

/** The signal amplitude · exp(−decay t) cos(2π frequency t + phase), for some phase. */
record Tone(double frequency, double decay, double amplitude) {
  /** Returns the distance between the two complex frequencies, in radians per unit of time. */
  double distance(Tone other) {
    return Math.hypot(2 * Math.PI * (frequency - other.frequency), decay - other.decay);
  }

  /** Returns the magnitude of the quality factor. */
  double q() {
    return Math.PI * frequency / Math.abs(decay);
  }
}
