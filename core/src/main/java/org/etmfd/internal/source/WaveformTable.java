package org.etmfd.internal.source;

import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.RunException;
import org.etmfd.internal.kernel.Kernels;

/**
 * The sources' waveforms at the half steps of one pass, worked out before it so that rows only look
 * them up.
 */
public final class WaveformTable {
  private final SourceSamples.Signal[] signals;
  private final double[] norms;
  private final double[][] values;
  private long firstHalfStep;

  /** Makes room for passes of up to this many steps. */
  public WaveformTable(SourceSamples sourceSamples, int steps) {
    signals = sourceSamples.signals().toArray(SourceSamples.Signal[]::new);
    norms = sourceSamples.norms();
    values = new double[2 * steps + 3][2 * signals.length];
  }

  /**
   * Evaluates from half a step before {@code step} to the end of the pass.
   *
   * @param weights with which an update of B takes a current at its start, middle and end
   */
  public void prepare(long step, int steps, double dt, double[] weights) {
    firstHalfStep = 2 * step - 1;
    for (int h = 0; h < 2 * steps + 3; h++) {
      evaluate((firstHalfStep + h) * (dt / 2), values[h]);
    }
    for (int h = 1; h < 2 * steps + 2; h += 2) {
      for (int s = 0; s < signals.length; s++) {
        values[h][signals.length + s] =
            weights[0] * values[h - 1][s]
                + weights[1] * values[h][s]
                + weights[2] * values[h + 1][s];
      }
    }
  }

  /**
   * The values at a time within the pass, counted in half steps from t = 0. At a whole step, their
   * means over the update of B round it follow them.
   */
  public double[] at(long halfStep) {
    return values[(int) (halfStep - firstHalfStep)];
  }

  /** Evaluates at any time. What was prepared is then lost. */
  public double[] at(double time) {
    evaluate(time, values[0]);
    return values[0];
  }

  /** A bound on the ℓ² norm of the current density with these values. */
  public double norm(double[] now) {
    double sum = 0;
    for (int s = 0; s < signals.length; s++) {
      sum += norms[s] * Math.abs(now[s]);
    }
    return sum;
  }

  private void evaluate(double time, double[] into) {
    for (int s = 0; s < signals.length; s++) {
      double own = time - signals[s].delay();
      double value = signals[s].waveform().at(own);
      if (!Double.isFinite(value) && own >= 0) {
        throw new RunException(
            "a source's waveform is not finite at t = "
                + Numbers.brief(own)
                + "; change its formula");
      }
      into[s] = Math.abs(value) > Kernels.FLUSH && Double.isFinite(value) ? value : 0;
    }
  }
}
