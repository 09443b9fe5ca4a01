package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.List;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Recording;
import org.etmfd.source.Waveform;

/** The amplitudes of continuous waves, from the last whole one of consecutive sin⁴ windows. */
final class SteadyState implements FourierWindow {
  /** Periods in a window, of the lowest frequency or of the slowest beat. */
  private static final int PERIODS = 6;

  /** The change from one window to the next at which the fields count as settled. */
  private static final double SETTLED = 2e-3;

  private final Recording recording;
  private final List<Channel> channels;
  private final double[] lines;
  private final double spacing;
  private final long length;

  /** The sums of squares of the last window's amplitudes, and of their change. */
  private final double[] squares = new double[2];

  SteadyState(Recording recording, double spacing, List<Channel> channels) {
    this.recording = recording;
    this.spacing = spacing;
    this.channels = channels;
    lines =
        recording.waveforms().stream()
            .mapToDouble(waveform -> waveform.band().orElseThrow().low())
            .sorted()
            .distinct()
            .toArray();
    double slowest = lines[0];
    for (int i = 1; i < lines.length; i++) {
      slowest = Math.min(slowest, lines[i] - lines[i - 1]);
    }
    length = Math.max(1, Math.round(PERIODS / (slowest * spacing)));
    channels.forEach(Channel::useWindows);
  }

  /** Returns whether there are sources, and each stays on at one frequency. */
  static boolean suits(List<Waveform> waveforms) {
    return !waveforms.isEmpty()
        && waveforms.stream()
            .allMatch(
                waveform ->
                    Double.isInfinite(waveform.end())
                        && waveform
                            .band()
                            .filter(band -> band.low() == band.high() && band.low() > 0)
                            .isPresent());
  }

  @Override
  public double weight(long sample) {
    return 16 * Math.pow(Math.sin(Math.PI * (sample % length) / length), 4) / (3 * (double) length);
  }

  @Override
  public void added(long sample, double square) {
    if ((sample + 1) % length == 0) {
      Arrays.fill(squares, 0);
      for (int i = 0; i < channels.size(); i++) {
        channels.get(i).closeWindow(squares);
      }
    }
  }

  @Override
  public Complex transform(Waveform waveform, double frequency, double time) {
    long first = Math.max(0, (long) (time / spacing + 1) / length - 1) * length;
    Complex sum = Complex.of(0);
    for (long n = first; n < first + length; n++) {
      sum =
          sum.plus(
              new Complex(0, 2 * Math.PI * frequency * n * spacing)
                  .exp()
                  .times(weight(n) * waveform.at(n * spacing)));
    }
    return sum;
  }

  @Override
  public boolean excited(double frequency, double time) {
    return Arrays.stream(lines)
        .anyMatch(line -> Math.abs(frequency - line) * length * spacing < 0.01);
  }

  @Override
  public void review(double time) {
    double change = Math.sqrt(squares[1] / squares[0]);
    String window = Numbers.brief(length * spacing);
    if (squares[0] == 0) {
      recording
          .problems()
          .warning(
              "",
              "the spectrum is zero: no wave reached the monitor within a whole window of "
                  + window,
              "raise time.end to several windows, and check that a source drives these components");
    } else if (change > SETTLED) {
      recording
          .problems()
          .warning(
              "",
              "the continuous wave has not settled: its amplitude changed by "
                  + Numbers.brief(100 * change)
                  + " % over the last window of "
                  + window,
              "raise time.end, or the waveform's rise");
    }
  }

  @Override
  public double[] state() {
    return squares;
  }
}
