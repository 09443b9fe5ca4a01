package org.etmfd.devices.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.etmfd.devices.internal.harmonic.Signal;

/** Moves numbers to and from a checkpoint: the start of an array, in blocks, or a whole signal. */
final class Doubles {
  private static final int BLOCK = 8192;

  private Doubles() {}

  static void write(DataOutput out, double[] values, int count) throws IOException {
    byte[] bytes = new byte[Double.BYTES * Math.min(BLOCK, count)];
    for (int done = 0, now; done < count; done += now) {
      now = Math.min(BLOCK, count - done);
      ByteBuffer.wrap(bytes).asDoubleBuffer().put(values, done, now);
      out.write(bytes, 0, Double.BYTES * now);
    }
  }

  static void read(DataInput in, double[] values, int count) throws IOException {
    byte[] bytes = new byte[Double.BYTES * Math.min(BLOCK, count)];
    for (int done = 0, now; done < count; done += now) {
      now = Math.min(BLOCK, count - done);
      in.readFully(bytes, 0, Double.BYTES * now);
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(values, done, now);
    }
  }

  static void write(DataOutput out, Signal signal) throws IOException {
    out.writeInt(signal.length());
    for (int n = 0; n < signal.length(); n++) {
      out.writeLong(Double.doubleToRawLongBits(signal.get(n)));
    }
  }

  /** Appends to a signal. */
  static void read(DataInput in, Signal signal) throws IOException {
    for (int n = in.readInt(); n > 0; n--) {
      signal.add(in.readDouble());
    }
  }
}
