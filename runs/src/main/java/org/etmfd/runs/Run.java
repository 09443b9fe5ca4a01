package org.etmfd.runs;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Grid;
import org.etmfd.io.OutputFolder;
import org.etmfd.monitor.Monitor;
import org.etmfd.report.Report;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.units.Units;

/**
 * Runs a case file into a folder: the monitors' files, {@code summary.json}, {@code report.html}
 * and checkpoints. It is immutable.
 *
 * <pre>{@code
 * CaseFile file = new CaseReader(Catalog.standard()).read(Path.of("cavity.yaml"), List.of());
 * RunResult result = Run.of(file).withReport(false).into(Path.of("out/cavity"));
 * }</pre>
 */
public final class Run {
  /** The file that is written last, once a run is done or has failed. */
  public static final String SUMMARY = "summary.json";

  private final CaseFile file;
  private final RunOptions options;
  private final OutputFolder.Earlier earlier;
  private final boolean report;
  private final RunObserver observer;

  private Run(
      CaseFile file,
      RunOptions options,
      OutputFolder.Earlier earlier,
      boolean report,
      RunObserver observer) {
    this.file = file;
    this.options = options;
    this.earlier = earlier;
    this.report = report;
    this.observer = observer;
  }

  /** Returns a run on all cores, with a report, that refuses a folder with earlier results. */
  public static Run of(CaseFile file) {
    return new Run(
        file, RunOptions.defaults(), OutputFolder.Earlier.REFUSE, true, new RunObserver() {});
  }

  /** Plans a case file, like {@link Plan#of} but with file and line in its errors. */
  public static Plan plan(CaseFile file, RunOptions options) {
    try {
      return Plan.of(file.theCase(), options);
    } catch (InputException e) {
      throw file.locate(e);
    }
  }

  /** Returns a line such as {@code 32 × 32 cells, te, mfd + etd, natural units}. */
  public static String describe(CaseFile file) {
    Scene scene = file.theCase().scene();
    Grid grid = scene.grid();
    return grid.axes().stream()
            .map(axis -> String.valueOf(grid.cells(axis)))
            .collect(Collectors.joining(" × "))
        + " cells, "
        + (grid.dimensions() < 3 ? grid.polarization().key() + ", " : "")
        + file.spaceName()
        + " + "
        + file.integratorName()
        + (scene.units() == Units.SI ? ", SI units" : ", natural units");
  }

  /** Sets threads and kernel. */
  public Run withOptions(RunOptions value) {
    return new Run(file, value, earlier, report, observer);
  }

  /** Sets what to do about earlier results. {@code CONTINUE} resumes from the newest checkpoint. */
  public Run withEarlier(OutputFolder.Earlier value) {
    return new Run(file, options, value, report, observer);
  }

  /** Sets whether to write the report, and to record its animation. */
  public Run withReport(boolean value) {
    return new Run(file, options, earlier, value, observer);
  }

  /** Sets who hears of warnings and progress, and may stop the run. */
  public Run withObserver(RunObserver value) {
    return new Run(file, options, earlier, report, value);
  }

  /**
   * Runs the case.
   *
   * @throws InputException if the case, the folder or the checkpoint is refused; no file has
   *     changed
   * @throws RunException if the run or a write fails; all else that was recorded is in the folder
   */
  public RunResult into(Path path) {
    requireNamesThatFilesCanHave(path);
    OutputFolder.Command command =
        new OutputFolder.Command(
            "run", resultNames(), file.inputs(), !Files.exists(path.resolve(SUMMARY)));
    Notices notices = new Notices(file, observer);
    file.problems().forEach(notices::add);
    try (OutputFolder folder = OutputFolder.open(path, command, earlier, notices::add)) {
      return new Execution(file, folder, earlier == OutputFolder.Earlier.CONTINUE, report, notices)
          .run(options, observer);
    }
  }

  /** Java writes the names of files in the locale's encoding, which may lack a letter. */
  private void requireNamesThatFilesCanHave(Path folder) {
    List<Monitor> monitors = file.theCase().monitors();
    for (int m = 0; m < monitors.size(); m++) {
      try {
        Path unused = folder.resolve(monitors.get(m).name());
      } catch (InvalidPathException e) {
        throw file.locate(
            new InputException(
                "monitors[" + m + "].name",
                "'" + monitors.get(m).name() + "' cannot name a file in this locale",
                "set LC_ALL=C.UTF-8, or use a name in plain ASCII"));
      }
    }
  }

  private Predicate<String> resultNames() {
    Set<String> monitors =
        file.theCase().monitors().stream().map(Monitor::name).collect(Collectors.toSet());
    Pattern ending = Pattern.compile("\\.(csv|h5|vtr)$");
    Pattern numbered = Pattern.compile("-\\d+\\.(h5|vtr)$");
    return name ->
        name.equals(SUMMARY)
            || (report && name.equals(Report.FILE))
            || Checkpoint.stepOf(name).isPresent()
            || Stream.of(ending.matcher(name), numbered.matcher(name))
                .anyMatch(
                    match -> match.find() && monitors.contains(name.substring(0, match.start())));
  }
}
