package org.etmfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.runs.Run;
import org.etmfd.runs.RunObserver;
import org.etmfd.runs.RunResult;
import org.etmfd.solver.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Simulates a case. */
@Command(
    name = "run",
    header = "Simulate a case.",
    description =
        "Writes the monitors' files, summary.json and report.html. Ctrl-C or SIGTERM writes a checkpoint and stops.",
    footer = {
      "",
      "Examples:",
      "  etmfd run examples/cavity.yaml",
      "  etmfd run examples/cavity.yaml --resume --set time.end=8"
    })
final class RunCommand extends Subcommand {
  private static final int MOST_SCALARS = 20;

  @Mixin private CaseOptions input = new CaseOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--resume",
      order = 12,
      description =
          "Go on from the newest checkpoint in that folder. The end may be later than before.")
  private boolean resume;

  @Option(names = "--no-report", order = 13, description = "Skip report.html and its animation.")
  private boolean noReport;

  @Option(
      names = "--kernel",
      paramLabel = "KIND",
      order = 30,
      description = "vector, scalar, or auto (default), which gives tiny runs the scalar kernel.")
  private RunOptions.Kernel kernel = RunOptions.Kernel.AUTO;

  @Override
  public Integer call() {
    RunOptions options = input.runOptions().withKernel(kernel);
    CaseFile file = input.read();
    Path folder = output.path(input.fileName());
    RunResult result;
    try (Progress progress = new Progress(err(), "steps")) {
      result =
          Run.of(file)
              .withOptions(options)
              .withEarlier(resume ? OutputFolder.Earlier.CONTINUE : output.earlier())
              .withReport(!noReport)
              .withObserver(observer(file, progress))
              .into(folder);
    }
    if (!result.done()) {
      err().println("stopped at step " + result.steps() + ", with a checkpoint in " + folder);
      err().println("  to go on, run the same command with --resume");
      return FAILED;
    }
    print(file, result, folder);
    return DONE;
  }

  private RunObserver observer(CaseFile file, Progress progress) {
    OptionalDouble goal = file.theCase().timing().decay();
    return new RunObserver() {
      private double left;

      @Override
      public void decay(double share) {
        left = share;
      }

      @Override
      public void notice(Problem problem) {
        progress.clear();
        warn(problem);
      }

      @Override
      public void progress(long step, long steps) {
        // Until the first step there is nothing to save, and a signal ends the process at once.
        Signals.defer();
        if (goal.isEmpty()) {
          progress.show(step, steps);
        } else {
          // The fields are first measured some steps in.
          progress.say(
              "step "
                  + step
                  + (left > 0
                      ? ": fields at "
                          + Numbers.toDigits(left, 2)
                          + " of their peak; the run ends at "
                          + Numbers.brief(goal.getAsDouble())
                      : ""));
        }
      }

      @Override
      public boolean stopRequested() {
        return Signals.received();
      }
    };
  }

  private void print(CaseFile file, RunResult result, Path folder) {
    String seconds = file.theCase().scene().units().label("s");
    out().println(file.name() + ": " + Run.describe(file));
    out()
        .println(
            result.steps()
                + " steps of Δt = "
                + new Quantity(result.dt(), seconds)
                + " to t = "
                + new Quantity(result.time(), seconds)
                + ", in "
                + Numbers.brief(result.stepSeconds())
                + " s of stepping");
    StringJoiner errors = new StringJoiner(", ");
    List<List<String>> rows = new ArrayList<>();
    result
        .scalars()
        .forEach(
            (name, value) -> {
              if (name.matches("error_.")) {
                errors.add(
                    name.substring(name.length() - 1).toUpperCase(Locale.ROOT)
                        + " "
                        + Numbers.brief(value));
              } else if (rows.size() < MOST_SCALARS) {
                rows.add(
                    List.of(
                        "  " + name,
                        value == Math.rint(value) && Math.abs(value) < 1e6
                            ? String.valueOf(value.longValue())
                            : String.format(Locale.ROOT, "%.6g", value)));
              } else if (rows.size() == MOST_SCALARS) {
                rows.add(List.of("  ...", "the rest are in " + Run.SUMMARY));
              }
            });
    if (errors.length() > 0) {
      out().println("relative error against the exact solution: " + errors);
    }
    printTable(rows);
    out()
        .println(
            "results are in " + folder + (noReport ? "" : "; open " + folder.resolve(Report.FILE)));
  }
}
