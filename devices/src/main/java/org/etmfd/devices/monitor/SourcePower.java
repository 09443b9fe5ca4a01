package org.etmfd.devices.monitor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Waveform;

/** The spectrum of the work that all sources do. */
record SourcePower(String name, SpectrumRequest request) implements Monitor {
  /** The share of ε under which its imaginary part is rounding. */
  private static final double LOSSLESS = 1e-9;

  /**
   * Within this share of a wavelength, a layer absorbs half a per cent of a dipole's power from its
   * near field.
   */
  private static final double NEAR_LAYER = 0.05;

  static List<Current> currents(Surroundings surroundings) {
    return surroundings.sources().stream()
        .flatMap(source -> source.currents(surroundings.scene()).stream())
        .toList();
  }

  @Override
  public void check(Scene scene, Problems problems) {
    request.check(scene, problems);
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    if (waveforms.isEmpty()) {
      problems.error(
          "",
          "no source drives the fields, so there is no power to measure",
          "add a source; for initial fields, use an energy or a flux monitor");
    } else {
      request.checkSources(waveforms, problems);
    }
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    Scene scene = surroundings.scene();
    Grid grid = scene.grid();
    if (unbounded(surroundings).isPresent()) {
      problems.note(
          "normalize",
          "the case has only walls, so the ratio is to the exact power of the same currents without them");
    } else {
      request.checkSurroundings(surroundings, problems);
    }
    for (int s = 0; s < surroundings.sources().size(); s++) {
      String key = "sources[" + s + "]";
      for (Current current : surroundings.sources().get(s).currents(scene)) {
        Box region = Regions.clip(current.region(), grid.bounds(), grid);
        if (region.intersection(scene.interior()).min().minus(region.min()).length()
                + region.intersection(scene.interior()).max().minus(region.max()).length()
            > 1e-6 * grid.smallestSpacing()) {
          problems.warning(
              "",
              key + " reaches into an absorbing layer, and what it gives there counts too",
              "end it before the layer, or measure its wave with a flux monitor");
        }
        if (!singular(current.component(), region, grid)) {
          continue;
        }
        checkLayers(key, region, scene, problems);
        if (absorbs(scene, region)) {
          problems.warning(
              "",
              key
                  + " lies in a lossy medium, which absorbs its near field, so its power grows without end as the cells shrink",
              "put it in a small object without loss, or spread it over a volume; for the power that gets away, use a flux box");
        }
        if (needsReference() && absorbs(surroundings.reference().orElseThrow(), region)) {
          problems.warning(
              "normalize",
              "in the reference run "
                  + key
                  + " lies in a lossy medium, so the ratio depends on the grid",
              "state a medium without loss, as in reference: {medium: vacuum}");
        }
      }
    }

    if (needsReference() && unbounded(surroundings).isEmpty()) {
      List<String> distant =
          FarField.mirrors(scene).stream()
              .filter(
                  side ->
                      currents(surroundings).stream()
                          .anyMatch(
                              current ->
                                  Math.abs(
                                          Radiation.place(
                                                  Regions.clip(
                                                      current.region(), grid.bounds(), grid),
                                                  side)
                                              - Radiation.place(grid.bounds(), side))
                                      > 1e-6 * grid.spacing(side.axis())))
              .map(Side::key)
              .toList();
      if (!distant.isEmpty()) {
        problems.note(
            "normalize",
            "the reference run keeps the wall at "
                + String.join(" and ", distant)
                + ", and so the sources' images; to count a mirror in the ratio, make it a pec object with a pml behind it");
      }
    }
  }

  private void checkLayers(String key, Box region, Scene scene, Problems problems) {
    double least = NEAR_LAYER * Wavelength.of(frequencies().get(0), scene.units());
    scene.grid().sides().stream()
        .filter(
            side ->
                scene.layer(side).isPresent()
                    && region.size(side.axis()) == 0
                    && Math.abs(
                            Radiation.place(region, side) - Radiation.place(scene.interior(), side))
                        < least)
        .findFirst()
        .ifPresent(
            side ->
                problems.warning(
                    "",
                    key
                        + " is so near the layer at "
                        + side.key()
                        + " that this takes power from its near field",
                    "keep it "
                        + Numbers.brief(2 * least)
                        + scene.units().suffix("m")
                        + " from the layers, or leave out the lowest frequencies"));
  }

  /** Whether a current's own field has no bound, in the part that a loss turns into work. */
  private static boolean singular(Field component, Box region, Grid grid) {
    Predicate<Axis> endless =
        axis ->
            grid.wavenumber(axis) == 0
                && region.size(axis) >= (1 - 1e-9) * grid.bounds().size(axis);
    int flat = Regions.flatAxes(region, grid).size();
    // An electric current that ends, or varies along itself, piles up charge there.
    return component.kind() == Field.Kind.MAGNETIC
        ? flat > 1
        : flat > 0 && !endless.test(component.axis());
  }

  private boolean absorbs(Scene scene, Box region) {
    // Within the ends, which may touch the metal that the current feeds.
    return DoubleStream.of(0.01, 0.5, 0.99)
        .mapToObj(share -> region.min().plus(region.max().minus(region.min()).times(share)))
        .filter(p -> !scene.mediumAt(p).perfectConductor())
        .anyMatch(p -> absorbs(scene.mediumAt(p).at(p)));
  }

  private boolean absorbs(LinearSystem medium) {
    Waves waves = Waves.in(medium);
    return frequencies().stream()
        .map(f -> 2 * Math.PI * f)
        .flatMap(omega -> Stream.of(waves.along(omega), waves.right(omega), waves.left(omega)))
        .anyMatch(eps -> eps.im() > LOSSLESS * eps.abs());
  }

  /**
   * Returns the medium to compare with if mirror walls are all that the case has. Its reference run
   * keeps those, and would give 1.
   */
  Optional<LinearSystem> unbounded(Surroundings surroundings) {
    Scene scene = surroundings.scene();
    Grid grid = scene.grid();
    if (!needsReference()
        || !scene.objects().isEmpty()
        || FarField.mirrors(scene).isEmpty()
        || grid.axes().stream().anyMatch(grid::periodic)) {
      return Optional.empty();
    }
    Medium medium = surroundings.reference().orElseThrow().background();
    boolean spans =
        currents(surroundings).stream()
            .anyMatch(
                current ->
                    grid.axes().stream()
                        .anyMatch(
                            axis ->
                                current.region().intersection(grid.bounds()).size(axis)
                                    >= (1 - 1e-9) * grid.bounds().size(axis)));
    return Optional.of(medium)
        .filter(each -> !spans && each.uniform() && scene.background().uniform())
        .map(each -> each.at(Point.ZERO))
        .filter(
            each ->
                each.equals(scene.background().at(Point.ZERO))
                    && !absorbs(each)
                    && frequencies().stream()
                        .allMatch(
                            f ->
                                !Refraction.birefringent(each, f)
                                    && each.permittivity(2 * Math.PI * f).re() > 0));
  }

  @Override
  public List<Double> frequencies() {
    return request.frequencies();
  }

  @Override
  public boolean needsReference() {
    return request.needsReference();
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    List<Feed> feeds = Feed.of(surroundings);
    return new MonitorMemory(
        (needsReference() ? 2 : 1) * request.bytes(feeds.stream().map(Feed::points), surroundings)
            + feeds.stream().mapToLong(Feed::bytes).sum(),
        0,
        0);
  }

  @Override
  public Recorder open(Recording recording) {
    return new PowerWriter(this, recording).recorder();
  }
}
