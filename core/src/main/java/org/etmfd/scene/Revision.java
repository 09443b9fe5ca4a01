package org.etmfd.scene;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.Stream;

/**
 * The numerical rules of a release. A run that is resumed keeps the rules under which it began,
 * since its stored fields and sums mean nothing under others.
 */
public enum Revision {
  /** The rules of release 1.0. */
  RELEASE_1_0(1),
  /**
   * Layers suit the sources' band, sources and probes keep to their own side of a surface, axes
   * along which nothing varies do not count, and the reference run holds the sources' medium.
   */
  RELEASE_1_1(2);

  /** The rules of a new run. */
  public static final Revision LATEST = RELEASE_1_1;

  private final int code;

  Revision(int code) {
    this.code = code;
  }

  /** Returns whether these rules include those of a release. */
  public boolean since(Revision release) {
    return code >= release.code;
  }

  /** Writes these rules to a checkpoint. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(code);
  }

  /** Reads what {@link #write} wrote. */
  public static Revision read(DataInput in) throws IOException {
    int stored = in.readInt();
    return Stream.of(values())
        .filter(revision -> revision.code == stored)
        .findFirst()
        .orElseThrow(() -> new IOException("it was stepped by the rules of a later etmfd"));
  }
}
