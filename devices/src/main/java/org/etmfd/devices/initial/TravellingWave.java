package org.etmfd.devices.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialFields;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.etmfd.scene.Scene;

/** One plane wave of a uniform medium, gyrating or not, with all its states. */
final class TravellingWave implements InitialFields, ExactSolution {
  /** The amplitudes are three each of E, of every state, and of c₀B. */
  private record Branch(Complex omega, List<Complex> amplitudes) {}

  private final Scene scene;
  private final LinearSystem medium;
  private final Point wavevector;
  private final Branch wave;

  TravellingWave(Scene scene, List<Integer> mode, int branch) {
    this.scene = scene;
    Grid grid = scene.grid();
    medium = scene.background().at(grid.bounds().center());
    Point k = Point.ZERO;
    for (Axis axis : grid.axes()) {
      k = k.with(axis, 2 * Math.PI * mode.get(axis.index()) / grid.bounds().size(axis));
    }
    wavevector = k;
    List<Branch> branches = branches();
    if (branch < 0 || branch >= branches.size()) {
      throw new InputException(
          "branch",
          branches.isEmpty()
              ? "no wave of this length oscillates in the medium"
              : "this medium has no branch " + branch,
          branches.isEmpty()
              ? "use a higher mode"
              : "give 0, for the highest frequency, up to " + (branches.size() - 1));
    }
    wave = branches.get(branch);
  }

  /** The different frequencies whose E the grid carries. */
  private List<Branch> branches() {
    Point k = wavevector.times(1 / wavevector.length());
    Point up = new Point(0, 0, 1);
    Point level = k.x() == 0 && k.y() == 0 ? new Point(1, 0, 0) : up.cross(k);
    List<Point> trials =
        switch (scene.grid().polarization()) {
          case TE -> List.of(level, k);
          case TM -> List.of(up);
          case FULL -> List.of(level, k.cross(level), k);
        };
    Waves waves = Waves.in(medium);
    Point ck = wavevector.times(scene.units().speedOfLight());
    List<Branch> branches = new ArrayList<>();
    for (Complex omega : waves.frequencies(ck)) {
      if (branches.stream()
          .noneMatch(other -> other.omega().minus(omega).abs() < 1e-9 * omega.abs())) {
        trials.stream()
            .flatMap(like -> amplitudes(waves.rates(ck), omega, like).stream())
            .findFirst()
            .ifPresent(amplitudes -> branches.add(new Branch(omega, amplitudes)));
      }
    }
    return branches;
  }

  /**
   * Inverse iteration from a trial E, which chooses among waves of one frequency, or excites none
   * of them.
   */
  private static Optional<List<Complex>> amplitudes(Matrix rates, Complex omega, Point trial) {
    int n = rates.size();
    double miss = 1e-8 * omega.abs();
    Complex shift = Complex.I.times(omega).minus(Complex.of(miss));
    Matrix inverse =
        Matrix.of(
                2 * n,
                (i, j) ->
                    i / n == j / n
                        ? rates.get(i % n, j % n) + (i == j ? shift.re() : 0)
                        : i % n == j % n ? Integer.signum(i - j) * shift.im() : 0)
            .inverse()
            .times(miss);
    double[] parts = Arrays.copyOf(new double[] {trial.x(), trial.y(), trial.z()}, 2 * n);
    for (int i = 0; i < 5; i++) {
      parts = inverse.times(parts);
    }
    List<Complex> all = new ArrayList<>();
    Complex largest = Complex.of(0);
    for (int i = 0; i < n; i++) {
      // The last three rates are those of −ic₀B.
      all.add(new Complex(parts[i], parts[n + i]).times(i < n - 3 ? Complex.of(1) : Complex.I));
      largest = i < 3 && all.get(i).abs() > (1 + 1e-6) * largest.abs() ? all.get(i) : largest;
    }
    double length = new Point(all.get(0).abs(), all.get(1).abs(), all.get(2).abs()).length();
    Complex scale = largest.conjugate().times(1 / (largest.abs() * length));
    return length > 1e-13 * trial.length()
        ? Optional.of(all.stream().map(scale::times).toList())
        : Optional.empty();
  }

  @Override
  public Optional<ScalarField> field(Field field) {
    return field.kind() == Field.Kind.CURRENT || !scene.grid().polarization().has(field)
        ? Optional.empty()
        : Optional.of(at(field, 0));
  }

  @Override
  public Optional<ScalarField> state(Axis axis, int state) {
    return state < medium.size() ? Optional.of(pattern(amplitude(state, axis))) : Optional.empty();
  }

  @Override
  public ScalarField at(Field field, double time) {
    Axis axis = field.axis();
    Complex phasor =
        switch (field.kind()) {
          case ELECTRIC -> amplitude(0, axis);
          case MAGNETIC -> amplitude(medium.size(), axis).times(1 / scene.units().speedOfLight());
          case CURRENT ->
              IntStream.range(0, medium.size())
                  .mapToObj(
                      s ->
                          amplitude(s, axis)
                              .times(medium.currentWeight(s) * scene.units().epsilon0()))
                  .reduce(Complex.of(0), Complex::plus);
        };
    return pattern(phasor.times(Complex.I.times(wave.omega()).times(-time).exp()));
  }

  private Complex amplitude(int state, Axis axis) {
    return wave.amplitudes().get(3 * state + axis.index());
  }

  private ScalarField pattern(Complex phasor) {
    double size = phasor.abs();
    double phase = phasor.arg() - wavevector.dot(scene.grid().bounds().min());
    return (x, y, z) ->
        size * Math.cos(wavevector.x() * x + wavevector.y() * y + wavevector.z() * z + phase);
  }
}
