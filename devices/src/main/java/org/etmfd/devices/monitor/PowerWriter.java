package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;

/** Turns the spectra at the sources into their power, and its ratio to that of the reference. */
final class PowerWriter {
  /** The share of a power that the end of the run may leave in doubt without a word. */
  private static final double DOUBT = 5e-3;

  private final SourcePower monitor;
  private final Recording recording;
  private final List<Feed.Load> own;
  private final List<Feed.Load> reference;
  private final Optional<LinearSystem> unbounded;
  private final Spectra spectra;

  PowerWriter(SourcePower monitor, Recording recording) {
    this.monitor = monitor;
    this.recording = recording;
    List<Feed> feeds = Feed.of(recording.surroundings());
    unbounded = monitor.unbounded(recording.surroundings());
    own = loads(feeds, recording);
    reference =
        monitor.needsReference() && unbounded.isEmpty()
            ? loads(feeds, recording.reference())
            : List.of();
    spectra =
        new Spectra(
            recording,
            monitor.request(),
            own.stream().map(Feed.Load::field).toList(),
            reference.stream().map(Feed.Load::field).toList(),
            this::write);
  }

  Recorder recorder() {
    return spectra;
  }

  private List<Feed.Load> loads(List<Feed> feeds, Recording run) {
    return feeds.stream().map(feed -> feed.load(run, monitor.frequencies().size())).toList();
  }

  private void write(List<Complex> scales, boolean amplitudes, DoublePredicate excited) {
    List<Double> frequencies = monitor.frequencies();
    double[] raw = powers(own, excited);
    double[] powers =
        IntStream.range(0, raw.length)
            .mapToDouble(f -> raw[f] * (amplitudes ? 0.5 : 2) * Math.pow(scales.get(f).abs(), 2))
            .toArray();
    Map<Column, double[]> results = new LinkedHashMap<>();
    results.put(new Column("power", Flux.unit(recording.scene(), amplitudes)), powers);
    if (monitor.needsReference()) {
      results.put(new Column("normalized", ""), ratios(raw, excited));
    }
    Flux.write(recording, monitor.name(), frequencies, results);
  }

  private double[] powers(List<Feed.Load> loads, DoublePredicate excited) {
    List<Double> frequencies = monitor.frequencies();
    boolean pulsed = !SteadyState.suits(recording.waveforms());
    double[] remainders = loads.stream().mapToDouble(Feed.Load::remainder).toArray();
    double[] powers = new double[frequencies.size()];
    List<Double> doubtful = new ArrayList<>();
    for (int f = 0; f < powers.length; f++) {
      double frequency = frequencies.get(f);
      Map<Waveform, Complex> transforms = new HashMap<>();
      double doubt = 0;
      for (int n = 0; n < loads.size(); n++) {
        Complex transform =
            transforms.computeIfAbsent(
                loads.get(n).waveform(), waveform -> spectra.transform(waveform, frequency));
        powers[f] += loads.get(n).power(f, frequency, transform);
        // A field that is cut off leaves at least this in its transform.
        doubt += remainders[n] * transform.abs() / (2 * Math.PI * frequency);
      }
      if (pulsed && doubt > DOUBT * Math.abs(powers[f]) && excited.test(frequency)) {
        doubtful.add(frequency);
      }
    }
    if (!doubtful.isEmpty()) {
      recording
          .problems()
          .warning(
              "",
              "at "
                  + Spectra.describe(doubtful)
                  + " the field that is left at the sources can change their power by over "
                  + Numbers.brief(100 * DOUBT)
                  + " %",
              recording.surroundings().leavesCharge()
                  ? Surroundings.NO_CHARGE
                  : "raise time.end; if the sources cannot radiate there, the power is zero within that doubt");
    }
    return powers;
  }

  private double[] ratios(double[] raw, DoublePredicate excited) {
    List<Double> frequencies = monitor.frequencies();
    List<Current> currents = SourcePower.currents(recording.surroundings());
    double[] plain =
        unbounded
            .map(
                medium ->
                    frequencies.stream()
                        .mapToDouble(
                            f ->
                                FreeCurrents.power(currents, recording.scene(), medium, f, spectra))
                        .toArray())
            .orElseGet(() -> powers(reference, excited));
    IntPredicate radiates = f -> plain[f] > 0 && carries(frequencies.get(f));
    List<Double> still =
        IntStream.range(0, raw.length)
            .filter(radiates.negate())
            .mapToObj(frequencies::get)
            .toList();
    if (!still.isEmpty()) {
      recording
          .problems()
          .warning(
              "normalize",
              "in the reference run the sources give no power at "
                  + Spectra.describe(still)
                  + ", so there is no ratio",
              "the reference must carry waves away: end the domain with a pml, and state reference: {medium: vacuum}");
    }
    return IntStream.range(0, raw.length)
        .mapToDouble(f -> radiates.test(f) ? raw[f] / plain[f] : Double.NaN)
        .toArray();
  }

  /** A bare medium that is cut off takes no power, whatever rounding leaves. */
  private boolean carries(double frequency) {
    Scene scene = recording.reference().scene();
    if (!scene.objects().isEmpty() || !scene.background().uniform()) {
      return true;
    }
    LinearSystem medium = scene.background().at(Point.ZERO);
    double omega = 2 * Math.PI * frequency;
    double axial = scene.grid().outOfPlaneWavenumber() * scene.units().speedOfLight() / omega;
    return Refraction.birefringent(medium, frequency)
        || medium.permittivity(omega).minus(Complex.of(axial * axial)).sqrt().re() > 1e-6;
  }
}
