package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.LocalWave;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.units.Units;

/**
 * A plane wave in a uniform medium: in any direction, unless the medium gyrates.
 *
 * @param wavenumber |k|, which is real
 * @param omega one of the exact angular frequencies at that wavenumber
 * @param gyrating its branch and direction, in a medium that gyrates
 */
public record Wave(
    Units units, LinearSystem medium, double wavenumber, Complex omega, Optional<Branch> gyrating) {
  private static final int BAND_SAMPLES = 8;

  /**
   * Makes a wave that names no branch; in a medium that gyrates, a study takes the nearest along x.
   */
  public Wave(Units units, LinearSystem medium, double wavenumber, Complex omega) {
    this(units, medium, wavenumber, omega, Optional.empty());
  }

  /**
   * Returns the wave on the branch that travels fastest, or the slowest to decay if none
   * oscillates. Of a medium that gyrates, this and {@link #ofFrequency} know only the O wave across
   * the field.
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
    // The plan knows which waves get where, unless the media were picked by hand.
    boolean surveyed = media.equals(plan.media());
    for (LinearSystem medium : media) {
      Optional<Branches> branches = branchesIn(plan, medium);
      initial.ifPresent(
          k ->
              waves.addAll(
                  branches
                      .map(own -> travelling(own, k, plan))
                      .orElseGet(() -> travelling(units, medium.withoutGyration(), k))));
      plan.band()
          .filter(band -> !surveyed || branches.isEmpty())
          .ifPresent(
              band ->
                  IntStream.rangeClosed(0, BAND_SAMPLES)
                      .mapToDouble(i -> band.low() + (band.high() - band.low()) * i / BAND_SAMPLES)
                      .filter(frequency -> frequency > 0)
                      .forEach(frequency -> waves.addAll(ofFrequency(plan, medium, frequency))));
    }
    for (LocalWave local : surveyed ? plan.gyratingWaves() : List.<LocalWave>of()) {
      branchesIn(plan, local.medium())
          .flatMap(
              own ->
                  own.nearest(
                      local.wavenumber(),
                      local.direction(),
                      Complex.of(2 * Math.PI * local.frequency())))
          .ifPresent(waves::add);
    }
    return waves;
  }

  /** Returns the waves of a frequency that a case's grid holds in a medium. */
  static List<Wave> ofFrequency(Plan plan, LinearSystem medium, double frequency) {
    return branchesIn(plan, medium)
        .map(branches -> branches.ofFrequency(frequency, plan.varyingAxes()))
        .orElseGet(
            () ->
                ofFrequency(plan.theCase().scene().units(), medium.withoutGyration(), frequency)
                    .stream()
                    .toList());
  }

  private static Optional<Branches> branchesIn(Plan plan, LinearSystem medium) {
    Scene scene = plan.theCase().scene();
    return Branches.of(scene.units(), medium, scene.grid().polarization());
  }

  /**
   * Returns the wave of the same length and branch in a direction; none if it does not oscillate
   * there.
   */
  Optional<Wave> towards(Direction direction) {
    return gyrating.isEmpty() ? Optional.of(this) : sameBranch(wavenumber, direction.vector());
  }

  private Optional<Wave> sameBranch(double k, Point direction) {
    Branch branch = gyrating.orElseThrow();
    return new Branches(units, medium, branch.polarization())
        .at(k, direction).stream().skip(branch.number() - 1L).findFirst();
  }

  /** Returns the directions among which to look for the worst. */
  List<Direction> directions(int dimensions) {
    return gyrating.isEmpty()
        ? Direction.candidates(dimensions)
        : Direction.withoutMirrors(dimensions);
  }

  /** Of a medium that gyrates, the branches that travel in some direction that the case has. */
  private static List<Wave> travelling(Branches branches, double wavenumber, Plan plan) {
    double step = 1e-3 * wavenumber;
    Map<Wave, Double> speeds = new LinkedHashMap<>();
    for (Direction direction :
        Direction.withoutMirrors(plan.theCase().scene().grid().dimensions())) {
      if (direction.within(plan.varyingAxes())) {
        List<Wave> own = branches.at(wavenumber, direction.vector());
        List<Wave> beside = branches.at(wavenumber + step, direction.vector());
        for (int b = 0; b < Math.min(own.size(), beside.size()); b++) {
          speeds.put(own.get(b), beside.get(b).omega.minus(own.get(b).omega).abs() / step);
        }
      }
    }
    double fastest = speeds.values().stream().reduce(0.0, Math::max);
    Set<Integer> numbers = new HashSet<>();
    return speeds.entrySet().stream()
        .filter(each -> each.getValue() >= fastest / 20)
        .map(Map.Entry::getKey)
        .filter(wave -> numbers.add(wave.gyrating.orElseThrow().number()))
        .toList();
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
