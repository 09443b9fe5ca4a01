package org.etmfd.devices.monitor;

/** Changes what a spectrum reports. */
public enum SpectrumOption {
  /** Adds the ratio of a flux to that of the reference run. */
  NORMALIZE,
  /** Subtracts the fields of the reference run. */
  SCATTERED,
  /** Divides by the spectrum of the first source's waveform, as if that were cos(2πft). */
  HARMONIC
}
