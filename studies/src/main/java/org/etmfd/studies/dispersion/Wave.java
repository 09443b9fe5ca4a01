package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.solver.Plan;
import org.etmfd.units.Units;

/**
 * A plane wave in a uniform medium, in any direction.
 *
 * @param wavenumber |k|, which is real
 * @param omega one of the exact angular frequencies at that wavenumber
 */
public record Wave(Units units, LinearSystem medium, double wavenumber, Complex omega) {
  private static final int BAND_SAMPLES = 8;

  /**
   * Returns the wave on the branch that travels fastest, or the slowest to decay if none
   * oscillates.
   */
  public static Wave ofWavenumber(Units units, LinearSystem medium, double wavenumber) {
    List<Wave> travelling = travelling(units, medium, wavenumber);
    return travelling.isEmpty()
        ? branches(units, medium, wavenumber).stream()
            .filter(wave -> wave.omega.abs() > 1e-9 * units.speedOfLight() * wavenumber)
            .findFirst()
            .orElseThrow()
        : Collections.max(
            travelling, Comparator.comparingDouble(groupSpeed(units, medium, wavenumber)));
  }

  /**
   * Returns the wave with the wavelength that a frequency, in cycles, has in the medium; none where
   * it dies out within a wavelength.
   */
  public static Optional<Wave> ofFrequency(Units units, LinearSystem medium, double frequency) {
    Complex omega = Complex.of(2 * Math.PI * frequency);
    Complex index = medium.permittivity(omega).sqrt();
    if (!(index.re() > 2 * Math.abs(index.im()) && Double.isFinite(index.re()))) {
      return Optional.empty();
    }
    return branches(units, medium, index.re() * omega.re() / units.speedOfLight()).stream()
        .min(Comparator.comparingDouble(wave -> wave.omega.minus(omega).abs()));
  }

  /** Returns the waves that a case's sources and initial fields make in some media. */
  static List<Wave> of(Plan plan, List<LinearSystem> media) {
    Units units = plan.theCase().scene().units();
    OptionalDouble initial = InitialSpectrum.wavenumber(plan);
    List<Wave> waves = new ArrayList<>();
    for (LinearSystem medium : media) {
      initial.ifPresent(k -> waves.addAll(travelling(units, medium, k)));
      plan.band()
          .ifPresent(
              band ->
                  IntStream.rangeClosed(0, BAND_SAMPLES)
                      .mapToDouble(i -> band.low() + (band.high() - band.low()) * i / BAND_SAMPLES)
                      .filter(frequency -> frequency > 0)
                      .forEach(
                          frequency ->
                              ofFrequency(units, medium, frequency).ifPresent(waves::add)));
    }
    return waves;
  }

  /** Returns the wavelength in the medium. */
  public double wavelength() {
    return 2 * Math.PI / wavenumber;
  }

  /** Returns how many branches lie above this wave's, at its wavenumber. */
  long branch() {
    return branches(units, medium, wavenumber).stream()
        .filter(other -> other.omega.re() > omega.re() + 1e-9 * omega.abs())
        .count();
  }

  static List<Wave> branches(Units units, LinearSystem medium, double wavenumber) {
    return medium.frequencies(units.speedOfLight() * wavenumber).stream()
        .map(omega -> new Wave(units, medium, wavenumber, omega))
        .toList();
  }

  /** A far pole rings on the spot, and takes next to nothing of a field that is given. */
  private static List<Wave> travelling(Units units, LinearSystem medium, double wavenumber) {
    List<Wave> all =
        branches(units, medium, wavenumber).stream()
            .filter(wave -> wave.omega.re() > 1e-6 * units.speedOfLight() * wavenumber)
            .toList();
    ToDoubleFunction<Wave> speed = groupSpeed(units, medium, wavenumber);
    double fastest = all.stream().mapToDouble(speed).max().orElse(0);
    return all.stream().filter(wave -> speed.applyAsDouble(wave) >= fastest / 20).toList();
  }

  /** The group speed of any branch at one wavenumber. */
  private static ToDoubleFunction<Wave> groupSpeed(
      Units units, LinearSystem medium, double wavenumber) {
    double step = 1e-3 * wavenumber;
    List<Wave> beside = branches(units, medium, wavenumber + step);
    return wave ->
        beside.stream().mapToDouble(next -> next.omega.minus(wave.omega).abs()).min().orElseThrow()
            / step;
  }
}
