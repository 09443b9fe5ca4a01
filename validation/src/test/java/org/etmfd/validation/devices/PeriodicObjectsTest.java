package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects at periodic sides. */
class PeriodicObjectsTest {
  /** A lattice with everything moved by a shift, so that a result does not depend on it. */
  private static String lattice(double x, double y, String medium, boolean wrap) {
    return """
        units: natural
        domain: {size: [1, 0.8], cells: [20, 20], boundary: periodic}
        time: {end: 6, dt: 0.02}
        objects: [{shape: circle, center: [%s, %s], radius: 0.23, medium: %s, wrap: %s}]
        sources: [{type: current, component: ey, at: [%s, %s], waveform: {type: gaussian, frequency: 0.5, bandwidth: 2}}]
        monitors: [{type: probe, name: p, at: [%s, %s], fields: [ex, bz]}]
        """
        .formatted(
            x + 0.013,
            y + 0.007,
            medium.replace("X", "(x - " + x + ")"),
            wrap,
            (x + 10.27) % 1,
            (y + 8.05) % 0.8,
            (x + 10.83) % 1,
            (y + 8.61) % 0.8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: dielectric, eps: 6}",
        "pec",
        "{type: drude, omega_p: 3 + 4*X, gamma: 0.5}"
      })
  void aWrappedObjectActsAlikeWhereverItStands(String medium) {
    double[] centred = Example.of(lattice(0.5, 0.4, medium, false)).quiet().column("p", "ex");
    double peak = Arrays.stream(centred).map(Math::abs).max().orElseThrow();
    for (double[] shift : new double[][] {{0, 0}, {0.9, 0.4}, {2.15, -0.76}}) {
      double[] moved =
          Example.of(lattice(shift[0], shift[1], medium, true)).quiet().column("p", "ex");

      assertThat(Example.distance(moved, centred))
          .as(Arrays.toString(shift))
          .isLessThan(1e-7 * peak);
    }
  }

  private static String warnings(String objects) {
    return Plan.of(
            Example.text(lattice(0.5, 0.4, "pec", false), "objects=" + objects, "monitors=[]")
                .theCase())
        .problems()
        .toString();
  }

  @Test
  void aCutIsWarnedOfOnlyWhereTheSidesThenDiffer() {
    String rod =
        "{shape: circle, center: [%s, 0.4], radius: 0.2, medium: {type: dielectric, eps: 2}}";
    assertThat(warnings("[" + rod.formatted(0.05) + "]"))
        .contains("warning: objects[0]: a periodic side cuts", "wrap: true");
    assertThat(warnings("[" + rod.formatted(0.05) + ", " + rod.formatted(1.05) + "]"))
        .doesNotContain("warning");
    assertThat(warnings("[{shape: box, min: [0, -5], max: [0.5, 5], medium: pec}]"))
        .doesNotContain("warning");
  }
}
