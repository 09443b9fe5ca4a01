package org.etmfd.devices.initial;

import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialFields;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;

/**
 * One mode of a box in a uniform medium. Every state follows from E at the mode's complex
 * frequency.
 */
final class StandingWave implements InitialFields, ExactSolution {
  private final Scene scene;
  private final Grid grid;
  private final List<Integer> mode;
  private final LinearSystem medium;
  private final Point wavevector;
  private final Point amplitude;
  private final Complex omega;
  private final List<Complex> states;

  StandingWave(Scene scene, List<Integer> mode, int branch) {
    this.scene = scene;
    this.mode = mode;
    grid = scene.grid();
    medium = scene.background().at(grid.bounds().center());
    Point k = Point.ZERO;
    for (Axis axis : grid.axes()) {
      k = k.with(axis, Math.PI * mode.get(axis.index()) / grid.bounds().size(axis));
    }
    wavevector = k;
    boolean alongZ = grid.polarization() != Polarization.TE && k.z() == 0;
    amplitude = alongZ ? new Point(0, 0, 1) : Point.of(-k.y(), k.x());
    omega = root(medium, scene.units().speedOfLight() * k.length(), branch);
    states = medium.states(omega);
  }

  private static Complex root(LinearSystem medium, double ck, int branch) {
    // Some eigenvectors have no E, such as the static B of a lossless plasma. They are not roots of
    // ω²ε = c²k².
    List<Complex> roots =
        medium.frequencies(ck).stream()
            .filter(
                omega -> {
                  Complex square = omega.times(omega);
                  double residual =
                      square.times(medium.permittivity(omega)).minus(Complex.of(ck * ck)).abs();
                  return residual < 1e-4 * (ck * ck + square.abs() * medium.epsInf());
                })
            .toList();
    if (branch < 0 || branch >= roots.size()) {
      throw new InputException(
          "branch",
          "this medium has no branch " + branch,
          roots.size() <= 1
              ? "leave it out: there is only branch 0"
              : "give 0, for the highest frequency, up to " + (roots.size() - 1));
    }
    return roots.get(branch);
  }

  /** Returns what keeps this wave from being the scene's solution, if anything does. */
  Optional<String> disturbance() {
    if (!scene.objects().isEmpty()) {
      return Optional.of("there are objects");
    }
    for (Side side : grid.sides()) {
      if (scene.layer(side).isPresent()) {
        return Optional.of(side.key() + " absorbs");
      }
      if (grid.wall(side) == Wall.MAGNETIC) {
        return Optional.of(side.key() + " is a pmc wall");
      }
      if (grid.wall(side) == Wall.PERIODIC && mode.get(side.axis().index()) % 2 != 0) {
        return Optional.of(
            "an odd number of half waves does not repeat along " + side.axis().key());
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<ScalarField> field(Field field) {
    return field.kind() == Field.Kind.CURRENT || !grid.polarization().has(field)
        ? Optional.empty()
        : Optional.of(at(field, 0));
  }

  @Override
  public Optional<ScalarField> state(Axis axis, int state) {
    return state >= states.size()
        ? Optional.empty()
        : Optional.of(
            pattern(
                Field.of(Field.Kind.ELECTRIC, axis), amplitude.get(axis) * states.get(state).re()));
  }

  @Override
  public ScalarField at(Field field, double time) {
    Complex phasor =
        switch (field.kind()) {
          case ELECTRIC -> Complex.of(amplitude.get(field.axis()));
          case MAGNETIC ->
              Complex.of(wavevector.cross(amplitude).get(field.axis()))
                  .over(Complex.I.times(omega));
          case CURRENT -> current().times(amplitude.get(field.axis()));
        };
    return pattern(field, phasor.times(Complex.I.times(omega).times(-time).exp()).re());
  }

  private Complex current() {
    Complex sum = Complex.of(0);
    for (int s = 0; s < medium.size(); s++) {
      sum = sum.plus(states.get(s).times(medium.currentWeight(s)));
    }
    return sum.times(scene.units().epsilon0());
  }

  private ScalarField pattern(Field field, double scale) {
    int dimensions = grid.dimensions();
    return (x, y, z) ->
        scale
            * factor(field, Axis.X, x)
            * (dimensions < 2 ? 1 : factor(field, Axis.Y, y))
            * (dimensions < 3 ? 1 : factor(field, Axis.Z, z));
  }

  /**
   * A component that has samples on a conducting wall vanishes there; the others are even about it.
   */
  private double factor(Field field, Axis axis, double position) {
    double phase = wavevector.get(axis) * (position - grid.bounds().min().get(axis));
    return field.staggered(axis) ? Math.cos(phase) : Math.sin(phase);
  }
}
