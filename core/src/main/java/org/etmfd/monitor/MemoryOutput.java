package org.etmfd.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps results in memory, for programs that use the solver as a library. */
public final class MemoryOutput implements Output {
  private record Stored(List<Column> columns, List<double[]> rows) {}

  private final Map<String, Stored> tables = new LinkedHashMap<>();
  private final Map<String, FieldSet> fields = new LinkedHashMap<>();
  private final Map<String, Double> scalars = new LinkedHashMap<>();

  /** Starts with no results. */
  public MemoryOutput() {}

  @Override
  public Table table(String name, Table.Kind kind, List<Column> columns) {
    Stored stored =
        tables.computeIfAbsent(name, unused -> new Stored(List.copyOf(columns), new ArrayList<>()));
    return row -> stored.rows().add(row.clone());
  }

  @Override
  public void fields(FieldSet set) {
    fields.put(set.name(), set);
  }

  /** Returns the arrays stored under a name. */
  public FieldSet fields(String name) {
    return find(fields, name);
  }

  @Override
  public void scalar(String name, double value) {
    scalars.put(name, value);
  }

  /** Returns all single numbers by name. */
  public Map<String, Double> scalars() {
    return Collections.unmodifiableMap(scalars);
  }

  /** Returns one column of a table. */
  public double[] column(String table, String column) {
    Stored stored = find(tables, table);
    int index = stored.columns().stream().map(Column::name).toList().indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException(table + " has no column " + column);
    }
    return stored.rows().stream().mapToDouble(row -> row[index]).toArray();
  }

  private static <T> T find(Map<String, T> results, String name) {
    T result = results.get(name);
    if (result == null) {
      throw new IllegalArgumentException("no result " + name + " among " + results.keySet());
    }
    return result;
  }
}
