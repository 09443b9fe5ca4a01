package org.etmfd.cli;

import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.etmfd.report.Report;
import org.etmfd.runs.Run;
import org.etmfd.runs.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws a case without running it. */
@Command(
    name = "view",
    header = "Draw a case without running it.",
    description =
        "Writes report.html, with the objects, sources, monitors, layers and walls over the medium as gridded, and that medium as medium.h5 and medium.vtr. The default folder is out/<name of the case>-view.",
    footer = {
      "",
      "Example:",
      "  etmfd view examples/ring.yaml --force --set 'objects[1].radius=1.5'"
    })
final class ViewCommand extends Subcommand {
  @Mixin private CaseOptions input = new CaseOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--all-samples",
      order = 12,
      description = "Write every sample of a large grid to medium.h5, however long that takes.")
  private boolean allSamples;

  @Override
  public Integer call() {
    CaseFile file = input.read();
    View view = View.of(file);
    view.problems().forEach(this::warn);
    // A folder of its own leaves that of the run free.
    try (OutputFolder folder =
        output.open("view", file.name() + "-view.yaml", file.inputs(), View.FILES, this::warn)) {
      int stride = view.writeTo(folder, allSamples);
      out().println(file.name() + ": " + Run.describe(file));
      if (view.problems().stream()
          .anyMatch(problem -> problem.severity() == Problem.Severity.ERROR)) {
        out().println("the case is drawn as it stands, but a run would refuse it");
      }
      if (stride > 1) {
        out()
            .println(
                "medium.h5 holds one sample in "
                    + stride
                    + " along each axis; --all-samples writes them all");
      }
      out()
          .println(
              "the picture is in "
                  + folder.path()
                  + "; open "
                  + folder.path().resolve(Report.FILE));
    }
    return DONE;
  }
}
