package org.etmfd.time;

/** The discretized equations as an {@link OdeIntegrator} sees them. The engine implements it. */
public interface OdeSystem {
  /** Sets register {@code into} to f(time, register {@code from}). The two must differ. */
  void rate(int into, double time, int from);

  /**
   * Sets register {@code into} to a · register {@code x} + b · register {@code y}. Any may
   * coincide.
   */
  void combine(int into, double a, int x, double b, int y);
}
