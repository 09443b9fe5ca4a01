package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.internal.kernel.Derivative;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.MediumSpan;
import org.etmfd.space.Operator;

/**
 * The forms that one component's curl takes along its rows, which depend on the weights within its
 * reach.
 */
final class CurlForms {
  /** A curl, whole and in parts. Each is made once, so it is known by its identity. */
  static final class Form {
    final RowCurl whole;

    /** The derivative along each dimension, and then whatever is none of them. */
    final List<RowCurl> parts;

    Form(RowCurl whole, List<RowCurl> parts) {
      this.whole = whole;
      this.parts = parts;
    }

    Form map(UnaryOperator<RowCurl> change) {
      return new Form(change.apply(whole), parts.stream().map(change).toList());
    }
  }

  /**
   * A span of a row under one form. With {@code byLane}, its weights are yet to be multiplied out.
   */
  record Span(int from, int to, Form form, boolean byLane) {}

  private final Layout layout;
  private final Field field;
  private final Operator curl;
  private final RowMaterials materials;
  private final Form weighted;
  private final Map<Double, Form> uniform = new HashMap<>();
  private final Map<List<Double>, Form> layered = new HashMap<>();

  /** From a row in slot 0 to the rows of E, by slot, whose weights the curl reads. */
  private final int[] neighbours;

  /** Takes the scaled curl. */
  CurlForms(Layout layout, Field field, Operator curl, RowMaterials materials) {
    this.layout = layout;
    this.field = field;
    this.curl = curl.only(term -> term.target() == field);
    this.materials = materials;
    weighted = compile(this.curl);
    neighbours =
        Arrays.stream(weighted.whole.weightSteps()).map(this::neighbour).distinct().toArray();
  }

  private int neighbour(int weightStep) {
    return (weightStep - layout.base(Slot.SPEED_SQUARED) + layout.row(0, 0)) % layout.base(3)
        - layout.row(0, 0);
  }

  private Form compile(Operator form) {
    return new Form(
        new RowCurl(form, field, layout.strides()),
        IntStream.range(0, 4)
            .mapToObj(
                d ->
                    new RowCurl(
                        form.only(
                            term -> Derivative.axis(term).map(layout::dimension).orElse(3) == d),
                        field,
                        layout.strides()))
            .toList());
  }

  private RowMaterial material(int row, int neighbour) {
    return materials.of(
        (row + neighbour) / layout.rowCount(), (row + neighbour) % layout.rowCount());
  }

  /** Rows with equal keys have the same spans. */
  List<double[]> key(int row) {
    List<double[]> key = new ArrayList<>(neighbours.length);
    for (int neighbour : neighbours) {
      key.add(material(row, neighbour).speedSquared);
    }
    return key;
  }

  /** The row of weights at a step through the table. */
  double[] weights(int row, int step) {
    return materials.weights((row + step) / layout.rowCount(), (row + step) % layout.rowCount());
  }

  List<Span> spans(int row) {
    double[][] speeds =
        Arrays.stream(neighbours)
            .mapToObj(neighbour -> material(row, neighbour).blockSpeeds)
            .toArray(double[][]::new);
    Form[] forms = new Form[layout.lanes() / layout.block()];
    int varying = 0;
    for (int b = 0; b < forms.length; b++) {
      forms[b] = b > 0 && alike(speeds, b) ? forms[b - 1] : form(speeds, b, row);
      varying += weighted.equals(forms[b]) ? 1 : 0;
    }
    boolean byLane = layout.grid().dimensions() < 3 && varying <= MediumSpan.MULTIPLIED_OUT;
    List<Span> spans = new ArrayList<>();
    for (int b = 1, start = 0; b <= forms.length; b++) {
      if (b == forms.length || !forms[b].equals(forms[start])) {
        spans.add(
            new Span(
                Layout.PAD + start * layout.block(),
                Layout.PAD + b * layout.block(),
                forms[start],
                byLane && weighted.equals(forms[start])));
        start = b;
      }
    }
    return spans;
  }

  private static boolean alike(double[][] speeds, int block) {
    for (double[] row : speeds) {
      if (row[block] != row[block - 1]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Where all the weights in reach are one number, the stencil has its short form. Where each row
   * has one, it has fewer taps.
   */
  private Form form(double[][] speeds, int block, int row) {
    boolean same = true;
    for (double[] own : speeds) {
      if (Double.isNaN(own[block])) {
        return weighted;
      }
      same &= own[block] == speeds[0][block];
    }
    if (same) {
      return uniform.computeIfAbsent(
          speeds.length == 0 ? 1 : speeds[0][block], speed -> compile(curl.uniform(speed)));
    }
    return layered.computeIfAbsent(
        Arrays.stream(speeds).map(own -> own[block]).toList(),
        unused ->
            weighted.map(
                each ->
                    each.folded(step -> weights(row, step)[Layout.PAD + block * layout.block()])));
  }
}
