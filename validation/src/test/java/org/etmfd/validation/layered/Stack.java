package org.etmfd.validation.layered;

import java.util.List;
import org.etmfd.math.Complex;

/**
 * Plane layers at one frequency, solved by transfer matrices. Lengths are in cells and c₀ = 1. It
 * shares no code with the solver.
 *
 * @param faces rising; the first and the last are the domain's ends
 * @param indices one between each two faces; null in a perfect conductor
 */
record Stack(double omega, List<Double> faces, List<Complex> indices, End lower, End upper) {
  enum End {
    OPEN,
    PEC,
    PMC
  }

  /** E and Z₀H, with H counted so that a wave up the axis has H = nE. */
  record Fields(Complex e, Complex h) {
    static final Fields ZERO = new Fields(Complex.of(0), Complex.of(0));

    Fields times(Complex factor) {
      return new Fields(e.times(factor), h.times(factor));
    }

    Fields minus(Fields other) {
      return new Fields(e.minus(other.e), h.minus(other.h));
    }

    double flux() {
      return e.times(h.conjugate()).re() / 2;
    }

    /** The amplitude of the travelling wave that has as much energy. */
    double size(double index) {
      return Math.hypot(e.abs(), h.abs() / index) / Math.sqrt(2);
    }
  }

  int layerAt(double x) {
    int layer = 0;
    while (layer < indices.size() - 1 && faces.get(layer + 1) < x) {
      layer++;
    }
    return layer;
  }

  Complex indexAt(double x) {
    return indices.get(layerAt(x));
  }

  /** The fields at x of a sheet across which they jump by this much, going up the axis. */
  Fields response(double sheet, Fields jump, double x) {
    if (indexAt(sheet) == null) {
      return Fields.ZERO;
    }
    Fields above = free(sheet, sheet, 1);
    Fields below = free(sheet, sheet, -1);
    Complex determinant = below.e.times(above.h).minus(above.e.times(below.h));
    Fields other = x > sheet ? below : above;
    Complex amplitude = other.e.times(jump.h).minus(other.h.times(jump.e)).over(determinant);
    return free(sheet, x, x > sheet ? 1 : -1).times(amplitude);
  }

  /** The solution that suits what ends the way from the sheet to one side. */
  private Fields free(double sheet, double x, int side) {
    int layer = layerAt(sheet);
    while (layer + side >= 0
        && layer + side < indices.size()
        && indices.get(layer + side) != null) {
      layer += side;
    }
    boolean outermost = layer + side < 0 || layer + side == indices.size();
    End end = !outermost ? End.PEC : side > 0 ? upper : lower;
    double at = faces.get(side > 0 ? layer + 1 : layer);
    if ((x - at) * side > 0) {
      return Fields.ZERO;
    }
    Fields fields =
        switch (end) {
          case OPEN -> new Fields(Complex.of(1), indices.get(layer).times(side));
          case PEC -> new Fields(Complex.of(0), Complex.of(1));
          case PMC -> new Fields(Complex.of(1), Complex.of(0));
        };
    for (; at != x; layer -= side) {
      double to = side > 0 ? Math.max(x, faces.get(layer)) : Math.min(x, faces.get(layer + 1));
      Complex n = indices.get(layer);
      Complex phase = Complex.I.times(n).times(omega * (to - at));
      Complex cos = phase.exp().plus(phase.times(-1).exp()).times(0.5);
      Complex iSin = phase.exp().minus(phase.times(-1).exp()).times(0.5);
      fields =
          new Fields(
              cos.times(fields.e).plus(iSin.times(fields.h).over(n)),
              cos.times(fields.h).plus(iSin.times(fields.e).times(n)));
      at = to;
    }
    return fields;
  }
}
