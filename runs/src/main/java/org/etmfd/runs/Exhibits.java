package org.etmfd.runs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etmfd.grid.Axis;
import org.etmfd.io.FolderOutput;
import org.etmfd.model.Case;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Table;

/** Passes results on to the folder, and keeps the little that the report needs of them. */
final class Exhibits implements Output {
  private static final int MOST_CUTS = 24;

  record Listing(String name, Table.Kind kind, List<Column> columns) {}

  /** One array of a set of fields, on one plane. */
  @SuppressWarnings("ArrayRecordComponent") // Cuts are never compared.
  record Cut(
      String set,
      Map<String, Double> attributes,
      String name,
      String unit,
      Plane plane,
      double[][] values) {}

  private final FolderOutput output;
  private final boolean wanted;
  private final Map<String, Listing> tables = new LinkedHashMap<>();
  private final Map<String, Cut> cuts = new LinkedHashMap<>();
  private final LostWrites lost = new LostWrites();
  private final Set<String> monitors;
  private boolean leftOut;

  Exhibits(Case theCase, FolderOutput output, boolean wanted) {
    monitors = theCase.monitors().stream().map(Monitor::name).collect(Collectors.toSet());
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
    for (FieldArray array : fields.arrays()) {
      String key = series + "/" + array.name();
      if (cuts.size() < MOST_CUTS || cuts.containsKey(key)) {
        cuts.put(key, cut(fields, array));
      } else {
        leftOut = true;
      }
    }
  }

  /** Cuts a flat array along its own plane, and a solid one along its strongest middle plane. */
  private static Cut cut(FieldSet fields, FieldArray array) {
    List<Axis> normals = Plane.normals(fields.dimensions());
    List<Axis> flat =
        normals.stream().filter(axis -> array.points().count(axis) == 1).limit(1).toList();
    return (flat.isEmpty() ? normals : flat)
        .stream()
            .map(normal -> Plane.through(array.points(), normal, Geometry.SIDE))
            .map(
                plane ->
                    new Cut(
                        fields.name(),
                        fields.attributes(),
                        array.name(),
                        array.unit(),
                        plane,
                        plane.pick(array.points(), array.values())))
            .max(Comparator.comparingDouble(cut -> Plane.peak(cut.values())))
            .orElseThrow();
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
