package org.etmfd.studies.converge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Table;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.studies.internal.Series;
import org.jspecify.annotations.Nullable;

/** Lines each result of the finest grid up with the same one on the grids before. */
final class Alignment {
  /** Columns that say where a row stands. */
  private static final Pattern PLACE = Pattern.compile("wavelength|angle|theta|phi|order.*");

  private static final Pattern COMPONENT = Pattern.compile("([ebj])[xyz](_re|_im|_abs)?");
  private static final int MOST_TIMES = 4000;
  private static final double[] NOWHERE = {};

  private final List<Level> levels;
  private final Recorded finest;
  private final double speedOfLight;
  private final double surfaceOrder;
  private final Map<String, Result> parts = new LinkedHashMap<>();

  /** For a number of a list's own, the item that it repeats. */
  private final Map<String, Result> items = new HashMap<>();

  private final Problems problems;

  private Alignment(List<Level> levels, Scene scene, Problems problems) {
    this.levels = levels;
    this.problems = problems;
    finest = levels.get(levels.size() - 1).results();
    speedOfLight = scene.units().speedOfLight();
    surfaceOrder =
        scene.objects().stream()
            .mapToDouble(body -> orderAt(body, scene.grid()))
            .min()
            .orElse(Course.HIGHEST_ORDER);
  }

  /**
   * The order at a surface is 2 at best, and 1 at pec or where E crosses a curved dispersive one.
   */
  private static int orderAt(Body body, Grid grid) {
    if (body.medium().perfectConductor()) {
      return 1;
    }
    Box box = body.shape().bounds().intersection(grid.bounds());
    boolean curved =
        Stream.of(box.min(), box.max())
            .anyMatch(
                p ->
                    body.shape().signedDistance(p.x(), p.y(), p.z())
                        > 1e-6 * grid.smallestSpacing());
    boolean dispersive = !body.medium().uniform() || body.medium().at(Point.ZERO).dispersive();
    return curved && dispersive && grid.polarization() != Polarization.TM ? 1 : 2;
  }

  /** Returns the single numbers, and then the curves, items and maps. The levels grow finer. */
  static List<Result> of(List<Level> levels, Scene scene, Problems problems) {
    Alignment alignment = new Alignment(levels, scene, problems);
    alignment.finest.tables.forEach(
        (name, table) -> {
          if (table.kind() == Table.Kind.LIST) {
            alignment.list(name, table);
          } else if (!table.rows().isEmpty()) {
            alignment.curves(name, table);
          }
        });
    alignment.finest.maps.forEach(alignment::map);
    return Stream.concat(
            alignment.finest.scalars.keySet().stream().map(alignment::scalar),
            alignment.parts.values().stream())
        .toList();
  }

  /** Goes back from the finest grid for as long as each has the result. */
  private Course course(
      Function<Recorded, Optional<double[]>> values, Course.Norm norm, Optional<Course> whole) {
    List<double[]> found = new ArrayList<>();
    for (int n = levels.size() - 1; n >= 0; n--) {
      Optional<double[]> here = values.apply(levels.get(n).results());
      if (here.isEmpty()) {
        break;
      }
      found.add(0, here.get());
    }
    double[] spacings =
        Series.of(
            levels.subList(levels.size() - found.size(), levels.size()),
            level -> 1 / level.refinement());
    return new Course(spacings, found, norm, surfaceOrder, whole);
  }

  private Result scalar(String name) {
    Result item = items.get(name);
    if (item != null) {
      return new Result(
          name,
          Result.Form.SCALAR,
          item.monitor(),
          item.unit(),
          item.course(),
          item.peak(),
          item.decisive(),
          NOWHERE);
    }
    Optional<Result> curve =
        Optional.ofNullable(parts.get(name))
            .or(() -> Optional.ofNullable(parts.get(name.replaceFirst("_(mean|peak)$", ""))));
    // The peak of records that cannot be compared cannot be either.
    boolean alone = name.endsWith("_peak") && curve.filter(whole -> whole.last() == 0).isPresent();
    boolean crest =
        name.endsWith("_peak")
            && curve
                .filter(Result::decisive)
                .map(whole -> finest.tables.get(whole.monitor()))
                .filter(table -> table.kind() == Table.Kind.TRACE)
                .isPresent();
    Optional<Result> spectrum =
        Optional.ofNullable(parts.get(name.replaceFirst("_peak_frequency$", "")))
            .filter(whole -> name.endsWith("_peak_frequency"));
    Optional<Result> peaked = crest ? curve : spectrum;
    Course course =
        course(
            run ->
                Optional.ofNullable(run.scalars.get(name))
                    .filter(value -> !alone || run.equals(finest))
                    .map(
                        value ->
                            peaked.map(of -> Peaks.between(run, of, !crest, value)).orElse(value))
                    .map(
                        value ->
                            onBranch(
                                name,
                                new double[] {value},
                                new double[] {finest.scalars.getOrDefault(name, value)})),
            Course.Norm.LARGEST,
            curve.filter(whole -> whole.abscissa().length > 1).map(Result::course));
    // These jump from one listed value to the next, and follow from results that are judged.
    boolean jumps = name.endsWith("_peak_frequency") || name.endsWith(".count");
    return new Result(
        name,
        Result.Form.SCALAR,
        name.substring(0, Math.max(0, name.lastIndexOf('.'))),
        spectrum
            .map(
                whole ->
                    Objects.requireNonNull(finest.tables.get(whole.monitor()))
                        .columns()
                        .get(0)
                        .unit())
            .or(() -> curve.map(Result::unit))
            .orElse(""),
        course,
        curve.map(Result::peak).orElse(0.0),
        curve.map(Result::decisive).orElse(!jumps),
        NOWHERE,
        peaked.isPresent()
            ? Series.of(
                levels.subList(levels.size() - course.grids(), levels.size()),
                level -> level.results().scalars.getOrDefault(name, Double.NaN))
            : NOWHERE);
  }

