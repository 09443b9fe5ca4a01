package org.etmfd.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.etmfd.runs.Version;
import org.etmfd.sweep.Cluster;
import org.etmfd.sweep.Sweep;
import org.etmfd.sweep.SweepObserver;
import org.etmfd.sweep.SweepRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs a case many times, here or on Spark, and can go on after a stop. */
abstract class ManyRunsCommand extends Subcommand {
  private static final int MOST_MESSAGES = 20;

  @Mixin CaseOptions input = new CaseOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = 30,
      description =
          "Run on Apache Spark, as in 'local[2]' or spark://HOST:7077. Under spark-submit its master is the default.")
  private @Nullable String master;

  @Option(names = "--spark-ui", order = 31, description = "Turn on Spark's web UI.")
  private boolean sparkUi;

  /** Gives a sweep the threads, the cluster and the fresh start that the options ask for. */
  final Sweep asAsked(Sweep sweep, Progress progress) {
    return cluster()
        .map(sweep::withCluster)
        .orElse(sweep)
        .withThreads(input.runOptions().threads())
        .withFreshStart(output.earlier() == OutputFolder.Earlier.REPLACE)
        .withObserver(observer(progress));
  }

  /** Returns the exit status, and says how to go on after a stop. */
  final int status(List<SweepRow> rows) {
    if (count(rows, SweepRow.Status.PENDING) > 0) {
      err()
          .println(
              "stopped; to go on, run the same command again"
                  + (output.earlier() == OutputFolder.Earlier.REPLACE ? " without --force" : ""));
    }
    return count(rows, SweepRow.Status.DONE) == rows.size() ? DONE : FAILED;
  }

  /** Returns a text such as {@code 5 of 6 done (2 reused), 1 failed}. */
  static String tally(List<SweepRow> rows) {
    long reused = rows.stream().filter(SweepRow::reused).count();
    long failed = count(rows, SweepRow.Status.FAILED);
    return count(rows, SweepRow.Status.DONE)
        + " of "
        + rows.size()
        + " done"
        + (reused > 0 ? " (" + reused + " reused)" : "")
        + (failed > 0 ? ", " + failed + " failed" : "");
  }

  private Optional<Cluster> cluster() {
    String address =
        master == null && Boolean.getBoolean("SPARK_SUBMIT")
            ? System.getProperty("spark.master")
            : master;
    if (address == null) {
      if (sparkUi) {
        throw new InputException(
            "--spark-ui", "the sweep does not run on Spark", "add --spark MASTER");
      }
      return Optional.empty();
    }
    Cluster.Provider spark =
        ServiceLoader.load(Cluster.Provider.class, getClass().getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--spark",
                        "this installation of etmfd carries no Spark",
                        "give etmfd-spark-"
                            + Version.number()
                            + "-all.jar to spark-submit, or use ./etmfd in a checkout; see docs/scale.md"));
    // Spark reads its settings from the system properties.
    input
        .threads()
        .ifPresent(threads -> System.setProperty("spark.task.cpus", String.valueOf(threads)));
    return Optional.of(spark.at(address, sparkUi));
  }

  private SweepObserver observer(Progress progress) {
    Set<String> told = new HashSet<>();
    return new SweepObserver() {
      @Override
      public void notice(Problem problem) {
        progress.clear();
        warn(problem);
      }

      @Override
      public void progress(int ended, int missing) {
        Signals.defer();
        progress.show(ended, missing);
      }

      @Override
      public void ended(SweepRow row) {
        if (row.status() == SweepRow.Status.FAILED) {
          tell("failed with " + row.label() + ":\n" + row.message().indent(2));
        }
        // Most warnings are the same in every run.
        for (String warning : row.warnings()) {
          if (told.size() < MOST_MESSAGES && told.add(warning)) {
            tell("with " + row.label() + ":\n" + warning.indent(2));
          }
        }
      }

      private void tell(String text) {
        progress.clear();
        err().println(text.stripTrailing());
      }

      @Override
      public boolean stopRequested() {
        return Signals.received();
      }
    };
  }

  private static long count(List<SweepRow> rows, SweepRow.Status status) {
    return rows.stream().filter(row -> row.status() == status).count();
  }
}
