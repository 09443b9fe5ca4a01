package org.etmfd.devices.monitor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.etmfd.devices.internal.wave.FilteredPulse;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** The frequencies of a spectrum, rising and without repeats, and what to report at them. */
record SpectrumRequest(List<Double> frequencies, Set<SpectrumOption> options) {
  /** The share of a one-way wave's amplitude that may go backwards without a word. */
  private static final double BACKWARDS = 5e-3;

  SpectrumRequest {
    if (frequencies.isEmpty() || !frequencies.stream().allMatch(f -> f > 0 && Double.isFinite(f))) {
      throw new InputException(
          "frequencies",
          "a spectrum needs positive frequencies",
          "give at least one, and all above 0");
    }
    frequencies = frequencies.stream().sorted().distinct().toList();
    options = Set.copyOf(options);
  }

  boolean has(SpectrumOption option) {
    return options.contains(option);
  }

  boolean needsReference() {
    return has(SpectrumOption.NORMALIZE) || has(SpectrumOption.SCATTERED);
  }

  double highest() {
    return frequencies.get(frequencies.size() - 1);
  }

  /** Returns the memory of the channels on some lattices. */
  long bytes(Stream<Lattice> lattices, Surroundings surroundings) {
    boolean windows = SteadyState.suits(surroundings.waveforms());
    return lattices.mapToLong(points -> Channel.bytes(points, frequencies.size(), windows)).sum();
  }

  void checkSources(List<Waveform> waveforms, Problems problems) {
    if (has(SpectrumOption.HARMONIC) && waveforms.isEmpty()) {
      problems.error(
          "harmonic",
          "there is no source whose spectrum could be divided out",
          "add a source, or leave this out");
    }
    double reach =
        waveforms.stream()
            .mapToDouble(Waveform::highestFrequency)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    if (highest() > reach) {
      problems.warning(
          "frequencies",
          "the sources hold nothing above "
              + Numbers.brief(reach)
              + ", but the spectrum goes up to "
              + Numbers.brief(highest()),
          "narrow the range, or use a shorter pulse");
    }
  }

  void checkSurroundings(Surroundings surroundings, Problems problems) {
    checkReference(surroundings, problems);
    Optional<FixedK> fixed = FixedK.first(surroundings.scene(), surroundings.sources());
    fixed.ifPresent(wave -> checkGrazing(wave, problems));
    for (int s = 0; s < surroundings.sources().size(); s++) {
      Source source = surroundings.sources().get(s);
      List<Current> currents =
          source.direction().isPresent() ? source.currents(surroundings.scene()) : List.of();
      String key = "sources[" + s + "]";
      if (fixed.isEmpty() || !has(SpectrumOption.NORMALIZE)) {
        checkFilters(key, currents, fixed.isPresent(), problems);
      }
      if (!currents.isEmpty() && !has(SpectrumOption.NORMALIZE)) {
        checkLaunch(key, currents.get(0), surroundings.scene(), problems);
      }
    }
  }

  /** A source answers for its polarisation within its band; beyond that it gets worse. */
  private void checkFilters(
      String source, List<Current> currents, boolean slanted, Problems problems) {
    List<FilteredPulse> pulses =
        currents.stream()
            .map(Current::waveform)
            .filter(FilteredPulse.class::isInstance)
            .map(FilteredPulse.class::cast)
            .toList();
    List<Double> spoilt =
        frequencies.stream()
            .filter(
                f ->
                    pulses.stream()
                        .anyMatch(
                            pulse ->
                                pulse.error(f, f) > BACKWARDS
                                    && pulse
                                        .band()
                                        .filter(
                                            band -> slanted || f < band.low() || f > band.high())
                                        .isPresent()))
            .toList();
    if (!spoilt.isEmpty()) {
      problems.warning(
          "frequencies",
          "at "
              + Spectra.describe(spoilt)
              + (slanted ? ", " : ", outside its band, ")
              + "the wave of "
              + source
              + " is off by over "
              + Numbers.brief(100 * BACKWARDS)
              + " % in polarisation or amplitude",
          slanted
              ? "use a longer pulse, whose band stays clear of grazing; or normalize"
              : "narrow the range, or move the pulse's band there");
    }
  }

  /**
   * A one-way sheet is made for one real index, unless it lies in a magnetised medium. A ratio to
   * the reference run does not mind.
   */
  private void checkLaunch(String source, Current current, Scene scene, Problems problems) {
    Point center = current.region().center();
    Optional<Band> band = current.waveform().band();
    if (band.isEmpty() || scene.mediumAt(center).perfectConductor()) {
      return;
    }
    LinearSystem medium = scene.mediumAt(center).at(center);
    if (Refraction.birefringent(medium, band.get().center())) {
      return;
    }
    Complex assumed =
        Complex.of(medium.permittivity(2 * Math.PI * band.get().center()).sqrt().re());
    DoubleUnaryOperator backwards =
        f ->
            assumed.over(medium.permittivity(2 * Math.PI * f).sqrt()).minus(Complex.of(1)).abs()
                / 2;
    double worst =
        Collections.max(frequencies, Comparator.comparingDouble(backwards::applyAsDouble));
    if (backwards.applyAsDouble(worst) > BACKWARDS) {
      problems.warning(
          "frequencies",
          "the medium at the sheet of "
              + source
              + " disperses or absorbs, so at the frequency "
              + Numbers.brief(worst)
              + " its wave is off by "
              + Numbers.brief(100 * backwards.applyAsDouble(worst))
              + " % in amplitude, and as much goes backwards",
          "start the wave in a transparent medium, normalize a flux, or use a current source");
    }
  }

  private void checkGrazing(FixedK wave, Problems problems) {
    double lowest = wave.cutOff() / FixedK.GRAZING;
    List<Double> grazing = frequencies.stream().filter(f -> f < lowest).toList();
    if (!grazing.isEmpty()) {
      problems.warning(
          "frequencies",
          "at "
              + Spectra.describe(grazing)
              + " the plane wave is near or beyond grazing, where it never leaves the domain and the result means little",
          "stay above " + Numbers.brief(1.001 * lowest) + ", or use a smaller domain.bloch");
    }
  }

  private void checkReference(Surroundings surroundings, Problems problems) {
    Scene scene = surroundings.scene();
    if (needsReference()
        && surroundings
            .reference()
            .filter(
                other ->
                    other.objects().equals(scene.objects())
                        && other.background().equals(scene.background()))
            .isPresent()) {
      problems.warning(
          has(SpectrumOption.SCATTERED) ? "scattered" : "normalize",
          (scene.objects().isEmpty()
                  ? "the case has no objects"
                  : "all objects stay in the reference")
              + ", so it is compared with itself",
          "put the device in objects without reference: true, or state another background, as in reference: {medium: vacuum}");
    }
  }

  void check(Scene scene, Problems problems) {
    checkCarried("frequencies", highest(), scene, problems);
  }

  /** Two cells a wavelength in vacuum: no grid carries more, and no time step samples more. */
  static void checkCarried(String key, double frequency, Scene scene, Problems problems) {
    double limit = scene.units().speedOfLight() / (2 * scene.grid().smallestSpacing());
    String unit = scene.units().suffix("Hz");
    if (frequency >= limit) {
      problems.error(
          key,
          "the grid carries no wave at " + Numbers.brief(frequency) + unit,
          "stay well under " + Numbers.atMost(limit) + unit + ", and check the unit");
    }
  }
}
