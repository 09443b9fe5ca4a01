package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Point;
import org.etmfd.io.OutputFolder;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Timing;
import org.etmfd.plugin.Parameter;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.studies.dispersion.DispersionResult;
import org.etmfd.studies.dispersion.DispersionStudy;
import org.etmfd.studies.dispersion.Wave;
import org.etmfd.units.Dimension;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sets numerical against exact dispersion. */
@Command(
    name = "dispersion",
    header = "Set numerical against exact frequencies, without a run.",
    description =
        "Takes the case's cells, Courant number and least accurate wave, and varies the direction, the resolution, the shape of the cells and the Courant number in turn; in a magnetised medium, on every branch. Writes dispersion.csv and report.html.",
    footer = {"", "Example:", "  etmfd dispersion examples/cavity.yaml --wavelength 0.25"})
final class DispersionCommand extends StudyCommand {
  @Mixin private CaseOptions input = new CaseOptions();
  @Mixin private SchemeOptions pairings = new SchemeOptions();

  @Option(
      names = "--wavelength",
      paramLabel = "LENGTH",
      order = 2,
      description = "Study this wavelength in the medium, as in '5 mm'.")
  private @Nullable String wavelength;

  @Option(
      names = "--frequency",
      paramLabel = "F",
      order = 3,
      description = "Study this frequency, as in '12 GHz'.")
  private @Nullable String frequency;

  @Option(
      names = "--at",
      paramLabel = "X,Y[,Z]",
      order = 4,
      description = "Study the medium at this point.")
  private @Nullable String at;

  @Option(
      names = "--resolutions",
      paramLabel = "N",
      split = ",",
      order = 5,
      description = "Cells a wavelength (default: 4,8,16,32,64,128).")
  private List<Double> resolutions = new ArrayList<>();

  @Option(
      names = "--aspects",
      paramLabel = "RATIO",
      split = ",",
      order = 6,
      description = "Ratios of a cell's sides, y over x (default: 0.25,0.5,1,2,4).")
  private List<Double> aspects = new ArrayList<>();

  @Option(
      names = "--courants",
      paramLabel = "NUMBER",
      split = ",",
      order = 7,
      description = "Courant numbers (default: up to each scheme's limit).")
  private List<Double> courants = new ArrayList<>();

  @Override
  public Integer call() {
    CaseFile file = input.read();
    Parts parts = input.parts(file);
    DispersionStudy study =
        DispersionStudy.of(file.theCase(), pairings.schemes(file, parts), wave(file, parts));
    study = resolutions.isEmpty() ? study : study.withResolutions(resolutions);
    study = aspects.isEmpty() ? study : study.withAspects(aspects);
    study = courants.isEmpty() ? study : study.withCourants(courants);
    file.problems().forEach(this::warn);
    try (OutputFolder folder =
        open("dispersion", input.fileName(), file.inputs(), DispersionResult.FILES)) {
      publish(study.run(), folder, file);
    }
    return DONE;
  }

  private Wave wave(CaseFile file, Parts parts) {
    if (wavelength != null && frequency != null) {
      throw new InputException(
          "--frequency", "it and --wavelength both choose the wave", "give one of them");
    }
    Plan plan = plan(file);
    List<LinearSystem> media = at == null ? plan.media() : List.of(mediumAt(file, parts, at));
    Wave worst = DispersionStudy.worstWave(plan, media);
    if (wavelength != null) {
      return Wave.ofWavenumber(
          worst.units(),
          worst.medium(),
          2 * Math.PI / positive(parts, "wavelength", Dimension.LENGTH, wavelength));
    }
    return frequency == null
        ? worst
        : DispersionStudy.shortestWave(
                plan, worst.medium(), positive(parts, "frequency", Dimension.FREQUENCY, frequency))
            .orElseThrow(
                () ->
                    new InputException(
                        "--frequency",
                        "no wave travels at " + frequency + " in the medium",
                        "give another frequency, a --wavelength, or another medium with --at"));
  }

  /**
   * The plan only names the media and the waves, so a step that is unstable is left for the study
   * to show.
   */
  private Plan plan(CaseFile file) {
    Timing timing = file.theCase().timing();
    Timing anyStep =
        timing.decay().isPresent()
            ? Timing.untilDecayed(timing.decay().getAsDouble(), timing.end())
            : Timing.until(timing.end());
    try {
      return Plan.of(
          file.theCase().toBuilder().timing(anyStep).monitors(List.of()).build(),
          input.runOptions());
    } catch (InputException e) {
      throw file.locate(e);
    }
  }

  private static double positive(Parts parts, String name, Dimension dimension, String text) {
    return option(
        "--" + name,
        () -> parts.value(Parameter.number(name, dimension, "the " + name).above(0), text));
  }

  private static LinearSystem mediumAt(CaseFile file, Parts parts, String text) {
    Point point =
        option(
            "--at",
            () ->
                parts.value(
                    Parameter.point("at", "a point"),
                    text.strip().startsWith("[") ? text : "[" + text + "]"));
    Scene scene = file.theCase().scene();
    boolean inside = scene.grid().bounds().contains(point);
    if (!inside || scene.mediumAt(point).perfectConductor()) {
      throw new InputException(
          "--at",
          point + (inside ? " is in a perfect conductor" : " is outside the domain"),
          "give a point that waves can reach");
    }
    return scene.mediumAt(point).at(point);
  }
}
