package org.etmfd.mfd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Matrix;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.space.Curls;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The compiled stencils against global matrices assembled from the paper's local W and A. */
class PaperMatricesTest {
  private static final int NX = 7;
  private static final int NY = 11;
  private static final double DX = 0.3;
  private static final double DY = 0.45;
  private static final double DT = 0.11;

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "VECTOR"})
  void anyWeights(RunOptions.Kernel kernel) {
    Random random = new Random(1);
    for (int trial = 0; trial < 8; trial++) {
      double w1 = 0.2 + 0.2 * random.nextDouble();
      double w2 = 0.1 * random.nextDouble() - 0.05;
      double w3 = 0.2 + 0.2 * random.nextDouble();
      assertMatches(Mfd.of(w1, w2, w3), localW(w1, w2, w3), kernel);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "VECTOR"})
  void yee(RunOptions.Kernel kernel) {
    assertMatches(new Yee(), localW(0.25, 0, 0.25), kernel);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "VECTOR"})
  void theAdaptedMemberIsThePapersOptimalMatrix(RunOptions.Kernel kernel) {
    double xx = DT * DT / (DX * DX);
    double yy = DT * DT / (DY * DY);
    double xy = DT * DT / (DX * DY);
    assertMatches(
        Mfd.adapted(),
        Matrix.of(
                new double[][] {
                  {7 - yy, -xy, yy - 1, xy},
                  {-xy, 7 - xx, xy, xx - 1},
                  {yy - 1, xy, 7 - yy, -xy},
                  {xy, xx - 1, -xy, 7 - xx}
                })
            .times(1 / (12 * DX * DY)),
        kernel);
  }

  @Test
  void outsideItsScopeThePapersSchemeNamesTheSymmetricOne() {
    Grid te = Grid.of(Point.of(1, 1), 4, 4);
    Problems problems = new Problems();
    Mfd.adapted().check(te, SpatialScheme.Variation.NONE, problems);
    assertThat(problems.list()).isEmpty();
    Mfd.adapted().check(te, SpatialScheme.Variation.POLES, problems);
    Mfd.adapted().check(te, SpatialScheme.Variation.SPEED, problems);
    Mfd.adapted()
        .check(
            te.withPolarization(Polarization.TM),
            SpatialScheme.Variation.NONE,
            problems.under("tm"));
    Mfd.adapted()
        .check(
            Grid.of(Point.of(1, 1, 1), 4, 4, 4),
            SpatialScheme.Variation.NONE,
            problems.under("3d"));
    assertThat(problems.list())
        .allMatch(p -> p.remedy().contains("mfd-symmetric"))
        .extracting(Problem::severity)
        .containsExactly(
            Problem.Severity.WARNING,
            Problem.Severity.ERROR,
            Problem.Severity.ERROR,
            Problem.Severity.ERROR);
  }

  private static Matrix localW(double w1, double w2, double w3) {
    return Matrix.of(
            new double[][] {
              {1 + 4 * w1, 4 * w2, 1 - 4 * w1, -4 * w2}, {4 * w2, 1 + 4 * w3, -4 * w2, 1 - 4 * w3},
              {1 - 4 * w1, -4 * w2, 1 + 4 * w1, 4 * w2}, {-4 * w2, 1 - 4 * w3, 4 * w2, 1 + 4 * w3}
            })
        .times(1 / (4 * DX * DY));
  }

  /** From rest in vacuum, one step takes E to E − (Δt²/2) W A E. */
  private static void assertMatches(SpatialScheme scheme, Matrix localW, RunOptions.Kernel kernel) {
    Grid grid = Grid.of(Point.of(NX * DX, NY * DY), NX, NY);
    SpatialScheme raw =
        (g, lightStep) ->
            Curls.of(scheme.curls(g, lightStep).faraday(), scheme.curls(g, lightStep).ampere());
    StaggeredIntegrator vacuum = rates -> new Propagator(Matrix.identity(1), new double[] {1});
    Case step =
        Case.builder(Units.NATURAL, grid, raw, vacuum, Timing.until(DT).withDt(DT))
            .initial(
                scene ->
                    field ->
                        field.kind() == Field.Kind.ELECTRIC
                            ? Optional.of((x, y, z) -> Math.sin(313 * x * y + 97 * x))
                            : Optional.empty())
            .build();
    try (Simulation simulation =
        Plan.of(step).start(RunOptions.defaults().withKernel(kernel), new MemoryOutput())) {
      double[] before = edges(simulation, grid);
      simulation.run();
      double[] curl = {DX, DY, -DX, -DY};
      double[] product =
          assembled(
              localW, assembled(Matrix.of(4, (i, j) -> curl[i] * curl[j] / (DX * DY)), before));
      assertThat(simulation.kernel()).isEqualToIgnoringCase(kernel.name());
      assertThat(edges(simulation, grid))
          .containsExactly(
              IntStream.range(0, before.length)
                  .mapToDouble(n -> before[n] - DT * DT / 2 * product[n])
                  .toArray(),
              within(1e-14));
    }
  }

  private static double[] edges(Simulation simulation, Grid grid) {
    return Stream.of(Field.EX, Field.EY)
        .flatMap(f -> Arrays.stream(simulation.read(f, grid.samples(f))))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /**
   * Multiplies by the matrix assembled on the interior edges; a cell's are bottom, right, top and
   * left.
   */
  private static double[] assembled(Matrix local, double[] values) {
    double[] result = new double[values.length];
    int vertical = NX * (NY + 1);
    for (int i = 0; i < NX; i++) {
      for (int j = 0; j < NY; j++) {
        int[] edges = {
          i * (NY + 1) + j, vertical + (i + 1) * NY + j, i * (NY + 1) + j + 1, vertical + i * NY + j
        };
        boolean[] interior = {j > 0, i < NX - 1, j < NY - 1, i > 0};
        double[] part = local.times(Arrays.stream(edges).mapToDouble(e -> values[e]).toArray());
        for (int e = 0; e < 4; e++) {
          result[edges[e]] += interior[e] ? part[e] : 0;
        }
      }
    }
    return result;
  }
}
