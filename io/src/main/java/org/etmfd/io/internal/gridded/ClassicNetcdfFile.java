package org.etmfd.io.internal.gridded;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.io.internal.gridded.ElementType.Kind;

/** A netCDF file of the classic formats: CDF-1, CDF-2 with 64-bit offsets, and CDF-5. */
final class ClassicNetcdfFile implements ArrayFile {
  private static final int CHARACTERS = 2;

  /** The bytes of each type, by its code. Codes 5 and 6 are floats; 7, 8, 9 and 11 are unsigned. */
  private static final int[] BYTES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

  /** A dimension of length 0 is the unlimited one, along which the file has its records. */
  private record Dimension(String name, long length) {}

  private final Path file;
  private final long fileBytes;
  private final int version;
  private final List<Variable> variables = new ArrayList<>();
  private final long records;
  private final long recordBytes;

  ClassicNetcdfFile(Path file) throws IOException {
    this.file = file;
    fileBytes = Files.size(file);
    long stated;
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      version = in.readInt() & 0xff;
      if (version != 1 && version != 2 && version != 5) {
        throw new IOException("netCDF has no format CDF-" + version);
      }
      stated = version == 5 ? in.readLong() : in.readInt();
      List<Dimension> dimensions = new ArrayList<>();
      for (int i = listLength(in); i > 0; i--) {
        dimensions.add(new Dimension(name(in), version == 5 ? in.readLong() : in.readInt()));
      }
      attributes(in);
      for (int i = listLength(in); i > 0; i--) {
        variables.add(new Variable(in, dimensions));
      }
    } catch (EOFException e) {
      throw new IOException("it ends within its header", e);
    }
    List<Variable> growing = variables.stream().filter(Variable::hasRecords).toList();
    // The records of a lone variable are not padded.
    recordBytes =
        growing.stream()
            .mapToLong(v -> v.sliceBytes() + (growing.size() == 1 ? 0 : padding(v.sliceBytes())))
            .sum();
    // A file that was written as a stream does not state its records.
    records =
        stated >= 0 || recordBytes == 0
            ? Math.max(0, stated)
            : (fileBytes - growing.get(0).start) / recordBytes;
  }

  private static long padding(long bytes) {
    return -bytes & 3;
  }

  private int count(DataInputStream in) throws IOException {
    long count = version == 5 ? in.readLong() : in.readInt();
    if (count < 0 || count > Math.min(fileBytes, Integer.MAX_VALUE / 8)) {
      throw new IOException("its header is damaged");
    }
    return (int) count;
  }

  private int listLength(DataInputStream in) throws IOException {
    in.skipNBytes(4);
    return count(in);
  }

  private String name(DataInputStream in) throws IOException {
    int length = count(in);
    String text = new String(in.readNBytes(length), StandardCharsets.UTF_8);
    in.skipNBytes(padding(length));
    return text;
  }

  private static ElementType elementType(int code) throws IOException {
    if (code < 1 || code >= BYTES.length) {
      throw new IOException("its header is damaged");
    }
    Kind kind =
        code == 5 || code == 6 ? Kind.FLOAT : code < 7 || code == 10 ? Kind.SIGNED : Kind.UNSIGNED;
    return new ElementType(kind, BYTES[code], ByteOrder.BIG_ENDIAN);
  }

  /** Returns each attribute as a string or as an array of doubles. */
  private Map<String, Object> attributes(DataInputStream in) throws IOException {
    Map<String, Object> found = new HashMap<>();
    for (int i = listLength(in); i > 0; i--) {
      String name = name(in);
      int code = in.readInt();
      if (code == CHARACTERS) {
        found.put(name, name(in).replace("\0", "").strip());
      } else {
        ElementType type = elementType(code);
        double[] numbers = new double[count(in)];
        type.read(in, numbers, 0, numbers.length);
        in.skipNBytes(padding((long) numbers.length * type.bytes()));
        found.put(name, numbers);
      }
    }
    return found;
  }

  @Override
  public List<StoredArray> arrays() {
    return variables.stream().filter(v -> !v.own.isEmpty()).map(StoredArray.class::cast).toList();
  }

  @Override
  public boolean isNetcdf() {
    return true;
  }

  @Override
  public void close() {
    // Each read opens the file anew.
  }

  private final class Variable implements StoredArray {
    private final String name;
    private final List<Dimension> own = new ArrayList<>();
    private final Map<String, Object> attributes;
    private final int code;
    private final ElementType type;
    private final long start;

    Variable(DataInputStream in, List<Dimension> dimensions) throws IOException {
      name = ClassicNetcdfFile.this.name(in);
      for (int i = count(in); i > 0; i--) {
        int index = count(in);
        if (index >= dimensions.size() || dimensions.get(index).length() < 0) {
          throw new IOException("its header is damaged");
        }
        own.add(dimensions.get(index));
      }
      attributes = attributes(in);
      code = in.readInt();
      type = elementType(code);
      in.skipNBytes(version == 5 ? 8 : 4);
      start = version == 1 ? Integer.toUnsignedLong(in.readInt()) : in.readLong();
    }

    boolean hasRecords() {
      return !own.isEmpty() && own.get(0).length() == 0;
    }

    /** Returns the bytes in one record, or all of them if the variable has none. */
    long sliceBytes() {
      return own.stream()
          .skip(hasRecords() ? 1 : 0)
          .mapToLong(Dimension::length)
          .reduce(type.bytes(), Math::multiplyExact);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public long[] shape() {
      return own.stream().mapToLong(d -> d.length() == 0 ? records : d.length()).toArray();
    }

    @Override
    public List<String> dimensions() {
      return own.stream().map(Dimension::name).toList();
    }

    @Override
    public boolean auxiliary() {
      return code == CHARACTERS || dimensions().equals(List.of(name));
    }

    @Override
    public ElementType type() {
      if (code == CHARACTERS) {
        throw notReal();
      }
      return type;
    }

    @Override
    public Optional<String> text(String attribute) {
      return attributes.get(attribute) instanceof String text
          ? Optional.of(text)
          : Optional.empty();
    }

    @Override
    public double[] numbers(String attribute) {
      return attributes.get(attribute) instanceof double[] numbers ? numbers : new double[0];
    }

    @Override
    public double[] elements() throws IOException {
      double[] values = new double[size()];
      int slice = (int) (sliceBytes() / type.bytes());
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        for (int at = 0; at < values.length; at += slice) {
          in.skipNBytes(at == 0 ? start : recordBytes - sliceBytes());
          type.read(in, values, at, slice);
        }
      } catch (EOFException e) {
        throw new IOException("it ends before its data do", e);
      }
      return values;
    }
  }
}
