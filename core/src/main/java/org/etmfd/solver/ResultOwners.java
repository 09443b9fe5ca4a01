package org.etmfd.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.etmfd.internal.plan.TimeStep;
import org.etmfd.internal.text.ResultName;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Table;

/** Keeps each monitor from storing a result under a name that another one uses. */
final class ResultOwners {
  private final Output output;
  private final Map<String, String> tables = new HashMap<>();
  private final Map<String, String> fieldSets = new HashMap<>();

  ResultOwners(Output output) {
    this.output = output;
  }

  /** Refuses a monitor that is named like one of another's numbered files. */
  static void check(List<Monitor> monitors, TimeStep step) {
    Map<String, Monitor> byName = new HashMap<>();
    monitors.forEach(monitor -> byName.put(ResultName.fold(monitor.name()), monitor));
    for (int m = 0; m < monitors.size(); m++) {
      String name = monitors.get(m).name();
      int dash = name.lastIndexOf('-');
      Monitor series = dash < 0 ? null : byName.get(ResultName.fold(name.substring(0, dash)));
      if (series != null
          && series.storesFields(series.name() + name.substring(dash), step.dt(), step.steps())
          && monitors.get(m).storesFields(name, step.dt(), step.steps())) {
        throw new InputException(
            "monitors[" + m + "].name",
            "the monitor '"
                + series.name()
                + "' numbers its files, and one of them is also named '"
                + name
                + "'",
            "rename one of the two monitors, as to '"
                + name.substring(0, dash)
                + "_"
                + name.substring(dash + 1)
                + "'");
      }
    }
  }

  /** Returns the output as one monitor may use it. A plugin's names show only as it writes. */
  Output of(Monitor monitor) {
    return new Output() {
      @Override
      public Table table(String name, Table.Kind kind, List<Column> columns) {
        take(tables, name, monitor.name());
        return output.table(name, kind, columns);
      }

      @Override
      public void fields(FieldSet fields) {
        take(fieldSets, fields.name(), monitor.name());
        output.fields(fields);
      }

      @Override
      public void scalar(String name, double value) {
        output.scalar(name, value);
      }
    };
  }

  private static void take(Map<String, String> owners, String result, String monitor) {
    String owner = owners.putIfAbsent(ResultName.fold(result), monitor);
    if (owner != null && !owner.equals(monitor)) {
      throw new RunException(
          "the monitors '"
              + owner
              + "' and '"
              + monitor
              + "' both store a result named '"
              + result
              + "'\n  rename one of them");
    }
  }
}
