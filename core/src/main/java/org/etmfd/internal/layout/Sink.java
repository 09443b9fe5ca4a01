package org.etmfd.internal.layout;

/** Receives a value with the indices of its point in a lattice, by dimension. */
@FunctionalInterface
public interface Sink {
  void put(int slab, int row, int lane, double value);
}
