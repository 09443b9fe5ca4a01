package org.etmfd.io.internal.gridded;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.etmfd.io.internal.gridded.ElementType.Kind;
import org.jspecify.annotations.Nullable;

/** A .npy file, whose one array is called {@code values}, or a .npz archive of several. */
final class NumpyFile implements ArrayFile {
  static final String MAGIC = "\223NUMPY";

  private static final int MAX_HEADER = 1 << 20;
  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|])([iu][1248]|f[248]|b1)'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]*)\\)");
  private static final Pattern FORTRAN = Pattern.compile("'fortran_order': *True");

  private interface Source {
    InputStream open() throws IOException;
  }

  private final List<StoredArray> arrays = new ArrayList<>();
  private final @Nullable ZipFile archive;

  NumpyFile(Path file, boolean zipped) throws IOException {
    ZipFile zip = zipped ? new ZipFile(file.toFile()) : null;
    archive = zip;
    if (zip == null) {
      add("values", () -> Files.newInputStream(file));
      return;
    }
    try {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".npy")) {
          add(entry.getName().replaceFirst("\\.npy$", ""), () -> zip.getInputStream(entry));
        }
      }
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private void add(String name, Source source) throws IOException {
    try (InputStream in = source.open()) {
      Entry entry = new Entry(name, header(in), source);
      if (entry.shape().length > 0) {
        arrays.add(entry);
      }
    }
  }

  /** Reads up to the first element. */
  private static String header(InputStream in) throws IOException {
    byte[] start = in.readNBytes(MAGIC.length() + 2);
    int lengthBytes = start.length > MAGIC.length() && start[MAGIC.length()] == 1 ? 2 : 4;
    int length =
        ByteBuffer.allocate(4)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(in.readNBytes(lengthBytes))
            .getInt(0);
    String header =
        new String(
                in.readNBytes(Math.max(0, Math.min(length, MAX_HEADER))),
                StandardCharsets.ISO_8859_1)
            .replace('"', '\'');
    if (header.length() != length || !SHAPE.matcher(header).find()) {
      throw new EOFException("its header is damaged");
    }
    return header;
  }

  @Override
  public List<StoredArray> arrays() {
    return arrays;
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
    }
  }

  private record Entry(String name, String header, Source source) implements StoredArray {
    @Override
    public long[] shape() {
      List<Long> counts = new ArrayList<>();
      String listed = SHAPE.matcher(header).results().findFirst().orElseThrow().group(1);
      Pattern.compile("\\d+")
          .matcher(listed)
          .results()
          .forEach(n -> counts.add(Long.valueOf(n.group())));
      if (columnMajor()) {
        Collections.reverse(counts);
      }
      return counts.stream().mapToLong(count -> count).toArray();
    }

    @Override
    public boolean columnMajor() {
      return FORTRAN.matcher(header).find();
    }

    @Override
    public ElementType type() {
      Matcher match = TYPE.matcher(header);
      if (!match.find()) {
        throw notReal();
      }
      char kind = match.group(2).charAt(0);
      return new ElementType(
          kind == 'f' ? Kind.FLOAT : kind == 'i' ? Kind.SIGNED : Kind.UNSIGNED,
          match.group(2).charAt(1) - '0',
          match.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public double[] elements() throws IOException {
      double[] values = new double[size()];
      try (InputStream in = source.open()) {
        NumpyFile.header(in);
        type().read(in, values, 0, values.length);
      }
      return values;
    }
  }
}
