package org.etmfd.internal.branch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.LocalWave;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;

/**
 * Tells waves that travel from those that only have a large index. A wave travels if it keeps a
 * third of its amplitude over a wavelength, and if neither the medium nor the run's end changes its
 * length within one.
 */
public final class Travel {
  /** The factor by which k changes over half the distance to a resonance. */
  private static final double STEADY = Math.sqrt(2);

  private static final int FEWEST_PERIODS = 20;
  private static final int ANGLES = 12;

  private final Places places;
  private final HeldWaves held;
  private final double duration;
  private final double speed;

  Travel(Places places, HeldWaves held, double duration) {
    this.places = places;
    this.held = held;
    this.duration = duration;
    speed = places.scene.units().speedOfLight();
  }

  /** A mode's undamped waves at a place, in the directions where the shortest may lie. */
  List<LocalWave> undamped(Point at, LinearSystem medium, double omega, int mode) {
    HeldWaves.Fan fan = held.fan(medium);
    Function<Point, Complex> index = held.indices(medium, omega, mode);
    List<Point> directions = fan.ends();
    if (directions.size() > 1 && hasCone(medium, fan, omega)) {
      // The waves on the cone itself are judged with the resonances.
      double[] sizes = new double[ANGLES + 1];
      Arrays.setAll(sizes, i -> index.apply(fan.at(i * Math.PI / 2 / ANGLES)).re());
      directions =
          IntStream.rangeClosed(0, ANGLES)
              .filter(
                  i ->
                      near(sizes[i], sizes[Math.max(0, i - 1)], 1.25)
                          && near(sizes[i], sizes[Math.min(ANGLES, i + 1)], 1.25))
              .mapToObj(i -> fan.at(i * Math.PI / 2 / ANGLES))
              .toList();
    }
    return directions.stream()
        .flatMap(k -> undamped(at, medium, omega, k, index.apply(k)).stream())
        .toList();
  }

  private Optional<LocalWave> undamped(
      Point at, LinearSystem medium, double omega, Point k, Complex n) {
    return 2 * Math.PI * n.im() < n.re()
        ? Optional.of(new LocalWave(at, medium, omega / (2 * Math.PI), k, n.re() * omega / speed))
        : Optional.empty();
  }

  /** Whether k·ε·k changes its sign within the fan. */
  private static boolean hasCone(LinearSystem medium, HeldWaves.Fan fan, double omega) {
    Waves waves = Waves.in(medium);
    double s = (waves.right(omega).re() + waves.left(omega).re()) / 2;
    double cos = fan.nearest().dot(medium.gyration().orElseThrow().axis());
    return s * (s + (waves.along(omega).re() - s) * cos * cos) < 0;
  }

  /**
   * Whether a wave keeps its length over a quarter of it, and over the frequencies that the run
   * cannot tell apart.
   */
  boolean steady(LocalWave wave, Medium owner, int mode) {
    double omega = 2 * Math.PI * wave.frequency();
    double index = wave.wavenumber() * speed / omega;
    for (int sign = -1; sign <= 1; sign += 2) {
      double beside = omega + sign * blur(omega) / 2;
      if (!near(index, held.index(wave.medium(), beside, wave.direction(), mode).re(), STEADY)) {
        return false;
      }
      for (Axis axis : places.axes) {
        Point point = wave.at().plus(Point.ZERO.with(axis, sign * Math.PI / 2 / wave.wavenumber()));
        LinearSystem medium = places.medium(owner, point);
        // Only a wave that outgrows its surroundings is suspect; a cut-off beside it does no harm.
        if (index * index > 2 * medium.epsInf()
            && !near(index, held.index(medium, omega, wave.direction(), mode).re(), STEADY)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The least distance from a resonance at which a wave goes a wavelength within the run. */
  double blur(double omega) {
    return Math.min(Math.PI / duration, omega / (2 * FEWEST_PERIODS));
  }

  private static boolean near(double a, double b, double factor) {
    return a <= factor * b && b <= factor * a;
  }

  /** The last wave that travels on the way into a resonance; it lies just below it in frequency. */
  public Optional<LocalWave> approaching(Resonance resonance) {
    double omega = resonance.omega().re();
    for (double below = Math.max(blur(omega), -2 * resonance.omega().im());
        below < omega / 4 && resonance.form() != Resonance.Form.CONE;
        below *= 1.05) {
      Optional<LocalWave> wave =
          undamped(
                  resonance.at(),
                  resonance.medium(),
                  omega - below,
                  resonance.direction(),
                  held.index(
                      resonance.medium(), omega - below, resonance.direction(), resonance.mode()))
              .filter(each -> steady(each, resonance.owner(), resonance.mode()));
      if (wave.isPresent()) {
        return wave;
      }
    }
    return Optional.empty();
  }
}
