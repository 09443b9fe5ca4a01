package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Cubic;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/**
 * The source currents spread onto samples, by the transpose of cubic interpolation. That keeps
 * fourth order, and a source's strength, wherever it stands between samples.
 */
public final class Deposits {
  /**
   * A current density, J/ε₀ or c₀M, at one sample of a row: an amplitude times one of the signals.
   */
  record Entry(int lane, int signal, double amplitude) {}

  /** A waveform at one delay. */
  public record Signal(Waveform waveform, double delay) {}

  private final Layout layout;
  private final Units units;
  private final boolean averaged;
  private final Map<Field, Map<Integer, List<Entry>>> entries = new EnumMap<>(Field.class);
  private final Map<Signal, Integer> signals = new LinkedHashMap<>();
  private long count;

  /**
   * Starts without currents. With {@code averaged}, samples are averages along their edge or face.
   */
  public Deposits(Layout layout, Units units, boolean averaged) {
    this.layout = layout;
    this.units = units;
    this.averaged = averaged;
  }

  /** Spreads a current, and returns whether any of it reached a sample that is stepped. */
  public boolean add(Current current) {
    long before = count;
    Field field = current.component();
    double scale =
        field.kind() == Field.Kind.MAGNETIC ? units.speedOfLight() : 1 / units.epsilon0();
    List<List<Share>> shares =
        IntStream.range(0, 3)
            .mapToObj(
                d ->
                    shares(
                        layout.line(d, field),
                        current.region().min().get(layout.axis(d)),
                        current.region().max().get(layout.axis(d))))
            .toList();
    for (Share a : shares.get(0)) {
      for (Share b : shares.get(1)) {
        for (Share c : shares.get(2)) {
          double profile =
              layout.evaluate(current.profile(), a.position(), b.position(), c.position());
          double delay = layout.evaluate(current.delay(), a.position(), b.position(), c.position());
          if (!Double.isFinite(profile + delay)) {
            throw new InputException(
                "profile",
                "the current is not finite at "
                    + layout.point(a.position(), b.position(), c.position()),
                "change the formula, or keep the source away from that point");
          }
          if (profile != 0) {
            int signal =
                signals.computeIfAbsent(
                    new Signal(current.waveform(), delay), unused -> signals.size());
            entries
                .computeIfAbsent(field, unused -> new HashMap<>())
                .computeIfAbsent(layout.row(a.index(), b.index()), unused -> new ArrayList<>())
                .add(
                    new Entry(
                        c.index(), signal, scale * profile * a.weight() * b.weight() * c.weight()));
            count++;
          }
        }
      }
    }
    return count > before;
  }

  /** The part of a current that one sample of a line takes, and where its profile is asked. */
  private record Share(int index, double weight, double position) {}

  private List<Share> shares(Line line, double from, double to) {
    if (line.flat()) {
      return List.of(new Share(0, 1, 0));
    }
    double wall = -0.5 * line.stagger();
    double a = Math.max(line.index(from), wall);
    double b = Math.min(line.index(to), wall + line.cells());
    Map<List<Double>, Double> merged = new LinkedHashMap<>();
    for (int i = (int) Math.floor(a) - 2; i <= b + 2; i++) {
      // At a wall the region goes on in its image, so its edge there is not spread.
      double weight =
          from == to
              ? Cubic.weight(i - a) / line.spacing()
              : (b == wall + line.cells() ? step(b - i) : Cubic.integral(b - i))
                  - (a == wall ? step(a - i) : Cubic.integral(a - i));
      double position = Math.max(from, Math.min(to, line.position(i)));
      int spread = averaged && line.stagger() == 1 ? 1 : 0;
      for (int j = i - spread; j <= i + spread; j++) {
        double part =
            (spread == 0 ? 1 : j == i ? 22.0 / 24 : 1.0 / 24)
                * line.sign(j)
                * (line.onWall(line.source(j)) ? 2 : 1);
        if (weight * part != 0) {
          merged.merge(List.of((double) line.source(j), position), weight * part, Double::sum);
        }
      }
    }
    return merged.entrySet().stream()
        .filter(e -> e.getValue() != 0)
        .map(e -> new Share(e.getKey().get(0).intValue(), e.getValue(), e.getKey().get(1)))
        .toList();
  }

  private static double step(double x) {
    return (1 + Math.signum(x)) / 2;
  }

  List<Entry> row(Field field, int row) {
    return entries.getOrDefault(field, Map.of()).getOrDefault(row, List.of());
  }

  public List<Signal> signals() {
    return List.copyOf(signals.keySet());
  }

  /** For each signal, the root of the sum of its squared amplitudes. */
  double[] norms() {
    double[] norms = new double[signals.size()];
    entries
        .values()
        .forEach(
            rows ->
                rows.values()
                    .forEach(
                        row ->
                            row.forEach(e -> norms[e.signal()] += e.amplitude() * e.amplitude())));
    return Arrays.stream(norms).map(Math::sqrt).toArray();
  }

  /** The memory of the entries and signals, here and once compiled. */
  public long bytes() {
    return 96 * count + 250L * signals.size();
  }
}
