package org.etmfd.studies.converge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.io.Csv;
import org.etmfd.monitor.Table;

/** A table of the finest run, with each value's absolute error in a column beside it. */
final class ErrorTable {
  private ErrorTable() {}

  /** Takes the table's own curves or items. */
  static String csv(Recorded.Rows table, List<Result> results) {
    Map<String, Result> named = new HashMap<>();
    results.forEach(
        result -> named.put(result.name().substring(result.monitor().length() + 1), result));
    Optional<Result> trace =
        results.stream().findFirst().filter(any -> table.kind() == Table.Kind.TRACE);
    List<String> header = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int c = 0; c < table.columns().size(); c++) {
      String name = table.columns().get(c).name();
      Result curve = named.get(name);
      if (curve != null) {
        header.addAll(List.of(name, name + "_error"));
        columns.addAll(List.of(curve.course().values(curve.last()), curve.course().errors()));
      } else if (named.containsKey(name + "[0]")) {
        header.addAll(List.of(name, name + "_error"));
        columns.add(table.column(c));
        columns.add(
            IntStream.range(0, table.rows().size())
                .mapToObj(row -> Objects.requireNonNull(named.get(name + "[" + row + "]")))
                .mapToDouble(item -> item.course().error(item.last()))
                .toArray());
      } else if (trace.isEmpty() || c == 0) {
        header.add(name);
        columns.add(trace.isPresent() ? trace.get().abscissa() : table.column(c));
      }
    }
    Csv csv = new Csv(header);
    IntStream.range(0, columns.get(0).length)
        .forEach(row -> csv.row(columns.stream().map(column -> column[row]).toList()));
    return csv.toString();
  }
}
