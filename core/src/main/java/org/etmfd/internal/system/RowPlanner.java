package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Derivative;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.Layers;
import org.etmfd.scene.Layer;
import org.etmfd.space.Operator;

/** Decides which curl and which layers each row of one component takes. */
final class RowPlanner {
  private final Layout layout;
  private final Field field;
  private final Operator curl;
  private final RowMaterials materials;
  private final Map<Double, RowPlan.CurlSpan> bySpeed = new HashMap<>();
  private final Map<List<Object>, RowPlan> plans = new HashMap<>();
  private final int[] weightSteps;

  /** By dimension and index across rows, the layer there, if any. */
  private final List<Map<Integer, RowPlan.LayerSpan>> across =
      List.of(new HashMap<>(), new HashMap<>());

  private final List<RowPlan.LayerSpan> along = new ArrayList<>();

  /** Takes the scaled curl. */
  RowPlanner(
      Layout layout,
      Field field,
      Operator curl,
      RowMaterials materials,
      Layers layers,
      UpdateCoefficients rule) {
    this.layout = layout;
    this.field = field;
    this.curl = curl;
    this.materials = materials;
    weightSteps =
        Arrays.stream(compiled(Double.NaN).curl().weightSteps())
            .map(step -> step - layout.base(Slot.SPEED_SQUARED) + layout.row(0, 0))
            .map(place -> place % layout.base(3) - layout.row(0, 0))
            .distinct()
            .toArray();
    for (int d = 0; d < 3; d++) {
      if (layout.axis(d) != field.axis()) {
        findLayers(d, layers, rule);
      }
    }
  }

  RowPlan plan(int slab, int rowInSlab) {
    int row = layout.row(slab, rowInSlab);
    RowMaterial own = materials.of(Slot.of(field), row);
    List<double[]> speeds = new ArrayList<>();
    for (int step : weightSteps) {
      double[] blocks =
          materials.of((row + step) / layout.rowCount(), (row + step) % layout.rowCount())
              .blockSpeeds;
      if (!speeds.contains(blocks)) {
        speeds.add(blocks);
      }
    }
    List<RowPlan.LayerSpan> layers = new ArrayList<>(along);
    Optional.ofNullable(across.get(0).get(slab)).ifPresent(layers::add);
    Optional.ofNullable(across.get(1).get(rowInSlab)).ifPresent(layers::add);
    return plans.computeIfAbsent(
        List.of(own, speeds, layers), unused -> new RowPlan(own, curls(speeds), layers));
  }

  /**
   * Where all the weights in reach are one number, the stencil multiplies out to its short form.
   */
  private List<RowPlan.CurlSpan> curls(List<double[]> neighbours) {
    double[] speeds = new double[layout.lanes() / Layout.BLOCK];
    for (int b = 0; b < speeds.length; b++) {
      speeds[b] = neighbours.isEmpty() ? 1 : neighbours.get(0)[b];
      for (double[] other : neighbours) {
        speeds[b] = other[b] == speeds[b] ? speeds[b] : Double.NaN;
      }
    }
    List<RowPlan.CurlSpan> spans = new ArrayList<>();
    for (int b = 1, start = 0; b <= speeds.length; b++) {
      if (b == speeds.length || Double.compare(speeds[b], speeds[start]) != 0) {
        RowPlan.CurlSpan form = compiled(speeds[start]);
        spans.add(
            new RowPlan.CurlSpan(
                Layout.PAD + start * Layout.BLOCK,
                Layout.PAD + b * Layout.BLOCK,
                form.curl(),
                form.parts()));
        start = b;
      }
    }
    return spans;
  }

  /** The curl for one 1/ε∞, or with its weights if that is NaN. */
  private RowPlan.CurlSpan compiled(double speedSquared) {
    return bySpeed.computeIfAbsent(
        speedSquared,
        unused -> {
          Operator own = curl.only(term -> term.target() == field);
          Operator form = Double.isNaN(speedSquared) ? own : own.uniform(speedSquared);
          List<RowCurl> parts =
              IntStream.range(0, 3)
                  .mapToObj(
                      d ->
                          new RowCurl(
                              form.only(
                                  term ->
                                      Derivative.axis(term).equals(Optional.of(layout.axis(d)))),
                              field,
                              layout.strides()))
                  .toList();
          return new RowPlan.CurlSpan(0, 0, new RowCurl(form, field, layout.strides()), parts);
        });
  }

  private void findLayers(int dimension, Layers layers, UpdateCoefficients rule) {
    Line line = layout.line(dimension, field);
    double[] rates = layers.rates(layout.axis(dimension), line, Layer.Mechanism.STRETCH);
    double[] shifts = layers.shifts(layout.axis(dimension), line);
    BitSet blocks = new BitSet();
    for (int i = 0; i < rates.length; i++) {
      if (rates[i] == 0 || !line.live(i)) {
        continue;
      }
      if (dimension == Layout.LANE) {
        blocks.set(i / Layout.BLOCK);
        continue;
      }
      double[] c = rule.stretch(rates[i], shifts[i]);
      double[][] block = new double[3][Layout.PAD + Layout.BLOCK];
      for (int n = 0; n < 3; n++) {
        Arrays.fill(block[n], c[n]);
      }
      across
          .get(dimension)
          .put(i, new RowPlan.LayerSpan(dimension, Layout.PAD, Layout.PAD + layout.lanes(), block));
    }
    for (int b = blocks.nextSetBit(0); b >= 0; b = blocks.nextSetBit(blocks.nextClearBit(b))) {
      int from = b * Layout.BLOCK;
      int to = blocks.nextClearBit(b) * Layout.BLOCK;
      double[][] own = new double[3][Layout.PAD + to - from];
      for (int i = from; i < Math.min(to, rates.length); i++) {
        double[] c =
            rates[i] == 0 || !line.live(i) ? new double[3] : rule.stretch(rates[i], shifts[i]);
        for (int n = 0; n < 3; n++) {
          own[n][Layout.PAD + i - from] = c[n];
        }
      }
      along.add(new RowPlan.LayerSpan(dimension, Layout.PAD + from, Layout.PAD + to, own));
    }
  }
}
