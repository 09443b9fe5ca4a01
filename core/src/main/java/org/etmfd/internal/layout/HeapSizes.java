package org.etmfd.internal.layout;

/** The bytes that arrays and small objects take on the heap, with compressed references. */
public final class HeapSizes {
  /** The launcher aligns objects to cache lines, which makes every small one this large. */
  private static final int ALIGNMENT =
      VmOptions.value("ObjectAlignmentInBytes").map(Integer::parseInt).orElse(8);

  private HeapSizes() {}

  public static double doubles(double count) {
    return aligned(16 + 8 * count);
  }

  /** An array of ints or of references. */
  public static double ints(double count) {
    return aligned(16 + 4 * count);
  }

  /** An object whose fields take this many bytes. */
  public static double object(int fieldBytes) {
    return aligned(12.0 + fieldBytes);
  }

  private static double aligned(double bytes) {
    return ALIGNMENT * Math.ceil(bytes / ALIGNMENT);
  }
}
