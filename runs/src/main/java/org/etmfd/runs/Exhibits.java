package org.etmfd.runs;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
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
  private final Spool spool;
  private final boolean wanted;
  private final Map<String, Listing> tables = new LinkedHashMap<>();
  private final Map<String, SpooledCut> cuts = new LinkedHashMap<>();
  private final LostWrites lost = new LostWrites();
  private final Set<String> monitors;
  private final Grid grid;
  private boolean leftOut;
  private boolean lackedRoom;

  Exhibits(Case theCase, FolderOutput output, Spool spool, boolean wanted) {
    monitors = theCase.monitors().stream().map(Monitor::name).collect(Collectors.toSet());
    grid = theCase.scene().grid();
    this.output = output;
    this.spool = spool;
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
    try {
      if (wanted) {
        keepCuts(fields);
      }
    } catch (IOException | OutOfMemoryError e) {
      // No result is lost for the sake of a picture.
      lackedRoom = true;
    }
  }

  private void keepCuts(FieldSet fields) throws IOException {
    // Of a repeated snapshot, only the last is shown.
    String series =
        fields.attributes().containsKey("frequency") || monitors.contains(fields.name())
            ? fields.name()
            : fields.name().replaceFirst("-\\d+$", "");
    for (String key : List.copyOf(cuts.keySet())) {
      if (key.startsWith(series + "/")) {
        Objects.requireNonNull(cuts.remove(key)).discard();
      }
    }
    for (Supplier<Cut> maker : Cut.of(fields, grid)) {
      if (cuts.values().stream().mapToInt(each -> each.parts().size()).sum() < MOST_CUTS) {
        Cut cut = maker.get();
        cuts.put(series + "/" + cut.name(), SpooledCut.of(cut, spool));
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

  /** Returns whether a field map was dropped for want of memory or disk. */
  boolean lackedRoom() {
    return lackedRoom;
  }

  List<SpooledCut> cuts() {
    return List.copyOf(cuts.values());
  }

  /** Returns whether there were more arrays than the report shows. */
  boolean leftOut() {
    return leftOut;
  }
}
