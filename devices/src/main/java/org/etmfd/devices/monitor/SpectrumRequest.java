package org.etmfd.devices.monitor;

import java.util.List;
import java.util.Set;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/** The frequencies of a spectrum, rising and without repeats, and what to report at them. */
record SpectrumRequest(List<Double> frequencies, Set<SpectrumOption> options) {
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

  /** Returns the memory for some samples: two sums a frequency, and the buffers that read them. */
  long bytes(long samples) {
    return Double.BYTES * samples * (2L * frequencies.size() + 3);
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

  void check(Scene scene, Problems problems) {
    if (needsReference() && scene.objects().isEmpty()) {
      problems.warning(
          has(SpectrumOption.SCATTERED) ? "scattered" : "normalize",
          "the case has no objects, so it is compared with itself",
          "put the device in objects; the background medium belongs to the reference too");
    }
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
