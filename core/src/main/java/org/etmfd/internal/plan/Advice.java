package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/** Warns of cases that will run but may mislead. */
public final class Advice {
  private static final int FREQUENCIES = 24;
  private static final int LAYER_SAMPLES = 64;

  private Advice() {}

  /** Gives all warnings, and returns the fewest cells a wavelength; infinity if that is unknown. */
  public static double give(Blueprint plan, Problems problems) {
    Scene scene = plan.theCase().scene();
    double ofSources =
        resolution(
            scene,
            plan.excitation(),
            plan.media(),
            plan.curls().correction().isPresent(),
            problems);
    Optional<Band> band = plan.excitation().band();
    band.ifPresent(sources -> validBands(scene, sources, problems));
    surfaceWaves(scene, band.orElse(new Band(0, 0.1 / plan.step().dt())), problems);
    stiffness(plan.media(), plan.step().dt(), problems);
    return Math.min(
        ofSources, 2 * Math.PI / (plan.initialWavenumber() * scene.grid().largestSpacing()));
  }

  /**
   * Warns of sources that the grid is too coarse for, and returns the fewest cells a wavelength;
   * infinity if unknown.
   */
  private static double resolution(
      Scene scene,
      Excitation sources,
      List<LinearSystem> media,
      boolean fourthOrder,
      Problems problems) {
    double fewest = Double.POSITIVE_INFINITY;
    double wanted = fourthOrder ? 6 : 10;
    double side =
        scene.grid().axes().stream()
            .filter(axis -> scene.grid().cells(axis) > 1)
            .mapToDouble(scene.grid()::spacing)
            .max()
            .orElse(0);
    for (Map.Entry<String, Band> source : sources.bands().entrySet()) {
      double waves =
          frequencies(source.getValue())
                  .flatMap(
                      f ->
                          media.stream()
                              .mapToDouble(m -> f * m.permittivity(2 * Math.PI * f).sqrt().re())
                              .filter(Double::isFinite))
                  .max()
                  .orElse(0)
              / scene.units().speedOfLight();
      double cells = 1 / (waves * side);
      fewest = Math.min(fewest, cells);
      if (cells < wanted) {
        problems.warning(
            source.getKey(),
            "the grid is too coarse for this source: its shortest wavelength in the media spans "
                + Numbers.brief(cells)
                + " cells",
            "use cells no larger than "
                + Numbers.atMost(1 / (waves * wanted))
                + scene.units().suffix("m")
                + ", or a lower frequency or narrower band");
      }
    }
    return fewest;
  }

  /** Warns where the sources reach well outside the band in which a medium holds. */
  private static void validBands(Scene scene, Band sources, Problems problems) {
    validBand(scene.background(), sources, scene.units(), problems.under("medium"));
    for (int o = 0; o < scene.objects().size(); o++) {
      validBand(
          scene.objects().get(o).medium(),
          sources,
          scene.units(),
          problems.under("objects[" + o + "].medium"));
    }
  }

  private static void validBand(Medium medium, Band sources, Units units, Problems problems) {
    Optional<Band> single = medium.validBand().filter(valid -> valid.low() == valid.high());
    if (single.isPresent()) {
      singleFrequency(single.get().low(), sources, units, problems);
      return;
    }
    // A pulse that covers a band always spills over a little; a quarter of its own width is allowed
    // for.
    double slack = (sources.high() - sources.low()) / 4;
    medium
        .validBand()
        .filter(
            valid ->
                sources.low() + slack < 0.9 * valid.low()
                    || sources.high() - slack > 1.1 * valid.high())
        .ifPresent(
            valid ->
                problems.warning(
                    "",
                    "the sources span frequencies "
                        + text(sources, units)
                        + ", well outside the band "
                        + text(valid, units)
                        + " in which this medium holds",
                    "trust results only within that band, or fit the medium over a wider one"));
  }

