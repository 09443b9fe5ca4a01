package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.etmfd.devices.boundary.Boundaries;
import org.etmfd.devices.shape.Shapes;
import org.etmfd.etd.Etd;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.Side;
import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.Mfd;
import org.etmfd.mfd.SymmetricMfd;
import org.etmfd.mfd.Yee;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.scene.Body;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.etmfd.space.Curls;
import org.etmfd.space.Offset;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;
import org.etmfd.units.Units;

/**
 * The identities that make the schemes stable and free of spurious charge, on the compiled kernels.
 */
class MimeticPropertiesTest {
  private static final double DT = 0.3;

  @Property(tries = 25, seed = "4")
  void theCurlsAreTransposes(@ForAll @IntRange(max = 1_000_000) int seed) {
    Random random = new Random(seed);
    Case.Builder builder = noise(random, List.of(Polarization.values()));
    Grid plain = builder.build().scene().grid();
    for (Axis axis : plain.axes()) {
      builder.boundary(
          Side.of(axis, random.nextBoolean()),
          random.nextBoolean() ? Boundaries.pmc() : Boundaries.pec());
      if (random.nextInt(3) == 0) {
        builder.boundary(axis, Boundaries.periodic());
      }
    }
    Point center = plain.bounds().center();
    Medium rough =
        (x, y, z) -> LinearSystem.dielectric(3 + 2 * Math.sin(71 * x + 113 * y * x + 59 * z));
    builder
        .medium(rough)
        .objects(
            List.of(
                new Body(
                    plain.dimensions() == 2
                        ? Shapes.circle(center, 0.9)
                        : Shapes.sphere(center, 0.9),
                    Medium.PEC)));
    SymmetricMfd scheme = new SymmetricMfd();
    double forth =
        work(
            builder
                .space((g, step) -> Curls.of(scheme.curls(g, step).faraday(), Operator.ZERO))
                .build(),
            Field.Kind.MAGNETIC);
    double back =
        work(
            builder
                .space((g, step) -> Curls.of(Operator.ZERO, scheme.curls(g, step).ampere()))
                .build(),
            Field.Kind.ELECTRIC);
    assertThat(forth).isNotZero().isCloseTo(-back, within(1e-11));
  }

  /** With one curl alone, a step changes one field: returns ⟨B, ΔB⟩ or ⟨E, ε ΔE⟩. */
  private static double work(Case theCase, Field.Kind kind) {
    Grid grid = theCase.scene().grid();
    Plan plan = Plan.of(theCase);
    try (Simulation simulation = plan.start(Cases.VECTOR, new MemoryOutput())) {
      Map<Field, double[][]> before = Cases.fields(simulation, grid);
      simulation.advance(1);
      double sum = 0;
      for (Field field : grid.fields(kind)) {
        Lattice samples = grid.samples(field);
        double[] old = Cases.flat(before.get(field));
        double[] now = Cases.flat(simulation.read(field, samples));
        double[] speed =
            Cases.flat(
                kind == Field.Kind.ELECTRIC
                    ? plan.materialAt(field, samples)
                    : samples.sample(ScalarField.constant(1)));
        double[] share =
            Cases.flat(
                samples.sample(
                    (x, y, z) ->
                        grid.axes().stream()
                            .mapToDouble(
                                axis -> {
                                  double at = new Point(x, y, z).get(axis);
                                  return !grid.periodic(axis)
                                          && (at == 0
                                              || Math.abs(at - grid.bounds().size(axis)) < 1e-9)
                                      ? 0.5
                                      : 1;
                                })
                            .reduce(1, (a, b) -> a * b)));
        for (int n = 0; n < old.length; n++) {
          sum += speed[n] == 0 ? 0 : share[n] * old[n] * (now[n] - old[n]) / speed[n];
        }
      }
      return sum;
    }
  }

