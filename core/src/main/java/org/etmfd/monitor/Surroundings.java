package org.etmfd.monitor;

import java.util.List;
import java.util.Optional;
import org.etmfd.math.Precision;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.CurrentElement;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;

/** The rest of a case, as a monitor sees it. The engine implements it. */
public interface Surroundings {
  /** The remedy where {@link #leavesCharge} spoils a result. */
  String NO_CHARGE =
      "use a waveform whose integral is zero, such as gaussian or ricker; with harmonic, a spectrum does not depend on the pulse";

  /** Returns the scene. */
  Scene scene();

  /** Returns the scene of the reference run, if some monitor needs one. */
  Optional<Scene> reference();

  /**
   * Returns whether the case states the reference's background, rather than leave it to the plan.
   */
  boolean referenceMediumStated();

  /** Returns the sources, in the order of the case. */
  List<Source> sources();

  /**
   * Returns a current as it is spread on the grid. With the true field at these points, it gives
   * the current's work.
   */
  default List<CurrentElement> elements(Current current) {
    throw new UnsupportedOperationException("there is no grid under way");
  }

  /** Returns the different waveforms of the sources, in the order of the case. */
  List<Waveform> waveforms();

  /** Returns all monitors, in the order of the case. */
  List<Monitor> monitors();

  /** Returns the precision in which the fields are stepped. */
  default Precision precision() {
    return Precision.DOUBLE;
  }

  /** Returns whether a source leaves charge behind, and so perhaps a field that never decays. */
  boolean leavesCharge();

  /**
   * Returns the run's length. {@link Monitor#memory} has it, but the checks come before it is
   * known.
   */
  default Optional<RunLength> length() {
    return Optional.empty();
  }
}
