package org.etmfd.studies.converge;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;

/**
 * Chooses the cells of finer and coarser grids. The error at a surface depends on where it cuts its
 * cell, and that of a probe on where it stands between samples. So among the grids of about the
 * fineness wanted, the one is taken on which these fall most nearly as on the case's own. The error
 * then falls steadily, and can be told from the changes.
 */
final class GridChoice {
  /** How far a grid may be from the fineness wanted, as the logarithm of a ratio. */
  private static final double LEEWAY = 0.14;

  /** The same between the axes of one grid. */
  private static final double SKEW = 0.02;

  /** What a point or sheet counts beside a face, as its error is of higher order. */
  private static final double LESSER = 0.15;

  private static final int MOST_MARKS = 200;
  private static final int MOST_CANDIDATES = 2000;
  private static final double ON_A_PLANE = 1e-6;

  /**
   * A place along an axis that matters.
   *
   * @param share how far along the domain it is
   * @param conductor whether it is a face of pec, whose staircase has no mirror symmetry
   */
  private record Mark(double share, double weight, boolean conductor) {
    /** How far, in cells, it falls from where it does on the case's own grid. */
    double shift(int own, int cells) {
      double same = fromWhole(share * (cells - own));
      return conductor ? same : Math.min(same, fromWhole(share * ((double) cells + own)));
    }
  }

  private final Grid grid;
  private final List<Axis> varying;
  private final Map<Axis, List<Mark>> marks = new EnumMap<>(Axis.class);

  GridChoice(CaseFile file, List<Axis> varying) {
    Scene scene = file.theCase().scene();
    grid = scene.grid();
    this.varying = varying;
    for (Axis axis : varying) {
      List<Mark> all = new ArrayList<>();
      for (Body body : scene.objects()) {
        Box box = body.shape().bounds();
        for (Point corner : List.of(box.min(), box.max())) {
          all.add(new Mark(share(axis, corner.get(axis)), 1, body.medium().perfectConductor()));
        }
      }
      places(file, axis).forEach(at -> all.add(new Mark(share(axis, at), LESSER, false)));
      marks.put(
          axis,
          all.stream()
              .filter(mark -> mark.share() > 0 && mark.share() < 1)
              .distinct()
              .sorted(Comparator.comparing(mark -> !mark.conductor()))
              .limit(MOST_MARKS)
              .toList());
    }
  }

  private double share(Axis axis, double at) {
    return (at - grid.bounds().min().get(axis)) / grid.bounds().size(axis);
  }

  private static List<Double> places(CaseFile file, Axis axis) {
    List<Double> places = new ArrayList<>();
    for (String part : List.of("sources", "monitors")) {
      for (Object entry : (List<?>) file.resolved().getOrDefault(part, List.of())) {
        for (String key : List.of("at", "min", "max")) {
          if (((Map<?, ?>) entry).get(key) instanceof List<?> point
              && axis.index() < point.size()
              && point.get(axis.index()) instanceof Double at) {
            places.add(at);
          }
        }
      }
    }
    return places;
  }

  private static double fromWhole(double value) {
    return Math.abs(value - Math.rint(value));
  }

  /** The case's own cells along each axis. */
  List<Integer> own() {
    return grid.axes().stream().map(grid::cells).toList();
  }

  /** How many times finer than the case's own a grid is. */
  double refinement(List<Integer> cells) {
    return Math.exp(
        varying.stream().mapToDouble(axis -> Math.log(ratio(cells, axis))).average().orElseThrow());
  }

  double ratio(List<Integer> cells, Axis axis) {
    return (double) cells.get(axis.index()) / grid.cells(axis);
  }

  /** The work of a run on a grid, in runs on the case's own. */
  double work(List<Integer> cells) {
    return Math.pow(refinement(cells), varying.size() + 1);
  }

