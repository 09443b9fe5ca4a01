package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.devices.internal.region.CurvedSurfaces;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.math.Complex;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/** The spectra of components in a region. */
record FrequencyMap(String name, Components fields, Box region, SpectrumRequest request)
    implements Monitor {
  private record View(Field field, Lattice points, Channel channel) {}

  @Override
  public Optional<Box> extent() {
    return Optional.of(region);
  }

  @Override
  public void check(Scene scene, Problems problems) {
    fields.check(scene, region, problems);
    request.check(scene, problems);
    if (Regions.isPoint(region)) {
      CurvedSurfaces.check("min", region.min(), fields.on(scene.grid()), scene, problems);
    }
    Grid grid = scene.grid();
    if (fields.on(grid).stream()
        .anyMatch(
            field -> Components.samples(grid, field, region).size() > Integer.MAX_VALUE - 8)) {
      problems.error(
          "",
          "a field map holds at most 2 billion samples of a component",
          "give a slice or a smaller region");
    }
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    request.checkSurroundings(surroundings, problems);
    if (!needsReference()) {
      NearSheets.check(
          Regions.isPoint(region) ? "min" : Regions.key(region), region, surroundings, problems);
    }
  }

  @Override
  public List<Double> frequencies() {
    return request.frequencies();
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    request.checkSources(waveforms, problems);
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    Grid grid = surroundings.scene().grid();
    List<Field> all = fields.on(grid);
    return new MonitorMemory(
        request.bytes(all.stream().map(f -> Components.samples(grid, f, region)), surroundings),
        2 * fields.bytes(grid, region),
        Regions.isPoint(region) ? all.size() * (needsReference() ? 2 : 1) : 0);
  }

  @Override
  public boolean needsReference() {
    return request.needsReference();
  }

  @Override
  public boolean storesFields(String setName, double dt, long steps) {
    int count = request.frequencies().size();
    return count == 1
        ? setName.equals(name)
        : NumberedNames.numberOf(name, setName).stream().anyMatch(number -> number < count);
  }

  @Override
  public Recorder open(Recording recording) {
    Grid grid = recording.scene().grid();
    List<View> views = new ArrayList<>();
    for (Field field : fields.on(grid)) {
      Lattice points = Components.samples(grid, field, region);
      views.add(
          new View(
              field,
              points,
              new Channel(
                  recording,
                  needsReference() ? recording.reference() : null,
                  field,
                  points,
                  request.frequencies().size())));
    }
    return new Spectra(
        recording,
        request,
        views.stream().map(View::channel).toList(),
        List.of(),
        (scales, amplitudes, excited) -> {
          for (int f = 0; f < scales.size(); f++) {
            List<FieldArray> arrays = new ArrayList<>();
            for (View view : views) {
              arrays.addAll(
                  parts(
                      view,
                      f,
                      scales.get(f),
                      recording
                          .scene()
                          .units()
                          .label(view.field().siUnit() + (amplitudes ? "" : " s"))));
            }
            recording
                .output()
                .fields(
                    new FieldSet(
                        scales.size() == 1 ? name : NumberedNames.member(name, f),
                        grid.dimensions(),
                        Map.of("frequency", request.frequencies().get(f)),
                        arrays));
          }
        });
  }

  private static List<FieldArray> parts(View view, int frequency, Complex scale, String unit) {
    double[][] re = view.points().newValues();
    double[][] im = view.points().newValues();
    int point = 0;
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re[i].length; j++) {
        Complex value = view.channel().result(frequency, point++).times(scale);
        re[i][j] = value.re();
        im[i][j] = value.im();
      }
    }
    String key = view.field().key();
    return List.of(
        new FieldArray(key + "_re", unit, view.points(), re),
        new FieldArray(key + "_im", unit, view.points(), im));
  }
}
