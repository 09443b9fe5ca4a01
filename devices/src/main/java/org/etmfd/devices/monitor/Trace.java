package org.etmfd.devices.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Table;

/** Writes rows against time. Each column's final value and largest magnitude become scalars. */
final class Trace implements Recorder {
  /** The memory of a trace, most of which is the rows that wait to be written. */
  static final long BYTES = 10_000;

  private final Output output;
  private final String name;
  private final List<Column> columns;
  private final Consumer<double[]> reader;
  private final long interval;
  private final Table table;
  private final double[] row;
  private final double[] peaks;

  /** The reader fills all of a row but its first entry, the time. */
  Trace(
      Recording recording,
      String name,
      List<Column> columns,
      Cadence cadence,
      Consumer<double[]> reader) {
    this.name = name;
    this.columns = columns;
    this.reader = reader;
    output = recording.output();
    interval = cadence.interval(recording);
    table = output.table(name, Table.Kind.TRACE, columns);
    row = new double[columns.size()];
    peaks = new double[columns.size()];
  }

  @Override
  public long interval() {
    return interval;
  }

  @Override
  public void record(long step, double time) {
    read(time);
    table.add(row);
  }

  private void read(double time) {
    row[0] = time;
    reader.accept(row);
    for (int i = 1; i < row.length; i++) {
      peaks[i] = Math.max(peaks[i], Math.abs(row[i]));
    }
  }

  @Override
  public void finish(long step, double time) {
    read(time);
    if (interval == 0) {
      table.add(row);
    }
    for (int i = 1; i < row.length; i++) {
      output.scalar(name + "." + columns.get(i).name(), row[i]);
      output.scalar(name + "." + columns.get(i).name() + "_peak", peaks[i]);
    }
  }

  @Override
  public void save(DataOutput out) throws IOException {
    Doubles.write(out, peaks, peaks.length);
  }

  @Override
  public void restore(DataInput in) throws IOException {
    Doubles.read(in, peaks, peaks.length);
  }
}
