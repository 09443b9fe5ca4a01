package org.etmfd.io;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.RunException;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Table;

/**
 * Puts the monitors' results into a folder: a table as {@code NAME.csv}, and fields as {@code
 * NAME.h5} with a copy for ParaView, {@code NAME.vtr}. Call {@link #finish} after the run, also
 * after one that failed.
 */
public final class FolderOutput implements Output {
  private final OutputFolder folder;
  private final Map<String, TableFile> tables = new LinkedHashMap<>();
  private final Map<String, TableFile.Mark> marks = new HashMap<>();
  private final TableText text = new TableText();
  private final Set<String> fieldFiles = new LinkedHashSet<>();
  private final Map<String, Double> scalars = new LinkedHashMap<>();

  /** Starts with no results. */
  public FolderOutput(OutputFolder folder) {
    this.folder = folder;
  }

  /**
   * Returns an output that goes on from what {@link #save} wrote. It changes no file yet.
   *
   * @throws IOException also if a table no longer has the rows that it had then
   */
  public static FolderOutput restore(OutputFolder folder, DataInput in) throws IOException {
    FolderOutput output = new FolderOutput(folder);
    for (int n = in.readInt(); n > 0; n--) {
      String file = in.readUTF();
      TableFile.Mark mark = new TableFile.Mark(in.readLong(), in.readLong());
      if (!TableFile.reaches(folder.path().resolve(file), mark)) {
        throw new IOException(file + " has been changed or cut short since");
      }
      output.marks.put(file, mark);
    }
    for (int n = in.readInt(); n > 0; n--) {
      output.fieldFiles.add(in.readUTF());
    }
    for (int n = in.readInt(); n > 0; n--) {
      output.scalars.put(in.readUTF(), in.readDouble());
    }
    return output;
  }

  @Override
  public Table table(String name, Table.Kind kind, List<Column> columns) {
    return tables.computeIfAbsent(
        name + ".csv",
        file -> {
          TableFile table = new TableFile(folder, file, List.copyOf(columns), text);
          Optional.ofNullable(marks.remove(file)).ifPresent(table::continueFrom);
          return table;
        });
  }

  @Override
  public void fields(FieldSet fields) {
    Attempts.all(
        () -> write(fields.name() + ".h5", file -> Hdf5File.write(fields, file)),
        () -> {
          if (!fields.arrays().isEmpty()) {
            write(fields.name() + ".vtr", file -> VtkFile.write(fields, file));
          }
        });
  }

  private void write(String name, OutputFolder.Content content) {
    folder.write(name, content);
    fieldFiles.add(name);
  }

  @Override
  public void scalar(String name, double value) {
    scalars.put(name, value);
  }

  /** Returns the single numbers by name. */
  public Map<String, Double> scalars() {
    return Collections.unmodifiableMap(scalars);
  }

  /** Returns the names of the files that hold results so far. */
  public Set<String> files() {
    Set<String> files = new TreeSet<>(fieldFiles);
    files.addAll(allMarks().keySet());
    return files;
  }

  /** Writes the buffered rows, so that the tables can be watched during a run. */
  public void flush() {
    flushStarted(false);
  }

  /** Writes all tables, those without rows too, and the rest if one fails. */
  public void finish() {
    Attempts.forEach(tables.values(), table -> table.flush(true));
  }

  /** Reads a finished table back, as one array a column. */
  public double[][] read(String table) {
    try {
      return Objects.requireNonNull(tables.get(table + ".csv"), table).read();
    } catch (IOException e) {
      throw new RunException("cannot read " + table + ".csv back: " + e.getMessage(), e);
    }
  }

  /** Reads a finished table back row by row, however long it is. The array is used again. */
  public void forEachRow(String table, Consumer<double[]> action) {
    try {
      Objects.requireNonNull(tables.get(table + ".csv"), table).forEachRow(action);
    } catch (IOException e) {
      throw new RunException("cannot read " + table + ".csv back: " + e.getMessage(), e);
    }
  }

  /** Puts all rows safely on the disk, and writes to a checkpoint how far each file has got. */
  public void save(DataOutput out) throws IOException {
    flushStarted(true);
    Map<String, TableFile.Mark> all = allMarks();
    out.writeInt(all.size());
    for (Map.Entry<String, TableFile.Mark> entry : all.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeLong(entry.getValue().length());
      out.writeLong(entry.getValue().checksum());
    }
    out.writeInt(fieldFiles.size());
    for (String file : fieldFiles) {
      out.writeUTF(file);
    }
    out.writeInt(scalars.size());
    for (Map.Entry<String, Double> scalar : scalars.entrySet()) {
      out.writeUTF(scalar.getKey());
      out.writeDouble(scalar.getValue());
    }
  }

  private void flushStarted(boolean durable) {
    Attempts.forEach(
        tables.values().stream().filter(table -> !table.isEmpty()).toList(),
        table -> table.flush(durable));
  }

  // A restored table keeps its mark until its monitor opens it.
  private Map<String, TableFile.Mark> allMarks() {
    Map<String, TableFile.Mark> all = new TreeMap<>(marks);
    tables.forEach(
        (file, table) -> {
          if (!table.isEmpty()) {
            all.put(file, table.mark());
          }
        });
    return all;
  }
}
