package org.etmfd.studies.dispersion;

import static org.etmfd.studies.internal.Digits.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.Csv;
import org.etmfd.math.Complex;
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

/** The samples of a dispersion study. */
public final class DispersionResult implements Findings {
  /** The names of the CSV files. */
  public static final List<String> FILES = List.of("dispersion.csv");

  private static final Scale ERROR = Scale.log("relative error of ω", "");

  private final Wave wave;
  private final List<Sample> samples;
  private final List<Problem> problems;

  DispersionResult(Wave wave, List<Sample> samples, List<Problem> problems) {
    this.wave = wave;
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
              error(turn.get(0)),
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
            + new Quantity(wave.wavelength(), units.label("m"));
    return List.of(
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
    Csv csv =
        new Csv(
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
    for (Sample s : samples) {
      csv.row(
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
    }
    return Map.of(FILES.get(0), csv.toString());
  }

  @Override
  public Report report(String subtitle) {
    Report report = new Report("Numerical dispersion", subtitle).problems(problems);
    List<TextTable> tables = tables();
    tables.get(0).addTo(report);
    report.figure(polar("By direction in the xy plane", Sweep.ANGLE, Direction::azimuth));
    if (!byScheme(Sweep.ELEVATION).isEmpty()) {
      report.figure(
          polar(
              "By elevation, in the plane through z and x = y",
              Sweep.ELEVATION,
              Direction::elevation));
    }
    // The resolutions were given as round numbers, and the axis should show them so.
    LineChart resolution =
        chart(
            "By resolution, in the worst direction",
            Sweep.RESOLUTION,
            Scale.log("cells per wavelength", ""),
            s -> (float) s.cellsPerWavelength(),
            ERROR,
            Sample::error);
    byScheme(Sweep.RESOLUTION).stream()
        .map(sweep -> order(sweep, sweep.size() - 1))
        .filter(order -> order > 0.5)
        .map(Math::rint)
        .distinct()
        .forEach(order -> resolution.slopeGuide(-order));
    report
        .figure(resolution)
        .figure(
            chart(
                "By the shape of cells of one area, in the worst direction",
                Sweep.ASPECT,
                Scale.log("Δy/Δx", ""),
                s -> (float) s.aspect(),
                ERROR,
                Sample::error))
        .figure(
            chart(
                "By Courant number, in the worst direction",
                Sweep.COURANT,
                Scale.linear("Courant number", ""),
                Sample::courant,
                ERROR,
                Sample::error))
        .figure(curve("Frequency along x, on the fastest branch", "Re ω", Complex::re));
    if (!damping().isEmpty()) {
      report.figure(curve("Damping along x, on the fastest branch", "−Im ω", omega -> -omega.im()));
    }
    tables.get(1).addTo(report);
    return report;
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

  private LineChart curve(String title, String label, ToDoubleFunction<Complex> part) {
    LineChart chart =
        new LineChart(
            title, Scale.linear("kΔx/π", ""), Scale.linear(label, wave.units().label("rad/s")));
    ToDoubleFunction<Sample> x = s -> s.wave().wavenumber() * s.cell().x() / Math.PI;
    List<List<Sample>> sweeps = byScheme(Sweep.WAVENUMBER);
    for (List<Sample> sweep : sweeps) {
      for (List<Sample> own : byBranch(sweep)) {
        chart.line(
            own.get(0).scheme().name(),
            Series.of(own, x),
            Series.of(own, s -> s.omega().map(part::applyAsDouble).orElse(Double.NaN)));
      }
    }
    for (List<Sample> own : byBranch(sweeps.get(0))) {
      chart.dashed(
          "exact", Series.of(own, x), Series.of(own, s -> part.applyAsDouble(s.wave().omega())));
    }
    return chart;
  }

  /** Cuts a sweep where another branch becomes the fastest, since no wave lies between the two. */
  static List<List<Sample>> byBranch(List<Sample> sweep) {
    List<List<Sample>> stretches = new ArrayList<>();
    for (int from = 0, to = 1; from < sweep.size(); to++) {
      if (to == sweep.size() || sweep.get(to).wave().branch() != sweep.get(from).wave().branch()) {
        stretches.add(sweep.subList(from, to));
        from = to;
      }
    }
    return stretches;
  }

  private LineChart chart(
      String title,
      Sweep sweep,
      Scale xScale,
      ToDoubleFunction<Sample> x,
      Scale yScale,
      ToDoubleFunction<Sample> y) {
    LineChart chart = new LineChart(title, xScale, yScale);
    byScheme(sweep)
        .forEach(
            own -> chart.line(own.get(0).scheme().name(), Series.of(own, x), Series.of(own, y)));
    return chart;
  }

  private List<List<Sample>> byScheme(Sweep... sweeps) {
    return List.copyOf(
        samples.stream()
            .filter(s -> List.of(sweeps).contains(s.sweep()))
            .collect(Collectors.groupingBy(Sample::scheme, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
