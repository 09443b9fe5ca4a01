package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Side;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Table;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/** The spectrum of the flow through a line or a plane, or out of a box. */
record Flux(String name, Box region, SpectrumRequest request) implements Monitor {
  /** A net flux under this share of what goes in and out is only the remainder of their errors. */
  private static final double CANCELLED = 1e-2;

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
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    request.checkSources(waveforms, problems);
  }

  @Override
  public long bytes(Scene scene) {
    long points = Face.of(scene, region).stream().mapToLong(face -> face.points().size()).sum();
    return request.bytes(
        points
            * 2
            * (scene.grid().dimensions() - 1)
            * (request.has(SpectrumOption.NORMALIZE) ? 2 : 1));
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
    Optional<Surface> incident =
        request.has(SpectrumOption.NORMALIZE)
            ? Optional.of(new Surface(faces, recording.reference(), null, count))
            : Optional.empty();
    return new Spectra(
        recording,
        request,
        own.channels(),
        incident.map(Surface::channels).orElse(List.of()),
        (scales, amplitudes) -> {
          double[] raw = IntStream.range(0, count).mapToDouble(own::flux).toArray();
          Map<String, double[]> results = new LinkedHashMap<>();
          results.put(
              "flux",
              IntStream.range(0, count)
                  .mapToDouble(
                      f -> raw[f] * (amplitudes ? 0.5 : 2) * Math.pow(scales.get(f).abs(), 2))
                  .toArray());
          incident.ifPresent(
              surface -> results.put("normalized", normalized(raw, surface, recording.problems())));
          write(recording, results, amplitudes);
        });
  }

  private double[] normalized(double[] flux, Surface incident, Problems problems) {
    double[] ratios = new double[flux.length];
    for (int f = 0; f < flux.length; f++) {
      double reference = incident.flux(f);
      if (Math.abs(reference) <= CANCELLED * incident.grossFlux(f)) {
        problems.warning(
            "normalize",
            "without the objects next to no net flux passes, so the ratio means nothing",
            "for a cross-section, use harmonic and divide by the plane wave's intensity");
      }
      // A reflected wave runs against the incident one, and its share is meant as a positive
      // number.
      ratios[f] =
          request.has(SpectrumOption.SCATTERED)
              ? Math.abs(flux[f] / reference)
              : flux[f] / reference;
    }
    return ratios;
  }

  private void write(Recording recording, Map<String, double[]> results, boolean amplitudes) {
    Units units = recording.scene().units();
    boolean flat = recording.scene().grid().dimensions() == 2;
    String unit = units.label(amplitudes ? (flat ? "W/m" : "W") : (flat ? "J/(m Hz)" : "J/Hz"));
    List<Column> columns = new ArrayList<>(List.of(new Column("frequency", units.label("Hz"))));
    results
        .keySet()
        .forEach(column -> columns.add(new Column(column, column.equals("flux") ? unit : "")));
    Output output = recording.output();
    Table table = output.table(name, Table.Kind.SPECTRUM, columns);
    List<Double> frequencies = request.frequencies();
    for (int f = 0; f < frequencies.size(); f++) {
      int row = f;
      table.add(
          DoubleStream.concat(
                  DoubleStream.of(frequencies.get(f)),
                  results.values().stream().mapToDouble(values -> values[row]))
              .toArray());
    }
    results.forEach((column, values) -> summarize(output, name + "." + column, values));
  }

  private void summarize(Output output, String key, double[] values) {
    if (values.length == 1) {
      output.scalar(key, values[0]);
      return;
    }
    int peak =
        IntStream.range(0, values.length)
            .boxed()
            .max(Comparator.comparingDouble(f -> Math.abs(values[f])))
            .orElseThrow();
    output.scalar(key + "_mean", Arrays.stream(values).average().orElseThrow());
    output.scalar(key + "_peak", values[peak]);
    output.scalar(key + "_peak_frequency", request.frequencies().get(peak));
  }
}
