package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Energy;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.scene.Scene;

/** The energy outside the layers against time. */
record EnergyTrace(String name, Cadence cadence) implements Monitor {
  @Override
  public void checkMedia(Scene scene, List<LinearSystem> media, Problems problems) {
    List<String> silent = new ArrayList<>();
    if (hidesEnergy(scene.background())) {
      silent.add("the background");
    }
    IntStream.range(0, scene.objects().size())
        .filter(o -> hidesEnergy(scene.objects().get(o).medium()))
        .mapToObj(scene::objectKey)
        .distinct()
        .limit(3)
        .forEach(silent::add);
    if (!silent.isEmpty() || !media.stream().allMatch(LinearSystem::statesEnergy)) {
      problems.warning(
          "",
          "the columns medium and total of '"
              + name
              + "' leave out the energy stored in "
              + (silent.isEmpty()
                  ? "a graded medium"
                  : "the medium of " + String.join(", ", silent))
              + ", which does not state it",
          "have the medium's plugin state it with LinearSystem.withEnergy; a pole of negative"
              + " strength has none to state, so then use only the columns electric and magnetic");
    }
  }

  private static boolean hidesEnergy(Medium medium) {
    return medium.uniform() && !medium.perfectConductor() && !medium.at(Point.ZERO).statesEnergy();
  }

  @Override
  public Recorder open(Recording recording) {
    Scene scene = recording.scene();
    String unit =
        scene.units().label(List.of("J/m^2", "J/m", "J").get(scene.grid().dimensions() - 1));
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
