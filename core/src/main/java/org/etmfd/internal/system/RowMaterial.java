package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.material.MediumSpan;
import org.etmfd.medium.LinearSystem;
import org.etmfd.space.Weight;
import org.jspecify.annotations.Nullable;

/** The media of one row. Rows with the same media share one. */
public final class RowMaterial {
  private static final double[] NONE = {};

  private final SpanUpdate[] spans;
  private final boolean onlyAdds;

  /** The rows of the two {@link Weight}s, ghosts included. Only E has them. */
  final double[] speedSquared;

  final double[] open;

  /**
   * For each block, 1/ε∞ if that is the same as far as a stencil reaches along the row; else NaN.
   */
  final double[] blockSpeeds;

  final @Nullable GyratingEdges gyrating;

  /** Compiles a row, sharing the weights of a similar one where they are equal. */
  RowMaterial(
      @Nullable LinearSystem[] media,
      Layout layout,
      Field field,
      UpdateCoefficients coefficients,
      @Nullable RowMaterial similar) {
    List<SpanUpdate> list = new ArrayList<>();
    for (MediumSpan span : MediumSpan.of(media, layout.lanes(), layout.block())) {
      list.add(
          new SpanUpdate(
              span,
              media,
              coefficients,
              list.isEmpty() ? Layout.PAD : list.get(list.size() - 1).end()));
    }
    spans = list.toArray(SpanUpdate[]::new);
    gyrating =
        GyratingEdges.of(
            spans,
            media,
            layout.line(Layout.LANE, field),
            layout.rowLength(),
            coefficients,
            similar == null ? null : similar.gyrating);
    onlyAdds = spans.length == 1 && spans[0].onlyAdds();
    if (field.kind() == Field.Kind.MAGNETIC) {
      speedSquared = NONE;
      open = NONE;
      blockSpeeds = NONE;
      return;
    }
    Line lane = layout.line(Layout.LANE, field);
    double[] speeds = new double[layout.rowLength()];
    for (int k = 0; k < speeds.length; k++) {
      int index = k - Layout.PAD;
      LinearSystem medium =
          media[index >= 0 && index < lane.count() ? index : lane.images().origin(index)];
      speeds[k] = medium == null ? 0 : 1 / medium.epsInf();
    }
    if (similar != null && Arrays.equals(speeds, similar.speedSquared)) {
      speedSquared = similar.speedSquared;
      open = similar.open;
      blockSpeeds = similar.blockSpeeds;
      return;
    }
    speedSquared = speeds;
    double[] mask = Arrays.stream(speeds).map(Math::signum).toArray();
    open =
        similar != null && Arrays.equals(mask, similar.open)
            ? similar.open
            : Arrays.equals(mask, speeds) ? speeds : mask;
    blockSpeeds = new double[layout.lanes() / layout.block()];
    for (int b = 0; b < blockSpeeds.length; b++) {
      int start = Layout.PAD + b * layout.block();
      blockSpeeds[b] = speeds[start];
      for (int k = start - layout.ghosts(); k < start + layout.block() + layout.ghosts(); k++) {
        blockSpeeds[b] = speeds[k] == blockSpeeds[b] ? speeds[k] : Double.NaN;
      }
    }
  }

  public int spanCount() {
    return spans.length;
  }

  public SpanUpdate span(int index) {
    return spans[index];
  }

  /** The span that holds an array index. */
  public SpanUpdate spanAt(int k) {
    int r = 0;
    while (r < spans.length - 1 && spans[r].to() <= k) {
      r++;
    }
    return spans[r];
  }

  /** Whether the whole row only adds its drive, so that the curl can go straight into the field. */
  public boolean onlyAdds() {
    return onlyAdds;
  }

  /** Where the states of the row's layers may start. */
  int end() {
    return spans[spans.length - 1].end();
  }
}
