package org.etmfd.internal.readout;

import org.etmfd.internal.kernel.DoubleLoops;
import org.etmfd.internal.layout.Sink;

/**
 * Reads the true values of one component at fixed points. It may keep what it needs as a pass goes
 * by, and read those steps afterwards; the pass then need not stop for it.
 */
public abstract class Reader {
  private long interval = 1;
  private int frames = 1;

  /** The samples that one reading works on. */
  public abstract long samples();

  /** Reads the state as it stands. */
  public abstract void read(double[] signals, DoubleLoops kernels, Sink sink);

  /** Reads a step that was captured. */
  public final void readCaptured(long step, DoubleLoops kernels, Sink sink) {
    readFrame(frame(step), kernels, sink);
  }

  /** The memory of one captured step; infinite if it cannot capture. */
  abstract double frameBytes();

  /** From now on keeps every step that is a multiple of {@code every}, so many at a time. */
  final void capture(long every, int count, Captures captures) {
    interval = every;
    frames = count;
    prepare(count, captures);
  }

  final boolean due(long step) {
    return step % interval == 0;
  }

  final int frame(long step) {
    return (int) (step / interval % frames);
  }

  /** Makes room for some frames, and asks for the rows that it needs, each as a numbered part. */
  abstract void prepare(int count, Captures captures);

  /** Takes what a part has between two array indices. A row's pieces come in rising order. */
  abstract void take(int frame, int part, double[] signals, int from, int to);

  abstract void readFrame(int frame, DoubleLoops kernels, Sink sink);
}