  /** The grids that are about 1.5, 2, 3, 4, 6, … times finer, or as many times coarser. */
  List<List<Integer>> series(int count, boolean finer) {
    List<List<Integer>> series = new ArrayList<>();
    double last = 1;
    for (int n = 1; n < 2 * count + 2 && series.size() < count; n++) {
      double factor = Math.scalb(n % 2 == 0 ? 1 : 1.5, n / 2);
      double before = last;
      Optional<List<Integer>> best =
          candidates(finer ? factor : 1 / factor)
              .filter(
                  cells -> (finer ? refinement(cells) / before : before / refinement(cells)) > 1.22)
              .min(Comparator.comparingDouble(cells -> misfit(cells, finer ? factor : 1 / factor)));
      if (best.isPresent()) {
        series.add(best.get());
        last = refinement(best.get());
      }
    }
    return series;
  }

  /** Goes through the counts of the axis that has the fewest choices, and fits the others to it. */
  private Stream<List<Integer>> candidates(double factor) {
    Axis lead =
        Collections.min(varying, Comparator.comparingInt(axis -> grid.cells(axis) / quantum(axis)));
    return counts(lead, factor, LEEWAY).stream()
        .map(
            count ->
                grid.axes().stream()
                    .map(
                        axis ->
                            axis == lead
                                ? count
                                : varying.contains(axis)
                                    ? beside(axis, (double) count / grid.cells(lead))
                                    : grid.cells(axis))
                    .toList());
  }

  private int beside(Axis axis, double factor) {
    List<Integer> near = counts(axis, factor, SKEW / 20);
    List<Integer> all =
        marks.getOrDefault(axis, List.of()).isEmpty() ? near : counts(axis, factor, SKEW);
    int middle = all.size() / 2;
    return Collections.min(
        all.subList(Math.max(0, middle - 20), Math.min(all.size(), middle + 20)),
        Comparator.comparingDouble(
            count ->
                Math.sqrt(squaredShift(axis, count))
                    + 3 * Math.abs(Math.log(count / factor / grid.cells(axis)))));
  }

  /** The counts near a factor that keep every conductor's face that is on a plane on one. */
  private List<Integer> counts(Axis axis, double factor, double leeway) {
    int quantum = quantum(axis);
    double wanted = Math.min(factor * grid.cells(axis), Integer.MAX_VALUE / 2.0) / quantum;
    int nearest = (int) Math.max(1, Math.rint(wanted));
    int reach = (int) Math.min(MOST_CANDIDATES / 2.0, leeway * wanted);
    return IntStream.rangeClosed(nearest - reach, nearest + reach)
        .mapToObj(n -> n * quantum)
        .toList();
  }

  /** A sheet of pec holds no field between the planes, and a face is exact only on them. */
  private int quantum(Axis axis) {
    int own = grid.cells(axis);
    BigInteger parts = BigInteger.valueOf(own);
    for (Mark mark : marks.getOrDefault(axis, List.of())) {
      if (mark.conductor() && fromWhole(mark.share() * own) < ON_A_PLANE) {
        parts = parts.gcd(BigInteger.valueOf(Math.round(mark.share() * own)));
      }
    }
    return own / parts.intValue();
  }

  private double squaredShift(Axis axis, int cells) {
    return marks.getOrDefault(axis, List.of()).stream()
        .mapToDouble(mark -> Math.pow(mark.weight() * mark.shift(grid.cells(axis), cells), 2))
        .sum();
  }

  private double misfit(List<Integer> cells, double factor) {
    double shifts =
        Math.sqrt(
            varying.stream()
                .mapToDouble(axis -> squaredShift(axis, cells.get(axis.index())))
                .sum());
    double skew =
        varying.stream()
            .mapToDouble(axis -> Math.abs(Math.log(ratio(cells, axis) / refinement(cells))))
            .max()
            .orElseThrow();
    double excess = Math.log(refinement(cells) / factor);
    // A grid finer than wanted costs the more, the more axes vary.
    return shifts + 3 * skew + 0.05 * (excess > 0 ? varying.size() * varying.size() : -1) * excess;
  }
}
