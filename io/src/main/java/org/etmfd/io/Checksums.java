package org.etmfd.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Checksum;

/** Checksums of files too large for memory. */
public final class Checksums {
  private Checksums() {}

  /** Adds the next {@code length} bytes of a stream to a checksum; they must be there. */
  public static void update(Checksum checksum, InputStream in, long length) throws IOException {
    byte[] block = new byte[1 << 16];
    for (long left = length; left > 0; ) {
      int read = in.read(block, 0, (int) Math.min(block.length, left));
      if (read < 0) {
        throw new EOFException();
      }
      checksum.update(block, 0, read);
      left -= read;
    }
  }
}
