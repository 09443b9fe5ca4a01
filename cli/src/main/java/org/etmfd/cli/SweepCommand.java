package org.etmfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.plugin.Catalog;
import org.etmfd.report.Report;
import org.etmfd.sweep.Sweep;
import org.etmfd.sweep.SweepRow;
import org.etmfd.sweep.Variation;
import picocli.CommandLine.Command;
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
final class SweepCommand extends ManyRunsCommand {
  private static final int MOST_ROWS = 40;
  private static final int MOST_RESULTS = 5;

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

  @Override
  public Integer call() {
    List<Variation> variations = varied.stream().map(Variation::parse).toList();
    Sweep sweep =
        Sweep.of(CaseText.load(input.file()), variations)
            .withSettings(input.settings())
            .withCatalog(Catalog.load(input.plugins().folders()))
            .withRunReports(runReports);
    Path folder = output.path(input.fileName());
    List<SweepRow> rows;
    try (Progress progress = new Progress(err(), "runs")) {
      rows = asAsked(sweep, progress).into(folder);
    }
    print(variations, rows, folder);
    return status(rows);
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
    out().println(tally(rows));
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
}
