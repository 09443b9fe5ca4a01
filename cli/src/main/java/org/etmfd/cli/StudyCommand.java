package org.etmfd.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.OutputFolder;
import org.etmfd.report.Report;
import org.etmfd.studies.Findings;
import org.etmfd.studies.TextTable;
import picocli.CommandLine.Mixin;

/** A command that prints a study's tables, and writes its CSV files and report. */
abstract class StudyCommand extends Subcommand {
  @Mixin private OutputOptions output = new OutputOptions();

  /** Opens the folder before the work, so that none is done in vain. */
  final OutputFolder open(String command, String input, List<Path> read, List<String> csvFiles) {
    Set<String> files = new HashSet<>(csvFiles);
    files.add(Report.FILE);
    return output.open(command, input, read, files, this::warn);
  }

  /** Says what the study starts on. */
  final void progress(String stage) {
    err().println(stage + " ...");
  }

  /** Publishes a study of a case, with the case in its report. */
  final void publish(Findings findings, OutputFolder folder, CaseFile file) {
    findings.problems().stream()
        .map(problem -> problem.key().isEmpty() ? problem : file.locate(problem))
        .forEach(this::warn);
    Report report =
        findings
            .report(file.source().file())
            .heading("Case")
            .source(file.source().file(), file.source().yaml());
    if (!file.overrides().isEmpty()) {
      report.source("Changed with --set", String.join("\n", file.overrides()));
    }
    publish(findings, folder, report);
  }

  /** Prints first, so that a full disk does not lose the results. */
  final void publish(Findings findings, OutputFolder folder, Report report) {
    for (TextTable table : findings.tables()) {
      out().println(table.caption());
      printTable(Stream.concat(Stream.of(table.header()), table.rows().stream()).toList());
      out().println();
    }
    Attempts.all(
        () ->
            Attempts.forEach(
                findings.csvFiles().entrySet(), csv -> folder.write(csv.getKey(), csv.getValue())),
        () -> report.writeTo(folder));
    out()
        .println(
            "results are in " + folder.path() + "; open " + folder.path().resolve(Report.FILE));
  }

  /** Reads an option's value, and blames that option for any mistake. */
  static <T> T option(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw new InputException(
          e.problems().stream()
              .map(p -> new Problem(p.severity(), name, p.message(), p.remedy(), null))
              .toList());
    }
  }
}
