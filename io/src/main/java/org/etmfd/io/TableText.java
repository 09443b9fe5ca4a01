package org.etmfd.io;

import java.nio.ByteBuffer;

/** Formats rows of numbers without making garbage. The tables of one folder take turns with it. */
final class TableText {
  // As in -1.2345678901234567E-308, with a comma and room for the odd eighteenth digit.
  private static final int NUMBER_LENGTH = 27;

  private final StringBuilder number = new StringBuilder(NUMBER_LENGTH);
  private ByteBuffer text = ByteBuffer.allocate(0);

  /** Makes room for so many numbers at a time. */
  void reserve(int numbers) {
    if (text.capacity() < numbers * NUMBER_LENGTH) {
      text = ByteBuffer.allocate(numbers * NUMBER_LENGTH);
    }
  }

  /** Returns the first numbers of an array as lines of CSV, which last until the next call. */
  ByteBuffer format(double[] numbers, int count, int columns) {
    text.clear();
    for (int i = 0; i < count; i++) {
      number.setLength(0);
      number.append(numbers[i]).append((i + 1) % columns == 0 ? '\n' : ',');
      for (int c = 0; c < number.length(); c++) {
        text.put((byte) number.charAt(c));
      }
    }
    return text.flip();
  }
}
