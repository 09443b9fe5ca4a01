package org.etmfd.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.checkpoint.StoredBases;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.junit.jupiter.api.Test;

class StoredBasesTest {
  private static final Layout LAYOUT = new Layout(Grid.of(Point.of(1, 1), 1, 8), 1);

  /** Two Lorentz poles, as rates: the stepping does not matter here. */
  private static RowMaterial row() {
    LinearSystem medium =
        LinearSystem.of(
            1,
            new double[] {0, 0, -1, 0, -1},
            new double[] {0, 0, 1, 0, 0},
            new double[] {3, -4, -0.1, 0, 0},
            new double[] {0, 0, 0, 0, 1},
            new double[] {2, 0, 0, -9, -0.3});
    OdeIntegrator rates =
        new OdeIntegrator() {
          @Override
          public int registers() {
            return 1;
          }

          @Override
          public void step(OdeSystem system, long step, double dt) {}
        };
    LinearSystem[] media = new LinearSystem[LAYOUT.lanes()];
    Arrays.fill(media, medium);
    return new RowMaterial(media, LAYOUT, Field.EY, new UpdateCoefficients(rates, 1, LAYOUT), null);
  }

  @Test
  void statesStoredUnderOtherSignsAndOrderAreConverted() throws IOException {
    RowMaterial row = row();
    SpanUpdate span = row.span(0);
    int[] order = {0, 3, 4, 1, 2};
    Matrix shuffle = Matrix.of(5, (i, j) -> order[j] != i ? 0 : j == 2 || j == 3 ? -1 : 1);
    Matrix then = span.toPhysical().orElseThrow().times(shuffle);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(0);
    out.writeInt(5);
    for (double entry : Arrays.stream(then.rows()).flatMapToDouble(Arrays::stream).toArray()) {
      out.writeDouble(entry);
    }
    double[] physical = {0, 0.3, -1, 2, 0.7};
    double[] storedThen = then.inverse().times(physical);
    double[] states = new double[row.end()];
    for (int s = 1; s < 5; s++) {
      states[span.stateIndex(s, Layout.PAD)] = storedThen[s];
    }
    new StoredBases()
        .read(
            new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())),
            span,
            Reals.of(states));
    for (int s = 1; s < 5; s++) {
      assertThat(states[span.stateIndex(s, Layout.PAD)])
          .isCloseTo(span.stored(physical)[s], within(1e-12));
    }
  }

  @Test
  void theEigensolverStillAnswersAsInRelease1() {
    assertThatCode(new StoredBases()::requireThoseOfFormat1).doesNotThrowAnyException();
  }
}
