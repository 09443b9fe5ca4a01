package org.etmfd.validation.solver;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.mfd.Yee;
import org.etmfd.model.Case;
import org.junit.jupiter.api.Test;

/**
 * Fourth order in magnetised media where everything varies in space, with a source and any start.
 */
class MagnetisedOrderTest {
  private static final double TAU = 2 * Math.PI;

  private interface Local {
    LinearSystem at(double x, double y, double z, double epsInf, Point field);
  }

  private static final Local ELECTRONS =
      (x, y, z, eps, field) ->
          Media.magnetisedPlasma(
              eps, sqrt(60 + 30 * sin(x) * cos(y + z)), 1 + 0.5 * cos(x + z), field, List.of());

  private static Case box(String domain, double end, Local medium, boolean withCurrent) {
    boolean te = domain.contains("te");
    String z = domain.contains("polarization") ? "0" : "z";
    String start =
        "ex: sin(2*pi*y + 1)*cos(2*pi*x) + 0.3*cos(2*pi*(x + Z)), ey: cos(2*pi*(x + y)), bz: sin(2*pi*x)*sin(2*pi*(y + Z) + 0.3)"
            + (te
                ? ""
                : ", ez: sin(2*pi*(x - Z))*cos(2*pi*y), bx: cos(2*pi*(y + Z)), by: sin(2*pi*x + 2)")
            + (withCurrent ? ", jx: 3*cos(2*pi*(x - y)), jy: 2*sin(2*pi*(y + Z))" : "");
    return Cases.of(
            """
        domain: {%s, boundary: periodic}
        time: {courant: 0.5, end: %s}
        initial: {%s}
        sources:
          - {type: current, component: ex, profile: 5*exp(cos(2*pi*x) + sin(2*pi*y) - 2), waveform: {type: formula, value: cos(7*t + 0.4)}}
          - {type: current, component: ey, profile: 3*sin(2*pi*x), waveform: {type: formula, value: cos(7*t + 0.4)}}
        """
                .formatted(domain, end, start.replace("Z", z)))
        .toBuilder()
        .medium(
            (u, v, w) -> {
              double x = TAU * u;
              double y = TAU * v;
              double h = TAU * w;
              // Along z alone, the field passes through zero.
              Point field =
                  te
                      ? new Point(0, 0, 0.3 + cos(x - y))
                      : new Point(0.5 * cos(y + h), 0.3 + 0.4 * sin(x), 1 + 0.4 * cos(x - y + h));
              return medium.at(x, y, h, 1.5 + 0.4 * sin(x - y + h), field.times(7));
            })
        .build();
  }

  private static Case square(String polarization, Local medium, boolean withCurrent) {
    return box(
        "size: [1, 1], cells: [8, 8], polarization: " + polarization, 0.5, medium, withCurrent);
  }

  private static double[] errors(Case theCase, SpectralSolution exact, int... cells) {
    Grid grid = theCase.scene().grid().withCells(cells);
    Map<Field, double[][]> fields =
        Cases.fields(theCase.toBuilder().grid(grid).build(), Cases.VECTOR);
    return Arrays.stream(Field.Kind.values())
        .mapToDouble(kind -> exact.error(kind, grid, fields))
        .toArray();
  }

  private static double[] orders(String name, Case theCase, SpectralSolution exact, int... cells) {
    double[] coarse = errors(theCase, exact, cells);
    double[] fine = errors(theCase, exact, Arrays.stream(cells).map(n -> 2 * n).toArray());
    double[] orders =
        IntStream.range(0, 3).mapToDouble(n -> Cases.order(coarse[n], fine[n])).toArray();
    System.out.printf(
        Locale.ROOT,
        "figure: %s, E, B and J: orders %.3f %.3f %.3f, errors %.2e %.2e %.2e%n",
        name,
        orders[0],
        orders[1],
        orders[2],
        fine[0],
        fine[1],
        fine[2]);
    return orders;
  }

  private static void assertOrder(double least, String name, Case theCase, int... cells) {
    SpectralSolution exact =
        cells.length == 2
            ? new SpectralSolution(theCase, 39, 300)
            : new SpectralSolution(theCase, 19, 60);
    assertThat(Arrays.stream(orders(name, theCase, exact, cells)))
        .allSatisfy(order -> assertThat(order).isBetween(least, least + 0.5));
  }

  @Test
  void aFieldAlongZ() {
    assertOrder(3.9, "TE", square("te", ELECTRONS, true), 64, 48);
  }

  @Test
  void anyField() {
    assertOrder(3.9, "six components", square("both", ELECTRONS, true), 48, 64);
  }

  @Test
  void twoSpecies() {
    assertOrder(
        3.9,
        "two species",
        square(
            "both",
            (x, y, z, eps, field) ->
                ELECTRONS
                    .at(x, y, z, eps, field)
                    .plusPoles(
                        List.of(
                            Media.drude(1, sqrt(25 + 10 * cos(x + y)), 3 + sin(y))
                                .gyrating(field, -3.0 / 7))),
            false),
        48,
        48);
  }

  @Test
  void aGyrotropicLorentzMedium() {
    assertOrder(
        3.9,
        "Lorentz",
        square(
            "both",
            (x, y, z, eps, field) ->
                Media.lorentz(eps, 1 + 0.4 * sin(x), 7 + cos(y), 1 + 0.5 * cos(x))
                    .gyrating(field, 0, 1),
            false),
        48,
        48);
  }

  @Test
  void aDensityThatTouchesZero() {
    assertOrder(
        3.9,
        "touching zero",
        square(
            "both",
            (x, y, z, eps, field) ->
                Media.magnetisedPlasma(eps, 8 * Math.pow(sin(x / 2), 2), 0, field, List.of()),
            false),
        48,
        48);
  }

  @Test
  void threeDimensions() {
    assertOrder(
        3.85, "3D", box("size: [1, 1, 1], cells: [8, 8, 8]", 0.25, ELECTRONS, true), 20, 16, 24);
  }

  @Test
  void standardFdtdHasSecondOrder() {
    assertOrder(
        1.9,
        "yee",
        square("both", ELECTRONS, true).toBuilder()
            .space(new Yee())
            .integrator(new Leapfrog())
            .build(),
        64,
        64);
  }
}
