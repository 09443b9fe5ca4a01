package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.etmfd.grid.Field;
import org.etmfd.internal.gyration.LocalStep;
import org.etmfd.internal.gyration.NodeTurn;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.NodeMedia;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.jspecify.annotations.Nullable;

/** Compiles the rows of nodes of a grid with gyrating media. One per thread. */
final class NodeMaps {
  /** What a map is for. */
  enum Purpose {
    STEP,
    READING,
    START
  }

  private final Discretization of;
  private final Layout layout;
  private final @Nullable BitSet[] blocked;
  private final NodeMedia nodes;
  private final LocalStep local;
  private final double[][] damping = new double[3][];
  private @Nullable LinearSystem[] media = {};
  private @Nullable Purpose lastPurpose;
  private NodeRow last = NodeRow.NONE;

  /** Takes what {@link #blocked} gave. */
  NodeMaps(Discretization of, @Nullable BitSet[] blocked) {
    this.of = of;
    this.blocked = blocked;
    layout = of.layout();
    nodes = new NodeMedia(of.surfaces().scene(), layout);
    local = of.newCoefficients().local().orElseThrow();
    Arrays.setAll(
        damping,
        d -> of.layers().rates(layout.axis(d), layout.line(d, false), Layer.Mechanism.DAMP));
  }

  /** By row, the array indices of the nodes that touch a perfect conductor; null for none. */
  static @Nullable BitSet[] blocked(Layout layout, RowMaterials materials) {
    @Nullable BitSet[] blocked = new BitSet[layout.rowCount()];
    int count = layout.line(Layout.LANE, false).count();
    for (Field field : layout.grid().fields(Field.Kind.ELECTRIC)) {
      int d = layout.dimension(field.axis());
      for (int i = 0; i < layout.line(0, false).count(); i++) {
        for (int j = 0; j < layout.line(1, false).count(); j++) {
          BitSet known = blocked[layout.row(i, j)];
          BitSet found = known == null ? new BitSet(0) : known;
          for (int back = 0; back <= 1; back++) {
            double[] open =
                materials.of(
                        Slot.of(field),
                        layout.originRow(field, i - (d == 0 ? back : 0), j - (d == 1 ? back : 0)))
                    .open;
            for (int k = Layout.PAD; k < Layout.PAD + count; k++) {
              if (open[k - (d == Layout.LANE ? back : 0)] == 0) {
                found.set(k);
              }
            }
          }
          blocked[layout.row(i, j)] = found.isEmpty() ? null : found;
        }
      }
    }
    return blocked;
  }

  /** A row that is like the last one shares its result. */
  NodeRow compile(int row, Purpose purpose) {
    @Nullable LinearSystem[] next = nodes.row(layout.indexOf(row, 0), layout.indexOf(row, 1));
    BitSet onConductors = blocked[row];
    if (onConductors != null) {
      onConductors.stream().forEach(k -> next[k - Layout.PAD] = null);
    }
    if (purpose != lastPurpose || !Arrays.equals(next, media)) {
      media = next;
      lastPurpose = purpose;
      last =
          NodeRow.of(
              next,
              medium -> map(NodeTurn.of(medium, of.dt(), local), purpose),
              purpose == Purpose.STEP ? 0 : 1,
              layout);
    }
    return last;
  }

  private static Matrix map(NodeTurn turn, Purpose purpose) {
    return switch (purpose) {
      case STEP -> turn.step();
      case READING -> turn.reading();
      case START -> turn.reading().inverse();
    };
  }

  /** Lists the states on the walls of the row last compiled. */
  void addWalls(int row, WallCurrents walls) {
    int i = layout.indexOf(row, 0);
    int j = layout.indexOf(row, 1);
    Map<LinearSystem, Matrix> known = new HashMap<>();
    walls.add(
        i,
        j,
        media,
        k ->
            known.computeIfAbsent(
                Objects.requireNonNull(media[k])
                    .damped(damping[0][i] + damping[1][j] + damping[Layout.LANE][k]),
                medium -> NodeTurn.withoutField(medium, of.dt(), local)));
  }
}
