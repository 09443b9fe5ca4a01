package org.etmfd.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.etmfd.internal.layout.Layout;

/**
 * The kernels on the Vector API. Each loop stands in a method of its own and passes no vector to a
 * helper: a call that the JIT does not inline would put every vector on the heap.
 */
final class VectorKernels implements Kernels {
  /** At most a block wide. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Layout.BLOCK
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final int WIDTH = SPECIES.length();

  VectorKernels() {
    if (WIDTH < 2) {
      throw new UnsupportedOperationException("vectors of one double are emulated");
    }
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void derivative(
      Derivative d, double[][] table, int row, double[] add, double[] out, int from, int to) {
    switch (d.form) {
      case TWO_POINT -> VectorStencils.twoPoint(d, table, row, add, out, from, to);
      case ACROSS_2D -> VectorStencils.across2d(d, table, row, add, out, from, to);
      case ALONG_2D -> VectorStencils.along2d(d, table, row, add, out, from, to);
      case ACROSS_3D -> VectorStencils.across3d(d, table, row, add, out, from, to);
      case ALONG_3D -> VectorStencils.along3d(d, table, row, add, out, from, to);
    }
  }

  @Override
  public void accumulate(Taps taps, double[][] table, int row, double[] out, int from, int to) {
    int wide = from + (to - from) / (4 * WIDTH) * (4 * WIDTH);
    if (wide > from) {
      VectorTaps.fourAtOnce(taps, table, row, out, from, wide);
    }
    if (wide < to) {
      VectorTaps.oneAtOnce(taps, table, row, out, wide, to);
    }
  }

  @Override
  public void small(
      int size,
      double[] c,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      int from,
      int to) {
    switch (size) {
      case 1 -> VectorMedia.one(c, drive, e, from, to);
      case 2 -> VectorMedia.two(c, drive, e, states, at, from, to);
      default -> VectorMedia.three(c, drive, e, states, at, at + stride, from, to);
    }
  }

  @Override
  public void poles(
      int size,
      double[] c,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      double[] sum,
      int from,
      int to) {
    Arrays.fill(sum, from, to, FLUSH);
    for (int pair = 0; pair < size / 2; pair++) {
      int one = at + 2 * pair * stride;
      VectorMedia.pair(c, 2 + PAIR * pair, drive, e, states, one, one + stride, sum, from, to);
    }
    VectorMedia.afterPairs(c, drive, e, sum, from, to);
  }

  @Override
  public void dense(
      int size,
      double[] c,
      int first,
      int advance,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      double[] next,
      int from,
      int to) {
    if (size == 2) {
      VectorMedia.twoVarying(c, first, advance, drive, e, states, at, from, to);
    } else {
      VectorMedia.dense(size, c, first, advance, drive, e, states, at, stride, next, from, to);
    }
  }

  @Override
  public void stretch(
      double[][] c,
      int first,
      int advance,
      double[] derivative,
      double[] drive,
      double[] states,
      int at,
      int from,
      int to) {
    VectorMedia.stretch(c, first, advance, derivative, drive, states, at, from, to);
  }

  @Override
  public void unkick(
      double[] scale,
      double[] inverse,
      double[] e,
      double[] drive,
      double[] out,
      int from,
      int to) {
    VectorGyration.unkick(scale, inverse, e, drive, out, from, to);
  }

  @Override
  public void product(double[] gain, double[] values, int at, double[] out, int from, int to) {
    VectorGyration.product(gain, values, at, out, from, to);
  }

  @Override
  public void midpoint(
      FourPoints points, double[][] rows, int row, double[] out, int at, int from, int to) {
    VectorGyration.midpoint(points, rows, row, out, at, from, to);
  }

  @Override
  public void addMidpoint(
      FourPoints points,
      double[][] rows,
      int row,
      double[] gain,
      double[] out,
      int at,
      int from,
      int to) {
    VectorGyration.addMidpoint(points, rows, row, gain, out, at, from, to);
  }

  @Override
  public void turn(
      int size,
      double[] c,
      int first,
      int offset,
      int advance,
      double[] v,
      int at,
      int stride,
      double[] x,
      double[] y,
      double[] z,
      int from,
      int to) {
    VectorGyration.turn(size, c, first, offset, advance, v, at, stride, x, y, z, from, to);
  }

  @Override
  public void turnInPlane(
      int size,
      double[] c,
      int first,
      int offset,
      int advance,
      double[] v,
      int at,
      int stride,
      double[] x,
      double[] y,
      int from,
      int to) {
    VectorGyration.turnInPlane(size, c, first, offset, advance, v, at, stride, x, y, from, to);
  }
}
