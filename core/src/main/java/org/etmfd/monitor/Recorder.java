package org.etmfd.monitor;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** One monitor during one run. It is called from one thread, in order of time. */
public interface Recorder {
  /**
   * Returns the number of steps between calls of {@link #record}, the first at step 0; 0 for no
   * calls.
   */
  long interval();

  /** Reads the gauges at one step. It should allocate nothing. */
  default void record(long step, double time) {}

  /**
   * Writes the results at the last step, after {@link #record} if that was due. The gauges can
   * still be read. A checkpoint that extends the run is saved before this call.
   */
  default void finish(long step, double time) {}

  /**
   * Writes to a checkpoint whatever {@link #record} has gathered and not yet given to the output.
   */
  default void save(DataOutput out) throws IOException {}

  /** Reads back what {@link #save} wrote, into a recorder that has just been opened. */
  default void restore(DataInput in) throws IOException {}
}
