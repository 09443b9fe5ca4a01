package org.etmfd.internal.branch;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;

/**
 * A place where one mode's waves grow short without bound, but for collisions.
 *
 * @param owner the medium of the object or background there
 * @param omega its angular frequency; −Im ω is how fast collisions damp it
 * @param detuning how much Re ω changes over a cell
 * @param amplitude the share of the sources' amplitude that gets there
 * @param absorbed about the share of the arriving power that it takes
 */
public record Resonance(
    Form form,
    Point at,
    Medium owner,
    LinearSystem medium,
    Point direction,
    int mode,
    Complex omega,
    double detuning,
    double amplitude,
    double absorbed) {

  /** What it looks like. */
  public enum Form {
    /** A surface in a graded medium. */
    LAYER,
    /** A region, for one frequency of the band. */
    PLATEAU,
    /** Rays from a small source. */
    CONE
  }

  /** About the share of the sources' power that is at stake. */
  public double weight() {
    return amplitude * amplitude * absorbed;
  }

  /** The same resonance if a state lost its energy faster by a rate of collisions. */
  public Resonance colliding(int state, double more) {
    LinearSystem damped = colliding(medium, state, more);
    return new Resonance(
        form,
        at,
        (x, y, z) -> colliding(owner.at(x, y, z), state, more),
        damped,
        direction,
        mode,
        nearest(Waves.in(damped).resonances(direction), omega),
        detuning,
        amplitude,
        absorbed);
  }

  private static LinearSystem colliding(LinearSystem medium, int state, double more) {
    Gyration gyration = medium.gyration().orElse(null);
    if (gyration == null || state >= medium.size()) {
      return medium;
    }
    return LinearSystem.ofRates(
            medium.epsInf(),
            Matrix.of(
                medium.size(),
                (i, j) -> medium.rates().get(i, j) - (i == state && j == i ? more : 0)))
        .withEnergy(IntStream.range(1, medium.size()).mapToDouble(medium::energyWeight).toArray())
        .gyrating(
            gyration.axis(),
            IntStream.range(1, medium.size()).mapToDouble(gyration::rate).toArray());
  }

  /** Zero if there is none. */
  static Complex nearest(List<Complex> frequencies, Complex omega) {
    return frequencies.stream()
        .min(Comparator.comparingDouble(each -> each.minus(omega).abs()))
        .orElse(Complex.of(0));
  }

  /** Its name, after an article. */
  public String name() {
    if (form == Form.CONE) {
      return "resonance cone";
    }
    Waves waves = Waves.in(medium);
    Gyration gyration = medium.gyration().orElseThrow();
    if (!waves.plasma()) {
      return "resonance";
    }
    double cos = Math.abs(direction.dot(gyration.axis()));
    for (int s = 1; s < medium.size() && cos > 0.5; s++) {
      if (Math.abs(Math.abs(gyration.rate(s)) / omega.re() - 1) < 0.1) {
        return (gyration.rate(s) > 0 ? "electron" : "ion") + " cyclotron resonance";
      }
    }
    List<Complex> all = waves.resonances(direction);
    int rank = all.indexOf(nearest(all, omega));
    if (rank == 0) {
      return cos < 0.5 ? "upper-hybrid resonance" : "oblique upper-hybrid resonance";
    }
    List<Complex> hybrids =
        waves.resonances(
            new HeldWaves(Polarization.FULL, List.of(Axis.values())).fan(medium).across());
    int hybrid = hybrids.indexOf(nearest(hybrids, omega));
    return hybrid > 0 && cos < 0.5 && Math.abs(hybrids.get(hybrid).re() / omega.re() - 1) < 0.3
        ? (hybrid == 1 ? "lower-hybrid" : "ion-ion hybrid") + " resonance"
        : "oblique resonance";
  }
}
