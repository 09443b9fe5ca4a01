package org.etmfd.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.io.Csv;
import org.etmfd.io.OutputFolder;
import org.etmfd.medium.Medium;
import org.etmfd.report.LineChart;
import org.etmfd.report.Overlay;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.runs.Run;
import org.etmfd.scene.Scene;

/** The tables and the page of a band diagram. */
record BandReport(
    CaseFile file, List<String> settings, BandPath path, BandSearch search, BandDiagram diagram) {
  /** A Q under this is a loss worth a chart. */
  private static final double LOSSY = 1e4;

  private static final int LIGHT_POINTS_A_STEP = 16;

  void writeTo(OutputFolder folder) {
    List<String> k = Stream.of("kx", "ky", "kz").limit(Math.max(2, path.entries())).toList();
    Csv modes =
        new Csv(
            Stream.concat(k.stream(), Stream.of("frequency", "q", "wavelength", "point")).toList());
    Csv unresolved =
        new Csv(Stream.concat(k.stream(), Stream.of("frequency", "wavelength", "point")).toList());
    double c = diagram.units().speedOfLight();
    for (int p = 0; p < diagram.points().size(); p++) {
      BandPoint point = diagram.points().get(p);
      List<Double> at = List.of(point.k().x(), point.k().y(), point.k().z()).subList(0, k.size());
      for (BandPoint.Mode mode : point.modes()) {
        modes.row(cells(at, mode.frequency(), mode.q(), c / mode.frequency(), p));
      }
      for (double f : point.unresolved()) {
        unresolved.row(cells(at, f, c / f, p));
      }
    }
    Attempts.all(
        () -> folder.write(Bands.TABLE, modes.toString()),
        () -> folder.write(Bands.UNRESOLVED, unresolved.toString()),
        () -> page().writeTo(folder));
  }

  private static List<Object> cells(List<Double> k, Object... more) {
    return Stream.concat(k.stream(), Arrays.stream(more)).toList();
  }

  private Report page() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("wave vectors", diagram.points().size());
    facts.put("searched", diagram.describe(diagram.band()));
    facts.put("lowest Q", search.minQ());
    facts.put("periods a run", Math.round(search.periods()));
    facts.put(
        "gaps",
        UnitCell.leaks(file.theCase().scene())
            ? "not sought, as a side absorbs"
            : diagram.gaps().size());
    Report report =
        new Report(file.name(), "Bands: " + Run.describe(file))
            .facts(facts)
            .problems(diagram.problems())
            .problems(SweepReport.problems(diagram.runs()))
            .figure(frequencies());
    if (!diagram.gaps().isEmpty()) {
      report.table(
          "Gaps along this path",
          List.of("from", "to", "width over middle"),
          diagram.gaps().stream()
              .map(
                  gap ->
                      List.of(
                          new Quantity(gap.low(), hertz()),
                          new Quantity(gap.high(), hertz()),
                          Numbers.toDigits(100 * (gap.high() - gap.low()) / gap.center(), 3)
                              + " %"))
              .toList());
    }
    if (diagram.points().stream()
        .flatMap(point -> point.modes().stream())
        .anyMatch(mode -> mode.q() > 0 && mode.q() < LOSSY)) {
      List<BandPoint.Mode> all =
          diagram.points().stream().flatMap(point -> point.modes().stream()).toList();
      report
          .heading("Loss")
          .figure(
              new LineChart(
                      "Q of the modes", Scale.linear("frequency", hertz()), Scale.log("Q", ""))
                  .points(
                      "modes",
                      all.stream().mapToDouble(BandPoint.Mode::frequency).toArray(),
                      all.stream().mapToDouble(BandPoint.Mode::q).toArray()));
    }
    report.heading("Case").source(file.source().file(), file.source().yaml());
    List<String> all =
        Stream.concat(settings.stream(), RoundSurfaces.settings(file).stream()).toList();
    return all.isEmpty() ? report : report.source("--set", String.join("\n", all));
  }

  private LineChart frequencies() {
    LineChart chart =
        new LineChart(
            "Band diagram",
            Scale.linear("distance along the path, in 2π/size", ""),
            Scale.linear("frequency", hertz()));
    addPoints(
        chart, "modes", point -> point.modes().stream().map(BandPoint.Mode::frequency).toList());
    addLightLine(chart);
    double[] ends = {0, path.stops().get(path.stops().size() - 1).distance()};
    diagram
        .gaps()
        .forEach(
            gap ->
                chart.band(
                    "gap",
                    ends,
                    new double[] {gap.low(), gap.low()},
                    new double[] {gap.high(), gap.high()}));
    addPoints(chart, "not resolved", BandPoint::unresolved);
    Overlay corners = new Overlay();
    path.stops().stream()
        .filter(BandPath.Stop::corner)
        .forEach(
            stop ->
                corners.add(
                    Overlay.Role.OBJECT,
                    path.label(stop.k()),
                    List.of(new double[] {stop.distance(), 0})));
    return chart.overlay(corners);
  }

  private void addPoints(LineChart chart, String name, Function<BandPoint, List<Double>> of) {
    DoubleStream.Builder distances = DoubleStream.builder();
    DoubleStream.Builder frequencies = DoubleStream.builder();
    for (int p = 0; p < diagram.points().size(); p++) {
      for (double f : of.apply(diagram.points().get(p))) {
        distances.add(path.stops().get(p).distance());
        frequencies.add(f);
      }
    }
    double[] xs = distances.build().toArray();
    if (xs.length > 0) {
      chart.points(name, xs, frequencies.build().toArray());
    }
  }

  /** That of the background if it is a plain dielectric, and else that of vacuum. */
  private void addLightLine(LineChart chart) {
    Scene scene = file.theCase().scene();
    Medium around = scene.background();
    double index =
        around.uniform() && !around.perfectConductor() && around.at(Point.ZERO).size() == 1
            ? Math.sqrt(around.at(Point.ZERO).epsInf())
            : 1;
    int steps = path.stops().size() - 1;
    double[] xs = new double[steps * LIGHT_POINTS_A_STEP + 1];
    double[] ys = new double[xs.length];
    for (int n = 0; n < xs.length; n++) {
      BandPath.Stop from = path.stops().get(n / LIGHT_POINTS_A_STEP);
      BandPath.Stop to = path.stops().get(Math.min(steps, n / LIGHT_POINTS_A_STEP + 1));
      double share = (double) (n % LIGHT_POINTS_A_STEP) / LIGHT_POINTS_A_STEP;
      xs[n] = from.distance() + share * (to.distance() - from.distance());
      double f =
          scene.units().speedOfLight()
              / index
              * path.leastWavenumber(from.k().plus(to.k().minus(from.k()).times(share)))
              / (2 * Math.PI);
      ys[n] = f < diagram.band().low() || f > diagram.band().high() ? Double.NaN : f;
    }
    chart.dashed(index == 1 ? "light line" : "light line, n = " + Numbers.brief(index), xs, ys);
  }

  private String hertz() {
    return diagram.units().label("Hz");
  }
}
