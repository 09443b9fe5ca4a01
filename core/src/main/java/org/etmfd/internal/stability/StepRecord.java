package org.etmfd.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.math.Matrix;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;

/** What an integrator of rates asks for in one step. It never sees the fields, so that is all. */
record StepRecord(List<Call> calls) {
  /** Allows for a step size that is worked out from two late times. */
  private static final double ROUNDING = 1e-6;

  /** The rate of register x at a time, or else a · register x + b · register y. */
  record Call(boolean rate, double time, int into, double a, int x, double b, int y) {
    boolean sameMap(Call other) {
      return rate == other.rate
          && into == other.into
          && x == other.x
          && y == other.y
          && Math.abs(a - other.a) <= ROUNDING * Math.abs(a)
          && Math.abs(b - other.b) <= ROUNDING * Math.abs(b);
    }
  }

  static StepRecord of(OdeIntegrator integrator, long step, double dt) {
    List<Call> calls = new ArrayList<>();
    integrator.step(
        new OdeSystem() {
          @Override
          public void rate(int into, double time, int from) {
            calls.add(new Call(true, time, into, 0, from, 0, from));
          }

          @Override
          public void combine(int into, double a, int x, double b, int y) {
            calls.add(new Call(false, 0, into, a, x, b, y));
          }
        },
        step,
        dt);
    return new StepRecord(calls);
  }

  /** Whether the two do the same to the registers where there are no sources. */
  boolean sameMap(StepRecord other) {
    return calls.size() == other.calls.size()
        && IntStream.range(0, calls.size()).allMatch(c -> calls.get(c).sameMap(other.calls.get(c)));
  }

  /** Takes the step on y′ = rates · y, in place. */
  void apply(Matrix rates, double[][] registers) {
    for (Call call : calls) {
      double[] x = registers[call.x];
      double[] y = registers[call.y];
      if (call.rate) {
        registers[call.into] = rates.times(x);
      } else {
        Arrays.setAll(registers[call.into], i -> call.a * x[i] + call.b * y[i]);
      }
    }
  }
}
