package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.io.FolderOutput;
import org.etmfd.model.Case;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Table;
import org.etmfd.report.Figure;
import org.etmfd.report.LineChart;
import org.etmfd.report.Scale;
import org.etmfd.scene.Scene;
import org.etmfd.units.Units;

/** Reflectance and transmittance on one chart, and what they leave of the incident power. */
final class PowerBalance {
  /** A normalized flux through a line or plane; a reflectance if it is of the scattered field. */
  @SuppressWarnings("ArrayRecordComponent") // Ratios are never compared.
  private record Ratio(
      String name,
      boolean reflected,
      Axis normal,
      double at,
      double[] frequencies,
      double[] values) {}

  private final Case theCase;
  private final List<Ratio> ratios = new ArrayList<>();

  PowerBalance(Case theCase, Inventory inventory, Exhibits exhibits, FolderOutput output) {
    this.theCase = theCase;
    Grid grid = theCase.scene().grid();
    for (int m = 0; m < theCase.monitors().size(); m++) {
      Monitor monitor = theCase.monitors().get(m);
      Map<?, ?> entry = inventory.entry("monitors", m);
      Box region = grid.flatten(monitor.extent().orElse(grid.bounds()));
      Optional<Axis> normal =
          grid.axes().stream().filter(axis -> region.size(axis) == 0).findFirst();
      int column =
          exhibits.tables(Table.Kind.SPECTRUM).stream()
              .filter(table -> table.name().equals(monitor.name()))
              .mapToInt(
                  table ->
                      table.columns().stream()
                          .map(Column::name)
                          .toList()
                          .indexOf(TableFigures.NORMALIZED))
              .findFirst()
              .orElse(-1);
      if ("flux".equals(entry.get("type"))
          && normal.isPresent()
          && column > 0
          && monitor.frequencies().size() > 1) {
        double[][] table = output.read(monitor.name());
        ratios.add(
            new Ratio(
                monitor.name(),
                Objects.equals(entry.get("scattered"), true),
                normal.get(),
                region.min().get(normal.get()),
                table[0],
                table[column]));
      }
    }
    if (ratios.size() < 2) {
      ratios.clear();
    }
  }

  /** Returns the monitors that the chart shows. */
  Set<String> names() {
    return ratios.stream().map(Ratio::name).collect(Collectors.toSet());
  }

  /** Returns the chart, if there are two ratios or more. */
  Optional<Figure> figure() {
    if (ratios.isEmpty()) {
      return Optional.empty();
    }
    Units units = theCase.scene().units();
    List<Ratio> back = ratios.stream().filter(Ratio::reflected).toList();
    List<Ratio> through = ratios.stream().filter(ratio -> !ratio.reflected()).toList();
    boolean pair = back.size() == 1 && through.size() == 1 && enclose(back.get(0), through.get(0));
    LineChart chart =
        new LineChart(
            pair ? "Reflection, transmission and absorption" : "Normalized fluxes",
            Scale.linear("frequency", units.label("Hz")),
            Scale.linear("share of the incident power", ""));
    for (Ratio ratio : ratios) {
      chart.line(
          (!pair ? "" : ratio.reflected() ? "R: " : "T: ") + ratio.name(),
          ratio.frequencies(),
          ratio.values());
    }
    if (pair) {
      Ratio r = back.get(0);
      Ratio t = through.get(0);
      chart.dashed(
          (isClosedBetween(r, t) ? "absorption" : "absorbed or lost aside") + ": 1 − R − T",
          r.frequencies(),
          IntStream.range(0, r.values().length)
              .mapToDouble(f -> 1 - r.values()[f] - t.values()[f])
              .toArray());
    }
    return Optional.of(TableFigures.switchable(chart, units));
  }

  /** Whether the wave passes the first before the second, and both have the same frequencies. */
  private boolean enclose(Ratio r, Ratio t) {
    return Arrays.equals(r.frequencies(), t.frequencies())
        && (r.normal() != t.normal()
            || theCase.sources().stream()
                .flatMap(source -> source.extent().stream())
                .allMatch(
                    source -> (t.at() - r.at()) * (r.at() - source.min().get(r.normal())) > 0));
  }

  /** Whether both planes reach from wall to wall, with no layer beside them. */
  private boolean isClosedBetween(Ratio r, Ratio t) {
    Scene scene = theCase.scene();
    Box domain = scene.grid().bounds();
    List<Box> planes =
        theCase.monitors().stream()
            .filter(monitor -> names().contains(monitor.name()))
            .flatMap(monitor -> monitor.extent().stream())
            .toList();
    return r.normal() == t.normal()
        && scene.grid().sides().stream()
            .filter(side -> side.axis() != r.normal())
            .allMatch(
                side ->
                    scene.layer(side).isEmpty()
                        && planes.stream()
                            .allMatch(
                                plane ->
                                    plane.intersection(domain).size(side.axis())
                                        > (1 - 1e-9) * domain.size(side.axis())));
  }
}
