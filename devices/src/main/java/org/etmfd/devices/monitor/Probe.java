package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etmfd.devices.internal.region.CurvedSurfaces;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Gauge;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.units.Units;

/** Components at one point against time. */
record Probe(String name, Point at, Components fields, Cadence cadence) implements Monitor {
  @Override
  public Optional<Box> extent() {
    return Optional.of(Box.at(at));
  }

  @Override
  public void check(Scene scene, Problems problems) {
    fields.check(scene, problems);
    checkPlace(scene, at, problems);
    CurvedSurfaces.check("at", at, fields.on(scene.grid()), scene, problems);
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    NearSheets.check("at", Box.at(at), surroundings, problems);
  }

  static void checkPlace(Scene scene, Point at, Problems problems) {
    scene.checkRegion("at", Box.at(at), problems);
    if (Regions.insideConductor(scene, at)) {
      problems.warning(
          "at",
          at.toString(scene.grid().dimensions())
              + " lies inside a perfect conductor, where there is no field",
          "move it out of the pec object");
    }
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    return new MonitorMemory(Trace.BYTES, 0, fields.on(surroundings.scene().grid()).size());
  }

  @Override
  public Recorder open(Recording recording) {
    Units units = recording.scene().units();
    List<Field> recorded = fields.on(recording.scene().grid());
    List<Column> columns = new ArrayList<>(List.of(new Column("t", units.label("s"))));
    List<Gauge> gauges = new ArrayList<>();
    for (Field field : recorded) {
      Components.parts(recording, field)
          .forEach(
              (key, part) -> {
                columns.add(new Column(key, units.label(field.siUnit())));
                gauges.add(part.gauge(field, Lattice.at(at)));
              });
    }
    double[][] value = new double[1][1];
    return new Trace(
        recording,
        name,
        columns,
        cadence,
        row -> {
          for (int i = 0; i < gauges.size(); i++) {
            gauges.get(i).read(value);
            row[i + 1] = value[0][0];
          }
        });
  }
}
