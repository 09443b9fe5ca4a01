package org.etmfd.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.io.OutputFolder;
import org.etmfd.plugin.Catalog;
import org.etmfd.report.Report;
import org.etmfd.solver.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * Runs a case for every combination of some values, into a folder: {@code sweep.csv}, {@code
 * report.html} and a folder a run. Run again, it does only what is missing. It is immutable.
 *
 * <pre>{@code
 * List<SweepRow> rows =
 *     Sweep.of(CaseText.load(Path.of("ring.yaml")), List.of(Variation.parse("objects[0].radius=2,2.1")))
 *         .into(Path.of("out/ring"));
 * }</pre>
 */
public final class Sweep {
  /** The most runs in one sweep. */
  public static final int MOST_RUNS = 100_000;

  /** The name of the table. */
  public static final String TABLE = "sweep.csv";

  /**
   * What a command makes of the runs, besides {@link #TABLE}.
   *
   * @param files all that {@code write} writes
   */
  record Product(
      String command, List<String> files, BiConsumer<List<SweepRow>, OutputFolder> write) {}

  private final CaseText text;
  private final List<Variation> variations;

  // These change only in a fresh copy.
  private List<String> settings = List.of();
  private @Nullable Catalog catalog;
  private @Nullable Cluster cluster;
  private int threads = RunOptions.defaults().threads();
  private boolean runReports;
  private boolean afresh;
  private SweepObserver observer = new SweepObserver() {};

  private Sweep(CaseText text, List<Variation> variations) {
    this.text = text;
    this.variations = List.copyOf(variations);
  }

  /**
   * Returns a sweep on all local cores. The last variation changes fastest.
   *
   * @throws InputException if no key is varied or one is varied twice, or there are too many runs
   */
  public static Sweep of(CaseText text, List<Variation> variations) {
    if (variations.isEmpty()) {
      throw new InputException(
          Variation.OPTION, "no key is varied", "add one, as in --vary time.courant=0.2,0.4");
    }
    List<String> keys = new ArrayList<>();
    for (Variation variation : variations) {
      String key = variation.key().toLowerCase(Locale.ROOT);
      if (keys.stream()
          .anyMatch(
              earlier ->
                  earlier.equals(key)
                      || earlier.startsWith(key + ".")
                      || earlier.startsWith(key + "["))) {
        throw new InputException(
            Variation.OPTION + " " + variation.key(),
            "this would undo an earlier --vary",
            "give all values of a key in one --vary, and a map or list before its parts");
      }
      keys.add(key);
    }
    requireWithinLimit(
        variations.stream()
            .mapToDouble(variation -> variation.values().size())
            .reduce(1, (a, b) -> a * b));
    return new Sweep(text, variations);
  }

  static void requireWithinLimit(double runs) {
    if (runs > MOST_RUNS) {
      throw new InputException(
          Variation.OPTION,
          "the sweep has "
              + (runs < 1e15 ? String.valueOf((long) runs) : Numbers.brief(runs))
              + " runs, and the limit is "
              + MOST_RUNS,
          "vary fewer values, or split the sweep into several");
    }
  }

  /** Sets assignments such as {@code time.end=8} for every run. The variations apply after them. */
  public Sweep withSettings(List<String> value) {
    return copy(sweep -> sweep.settings = List.copyOf(value));
  }

  /** Sets the plugins. Only those from jars travel to a cluster. */
  public Sweep withCatalog(Catalog value) {
    return copy(sweep -> sweep.catalog = value);
  }

  /** Sets how many threads the runs on this machine share. */
  public Sweep withThreads(int value) {
    return copy(sweep -> sweep.threads = RunOptions.defaults().withThreads(value).threads());
  }

  /** Runs on a cluster instead of this machine. */
  public Sweep withCluster(Cluster value) {
    return copy(sweep -> sweep.cluster = value);
  }

  /** Sets whether each run also gets a report of its own. By default it does not. */
  public Sweep withRunReports(boolean value) {
    return copy(sweep -> sweep.runReports = value);
  }

  /** Sets whether to remove the results of earlier sweeps, and run everything. */
  public Sweep withFreshStart(boolean value) {
    return copy(sweep -> sweep.afresh = value);
  }

  /** Sets who hears of progress, and may stop the sweep. */
  public Sweep withObserver(SweepObserver value) {
    return copy(sweep -> sweep.observer = value);
  }

  private Sweep copy(Consumer<Sweep> change) {
    Sweep copy = new Sweep(text, variations);
    copy.settings = settings;
    copy.catalog = catalog;
    copy.cluster = cluster;
    copy.threads = threads;
    copy.runReports = runReports;
    copy.afresh = afresh;
    copy.observer = observer;
    change.accept(copy);
    return copy;
  }

