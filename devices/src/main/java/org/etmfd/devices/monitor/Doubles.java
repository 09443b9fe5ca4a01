package org.etmfd.devices.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Moves the start of an array to and from a checkpoint, in blocks. */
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
}
