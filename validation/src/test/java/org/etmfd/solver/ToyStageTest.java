package org.etmfd.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.internal.system.Assembly;
import org.etmfd.internal.system.CellShares;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Discretization;
import org.etmfd.internal.system.EnergyParts;
import org.etmfd.internal.system.Phase;
import org.etmfd.internal.system.RowWork;
import org.etmfd.internal.system.Stage;
import org.etmfd.internal.system.State;
import org.etmfd.internal.system.StateBlock;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.validation.solver.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Adds a stage with state of its own: a cold plasma that the engine does not know as a medium. All
 * that the engine needs of it stands in this file.
 */
class ToyStageTest {
  private static final double OMEGA = 3;
  private static final RunOptions PLAIN = RunOptions.defaults().withThreads(1).withStepsPerPass(1);

  /** E′ = −ωq and q′ = ωE at every sample of E. */
  private static final class Oscillators implements Stage, StateBlock {
    private final Layout layout;
    private final boolean rates;
    private final double angle;

    Oscillators(Discretization of) {
      layout = of.layout();
      rates = of.integrator() instanceof OdeIntegrator;
      angle = OMEGA * of.dt();
    }

    private double[] row(State state, int slot, int row) {
      return state.of(this)[layout.base(slot) + row];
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
    public double[][] allocate() {
      return new double[layout.base(Slot.MAGNETIC)][layout.rowLength()];
    }

    @Override
    public void advance(RowWork work, Component component, int row, int from, int to) {
      double[] e = work.input().field(component.slot(), row).doubles();
      double[] q = row(work.input(), component.slot(), row);
      double[] newE = work.output().field(component.slot(), row).doubles();
      double[] newQ = row(work.output(), component.slot(), row);
      for (int k = from; k < to; k++) {
        double before = e[k];
        newE[k] =
            rates ? newE[k] - OMEGA * q[k] : Math.cos(angle) * before - Math.sin(angle) * q[k];
        newQ[k] = rates ? OMEGA * before : Math.sin(angle) * before + Math.cos(angle) * q[k];
      }
    }

    @Override
    public boolean carriesCurrent(Component component, int row) {
      return component.field().kind() == Field.Kind.ELECTRIC;
    }

    @Override
    public void addCurrent(
        State state, Component component, int row, int from, int to, double[] out, int at) {
      for (int k = from; k < to; k++) {
        out[at + k] += OMEGA * row(state, component.slot(), row)[k];
      }
    }

    @Override
    public void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {
      for (Field field : layout.grid().fields(Field.Kind.ELECTRIC)) {
        double[] q = row(state, Slot.of(field), layout.row(slab, 0));
        into.stored += Arrays.stream(q).map(value -> value * value).sum();
      }
    }
  }

  private static final class ToyPhase implements Phase {
    @Override
    public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
      return new Footprint(1e6, 5e5); // Round numbers, for the test to find.
    }

    @Override
    public List<Stage> compile(Assembly assembly) {
      return List.of(new Oscillators(assembly.discretization()));
    }
  }

  private static Case theCase(String... overrides) {
    return Cases.of(
        """
        domain: {size: [4, 4], cells: [160, 128], boundary: periodic}
        time: {end: 0.6, dt: 0.01}
        initial: {bz: "exp(-9*((x - 2)^2 + (y - 2)^2))"}
        monitors: [{type: probe, name: p, at: [2.21, 2.3], fields: [ex, jx, bz]}, {type: energy, name: w}]
        """,
        overrides);
  }

  private static Plan withToy(Case theCase) {
    return Plan.of(
        theCase, PLAIN, Stream.concat(Phase.ofStep().stream(), Stream.of(new ToyPhase())).toList());
  }

  private static MemoryOutput run(Plan plan) {
    MemoryOutput output = new MemoryOutput();
    try (Simulation simulation = plan.start(PLAIN, output)) {
      simulation.run();
    }
    return output;
  }

  /**
   * Under Runge-Kutta the equations are the same. The staggered step splits them, at first order.
   */
  @ParameterizedTest
  @CsvSource({"test-rk4, 1e-12", "etd, 3e-2"})
  void itsCurrentAndEnergyAreThoseOfThePlasma(String integrator, double tolerance) {
    String chosen = "time.integrator=" + integrator;
    MemoryOutput toy = run(withToy(theCase(chosen)));
    MemoryOutput plasma = run(Plan.of(theCase(chosen, "medium={type: cold-plasma, omega_p: 3}")));
    for (String result : List.of("p.ex", "p.jx", "p.bz", "w.medium", "w.total")) {
      String[] name = result.split("\\.", -1);
      assertThat(Cases.relativeError(toy.column(name[0], name[1]), plasma.column(name[0], name[1])))
          .as(result)
          .isLessThan(tolerance);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"test-rk4", "etd"})
  void itIsTiledThreadedAndResumed(String integrator) throws IOException {
    Plan plan = withToy(theCase("time.integrator=" + integrator));
    RunOptions tiled = PLAIN.withThreads(2).withStepsPerPass(5);
    MemoryOutput output = new MemoryOutput();
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Simulation first = plan.start(tiled, output)) {
      first.advance(23);
      first.save(new DataOutputStream(saved));
    }
    try (Simulation second =
        plan.resume(
            tiled, output, new DataInputStream(new ByteArrayInputStream(saved.toByteArray())))) {
      second.run();
    }
    assertThat(output.column("p", "jx")).containsExactly(run(plan).column("p", "jx"));
  }

  @ParameterizedTest
  @CsvSource({"test-rk4, 4.5e6", "etd, 1.5e6"})
  void itsMemoryIsCounted(String integrator, double bytes) {
    Case theCase = theCase("time.integrator=" + integrator);
    assertThat((double) (withToy(theCase).bytes() - Plan.of(theCase, PLAIN).bytes()))
        .isCloseTo(bytes, within(1.0));
  }
}
