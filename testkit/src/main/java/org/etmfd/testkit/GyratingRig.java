package org.etmfd.testkit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.units.Units;

/**
 * Real runs of a medium that gyrates, in a periodic box of oblong cells with all six components.
 *
 * @param length the box's size along x
 */
record GyratingRig(Units units, LinearSystem medium, double length) {
  private static final String NAME = "the medium in its field";

  private Rig rig() {
    return new Rig(Partners.space(), Partners.integrator(), units, Polarization.FULL, length);
  }

  private Grid grid(int cells) {
    Grid grid =
        Grid.of(Point.of(1, 0.7).times(length), cells, cells).withPolarization(Polarization.FULL);
    for (Side side : grid.sides()) {
      grid = grid.withWall(side, Wall.PERIODIC);
    }
    return grid;
  }

  private Case.Builder builder(int cells) {
    return Case.builder(
            units,
            grid(cells),
            Partners.space(),
            Partners.integrator(),
            Timing.until(length / units.speedOfLight()))
        .medium(Medium.uniform(medium));
  }

  void assertBounded() {
    rig().assertBounded(NAME, builder(12), 2400);
  }

  void assertFourthOrder() {
    double end = 0.5 * length * Math.sqrt(medium.epsInf()) / units.speedOfLight();
    int steps = (int) Math.ceil(end / (0.6 * rig().limit(NAME, builder(24))));
    double coarse = error(24, end, steps);
    double fine = error(48, end, 2 * steps);
    rig().assertOrder(4, NAME, coarse, fine);
  }

  /** The wave starts as E = e cos(k·r), and stays Re(E(t) exp(ik·r)), where E(t) is real. */
  private double error(int cells, double end, int steps) {
    Point k = Point.of(1, 1 / 0.7).times(2 * Math.PI / length);
    Point start = new Point(0.6, -0.3, 0.7);
    double[] amplitudes =
        Waves.in(medium)
            .rates(k.times(units.speedOfLight()))
            .times(end)
            .exp()
            .times(
                Arrays.copyOf(
                    new double[] {start.x(), start.y(), start.z()}, 3 * medium.size() + 3));
    DoubleFunction<ScalarField> wave =
        amplitude -> (x, y, z) -> amplitude * Math.cos(k.x() * x + k.y() * y);
    Grid grid = grid(cells);
    Case theCase =
        builder(cells)
            .timing(Timing.until(end).withDt(end / steps))
            .initial(
                scene ->
                    field ->
                        field.kind() == Field.Kind.ELECTRIC
                            ? Optional.of(wave.apply(start.get(field.axis())))
                            : Optional.empty())
            .build();
    return rig()
        .follow(
            NAME,
            theCase,
            1,
            steps,
            run -> {
              double sum = 0;
              for (Field field : grid.fields(Field.Kind.ELECTRIC)) {
                double[][] exact =
                    grid.samples(field).sample(wave.apply(amplitudes[field.axis().index()]));
                double[][] found = run.read(field, grid.samples(field));
                for (int i = 0; i < exact.length; i++) {
                  for (int j = 0; j < exact[i].length; j++) {
                    sum += Math.pow(found[i][j] - exact[i][j], 2);
                  }
                }
              }
              return Math.sqrt(sum) / cells;
            })[0];
  }
}
