package org.etmfd.runs;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.etmfd.io.Checksums;
import org.etmfd.scene.Revision;

/**
 * The head of a checkpoint file. The file is a signature, the format's version, this head, the
 * state, and the CRC-32C of all that. The checkpoint of step 0 needs no state: it only says which
 * case the folder holds.
 */
record Checkpoint(
    long step, double dt, double stepSeconds, Revision revision, Fingerprint fingerprint) {
  private static final byte[] SIGNATURE = "etmfd checkpoint".getBytes(StandardCharsets.US_ASCII);

  /** Format 2 adds the revision. */
  private static final int FORMAT = 2;

  private static final int BUFFER = 1 << 18;
  private static final Pattern NAME = Pattern.compile("checkpoint-(0|[1-9]\\d{0,17})\\.bin");

  /** Writes the state that follows the head. */
  @FunctionalInterface
  interface State {
    void write(DataOutput out) throws IOException;
  }

  static String name(long step) {
    return "checkpoint-" + step + ".bin";
  }

  /** Returns the step of a checkpoint's file name, and nothing for any other name. */
  static OptionalLong stepOf(String name) {
    Matcher match = NAME.matcher(name);
    return match.matches() ? OptionalLong.of(Long.parseLong(match.group(1))) : OptionalLong.empty();
  }

  void write(Path file, State state) throws IOException {
    CRC32C checksum = new CRC32C();
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                new CheckedOutputStream(Files.newOutputStream(file), checksum), BUFFER))) {
      out.write(SIGNATURE);
      out.writeInt(FORMAT);
      revision.write(out);
      out.writeLong(step);
      out.writeDouble(dt);
      out.writeDouble(stepSeconds);
      fingerprint.write(out);
      state.write(out);
      out.flush();
      out.writeLong(checksum.getValue());
    }
  }

  /** Returns whether a file is a checkpoint with the right checksum. */
  static boolean isWhole(Path file) throws IOException {
    long length = Files.size(file) - Long.BYTES;
    try (DataInputStream in = open(file)) {
      CRC32C checksum = new CRC32C();
      byte[] signature = in.readNBytes(SIGNATURE.length);
      if (length <= SIGNATURE.length || !Arrays.equals(signature, SIGNATURE)) {
        return false;
      }
      checksum.update(signature);
      Checksums.update(checksum, in, length - SIGNATURE.length);
      return in.readLong() == checksum.getValue();
    }
  }

  static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER));
  }

  /** Reads the head of a whole file, and leaves the stream at the state. */
  static Checkpoint read(DataInputStream in) throws IOException {
    in.skipNBytes(SIGNATURE.length);
    int format = in.readInt();
    if (format < 1 || format > FORMAT) {
      throw new IOException(
          "it has format " + format + ", and this version of etmfd reads formats up to " + FORMAT);
    }
    Revision revision = format == 1 ? Revision.RELEASE_1_0 : Revision.read(in);
    return new Checkpoint(
        in.readLong(), in.readDouble(), in.readDouble(), revision, Fingerprint.read(in));
  }
}
