package org.etmfd.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.OwnSide;
import org.etmfd.internal.layout.Cubic;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/**
 * The source currents spread onto samples, by the transpose of cubic interpolation. That keeps
 * fourth order, and a source's strength, wherever it stands between samples.
 */
public final class SourceSamples {
  /**
   * A current density, J/ε₀ or c₀M, at one sample of a row: an amplitude times one of the signals.
   * Of a complex field it drives one part, 0 or 1.
   */
  public record Entry(int lane, int signal, double amplitude, int part) {}

  private static final int NEARBY = 8;

  /** A waveform at one delay. */
  public record Signal(Waveform waveform, double delay) {}

  private final Layout layout;
  private final Scene scene;
  private final boolean oneSided;
  private final boolean averaged;
  private final Map<Field, Map<Integer, List<Entry>>> entries = new EnumMap<>(Field.class);
  private final Map<Signal, Integer> signals = new LinkedHashMap<>();
  private long count;
  private double squares;

  private boolean redirected;

  /**
   * Starts without currents. With {@code averaged}, samples are averages along their edge or face.
   */
  public SourceSamples(Scene scene, Layout layout, boolean averaged) {
    this.scene = scene;
    this.layout = layout;
    this.averaged = averaged;
    oneSided = scene.revision().since(Revision.RELEASE_1_1);
  }

  /** Spreads a current, and returns whether any of it reached a sample that is stepped. */
  public boolean add(Current current) {
    long before = count;
    Field field = current.component();
    Units units = scene.units();
    double scale =
        field.kind() == Field.Kind.MAGNETIC ? units.speedOfLight() : 1 / units.epsilon0();
    Box region = layout.grid().flatten(current.region());
    OwnSide ownSide =
        new OwnSide(scene, layout, field, region.intersection(layout.grid().bounds()));
    List<List<Share>> shares =
        IntStream.range(0, 3)
            .mapToObj(
                d ->
                    shares(
                        layout.line(d, field),
                        region.min().get(layout.axis(d)),
                        region.max().get(layout.axis(d))))
            .toList();
    // A current that spans a period goes on as a Bloch wave does.
    double[] slopes =
        IntStream.range(0, 3)
            .mapToObj(layout::axis)
            .mapToDouble(
                axis ->
                    axis.index() < layout.grid().dimensions()
                            && region.intersection(layout.grid().bounds()).size(axis)
                                >= (1 - 1e-9) * layout.grid().bounds().size(axis)
                        ? layout.grid().wavenumber(axis)
                        : 0)
            .toArray();
    for (Share a : shares.get(0)) {
      for (Share b : shares.get(1)) {
        for (Share c : shares.get(2)) {
          Point point = layout.point(a.position(), b.position(), c.position());
          double profile = current.profile().at(point.x(), point.y(), point.z());
          double delay = current.delay().at(point.x(), point.y(), point.z());
          if (!Double.isFinite(profile + delay)) {
            throw new InputException(
                "profile",
                "the current is not finite at " + point,
                "change the formula, or keep the source away from that point");
          }
          if (profile == 0) {
            continue;
          }
          Signal signal = new Signal(current.waveform(), delay);
          double amplitude = scale * profile * a.weight() * b.weight() * c.weight();
          int[] sample = {a.index(), b.index(), c.index()};
          boolean[] outside = {a.atEdge(), b.atEdge(), c.atEdge()};
          if (ownSide.matters() && (a.atEdge() || b.atEdge() || c.atEdge())) {
            ownSide.redirect(
                point,
                sample,
                outside,
                (other, share) -> {
                  redirected |= !Arrays.equals(other, sample);
                  if (oneSided) {
                    put(field, other, signal, amplitude * share, slopes);
                  }
                });
            if (oneSided) {
              continue;
            }
          }
          put(field, sample, signal, amplitude, slopes);
        }
      }
    }
    return count > before;
  }

  /** Adds a current at a sample, or at the one whose image that is. */
  private void put(Field field, int[] sample, Signal signal, double amplitude, double[] slopes) {
    double angle = 0;
    int[] own = new int[3];
    double part = amplitude;
    for (int d = 0; d < 3; d++) {
      Line line = layout.line(d, field);
      own[d] = line.images().origin(sample[d]);
      angle += slopes[d] * line.position(sample[d]) - line.images().angle(sample[d]);
      part *= line.images().sign(sample[d]) * (line.images().onMirror(own[d]) ? 2 : 1);
    }
    double re = part * Math.cos(angle);
    double im = part * Math.sin(angle);
    put(field, own, signal, layout.inQuadrature(field) ? im : re, 0);
    put(field, own, signal, layout.inQuadrature(field) ? -re : im, 1);
  }

  private void put(Field field, int[] own, Signal signal, double amplitude, int part) {
    if (amplitude == 0) {
      return;
    }
    squares += amplitude * amplitude;
    int number = signals.computeIfAbsent(signal, unused -> signals.size());
    List<Entry> row =
        entries
            .computeIfAbsent(field, unused -> new HashMap<>())
            .computeIfAbsent(layout.row(own[0], own[1]), unused -> new ArrayList<>());
    // Images and stand-ins meet samples that were reached just before.
    for (int n = row.size() - 1; n >= Math.max(0, row.size() - NEARBY * layout.parts()); n--) {
      Entry entry = row.get(n);
      if (entry.lane() == own[2] && entry.signal() == number && entry.part() == part) {
        double sum = entry.amplitude() + amplitude;
        if (Math.abs(sum) > 1e-14 * Math.abs(amplitude)) {
          row.set(n, new Entry(own[2], number, sum, part));
        } else {
          row.remove(n);
          count--;
        }
        return;
      }
    }
    row.add(new Entry(own[2], number, amplitude, part));
    count++;
  }

