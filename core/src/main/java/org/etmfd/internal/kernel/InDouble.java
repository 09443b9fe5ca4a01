package org.etmfd.internal.kernel;

import org.etmfd.internal.layout.Layout;

/**
 * What the loops need to know of their precision. The build makes a twin of every other class here
 * whose name holds "Double", with "Float" and "float" in place of "Double" and "double". The twins
 * use {@link InFloat}.
 */
final class InDouble {
  static final int BLOCK = Layout.BLOCK;
  static final int LEAD = 0;
  static final int START = Layout.PAD + LEAD;
  static final double FLUSH = Kernels.FLUSH;

  private InDouble() {}

  static double of(double coefficient) {
    return coefficient;
  }
}
