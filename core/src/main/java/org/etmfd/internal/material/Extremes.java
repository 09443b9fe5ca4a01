package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * A few media that stand for all those offered: the first distinct ones, and those that are extreme
 * in speed, frequency and damping or in the blends of them that decide stability.
 */
final class Extremes {
  private static final int FIRST = 12;
  private static final int SCORES = 9;

  private final double gridRateSquared;
  private final Set<LinearSystem> first = new LinkedHashSet<>();
  private final double[] best = new double[SCORES];
  private final @Nullable LinearSystem[] holders = new LinearSystem[SCORES];
  private @Nullable LinearSystem last;

  /** Takes c₀² Σ 1/Δᵢ². */
  Extremes(double gridRateSquared) {
    this.gridRateSquared = gridRateSquared;
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
  }

  void add(@Nullable LinearSystem medium) {
    if (medium == null || medium.equals(last)) {
      return;
    }
    last = medium;
    if (first.size() < FIRST) {
      first.add(medium);
    }
    Matrix x = medium.rates();
    double damping = 0;
    double coupling = 0;
    double oscillation = 0;
    for (int i = 0; i < x.size(); i++) {
      damping -= x.get(i, i);
      coupling -= i > 0 ? x.get(0, i) * x.get(i, 0) : 0;
      for (int j = 0; j < i; j++) {
        oscillation -= x.get(i, j) * x.get(j, i);
      }
    }
    double wave = gridRateSquared / medium.epsInf();
    double[] scores = {
      wave,
      -wave,
      damping,
      coupling,
      oscillation,
      wave + coupling / 12,
      wave + coupling / 4,
      wave + oscillation / 4,
      oscillation - damping * damping / 4
    };
    for (int s = 0; s < SCORES; s++) {
      if (scores[s] > best[s]) {
        best[s] = scores[s];
        holders[s] = medium;
      }
    }
  }

  /** Adds what was offered to another, as if it had been offered here afterwards. */
  void addAll(Extremes later) {
    later.first.forEach(this::add);
    for (int s = 0; s < SCORES; s++) {
      if (later.best[s] > best[s]) {
        best[s] = later.best[s];
        holders[s] = later.holders[s];
      }
    }
  }

  /** The fastest comes first. */
  List<LinearSystem> list() {
    return Stream.concat(Arrays.stream(holders).filter(Objects::nonNull), first.stream())
        .distinct()
        .toList();
  }
}
