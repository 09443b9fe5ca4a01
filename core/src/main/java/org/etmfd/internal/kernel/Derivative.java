package org.etmfd.internal.kernel;

import java.util.Map;
import java.util.Optional;
import org.etmfd.grid.Axis;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.Strides;
import org.etmfd.space.Offset;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;

/**
 * A stencil of the form δᵢ(a + Σ bⱼδⱼ²), which has kernels of its own: 2 points for Yee's scheme,
 * and 8 (12 in 3D) for the mimetic ones. It is a sum of differences between pairs of samples.
 */
public final class Derivative {
  /** Which kernel applies. "Across" differentiates from row to row, and "along" within rows. */
  enum Form {
    TWO_POINT,
    ACROSS_2D,
    ALONG_2D,
    ACROSS_3D,
    ALONG_3D
  }

  final Form form;

  /**
   * The table steps to the samples half a cell behind and ahead, and their shifts along the row.
   */
  final int low;

  final int high;
  final int lowShift;
  final int highShift;

  /** The table steps for one cell in the two other dimensions, the lower dimension first. */
  final int firstStep;

  final int secondStep;

  /**
   * The coefficients of the nearest pair, the pair beyond it, and its neighbours in the two other
   * dimensions.
   */
  final double near;

  final double far;
  final double first;
  final double second;

  private Derivative(Operator.Term term, int dimension, Strides strides) {
    Layout layout = strides.layout();
    Offset ahead = Offset.along(layout.axis(dimension), 1);
    int slot = Slot.of(term.source());
    low = strides.step(term.target(), ahead.negated(), term.source(), slot);
    high = strides.step(term.target(), ahead, term.source(), slot);
    lowShift = strides.shift(term.target(), ahead.negated(), term.source());
    highShift = strides.shift(term.target(), ahead, term.source());
    int one = dimension == 0 ? 1 : 0;
    int two = dimension == Layout.LANE ? 1 : Layout.LANE;
    firstStep = strides.table().get(one);
    secondStep = strides.table().get(two);
    Map<Offset, Double> taps = term.inner().taps();
    near = taps.getOrDefault(ahead, 0.0);
    far = taps.getOrDefault(Offset.along(layout.axis(dimension), 3), 0.0);
    first = taps.getOrDefault(ahead.plus(Offset.along(layout.axis(one), 2)), 0.0);
    second = taps.getOrDefault(ahead.plus(Offset.along(layout.axis(two), 2)), 0.0);
    boolean along = dimension == Layout.LANE;
    if (far == 0 && first == 0 && second == 0) {
      form = Form.TWO_POINT;
    } else if (layout.grid().dimensions() < 3) {
      form = along ? Form.ALONG_2D : Form.ACROSS_2D;
    } else {
      form = along ? Form.ALONG_3D : Form.ACROSS_3D;
    }
  }

  /**
   * The axis along which a term of a curl differentiates; none between components along the same
   * axis.
   */
  public static Optional<Axis> axis(Operator.Term term) {
    int target = term.target().axis().index();
    int source = term.source().axis().index();
    return target == source ? Optional.empty() : Optional.of(Axis.of(3 - target - source));
  }

  /** Recognises a term of a curl, if it has this form. */
  public static Optional<Derivative> of(Operator.Term term, Strides strides) {
    return axis(term)
        .filter(axis -> term.weight() == null && fits(term.inner(), axis))
        .map(axis -> new Derivative(term, strides.layout().dimension(axis), strides));
  }

  private static boolean fits(Stencil stencil, Axis axis) {
    double largest = stencil.taps().values().stream().mapToDouble(Math::abs).max().orElse(0);
    for (Map.Entry<Offset, Double> tap : stencil.taps().entrySet()) {
      Offset offset = tap.getKey();
      if (Math.abs(offset.x()) + Math.abs(offset.y()) + Math.abs(offset.z()) > 3) {
        return false;
      }
      for (Axis mirror : Axis.values()) {
        double image =
            stencil
                .taps()
                .getOrDefault(offset.plus(Offset.along(mirror, -2 * offset.get(mirror))), 0.0);
        if (Math.abs(image - (mirror == axis ? -1 : 1) * tap.getValue()) > 1e-14 * largest) {
          return false;
        }
      }
    }
    return true;
  }
}
