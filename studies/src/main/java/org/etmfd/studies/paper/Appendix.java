package org.etmfd.studies.paper;

import static org.etmfd.studies.internal.Digits.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.io.Csv;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.report.LineChart;
import org.etmfd.report.Scale;
import org.etmfd.solver.Dispersion;
import org.etmfd.space.SpatialScheme;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;
import org.etmfd.studies.internal.Series;
import org.etmfd.units.Units;

/**
 * The appendix: the frequency of k = (π, 2π) in a conductor with σ = 1, at ν = 1/2, under the
 * solver's own plugins.
 */
final class Appendix {
  private static final double COURANT = 0.5;
  private static final Point K = Point.of(Math.PI, 2 * Math.PI);
  private static final LinearSystem CONDUCTOR = LinearSystem.of(1, new double[] {-1});
  private static final Complex EXACT = CONDUCTOR.frequencies(K.length()).get(0);
  private static final List<Integer> CELLS = List.of(16, 32, 64, 128, 256, 512);
  private static final int FINEST = CELLS.get(CELLS.size() - 1);
  private static final double ADAPTED = Weights.adapted(COURANT, 1).w2();

  /** One integrator with one w₂, and its errors on the grids. */
  record Choice(String integrator, String origin, double w2, List<Double> errors) {
    double order(int row) {
      return row == 0
          ? Double.NaN
          : Series.order(CELLS.get(row - 1), errors.get(row - 1), CELLS.get(row), errors.get(row));
    }

    String name() {
      return integrator + ", " + origin;
    }
  }

  private final Parts parts;
  private final List<Choice> choices;

  Appendix(Catalog catalog) {
    parts = Parts.of(Units.NATURAL, 2).with(catalog);
    choices =
        List.of(
            choice("leapfrog", "m-adapted", ADAPTED),
            choice("leapfrog", "best", best("leapfrog")),
            choice("etd", "m-adapted", ADAPTED));
  }

  List<Choice> choices() {
    return choices;
  }

  /** The relative error of the complex frequency. */
  Complex error(String integrator, double w2, int cells) {
    Weights w = Weights.isotropic(w2, 1);
    SpatialScheme space =
        parts.create(Kind.SPACE, Map.of("type", "mfd", "w1", w.w1(), "w2", w.w2(), "w3", w.w3()));
    return Dispersion.of(
            space,
            parts.create(Kind.INTEGRATOR, integrator),
            CONDUCTOR,
            Units.NATURAL,
            Grid.of(Point.of(1, 1), cells, cells))
        .frequencies(COURANT / cells, K)
        .get(0)
        .minus(EXACT)
        .over(EXACT);
  }

  /**
   * The error is linear in w₂, so the least modulus on the finest grid is the foot of a
   * perpendicular.
   */
  double best(String integrator) {
    double step = 1e-3;
    Complex error = error(integrator, ADAPTED, FINEST);
    return ADAPTED - step * error.over(error(integrator, ADAPTED + step, FINEST).minus(error)).re();
  }

  private Choice choice(String integrator, String origin, double w2) {
    return new Choice(
        integrator,
        origin,
        w2,
        CELLS.stream().map(cells -> error(integrator, w2, cells).abs()).toList());
  }

  TextTable text() {
    List<String> header = new ArrayList<>(List.of("cells"));
    choices.forEach(
        choice ->
            header.addAll(
                List.of(choice.integrator() + ", w₂ = " + Numbers.brief(choice.w2()), "order")));
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < CELLS.size(); row++) {
      List<String> line = new ArrayList<>(List.of(String.valueOf(CELLS.get(row))));
      for (Choice choice : choices) {
        line.addAll(
            List.of(Digits.error(choice.errors().get(row)), Digits.order(choice.order(row))));
      }
      rows.add(line);
    }
    return new TextTable(
        "Appendix: relative error of ω in a conductor, with the m-adapted w₂ and with leapfrog's best",
        header,
        rows);
  }

  LineChart scan() {
    LineChart chart =
        new LineChart(
            "Error against w₂, on " + FINEST + " cells",
            Scale.linear("w₂", ""),
            Scale.log("relative error of ω", ""));
    for (String integrator : List.of("leapfrog", "etd")) {
      double[] w2 =
          DoubleStream.concat(
                  IntStream.rangeClosed(-40, 40)
                      .mapToDouble(i -> ADAPTED + 1e-3 * i * Math.abs(i) / 1600),
                  DoubleStream.of(choices.get(1).w2()))
              .sorted()
              .toArray();
      chart.line(
          integrator, w2, Arrays.stream(w2).map(w -> error(integrator, w, FINEST).abs()).toArray());
    }
    return chart;
  }

  LineChart convergence() {
    LineChart chart =
        new LineChart(
            "Error against resolution",
            Scale.log("cells along a side", ""),
            Scale.log("relative error of ω", ""));
    choices.forEach(
        choice ->
            chart.line(
                choice.name(),
                Series.of(CELLS, n -> n),
                Series.of(choice.errors(), error -> error)));
    return chart.slopeGuide(-2).slopeGuide(-4);
  }

  String csv() {
    Csv csv = new Csv(List.of("integrator", "choice", "w2", "cells", "error", "order"));
    for (Choice choice : choices) {
      for (int row = 0; row < CELLS.size(); row++) {
        csv.row(
            choice.integrator(),
            choice.origin(),
            choice.w2(),
            CELLS.get(row),
            choice.errors().get(row),
            cell(choice.order(row)));
      }
    }
    return csv.toString();
  }
}
