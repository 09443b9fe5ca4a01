package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.Layers;
import org.etmfd.scene.Layer;
import org.etmfd.space.Operator;

/** Decides which curl and which layers each row of one component takes. */
final class RowPlanner {
  private final Layout layout;
  private final Field field;
  private final CurlForms forms;
  private final RowMaterials materials;

  private final Map<List<Object>, RowPlan> plans = new HashMap<>();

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

    this.materials = materials;
    forms = new CurlForms(layout, field, curl, materials);
    for (int d = 0; d < 3; d++) {
      if (layout.axis(d) != field.axis()) {
        findLayers(d, layers, rule);
      }
    }
  }

  RowPlan plan(int slab, int rowInSlab) {
    int row = layout.row(slab, rowInSlab);
    RowMaterial own = materials.of(Slot.of(field), row);
    List<RowPlan.LayerSpan> layers = new ArrayList<>(along);
    Optional.ofNullable(across.get(0).get(slab)).ifPresent(layers::add);
    Optional.ofNullable(across.get(1).get(rowInSlab)).ifPresent(layers::add);
    return plans.computeIfAbsent(
        List.of(own, forms.key(row), layers), unused -> compile(row, own, layers));
  }

  private RowPlan compile(int row, RowMaterial material, List<RowPlan.LayerSpan> layers) {
    int[] starts = new int[layers.size() + 1];
    starts[0] = material.end();
    for (int n = 0; n < layers.size(); n++) {
      starts[n + 1] = starts[n] + layers.get(n).to() - layers.get(n).from();
    }
    List<RowPlan.Piece> pieces = new ArrayList<>();
    for (CurlForms.Span span : forms.spans(row)) {
      if (layers.stream()
          .noneMatch(layer -> layer.from() < span.to() && layer.to() > span.from())) {
        pieces.add(
            new RowPlan.Piece(
                span.from(), span.to(), ready(span.form().whole, span, row), true, null, 0));
        continue;
      }
      // Each derivative is taken once: as it is, or through the layer across its dimension.
      boolean first = true;
      for (int d = 0; d < span.form().parts.size(); d++) {
        RowCurl part = ready(span.form().parts.get(d), span, row);
        if (part.isEmpty() && !(first && d == 3)) {
          continue;
        }
        int done = span.from();
        for (int n = 0; n < layers.size(); n++) {
          RowPlan.LayerSpan layer = layers.get(n);
          int from = Math.max(layer.from(), span.from());
          int to = Math.min(layer.to(), span.to());
          if (layer.dimension() == d && from < to) {
            pieces.add(new RowPlan.Piece(done, from, part, first, null, 0));
            pieces.add(new RowPlan.Piece(from, to, part, first, layer, starts[n] - layer.from()));
            done = to;
          }
        }
        pieces.add(new RowPlan.Piece(done, span.to(), part, first, null, 0));
        first = false;
      }
    }
    pieces.removeIf(piece -> piece.from() == piece.to());
    return new RowPlan(material, pieces, starts[layers.size()]);
  }

  private RowCurl ready(RowCurl curl, CurlForms.Span span, int row) {
    return span.byLane()
        ? curl.multipliedOut(step -> forms.weights(row, step), layout, span.from(), span.to())
        : curl;
  }

  /** The kernel adds the derivative itself too. */
  private Reals coefficients(int count, IntFunction<double[]> ofSample) {
    double[] all = new double[Layout.PAD + 3 * count];
    for (int k = 0; k < count; k++) {
      double[] c = ofSample.apply(k);
      for (int n = 0; n < 3; n++) {
        all[Layout.PAD + n * count + k] = c[n] + (n == 0 ? 1 : 0);
      }
    }
    return Reals.of(layout.precision(), all);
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
        blocks.set(i / layout.block());
        continue;
      }
      double[] c = rule.stretch(rates[i], shifts[i]);
      Reals block = coefficients(layout.block(), unused -> c);
      across
          .get(dimension)
          .put(i, new RowPlan.LayerSpan(dimension, Layout.PAD, Layout.PAD + layout.lanes(), block));
    }
    for (int b = blocks.nextSetBit(0); b >= 0; b = blocks.nextSetBit(blocks.nextClearBit(b))) {
      int from = b * layout.block();
      int to = blocks.nextClearBit(b) * layout.block();
      Reals own =
          coefficients(
              to - from,
              k ->
                  from + k >= rates.length || rates[from + k] == 0 || !line.live(from + k)
                      ? new double[3]
                      : rule.stretch(rates[from + k], shifts[from + k]));
      along.add(new RowPlan.LayerSpan(dimension, Layout.PAD + from, Layout.PAD + to, own));
    }
  }
}
