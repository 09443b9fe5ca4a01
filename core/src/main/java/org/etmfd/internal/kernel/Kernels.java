package org.etmfd.internal.kernel;

import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;

/** The loops of {@link DoubleLoops}, which describes them, in the precision of a run. */
public interface Kernels {
  /**
   * Added to each new state and taken off again. That rounds anything under 1e-196 to zero, so no
   * subnormal number, which is many times slower, arises ahead of a wave front or in a long decay.
   */
  double FLUSH = 0x1p-600;

  /** The coefficients of a pair of states in {@link #poles}. */
  int PAIR = 10;

  /** {@code vector} or {@code scalar}. */
  String name();

  void derivative(
      Derivative derivative, RowTable table, int row, Reals add, Reals out, int from, int to);

  void accumulate(Taps taps, RowTable table, int row, Reals add, Reals out, int from, int to);

  void laneTaps(
      LaneTaps taps,
      Reals c,
      int first,
      RowTable table,
      int row,
      Reals add,
      Reals out,
      int from,
      int to);

  void small(
      int size,
      Constants c,
      Reals drive,
      Reals e,
      Reals states,
      int at,
      int stride,
      int from,
      int to);

  void poles(
      int size,
      Constants c,
      Reals drive,
      Reals e,
      Reals states,
      int at,
      int stride,
      Reals sum,
      int from,
      int to);

  void dense(
      int size,
      Reals c,
      int first,
      int advance,
      Reals drive,
      Reals e,
      Reals states,
      int at,
      int stride,
      Reals next,
      int from,
      int to);

  void plasma(
      Reals c,
      int first,
      Reals damping,
      int advance,
      Constants speedSquared,
      Reals drive,
      Reals e,
      Reals states,
      int at,
      int from,
      int to);

  void stretch(
      Reals c,
      int first,
      int stride,
      int advance,
      Reals derivative,
      Reals add,
      Reals out,
      Reals states,
      int at,
      int from,
      int to);

  void unkick(Reals scale, Reals inverse, Reals e, Reals drive, Reals out, int from, int to);

  void product(Reals gain, Reals values, int at, Reals out, int from, int to);

  void midpoint(FourPoints points, RowTable rows, int row, Reals out, int at, int from, int to);

  void addMidpoint(
      FourPoints points, RowTable rows, int row, Reals gain, Reals out, int at, int from, int to);

  void turn(
      int size,
      Reals c,
      int first,
      int offset,
      int advance,
      Reals v,
      int at,
      int stride,
      Reals x,
      Reals y,
      Reals z,
      int from,
      int to);

  void turnInPlane(
      int size,
      Reals c,
      int first,
      int offset,
      int advance,
      Reals v,
      int at,
      int stride,
      Reals x,
      Reals y,
      int from,
      int to);
}