  /** In a Debye medium P = Δε E − τJ can be read out, and so can the whole displacement. */
  @Property(tries = 20, seed = "5")
  void theDivergenceOfTheDisplacementDoesNotDrift(@ForAll @IntRange(max = 1_000_000) int seed) {
    Random random = new Random(seed);
    double epsInf = 1 + random.nextDouble();
    double deltaEps = 3 * random.nextDouble();
    double tau = 0.2 + 5 * random.nextDouble();
    Case.Builder builder =
        noise(random, List.of(Polarization.TE, Polarization.FULL))
            .boundary(Boundaries.periodic())
            .medium(Medium.uniform(Media.debye(epsInf, deltaEps, tau)))
            .integrator(random.nextBoolean() ? new Etd() : new Leapfrog());
    Grid grid = builder.build().scene().grid();
    Curls curls =
        List.of(new SymmetricMfd(), new Yee(), Mfd.adapted())
            .get(random.nextInt(grid.dimensions() == 2 ? 3 : 2))
            .curls(grid, DT);
    Function<Simulation, double[]> charge =
        simulation -> {
          double[] sum = new double[(int) grid.cellCount()];
          for (Field e : grid.fields(Field.Kind.ELECTRIC)) {
            double[] field = Cases.flat(simulation.read(e, grid.samples(e)));
            double[] current =
                Cases.flat(
                    simulation.read(Field.of(Field.Kind.CURRENT, e.axis()), grid.samples(e)));
            addDerivative(
                grid,
                derivative(curls.ampere().uniform(1 / epsInf), e.axis()),
                e,
                n -> (epsInf + deltaEps) * field[n] - tau * current[n],
                sum);
          }
          return sum;
        };
    try (Simulation simulation =
        Plan.of(builder.space((g, step) -> Curls.of(curls.faraday(), curls.ampere())).build())
            .start(Cases.VECTOR, new MemoryOutput())) {
      double[] start = charge.apply(simulation);
      simulation.run();
      assertThat(Cases.relativeError(charge.apply(simulation), start)).isLessThan(1e-12);
    }
  }

  /** The scheme's own derivative along an axis, as its curl of B has it. */
  private static Stencil derivative(Operator ampere, Axis axis) {
    Stencil stencil =
        ampere.terms().stream()
            .filter(t -> t.target().axis() != axis && t.source().axis() != axis)
            .findFirst()
            .orElseThrow()
            .inner();
    return stencil.times(Math.signum(stencil.taps().get(Offset.along(axis, 1))));
  }

  private static void addDerivative(
      Grid grid, Stencil stencil, Field field, IntToDoubleFunction values, double[] atNodes) {
    int ny = grid.cells(Axis.Y);
    int nz = grid.cells(Axis.Z);
    for (int n = 0; n < atNodes.length; n++) {
      int[] node = {n / nz / ny, n / nz % ny, n % nz};
      for (Map.Entry<Offset, Double> tap : stencil.taps().entrySet()) {
        int at = 0;
        for (Axis axis : Axis.values()) {
          int shift = (tap.getKey().get(axis) - (axis == field.axis() ? 1 : 0)) / 2;
          at = at * grid.cells(axis) + Math.floorMod(node[axis.index()] + shift, grid.cells(axis));
        }
        atNodes[n] += tap.getValue() * values.applyAsDouble(at);
      }
    }
  }

  /** A small grid of oblong cells, with noise in every component of E and B. */
  private static Case.Builder noise(Random random, List<Polarization> polarizations) {
    Polarization polarization = polarizations.get(random.nextInt(polarizations.size()));
    int[] cells = random.ints(polarization == Polarization.FULL ? 3 : 2, 3, 13).toArray();
    Grid grid =
        Grid.of(
                Point.of(
                    Arrays.stream(cells)
                        .mapToDouble(n -> n * (0.8 + random.nextDouble()))
                        .toArray()),
                cells)
            .withPolarization(polarization);
    return Case.builder(
            Units.NATURAL, grid, new Yee(), new Etd(), Timing.until(200 * DT).withDt(DT))
        .initial(
            scene ->
                field ->
                    field.kind() == Field.Kind.CURRENT
                        ? Optional.empty()
                        : Optional.of(
                            (x, y, z) ->
                                Math.sin(
                                    313 * x * y + 97 * x + 51 * z * y + 7 * field.axis().index())));
  }
}
