package org.etmfd.internal.stability;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.math.Matrix;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;

/**
 * Finds after how many steps an integrator repeats itself, as one with rotating registers does.
 * Only such a cycle has a stability limit, so any other integrator is refused.
 */
final class StepCycle {
  /** The most steps that a multistep method may take to start, and so the first of a cycle. */
  static final int START = 1000;

  private static final int LONGEST = 1000;
  private static final int SCANNED = START + 3 * LONGEST;

  /** A flag that only the very first step sets shows once, so the verdict must outlast it. */
  private static final Set<TimeIntegrator> STATEFUL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private StepCycle() {}

  /** Returns the number of steps in the cycle, from trials with a typical step. */
  static int length(TimeIntegrator integrator, double dt) {
    if (integrator instanceof StaggeredIntegrator staggered) {
      Matrix plasma = Matrix.of(new double[][] {{0, -0.5}, {0.5, -0.25}});
      Matrix first = staggered.propagator(plasma).matrix();
      requireNoState(integrator, first.equals(staggered.propagator(plasma).matrix()));
      return 1;
    }
    OdeIntegrator ode = (OdeIntegrator) integrator;
    List<StepRecord> steps =
        IntStream.range(0, SCANNED).mapToObj(step -> StepRecord.of(ode, step, dt)).toList();
    // The stability limit, a reference run and a resumed run all take steps out of turn.
    requireNoState(
        ode,
        IntStream.iterate(SCANNED - 1, step -> step >= 0, step -> step - 1)
            .allMatch(step -> StepRecord.of(ode, step, dt).equals(steps.get(step))));
    steps.forEach(step -> checkCalls(ode, step));
    return IntStream.rangeClosed(1, LONGEST)
        .filter(length -> repeats(ode, dt, steps, length))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    ode,
                    "its steps do not settle into a cycle, so it has no stability limit",
                    "from step "
                        + START
                        + " on, let OdeIntegrator.step repeat its calls and their factors every "
                        + LONGEST
                        + " steps or fewer"));
  }

  private static boolean repeats(OdeIntegrator ode, double dt, List<StepRecord> steps, int length) {
    // A method that changes late, or does something rarely, does so at a round number.
    LongStream late =
        LongStream.of(100_000, 720_720, 1_000_000, 1 << 20, 10_000_000, 1 << 24)
            .flatMap(step -> LongStream.rangeClosed(step - 1, step + 1));
    return LongStream.concat(LongStream.range(START + length, SCANNED), late)
        .allMatch(
            step ->
                steps
                    .get(START + (int) ((step - START) % length))
                    .sameMap(
                        step < SCANNED ? steps.get((int) step) : StepRecord.of(ode, step, dt)));
  }

  private static void requireNoState(TimeIntegrator integrator, boolean repeatable) {
    if (!repeatable || STATEFUL.contains(integrator)) {
      STATEFUL.add(integrator);
      throw refusal(
          integrator,
          "asked twice for the same step, it does different things, so it keeps state in its own"
              + " fields; the stability limit, a reference run and a checkpoint would all be wrong",
          integrator instanceof OdeIntegrator
              ? "keep history in registers, and work out the rest from the step's number, as in"
                  + " 1 + step % 3 for a rotating register or step < 2 for the start"
              : "work out the propagator from its argument alone; a method that changes from step"
                  + " to step must be an OdeIntegrator");
    }
  }

  private static void checkCalls(OdeIntegrator ode, StepRecord step) {
    int count = ode.registers();
    for (StepRecord.Call call : step.calls()) {
      for (int register : new int[] {call.into(), call.x(), call.y()}) {
        if (register < 0 || register >= count) {
          throw refusal(
              ode,
              "it uses register " + register + ", but registers() is " + count,
              "number the registers from 0, and count them all in registers()");
        }
      }
      if (call.rate() && call.into() == call.x()) {
        throw refusal(
            ode,
            "it puts the rate of register " + call.x() + " into that same register",
            "give the rate a register of its own");
      }
      if (!Double.isFinite(call.a() + call.b() + call.time())) {
        throw refusal(ode, "it uses a factor or a time that is not finite", "check its formulas");
      }
    }
  }

  private static InputException refusal(TimeIntegrator integrator, String why, String remedy) {
    return new InputException(
        "time.integrator",
        "the integrator " + integrator.getClass().getName() + " cannot be used: " + why,
        remedy);
  }
}
