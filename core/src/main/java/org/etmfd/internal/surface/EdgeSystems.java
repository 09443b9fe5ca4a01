package org.etmfd.internal.surface;

import java.util.Optional;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.medium.LinearSystem;

/**
 * Edges whose E is not the first state of one medium. Each has some ordinary systems, which all
 * take its drive, and E is a weighted sum of the first states of the systems around.
 */
public interface EdgeSystems {
  SampleSet edges();

  /** The number of an edge's first system; that of the next edge is its end. */
  int firstSystem(int edge);

  /** A system's medium, without absorbers. */
  LinearSystem medium(int system);

  /**
   * The edge at which a system takes the absorbers' rate, if not its own. Systems that share a cell
   * must agree.
   */
  default int dampedAt(int system, int ownEdge) {
    return ownEdge;
  }

  /** By edge, the weights of the systems in E. */
  SparseRows output();

  /** By edge, the weights of the edges' curls in its drive, unless that is its own curl. */
  default Optional<SparseRows> input() {
    return Optional.empty();
  }

  /** The ε∞ that the curls are to see at an edge. */
  double epsInf(int edge);

  /** The number of entries in {@link #output} and {@link #input}. */
  long entryCount();

  /** About how many different media the systems have. */
  double distinctMedia();

  /** The memory of the media that this keeps, given the mean count of their coefficients. */
  default double mediaBytes(double numbers) {
    return 0;
  }
}
