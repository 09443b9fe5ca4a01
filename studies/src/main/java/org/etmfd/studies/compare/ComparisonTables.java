package org.etmfd.studies.compare;

import static org.etmfd.studies.internal.Digits.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.io.Csv;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;
import org.jspecify.annotations.Nullable;

/** A comparison as tables to read and as CSV. */
final class ComparisonTables {
  private ComparisonTables() {}

  static TextTable errors(String caption, List<Row> rows) {
    List<String> header = new ArrayList<>(List.of("scheme", "cells", "courant"));
    List<Field.Kind> kinds =
        Arrays.stream(Field.Kind.values())
            .filter(kind -> rows.stream().anyMatch(row -> row.errors().containsKey(kind)))
            .toList();
    kinds.forEach(
        kind ->
            header.addAll(List.of("error in " + Field.of(kind, Axis.X).name().charAt(0), "order")));
    header.addAll(List.of("seconds", "memory"));
    boolean remarks = rows.stream().anyMatch(row -> !row.remark().isEmpty());
    if (remarks) {
      header.add("remark");
    }
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      List<String> line =
          new ArrayList<>(
              List.of(
                  row.scheme().name(),
                  String.valueOf(row.cells()),
                  row.effort().map(e -> Numbers.brief(e.courant())).orElse("")));
      kinds.forEach(
          kind ->
              line.addAll(List.of(Digits.error(row.error(kind)), Digits.order(row.order(kind)))));
      line.addAll(
          List.of(
              Digits.seconds(row.seconds()),
              row.effort().map(e -> Numbers.bytes((double) e.bytes())).orElse("")));
      if (remarks) {
        line.add((row.status() == Row.Status.OK ? "" : word(row.status()) + ": ") + row.remark());
      }
      lines.add(line);
    }
    return new TextTable(caption, header, lines);
  }

  static TextTable costs(List<Cost> costs) {
    List<List<String>> lines = new ArrayList<>();
    for (Cost cost : costs) {
      double least =
          costs.stream()
              .filter(other -> other.target() == cost.target() && other.seconds() > 0)
              .mapToDouble(Cost::seconds)
              .min()
              .orElse(Double.NaN);
      lines.add(
          List.of(
              Numbers.brief(cost.target()),
              cost.scheme().name(),
              Digits.format("%.0f", cost.cells()),
              Digits.seconds(cost.seconds()),
              Digits.seconds(cost.seconds() / least),
              Double.isNaN(cost.bytes()) ? "" : Numbers.bytes(cost.bytes()),
              switch (cost.basis()) {
                case COARSEST -> "met on the coarsest grid";
                case INTERPOLATED -> "interpolated";
                case EXTRAPOLATED -> "extrapolated";
                case UNKNOWN -> "unknown; try finer grids or a finer reference";
              }));
    }
    return new TextTable(
        "Cost of reaching an error in E",
        List.of("error", "scheme", "cells", "seconds", "times the fastest", "memory", "basis"),
        lines);
  }

  static String rowsCsv(ComparisonResult result) {
    Csv csv =
        new Csv(
            List.of(
                "space",
                "integrator",
                "cells",
                "error_e",
                "order_e",
                "error_b",
                "order_b",
                "error_j",
                "order_j",
                "seconds",
                "setup_seconds",
                "bytes",
                "threads",
                "courant",
                "dt",
                "steps",
                "time",
                "reference",
                "reference_cells",
                "reference_uncertainty",
                "status",
                "remark"));
    for (Row row : result.rows()) {
      List<@Nullable Object> line =
          new ArrayList<>(
              List.of(row.scheme().spaceName(), row.scheme().integratorName(), row.cells()));
      for (Field.Kind kind : Field.Kind.values()) {
        line.add(cell(row.error(kind)));
        line.add(cell(row.order(kind)));
      }
      row.effort()
          .ifPresentOrElse(
              e ->
                  line.addAll(
                      List.of(
                          e.seconds(),
                          e.setupSeconds(),
                          e.bytes(),
                          e.threads(),
                          e.courant(),
                          e.dt(),
                          e.steps())),
              () -> line.addAll(Collections.nCopies(7, "")));
      line.add(result.time());
      line.add(result.finerRun().map(run -> run.scheme().name()).orElse("exact"));
      line.add(result.finerRun().map(FinerRun::cells).orElse(null));
      line.add(cell(result.finerRun().map(FinerRun::uncertainty).orElse(0.0)));
      line.add(word(row.status()));
      line.add(row.remark());
      csv.row(line);
    }
    return csv.toString();
  }

  static String costsCsv(List<Cost> costs) {
    Csv csv =
        new Csv(List.of("space", "integrator", "error_e", "cells", "seconds", "bytes", "basis"));
    for (Cost cost : costs) {
      csv.row(
          cost.scheme().spaceName(),
          cost.scheme().integratorName(),
          cost.target(),
          cell(cost.cells()),
          cell(cost.seconds()),
          cell(cost.bytes()),
          word(cost.basis()));
    }
    return csv.toString();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
