package org.etmfd.devices.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.math.Complex;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Source;

/** Checks that a flux monitor stands where its result means what it is taken for. */
final class FluxPlacement {
  /** Within this many cells of a current, its wave is only half formed. */
  private static final double ON_SOURCE = 1.5;

  /**
   * Beyond this many cells, the samples that a current drives and those that are read are apart.
   */
  private static final double CLEAR = 3;

  /** A contrast in ε under this reflects too little to matter. */
  private static final double ALIKE = 1e-2;

  private static final int LINES = 9;
  private static final int MOST_ALONG = 512;

  private final Flux flux;
  private final Surroundings surroundings;
  private final Problems problems;
  private final Scene scene;
  private final Grid grid;
  private final boolean normalized;
  private final boolean scattered;

  FluxPlacement(Flux flux, Surroundings surroundings, Problems problems) {
    this.flux = flux;
    this.surroundings = surroundings;
    this.problems = problems;
    scene = surroundings.scene();
    grid = scene.grid();
    normalized = flux.request().has(SpectrumOption.NORMALIZE);
    scattered = flux.request().has(SpectrumOption.SCATTERED);
  }

  void check() {
    Box own = Regions.clip(flux.region(), scene.interior(), grid);
    Box incident = Regions.clip(flux.incidentRegion(surroundings), scene.interior(), grid);
    String key = flux.incident().isPresent() ? "incident" : "min";
    flux.request().checkSurroundings(surroundings, problems);
    // The scattered field is smooth across a source, but the incident one is not.
    if (!scattered && (!normalized || flux.incident().isPresent())) {
      checkClearOfSources("min", own, false);
    }
    Optional<Scene> reference = surroundings.reference();
    if (reference.isEmpty() || (normalized && !checkClearOfSources(key, incident, true))) {
      return;
    }
    if (normalized) {
      checkAheadOfSheets(key, incident, reference.get());
    }
    if (scattered) {
      checkSameMedium(own, reference.get());
    }
    if (normalized && scattered) {
      checkNoEcho(own, reference.get());
    } else if (normalized) {
      checkWholeWave(key, incident, reference.get());
    }
    if (normalized && !surroundings.referenceMediumStated()) {
      checkNoLoss(incident, reference.get());
    }
  }

  private List<Box> regionsOf(Source source) {
    return source.currents(scene).stream()
        .map(current -> Regions.clip(current.region(), grid.bounds(), grid))
        .distinct()
        .toList();
  }

