package org.etmfd.io.internal.gridded;

import io.jhdf.api.Attribute;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.io.internal.gridded.ElementType.Kind;

/** A dataset of an HDF5 file. */
final class Hdf5Array implements StoredArray {
  /** The bits of the fraction in an IEEE float, by its bytes. */
  private static final Map<Integer, Integer> FRACTION_BITS = Map.of(2, 10, 4, 23, 8, 52);

  private final Hdf5ArrayFile file;
  private final String name;
  private final DatasetBase dataset;
  private final boolean link;

  Hdf5Array(Hdf5ArrayFile file, String name, DatasetBase dataset, boolean link) {
    this.file = file;
    this.name = name;
    this.dataset = dataset;
    this.link = link;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long[] shape() {
    return dataset.getDimensionsAsLong();
  }

  @Override
  public boolean columnMajor() {
    return file.isMatlab();
  }

  @Override
  public boolean auxiliary() {
    return link || isScale() || isMatlabOther() || (file.isMatlab() && dataset.getSize() == 1);
  }

  boolean has(String attribute) {
    return dataset.getAttribute(attribute) != null;
  }

  /** netCDF keeps a dimension that has no variable as a dataset without meaningful values. */
  boolean isBareDimension() {
    return isScale() && text("NAME").orElse("").startsWith("This is a netCDF dimension but not");
  }

  private boolean isScale() {
    return text("CLASS").orElse("").equals("DIMENSION_SCALE");
  }

  /** MATLAB keeps text, objects and the shape of an empty array as integers. */
  private boolean isMatlabOther() {
    return has("MATLAB_empty")
        || !text("MATLAB_class").orElse("double").matches("double|single|u?int\\d+|logical");
  }

  @Override
  public List<String> dimensions() {
    int rank = shape().length;
    if (isScale() && rank == 1) {
      return List.of(name);
    }
    List<?> scales = entries("DIMENSION_LIST");
    List<?> labels = entries("DIMENSION_LABELS");
    List<String> names = new ArrayList<>();
    for (int d = 0; d < rank; d++) {
      if (d < scales.size() && scales.get(d) instanceof long[] attached && attached.length > 0) {
        names.add(file.nameAt(attached[0]));
      } else {
        names.add(d < labels.size() && labels.get(d) instanceof String label ? label : "");
      }
    }
    return names;
  }

  @Override
  public Optional<String> text(String attribute) {
    List<?> entries = entries(attribute);
    return entries.isEmpty() || !entries.stream().allMatch(String.class::isInstance)
        ? Optional.empty()
        : Optional.of(String.join(" ", entries.stream().map(String.class::cast).toList()).strip());
  }

  @Override
  public double[] numbers(String attribute) {
    return entries(attribute).stream()
        .filter(Number.class::isInstance)
        .mapToDouble(entry -> ((Number) entry).doubleValue())
        .toArray();
  }

  private List<?> entries(String key) {
    Attribute attribute = dataset.getAttribute(key);
    Object data = attribute == null ? null : attribute.getData();
    if (data == null || !data.getClass().isArray()) {
      return data == null ? List.of() : List.of(data);
    }
    // MATLAB and others write even one number as a matrix.
    Object flat = data;
    for (int depth = attribute.getDimensions().length;
        depth > 1 && Array.getLength(flat) == 1;
        depth--) {
      flat = Array.get(flat, 0);
    }
    Object list = flat;
    return IntStream.range(0, Array.getLength(list)).mapToObj(i -> Array.get(list, i)).toList();
  }

  @Override
  public ElementType type() {
    DataType type = dataset.getDataType();
    int bytes = type.getSize();
    if (dataset.getHeader().getMessageOfType(DataTypeMessage.class).isMessageShared()) {
      throw refusal("has a committed datatype, which is not supported", Hdf5ArrayFile.REWRITE);
    }
    if (isMatlabOther()) {
      throw notReal();
    }
    if (type instanceof FloatingPoint real
        && FRACTION_BITS.getOrDefault(bytes, -1) == real.getMantissaSize()
        && real.getBitPrecision() == 8 * bytes) {
      return new ElementType(Kind.FLOAT, bytes, real.getByteOrder());
    }
    if (type instanceof FixedPoint whole
        && List.of(1, 2, 4, 8).contains(bytes)
        && whole.getBitPrecision() == 8 * bytes) {
      return new ElementType(
          whole.isSigned() ? Kind.SIGNED : Kind.UNSIGNED, bytes, whole.getByteOrder());
    }
    if (type instanceof FloatingPoint || type instanceof FixedPoint) {
      throw refusal(
          "has numbers of " + bytes + " bytes in a form that is not supported",
          "store it as an array of floats of 32 or 64 bits");
    }
    throw notReal();
  }

  @Override
  public double[] elements() {
    ElementType type = type();
    double[] values = new double[size()];
    try {
      Arrays.fill(values, fill(type));
      if (dataset instanceof ChunkedDatasetBase chunked) {
        new Hdf5Chunks(file.hdf().getHdfBackingStorage(), this, chunked).readInto(values);
      } else if (!dataset.isEmpty()) {
        ByteBuffer stored = dataset.getDataBuffer().duplicate();
        Arrays.setAll(values, i -> type.read(stored));
      }
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw refusal(
          "cannot be read: " + Hdf5ArrayFile.reason(e),
          "check that the file is whole, and opens in h5py");
    }
    return values;
  }

  /** Returns the value of the elements that were never written. */
  private double fill(ElementType type) {
    return dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
        .filter(FillValueMessage::isFillValueDefined)
        .map(message -> message.getFillValue().rewind())
        .filter(bytes -> bytes.remaining() >= type.bytes())
        .mapToDouble(type::read)
        .findFirst()
        .orElse(0);
  }
}
