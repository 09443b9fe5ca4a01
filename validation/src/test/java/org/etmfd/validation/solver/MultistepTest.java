package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.math.Complex;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Dispersion;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/** Integrators whose step is not the same map each time. */
class MultistepTest {
  private static final String BOX =
      """
      domain: {size: [1, 1], cells: [16, 16]}
      space: yee
      time: {end: 6}
      initial: {bz: exp(-200*((x-0.4)^2+(y-0.3)^2))}
      """;

  /** Adams–Bashforth 3 leaves the imaginary axis at ωΔt = 12/√275. */
  private static final double AB3_REACH = 12 / Math.sqrt(275);

  private interface Step {
    void take(OdeSystem system, long step, double dt);
  }

  private record Method(int registers, Step body) implements OdeIntegrator {
    @Override
    public void step(OdeSystem system, long step, double dt) {
      body.take(system, step, dt);
    }
  }

  private static final Method ROTATING =
      new Method(4, (system, step, dt) -> bashforth(system, step, dt, step, step));

  private static final Method COPYING =
      new Method(
          4,
          (system, step, dt) -> {
            system.combine(2, 1, 3, 0, 3);
            system.combine(3, 1, 1, 0, 1);
            bashforth(system, step, dt, 0, step);
          });

  /** Starts with the methods of order 1 and 2. The newest rate goes to register 1 + turn % 3. */
  private static void bashforth(OdeSystem system, long step, double dt, long turn, long taken) {
    double[][] weights = {{1}, {1.5, -0.5}, {23 / 12.0, -16 / 12.0, 5 / 12.0}};
    double[] now = weights[(int) Math.min(taken, 2)];
    system.rate(1 + Math.floorMod(turn, 3), (double) step * dt, 0);
    for (int back = 0; back < now.length; back++) {
      system.combine(0, 1, 0, now[back] * dt, 1 + Math.floorMod(turn - back, 3));
    }
  }

  private static Case with(TimeIntegrator integrator, String... overrides) {
    return Cases.of(BOX, overrides).toBuilder().integrator(integrator).build();
  }

  private static Dispersion dispersion(TimeIntegrator integrator, LinearSystem medium) {
    Case box = Cases.of(BOX);
    return Dispersion.of(box.space(), integrator, medium, Units.NATURAL, box.scene().grid());
  }

  private static double[] bz(Case theCase) {
    return Cases.flat(Cases.fields(theCase, Cases.SCALAR).get(Field.BZ));
  }

  @Test
  void rotatedAndCopiedHistoryBothGetTheMethodsLimit() {
    for (Method method : List.of(ROTATING, COPYING)) {
      assertThat(dispersion(method, LinearSystem.VACUUM).dtLimit())
          .isCloseTo(AB3_REACH / (16 * Math.sqrt(8)), withinPercentage(1e-3));
    }
    String[] lossy = {
      "medium={type: drude, omega_p: 30, gamma: 20}", "domain.boundary={type: pml, cells: 4}"
    };
    assertThat(Plan.of(with(ROTATING, lossy)).dt())
        .isCloseTo(Plan.of(with(COPYING, lossy)).dt(), withinPercentage(1e-3));
  }

  @Test
  void aRunAtTheDefaultStepStaysBoundedAndResumesAtAnyPointOfTheCycle() throws IOException {
    Case theCase = with(ROTATING);
    double[] whole = bz(theCase);
    assertThat(whole).containsExactly(bz(with(COPYING)));
    assertThat(Arrays.stream(whole).map(Math::abs).max().orElseThrow()).isBetween(0.01, 1.0);
    Plan plan = Plan.of(theCase);
    for (int stop : new int[] {1, 30, 31, 32}) {
      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      try (Simulation first = plan.start(Cases.SCALAR, new MemoryOutput())) {
        first.advance(stop);
        first.save(new DataOutputStream(saved));
      }
      var in = new DataInputStream(new ByteArrayInputStream(saved.toByteArray()));
      try (Simulation second = plan.resume(Cases.SCALAR, new MemoryOutput(), in)) {
        second.run();
        assertThat(Cases.flat(Cases.fields(second, theCase.scene().grid()).get(Field.BZ)))
            .containsExactly(whole);
      }
    }
  }

