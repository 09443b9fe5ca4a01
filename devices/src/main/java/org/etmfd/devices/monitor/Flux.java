package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Side;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.monitor.Table;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/**
 * The spectrum of the flow through a line or a plane, or out of a box.
 *
 * @param incident the flux monitor whose region in the reference run divides this flux; by default
 *     this one
 */
record Flux(String name, Box region, SpectrumRequest request, Optional<String> incident)
    implements Monitor {

  @Override
  public Optional<Box> extent() {
    return Optional.of(region);
  }

  @Override
  public void check(Scene scene, Problems problems) {
    request.check(scene, problems);
    scene.checkRegion("min", region, problems);
    Grid grid = scene.grid();
    int flat = Regions.flatAxes(region, grid).size();
    if (flat > 1) {
      problems.error(
          "max",
          "no flux passes through a region that is flat along " + flat + " axes",
          "make min and max equal along one axis, or along none for a closed box");
    }
    for (Side side : flat == 0 ? grid.sides() : List.<Side>of()) {
      if (scene.layer(side).isPresent()) {
        double at = (side.upper() ? region.max() : region.min()).get(side.axis());
        scene.checkRegion(
            side.upper() ? "max" : "min", scene.interior().with(side.axis(), at, at), problems);
      }
    }
    for (Axis axis : flat == 0 ? grid.axes() : List.<Axis>of()) {
      if (region.size(axis) > 0
          && region.size(axis) < Math.min(grid.spacing(axis), grid.bounds().size(axis)) / 2) {
        problems.warning(
            "max",
            "min and max differ by only "
                + Numbers.brief(region.size(axis) / grid.spacing(axis))
                + " of a cell along "
                + axis.key()
                + ", so this is a closed box, with next to no net flux",
            "make them equal for a line or plane");
      }
    }
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    problems.attempt(() -> new FluxPlacement(this, surroundings, problems).check());
  }

  @Override
  public List<Double> frequencies() {
    return request.frequencies();
  }

  /** Returns the region through which the reference run's flux is taken. */
  Box incidentRegion(Surroundings surroundings) {
    if (incident.isEmpty()) {
      return region;
    }
    List<Flux> fluxes =
        surroundings.monitors().stream()
            .map(other -> other instanceof Diffraction orders ? orders.flux() : other)
            .filter(Flux.class::isInstance)
            .map(Flux.class::cast)
            .toList();
    return fluxes.stream()
        .filter(other -> other.name().equals(incident.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "incident",
                    "no flux monitor is named '" + incident.get() + "'",
                    "name one of "
                        + fluxes.stream().map(Flux::name).collect(Collectors.joining(", "))))
        .region();
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    request.checkSources(waveforms, problems);
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    Scene scene = surroundings.scene();
    List<Face> faces = new ArrayList<>(Face.of(scene, region));
    if (request.has(SpectrumOption.NORMALIZE)) {
      faces.addAll(Face.of(scene, incidentRegion(surroundings)));
    }
    return new MonitorMemory(
        request.bytes(
            faces.stream()
                .flatMap(
                    face ->
                        Collections.nCopies(Surface.channelCount(scene.grid(), face), face.points())
                            .stream()),
            surroundings),
        0,
        0);
  }

  @Override
  public boolean needsReference() {
    return request.needsReference();
  }

  @Override
  public Recorder open(Recording recording) {
    List<Face> faces = Face.of(recording.scene(), region);
    int count = request.frequencies().size();
    Surface own =
        new Surface(
            faces,
            recording,
            request.has(SpectrumOption.SCATTERED) ? recording.reference() : null,
            count);
    Optional<Normalization> ratio =
        request.has(SpectrumOption.NORMALIZE)
            ? Optional.of(new Normalization(this, recording))
            : Optional.empty();
    return new Spectra(
        recording,
        request,
        own.channels(),
        ratio.map(Normalization::channels).orElse(List.of()),
        (scales, amplitudes, excited) -> {
          double[] raw = IntStream.range(0, count).mapToDouble(own::flux).toArray();
          Map<Column, double[]> results = new LinkedHashMap<>();
          results.put(
              new Column("flux", unit(recording.scene(), amplitudes)),
              IntStream.range(0, count)
                  .mapToDouble(
                      f -> raw[f] * (amplitudes ? 0.5 : 2) * Math.pow(scales.get(f).abs(), 2))
                  .toArray());
          ratio.ifPresent(
              each -> results.put(new Column("normalized", ""), each.ratios(raw, excited)));
          write(recording, name, request.frequencies(), results);
        });
  }

  /** Returns the unit of a power, or of an energy for each unit of frequency. */
  static String unit(Scene scene, boolean amplitudes) {
    return scene
        .units()
        .label(
            (amplitudes ? List.of("W", "W/m", "W/m^2") : List.of("J/Hz", "J/(m Hz)", "J/(m^2 Hz)"))
                .get(3 - scene.grid().dimensions()));
  }

  /** Writes a table with a row for each frequency, and sums up its columns. */
  static void write(
      Recording recording, String name, List<Double> frequencies, Map<Column, double[]> results) {
    Units units = recording.scene().units();
    List<Column> columns = new ArrayList<>(List.of(new Column("frequency", units.label("Hz"))));
    columns.addAll(results.keySet());
    columns.add(Wavelength.column(units));
    Output output = recording.output();
    Optional<FixedK> fixed = FixedK.first(recording.scene(), recording.surroundings().sources());
    fixed.ifPresent(unused -> columns.add(new Column("angle", "rad")));
    Table table = output.table(name, Table.Kind.SPECTRUM, columns);
    for (int f = 0; f < frequencies.size(); f++) {
      int row = f;
      DoubleStream.Builder cells = DoubleStream.builder().add(frequencies.get(f));
      results.values().forEach(values -> cells.add(values[row]));
      cells.add(Wavelength.of(frequencies.get(f), units));
      fixed.ifPresent(wave -> cells.add(wave.angle(frequencies.get(row))));
      table.add(cells.build().toArray());
    }
    results.forEach(
        (column, values) ->
            Spectra.summarize(output, name + "." + column.name(), frequencies, values));
  }
}
