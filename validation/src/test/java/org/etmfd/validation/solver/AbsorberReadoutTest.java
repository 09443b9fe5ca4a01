package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.monitor.MemoryOutput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbsorberReadoutTest {
  /** An absorber is matched, so a wave that enters it straight keeps c₀B = E as it decays. */
  private static double mismatch(String space, int cells, double offset) {
    Lattice inside =
        Lattice.at(Point.ZERO).with(Axis.X, 3.2 + offset, 3.3 + offset, 3.4 + offset, 3.5 + offset);
    return Cases.after(
        Cases.of(
            """
            domain: {size: [4], cells: [%d], boundary: {type: absorber, thickness: 1}}
            space: %s
            time: {end: 1.4, courant: 0.5}
            initial: {ey: "exp(-25*(x - 2)^2)", bz: "exp(-25*(x - 2)^2)"}
            """
                .formatted(cells, space)),
        Cases.SCALAR,
        new MemoryOutput(),
        run ->
            Cases.relativeError(
                Cases.flat(run.read(Field.BZ, inside)), Cases.flat(run.read(Field.EY, inside))));
  }

  @ParameterizedTest
  @CsvSource({"mfd-symmetric, 0", "mfd-symmetric, 0.0137", "yee, 0.0571"})
  void theMagneticFieldHasSecondOrder(String space, double offset) {
    double order = Cases.order(mismatch(space, 400, offset), mismatch(space, 800, offset));
    assertThat(order).isGreaterThan(1.9);
  }
}
