package org.etmfd.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.RunException;

/**
 * Stops a run whose fields grow, and says when they have decayed. Passive media cannot make energy,
 * so the fields' norm stays under that of the start plus all that the sources could have put in.
 */
public final class Watchdog {
  /** The steps between checks. Every usual length of a pass divides it. */
  public static final int INTERVAL = 240;

  /** Near the stability limit, the staggered fields' norm can be ten times the conserved one. */
  private static final double MARGIN = 20;

  private final EnergySum energy;
  private double allowance;
  private double peak;
  private double latest;

  Watchdog(EnergySum energy) {
    this.energy = energy;
  }

  /** Takes the state as it stands for the start. */
  public void start() {
    energy.update();
    allowance = Math.sqrt(energy.total());
    peak = allowance;
    latest = allowance;
  }

  /** Counts the most that the sources added to the norm in one step. */
  public void allow(double norm) {
    allowance += norm;
  }

  /** Throws if the fields are not finite or have outgrown their causes. */
  public void check(long step, double time) {
    energy.update();
    latest = Math.sqrt(energy.total());
    peak = Math.max(peak, latest);
    // Initial states whose energy the medium does not declare show only once they have moved the
    // fields.
    allowance = allowance == 0 ? latest : allowance;
    if (!(latest <= MARGIN * allowance) || Double.isInfinite(latest)) {
      throw new RunException(
          "the fields "
              + (Double.isFinite(latest)
                  ? "have grown to "
                      + Numbers.brief(latest / allowance)
                      + " times what the initial fields and sources explain"
                  : "are no longer finite")
              + " at step "
              + step
              + " (t = "
              + Numbers.brief(time)
              + "), so the run is unstable\n"
              + "  use space: mfd-symmetric if the medium varies, an absorber where metal or plasma enters a pml, or a smaller time.courant");
    }
  }

  /** The norm at the last check, as a fraction of the largest seen. */
  public double remaining() {
    return peak == 0 ? 0 : latest / peak;
  }

  public void save(DataOutput out) throws IOException {
    out.writeDouble(allowance);
    out.writeDouble(peak);
    out.writeDouble(latest);
  }

  public void restore(DataInput in) throws IOException {
    allowance = in.readDouble();
    peak = in.readDouble();
    latest = in.readDouble();
  }
}
