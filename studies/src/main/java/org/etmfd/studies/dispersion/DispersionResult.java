package org.etmfd.studies.dispersion;

import static org.etmfd.studies.internal.Digits.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.io.Csv;
import org.etmfd.math.Complex;
import org.etmfd.report.Choice;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.PolarChart;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.studies.Findings;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.dispersion.Sample.Sweep;
import org.etmfd.studies.internal.Digits;
import org.etmfd.studies.internal.Series;
import org.etmfd.units.Units;
import org.jspecify.annotations.Nullable;

/** The samples of a dispersion study. */
public final class DispersionResult implements Findings {
  /** The names of the CSV files. */
  public static final List<String> FILES = List.of("dispersion.csv");

  private static final Scale ERROR = Scale.log("relative error of ω", "");

  private final Wave wave;
  private final List<Wave> waves;
  private final List<Sample> samples;
  private final List<Problem> problems;

  /** Takes the wave that is shown first, and all that were studied: one of each branch. */
  DispersionResult(Wave wave, List<Wave> waves, List<Sample> samples, List<Problem> problems) {
    this.wave = wave;
    this.waves = waves;
    this.samples = List.copyOf(samples);
    this.problems = List.copyOf(problems);
  }

  /** Returns the samples, scheme by scheme and sweep by sweep. */
  public List<Sample> samples() {
    return samples;
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public List<TextTable> tables() {
    List<List<String>> own = new ArrayList<>();
    for (List<Sample> turn : byScheme(Sweep.ANGLE, Sweep.ELEVATION)) {
      Sample worst = Collections.max(turn, Comparator.comparingDouble(Sample::error));
      own.add(
          List.of(
              worst.scheme().name(),
              Numbers.brief(worst.cellsPerWavelength()),
              Numbers.brief(worst.courant()),
              Numbers.atMost(worst.courantLimit()),
              turn.get(0).direction().equals(new Direction(0, 0)) ? error(turn.get(0)) : "",
              error(Collections.min(turn, Comparator.comparingDouble(Sample::error))),
              error(worst)));
    }
    List<List<String>> refined = new ArrayList<>();
    for (List<Sample> sweep : byScheme(Sweep.RESOLUTION)) {
      for (int i = 0; i < sweep.size(); i++) {
        Sample s = sweep.get(i);
        refined.add(
            List.of(
                s.scheme().name(),
                Numbers.brief(s.cellsPerWavelength()),
                Numbers.brief(s.courant()),
                Numbers.atMost(s.courantLimit()),
                error(s),
                Digits.order(order(sweep, i))));
      }
    }
    Units units = wave.units();
    String caption =
        "Relative error of ω = "
            + new Quantity(wave.omega().re(), units.label("rad/s"))
            + damping()
            + ", at the wavelength "
            + new Quantity(wave.wavelength(), units.label("m"))
            + wave.gyrating()
                .map(
                    branch ->
                        ", on the branch " + branch.label() + " along " + text(branch.direction()))
                .orElse("");
    List<TextTable> both =
        List.of(
            new TextTable(
                caption,
                List.of(
                    "scheme",
                    "cells per wavelength",
                    "courant",
                    "limit",
                    "along x",
                    "best direction",
                    "worst direction"),
                own),
            new TextTable(
                "On other cells, in the worst direction",
                List.of("scheme", "cells per wavelength", "courant", "limit", "error", "order"),
                refined));
    return wave.gyrating().isEmpty() ? both : List.of(both.get(0), byBranch(), both.get(1));
  }

  private static String text(Point direction) {
    return Arrays.stream(Axis.values())
        .filter(axis -> Math.abs(direction.get(axis)) > 1 - 1e-12)
        .map(Axis::key)
        .findFirst()
        .orElseGet(() -> direction.toString(3));
  }

  private TextTable byBranch() {
    List<List<String>> rows = new ArrayList<>();
    for (Wave own : waves) {
      DispersionResult branch = showing(own);
      List<List<Sample>> turns = branch.byScheme(Sweep.ANGLE, Sweep.ELEVATION);
      List<List<Sample>> refined = branch.byScheme(Sweep.RESOLUTION);
      for (int s = 0; s < Math.min(turns.size(), refined.size()); s++) {
        Sample worst = Collections.max(turns.get(s), Comparator.comparingDouble(Sample::error));
        rows.add(
            List.of(
                own.gyrating().orElseThrow().label(),
                text(own.gyrating().orElseThrow().direction()),
                new Quantity(own.omega().re(), wave.units().label("rad/s")).toString(),
                worst.scheme().name(),
                error(worst),
                // An oscillation that does not travel may be exact.
                worst.error() < 1e-13
                    ? ""
                    : Digits.order(order(refined.get(s), refined.get(s).size() - 1))));
      }
    }
    return new TextTable(
        "Every branch at that wavelength, from the highest frequency down",
        List.of("branch", "along", "ω", "scheme", "worst direction", "order"),
        rows);
  }

  private DispersionResult showing(Wave branch) {
    return new DispersionResult(branch, waves, samples, problems);
  }

  private String damping() {
    return -wave.omega().im() > 1e-12 * wave.omega().abs()
        ? " − i " + new Quantity(-wave.omega().im(), wave.units().label("rad/s"))
        : "";
  }

  private static String error(Sample sample) {
    return sample.omega().isPresent() ? Digits.error(sample.error()) : "unstable";
  }

  private static double order(List<Sample> sweep, int i) {
    return i == 0
        ? Double.NaN
        : Series.order(
            sweep.get(i - 1).cellsPerWavelength(),
            sweep.get(i - 1).error(),
            sweep.get(i).cellsPerWavelength(),
            sweep.get(i).error());
  }

  @Override
  public Map<String, String> csvFiles() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "sweep",
                "space",
                "integrator",
                "cells_per_wavelength",
                "aspect",
                "courant",
                "courant_limit",
                "angle",
                "elevation",
                "wavenumber",
                "exact_re",
                "exact_im",
                "numerical_re",
                "numerical_im",
                "error",
                "status"));
    wave.gyrating().ifPresent(branch -> header.addAll(List.of("branch", "mode")));
    Csv csv = new Csv(header);
    for (Sample s : samples) {
      List<@Nullable Object> row = new ArrayList<>();
      Collections.addAll(
          row,
          s.sweep().name().toLowerCase(Locale.ROOT),
          s.scheme().spaceName(),
          s.scheme().integratorName(),
          s.cellsPerWavelength(),
          s.aspect(),
          s.courant(),
          s.courantLimit(),
          s.direction().azimuth(),
          s.direction().elevation(),
          s.wave().wavenumber(),
          s.wave().omega().re(),
          s.wave().omega().im(),
          s.omega().map(Complex::re).orElse(null),
          s.omega().map(Complex::im).orElse(null),
          cell(s.error()),
          s.omega().isPresent() ? "ok" : "unstable");
      s.wave()
          .gyrating()
          .ifPresent(branch -> Collections.addAll(row, branch.number(), branch.name()));
      csv.row(row.toArray());
    }
    return Map.of(FILES.get(0), csv.toString());
  }

  @Override
  public Report report(String subtitle) {
    Report report = new Report("Numerical dispersion", subtitle).problems(problems);
    List<TextTable> tables = tables();
    tables.subList(0, tables.size() - 1).forEach(table -> table.addTo(report));
    report.figure(
        onBranches(
            "By direction in the xy plane",
            (own, title) -> own.polar(title, Sweep.ANGLE, Direction::azimuth)));
    if (!byScheme(Sweep.ELEVATION).isEmpty()) {
      report.figure(
          onBranches(
              "By elevation, in the plane through z and x = y",
              (own, title) -> own.polar(title, Sweep.ELEVATION, Direction::elevation)));
    }
    report
        .figure(onBranches("By resolution, in the worst direction", DispersionResult::byResolution))
        .figure(
            onBranches(
                "By the shape of cells of one area, in the worst direction",
                (own, title) ->
                    own.chart(
                        title, Sweep.ASPECT, Scale.log("Δy/Δx", ""), s -> (float) s.aspect())))
        .figure(
            onBranches(
                "By Courant number, in the worst direction",
                (own, title) ->
                    own.chart(
                        title,
                        Sweep.COURANT,
                        Scale.linear("Courant number", ""),
                        Sample::courant)));
    String where =
        wave.gyrating().isEmpty() ? "the fastest branch" : "every branch; exact ones dashed";
    FrequencyCurves curves =
        new FrequencyCurves(
            wave.units(), samples.stream().filter(s -> s.sweep() == Sweep.WAVENUMBER).toList());
    report.figure(curves.chart("Frequency along x, on " + where, "Re ω", Complex::re));
    if (!damping().isEmpty()) {
      report.figure(curves.chart("Damping along x, on " + where, "−Im ω", omega -> -omega.im()));
    }
    tables.get(tables.size() - 1).addTo(report);
    return report;
  }

  /**
   * A figure of the wave; in a medium that gyrates, a choice of the branches, with the wave's
   * first.
   */
  private Figure onBranches(String title, BiFunction<DispersionResult, String, Figure> figure) {
    if (wave.gyrating().isEmpty()) {
      return figure.apply(this, title);
    }
    Choice choice = new Choice(title);
    waves.stream()
        .sorted(Comparator.comparing(own -> number(own) != number(wave)))
        .forEach(
            own ->
                choice.offer(
                    figure.apply(showing(own), "branch " + own.gyrating().orElseThrow().label())));
    return choice;
  }

  private static int number(Wave wave) {
    return wave.gyrating().map(Branch::number).orElse(0);
  }

  private LineChart byResolution(String title) {
    // The resolutions were given as round numbers, and the axis should show them so.
    LineChart chart =
        chart(
            title,
            Sweep.RESOLUTION,
            Scale.log("cells per wavelength", ""),
            s -> (float) s.cellsPerWavelength());
    byScheme(Sweep.RESOLUTION).stream()
        .map(sweep -> order(sweep, sweep.size() - 1))
        .filter(order -> order > 0.5)
        .map(Math::rint)
        .distinct()
        .forEach(order -> chart.slopeGuide(-order));
    return chart;
  }

  private PolarChart polar(String title, Sweep sweep, ToDoubleFunction<Direction> angle) {
    PolarChart chart = new PolarChart(title, ERROR);
    byScheme(sweep)
        .forEach(
            own ->
                chart.line(
                    own.get(0).scheme().name(),
                    Series.of(own, s -> angle.applyAsDouble(s.direction())),
                    Series.of(own, Sample::error)));
    return chart;
  }

  private LineChart chart(String title, Sweep sweep, Scale xScale, ToDoubleFunction<Sample> x) {
    LineChart chart = new LineChart(title, xScale, ERROR);
    byScheme(sweep)
        .forEach(
            own ->
                chart.line(
                    own.get(0).scheme().name(), Series.of(own, x), Series.of(own, Sample::error)));
    return chart;
  }

  private List<List<Sample>> byScheme(Sweep... sweeps) {
    return List.copyOf(
        samples.stream()
            .filter(s -> List.of(sweeps).contains(s.sweep()) && number(s.wave()) == number(wave))
            .collect(Collectors.groupingBy(Sample::scheme, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
