package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Energy;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.scene.Scene;

/** The energy outside the layers against time. */
record EnergyTrace(String name, Cadence cadence) implements Monitor {
  @Override
  public Recorder open(Recording recording) {
    Scene scene = recording.scene();
    String unit = scene.units().label(scene.grid().dimensions() == 2 ? "J/m" : "J");
    List<Column> columns = new ArrayList<>(List.of(new Column("t", scene.units().label("s"))));
    Stream.of("electric", "magnetic", "medium", "total")
        .forEach(part -> columns.add(new Column(part, unit)));
    Supplier<Energy> gauge = recording.energy();
    return new Trace(
        recording,
        name,
        columns,
        cadence,
        row -> {
          Energy energy = gauge.get();
          row[1] = energy.electric();
          row[2] = energy.magnetic();
          row[3] = energy.medium();
          row[4] = energy.total();
        });
  }
}
