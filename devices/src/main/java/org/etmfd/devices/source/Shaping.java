package org.etmfd.devices.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.etmfd.devices.internal.wave.FilteredPulse;
import org.etmfd.diagnostics.InputException;
import org.etmfd.math.Complex;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/**
 * A waveform times each of some complex gains, which may depend on frequency.
 *
 * @param terms one for each gain
 * @param lead by how much all of them come later than the waveform
 * @param error the most by which a gain is missed within the waveform's band
 */
record Shaping(List<Term> terms, double lead, double error) {
  /** An error that needs no longer lead. */
  static final double GOOD = 1e-3;

  /** The leads that are tried, in lengths of the pulse. */
  private static final double[] LEADS = {0, 0.25, 0.5, 1, 2, 4};

  private static final double ROUNDING = 1e-9;

  /** The signal factor · waveform(t − delay). */
  record Term(double factor, Waveform waveform, double delay) {}

  static Shaping of(Waveform waveform, DoubleFunction<List<Complex>> gains) {
    return of(waveform, gains, LEADS);
  }

  /** The same without a lead, whatever the error. */
  static Shaping onTime(Waveform waveform, DoubleFunction<List<Complex>> gains) {
    return of(waveform, gains, 0);
  }

  private static Shaping of(
      Waveform waveform, DoubleFunction<List<Complex>> gains, double... leads) {
    Optional<Band> band = waveform.band();
    boolean endless = Double.isInfinite(waveform.end());
    if (band.isEmpty()
        || (endless && !(band.get().low() == band.get().high() && band.get().low() > 0))) {
      throw new InputException(
          "waveform",
          "this wave's components differ in phase, which takes a pulse that ends or a wave of one frequency",
          "give the formula an end or a frequency");
    }
    double center = band.get().center();
    List<Complex> middle = gains.apply(center);
    if (endless) {
      return new Shaping(
          middle.stream().map(gain -> steady(waveform, gain, center)).toList(), 0, 0);
    }
    List<Complex> above = gains.apply(1.1 * band.get().high());
    IntPredicate plain =
        g ->
            above.get(g).minus(Complex.of(middle.get(g).re())).abs() + Math.abs(middle.get(g).im())
                < ROUNDING;
    List<Shaping> tried = new ArrayList<>();
    for (double share : leads) {
      double lead = share * waveform.end();
      if (PulseFilter.fits(waveform, lead)
          && tried.stream().allMatch(earlier -> earlier.error > GOOD)) {
        tried.add(pulse(new PulseFilter(waveform, lead, gains), lead, middle, plain));
      }
    }
    double least =
        tried.stream()
            .mapToDouble(Shaping::error)
            .min()
            .orElseThrow(
                () ->
                    new InputException(
                        "waveform",
                        "the pulse has too many periods for its phase to be shifted",
                        "use a shorter pulse, or a continuous wave"));
    return tried.stream()
        .filter(each -> !(each.error > (least > GOOD ? 2 * least : GOOD)))
        .findFirst()
        .orElseThrow();
  }

  /** A phase is a delay of under half a period, and a sign. */
  private static Term steady(Waveform waveform, Complex gain, double frequency) {
    if (Math.abs(gain.im()) < ROUNDING) {
      return new Term(significant(gain.re()), waveform, 0);
    }
    double sign = Math.signum(gain.im());
    return new Term(
        sign * gain.abs(), waveform, gain.times(sign).arg() / (2 * Math.PI * frequency));
  }

  private static Shaping pulse(
      PulseFilter filter, double lead, List<Complex> middle, IntPredicate plain) {
    Band band = filter.nominal().band().orElseThrow();
    List<Term> terms = new ArrayList<>();
    double error = 0;
    for (int g = 0; g < middle.size(); g++) {
      if (plain.test(g)) {
        terms.add(new Term(significant(middle.get(g).re()), filter.nominal(), 0));
      } else {
        FilteredPulse filtered = filter.apply(g);
        error = Math.max(error, filtered.error(band.low(), band.high()));
        terms.add(new Term(1, filtered, 0));
      }
    }
    return new Shaping(terms, lead, error);
  }

  private static double significant(double factor) {
    return Math.abs(factor) < ROUNDING ? 0 : factor;
  }
}
