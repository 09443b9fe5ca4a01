package org.etmfd.sweep;

import java.util.List;
import org.etmfd.grid.Point;

/**
 * The modes at one wave vector of a path, by rising frequency. Modes of one frequency count once.
 *
 * @param k in units of 2π/size
 * @param done whether its run reached the end; if not, the lists are empty
 * @param unresolved frequencies near which something rings that the run could not take apart
 */
public record BandPoint(Point k, boolean done, List<Mode> modes, List<Double> unresolved) {
  /** A mode that varies as exp(ik·r − iωt). Where nothing is lost, its Q is a lower bound. */
  public record Mode(double frequency, double q) {}

  /** Copies the lists. */
  public BandPoint {
    modes = List.copyOf(modes);
    unresolved = List.copyOf(unresolved);
  }
}
