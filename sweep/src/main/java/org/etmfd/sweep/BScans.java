package org.etmfd.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.units.Units;

/** Draws the probes' traces side by side, for a variation that moves a source or a probe. */
final class BScans {
  private static final int MOST_MAPS = 12;
  private static final int PIXELS = 480;
  private static final List<String> PLACES = List.of("at", "min", "max");

  @SuppressWarnings("ArrayRecordComponent") // Scans are never compared.
  private record Scan(String label, double[] positions, List<SweepRow> rows) {}

  @SuppressWarnings("ArrayRecordComponent") // Nor are traces.
  private record Trace(double[] times, double[] values) {
    double at(double time) {
      int found = Arrays.binarySearch(times, time);
      int next = found >= 0 ? found : -found - 1;
      if (found >= 0 || next == 0 || next == times.length) {
        return found >= 0 ? values[found] : Double.NaN;
      }
      double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
      return values[next - 1] + share * (values[next] - values[next - 1]);
    }
  }

  private final Roster roster;
  private final Path folder;
  private final List<FieldMap> maps = new ArrayList<>();

  private BScans(Roster roster, Path folder) {
    this.roster = roster;
    this.folder = folder;
  }

  /** Takes the rows that are done. */
  static void addTo(Report report, Roster roster, List<SweepRow> rows, Path folder) {
    BScans scans = new BScans(roster, folder);
    for (int v = 0; v < roster.variations().size(); v++) {
      Abscissa axis = Abscissa.of(v, roster.variations().get(v).key(), rows);
      rows.stream()
          .collect(Collectors.groupingBy(axis::curve, LinkedHashMap::new, Collectors.toList()))
          .entrySet()
          .stream()
          .limit(MOST_MAPS)
          .forEach(curve -> scans.draw(curve.getKey(), curve.getValue()));
    }
    if (!scans.maps.isEmpty()) {
      report
          .heading("Traces by position")
          .text(
              "Each column is one run's trace, as in a radar B-scan. Taking the mean trace away removes what all share, such as the direct wave.");
      scans.maps.stream().limit(MOST_MAPS).forEach(report::figure);
    }
  }

  private void draw(String others, List<SweepRow> rows) {
    if (rows.size() < 2 || maps.size() >= MOST_MAPS) {
      return;
    }
    Map<String, Object> first = resolved(rows.get(0));
    Optional<Scan> scan = scan(first, rows);
    for (Map<?, ?> monitor : scan.isPresent() ? entries(first, "monitors") : List.<Map<?, ?>>of()) {
      if ("probe".equals(monitor.get("type"))) {
        String name = String.valueOf(monitor.get("name"));
        List<Map<String, Trace>> traces =
            scan.get().rows().stream().map(row -> traces(row, name)).toList();
        for (String field : traces.get(0).keySet()) {
          if (traces.stream().allMatch(each -> each.containsKey(field))) {
            draw(
                name + "." + field + (others.isEmpty() ? "" : ", with " + others),
                field,
                scan.get(),
                traces.stream().map(each -> each.get(field)).toList());
          }
        }
      }
    }
  }

  /** A case whose data have changed since its run has no picture; its results are whole. */
  private Map<String, Object> resolved(SweepRow row) {
    try {
      return roster.caseOf(row.member()).resolved();
    } catch (InputException | RunException e) {
      return Map.of();
    }
  }

  /** Orders the runs along the coordinate that moves furthest, if each has a place of its own. */
  private Optional<Scan> scan(Map<String, Object> first, List<SweepRow> all) {
    Map<String, Double> start = coordinates(first);
    Map<String, Double> end = coordinates(resolved(all.get(all.size() - 1)));
    ToDoubleFunction<String> travel =
        key -> Math.abs(end.getOrDefault(key, 0.0) - start.getOrDefault(key, 0.0));
    double furthest =
        start.keySet().stream().filter(end::containsKey).mapToDouble(travel).max().orElse(0);
    if (!(furthest > 0)) {
      return Optional.empty();
    }
    String moved =
        start.keySet().stream()
            .filter(end::containsKey)
            .filter(key -> travel.applyAsDouble(key) > 0.999 * furthest)
            .findFirst()
            .orElseThrow();
    TreeMap<Double, SweepRow> placed = new TreeMap<>();
    int shown = Math.min(PIXELS, all.size());
    for (int i = 0; i < shown; i++) {
      SweepRow row = all.get((int) ((long) i * (all.size() - 1) / (shown - 1)));
      Double position = coordinates(resolved(row)).get(moved);
      if (position == null || placed.put(position, row) != null) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Scan(
            moved,
            placed.keySet().stream().mapToDouble(x -> x).toArray(),
            List.copyOf(placed.values())));
  }

