package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.etmfd.grid.Grid;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A few media that stand for all those offered: the first distinct ones, and those that are
 * extreme, either way, in speed, frequency and damping or in the blends of them that decide
 * stability. Those measures compare only equations of one form, so each form has its own extremes.
 */
public final class RepresentativeMedia {
  private static final int FIRST = 12;
  private static final int SCORES = 14;
  private static final int PARTS_OF_AN_OCTAVE = 8;

  /** c₀² Σ 1/Δᵢ². */
  private final double gridRateSquared;

  private final Set<LinearSystem> first = new LinkedHashSet<>();

  /** By a hash of which entries of X are zero, and by octave part; 0 stands for all frequencies. */
  private final Map<Long, Records> forms = new LinkedHashMap<>();

  private @Nullable LinearSystem last;
  private int lastForm;
  private @Nullable Records lastRecords;

  /** The highest of each score, and the first medium to reach it. */
  private static final class Records {
    final double[] best = new double[SCORES];
    final @Nullable LinearSystem[] holders = new LinearSystem[SCORES];

    void offer(int score, double value, @Nullable LinearSystem medium) {
      if (holders[score] == null || value > best[score]) {
        best[score] = value;
        holders[score] = medium;
      }
    }
  }

  public RepresentativeMedia(Scene scene) {
    Grid grid = scene.grid();
    gridRateSquared =
        grid.axes().stream()
            .mapToDouble(a -> Math.pow(scene.units().speedOfLight() / grid.spacing(a), 2))
            .sum();
  }

  public void add(@Nullable LinearSystem medium) {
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
    double turning = 0;
    int form = medium.gyration().isPresent() ? -x.size() : x.size();
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j < x.size(); j++) {
        form = 31 * form + (x.get(i, j) == 0 ? 0 : 1);
      }
      damping -= x.get(i, i);
      coupling -= i > 0 ? x.get(0, i) * x.get(i, 0) : 0;
      for (int j = 0; j < i; j++) {
        oscillation -= x.get(i, j) * x.get(j, i);
        turning += Math.max(0, -x.get(i, j) * x.get(j, i));
      }
    }
    double wave = gridRateSquared / medium.epsInf();
    Records records =
        form == lastForm && lastRecords != null ? lastRecords : records((long) form << 32);
    lastForm = form;
    lastRecords = records;
    records.offer(0, wave, medium);
    records.offer(1, -wave, medium);
    records.offer(2, damping, medium);
    records.offer(3, coupling, medium);
    records.offer(4, oscillation, medium);
    records.offer(5, wave + coupling / 12, medium);
    records.offer(6, wave + coupling / 4, medium);
    records.offer(7, wave + oscillation / 4, medium);
    records.offer(8, oscillation - damping * damping / 4, medium);
    // The thinnest plasma holds the shortest waves, and so do the slowest strong poles.
    records.offer(9, -damping, medium);
    records.offer(10, -coupling, medium);
    records.offer(11, -oscillation, medium);
    records.offer(
        12,
        coupling * medium.epsInf() / Math.max(Double.MIN_NORMAL, oscillation - coupling),
        medium);
    records.offer(
        13,
        Math.abs(coupling) * medium.epsInf() / Math.max(Double.MIN_NORMAL, damping * damping),
        medium);
    if (medium.gyration().isPresent()) {
      Records gyrating = records(((long) form << 32) - 1);
      gyrating.offer(0, medium.gyration().get().fastest(), medium);
      gyrating.offer(1, -medium.gyration().get().fastest(), medium);
    }
    // A damped pole far too fast for the step can be stable while one with two steps a period
    // grows. So among fast poles, the least damped of every frequency counts too.
    double fast = turning / wave;
    if (fast > 4) {
      long part = Math.round(PARTS_OF_AN_OCTAVE * Math.log(fast) / Math.log(4));
      records(((long) form << 32) + part).offer(0, -damping, medium);
    }
  }

  private Records records(long key) {
    return forms.computeIfAbsent(key, unused -> new Records());
  }

  /** Adds what was offered to another, as if it had been offered here afterwards. */
  void addAll(RepresentativeMedia later) {
    later.forms.forEach(
        (form, theirs) -> {
          Records records = records(form);
          for (int s = 0; s < SCORES; s++) {
            records.offer(s, theirs.best[s], theirs.holders[s]);
          }
        });
    later.first.forEach(this::add);
  }

  /** The fastest comes first. */
  public List<LinearSystem> list() {
    return Stream.concat(
            forms.values().stream().flatMap(r -> Arrays.stream(r.holders)).filter(Objects::nonNull),
            first.stream())
        .distinct()
        .sorted(Comparator.comparingDouble(LinearSystem::epsInf))
        .toList();
  }
}
