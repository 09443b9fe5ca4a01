package org.etmfd.devices.monitor;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Monitor;
import org.etmfd.units.Band;

/**
 * Makes the built-in monitors. An empty list of fields stands for all components of E and B. A
 * region may be infinite, and is a slice along each axis where it is flat.
 *
 * <p>A spectrum is Ê(f) = ∫ E exp(2πift) dt. If all sources are continuous waves, it is instead the
 * settled amplitude: E = Re Ê exp(−2πift).
 */
public final class Monitors {
  /** The region that is the whole domain. */
  public static final Box EVERYWHERE = Regions.EVERYWHERE;

  private Monitors() {}

  /** Returns a table of components at one point, at every step. */
  public static Monitor probe(String name, Point at, Field... fields) {
    return probe(name, at, List.of(fields), Cadence.everySteps(1));
  }

  /** Returns a table of components at one point. */
  public static Monitor probe(String name, Point at, List<Field> fields, Cadence cadence) {
    return new Probe(name, at, new Components(fields), cadence);
  }

  /** Returns components everywhere, at the end. */
  public static Monitor snapshot(String name, Field... fields) {
    return snapshot(name, List.of(fields), EVERYWHERE, Cadence.AT_END);
  }

  /**
   * Returns components in a region: {@code name} at the end, and {@code name-<step>} on the way.
   */
  public static Monitor snapshot(String name, List<Field> fields, Box region, Cadence cadence) {
    return new Snapshot(name, new Components(fields), region, cadence);
  }

  /** Returns a table of the energy outside the layers. */
  public static Monitor energy(String name, Cadence cadence) {
    return new EnergyTrace(name, cadence);
  }

  /**
   * Returns spectra in a region, as arrays such as {@code ex_re} and {@code ex_im}: under {@code
   * name} for one frequency, and {@code name-<index>} for several.
   */
  public static Monitor fieldMap(
      String name,
      List<Field> fields,
      Box region,
      List<Double> frequencies,
      Set<SpectrumOption> options) {
    return new FrequencyMap(name, new Components(fields), region, ofFields(frequencies, options));
  }

  /**
   * Returns a table of components at one point by frequency: {@code ex_re}, {@code ex_im}, {@code
   * ex_abs}, the unwrapped {@code ex_phase} and, unless all sources are continuous waves, the group
   * delay {@code ex_delay}.
   */
  public static Monitor spectrum(
      String name,
      Point at,
      List<Field> fields,
      List<Double> frequencies,
      Set<SpectrumOption> options) {
    return new PointSpectrum(name, at, new Components(fields), ofFields(frequencies, options));
  }

  private static SpectrumRequest ofFields(List<Double> frequencies, Set<SpectrumOption> options) {
    if (options.contains(SpectrumOption.NORMALIZE)) {
      throw new IllegalArgumentException("only a flux can be normalized");
    }
    return new SpectrumRequest(frequencies, options);
  }

  /**
   * Returns the spectrum of the flow along the axis where a region is flat, or out of a region that
   * is not flat.
   *
   * <p>The flux is the energy per unit of frequency, 2 Re ∫ Ê × Ĥ* · dA. With continuous waves or
   * {@link SpectrumOption#HARMONIC} it is the mean power, ½ Re ∫ Ê × Ĥ* · dA.
   */
  public static Monitor flux(
      String name, Box region, List<Double> frequencies, Set<SpectrumOption> options) {
    return new Flux(name, region, new SpectrumRequest(frequencies, options), Optional.empty());
  }

  /**
   * Returns a {@link #flux} that is normalized by the reference run's flux through the region of
   * another flux monitor, as the output of a bend is by its input.
   */
  public static Monitor fluxOverIncident(
      String name,
      Box region,
      List<Double> frequencies,
      Set<SpectrumOption> options,
      String incident) {
    Set<SpectrumOption> all = EnumSet.of(SpectrumOption.NORMALIZE);
    all.addAll(options);
    return new Flux(name, region, new SpectrumRequest(frequencies, all), Optional.of(incident));
  }

  /**
   * Returns the pattern of what leaves a closed box: the {@link #flux} a steradian, or in 2D a
   * radian. Mirror walls are unfolded. From the box outwards there must be one transparent medium.
   */
  public static Monitor farField(
      String name,
      Box box,
      Directions directions,
      List<Double> frequencies,
      Set<SpectrumOption> options) {
    return new FarField(name, box, directions, ofFields(frequencies, options));
  }

  /**
   * Returns the spectrum of the work that all sources do, in the terms of {@link #flux}.
   * Normalized, it is the Purcell factor.
   */
  public static Monitor sourcePower(
      String name, List<Double> frequencies, Set<SpectrumOption> options) {
    if (options.contains(SpectrumOption.SCATTERED)) {
      throw new IllegalArgumentException("the sources' power is that of the whole field");
    }
    return new SourcePower(name, new SpectrumRequest(frequencies, options));
  }

  /**
   * Returns the modes in a band that ring at a point after the sources end, and have a Q of {@code
   * minQ} or more.
   */
  public static Monitor resonances(String name, Point at, Field field, Band band, double minQ) {
    return resonances(name, at, field, band, minQ, false);
  }

  /**
   * The same, but with {@code listUnresolved} it lists what it cannot resolve, and does not warn of
   * it.
   */
  public static Monitor resonances(
      String name, Point at, Field field, Band band, double minQ, boolean listUnresolved) {
    if (!(band.low() >= 0 && band.high() > band.low())) {
      throw new InputException(
          "band", "the band is empty or negative", "give a low and a high frequency");
    }
    return new Resonances(name, at, field, band, minQ, listUnresolved);
  }

  /**
   * Returns a monitor of the efficiency and angle of each order that travels through a line or
   * plane across a period. With {@link SpectrumOption#SCATTERED} they are those of the reflected
   * wave.
   *
   * @param incident the flux or diffraction monitor at which the incident flux is taken; by default
   *     this one
   */
  public static Monitor diffraction(
      String name,
      Box plane,
      List<Double> frequencies,
      Set<SpectrumOption> options,
      Optional<String> incident) {
    Set<SpectrumOption> normalized = EnumSet.of(SpectrumOption.NORMALIZE);
    normalized.addAll(options);
    return new Diffraction(
        new Flux(name, plane, new SpectrumRequest(frequencies, normalized), incident));
  }
}
