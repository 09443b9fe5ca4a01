package org.etmfd.devices.source;

import java.util.Optional;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** A sine under a Gaussian. It is odd about its centre, so it leaves no charge behind. */
record GaussianPulse(double frequency, double bandwidth) implements Waveform {
  @Override
  public double at(double time) {
    double offset = time - 6 / bandwidth;
    double widths = bandwidth * offset;
    // Beyond nine widths the envelope is below rounding, and would only breed subnormal numbers.
    return Math.abs(widths) > 9
        ? 0
        : Math.exp(-widths * widths / 2) * Math.sin(2 * Math.PI * frequency * offset);
  }

  @Override
  public double end() {
    return 12 / bandwidth;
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
    double width = bandwidth / (2 * Math.PI);
    // The second factor is the mirror image at −f, which matters for a pulse of few cycles.
    return Bands.above(
        share,
        f ->
            Math.exp(-Math.pow((f - frequency) / width, 2) / 2)
                * -Math.expm1(-2 * f * frequency / (width * width)),
        new Band(Math.max(0, frequency - 8 * width), frequency + 8 * width));
  }
}
