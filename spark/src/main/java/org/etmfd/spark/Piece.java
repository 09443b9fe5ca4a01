package org.etmfd.spark;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.UUID;

/**
 * A stretch of one of a job's files.
 *
 * @param attempt tells this execution of the job from a repeated one
 * @param parts how many partitions hold the job's pieces
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
record Piece(UUID attempt, int parts, String file, long offset, byte[] bytes)
    implements Serializable {
  void writeInto(Path folder) throws IOException {
    Path target = folder.resolve(file);
    if (!folder.equals(target.getParent())) {
      throw new IOException("an executor sent a file named '" + file + "'");
    }
    try (RandomAccessFile out = new RandomAccessFile(target.toFile(), "rw")) {
      out.seek(offset);
      out.write(bytes);
    }
  }
}
