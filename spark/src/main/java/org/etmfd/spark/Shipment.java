package org.etmfd.spark;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.util.TaskCompletionListener;
import org.etmfd.sweep.Cluster;
import scala.Tuple2;

/** The executor's side: runs a job in a scratch folder, and cuts its files into numbered parts. */
record Shipment(Cluster.Job job) implements PairFlatMapFunction<Integer, Integer, Piece> {
  static final int MOST_PARTS = 200;
  private static final int PIECE_BYTES = 1 << 20;
  private static final long PART_BYTES = 16L * PIECE_BYTES;

  private record Cut(int part, Path file, long offset, int length) {}

  private record Executor(TaskContext task) implements Cluster.Site {
    @Override
    public Path file(String name) {
      return Path.of(SparkFiles.get(name));
    }

    @Override
    @SuppressWarnings("deprecation") // Its successor, cpuAmount, would tie us to the newest Spark.
    public int threads() {
      return task.cpus();
    }

    @Override
    public boolean cancelled() {
      return task.isInterrupted();
    }
  }

  @Override
  public Iterator<Tuple2<Integer, Piece>> call(Integer unused) throws IOException {
    // As in conf/jvm.options, which an executor does not read.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    TaskContext task = TaskContext.get();
    Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "run-");
    task.addTaskCompletionListener((TaskCompletionListener) ended -> delete(folder));
    job.run(folder, new Executor(task));
    List<Cut> cuts = cuts(folder);
    int parts = cuts.stream().mapToInt(Cut::part).max().orElse(0) + 1;
    UUID attempt = UUID.randomUUID();
    return cuts.stream()
        .map(
            cut ->
                new Tuple2<>(
                    cut.part(),
                    new Piece(
                        attempt,
                        parts,
                        String.valueOf(cut.file().getFileName()),
                        cut.offset(),
                        read(cut))))
        .iterator();
  }

  /** Part 0 names the files, and holds them too if they are small. No later part is empty. */
  private static List<Cut> cuts(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    long total = files.stream().mapToLong(file -> file.toFile().length()).sum();
    long partBytes = Math.max(PART_BYTES, total / (MOST_PARTS - 1) + 1);
    List<Cut> cuts = new ArrayList<>();
    long position = 0;
    for (Path file : files) {
      cuts.add(new Cut(0, file, 0, 0));
      long size = Files.size(file);
      for (long offset = 0; offset < size; offset += PIECE_BYTES) {
        int part = total <= PIECE_BYTES ? 0 : 1 + (int) ((position + offset) / partBytes);
        cuts.add(new Cut(part, file, offset, (int) Math.min(PIECE_BYTES, size - offset)));
      }
      position += size;
    }
    return cuts;
  }

  private static byte[] read(Cut cut) {
    try (RandomAccessFile in = new RandomAccessFile(cut.file().toFile(), "r")) {
      byte[] bytes = new byte[cut.length()];
      in.seek(cut.offset());
      in.readFully(bytes);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // The results are safe, and what is left goes with the application's folder.
    }
  }
}
