package org.etmfd.internal.kernel;

/**
 * The loops that a step is made of. Each works on the array indices from {@code from} to {@code
 * to}, a whole number of blocks. In the medium kernels, state s ≥ 1 of the sample at index k is
 * {@code states[at + (s − 1) · stride + k]}.
 */
public interface DoubleLoops {

  /** {@code vector} or {@code scalar}. */
  String name();

  /** out = add + derivative, for the row at {@code row} in the table. */
  void derivative(
      Derivative derivative,
      double[][] table,
      int row,
      double[] add,
      double[] out,
      int from,
      int to);

  /** out = add + any operator. */
  void accumulate(
      Taps taps, double[][] table, int row, double[] add, double[] out, int from, int to);

  /**
   * out = add + the taps, whose coefficients for the block at {@code from} start at {@code
   * c[first]}.
   */
  void laneTaps(
      LaneTaps taps,
      double[] c,
      int first,
      double[][] table,
      int row,
      double[] add,
      double[] out,
      int from,
      int to);

  /**
   * u ← P u + q F for up to three states; {@code c} holds each row of P followed by its entry of q.
   */
  void small(
      int size,
      double[] c,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      int from,
      int to);

  /**
   * The same where the states after E couple only in pairs. {@code c} holds P₀₀ and q₀, then for
   * each pair its two entries in the first row of P, and for each of its states the entry in the
   * first column, the two within the pair, and q.
   */
  void poles(
      int size,
      double[] c,
      double[] drive,
      double[] e,
      double[] states,
      int at,
      int stride,
      double[] sum,
      int from,
      int to);

  /**
   * The same for any P, which may differ from sample to sample. The coefficients of a block start
   * at {@code c[first]} and advance by {@code advance}; each stands once for every sample of the
   * block.
   */
  void dense(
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
      int to);

  /**
   * u ← u + (f₀ + f₁A)(A u + F/ε∞) for a plasma that differs from sample to sample, where A = [[0,
   * −a/ε∞], [a, −n]]. From {@code c[first]} on, each block has a, f₀ and f₁ for its samples. Both
   * arrays begin at {@link Layout#PAD}; {@code damping} has n for each sample if {@code advance} is
   * 1, and for one block if it is 0.
   */
  void plasma(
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
      int to);

  /**
   * A stretching layer: out = add + m + c₀·d, then m ← c₁·m + c₂·d, with m at {@code states[at +
   * k]}. The coefficients start at {@code first}, {@code stride} apart, and move on by {@code
   * advance}, 0 or 1, with each sample.
   */
  void stretch(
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
      int to);

  /**
   * {@code out[k] = scale[k] · e[k] − inverse[k] · drive[k]/2}: y₀ of a gyrating medium, less its
   * second kick.
   */
  void unkick(
      double[] scale, double[] inverse, double[] e, double[] drive, double[] out, int from, int to);

  /** {@code out[k] = gain[k] · values[at + k]}. */
  void product(double[] gain, double[] values, int at, double[] out, int from, int to);

  /** {@code out[at + k]} becomes the cubic's value midway along four samples. */
  void midpoint(
      FourPoints points, double[][] rows, int row, double[] out, int at, int from, int to);

  /** {@code out[at + k]} gains {@code gain[k]} times that value. */
  void addMidpoint(
      FourPoints points,
      double[][] rows,
      int row,
      double[] gain,
      double[] out,
      int at,
      int from,
      int to);

  /**
   * One state's change at the nodes: Σⱼ b × (Im Mⱼ vⱼ − Re Mⱼ b × vⱼ), over {@code size} vectors.
   * Component a of vⱼ is {@code v[at + (3j + a) · stride + k]}. A block's coefficients start at
   * {@code c[first]} with b, have the pairs Re Mⱼ, Im Mⱼ from {@code offset} further on, and
   * advance by {@code advance}.
   */
  void turn(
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
      int to);

  /** The same for b = z and two components, where it is the complex product Σⱼ Mⱼ vⱼ. */
  void turnInPlane(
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
      int to);
}
