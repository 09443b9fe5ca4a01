package org.etmfd.io.internal.gridded;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.etmfd.io.internal.gridded.ElementType.Kind;

/** netCDF's attributes for packed and missing values, which plain HDF5 files use too. */
final class Packing {
  private static final double DEFAULT_FLOAT_FILL = 9.969209968386869e36;

  private Packing() {}

  /** Returns an array's values, with NaN for those that are missing. */
  static double[] unpack(StoredArray array, boolean netcdf) throws IOException {
    ElementType type = array.type();
    boolean unsigned =
        type.kind() == Kind.SIGNED && array.text("_Unsigned").orElse("").equalsIgnoreCase("true");
    // A mark that was given in double precision still means the float that stands in the data.
    DoubleUnaryOperator asStored =
        unsigned
            ? type::unsigned
            : type.kind() == Kind.FLOAT && type.bytes() == 4 ? v -> (float) v : v -> v;
    double[] fill = array.numbers("_FillValue");
    double[] marks =
        DoubleStream.concat(
                DoubleStream.of(array.numbers("missing_value")),
                fill.length > 0 || !netcdf ? DoubleStream.of(fill) : defaultFill(type))
            .map(asStored)
            .toArray();
    double[] range = array.numbers("valid_range");
    double low = range.length == 2 ? range[0] : one(array, "valid_min", Double.NaN);
    double high = range.length == 2 ? range[1] : one(array, "valid_max", Double.NaN);
    low = asStored.applyAsDouble(low);
    high = asStored.applyAsDouble(high);
    double scale = one(array, "scale_factor", 1);
    double offset = one(array, "add_offset", 0);
    double[] values = array.elements();
    for (int i = 0; i < values.length; i++) {
      double stored = unsigned ? type.unsigned(values[i]) : values[i];
      boolean missing = stored < low || stored > high;
      for (double mark : marks) {
        missing |= stored == mark;
      }
      values[i] = missing ? Double.NaN : stored * scale + offset;
    }
    return values;
  }

  /** What netCDF leaves where nothing was written. Bytes have no value to spare. */
  private static DoubleStream defaultFill(ElementType type) {
    double half = Math.scalb(1.0, 8 * type.bytes() - 1);
    return type.bytes() == 1
        ? DoubleStream.empty()
        : DoubleStream.of(
            switch (type.kind()) {
              case FLOAT -> DEFAULT_FLOAT_FILL;
              case SIGNED -> 1 - half;
              case UNSIGNED -> 2 * half - 1;
            });
  }

  private static double one(StoredArray array, String attribute, double fallback) {
    double[] numbers = array.numbers(attribute);
    if (numbers.length > 1 || (numbers.length == 0 && array.text(attribute).isPresent())) {
      throw array.refusal(
          "has an attribute " + attribute + " that is not one number", "store it as a number");
    }
    return numbers.length == 0 ? fallback : numbers[0];
  }
}
