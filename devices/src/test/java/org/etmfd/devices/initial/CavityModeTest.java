package org.etmfd.devices.initial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialCondition;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CavityModeTest {
  private static final LinearSystem PLASMA =
      LinearSystem.of(1, new double[] {0, -1}, new double[] {1, -1});
  private static final Grid SQUARE = Grid.of(Point.of(1, 1), 16, 16);

  private static Scene scene(Units units, Grid grid, Medium medium) {
    return new Scene(units, grid, Map.of(), medium, List.of());
  }

  @Test
  void isThePapersSecondExperiment() {
    ExactSolution exact =
        InitialConditions.cavityMode(1, 1)
            .exactSolution(scene(Units.NATURAL, SQUARE, Medium.uniform(PLASMA)))
            .orElseThrow();
    double a = -0.0230957985;
    double b = 4.5491337036;
    double t = 1.3;
    double shape = -Math.PI * Math.cos(0.3 * Math.PI) * Math.sin(0.4 * Math.PI) * Math.exp(a * t);
    double current =
        ((a + 1) * Math.cos(b * t) + b * Math.sin(b * t)) / (b * b + (a + 1) * (a + 1));
    assertThat(exact.at(Field.EX, t).at(0.3, 0.4, 0))
        .isCloseTo(shape * Math.cos(b * t), within(1e-9));
    assertThat(exact.at(Field.JX, t).at(0.3, 0.4, 0)).isCloseTo(shape * current, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"TE,0,0,NATURAL", "TM,0,1,NATURAL", "FULL,2,0,NATURAL", "FULL,0,1,SI", "TE,0,1,SI"})
  void solvesMaxwellsEquations(Polarization polarization, int alongZ, int branch, Units units) {
    double c = units.speedOfLight();
    LinearSystem lorentz =
        LinearSystem.of(
            1.5,
            new double[] {0, 0, -1},
            new double[] {0, 0, 1},
            new double[] {18 * c * c, -9 * c * c, -0.2 * c});
    boolean solid = polarization == Polarization.FULL;
    Grid grid =
        solid
            ? Grid.of(new Box(Point.of(-1, 0.2, 0.1), Point.of(0.3, 1, 1)), 8, 8, 8)
            : Grid.of(new Box(Point.of(-1, 0.2), Point.of(0.3, 1)), 8, 8)
                .withPolarization(polarization);
    ExactSolution exact =
        InitialConditions.cavityMode(solid ? List.of(1, 2, alongZ) : List.of(1, 2), branch)
            .exactSolution(scene(units, grid, Medium.uniform(lorentz)))
            .orElseThrow();
    Point p = Point.of(0.11, 0.37, solid ? 0.43 : 0);
    double t = 0.7 / c;
    double h = 1e-5;
    double size = 0;
    for (Axis axis : Axis.values()) {
      Field e = Field.of(Field.Kind.ELECTRIC, axis);
      Field b = Field.of(Field.Kind.MAGNETIC, axis);
      double eRate = (value(exact, e, t + h / c, p) - value(exact, e, t - h / c, p)) / (2 * h);
      double bRate = (value(exact, b, t + h / c, p) - value(exact, b, t - h / c, p)) / (2 * h / c);
      double j = value(exact, Field.of(Field.Kind.CURRENT, axis), t, p) / (units.epsilon0() * c);
      assertThat(bRate).isCloseTo(-curl(exact, Field.Kind.ELECTRIC, axis, t, p), within(1e-5));
      assertThat(1.5 * eRate)
          .isCloseTo(c * curl(exact, Field.Kind.MAGNETIC, axis, t, p) - j, within(1e-5));
      size += Math.abs(eRate);
    }
    assertThat(size).isGreaterThan(0.1);
  }

  private static double value(ExactSolution exact, Field field, double t, Point p) {
    return exact.at(field, t).at(p.x(), p.y(), p.z());
  }

  private static double curl(ExactSolution exact, Field.Kind kind, Axis axis, double t, Point p) {
    Axis j = axis.next();
    return slope(exact, Field.of(kind, j.next()), j, t, p)
        - slope(exact, Field.of(kind, j), j.next(), t, p);
  }

  private static double slope(ExactSolution exact, Field field, Axis axis, double t, Point p) {
    Point step = Point.ZERO.with(axis, 1e-5);
    return (value(exact, field, t, p.plus(step)) - value(exact, field, t, p.minus(step))) / 2e-5;
  }

  @Test
  void refusesWhatItCannotDo() {
    Scene vacuum = scene(Units.NATURAL, SQUARE, Medium.VACUUM);
    LinearSystem lossless = LinearSystem.of(1, new double[] {0, -1}, new double[] {1, 0});
    assertThat(said(InitialConditions.cavityMode(0, 0), vacuum))
        .contains("error: mode", "no field");
    assertThat(said(InitialConditions.cavityMode(1, 1, 1), vacuum)).contains("2D box");
    assertThat(said(InitialConditions.cavityMode(16, 1), vacuum)).contains("cannot hold");
    assertThat(
            said(
                InitialConditions.cavityMode(List.of(1, 1), 1),
                scene(Units.NATURAL, SQUARE, Medium.uniform(lossless))))
        .contains("no branch 1");
    assertThat(
            said(
                InitialConditions.cavityMode(1, 1),
                scene(Units.NATURAL, SQUARE, (x, y, z) -> LinearSystem.dielectric(1 + x))))
        .contains("same everywhere");
    assertThat(
            said(
                InitialConditions.cavityMode(1, 1),
                scene(Units.NATURAL, SQUARE, (x, y, z) -> PLASMA)))
        .isEqualTo("[]");
  }

  @Test
  void claimsNoExactSolutionBetweenOtherWalls() {
    Scene periodic =
        scene(
            Units.NATURAL,
            SQUARE.withWall(Side.X_MIN, Wall.PERIODIC).withWall(Side.X_MAX, Wall.PERIODIC),
            Medium.VACUUM);
    assertThat(InitialConditions.cavityMode(2, 1).exactSolution(periodic)).isPresent();
    assertThat(InitialConditions.cavityMode(1, 1).exactSolution(periodic)).isEmpty();
    assertThat(said(InitialConditions.cavityMode(1, 1), periodic))
        .contains("warning", "does not repeat");
  }

  private static String said(InitialCondition initial, Scene scene) {
    Problems problems = new Problems();
    initial.check(scene, problems);
    return problems.list().toString();
  }
}