  @Test
  void theFrequenciesOfACycleAreNotAliased() {
    // The parasitic roots turn by more than half a turn in three steps.
    LinearSystem plasma = Media.drude(1, 8, 3);
    Point k = Point.of(20, 9);
    List<Complex> plain = dispersion(COPYING, plasma).frequencies(0.014, k);
    List<Complex> cycled = dispersion(ROTATING, plasma).frequencies(0.014, k);
    assertThat(plain.get(0).re() * 3 * 0.014).isGreaterThan(Math.PI);
    assertThat(cycled).hasSameSizeAs(plain);
    for (Complex omega : plain) {
      assertThat(cycled).anyMatch(other -> other.minus(omega).abs() < 1e-6 * omega.abs());
    }
  }

  @Test
  void stepsThatAlternateAreJudgedTogether() {
    // Euler's step grows and Matsuno's damps. For x = ωΔt, the pair multiplies the square by
    // (1 + x²)(1 − x² + x⁴) = 1 + x⁶, and two of Matsuno's to one of Euler's by less than 1 until
    // (1 + x⁶)(1 − x² + x⁴) = 1.
    Method mixed =
        new Method(
            3,
            (system, step, dt) -> {
              system.rate(1, (double) step * dt, 0);
              if (step % 3 != 0) {
                system.combine(2, 1, 0, dt, 1);
                system.rate(1, (step + 1.0) * dt, 2);
              }
              system.combine(0, 1, 0, dt, 1);
            });
    double x = dispersion(mixed, LinearSystem.VACUUM).dtLimit() * 16 * Math.sqrt(8);
    assertThat(x).isGreaterThan(0.5);
    assertThat((1 + Math.pow(x, 6)) * (1 - x * x + Math.pow(x, 4)))
        .isCloseTo(1, withinPercentage(1e-3));
  }

  @Test
  void stateInTheIntegratorsOwnFieldsIsRefusedEveryTime() {
    long[] turn = {0};
    long[] taken = {0};
    long[] restarted = {0};
    double[] clock = {0};
    int[] calls = {0};
    StaggeredIntegrator fickle = x -> new Leapfrog().propagator(x.times(1 + calls[0]++ % 2));
    for (TimeIntegrator stateful :
        List.of(
            new Method(4, (system, step, dt) -> bashforth(system, step, dt, turn[0]++, step)),
            new Method(4, (system, step, dt) -> bashforth(system, step, dt, step, taken[0]++)),
            new Method(
                4,
                (system, step, dt) -> {
                  restarted[0] = step == 0 ? 0 : restarted[0] + 1;
                  bashforth(system, step, dt, restarted[0], restarted[0]);
                }),
            new Method(
                2,
                (system, step, dt) -> {
                  system.rate(1, clock[0], 0);
                  clock[0] += dt;
                }),
            fickle)) {
      assertRefused(stateful, "state in its own fields");
    }
  }

  @Test
  void stepsThatNeverRepeatAreRefused() {
    assertRefused(
        new Method(
            4,
            (system, step, dt) -> bashforth(system, step, dt * (1 + 1 / (1.0 + step)), step, step)),
        "do not settle into a cycle");
    assertRefused(
        new Method(4, (system, step, dt) -> bashforth(system, step, dt, step, step % 50_000)),
        "do not settle into a cycle");
  }

  @Test
  void aRegisterThatDoesNotExistIsNamed() {
    assertRefused(new Method(3, ROTATING.body()), "register 3, but registers() is 3");
  }

  private static void assertRefused(TimeIntegrator integrator, String why) {
    assertThatThrownBy(() -> Plan.of(with(integrator)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("time.integrator", why);
    assertThatThrownBy(() -> dispersion(integrator, LinearSystem.VACUUM)).hasMessageContaining(why);
  }
}