  /** A pulse is the usual way to a result at one frequency, so only one that misses it is wrong. */
  private static void singleFrequency(double at, Band sources, Units units, Problems problems) {
    String finding =
        "this medium has the given values only at the frequency "
            + Numbers.brief(at)
            + units.suffix("Hz")
            + ", and the sources span "
            + text(sources, units);
    if (at < 0.99 * sources.low() || at > 1.01 * sources.high()) {
      problems.warning(
          "",
          finding,
          "give its values at the sources' frequency; a bare number is a frequency, not a wavelength");
    } else if (sources.high() - sources.low() > 0.02 * at) {
      problems.note("", finding + "; for results across a band, use a medium from etmfd fit");
    }
  }

  private static String text(Band band, Units units) {
    return Numbers.brief(band.low()) + " to " + Numbers.brief(band.high()) + units.suffix("Hz");
  }

  /** Notes media that the step does not resolve. */
  private static void stiffness(List<LinearSystem> media, double dt, Problems problems) {
    double fastest =
        media.stream()
            .flatMap(medium -> medium.rates().eigenvalues().stream())
            .mapToDouble(Complex::abs)
            .max()
            .orElse(0);
    if (fastest * dt > 1) {
      problems.note(
          "time",
          "a medium responds in "
              + Numbers.brief(1 / (fastest * dt))
              + " of a time step; the run is stable, but there its order falls to 2");
    }
  }

  /** Warns where a medium with negative ε meets one with positive ε inside a stretching layer. */
  private static void surfaceWaves(Scene scene, Band band, Problems problems) {
    for (Side side : scene.grid().sides()) {
      if (scene
          .layer(side)
          .filter(layer -> layer.mechanism() == Layer.Mechanism.STRETCH)
          .isEmpty()) {
        continue;
      }
      List<LinearSystem> media = mediaWithin(scene, side);
      if (media.size() > 1
          && frequencies(band)
              .anyMatch(
                  f -> {
                    double[] eps =
                        media.stream()
                            .mapToDouble(medium -> medium.permittivity(2 * Math.PI * f).re())
                            .toArray();
                    return Arrays.stream(eps).anyMatch(e -> e < 0)
                        && Arrays.stream(eps).anyMatch(e -> e > 0);
                  })) {
        problems.warning(
            "domain.boundary",
            "a medium with negative ε meets a dielectric inside the pml at "
                + side.key()
                + ", where surface waves can grow",
            "use the boundary absorber on that side, or end the object before the layer");
      }
    }
  }

  private static List<LinearSystem> mediaWithin(Scene scene, Side side) {
    Grid grid = scene.grid();
    Lattice cells = grid.samples(Field.BZ);
    Axis normal = side.axis();
    for (Axis axis : grid.axes()) {
      int count =
          axis == normal ? 4 : Math.min(grid.cells(axis), grid.dimensions() == 2 ? 4096 : 256);
      double length = axis == normal ? scene.thickness(side) : grid.bounds().size(axis);
      double from =
          axis == normal && side.upper()
              ? grid.bounds().max().get(axis) - length
              : grid.bounds().min().get(axis);
      cells =
          cells.with(
              axis,
              IntStream.range(0, count)
                  .mapToDouble(i -> from + (i + 0.5) * length / count)
                  .toArray());
    }
    Set<LinearSystem> found = new LinkedHashSet<>();
    if (!scene.objects().isEmpty() || !scene.background().uniform()) {
      cells.sample(
          (x, y, z) -> {
            Medium medium = scene.mediumAt(new Point(x, y, z));
            return !medium.perfectConductor() && found.add(medium.at(x, y, z)) ? 1 : 0;
          });
    }
    List<LinearSystem> all = List.copyOf(found);
    return IntStream.range(0, all.size())
        .filter(i -> i % (all.size() / LAYER_SAMPLES + 1) == 0)
        .mapToObj(all::get)
        .toList();
  }

  private static DoubleStream frequencies(Band band) {
    return IntStream.rangeClosed(0, FREQUENCIES)
        .mapToDouble(i -> band.low() + (band.high() - band.low()) * i / FREQUENCIES)
        .filter(f -> f > 0);
  }
}