  private boolean checkClearOfSources(String key, Box region, boolean divides) {
    List<Axis> flat = Regions.flatAxes(region, grid);
    for (int s = 0; s < surroundings.sources().size(); s++) {
      for (Box source : regionsOf(surroundings.sources().get(s))) {
        for (Side side : grid.sides()) {
          Axis axis = side.axis();
          double face = (side.upper() ? region.max() : region.min()).get(axis);
          double cells = Math.abs(face - source.min().get(axis)) / grid.spacing(axis);
          boolean onWall =
              Math.abs(face - grid.bounds().center().get(axis))
                  >= (0.5 - 1e-9) * grid.bounds().size(axis);
          if ((flat.isEmpty() ? !onWall : flat.contains(axis))
              && source.size(axis) == 0
              && cells < CLEAR - 1e-6
              && source.with(axis, face, face).overlaps(region.with(axis, face, face))) {
            String message =
                "the flux is taken "
                    + Numbers.brief(Math.rint(100 * cells) / 100)
                    + " cells from sources["
                    + s
                    + "], where that source's wave is not yet whole";
            String remedy =
                "keep it "
                    + Numbers.brief(CLEAR + 1)
                    + " cells away along "
                    + axis.key()
                    + ", which is "
                    + Numbers.brief((CLEAR + 1) * grid.spacing(axis))
                    + scene.units().suffix("m");
            if (divides && cells < ON_SOURCE) {
              problems.error(key, message, remedy);
            } else {
              problems.warning(key, message, remedy);
            }
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Behind a one-way sheet the reference holds only what it sends back itself. */
  private void checkAheadOfSheets(String key, Box region, Scene reference) {
    List<Source> sources = surroundings.sources();
    if (!sources.isEmpty()
        && sources.stream().allMatch(source -> leavesDark(source, region, reference))) {
      problems.error(
          key,
          "the flux is divided by that behind the sheet of sources[0], where the reference run has no wave",
          "for a reflectance, put the monitor between the sheet and the device, with scattered: true;"
              + " or put another there, and name it as this one's incident");
    }
  }

  private boolean leavesDark(Source source, Box region, Scene reference) {
    List<Box> sheets = regionsOf(source);
    if (source.direction().isEmpty()
        || sheets.size() != 1
        || Regions.flatAxes(sheets.get(0), grid).size() != 1) {
      return false;
    }
    Box sheet = sheets.get(0);
    Axis axis = Regions.flatAxes(sheet, grid).get(0);
    boolean up = source.direction().get().get(axis) > 0;
    double at = sheet.min().get(axis);
    return (up ? region.max().get(axis) < at : region.min().get(axis) > at)
        && reflector(reference, sheet, Side.of(axis, up)).isEmpty();
  }

  /** A difference of fields is a wave only where both runs have the same medium. */
  private void checkSameMedium(Box region, Scene reference) {
    Face.of(scene, region).stream()
        .filter(face -> !face.onMirror(grid))
        .flatMap(face -> spread(face.extent()))
        .filter(p -> contrast(scene, p, reference, p) > ALIKE)
        .findFirst()
        .ifPresent(
            p ->
                problems.warning(
                    "scattered",
                    "at "
                        + p.toString(grid.dimensions())
                        + " the monitor lies in a medium that the reference run lacks, so what is subtracted is no wave there",
                    "move it out of the device; or, if that is a substrate or a guide, give it reference: true"));
  }

  /** A reflectance needs one wave that passes once, and an echo that does not come back. */
  private void checkNoEcho(Box region, Scene reference) {
    List<Axis> flat = Regions.flatAxes(region, grid);
    if (flat.isEmpty()
        || surroundings.sources().isEmpty()
        || regionsOf(surroundings.sources().get(0)).isEmpty()) {
      return;
    }
    Axis axis = flat.get(0);
    Source first = surroundings.sources().get(0);
    for (boolean up : new boolean[] {false, true}) {
      Optional<String> reflector = reflector(reference, region, Side.of(axis, up));
      boolean ahead = first.direction().map(way -> way.get(axis) > 0 == up).orElse(true);
      if (reflector.isPresent()) {
        problems.warning(
            "scattered",
            ahead
                ? reflector.get()
                    + " reflects in the reference run too, so this is the power of a difference of echoes, and no reflectance"
                : reflector.get()
                    + " sends the echo back to the device, so this is not the device's own reflectance",
            "for a reflectance, give both sides along "
                + axis.key()
                + " a pml, and keep out of the reference all that reflects: no reference: true on it,"
                + " and reference: {medium: vacuum} for a graded background");
        return;
      }
    }
  }

  /** A reference that reflects passes less than the incident wave. */
  private void checkWholeWave(String key, Box region, Scene reference) {
    List<Axis> flat = Regions.flatAxes(region, grid);
    Optional<Point> where =
        flat.isEmpty()
            ? Optional.empty()
            : Stream.of(false, true)
                .flatMap(up -> change(reference, region, Side.of(flat.get(0), up)).stream())
                .findFirst();
    if (where.isEmpty()) {
      return;
    }
    String message =
        "the medium at "
            + where.get()
            + " reflects in the reference run, so the ratio is to what passes that, not to the incident wave";
    String remedy =
        "for a transmittance, remove reference: true from it, or state reference: {medium: vacuum} for a graded background";
    boolean asked = surroundings.referenceMediumStated() || reference.background().uniform();
    if (asked && flux.incident().isEmpty()) {
      problems.note("normalize", message + "; " + remedy);
    } else {
      problems.warning(flux.incident().isEmpty() ? "normalize" : key, message, remedy);
    }
  }

  /** In a medium that absorbs, the ratio depends on where the monitor stands. */
  private void checkNoLoss(Box region, Scene reference) {
    List<Axis> flat = Regions.flatAxes(region, grid);
    Medium medium = reference.mediumAt(region.center());
    if (flat.isEmpty() || !medium.equals(reference.background()) || !medium.uniform()) {
      return;
    }
    double way = scene.interior().size(flat.get(0)) / scene.units().speedOfLight();
    Point normal = Point.ZERO.with(flat.get(0), 1);
    double loss = 0;
    for (double f : flux.request().frequencies()) {
      List<Complex> indices = Refraction.indices(medium.at(Point.ZERO), f, normal, grid);
      // Beside a mode that travels, one that is cut off carries nothing.
      boolean travels = indices.stream().anyMatch(n -> n.re() > Math.abs(n.im()));
      for (Complex n : indices) {
        if (n.re() > (travels ? Math.abs(n.im()) : 0)) {
          loss = Math.max(loss, -Math.expm1(-4 * Math.PI * f * Math.abs(n.im()) * way));
        }
      }
    }
    if (loss > 0.01) {
      problems.warning(
          "normalize",
          "the reference run's medium absorbs up to "
              + Numbers.brief(100 * loss)
              + " % across the domain, so the ratio is to the wave as it would arrive here, and depends on the monitor's place",
          "start the wave in a medium without loss; or, if this is meant, state that medium as reference.medium");
    }
  }

  /** What reflects in a scene between a plane and a side, if anything does. */
  private Optional<String> reflector(Scene reference, Box plane, Side side) {
    return reference.layer(side).isEmpty()
        ? Optional.of("the side " + side.key())
        : change(reference, plane, side).map(p -> "the medium at " + p.toString(grid.dimensions()));
  }

  /** Where a scene's medium first differs from that on a plane, on the way to a side. */
  private Optional<Point> change(Scene reference, Box plane, Side side) {
    Axis axis = side.axis();
    double from = plane.min().get(axis);
    double to = (side.upper() ? scene.interior().max() : scene.interior().min()).get(axis);
    int count = (int) Math.min(MOST_ALONG, Math.ceil(2 * Math.abs(to - from) / grid.spacing(axis)));
    return spread(plane)
        .flatMap(
            start ->
                IntStream.rangeClosed(1, count)
                    .mapToObj(i -> start.with(axis, from + (to - from) * i / count))
                    .filter(p -> contrast(reference, start, reference, p) > ALIKE))
        .findFirst();
  }

  private double contrast(Scene one, Point here, Scene other, Point there) {
    List<Double> frequencies = flux.request().frequencies();
    return one.contrast(here, other, there, frequencies.get(frequencies.size() / 2));
  }

  private Stream<Point> spread(Box box) {
    Stream<Point> points = Stream.of(box.min());
    for (Axis axis : grid.axes()) {
      int count =
          (int) Math.max(1, Math.min(LINES, Math.ceil(box.size(axis) / grid.spacing(axis))));
      points =
          points.flatMap(
              p ->
                  IntStream.range(0, count)
                      .mapToObj(
                          i -> p.with(axis, p.get(axis) + (i + 0.5) * box.size(axis) / count)));
    }
    return points;
  }
}