  /**
   * Runs what is missing, and returns every row in order. A run that fails is a failed row. Rows
   * stay pending if the observer or an interrupt stops the sweep.
   *
   * @throws InputException if the folder is refused, or the case with every combination; no file
   *     has changed
   * @throws RunException if the folder cannot be written or the cluster is lost; finished runs are
   *     kept
   */
  public List<SweepRow> into(Path path) {
    Roster roster = roster();
    return into(
        path,
        roster,
        new Product(
            "sweep",
            List.of(Report.FILE),
            (rows, folder) -> SweepReport.write(roster, rows, folder)));
  }

  List<SweepRow> into(Path path, Product product) {
    return into(path, roster(), product);
  }

  SweepObserver observer() {
    return observer;
  }

  private Roster roster() {
    return new Roster(text, variations, settings, catalog == null ? Catalog.standard() : catalog);
  }

  private List<SweepRow> into(Path path, Roster roster, Product product) {
    List<SweepRow> rows = roster.rows();
    Set<String> earlier = runFolders(path);
    OutputFolder.Earlier mode =
        afresh
            ? OutputFolder.Earlier.REPLACE
            : !earlier.isEmpty() || Files.exists(path.resolve(TABLE))
                ? OutputFolder.Earlier.CONTINUE
                : OutputFolder.Earlier.REFUSE;
    boolean interrupted = false;
    try (OutputFolder folder =
        OutputFolder.open(
            path,
            new OutputFolder.Command(
                product.command(),
                name -> name.equals(TABLE) || product.files().contains(name),
                roster.inputs(),
                false),
            mode,
            observer::notice)) {
      if (!afresh) {
        rows.replaceAll(row -> reuse(row, path));
        noteLeftovers(earlier, rows, path);
      }
      List<Member> missing =
          rows.stream()
              .filter(row -> row.status() == SweepRow.Status.PENDING)
              .map(SweepRow::member)
              .toList();
      requireNoInputIn(missing, roster.inputs(), path);
      if (cluster == null && rows.stream().noneMatch(SweepRow::reused)) {
        roster.requireOneThatCanRun(missing, RunOptions.defaults().withThreads(threads));
      }
      rows.stream().filter(row -> row.status() == SweepRow.Status.FAILED).forEach(observer::ended);
      if (!missing.isEmpty()) {
        try (Runner runner =
            cluster == null
                ? new LocalRunner(roster, missing.size(), threads, runReports)
                : new RemoteRunner(roster, missing, cluster, path, runReports)) {
          product.files().forEach(folder::delete);
          interrupted = new Dispatch(variations, rows, folder, runner, observer).run();
        }
      }
      Attempts.all(
          () -> SweepTable.write(variations, rows, folder),
          () -> product.write().accept(rows, folder));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    if (!interrupted
        && !observer.stopRequested()
        && rows.stream().anyMatch(row -> row.status() == SweepRow.Status.PENDING)) {
      throw new RunException(
          "the cluster is lost or cannot be reached\n  check its master, then run the same command again; finished runs are kept in "
              + path);
    }
    return List.copyOf(rows);
  }

  /** A run knows only its own inputs, and would replace another's among its results. */
  private static void requireNoInputIn(List<Member> missing, List<Path> inputs, Path path) {
    Set<String> folders = missing.stream().map(Member::folder).collect(Collectors.toSet());
    for (Path input : inputs) {
      try {
        Path folder = input.toRealPath().getParent();
        if (folder != null
            && path.toRealPath().equals(folder.getParent())
            && folders.contains(String.valueOf(folder.getFileName()))) {
          throw new InputException(
              "--out",
              input + " is an input, and lies in the folder of a run that is to be done again",
              "choose another folder with --out, or move the input");
        }
      } catch (IOException notThere) {
        // A case that is only a text has no file to lose.
      }
    }
  }

  private SweepRow reuse(SweepRow row, Path path) {
    Member member = row.member();
    return row.status() == SweepRow.Status.FAILED
        ? row
        : new RunFolder(path.resolve(member.folder()), member.identity())
            .reusable(runReports)
            .map(outcome -> new SweepRow(member, outcome.reworded(member), true))
            .orElse(row);
  }

  private void noteLeftovers(Set<String> earlier, List<SweepRow> rows, Path path) {
    rows.forEach(row -> earlier.remove(row.member().folder()));
    if (!earlier.isEmpty()) {
      observer.notice(
          new Problem(
              Problem.Severity.NOTE,
              "--out",
              path
                  + " also holds "
                  + earlier.size()
                  + (earlier.size() == 1 ? " run" : " runs")
                  + " with other values, data, plugins or case, which this sweep does not use",
              "they stay, unless --force starts afresh",
              null));
    }
  }

  private static Set<String> runFolders(Path path) {
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(Roster::isRunFolder)
          .map(file -> String.valueOf(file.getFileName()))
          .collect(Collectors.toCollection(HashSet::new));
    } catch (IOException noFolderYet) {
      return new HashSet<>();
    }
  }
}