  private void curves(String name, Recorded.Rows table) {
    boolean trace = table.kind() == Table.Kind.TRACE;
    double[] abscissa = trace ? commonTimes(name, table) : table.column(0);
    boolean comparable = !trace || resolvable(name, table);
    for (int c = 1; c < table.columns().size(); c++) {
      Column column = table.columns().get(c);
      int index = c;
      if (PLACE.matcher(column.name()).matches()) {
        continue;
      }
      Course course =
          course(
              run ->
                  Optional.ofNullable(run.tables.get(name))
                      .filter(
                          rows ->
                              rows.columns().equals(table.columns())
                                  && (comparable || run.equals(finest)))
                      .filter(
                          rows ->
                              trace
                                  ? !rows.rows().isEmpty()
                                  : rows.rows().size() == abscissa.length)
                      .map(
                          rows ->
                              trace
                                  ? Interpolant.resample(
                                      rows.column(0), rows.column(index), abscissa)
                                  : onBranch(
                                      column.name(), rows.column(index), table.column(index))),
              Course.Norm.LARGEST,
              Optional.empty());
      double peak = 0;
      for (int other = 1; other < table.columns().size(); other++) {
        double weight = kinship(column.name(), table.columns().get(other).name(), trace);
        double size = weight == 0 ? 0 : weight * Course.Norm.LARGEST.of(table.column(other));
        peak = size > peak ? size : peak;
      }
      // A phase is noise wherever the field is weak, and the real and imaginary parts hold it too.
      boolean decisive = comparable && !column.name().matches(".*_(phase|delay)");
      String full = name + "." + column.name();
      parts.put(
          full,
          new Result(
              full, Result.Form.CURVE, name, column.unit(), course, peak, decisive, abscissa));
    }
  }

  /** Phases that differ by whole turns are the same, so each is moved next to the finest grid's. */
  private static double[] onBranch(String name, double[] values, double[] finest) {
    if (name.matches(".*_phase(_mean)?")) {
      Arrays.setAll(
          values, i -> finest[i] + Math.IEEEremainder(values[i] - finest[i], 2 * Math.PI));
    }
    return values;
  }

  /** What turns the size of another column into this one's terms; 0 if they are unrelated. */
  private double kinship(String own, String other, boolean trace) {
    Matcher ours = COMPONENT.matcher(own);
    Matcher theirs = COMPONENT.matcher(other);
    if (ours.matches() && theirs.matches()) {
      return switch (ours.group(1) + theirs.group(1)) {
        case "ee", "bb", "jj" -> 1;
        case "eb" -> speedOfLight;
        case "be" -> 1 / speedOfLight;
        default -> 0;
      };
    }
    return own.equals(other) || (trace && other.equals("total")) ? 1 : 0;
  }

  /** The finest grid's times, as far as every grid's trace goes. */
  private double[] commonTimes(String name, Recorded.Rows table) {
    double end =
        levels.stream()
            .map(level -> level.results().tables.getOrDefault(name, table).rows())
            .filter(rows -> !rows.isEmpty())
            .mapToDouble(rows -> rows.get(rows.size() - 1)[0])
            .min()
            .orElseThrow();
    double[] times = table.column(0);
    int stride = 1 + times.length / MOST_TIMES;
    return IntStream.range(0, times.length)
        .filter(i -> i % stride == 0 && (i == 0 || times[i] <= end * (1 + 1e-12)))
        .mapToDouble(i -> times[i])
        .toArray();
  }

