package org.etmfd.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.LocalWave;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/** Warns of cases that will run but may mislead. */
public final class Advice {
  private static final int FREQUENCIES = 24;

  private Advice() {}

  /**
   * How well the grid resolves the waves.
   *
   * @param cells the fewest cells a wavelength; infinity if that is unknown
   * @param gyrating the shortest waves in the media that gyrate
   */
  public record Resolution(double cells, List<LocalWave> gyrating) {}

  /** Gives all warnings. */
  public static Resolution give(Blueprint plan, Problems problems) {
    Scene scene = plan.theCase().scene();
    double side = plan.axes().varying().stream().mapToDouble(scene.grid()::spacing).max().orElse(0);
    double wanted = plan.curls().correction().isPresent() ? 6 : 10;
    BranchAdvice branches = new BranchAdvice(plan, side, wanted);
    double ofSources = resolution(plan, side, wanted, branches, problems);
    branches.checkResonances(problems);
    Optional<Band> band = plan.excitation().band();
    band.ifPresent(sources -> validBands(scene, sources, problems));
    LayerPlan layers = plan.layers().get(0);
    layers.checkSurfaceWaves(band.orElse(new Band(0, 0.1 / plan.step().dt())), problems);
    plan.layers().forEach(each -> each.checkEchoes(problems));
    if (plan.theCase().timing().decay().isPresent() && plan.excitation().leavesCharge()) {
      problems.warning(
          "time.end",
          "a source leaves charge behind, whose static field may never decay",
          Surroundings.NO_CHARGE);
    }
    Rounding.advise(plan, problems);
    stiffness(plan.media(), plan.step().dt(), problems);
    List<LocalWave> gyrating = branches.waves();
    double wavenumber =
        gyrating.stream()
            .mapToDouble(LocalWave::wavenumber)
            .reduce(plan.initialWavenumber(), Math::max);
    return new Resolution(Math.min(ofSources, 2 * Math.PI / (wavenumber * side)), gyrating);
  }

  /**
   * Warns of sources that the grid is too coarse for, and returns the fewest cells a wavelength;
   * infinity if unknown.
   */
  private static double resolution(
      Blueprint plan, double side, double wanted, BranchAdvice branches, Problems problems) {
    Scene scene = plan.theCase().scene();
    List<LinearSystem> media = plan.media().stream().filter(m -> !branches.covers(m)).toList();
    double fewest = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, Band> source : plan.excitation().bands().entrySet()) {
      double plain =
          frequencies(source.getValue())
                  .flatMap(
                      f ->
                          media.stream()
                              .mapToDouble(m -> f * m.permittivity(2 * Math.PI * f).sqrt().re())
                              .filter(Double::isFinite))
                  .max()
                  .orElse(0)
              / scene.units().speedOfLight();
      Optional<LocalWave> branch =
          branches
              .shortest(source.getValue())
              .filter(wave -> wave.wavenumber() > 2 * Math.PI * plain);
      double waves = branch.map(wave -> wave.wavenumber() / (2 * Math.PI)).orElse(plain);
      double cells = 1 / (waves * side);
      fewest = Math.min(fewest, cells);
      if (cells < wanted) {
        problems.warning(
            source.getKey(),
            "the grid is too coarse for this source: its shortest wavelength in the media spans "
                + Numbers.brief(cells)
                + " cells"
                + branch
                    .map(
                        wave ->
                            ", at "
                                + branches.place(wave.at())
                                + " and the frequency "
                                + Numbers.brief(wave.frequency())
                                + scene.units().suffix("Hz"))
                    .orElse(""),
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
          problems.under(scene.objectKey(o) + ".medium"));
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

  static DoubleStream frequencies(Band band) {
    return IntStream.rangeClosed(0, FREQUENCIES)
        .mapToDouble(i -> band.low() + (band.high() - band.low()) * i / FREQUENCIES)
        .filter(f -> f > 0);
  }
}
