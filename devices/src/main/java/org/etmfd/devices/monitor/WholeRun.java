package org.etmfd.devices.monitor;

import java.util.List;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.source.Waveform;

/** The Fourier integral over the whole run, which is right once the fields have died away. */
final class WholeRun implements FourierWindow {
  /** The share of their peak at which the fields at the monitor count as gone. */
  private static final double DECAYED = 1e-3;

  /**
   * The share of the peak energy that may stay elsewhere, since it need never reach the monitor.
   */
  private static final double LEFT_BEHIND = 1e-3;

  /** The share of a waveform's spectral peak below which a frequency counts as absent. */
  private static final double WEAK = 1e-3;

  private static final int PEAK = 0;
  private static final int THIS_BLOCK = 1;
  private static final int LAST_BLOCK = 2;

  private final Recording recording;
  private final double spacing;
  private final long block;
  private final double[] state = new double[3];

  /**
   * Samples are {@code spacing} apart; the signal's level is its largest value over {@code hold}.
   */
  WholeRun(Recording recording, double spacing, double hold) {
    this.recording = recording;
    this.spacing = spacing;
    block = (long) Math.ceil(hold / spacing);
  }

  @Override
  public double weight(long sample) {
    return sample == 0 ? spacing / 2 : spacing;
  }

  @Override
  public void added(long sample, double square) {
    if (sample % block == 0) {
      state[LAST_BLOCK] = state[THIS_BLOCK];
      state[THIS_BLOCK] = 0;
    }
    state[THIS_BLOCK] = Math.max(state[THIS_BLOCK], square);
    state[PEAK] = Math.max(state[PEAK], square);
  }

  @Override
  public Complex transform(Waveform waveform, double frequency, double time) {
    double re = 0;
    double im = 0;
    for (long n = 0; n * spacing <= Math.min(time, waveform.end()); n++) {
      double value = weight(n) * waveform.at(n * spacing);
      double phase = 2 * Math.PI * frequency * n * spacing;
      re += value * Math.cos(phase);
      im += value * Math.sin(phase);
    }
    return new Complex(re, im);
  }

  @Override
  public boolean excited(double frequency, double time) {
    List<Waveform> waveforms = recording.waveforms();
    return waveforms.isEmpty()
        || waveforms.stream()
            .anyMatch(
                waveform ->
                    frequency < waveform.highestFrequency()
                        && transform(waveform, frequency, time).abs()
                            >= WEAK
                                * transform(
                                        t -> t > waveform.end() ? 0 : Math.abs(waveform.at(t)),
                                        0,
                                        Math.min(time, waveform.end()))
                                    .abs());
  }

  @Override
  public void review(double time) {
    Problems problems = recording.problems();
    double level = Math.sqrt(Math.max(state[THIS_BLOCK], state[LAST_BLOCK]) / state[PEAK]);
    if (state[PEAK] == 0) {
      problems.warning(
          "",
          "no field reached the monitor, so its spectrum is zero",
          "run longer, and check that a source drives these components");
    } else if (time >= recording.sourcesEnd()
        && recording.surroundings().leavesCharge()
        && (level > DECAYED || recording.energyLeft() > LEFT_BEHIND)) {
      problems.warning(
          "",
          "a source has left charge behind, and the spectrum is spoilt by its static field, with the fields at the monitor still at "
              + Numbers.brief(100 * level)
              + " % of their peak",
          Surroundings.NO_CHARGE);
    } else if (level > DECAYED) {
      problems.warning(
          "",
          "the spectrum is cut off too early: the fields at the monitor are still at "
              + Numbers.brief(100 * level)
              + " % of their peak",
          Double.isFinite(recording.sourcesEnd())
              ? runLonger()
              : "a source never ends: give its waveform an end, or make all waveforms continuous");
    } else if (recording.energyLeft() > LEFT_BEHIND) {
      problems.warning(
          "",
          "the spectrum may be cut off too early: "
              + Numbers.brief(100 * recording.energyLeft())
              + " % of the energy is still in the domain",
          "raise time.end if it can yet reach the monitor");
    }
  }

  /** A run may have ended by decay while the monitor's last period still held the pulse's tail. */
  private String runLonger() {
    double left = Math.sqrt(recording.energyLeft());
    return left > 0 && left <= DECAYED
        ? "raise time.end, or let the fields decay further with time.end: {decay: 1e"
            + (int) Math.floor(Math.log10(left) - 1)
            + "}"
        : "raise time.end, or run until the fields have decayed";
  }

  @Override
  public double[] state() {
    return state;
  }
}
