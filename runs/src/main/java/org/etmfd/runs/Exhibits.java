package org.etmfd.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etmfd.grid.Grid;
import org.etmfd.io.FolderOutput;
import org.etmfd.model.Case;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Table;

/** Passes results on to the folder, and keeps the little that the report needs of them. */
final class Exhibits implements Output {
  private static final int MOST_CUTS = 24;

  record Listing(String name, Table.Kind kind, List<Column> columns) {}

  private final FolderOutput output;
  private final boolean wanted;
  private final Map<String, Listing> tables = new LinkedHashMap<>();
  private final Map<String, Cut> cuts = new LinkedHashMap<>();
  private final LostWrites lost = new LostWrites();
  private final Set<String> monitors;
  private final Grid grid;
  private boolean leftOut;

  Exhibits(Case theCase, FolderOutput output, boolean wanted) {
    monitors = theCase.monitors().stream().map(Monitor::name).collect(Collectors.toSet());
    grid = theCase.scene().grid();
    this.output = output;
    this.wanted = wanted;
  }

  @Override
  public Table table(String name, Table.Kind kind, List<Column> columns) {
    tables.putIfAbsent(name, new Listing(name, kind, List.copyOf(columns)));
    return lost.guard(name, output.table(name, kind, columns));
  }

  @Override
  public void fields(FieldSet fields) {
    lost.attempt(fields.name(), () -> output.fields(fields));
    if (!wanted) {
      return;
    }
    // Of a repeated snapshot, only the last is shown.
    String series =
        fields.attributes().containsKey("frequency") || monitors.contains(fields.name())
            ? fields.name()
            : fields.name().replaceFirst("-\\d+$", "");
    cuts.keySet().removeIf(key -> key.startsWith(series + "/"));
    for (Cut cut : Cut.of(fields, grid)) {
      if (cuts.values().stream().mapToInt(each -> each.imaginary() == null ? 1 : 2).sum()
          < MOST_CUTS) {
        cuts.put(series + "/" + cut.name(), cut);
      } else {
        leftOut = true;
      }
    }
  }

  @Override
  public void scalar(String name, double value) {
    output.scalar(name, value);
  }

  List<Listing> tables(Table.Kind kind) {
    return tables.values().stream().filter(table -> table.kind() == kind).toList();
  }

  LostWrites lost() {
    return lost;
  }

  List<Cut> cuts() {
    return List.copyOf(cuts.values());
  }

  /** Returns whether there were more arrays than the report shows. */
  boolean leftOut() {
    return leftOut;
  }
}
