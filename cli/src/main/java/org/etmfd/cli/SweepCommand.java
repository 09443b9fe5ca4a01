package org.etmfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.etmfd.plugin.Catalog;
import org.etmfd.report.Report;
import org.etmfd.runs.Version;
import org.etmfd.sweep.Cluster;
import org.etmfd.sweep.Sweep;
import org.etmfd.sweep.SweepObserver;
import org.etmfd.sweep.SweepRow;
import org.etmfd.sweep.Variation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a case over many values. */
@Command(
    name = "sweep",
    header = "Run a case for every combination of some values.",
    description =
        "Writes sweep.csv, report.html and a folder a run. A run that fails is recorded, and the rest go on. Run again, it does only what is missing; --force starts afresh. A sweep has at most "
            + Sweep.MOST_RUNS
            + " runs.",
    footer = {
      "",
      "Examples:",
      "  etmfd sweep examples/cavity.yaml --vary space=yee,mfd \\",
      "    --vary 'domain.cells=[16, 16],[32, 32]'",
      "  etmfd sweep examples/plasma-slab.yaml --spark 'local[2]' \\",
      "    --vary 'objects[0].max[0]=150 mm..190 mm step 10 mm'"
    })
final class SweepCommand extends Subcommand {
  private static final int MOST_ROWS = 40;
  private static final int MOST_RESULTS = 5;
  private static final int MOST_MESSAGES = 20;

  @Mixin private CaseOptions input = new CaseOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUES",
      required = true,
      order = 1,
      description =
          "Values for one key: a,b,c, each of them YAML or a range such as 1..5, '1 mm..2 mm step 0.25 mm', '0..1 count 11' or '1e16..1e19 count 4 log'. Repeat it for a product.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--run-reports",
      order = 12,
      description = "Give each run its own report.html too.")
  private boolean runReports;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = 30,
      description =
          "Run on Apache Spark, as in 'local[2]' or spark://HOST:7077. Under spark-submit its master is the default.")
  private @Nullable String master;

  @Option(names = "--spark-ui", order = 31, description = "Turn on Spark's web UI.")
  private boolean sparkUi;

  @Override
  public Integer call() {
    List<Variation> variations = varied.stream().map(Variation::parse).toList();
    Sweep sweep =
        Sweep.of(CaseText.load(input.file()), variations)
            .withSettings(input.settings())
            .withCatalog(Catalog.load(input.plugins().folders()))
            .withThreads(input.runOptions().threads())
            .withRunReports(runReports)
            .withFreshStart(output.earlier() == OutputFolder.Earlier.REPLACE);
    Path folder = output.path(input.fileName());
    List<SweepRow> rows;
    try (Progress progress = new Progress(err(), "runs")) {
      rows =
          cluster()
              .map(sweep::withCluster)
              .orElse(sweep)
              .withObserver(observer(progress))
              .into(folder);
    }
    print(variations, rows, folder);
    if (count(rows, SweepRow.Status.PENDING) > 0) {
      err()
          .println(
              "stopped; to go on, run the same command again"
                  + (output.earlier() == OutputFolder.Earlier.REPLACE ? " without --force" : ""));
    }
    return count(rows, SweepRow.Status.DONE) == rows.size() ? DONE : FAILED;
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

  private void print(List<Variation> variations, List<SweepRow> rows, Path folder) {
    List<String> results =
        rows.stream()
            .flatMap(row -> row.scalars().keySet().stream())
            .distinct()
            .filter(name -> !name.equals("steps") && !name.equals("dt"))
            .limit(MOST_RESULTS)
            .toList();
    List<List<String>> table = new ArrayList<>();
    table.add(line(variations.stream().map(Variation::key), "status", results.stream()));
    for (SweepRow row : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
      table.add(
          line(
              row.values().stream(),
              row.status().toString(),
              results.stream()
                  .map(
                      name ->
                          Optional.ofNullable(row.scalars().get(name))
                              .map(Numbers::brief)
                              .orElse(""))));
    }
    if (rows.size() > MOST_ROWS) {
      table.add(List.of("..."));
    }
    printTable(table);
    long reused = rows.stream().filter(SweepRow::reused).count();
    long failed = count(rows, SweepRow.Status.FAILED);
    out()
        .println(
            count(rows, SweepRow.Status.DONE)
                + " of "
                + rows.size()
                + " done"
                + (reused > 0 ? " (" + reused + " reused)" : "")
                + (failed > 0 ? ", " + failed + " failed" : ""));
    out()
        .println(
            "all results are in "
                + folder.resolve(Sweep.TABLE)
                + "; open "
                + folder.resolve(Report.FILE));
  }

  private static List<String> line(Stream<String> values, String status, Stream<String> results) {
    return Stream.concat(Stream.concat(values, Stream.of(status)), results).toList();
  }

  private static long count(List<SweepRow> rows, SweepRow.Status status) {
    return rows.stream().filter(row -> row.status() == status).count();
  }
}
