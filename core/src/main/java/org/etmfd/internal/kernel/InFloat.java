package org.etmfd.internal.kernel;

import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;

/** See {@link InDouble}. */
final class InFloat {
  static final int BLOCK = 2 * Layout.BLOCK;
  static final int LEAD = Reals.FLOAT_LEAD;
  static final int START = Layout.PAD + LEAD;

  /** Rounds anything under 2⁻¹⁰⁴ of the run's unit to zero. */
  static final float FLUSH = 0x1p-80f;

  private InFloat() {}

  static float of(double coefficient) {
    return (float) coefficient;
  }
}
