package org.etmfd.devices.internal.harmonic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.units.Band;
import org.jspecify.annotations.Nullable;

/**
 * The modes of a signal within a band. Any fit also yields tones that only mop up noise. Those move
 * when the samples or the filter change, so two different fits must agree on a mode.
 */
public final class Inversion {
  /** The shortest signal that can be taken apart. */
  public static final int FEWEST_SAMPLES = 16;

  /** The share of the signal's peak that the fits ignore. */
  private static final double NOISE = 1e-9;

  /** The share of the signal's peak under which a mode is not listed. */
  private static final double FAINT = 1e-5;

  /**
   * The share of the signal's peak above which a tone that the fits disagree on is worth a warning.
   */
  private static final double STRONG = 3e-2;

  /** How far the fits may differ, as a share of the decay rate. */
  private static final double AGREEMENT = 0.02;

  /** How far they may differ besides, in radians over the whole signal. */
  private static final double PHASE_AGREEMENT = 1e-3;

  /** How often a crowded band is halved at most. */
  private static final int DEEPEST = 6;

  /**
   * A mode.
   *
   * @param q π times the frequency over the amplitude's rate of decay; negative if it grows
   * @param amplitude at the first sample
   * @param lossless whether the decay is too slow to measure, so that q is a lower bound
   */
  public record Mode(double frequency, double q, double amplitude, boolean lossless) {}

  /** A strong tone that the signal is too short to pin down. */
  public record Doubt(double frequency, double amplitude) {}

  private final Signal signal;
  private final @Nullable Signal imaginary;
  private final double spacing;
  private final double minQ;
  private final double peak;
  private final List<Mode> modes = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  /** Analyses samples that are {@code spacing} apart. */
  public Inversion(Signal signal, double spacing, Band band, double minQ) {
    this(signal, null, spacing, band, minQ);
  }

  /**
   * Analyses a signal that may have an imaginary part. Its modes are then those that vary as
   * exp(−iωt) with ω above 0, and it needs over four samples a period of all that it holds.
   */
  public Inversion(
      Signal signal, @Nullable Signal imaginary, double spacing, Band band, double minQ) {
    this.imaginary = imaginary;
    this.spacing = spacing;
    this.minQ = minQ;
    this.signal = signal;
    peak =
        IntStream.range(0, signal.length())
            .mapToDouble(n -> Math.hypot(signal.get(n), imaginary == null ? 0 : imaginary.get(n)))
            .max()
            .orElse(0);
    if (peak > 0 && band.low() * spacing < 0.5) {
      search(new Band(band.low() * spacing, Math.min(0.5, band.high() * spacing)), 0);
    }
    modes.sort(Comparator.comparingDouble(Mode::frequency));
  }

  /** Returns about how many bytes the analysis of so many samples takes at most, besides them. */
  public static double workspace(double samples, double spacing, Band band) {
    return Zoom.workspace(samples, (band.high() - band.low()) * spacing / (1 << DEEPEST));
  }

  /** Returns the modes, by rising frequency. */
  public List<Mode> modes() {
    return List.copyOf(modes);
  }

  /** Returns the frequencies of strong tones that the signal is too short to pin down. */
  public List<Double> doubtful() {
    return doubts().stream().map(Doubt::frequency).toList();
  }

  /** Returns those tones, by rising frequency. */
  public List<Doubt> doubts() {
    return doubts.stream().sorted(Comparator.comparingDouble(Doubt::frequency)).toList();
  }

  /** Fits a band, and then its halves if that left strong tones unexplained. */
  private void search(Band band, int depth) {
    Zoom.Fit first = fit(0, signal.length(), band, 1 / 3.0);
    List<Tone> second = fit(1, (int) (7L * signal.length() / 8), band, 0.28).tones();
    List<Mode> agreed = new ArrayList<>();
    List<Tone> disputed = new ArrayList<>();
    for (Tone tone : first.tones()) {
      // A static field is no mode, though rounding can give it a frequency.
      if (tone.frequency() > Math.max(band.low(), 0.5 / signal.length())
          && tone.frequency() <= band.high()
          && tone.amplitude() > FAINT) {
        double gap =
            second.stream().mapToDouble(tone::distance).min().orElse(Double.POSITIVE_INFINITY);
        if (gap > AGREEMENT * Math.abs(tone.decay()) + PHASE_AGREEMENT / signal.length()) {
          disputed.add(tone);
        } else if (tone.q() >= minQ) {
          agreed.add(mode(tone, gap));
        }
      }
    }
    if (depth < DEEPEST
        && first.samples() > 2 * Pencil.WIDEST
        && disputed.stream().anyMatch(tone -> tone.amplitude() > 10 * FAINT && tone.q() >= minQ)) {
      // Off the middle, where a mode with a round frequency might sit.
      double cut = band.low() + 0.4937 * (band.high() - band.low());
      search(new Band(band.low(), cut), depth + 1);
      search(new Band(cut, band.high()), depth + 1);
      // The halves resolve more, but their longer filters miss what dies quickly.
      agreed.removeIf(mode -> modes.stream().anyMatch(finer -> same(mode, finer)));
    } else {
      disputed.stream()
          .filter(tone -> tone.amplitude() > STRONG && tone.q() >= minQ)
          .forEach(
              tone -> doubts.add(new Doubt(tone.frequency() / spacing, tone.amplitude() * peak)));
    }
    modes.addAll(agreed);
  }

  private Zoom.Fit fit(int from, int to, Band band, double share) {
    return new Zoom(
            scaled(signal, from),
            imaginary == null ? null : scaled(imaginary, from),
            to - from,
            band,
            share)
        .fit(NOISE);
  }

  private IntToDoubleFunction scaled(Signal part, int from) {
    return n -> part.get(from + n) / peak;
  }

  private Mode mode(Tone tone, double disagreement) {
    double resolution = 3 * disagreement + 10 * NOISE / (tone.amplitude() * signal.length());
    boolean lossless = Math.abs(tone.decay()) < resolution;
    double decay = lossless ? 2 * resolution : tone.decay();
    return new Mode(
        tone.frequency() / spacing,
        Math.PI * tone.frequency() / decay,
        tone.amplitude() * peak,
        lossless);
  }

  private boolean same(Mode a, Mode b) {
    double width = a.frequency() / Math.max(Math.abs(a.q()), Math.abs(b.q()));
    return Math.abs(a.frequency() - b.frequency()) < width / 2 + 0.1 / (signal.length() * spacing);
  }
}
