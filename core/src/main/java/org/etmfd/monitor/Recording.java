package org.etmfd.monitor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/**
 * What a run offers a monitor. The engine implements it. Make all gauges in {@link Monitor#open}.
 */
public interface Recording {
  /** Returns the scene. */
  Scene scene();

  /** Returns the rest of the case. */
  Surroundings surroundings();

  /** Returns the time step. */
  double dt();

  /**
   * Returns the planned number of steps; for a run until decay, the most it may take. A resumed run
   * may plan more.
   */
  long steps();

  /**
   * Returns the time after which all sources are off: 0 without sources, infinity if one stays on.
   */
  double sourcesEnd();

  /**
   * Returns a frequency above which the fields hold nothing; infinity if unknown, as with initial
   * fields.
   */
  double highestFrequency();

  /**
   * Returns the share of a cell's side along an axis, round a point, for which E along that axis
   * stands. It is under 1 where a conformal conductor covers the rest.
   */
  default double openShare(Point middle, Axis axis) {
    return 1;
  }

  /** Returns the different waveforms of the sources, in the order of the case. */
  List<Waveform> waveforms();

  /**
   * Returns a gauge for the true values of a component at points in the domain. Between the
   * component's own samples it interpolates cubically; along an axis on which there is one
   * coordinate, only from the same side of any surface.
   */
  Gauge gauge(Field field, Lattice points);

  /**
   * Returns the same run with gauges that leave out a scheme's correction of order Δt². Only in
   * those fields does the work of the currents balance exactly; the true ones hold a trace of the
   * near field.
   */
  default Recording uncorrected() {
    return this;
  }

  /** Returns what turns a wave of {@link #uncorrected} gauges into the true one, in a medium. */
  default Complex correction(Field field, LinearSystem medium, double frequency) {
    return Complex.of(1);
  }

  /** Returns a gauge for the energy outside the layers. */
  Supplier<Energy> energy();

  /**
   * Returns roughly what share of its peak the domain's energy still has. It is for {@link
   * Recorder#finish}, and unlike {@link #energy} costs the run nothing.
   */
  double energyLeft();

  /**
   * Returns the same run with only the reference's objects and background, which steps alongside if
   * {@link Monitor#needsReference} asks for it.
   */
  Recording reference();

  /**
   * Returns the same run with gauges for the imaginary part, if the fields are complex. This one's
   * read the real part.
   */
  default Optional<Recording> imaginary() {
    return Optional.empty();
  }

  /** Returns where results go. */
  Output output();

  /** Returns where warnings about the results go. Keys are relative to the monitor. */
  Problems problems();
}
