package org.etmfd.devices.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.monitor.Monitor;
import org.etmfd.scene.Scene;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  private static final Scene SOLID = Playback.vacuum(Grid.of(Point.of(1, 2, 3), 4, 5, 6));

  private static MemoryOutput play(Monitor monitor) {
    return new Playback(
            SOLID, List.of(), 0.1, (field, p, t) -> t + p.x() + 10 * p.y() + 100 * p.z())
        .play(monitor)
        .results;
  }

  @Test
  void aSliceKeepsTheComponentsOwnSamplesInItsPlane() {
    FieldArray ex =
        play(Monitors.snapshot(
                "s",
                List.of(Field.EX),
                Monitors.EVERYWHERE.with(Axis.Y, 0.7, 0.7).with(Axis.Z, 1, 2),
                Cadence.AT_END))
            .fields("s")
            .array("ex");
    assertThat(ex.points().coordinates(Axis.X)).containsExactly(0.125, 0.375, 0.625, 0.875);
    assertThat(ex.points().coordinates(Axis.Y)).containsExactly(0.7);
    assertThat(ex.points().coordinates(Axis.Z)).containsExactly(1, 1.5, 2);
    assertThat(ex.values()[1][2]).isCloseTo(207.475, within(1e-12));
  }

  @Test
  void aSeriesKeepsEachStepAndTheEnd() {
    MemoryOutput results =
        play(Monitors.snapshot("s", List.of(), Monitors.EVERYWHERE, Cadence.every(0.039)));
    assertThat(results.fields("s-4").array("ez").values()[0][0]).isCloseTo(25.04, within(1e-12));
    assertThat(results.fields("s-8").arrays()).hasSize(6);
    assertThat(results.fields("s").attributes()).containsEntry("time", 0.1);
  }

  @Test
  void aProbeRecordsAtItsCadence() {
    assertThat(
            play(Monitors.probe("p", Point.of(0.5, 0, 0), List.of(Field.BY), Cadence.everySteps(5)))
                .column("p", "by"))
        .containsExactly(new double[] {0.5, 0.55, 0.6}, within(1e-15));
  }
}
