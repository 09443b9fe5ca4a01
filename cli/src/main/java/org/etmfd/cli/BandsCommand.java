package org.etmfd.cli;

import java.nio.file.Path;
import org.etmfd.casefile.CaseText;
import org.etmfd.report.Report;
import org.etmfd.sweep.BandDiagram;
import org.etmfd.sweep.Bands;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws the band diagram of a periodic case. */
@Command(
    name = "bands",
    header = "Find the modes of a periodic case along a path of wave vectors.",
    description =
        "Writes bands.csv, unresolved.csv, report.html and a folder a wave vector. It places sources and probes of its own. The default folder is out/<name of the case>-bands. Run again, it does only what is missing; --force starts afresh.",
    footer = {
      "",
      "Example:",
      "  etmfd bands examples/rod-crystal.yaml --path '0,0;0.5,0;0.5,0.5;0,0'"
    })
final class BandsCommand extends ManyRunsCommand {
  @Option(
      names = "--path",
      paramLabel = "CORNERS",
      required = true,
      order = 1,
      description =
          "The corners, as in '0,0;0.5,0;0.5,0.5': an entry for each axis, in units of 2*pi/size. In 2D a third entry is k_z.")
  private String corners = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      order = 2,
      description = "The points on each leg, with both its ends (default: 9).")
  private @Nullable Integer points;

  @Option(
      names = "--band",
      paramLabel = "LOW,HIGH",
      order = 3,
      description =
          "The frequencies or wavelengths to search (default: those of the case's resonances monitors, or of its pulses, or the lowest few bands).")
  private @Nullable String band;

  @Option(
      names = "--periods",
      paramLabel = "N",
      order = 4,
      description =
          "How long each run listens, in periods of the highest frequency (default: 200, or more if modes are dense or time.end is later).")
  private @Nullable Double periods;

  @Option(
      names = "--min-q",
      paramLabel = "Q",
      order = 5,
      description = "The lowest Q to list (default: that of the case's resonances monitors, or 5).")
  private @Nullable Double minQ;

  @Override
  public Integer call() {
    Bands bands =
        Bands.of(CaseText.load(input.file()), corners)
            .withSettings(input.settings())
            .withCatalog(input.catalog());
    bands = points == null ? bands : bands.withPoints(points);
    bands = band == null ? bands : bands.withBand(band);
    bands = periods == null ? bands : bands.withPeriods(periods);
    bands = minQ == null ? bands : bands.withMinQ(minQ);
    Path folder = output.path(CaseText.of(input.fileName(), "").name() + "-bands.yaml");
    BandDiagram diagram;
    try (Progress progress = new Progress(err(), "runs")) {
      diagram = bands.withSweep(sweep -> asAsked(sweep, progress)).into(folder);
    }
    diagram.problems().forEach(this::warn);
    out().println(tally(diagram.runs()));
    out()
        .println(
            diagram.points().stream().mapToInt(point -> point.modes().size()).sum()
                + " modes from "
                + diagram.describe(diagram.band())
                + ", at "
                + diagram.points().size()
                + (diagram.points().size() == 1 ? " wave vector" : " wave vectors"));
    diagram.gaps().forEach(gap -> out().println("a gap from " + diagram.describe(gap)));
    out()
        .println(
            "the modes are in "
                + folder.resolve(Bands.TABLE)
                + "; open "
                + folder.resolve(Report.FILE));
    return status(diagram.runs());
  }
}
