package org.etmfd.studies.converge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.etmfd.model.Case;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Table;

/** What the monitors of one run gave: numbers, tables, and their maps at a few points. */
final class Recorded {
  /** A monitor's table. */
  record Rows(Table.Kind kind, List<Column> columns, List<double[]> rows) {
    double[] column(int index) {
      return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    int indexOf(String name) {
      return columns.stream().map(Column::name).toList().indexOf(name);
    }
  }

  /** One component of a map; a complex one has its imaginary parts after the real ones. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Samples(String set, Column component, double time, double[] values) {}

  final Map<String, Double> scalars = new LinkedHashMap<>();
  final Map<String, Rows> tables = new LinkedHashMap<>();
  final Map<String, Samples> maps = new LinkedHashMap<>();
  private final MapSampler sampler;
  private final Set<String> monitors;

  Recorded(Case theCase, MapSampler sampler) {
    this.sampler = sampler;
    monitors = theCase.monitors().stream().map(Monitor::name).collect(Collectors.toSet());
  }

  /** Returns an output that records here, and passes everything on to another if there is one. */
  Output before(Optional<Output> next) {
    return new Output() {
      @Override
      public Table table(String name, Table.Kind kind, List<Column> columns) {
        Rows kept =
            tables.computeIfAbsent(
                name, unused -> new Rows(kind, List.copyOf(columns), new ArrayList<>()));
        Optional<Table> other = next.map(output -> output.table(name, kind, columns));
        return row -> {
          kept.rows().add(row.clone());
          other.ifPresent(table -> table.add(row));
        };
      }

      @Override
      public void fields(FieldSet fields) {
        keep(fields);
        next.ifPresent(output -> output.fields(fields));
      }

      @Override
      public void scalar(String name, double value) {
        scalars.put(name, value);
        next.ifPresent(output -> output.scalar(name, value));
      }
    };
  }

  private void keep(FieldSet set) {
    // The snapshots on the way are at other times on each grid.
    if (!monitors.contains(set.name()) && !set.attributes().containsKey("frequency")) {
      return;
    }
    for (FieldArray array : set.arrays()) {
      String component = array.name().replaceFirst("_(re|im)$", "");
      String name = set.name() + "." + component;
      double[] earlier = maps.containsKey(name) ? maps.get(name).values() : new double[0];
      maps.put(
          name,
          new Samples(
              set.name(),
              new Column(component, array.unit()),
              set.attributes().getOrDefault("time", 0.0),
              DoubleStream.concat(
                      DoubleStream.of(earlier), DoubleStream.of(sampler.sample(name, array)))
                  .toArray()));
    }
  }
}
