package org.etmfd.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * What we wrote into a file. It goes by content, as copying a folder changes the dates.
 *
 * @param checksum the CRC-32C of the first {@code length} bytes
 * @param growing whether more may follow them, as in the table of a run that was killed
 */
record Stamp(long length, long checksum, boolean growing) {
  /** Fits no file: the name is taken, and nothing is written yet. */
  static final Stamp NOTHING = new Stamp(-1, 0, false);

  static Stamp of(Path file) throws IOException {
    long length = Files.size(file);
    return new Stamp(length, checksum(file, length), false);
  }

  boolean fits(Path file) {
    try {
      return Files.isRegularFile(file, NOFOLLOW_LINKS)
          && (growing ? Files.size(file) >= length : Files.size(file) == length)
          && checksum(file, length) == checksum;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static long checksum(Path file, long length) throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream in = Files.newInputStream(file)) {
      Checksums.update(checksum, in, length);
    }
    return checksum.getValue();
  }
}
