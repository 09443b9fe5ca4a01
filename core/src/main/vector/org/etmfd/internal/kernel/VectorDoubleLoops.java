package org.etmfd.internal.kernel;

import static org.etmfd.internal.kernel.InDouble.BLOCK;
import static org.etmfd.internal.kernel.InDouble.FLUSH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Each loop stands in a method of its own and passes no vector to a
 * helper: a call that the JIT does not inline would put every vector on the heap.
 */
final class VectorDoubleLoops implements DoubleLoops {
  /** At most a block wide. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > BLOCK
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final int WIDTH = SPECIES.length();

  VectorDoubleLoops() {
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
      case TWO_POINT -> VectorDoubleStencils.twoPoint(d, table, row, add, out, from, to);
      case ACROSS_2D -> VectorDoubleStencils.across2d(d, table, row, add, out, from, to);
      case ALONG_2D -> VectorDoubleStencils.along2d(d, table, row, add, out, from, to);
      case ACROSS_3D -> VectorDoubleStencils.across3d(d, table, row, add, out, from, to);
      case ALONG_3D -> VectorDoubleStencils.along3d(d, table, row, add, out, from, to);
    }
  }

  @Override
  public void accumulate(
      Taps taps, double[][] table, int row, double[] add, double[] out, int from, int to) {
    int wide = from + (to - from) / (4 * WIDTH) * (4 * WIDTH);
    if (wide > from) {
      VectorDoubleTaps.fourAtOnce(taps, table, row, add, out, from, wide);
    }
    if (wide < to) {
      VectorDoubleTaps.oneAtOnce(taps, table, row, add, out, wide, to);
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
      case 1 -> VectorDoubleMedia.one(c, drive, e, from, to);
      case 2 -> VectorDoubleMedia.two(c, drive, e, states, at, from, to);
      default -> VectorDoubleMedia.three(c, drive, e, states, at, at + stride, from, to);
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
      VectorDoubleMedia.pair(
          c, 2 + Kernels.PAIR * pair, drive, e, states, one, one + stride, sum, from, to);
    }
    VectorDoubleMedia.afterPairs(c, drive, e, sum, from, to);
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
      VectorDoubleMedia.twoVarying(c, first, advance, drive, e, states, at, from, to);
    } else {
      VectorDoubleMedia.dense(
          size, c, first, advance, drive, e, states, at, stride, next, from, to);
    }
  }

  @Override
  public void stretch(
      double[] c,
      int first,
      int stride,
      int advance,
      double[] derivative,
      double[] add,
      double[] out,
      double[] states,
      int at,
      int from,
      int to) {
    VectorDoubleMedia.stretch(
        c, first, stride, advance, derivative, add, out, states, at, from, to);
  }

  @Override
  public void plasma(
      double[] c,
      int first,
      double[] damping,
      int advance,
      double speedSquared,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int from,
      int to) {
    VectorDoubleMedia.plasma(
        c, first, damping, advance, speedSquared, drive, e, states, at, from, to);
  }

  @Override
  public void laneTaps(
      LaneTaps taps,
      double[] c,
      int first,
      double[][] table,
      int row,
      double[] add,
      double[] out,
      int from,
      int to) {
    VectorDoubleTaps.byLane(taps, c, first, table, row, add, out, from, to);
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
    VectorDoubleGyration.unkick(scale, inverse, e, drive, out, from, to);
  }

  @Override
  public void product(double[] gain, double[] values, int at, double[] out, int from, int to) {
    VectorDoubleGyration.product(gain, values, at, out, from, to);
  }

  @Override
  public void midpoint(
      FourPoints points, double[][] rows, int row, double[] out, int at, int from, int to) {
    VectorDoubleGyration.midpoint(points, rows, row, out, at, from, to);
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
    VectorDoubleGyration.addMidpoint(points, rows, row, gain, out, at, from, to);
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
    VectorDoubleGyration.turn(size, c, first, offset, advance, v, at, stride, x, y, z, from, to);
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
    VectorDoubleGyration.turnInPlane(
        size, c, first, offset, advance, v, at, stride, x, y, from, to);
  }
}
