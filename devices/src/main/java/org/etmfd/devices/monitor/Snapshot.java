package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Gauge;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;

/** Components in a region, at the end and perhaps on the way. */
record Snapshot(String name, Components fields, Box region, Cadence cadence) implements Monitor {
  private record View(String key, Field field, Lattice points, Gauge gauge) {}

  @Override
  public Optional<Box> extent() {
    return Optional.of(region);
  }

  @Override
  public void check(Scene scene, Problems problems) {
    fields.check(scene, region, problems);
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    return new MonitorMemory(0, fields.bytes(surroundings.scene().grid(), region), 0);
  }

  @Override
  public boolean storesFields(String setName, double dt, long steps) {
    long interval = cadence.interval(dt);
    return setName.equals(name)
        || NumberedNames.numberOf(name, setName).stream()
            .anyMatch(step -> interval > 0 && step % interval == 0 && step <= steps);
  }

  @Override
  public Recorder open(Recording recording) {
    Grid grid = recording.scene().grid();
    List<View> views = new ArrayList<>();
    for (Field field : fields.on(grid)) {
      Lattice points = Components.samples(grid, field, region);
      Components.parts(recording, field)
          .forEach(
              (key, part) -> views.add(new View(key, field, points, part.gauge(field, points))));
    }
    long interval = cadence.interval(recording);
    return new Recorder() {
      @Override
      public long interval() {
        return interval;
      }

      @Override
      public void record(long step, double time) {
        write(NumberedNames.member(name, step), time);
      }

      @Override
      public void finish(long step, double time) {
        write(name, time);
      }

      private void write(String file, double time) {
        List<FieldArray> arrays = new ArrayList<>();
        for (View view : views) {
          // The output may keep the array, so each snapshot needs a new one.
          double[][] values = view.points().newValues();
          view.gauge().read(values);
          arrays.add(
              new FieldArray(
                  view.key(),
                  recording.scene().units().label(view.field().siUnit()),
                  view.points(),
                  values));
        }
        recording
            .output()
            .fields(new FieldSet(file, grid.dimensions(), Map.of("time", time), arrays));
      }
    };
  }
}
