package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.medium.LinearSystem;

/**
 * The coefficients of many small systems, in one array. A system's first state stands in an array
 * by its number, and its others in a second.
 */
final class PackedSystems {
  /**
   * For each medium: its size, each row of P with its q, and the weights of J and of the energy.
   */
  private final double[] pool;

  private final int[] kinds;
  private final int[] others;
  private final int largest;

  PackedSystems(int count, IntFunction<LinearSystem> media, UpdateCoefficients rule) {
    kinds = new int[count];
    others = new int[count + 1];
    DoubleStream.Builder all = DoubleStream.builder();
    Map<LinearSystem, Integer> known = new HashMap<>();
    int length = 0;
    int most = 1;
    for (int s = 0; s < count; s++) {
      LinearSystem medium = media.apply(s);
      int size = medium.size();
      Integer kind = known.putIfAbsent(medium, length);
      kinds[s] = kind == null ? length : kind;
      others[s + 1] = Math.addExact(others[s], size - 1);
      most = Math.max(most, size);
      if (kind == null) {
        all.add(size);
        Arrays.stream(rule.coefficients(medium.withoutGyration())).forEach(all);
        IntStream.range(0, size).mapToDouble(medium::currentWeight).forEach(all);
        IntStream.range(0, size).mapToDouble(medium::energyWeight).forEach(all);
        length = Math.addExact(length, numbers(size));
      }
    }
    pool = all.build().toArray();
    largest = most;
  }

  /** How many numbers a medium takes. */
  static int numbers(int size) {
    return 1 + size * (size + 3);
  }

  double[][] allocate() {
    return new double[][] {new double[kinds.length], new double[others[kinds.length]]};
  }

  int largest() {
    return largest;
  }

  int coefficientCount() {
    return pool.length + kinds.length;
  }

  int size(int system) {
    return (int) pool[kinds[system]];
  }

  boolean alike(int a, int b) {
    return kinds[a] == kinds[b];
  }

  double get(double[][] states, int system, int state) {
    return state == 0 ? states[0][system] : states[1][others[system] + state - 1];
  }

  void add(double[][] states, int system, int state, double value) {
    states[state == 0 ? 0 : 1][state == 0 ? system : others[system] + state - 1] += value;
  }

  /** u ← P u + q F. */
  void advance(double[][] states, int system, double drive, double[] scratch) {
    double[] rest = states[1];
    int size = size(system);
    int at = others[system] - 1;
    scratch[0] = states[0][system];
    for (int j = 1; j < size; j++) {
      scratch[j] = rest[at + j];
    }
    for (int i = 0, c = kinds[system] + 1; i < size; i++, c += size + 1) {
      double sum = pool[c + size] * drive + Kernels.FLUSH;
      for (int j = 0; j < size; j++) {
        sum += pool[c + j] * scratch[j];
      }
      if (i == 0) {
        states[0][system] = sum - Kernels.FLUSH;
      } else {
        rest[at + i] = sum - Kernels.FLUSH;
      }
    }
  }

  double currentWeight(int system, int state) {
    int size = size(system);
    return pool[kinds[system] + 1 + size * (size + 1) + state];
  }

  /** For state 0, that is ε∞. */
  double energyWeight(int system, int state) {
    return currentWeight(system, size(system) + state);
  }

  /** J/ε₀. */
  double current(double[][] states, int system) {
    double sum = 0;
    for (int j = 0; j < size(system); j++) {
      sum += currentWeight(system, j) * get(states, system, j);
    }
    return sum;
  }
}
