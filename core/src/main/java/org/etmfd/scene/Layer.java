package org.etmfd.scene;

/**
 * An absorbing layer. Its rates are in units of c/thickness, with c the fastest speed in the
 * domain, and depend on the depth: 0 at the inner face and 1 at the wall.
 */
public interface Layer {
  /** How a layer absorbs. */
  enum Mechanism {
    /** A perfectly matched layer: derivatives across it are divided by 1 + σ/(α − iω). */
    STRETCH,
    /** E, B and the medium's states all decay at the rate σ. It reflects more, but never grows. */
    DAMP
  }

  /** Returns how the layer absorbs. */
  Mechanism mechanism();

  /** Returns the thickness, given the side of a cell across the layer. */
  double thickness(double cellSide);

  /** Returns σ. */
  double rate(double depth);

  /** Returns the frequency shift α of a stretching layer. */
  default double shift(double depth) {
    return 0;
  }
}