  /** These currents on a grid that has only the first cell along some axes. */
  public SourceSamples narrowed(Scene otherScene, Layout other) {
    SourceSamples narrow = new SourceSamples(otherScene, other, averaged);
    narrow.signals.putAll(signals);

    entries.forEach(
        (field, rows) ->
            rows.forEach(
                (row, inRow) -> {
                  for (Entry entry : inRow) {
                    int[] own = {layout.indexOf(row, 0), layout.indexOf(row, 1), entry.lane()};
                    int[] at =
                        IntStream.range(0, 3)
                            .map(d -> own[layout.dimension(other.axis(d))])
                            .toArray();
                    if (IntStream.range(0, 3).allMatch(d -> at[d] < other.line(d, field).count())) {
                      narrow
                          .entries
                          .computeIfAbsent(field, unused -> new HashMap<>())
                          .computeIfAbsent(other.row(at[0], at[1]), unused -> new ArrayList<>())
                          .add(new Entry(at[2], entry.signal(), entry.amplitude(), entry.part()));
                      narrow.count++;
                    }
                  }
                }));
    return narrow;
  }

  /** The sum of the squared amplitudes that were added since the last call. */
  double takeSquares() {
    double sum = squares;
    squares = 0;
    return sum;
  }

  /** Whether some current is so near a surface that {@link OwnSide} has a say. */
  public boolean nearSurface() {
    return redirected;
  }

  /** Whether the currents are the same all along a dimension, and even about its walls. */
  public boolean constantAlong(int d) {
    for (Map.Entry<Field, Map<Integer, List<Entry>>> component : entries.entrySet()) {
      Line line = layout.line(d, component.getKey());
      Map<List<Integer>, double[]> lines = new HashMap<>();
      for (Map.Entry<Integer, List<Entry>> row : component.getValue().entrySet()) {
        for (Entry entry : row.getValue()) {
          int[] at = {
            layout.indexOf(row.getKey(), 0), layout.indexOf(row.getKey(), 1), entry.lane()
          };
          lines
                  .computeIfAbsent(
                      List.of(at[(d + 1) % 3], at[(d + 2) % 3], entry.signal(), entry.part()),
                      unused -> new double[line.count()])[at[d]] +=
              entry.amplitude();
          if (line.images().sign(-1) < 0 || (long) lines.size() * line.count() > count) {
            return false;
          }
        }
      }
      if (!lines.values().stream()
          .allMatch(
              all ->
                  Arrays.stream(all).allMatch(a -> Math.abs(a - all[0]) <= 1e-9 * Math.abs(a)))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The part of a current that one sample of a line takes, and where its profile is asked.
   *
   * @param index may lie beyond a wall
   * @param atEdge whether the sample's cell is not wholly within the region
   */
  private record Share(int index, double weight, double position, boolean atEdge) {}

  private List<Share> shares(Line line, double from, double to) {
    if (line.flat()) {
      return List.of(new Share(0, 1, 0, false));
    }
    double wall = -0.5 * line.stagger();
    double a = Math.max(line.index(from), wall);
    double b = Math.min(line.index(to), wall + line.cells());
    List<Share> shares = new ArrayList<>();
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
        double part = weight * (spread == 0 ? 1 : j == i ? 22.0 / 24 : 1.0 / 24);
        if (part != 0) {
          boolean inside =
              (a == wall || j - 0.5 >= a) && (b == wall + line.cells() || j + 0.5 <= b);
          shares.add(new Share(j, part, position, from == to || !inside));
        }
      }
    }
    return shares;
  }

  private static double step(double x) {
    return (1 + Math.signum(x)) / 2;
  }

  /** The rows that hold a current of a component, in order. */
  int[] rows(Field field) {
    return entries.getOrDefault(field, Map.of()).keySet().stream()
        .mapToInt(row -> row)
        .sorted()
        .toArray();
  }

  public List<Entry> row(Field field, int row) {
    return entries.getOrDefault(field, Map.of()).getOrDefault(row, List.of());
  }

  /** The currents at the samples of a set, by their numbers. */
  public Map<Integer, List<Entry>> within(SampleSet samples) {
    Map<Integer, List<Entry>> found = new HashMap<>();
    entries.forEach(
        (field, rows) ->
            rows.forEach(
                (row, inRow) -> {
                  for (Entry entry : inRow) {
                    int number =
                        samples.number(
                            SampleSet.key(layout, Slot.of(field), row, Layout.PAD + entry.lane()));
                    if (number >= 0) {
                      found.computeIfAbsent(number, unused -> new ArrayList<>()).add(entry);
                    }
                  }
                }));
    return found;
  }

  public List<Signal> signals() {
    return List.copyOf(signals.keySet());
  }

  /** For each signal, the root of the sum of its squared amplitudes. */
  public double[] norms() {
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
