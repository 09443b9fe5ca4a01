package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.etmfd.io.Csv;
import org.etmfd.io.OutputFolder;
import org.jspecify.annotations.Nullable;

/** The rows as a table: the varied keys, status and folder, every result, and why a run failed. */
final class SweepTable {
  private SweepTable() {}

  /** Returns the names of the results. Runs may differ in which they have. */
  static List<String> results(List<SweepRow> rows) {
    return rows.stream().flatMap(row -> row.scalars().keySet().stream()).distinct().toList();
  }

  static List<String> header(List<Variation> variations, List<String> results) {
    List<String> header = new ArrayList<>(variations.stream().map(Variation::key).toList());
    header.addAll(List.of("status", "folder"));
    header.addAll(results);
    return header;
  }

  static List<@Nullable Object> cells(SweepRow row, List<String> results) {
    List<@Nullable Object> cells = new ArrayList<>(row.values());
    cells.add(row.status());
    cells.add(row.folder().orElse(""));
    for (String name : results) {
      Double value = row.scalars().get(name);
      if (value != null
          && (name.equals("steps") || name.endsWith(".count"))
          && value == Math.rint(value)) {
        cells.add(value.longValue());
      } else {
        cells.add(value);
      }
    }
    return cells;
  }

  static void write(List<Variation> variations, List<SweepRow> rows, OutputFolder folder) {
    List<String> results = results(rows);
    List<String> header = header(variations, results);
    header.add("message");
    Csv csv = new Csv(header);
    for (SweepRow row : rows) {
      List<@Nullable Object> cells = cells(row, results);
      // One line a run, for those who read the file by lines.
      cells.add(row.message().lines().map(String::strip).collect(Collectors.joining("; ")));
      csv.row(cells);
    }
    folder.write(Sweep.TABLE, csv.toString());
  }
}
