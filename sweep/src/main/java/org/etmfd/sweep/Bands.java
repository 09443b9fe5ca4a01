package org.etmfd.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Parameter;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.scene.Scene;
import org.etmfd.units.Band;
import org.etmfd.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modes of a periodic case along a path of wave vectors, by a {@link Sweep} with sources
 * and probes of its own. It is immutable.
 *
 * <pre>{@code
 * BandDiagram diagram =
 *     Bands.of(CaseText.load(Path.of("rods.yaml")), "0,0;0.5,0;0.5,0.5").into(Path.of("out/rods"));
 * }</pre>
 */
public final class Bands {
  /** The name of the table of modes. */
  public static final String TABLE = "bands.csv";

  /** The name of the table of what was not resolved into modes. */
  public static final String UNRESOLVED = "unresolved.csv";

  private static final Parameter<Band> BAND = Parameter.band("band", "the frequencies to search");

  private final CaseText text;
  private final String corners;
  // These change only in a fresh copy.
  private List<String> settings = List.of();
  private @Nullable Catalog catalog;
  private int points = 9;
  private @Nullable String band;
  private @Nullable Double periods;
  private @Nullable Double minQ;
  private UnaryOperator<Sweep> running = sweep -> sweep;

  private Bands(CaseText text, String corners) {
    this.text = text;
    this.corners = corners;
  }

  /** Takes a path by its corners, such as {@code 0,0;0.5,0}, in units of 2π/size. */
  public static Bands of(CaseText text, String corners) {
    return new Bands(text, corners);
  }

  /** Sets assignments such as {@code domain.polarization=tm}. */
  public Bands withSettings(List<String> value) {
    return copy(bands -> bands.settings = List.copyOf(value));
  }

  /** Sets the plugins. */
  public Bands withCatalog(Catalog value) {
    return copy(bands -> bands.catalog = value);
  }

  /** Sets the number of points on each leg, with both its ends. */
  public Bands withPoints(int value) {
    return copy(bands -> bands.points = value);
  }

  /** Sets the frequencies or wavelengths to search, as in {@code 1 GHz, 8 GHz}. */
  public Bands withBand(String value) {
    return copy(bands -> bands.band = value);
  }

  /** Sets how long each run listens, in periods of the band's highest frequency. */
  public Bands withPeriods(double value) {
    if (!(value >= 20 && value <= 1e7)) {
      throw new InputException(
          "--periods",
          Numbers.brief(value) + " is not between 20 and 1e7",
          "a few hundred are usual");
    }
    return copy(bands -> bands.periods = value);
  }