  /**
   * Records at a fixed interval fall at other times on each grid, and may be too few to
   * interpolate.
   */
  private boolean resolvable(String name, Recorded.Rows table) {
    Recorded.Rows before =
        levels.get(Math.max(0, levels.size() - 2)).results().tables.getOrDefault(name, table);
    if (levels.size() < 2
        || table.rows().size() > 1.15 * before.rows().size()
        || Arrays.equals(table.column(0), before.column(0))) {
      return true;
    }
    for (int c = 1; c < table.columns().size(); c++) {
      double[] values = table.column(c);
      double[] bends =
          IntStream.range(2, values.length)
              .mapToDouble(i -> values[i] - 2 * values[i - 1] + values[i - 2])
              .toArray();
      // A wave of eight records a period bends by 0.6 of its amplitude.
      if (Course.Norm.LARGEST.of(bends) > 0.6 * Course.Norm.LARGEST.of(values)) {
        problems.warning(
            "",
            "the records of '"
                + name
                + "' are too far apart to compare between grids, so they get no error",
            "give the monitor every_steps in place of every");
        return false;
      }
    }
    return true;
  }

  /** Matches the rows of a list by their first column: resonances by their frequency. */
  private void list(String name, Recorded.Rows table) {
    int amplitude = table.indexOf("amplitude");
    double strongest = amplitude < 0 ? 0 : Course.Norm.LARGEST.of(table.column(amplitude));
    for (int r = 0; r < table.rows().size(); r++) {
      double[] row = table.rows().get(r);
      Map<Recorded, double[]> same = follow(name, row);
      boolean strong = amplitude < 0 || row[amplitude] >= Result.SMALL * strongest;
      for (int c = 0; c < row.length; c++) {
        Column column = table.columns().get(c);
        int index = c;
        if (PLACE.matcher(column.name()).matches()) {
          continue;
        }
        Course course =
            course(
                run -> Optional.ofNullable(same.get(run)).map(found -> new double[] {found[index]}),
                Course.Norm.LARGEST,
                Optional.empty());
        // An amplitude is that at the first record, whose time differs from grid to grid.
        boolean decisive =
            strong
                && c != amplitude
                && (!column.name().equals("q") || course.steady() || decays(row[0], row[c]));
        String scalar = name + "." + column.name();
        Result item =
            new Result(
                scalar + "[" + r + "]",
                Result.Form.ITEM,
                name,
                column.unit(),
                course,
                0,
                decisive,
                NOWHERE);
        parts.put(item.name(), item);
        if (Objects.equals(finest.scalars.get(scalar), row[c])) {
          items.put(scalar, item);
        }
      }
    }
  }

  /** The Q of a mode that hardly decays during the run may be a mere bound. */
  private boolean decays(double frequency, double q) {
    Level level = levels.get(levels.size() - 1);
    return Math.PI * frequency * level.dt() * (double) level.steps() > 0.01 * Math.abs(q);
  }

  /** Steps back from grid to grid, for as long as two rows are each other's nearest. */
  private Map<Recorded, double[]> follow(String name, double[] start) {
    Map<Recorded, double[]> same = new HashMap<>(Map.of(finest, start));
    double[] row = start;
    for (int n = levels.size() - 2; n >= 0; n--) {
      Optional<double[]> match = nearest(levels.get(n).results().tables.get(name), row);
      Recorded.Rows finer = levels.get(n + 1).results().tables.get(name);
      if (match.isEmpty() || !Arrays.equals(nearest(finer, match.get()).orElseThrow(), row)) {
        break;
      }
      row = match.get();
      same.put(levels.get(n).results(), row);
    }
    return same;
  }

  private static Optional<double[]> nearest(Recorded.@Nullable Rows table, double[] to) {
    if (table == null) {
      return Optional.empty();
    }
    int[] orders =
        IntStream.range(0, to.length)
            .filter(c -> table.columns().get(c).name().startsWith("order"))
            .toArray();
    return table.rows().stream()
        .filter(row -> IntStream.of(orders).allMatch(c -> row[c] == to[c]))
        .min(Comparator.comparingDouble(row -> Math.abs(row[0] - to[0])));
  }

  private void map(String name, Recorded.Samples own) {
    Course course =
        course(
            run ->
                Optional.ofNullable(run.maps.get(name))
                    .filter(other -> Math.abs(other.time() - own.time()) <= 1e-9 * own.time())
                    .map(Recorded.Samples::values),
            Course.Norm.RMS,
            Optional.empty());
    boolean comparable = course.grids() == levels.size();
    if (!comparable) {
      problems.warning(
          "",
          "'" + own.set() + "' is taken at another time on each grid, so it is not compared",
          "give time.end a number");
    }
    double peak =
        finest.maps.values().stream()
            .filter(other -> other.set().equals(own.set()))
            .mapToDouble(
                other ->
                    kinship(own.component().name(), other.component().name(), false)
                        * Course.Norm.RMS.of(other.values()))
            .max()
            .orElseThrow();
    parts.put(
        name,
        new Result(
            name,
            Result.Form.MAP,
            own.set(),
            own.component().unit(),
            course,
            peak,
            comparable,
            NOWHERE));
  }
}
