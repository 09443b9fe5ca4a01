package org.etmfd.devices.source;

import java.util.Optional;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** A pulse that comes later by {@code lead}. Monitors count from it, not from the first. */
record LatePulse(Waveform pulse, double lead) implements Waveform {
  @Override
  public double at(double time) {
    return pulse.at(time - lead);
  }

  @Override
  public double end() {
    return pulse.end() + lead;
  }

  @Override
  public Optional<Band> band() {
    return pulse.band();
  }

  @Override
  public double highestFrequency() {
    return pulse.highestFrequency();
  }
}
