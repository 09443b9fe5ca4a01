package org.etmfd.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A curve of any length in bounded memory: its ends, and the lowest and highest point of each
 * stretch. When there are too many stretches, neighbours join. A short curve stays whole.
 */
final class Envelope {
  private static final int MOST_STRETCHES = 3000;

  private record Sample(long index, double x, double y) {}

  private record Extremes(Sample low, Sample high) {
    Extremes join(Extremes next) {
      return new Extremes(
          next.low.y < low.y || Double.isNaN(low.y) ? next.low : low,
          next.high.y > high.y || Double.isNaN(high.y) ? next.high : high);
    }
  }

  private final List<Extremes> stretches = new ArrayList<>();
  private final List<Sample> ends = new ArrayList<>();
  private long width = 1;
  private long count;

  void add(double x, double y) {
    if (count == MOST_STRETCHES * width) {
      for (int i = 0; i < MOST_STRETCHES / 2; i++) {
        stretches.set(i, stretches.get(2 * i).join(stretches.get(2 * i + 1)));
      }
      stretches.subList(MOST_STRETCHES / 2, MOST_STRETCHES).clear();
      width *= 2;
    }
    Sample sample = new Sample(count, x, y);
    Extremes alone = new Extremes(sample, sample);
    if (count % width == 0) {
      stretches.add(alone);
    } else {
      int last = stretches.size() - 1;
      stretches.set(last, stretches.get(last).join(alone));
    }
    if (ends.size() == 2) {
      ends.remove(1);
    }
    ends.add(sample);
    count++;
  }

  /** Returns the number of points added. */
  long count() {
    return count;
  }

  double[] xs() {
    return kept().stream().mapToDouble(Sample::x).toArray();
  }

  double[] ys() {
    return kept().stream().mapToDouble(Sample::y).toArray();
  }

  private List<Sample> kept() {
    Map<Long, Sample> kept = new TreeMap<>();
    ends.forEach(end -> kept.put(end.index(), end));
    for (Extremes stretch : stretches) {
      kept.put(stretch.low().index(), stretch.low());
      kept.put(stretch.high().index(), stretch.high());
    }
    return List.copyOf(kept.values());
  }
}
