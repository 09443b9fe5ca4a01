package org.etmfd.io.internal.gridded;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a number is stored: as an integer of 1, 2, 4 or 8 bytes, or as an IEEE float of 2, 4 or 8.
 */
record ElementType(Kind kind, int bytes, ByteOrder order) {
  private static final int BATCH = 1 << 13;

  enum Kind {
    SIGNED,
    UNSIGNED,
    FLOAT
  }

  /** Reads the next number from a buffer, whose order it sets. */
  double read(ByteBuffer buffer) {
    buffer.order(order);
    long bits =
        switch (bytes) {
          case 1 -> buffer.get();
          case 2 -> buffer.getShort();
          case 4 -> buffer.getInt();
          default -> buffer.getLong();
        };
    return switch (kind) {
      case SIGNED -> (double) bits;
      // Halving keeps the last bit, so that the number is rounded only once.
      case UNSIGNED ->
          bytes == 8 && bits < 0
              ? 2 * (double) ((bits >>> 1) | (bits & 1))
              : unsigned((double) bits);
      case FLOAT ->
          bytes == 8
              ? Double.longBitsToDouble(bits)
              : bytes == 4 ? Float.intBitsToFloat((int) bits) : half((int) bits);
    };
  }

  /** Reads {@code count} numbers from a stream into an array, from the index {@code at} on. */
  void read(InputStream in, double[] into, int at, int count) throws IOException {
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(BATCH, count - done);
      ByteBuffer buffer = ByteBuffer.wrap(in.readNBytes(batch * bytes));
      if (buffer.remaining() < batch * bytes) {
        throw new EOFException("it ends before its data do");
      }
      for (int i = 0; i < batch; i++) {
        into[at + done + i] = read(buffer);
      }
    }
  }

  /** Returns what the bits of a signed integer mean without a sign. */
  double unsigned(double signed) {
    return signed < 0 ? signed + Math.scalb(1.0, 8 * bytes) : signed;
  }

  private static double half(int bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    return bits < 0 ? -size : size;
  }
}
