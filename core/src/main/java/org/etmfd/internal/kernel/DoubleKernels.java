package org.etmfd.internal.kernel;

import static org.etmfd.internal.kernel.InDouble.LEAD;

import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;

/** Hands the arrays of doubles to their loops. */
final class DoubleKernels implements Kernels {
  private final DoubleLoops loops;

  DoubleKernels(DoubleLoops loops) {
    this.loops = loops;
  }

  @Override
  public String name() {
    return loops.name();
  }

  @Override
  public void derivative(
      Derivative derivative, RowTable table, int row, Reals add, Reals out, int from, int to) {
    loops.derivative(
        derivative, table.doubles(), row, add.doubles(), out.doubles(), from + LEAD, to + LEAD);
  }

  @Override
  public void accumulate(
      Taps taps, RowTable table, int row, Reals add, Reals out, int from, int to) {
    loops.accumulate(
        taps, table.doubles(), row, add.doubles(), out.doubles(), from + LEAD, to + LEAD);
  }

  @Override
  public void laneTaps(
      LaneTaps taps,
      Reals c,
      int first,
      RowTable table,
      int row,
      Reals add,
      Reals out,
      int from,
      int to) {
    loops.laneTaps(
        taps,
        c.doubles(),
        first + LEAD,
        table.doubles(),
        row,
        add.doubles(),
        out.doubles(),
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void small(
      int size,
      Constants c,
      Reals drive,
      Reals e,
      Reals states,
      int at,
      int stride,
      int from,
      int to) {
    loops.small(
        size,
        c.doubles,
        drive.doubles(),
        e.doubles(),
        states.doubles(),
        at,
        stride,
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void poles(
      int size,
      Constants c,
      Reals drive,
      Reals e,
      Reals states,
      int at,
      int stride,
      Reals sum,
      int from,
      int to) {
    loops.poles(
        size,
        c.doubles,
        drive.doubles(),
        e.doubles(),
        states.doubles(),
        at,
        stride,
        sum.doubles(),
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void dense(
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
      int to) {
    loops.dense(
        size,
        c.doubles(),
        first + LEAD,
        advance,
        drive.doubles(),
        e.doubles(),
        states.doubles(),
        at,
        stride,
        next.doubles(),
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void plasma(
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
      int to) {
    loops.plasma(
        c.doubles(),
        first + LEAD,
        damping.doubles(),
        advance,
        speedSquared.doubles[0],
        drive.doubles(),
        e.doubles(),
        states.doubles(),
        at,
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void stretch(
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
      int to) {
    loops.stretch(
        c.doubles(),
        first + LEAD,
        stride,
        advance,
        derivative.doubles(),
        add.doubles(),
        out.doubles(),
        states.doubles(),
        at,
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void unkick(
      Reals scale, Reals inverse, Reals e, Reals drive, Reals out, int from, int to) {
    loops.unkick(
        scale.doubles(),
        inverse.doubles(),
        e.doubles(),
        drive.doubles(),
        out.doubles(),
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void product(Reals gain, Reals values, int at, Reals out, int from, int to) {
    loops.product(gain.doubles(), values.doubles(), at, out.doubles(), from + LEAD, to + LEAD);
  }

  @Override
  public void midpoint(
      FourPoints points, RowTable rows, int row, Reals out, int at, int from, int to) {
    loops.midpoint(points, rows.doubles(), row, out.doubles(), at, from + LEAD, to + LEAD);
  }

  @Override
  public void addMidpoint(
      FourPoints points, RowTable rows, int row, Reals gain, Reals out, int at, int from, int to) {
    loops.addMidpoint(
        points, rows.doubles(), row, gain.doubles(), out.doubles(), at, from + LEAD, to + LEAD);
  }

  @Override
  public void turn(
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
      int to) {
    loops.turn(
        size,
        c.doubles(),
        first + LEAD,
        offset,
        advance,
        v.doubles(),
        at,
        stride,
        x.doubles(),
        y.doubles(),
        z.doubles(),
        from + LEAD,
        to + LEAD);
  }

  @Override
  public void turnInPlane(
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
      int to) {
    loops.turnInPlane(
        size,
        c.doubles(),
        first + LEAD,
        offset,
        advance,
        v.doubles(),
        at,
        stride,
        x.doubles(),
        y.doubles(),
        from + LEAD,
        to + LEAD);
  }
}
