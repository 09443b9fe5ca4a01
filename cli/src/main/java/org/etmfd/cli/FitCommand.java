package org.etmfd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.fit.Fit;
import org.etmfd.fit.OpticalData;
import org.etmfd.io.OutputFolder;
import org.etmfd.report.Report;
import org.etmfd.units.Band;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a medium to measured data. */
@Command(
    name = "fit",
    header = "Fit a passive medium to measured n and k, or to a permittivity.",
    description =
        "Writes medium.yaml, for use as 'medium: {file: medium.yaml}', with fit.csv and report.html.",
    footer = "%nExample:%n  etmfd fit Johnson.yml --band \"400 nm..1000 nm\" --poles 4")
final class FitCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A refractiveindex.info YAML file, or a CSV or text table.")
  private Path file;

  @Option(
      names = "--band",
      paramLabel = "FROM..TO",
      order = 1,
      description =
          "The wavelengths, frequencies or photon energies to fit, with units (default: all the data).")
  private @Nullable String band;

  @Option(
      names = "--poles",
      paramLabel = "N",
      order = 2,
      description = "The best fit with at most so many poles, up to 20.")
  private @Nullable Integer poles;

  @Option(
      names = "--tolerance",
      paramLabel = "ERROR",
      order = 3,
      description =
          "The fewest poles that reach this relative RMS error, such as 0.01 or 1%% (default without --poles: 1%%, down to 0.01%% for a transparent material, with at most 10 poles).")
  private @Nullable String tolerance;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 4,
      description =
          "The unit of a table's spectrum, if its header has none: nm, um, GHz, THz, rad/s, eV, cm^-1 and so on.")
  private @Nullable String unit;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      order = 5,
      description =
          "Names for all of a table's columns, such as wavelength,n,k or frequency,-,eps1,eps2; a name may have a unit, as in k (1e-3).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--conjugate",
      order = 6,
      description = "The file writes loss as negative: n - jk.")
  private boolean conjugate;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() {
    Fit.Goal goal = goal();
    Optional<Band> chosen = Optional.ofNullable(band).map(OpticalData::band);
    Problems problems = new Problems();
    OpticalData data =
        OpticalData.read(
            file, new OpticalData.Hints(Optional.ofNullable(unit), columns, conjugate), problems);
    try (OutputFolder folder =
        output.open(
            "fit", String.valueOf(file.getFileName()), List.of(file), Fit.FILES, this::warn)) {
      Fit fit = Fit.of(data, chosen.orElse(data.range()), goal, problems);
      problems.list().forEach(this::warn);
      fit.writeTo(folder, problems.list());
      List<List<String>> rows = new ArrayList<>();
      fit.summary().forEach((label, value) -> rows.add(List.of(label, value)));
      rows.add(List.of("medium", folder.path().resolve("medium.yaml").toString()));
      rows.add(List.of("report", folder.path().resolve(Report.FILE).toString()));
      printTable(rows);
    }
    return DONE;
  }

  private Fit.Goal goal() {
    if (tolerance == null) {
      return poles == null ? Fit.Goal.DEFAULT : new Fit.Goal(poles, 0);
    }
    String number = tolerance.replaceFirst("%\\s*$", "");
    try {
      double error = Double.parseDouble(number) / (number.equals(tolerance) ? 1 : 100);
      return new Fit.Goal(poles == null ? Fit.Goal.DEFAULT.poles() : poles, error);
    } catch (NumberFormatException e) {
      throw new InputException(
          "--tolerance",
          "'" + tolerance + "' is not a number",
          "give a relative error such as 0.01 or 1%");
    }
  }
}