  /**
   * Returns the middle of each source and the place of each probe, by names like "x of sources[0]".
   */
  private static Map<String, Double> coordinates(Map<String, Object> resolved) {
    Map<String, Double> found = new LinkedHashMap<>();
    for (String part : List.of("sources", "monitors")) {
      List<Map<?, ?>> entries = entries(resolved, part);
      for (int i = 0; i < entries.size(); i++) {
        for (String key : part.equals("sources") ? PLACES : PLACES.subList(0, 1)) {
          if (entries.get(i).get(key) instanceof List<?> point) {
            for (int a = 0; a < Math.min(3, point.size()); a++) {
              if (point.get(a) instanceof Double value) {
                found.merge(
                    Axis.of(a).key() + " of " + part + "[" + i + "]", value, BScans::middle);
              }
            }
          }
        }
      }
    }
    return found;
  }

  /** Rounds, so that a sheet which only grows about its middle does not seem to move. */
  private static double middle(double min, double max) {
    double grain = 1e-9 * Math.scalb(1.0, Math.getExponent(max - min));
    return max - min > 0 ? Math.rint((min + max) / 2 / grain) * grain : min;
  }

  private static List<Map<?, ?>> entries(Map<String, Object> resolved, String key) {
    return resolved.get(key) instanceof List<?> list
        ? list.stream().<Map<?, ?>>map(entry -> (Map<?, ?>) entry).toList()
        : List.of();
  }

  /** Keeps only what the picture can show of each column, as a sweep may have many long traces. */
  private Map<String, Trace> traces(SweepRow row, String probe) {
    Map<String, Trace> traces = new LinkedHashMap<>();
    String file = probe + ".csv";
    List<String[]> table =
        row.outcome().files().containsKey(file)
            ? SweepCharts.table(folder.resolve(row.member().folder()).resolve(file), "t,")
            : List.of();
    if (table.size() > 2) {
      double[] times = SweepCharts.column(table, 0);
      double[] kept =
          times.length <= 4 * PIXELS
              ? times
              : IntStream.rangeClosed(0, 4 * PIXELS)
                  .mapToDouble(i -> times[(int) ((long) i * (times.length - 1) / (4 * PIXELS))])
                  .toArray();
      for (int c = 1; c < table.get(0).length; c++) {
        Trace whole = new Trace(times, SweepCharts.column(table, c));
        traces.put(table.get(0)[c], new Trace(kept, Arrays.stream(kept).map(whole::at).toArray()));
      }
    }
    return traces;
  }

  private void draw(String title, String field, Scan scan, List<Trace> traces) {
    double[] x = scan.positions();
    int runs = x.length;
    double end =
        traces.stream()
            .mapToDouble(trace -> trace.times()[trace.times().length - 1])
            .max()
            .orElseThrow();
    double[][] values = new double[runs][];
    Arrays.setAll(
        values,
        r ->
            IntStream.range(0, PIXELS)
                .mapToDouble(j -> traces.get(r).at(end * (j + 0.5) / PIXELS))
                .toArray());
    if (Arrays.stream(values).flatMapToDouble(Arrays::stream).noneMatch(v -> Math.abs(v) > 0)) {
      return;
    }
    double[] mean =
        IntStream.range(0, PIXELS)
            .mapToDouble(
                j ->
                    Arrays.stream(values)
                        .mapToDouble(trace -> trace[j])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0))
            .toArray();
    double from = x[0] - (x[1] - x[0]) / 2;
    double to = x[runs - 1] + (x[runs - 1] - x[runs - 2]) / 2;
    // Runs need not be evenly spaced, so each column of the picture takes the nearest.
    int columns = runs * (PIXELS / runs);
    double[][] plain = new double[columns][];
    double[][] contrast = new double[columns][];
    for (int i = 0, r = 0; i < columns; i++) {
      while (r + 1 < runs && from + (to - from) * (i + 0.5) / columns > (x[r] + x[r + 1]) / 2) {
        r++;
      }
      double[] trace = values[r];
      plain[i] = trace;
      contrast[i] = IntStream.range(0, PIXELS).mapToDouble(j -> trace[j] - mean[j]).toArray();
    }
    Units units = scan.rows().get(0).member().si() ? Units.SI : Units.NATURAL;
    String unit =
        Stream.of(Field.values())
            .filter(f -> field.startsWith(f.key()))
            .map(Field::siUnit)
            .findFirst()
            .orElse("");
    FieldMap.Span along = new FieldMap.Span(Scale.linear(scan.label(), units.label("m")), from, to);
    FieldMap.Span time = new FieldMap.Span(Scale.linear("t", units.label("s")), 0, end);
    Scale colour = Scale.linear(field, units.label(unit));
    maps.add(new FieldMap(title, along, time, colour).frame("", plain));
    maps.add(
        new FieldMap(title + ", without the mean trace", along, time, colour).frame("", contrast));
  }
}
