package org.etmfd.devices.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.source.Waveform;

/** Gathers the Fourier sums of some channels, and hands them to a writer at the end. */
final class Spectra implements Recorder {
  /** Writes a monitor's results. */
  @FunctionalInterface
  interface Writer {
    /**
     * Reads the channels' results.
     *
     * @param scales what to multiply them by, for each frequency
     * @param amplitudes whether they are then amplitudes of harmonic fields, not integrals over
     *     time
     * @param excited whether the sources give a frequency enough to measure it
     */
    void write(List<Complex> scales, boolean amplitudes, DoublePredicate excited);
  }

  /** How far the sampling rate stays above the least that avoids aliasing. */
  private static final double MARGIN = 1.05;

  private final Recording recording;
  private final SpectrumRequest request;
  private final List<Channel> channels;
  private final List<Channel> incident;
  private final Writer writer;
  private final double[] omegas;
  private final double[] factors;
  private final long interval;
  private final boolean steady;
  private final FourierWindow window;
  private double end;

  /**
   * Only {@code channels} are watched for decay; the {@code incident} ones would hide a weak echo.
   */
  Spectra(
      Recording recording,
      SpectrumRequest request,
      List<Channel> channels,
      List<Channel> incident,
      Writer writer) {
    this.recording = recording;
    this.request = request;
    this.channels = channels;
    this.incident = incident;
    this.writer = writer;
    omegas = request.frequencies().stream().mapToDouble(f -> 2 * Math.PI * f).toArray();
    factors = new double[2 * omegas.length];
    steady = SteadyState.suits(recording.waveforms());
    interval = interval(request, steady, recording.highestFrequency(), recording.dt());
    double spacing = (double) interval * recording.dt();
    window =
        steady
            ? new SteadyState(recording, spacing, all())
            : new WholeRun(
                recording, spacing, 1 / (request.frequencies().get(0) + request.highest()));
  }

  /** Returns the steps between samples, for fields that hold nothing above {@code highest}. */
  static long interval(SpectrumRequest request, boolean steady, double highest, double dt) {
    // Content at f folds onto rate − f, which must lie above every frequency asked for. A short
    // window blurs it, so there it must stay as far off as −f is.
    double rate =
        (steady ? 2 : MARGIN) * (Math.max(highest, request.highest()) + request.highest());
    return Math.max(1, (long) (1 / (rate * dt)));
  }

  private List<Channel> all() {
    return Stream.concat(channels.stream(), incident.stream()).toList();
  }

  @Override
  public long interval() {
    return interval;
  }

  @Override
  public void record(long step, double time) {
    long sample = step / interval;
    double weight = window.weight(sample);
    for (int f = 0; f < omegas.length; f++) {
      factors[2 * f] = weight * Math.cos(omegas[f] * time);
      factors[2 * f + 1] = weight * Math.sin(omegas[f] * time);
    }
    double square = 0;
    for (int i = 0; i < channels.size(); i++) {
      square += channels.get(i).add(factors);
    }
    for (int i = 0; i < incident.size(); i++) {
      incident.get(i).add(factors);
    }
    window.added(sample, square);
  }

  @Override
  public void finish(long step, double time) {
    end = time;
    window.review(time);
    List<Double> absent =
        request.frequencies().stream().filter(f -> !window.excited(f, time)).toList();
    if (!absent.isEmpty()) {
      recording
          .problems()
          .warning(
              "frequencies",
              describe(absent)
                  + (absent.size() == 1 ? " is" : " are")
                  + " outside the sources' band, where the result is mostly noise",
              steady
                  ? "ask for the frequency of a continuous wave, or use a pulse"
                  : "narrow the range, or use a shorter pulse");
    }
    boolean harmonic = request.has(SpectrumOption.HARMONIC);
    Complex one = Complex.of(1);
    writer.write(
        request.frequencies().stream()
            .map(
                f ->
                    harmonic
                        ? one.over(window.transform(recording.waveforms().get(0), f, time))
                        : one)
            .toList(),
        harmonic || steady,
        f -> Collections.binarySearch(absent, f) < 0);
  }

  /** Returns, for the writer, a waveform's transform in the terms of the channels' results. */
  Complex transform(Waveform waveform, double frequency) {
    return window.transform(waveform, frequency, end);
  }

  /** Stores a column's one value, or else its mean and its peak. */
  static void summarize(Output output, String key, List<Double> frequencies, double[] values) {
    if (values.length == 1) {
      output.scalar(key, values[0]);
      return;
    }
    int peak =
        IntStream.range(0, values.length)
            .boxed()
            .max(
                Comparator.comparingDouble(f -> Double.isNaN(values[f]) ? -1 : Math.abs(values[f])))
            .orElseThrow();
    output.scalar(key + "_mean", Arrays.stream(values).average().orElseThrow());
    output.scalar(key + "_peak", values[peak]);
    output.scalar(key + "_peak_frequency", frequencies.get(peak));
  }

  /** Names some rising frequencies in a message. */
  static String describe(List<Double> frequencies) {
    String first = Numbers.brief(frequencies.get(0));
    return frequencies.size() == 1
        ? "the frequency " + first
        : frequencies.size()
            + " frequencies between "
            + first
            + " and "
            + Numbers.brief(frequencies.get(frequencies.size() - 1));
  }

  @Override
  public void save(DataOutput out) throws IOException {
    for (double[] part : state()) {
      Doubles.write(out, part, part.length);
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    for (double[] part : state()) {
      Doubles.read(in, part, part.length);
    }
  }

  private List<double[]> state() {
    return Stream.concat(
            Stream.of(window.state()), all().stream().flatMap(channel -> channel.state().stream()))
        .toList();
  }
}
