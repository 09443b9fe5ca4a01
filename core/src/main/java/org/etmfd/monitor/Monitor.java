package org.etmfd.monitor;

import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;

/**
 * Says what to record. It has no state, so one case can run many times; its {@link Recorder} has.
 */
public interface Monitor {
  /** Returns the name of the results: letters, digits, spaces, '_', '-' and inner dots. */
  String name();

  /** Reports what does not suit the scene. Keys are relative to the monitor. */
  default void check(Scene scene, Problems problems) {}

  /** Reports what does not suit the sources' waveforms. Keys are relative to the monitor. */
  default void checkSources(List<Waveform> waveforms, Problems problems) {}

  /**
   * Reports what does not suit the media. Those given stand for all that the samples hold, graded
   * ones included. Keys are relative to the monitor.
   */
  default void checkMedia(Scene scene, List<LinearSystem> media, Problems problems) {}

  /**
   * Reports what does not suit the sources, the other monitors or the reference run. It is called
   * only if the other checks found no error. Keys are relative to the monitor.
   */
  default void checkSurroundings(Surroundings surroundings, Problems problems) {}

  /** Returns the frequencies of the results, at which the layers are checked; none for traces. */
  default List<Double> frequencies() {
    return List.of();
  }

  /** Returns where it records, for pictures; it may be flat or infinite. */
  default Optional<Box> extent() {
    return Optional.empty();
  }

  /** Returns about how many bytes the recorder will hold at most, beyond a few kilobytes. */
  default long bytes(Scene scene) {
    return 0;
  }

  /** Tells the memory in more detail than {@link #bytes}, on which it falls back. */
  default MonitorMemory memory(Surroundings surroundings) {
    return new MonitorMemory(bytes(surroundings.scene()), 0, 0);
  }

  /** Returns whether the reference must run alongside; see {@link Recording#reference}. */
  default boolean needsReference() {
    return false;
  }

  /**
   * Returns whether a run of so many steps of {@code dt} would store fields under this name. With
   * it, a plan refuses monitors whose files would take each other's place; without it, that shows
   * only during the run.
   */
  default boolean storesFields(String setName, double dt, long steps) {
    return false;
  }

  /** Starts recording one run. */
  Recorder open(Recording recording);
}
