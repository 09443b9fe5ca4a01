package org.etmfd.internal.checkpoint;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.internal.system.State;
import org.etmfd.internal.system.StateBlock;

/**
 * Writes a {@link State} to a checkpoint, and reads it back: whatever its blocks hand over, each
 * piece as a count and big-endian doubles.
 *
 * <p>The bytes depend on all of the following. A change to any of them needs a new format with a
 * migration, or a new {@link Revision} under which older runs keep the old way.
 *
 * <ul>
 *   <li>The order of the blocks in {@link Equations#state}, and of the pieces in each.
 *   <li>Which axis runs along the rows ({@link Layout#axes}), and {@link Layout#block}.
 *   <li>How a row is cut into spans, and which of its blocks hold layers.
 *   <li>The order of the states in a medium, and in a mixture of media.
 *   <li>What is stepped: corrected fields, c₀B half a step behind E, and the layers' sums.
 *   <li>In format 1 alone, the poles' basis; format 2 records it ({@link StoredBases}).
 * </ul>
 */
public final class StoredState {
  private static final int CHUNK = 8192;

  private StoredState() {}

  public static void write(Equations equations, State state, DataOutput out) throws IOException {
    double[] chunk = new double[CHUNK];
    ByteBuffer buffer = ByteBuffer.allocate(8 * CHUNK);
    StoredBases bases = new StoredBases();
    StateBlock.Storage writer =
        new StateBlock.Storage() {
          @Override
          public void values(Reals array, int from, int count) throws IOException {
            out.writeInt(count);
            for (int done = 0, now; done < count; done += now) {
              now = Math.min(CHUNK, count - done);
              array.copyTo(from + done, chunk, 0, now);
              buffer.asDoubleBuffer().put(chunk, 0, now);
              out.write(buffer.array(), buffer.arrayOffset(), 8 * now);
            }
          }

          @Override
          public void basis(SpanUpdate span, Reals states) throws IOException {
            bases.write(out, span);
          }
        };
    for (StateBlock block : equations.state()) {
      block.store(state, writer);
    }
  }

  public static void read(Equations equations, State state, DataInput in, int format)
      throws IOException {
    double[] chunk = new double[CHUNK];
    ByteBuffer buffer = ByteBuffer.allocate(8 * CHUNK);
    StoredBases bases = new StoredBases();
    StateBlock.Storage reader =
        new StateBlock.Storage() {
          @Override
          public void values(Reals array, int from, int count) throws IOException {
            if (in.readInt() != count) {
              throw new IOException("the saved fields belong to another grid or other media");
            }
            for (int done = 0, now; done < count; done += now) {
              now = Math.min(CHUNK, count - done);
              in.readFully(buffer.array(), buffer.arrayOffset(), 8 * now);
              buffer.asDoubleBuffer().get(chunk, 0, now);
              array.copyFrom(chunk, 0, from + done, now);
            }
          }

          @Override
          public void basis(SpanUpdate span, Reals states) throws IOException {
            if (format == 1) {
              bases.requireThoseOfFormat1();
            } else {
              bases.read(in, span, states);
            }
          }
        };
    for (StateBlock block : equations.state()) {
      block.store(state, reader);
    }
    state.refreshGhosts();
  }
}