  /** Sets the lowest Q to list. */
  public Bands withMinQ(double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          "--min-q", "a Q cannot be " + Numbers.brief(value), "give 0 or more");
    }
    return copy(bands -> bands.minQ = value);
  }

  /**
   * Sets the sweep's threads, cluster, observer and fresh start, as in {@code sweep ->
   * sweep.withThreads(2)}.
   */
  public Bands withSweep(UnaryOperator<Sweep> value) {
    return copy(bands -> bands.running = value);
  }

  private Bands copy(Consumer<Bands> change) {
    Bands copy = new Bands(text, corners);
    copy.settings = settings;
    copy.catalog = catalog;
    copy.points = points;
    copy.band = band;
    copy.periods = periods;
    copy.minQ = minQ;
    copy.running = running;
    change.accept(copy);
    return copy;
  }

  /**
   * Runs what is missing, and writes the tables and the report. It throws as {@link Sweep#into}
   * does.
   */
  public BandDiagram into(Path out) {
    Catalog plugins = catalog == null ? Catalog.standard() : catalog;
    CaseFile file = read(new CaseReader(plugins));
    Scene scene = file.theCase().scene();
    BandPath path;
    BandSearch search;
    BandSearch.Choices choices =
        new BandSearch.Choices(band == null ? null : parse(band, scene), periods, minQ);
    try {
      path = BandPath.parse(corners, points, scene.grid());
      search = BandSearch.of(file, path, choices);
    } catch (InputException e) {
      throw e.problems().get(0).key().startsWith("--") ? e : file.locate(e);
    }
    Variation k =
        new Variation(
            "domain.bloch",
            path.stops().stream().map(stop -> path.bloch(stop.k())).distinct().toList());
    AtomicReference<BandDiagram> found = new AtomicReference<>();
    Sweep sweep = running.apply(Sweep.of(text, List.of(k)));
    sweep
        .withObserver(rewording(sweep.observer()))
        .withCatalog(plugins)
        .withSettings(
            Stream.of(settings, RoundSurfaces.settings(file), search.settings())
                .flatMap(List::stream)
                .toList())
        .into(
            out,
            new Sweep.Product(
                "bands",
                List.of(TABLE, UNRESOLVED, Report.FILE),
                (rows, folder) -> {
                  BandDiagram diagram = diagram(scene, path, search, rows, folder.path());
                  found.set(diagram);
                  new BandReport(file, settings, path, search, diagram).writeTo(folder);
                }));
    return Objects.requireNonNull(found.get());
  }

  /** The user gave no such options, and what holds for one of the sources holds for all. */
  private static SweepRow reworded(SweepRow row) {
    return new SweepRow(
        row.member(),
        row.outcome()
            .reworded(
                message ->
                    message
                        .replace(Variation.OPTION + " domain.bloch", "--path")
                        .replaceAll(
                            "--set (sources|monitors): (\\w+): \\1\\[\\d+][\\w.]*",
                            "$2: the $1 that bands places")),
        row.reused());
  }

  private static SweepObserver rewording(SweepObserver observer) {
    return new SweepObserver() {
      @Override
      public void notice(Problem problem) {
        observer.notice(problem);
      }

      @Override
      public void progress(int ended, int missing) {
        observer.progress(ended, missing);
      }

      @Override
      public void ended(SweepRow row) {
        observer.ended(reworded(row));
      }

      @Override
      public boolean stopRequested() {
        return observer.stopRequested();
      }
    };
  }

  /** A case that is only for bands need not say when it ends. */
  private CaseFile read(CaseReader reader) {
    try {
      return reader.read(text, settings);
    } catch (InputException perhapsWithoutAnEnd) {
      return reader.read(
          text, Stream.concat(Stream.of("time.end=1e-30"), settings.stream()).toList());
    }
  }

  private static Band parse(String ends, Scene scene) {
    try {
      return Parts.of(scene.units(), scene.grid().dimensions())
          .value(BAND, ends.strip().startsWith("[") ? ends : "[" + ends + "]");
    } catch (InputException e) {
      throw new InputException(
          "--band",
          e.problems().get(0).message(),
          "give the lowest and the highest frequency, as in --band "
              + (scene.units() == Units.SI ? "'1 GHz,8 GHz'" : "0,0.8"));
    }
  }

  private static BandDiagram diagram(
      Scene scene, BandPath path, BandSearch search, List<SweepRow> rows, Path out) {
    Units units = scene.units();
    Map<String, SweepRow> byK =
        rows.stream().collect(Collectors.toMap(row -> row.values().get(0), row -> row));
    List<BandPoint> points = new ArrayList<>();
    for (BandPath.Stop stop : path.stops()) {
      SweepRow row = Objects.requireNonNull(byK.get(path.bloch(stop.k())));
      points.add(
          row.status() == SweepRow.Status.DONE
              ? Sightings.merge(
                  stop.k(),
                  Sightings.read(out.resolve(row.member().folder()), search.monitorNames()),
                  search.ringing())
              : new BandPoint(stop.k(), false, List.of(), List.of()));
    }
    // Where waves can leave, they do so at every frequency.
    List<Band> gaps =
        UnitCell.leaks(scene)
            ? List.of()
            : BandGaps.of(
                points,
                search.band(),
                stop -> units.speedOfLight() * path.stepTo(stop) / (2 * Math.PI));
    return new BandDiagram(
        units,
        search.band(),
        points,
        gaps,
        problems(units, path, search, points),
        rows.stream().map(Bands::reworded).toList());
  }

  private static List<Problem> problems(
      Units units, BandPath path, BandSearch search, List<BandPoint> points) {
    List<Problem> problems = new ArrayList<>();
    List<BandPoint> unsure =
        points.stream().filter(point -> !point.unresolved().isEmpty()).toList();
    if (!unsure.isEmpty()) {
      DoubleSummaryStatistics all =
          unsure.stream()
              .flatMap(point -> point.unresolved().stream())
              .mapToDouble(f -> f)
              .summaryStatistics();
      String low = new Quantity(all.getMin(), units.label("Hz")).toString();
      String high = new Quantity(all.getMax(), units.label("Hz")).toString();
      problems.add(
          warning(
              "at "
                  + where(unsure, path)
                  + ", the signal "
                  + (low.equals(high) ? "near " + low : "in places from " + low + " to " + high)
                  + " is not resolved into modes, so "
                  + TABLE
                  + " lacks some",
              "see "
                  + UNRESOLVED
                  + ", and try --periods "
                  + Math.round(4 * search.periods())
                  + "; where flat bands pile up, some always remain"));
    }

    if (points.stream().allMatch(point -> point.done() && point.modes().isEmpty())) {
      problems.add(
          warning(
              "no mode with a Q of " + Numbers.brief(search.minQ()) + " or more lies in the band",
              "widen it with --band, or lower --min-q"));
    }
    List<BandPoint> missing = points.stream().filter(point -> !point.done()).toList();
    if (!missing.isEmpty()) {
      problems.add(
          warning(
              "at "
                  + where(missing, path)
                  + ", the run has not ended, so the diagram has holes and shows no gaps",
              "see " + Sweep.TABLE + ", and run the same command again"));
    }
    return problems;
  }

  private static String where(List<BandPoint> some, BandPath path) {
    return "k = "
        + path.label(some.get(0).k())
        + (some.size() > 1 ? " and " + (some.size() - 1) + " more" : "");
  }

  private static Problem warning(String message, String remedy) {
    return new Problem(Problem.Severity.WARNING, "", message, remedy, null);
  }
}
