package org.etmfd.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.scene.Revision;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void indicesHoldBeyondTwoBillionSamples() {
    Grid grid = Grid.of(Point.of(1, 1, 1), 2000, 2000, 2000);
    Layout layout = new Layout(grid, 3);
    assertThat(grid.cellCount()).isEqualTo(8_000_000_000L);
    assertThat(grid.samples(Field.EX).size()).isEqualTo(2000L * 2001 * 2001);
    assertThat(layout.row(2002, 2002)).isEqualTo(2005 * 2005 - 1).isEqualTo(layout.rowCount() - 1);
    assertThat(layout.base(Slot.COUNT)).isEqualTo(12 * 2005 * 2005);
    assertThat(layout.rowLength()).isEqualTo(2008);
  }

  @Test
  void rowsRunAlongTheLongAxisOfAThinGrid() {
    assertThat(Layout.axes(Grid.of(Point.of(1, 1), 600, 64), Revision.RELEASE_1_0))
        .containsExactly(Axis.X, Axis.Z, Axis.Y);
    assertThat(Layout.axes(Grid.of(Point.of(1, 1), 600, 8), Revision.RELEASE_1_0))
        .containsExactly(Axis.Y, Axis.Z, Axis.X);
    assertThat(Layout.axes(Grid.of(Point.of(1, 1, 1), 8, 90, 2), Revision.RELEASE_1_0))
        .containsExactly(Axis.X, Axis.Z, Axis.Y);
  }

  @Test
  void shortRowsTurnToALongerAxis() {
    assertThat(Layout.axes(Grid.of(Point.of(1, 1), 600, 64), Revision.LATEST)).endsWith(Axis.X);
    assertThat(Layout.axes(Grid.of(Point.of(1, 1), 600, 300), Revision.LATEST)).endsWith(Axis.Y);
    assertThat(Layout.axes(Grid.of(Point.of(1, 1), 80, 64), Revision.LATEST)).endsWith(Axis.Y);
  }
}
