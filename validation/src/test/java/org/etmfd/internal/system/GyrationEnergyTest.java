package org.etmfd.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.KernelChoice;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.plan.Blueprint;
import org.etmfd.internal.run.GridRun;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.media.Media;
import org.etmfd.model.Case;
import org.etmfd.validation.solver.Cases;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The stepped energy, Σy² + B(t − Δt/2)·B(t + Δt/2), of a rough and lossless plasma in a rough
 * field never rises.
 */
class GyrationEnergyTest {
  /** A last stage, which only looks. */
  private static final class Tally implements Phase, Stage, StateBlock {
    private Layout layout;
    private List<Component> components;
    private State state;

    @Override
    public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout unused) {
      return new Footprint(0, 0);
    }

    @Override
    public List<Stage> compile(Assembly assembly) {
      layout = assembly.discretization().layout();
      components =
          Stream.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)
              .flatMap(kind -> assembly.curl(kind).components().stream())
              .toList();
      return List.of(this);
    }

    @Override
    public Field.Kind writes() {
      return Field.Kind.ELECTRIC;
    }

    @Override
    public int reach() {
      return 0;
    }

    @Override
    public List<StateBlock> state() {
      return List.of(this);
    }

    @Override
    public void start(State started, InitialFields initial) {
      state = started;
    }

    @Override
    public void advance(RowWork work, Component component, int row, int from, int to) {}

    /** Each sample of E as y₀, or of B, times the root of its share. */
    double[] samples(Field.Kind kind, CellShares shares) {
      DoubleStream.Builder all = DoubleStream.builder();
      for (Component component : components) {
        for (int row = 0; component.field().kind() == kind && row < layout.rowCount(); row++) {
          RowPlan plan = component.plan(row);
          for (int k = Layout.PAD;
              plan != null && k < Layout.PAD + component.line(Layout.LANE).count();
              k++) {
            GyratingEdges edges = plan.material().gyrating;
            all.add(
                Math.sqrt(shares.of(component, row, k))
                    * state.field(component.slot(), row).get(k)
                    * (edges == null || edges.mask.get(k) == 0 ? 1 : edges.scale.get(k)));
          }
        }
      }
      return all.build().toArray();
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double rough(int salt, double x, double y, double z) {
    return new SplittableRandom(
            Objects.hash(salt, Math.round(4 * x), Math.round(4 * y), Math.round(4 * z)))
        .nextDouble();
  }

  private static void assertNeverRises(String domain, String objects, int steps) {
    Case plain =
        Cases.of(
            """
        domain: {%s}
        time: {end: 1e9}
        initial: {ex: sin(9e3*x*y), ey: sin(7e3*x*y + 1), bz: sin(8e3*x*y)}
        objects: %s
        """
                .formatted(domain, objects));
    double tilt = plain.scene().grid().polarization() == Polarization.TE ? 0 : 1;
    Case theCase =
        plain.toBuilder()
            .medium(
                (x, y, z) ->
                    Media.magnetisedPlasma(
                        1 + 3 * rough(0, x, y, z),
                        3 * rough(1, x, y, z) + 0.01,
                        0,
                        new Point(
                                tilt * (rough(2, x, y, z) - 0.5),
                                tilt * (rough(3, x, y, z) - 0.5),
                                rough(4, x, y, z) - 0.5)
                            .times(20),
                        List.of()))
            .build();
    Tally tally = new Tally();
    List<StateBlock> blocks = new ArrayList<>();
    List<Phase> phases = new ArrayList<>();
    for (Phase phase : Phase.ofStep()) {
      phases.add(
          new Phase() {
            @Override
            public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
              return phase.footprint(surfaces, survey, layout);
            }

            @Override
            public List<Stage> compile(Assembly assembly) {
              List<Stage> stages = phase.compile(assembly);
              stages.forEach(stage -> blocks.addAll(stage.state()));
              return stages;
            }
          });
    }
    phases.add(tally);
    try (Workers workers = new Workers(1)) {
      GridRun run =
          Blueprint.of(theCase, phases, 1e9, workers, new Problems())
              .grids(KernelChoice.of(theCase.precision(), true), workers, 1)
              .get(0);
      run.start(theCase.initial().fields(theCase.scene()));
      CellShares shares = new CellShares(tally.layout, theCase.scene().grid().bounds());
      double[] energies = new double[steps];
      for (int step = 0; step < steps; step++) {
        EnergyParts parts = new EnergyParts();
        IntStream.range(0, tally.layout.line(0, false).count())
            .forEach(
                slab -> blocks.forEach(block -> block.addEnergy(tally.state, slab, shares, parts)));
        double[] e = tally.samples(Field.Kind.ELECTRIC, shares);
        double[] before = tally.samples(Field.Kind.MAGNETIC, shares);
        run.pass(1);
        energies[step] =
            dot(e, e) + parts.stored + dot(before, tally.samples(Field.Kind.MAGNETIC, shares));
      }
      double rise =
          IntStream.range(1, steps)
              .mapToDouble(n -> energies[n] / energies[n - 1] - 1)
              .max()
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "figure: largest rise in %d steps %.1e, left %.2e%n",
          steps,
          rise,
          energies[steps - 1] / energies[0]);
      assertThat(rise).isLessThan(1e-13);
      assertThat(energies[steps - 1]).isPositive();
    }
  }

  static Stream<Arguments> boxes() {
    String objects =
        "[{shape: circle, center: [4.3, 5], radius: 2.2, medium: pec, surface: staircase}, {shape: box, min: [9, -1], max: [9, 6], medium: pec, surface: staircase}]";
    return Stream.of(
        Arguments.of(
            "size: [13, 9], cells: [13, 11], boundary: {x: pec, y_min: pmc, y_max: pec}", objects),
        Arguments.of(
            "size: [13, 9], cells: [13, 8], polarization: both, boundary: {x_min: pmc, x_max: pec, y: pec}",
            objects),
        Arguments.of(
            "size: [6, 5, 7], cells: [6, 5, 8], boundary: {x: periodic, y: pec, z_min: pec, z_max: pmc}",
            "[{shape: sphere, center: [3, 2, 3], radius: 1.4, medium: pec, surface: staircase}]"));
  }

  @ParameterizedTest
  @MethodSource("boxes")
  void withWallsAndObjects(String domain, String objects) {
    assertNeverRises(domain, objects, 1500);
  }

  @ParameterizedTest
  @MethodSource("boxes")
  @Tag("slow")
  void forLong(String domain, String objects) {
    assertNeverRises(domain, objects, 200_000);
  }
}
