package org.etmfd.devices.monitor;

import org.etmfd.math.Complex;
import org.etmfd.source.Waveform;

/**
 * How samples are weighted in a Fourier sum, and whether the sum can be trusted. Nothing here may
 * depend on the run's length, which a resumed run can change.
 */
interface FourierWindow {
  /** Returns the weight of a sample, counted from 0. */
  double weight(long sample);

  /** Takes note of a sample that was added, and of its sum of squares. */
  void added(long sample, double square);

  /** Returns a waveform's own transform at a frequency, for a run that ended at {@code time}. */
  Complex transform(Waveform waveform, double frequency, double time);

  /** Returns whether the sources give a frequency enough to measure it. */
  boolean excited(double frequency, double time);

  /** Warns if the run ended too early. */
  void review(double time);

  /** Returns the array that a checkpoint must hold. */
  double[] state();
}
