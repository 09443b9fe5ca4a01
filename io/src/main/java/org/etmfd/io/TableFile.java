package org.etmfd.io;

import static java.nio.file.StandardOpenOption.*;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32C;
import org.etmfd.diagnostics.RunException;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Table;

/**
 * A CSV file that grows during a run. Adding a row only copies numbers; they are formatted when the
 * buffer is full or flushed. The file is open only then, so there may be thousands of tables.
 */
final class TableFile implements Table {
  private static final int BUFFERED_NUMBERS = 1024;

  /** How far a file was written: its length in bytes, and the CRC-32C of those bytes. */
  record Mark(long length, long checksum) {}

  private final OutputFolder folder;
  private final String name;
  private final List<Column> columns;
  private final double[] numbers;
  private final TableText text;
  private final CRC32C checksum = new CRC32C();
  private int count;
  private long length;

  TableFile(OutputFolder folder, String name, List<Column> columns, TableText text) {
    this.folder = folder;
    this.name = name;
    this.columns = columns;
    numbers = new double[Math.max(1, BUFFERED_NUMBERS / columns.size()) * columns.size()];
    this.text = text;
    text.reserve(numbers.length);
  }

  /** Goes on from a mark. What follows it in the file is cut off at the next flush. */
  void continueFrom(Mark mark) {
    length = mark.length();
    try {
      digest(folder.path().resolve(name), length, checksum);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder.path().resolve(name), e);
    }
  }

  /** Returns whether a file still begins with the bytes that a mark was taken of. */
  static boolean reaches(Path file, Mark mark) {
    CRC32C found = new CRC32C();
    try {
      digest(file, mark.length(), found);
      return found.getValue() == mark.checksum();
    } catch (IOException e) {
      return false;
    }
  }

  private static void digest(Path file, long length, CRC32C into) throws IOException {
    if (length > 0) {
      try (InputStream in = Files.newInputStream(file)) {
        Checksums.update(into, in, length);
      }
    }
  }

  @Override
  public void add(double[] row) {
    if (row.length != columns.size()) {
      throw new IllegalArgumentException(
          name + " has " + columns.size() + " columns, not " + row.length);
    }
    if (count == numbers.length) {
      flush(false);
    }
    System.arraycopy(row, 0, numbers, count, row.length);
    count += row.length;
  }

  boolean isEmpty() {
    return length == 0 && count == 0;
  }

  /** Returns how far the file is written. */
  Mark mark() {
    return new Mark(length, checksum.getValue());
  }

  /** Writes the buffered rows, and if {@code durable} waits until they are on the disk. */
  void flush(boolean durable) {
    Path file = folder.claimTable(name, stamp());
    try (FileChannel channel = FileChannel.open(file, WRITE, CREATE)) {
      if (channel.size() < length) {
        throw new RunException(
            file
                + " was moved or cut short during the run\n  leave the results in place until the run ends");
      }
      channel.truncate(length).position(length);
      if (length == 0) {
        append(
            channel,
            StandardCharsets.UTF_8.encode(
                new Csv(columns.stream().map(Column::name).toList()).toString()));
      }
      append(channel, text.format(numbers, count, columns.size()));
      count = 0;
      if (durable) {
        channel.force(false);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    } finally {
      folder.grown(name, stamp());
    }
  }

  private Stamp stamp() {
    return new Stamp(length, checksum.getValue(), true);
  }

  private void append(FileChannel channel, ByteBuffer bytes) throws IOException {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      // Half a number would read as another number.
      channel.truncate(length);
      throw e;
    }
    length += bytes.limit();
    checksum.update(bytes.rewind());
  }

  /** Reads back the flushed rows, as one array a column. */
  double[][] read() throws IOException {
    List<DoubleStream.Builder> values =
        columns.stream().map(unused -> DoubleStream.builder()).toList();
    forEachRow(
        row -> {
          for (int i = 0; i < row.length; i++) {
            values.get(i).add(row[i]);
          }
        });
    return values.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
  }

  /** Reads back the flushed rows one by one, into the same array. */
  void forEachRow(Consumer<double[]> action) throws IOException {
    if (length == 0) {
      return;
    }
    double[] row = new double[columns.size()];
    try (BufferedReader in = Files.newBufferedReader(folder.path().resolve(name))) {
      in.readLine();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] cells = line.split(",", -1);
        for (int i = 0; i < row.length; i++) {
          row[i] = Double.parseDouble(cells[i]);
        }
        action.accept(row);
      }
    }
  }
}
