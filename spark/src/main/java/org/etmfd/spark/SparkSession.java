package org.etmfd.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.etmfd.diagnostics.RunException;
import org.etmfd.sweep.Cluster;

/**
 * A Spark application. Each job is a map task that leaves its files in a shuffle, on its executor's
 * disk. The driver then collects one partition after another, so no process holds them all at once.
 */
final class SparkSession implements Cluster.Session {
  private static final int MOST_RESTARTS = 4;

  private final JavaSparkContext spark;
  private final double coresPerJob;

  /** Bounds the driver's memory when many large results are ready together. */
  private final Semaphore downloads = new Semaphore(4);

  SparkSession(SparkConf conf, List<Path> files) {
    try {
      coresPerJob = conf.getDouble("spark.task.cpus", 1);
      spark = new JavaSparkContext(conf);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new RunException(
          "Spark cannot start on "
              + conf.get("spark.master")
              + ": "
              + firstLine(e)
              + "\n  check that the master is running, and Spark's settings",
          e);
    }
    try {
      files.forEach(file -> spark.addFile(file.toUri().toString()));
    } catch (Exception e) {
      spark.close();
      throw new RunException("Spark cannot take the case's files: " + firstLine(e), e);
    }
  }

  /** Jobs beyond the free cores would queue ahead of the tasks that bring results back. */
  @Override
  public int slots() {
    return spark.sc().isStopped()
        ? 0
        : Math.max(1, (int) (spark.defaultParallelism() / coresPerJob));
  }

  @Override
  public void run(Cluster.Job job, Path into) throws IOException {
    spark.setJobDescription(job.label());
    JavaPairRDD<Integer, Piece> pieces =
        spark
            .parallelize(List.of(0), 1)
            .flatMapToPair(new Shipment(job))
            .partitionBy(new HashPartitioner(Shipment.MOST_PARTS));
    try {
      for (int restarts = 0; !download(pieces, into); restarts++) {
        if (restarts == MOST_RESTARTS) {
          throw new RunException(
              "executors kept being lost while the results came back\n  see their logs, then run the sweep again");
        }
      }
    } finally {
      if (!spark.sc().isStopped()) {
        pieces.rdd().cleanShuffleDependencies(false);
      }
    }
  }

  /** Returns false if the job was run again meanwhile, as files from two runs must not be mixed. */
  private boolean download(JavaPairRDD<Integer, Piece> pieces, Path into) throws IOException {
    try (Stream<Path> earlier = Files.list(into)) {
      for (Path file : earlier.toList()) {
        Files.delete(file);
      }
    }
    List<Piece> first = collect(pieces, 0);
    for (Piece piece : first) {
      piece.writeInto(into);
    }
    for (int part = 1; !first.isEmpty() && part < first.get(0).parts(); part++) {
      downloads.acquireUninterruptibly();
      try {
        List<Piece> next = collect(pieces, part);
        if (next.isEmpty() || !next.get(0).attempt().equals(first.get(0).attempt())) {
          return false;
        }
        for (Piece piece : next) {
          piece.writeInto(into);
        }
      } finally {
        downloads.release();
      }
    }
    return true;
  }

  private static List<Piece> collect(JavaPairRDD<Integer, Piece> pieces, int part) {
    try {
      return pieces.values().collectPartitions(new int[] {part})[0];
    } catch (Exception e) {
      throw new RunException(
          "Spark gave the run up: "
              + firstLine(e)
              + "\n  see the executors' logs and their memory, then run the sweep again",
          e);
    }
  }

  private static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse(e.toString());
  }

  @Override
  public void close() {
    spark.close();
    // That returns at once if a signal has begun to stop Spark, which has files yet to remove.
    for (int waits = 0; waits < 100 && SparkEnv.get() != null; waits++) {
      LockSupport.parkNanos(100_000_000);
    }
  }
}
