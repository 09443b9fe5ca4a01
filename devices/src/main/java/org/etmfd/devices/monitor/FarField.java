package org.etmfd.devices.monitor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/** The pattern of what leaves a closed box. */
record FarField(String name, Box region, Directions directions, SpectrumRequest request)
    implements Monitor {
  private static final double MOST_ROWS = 1e7;

  @Override
  public Optional<Box> extent() {
    return Optional.of(region);
  }

  @Override
  public void check(Scene scene, Problems problems) {
    Grid grid = scene.grid();
    if (grid.dimensions() == 1) {
      problems.error(
          "",
          "in 1D waves go only left and right, so there is no pattern",
          "use a flux monitor on each side");
      return;
    }
    request.check(scene, problems);
    directions.check(grid, problems);
    double rows =
        (double) frequencies().size()
            * directions.polar(grid).size()
            * directions.azimuths(grid).size();
    if (rows > MOST_ROWS) {
      problems.error(
          "frequencies",
          "with its angles the table would have " + Numbers.brief(rows) + " rows",
          "ask for fewer frequencies or angles, to stay under " + Numbers.brief(MOST_ROWS));
    }
    problems.attempt(() -> new FarFieldPlacement(this, scene, problems).checkBox());
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    request.checkSources(waveforms, problems);
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    request.checkSurroundings(surroundings, problems);
    problems.attempt(
        () ->
            new FarFieldPlacement(this, surroundings.scene(), problems)
                .checkSurroundings(surroundings));
  }

  @Override
  public List<Double> frequencies() {
    return request.frequencies();
  }

  @Override
  public boolean needsReference() {
    return request.needsReference();
  }

  /** Returns the sides that are bare walls. */
  static List<Side> mirrors(Scene scene) {
    return scene.grid().sides().stream()
        .filter(side -> scene.layer(side).isEmpty() && !scene.grid().periodic(side.axis()))
        .toList();
  }

  /** Returns the box, cut off at the mirrors. */
  Box box(Scene scene) {
    return Regions.clip(region, scene.interior(), scene.grid());
  }

  /** Returns the faces that remain when the box is joined to its images. */
  List<Face> faces(Scene scene) {
    return Face.of(scene, region).stream().filter(face -> !face.onMirror(scene.grid())).toList();
  }

  /**
   * Returns a corner of the box that is on no mirror. The medium there is that of the far field.
   */
  Point corner(Scene scene) {
    Point corner = box(scene).max();
    for (Side side : mirrors(scene)) {
      corner = side.upper() ? corner.with(side.axis(), box(scene).min().get(side.axis())) : corner;
    }
    return corner;
  }

  OpenSpace space(Scene scene, double frequency) {
    return OpenSpace.of(scene, scene.mediumAt(corner(scene)).at(corner(scene)), frequency);
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    Scene scene = surroundings.scene();
    List<Face> channels =
        faces(scene).stream()
            .flatMap(
                face ->
                    Collections.nCopies(Surface.channelCount(scene.grid(), face), face).stream())
            .toList();
    double wavenumber = space(scene, request.highest()).wavenumber();
    return new MonitorMemory(
        request.bytes(channels.stream().map(Face::points), surroundings),
        channels.stream().mapToLong(face -> Radiator.bytes(face.extent(), wavenumber)).sum(),
        0);
  }

  @Override
  public Recorder open(Recording recording) {
    return new PatternWriter(this, recording).recorder();
  }
}
