package org.etmfd.io.internal.gridded;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;

/** An array as its file holds it, with the last index running fastest. */
interface StoredArray {
  /** The most values in an array: at eight bytes each, they fill the largest Java buffer. */
  int MAX_VALUES = 268_000_000;

  /** Returns the path from the file's root, without a leading slash. */
  String name();

  long[] shape();

  /** Returns the type of the elements, and refuses any but real numbers. */
  ElementType type();

  /** Returns the elements, not yet unpacked. */
  double[] elements() throws IOException;

  /** Returns the name of each index, with "" for one that has none; or nothing at all. */
  default List<String> dimensions() {
    return List.of();
  }

  /** Returns whether the program that wrote it lists the indices in the opposite order. */
  default boolean columnMajor() {
    return false;
  }

  /** Returns whether this only serves other arrays, so that it is not offered as the values. */
  default boolean auxiliary() {
    return false;
  }

  /** Returns an attribute that is text. */
  default Optional<String> text(String attribute) {
    return Optional.empty();
  }

  /** Returns the numbers of an attribute, which are none if it is absent. */
  default double[] numbers(String attribute) {
    return new double[0];
  }

  /** Returns the name without its groups. */
  default String baseName() {
    return name().substring(name().lastIndexOf('/') + 1);
  }

  /** Returns the number of elements, and refuses too many before any is read. */
  default int size() {
    double size = 1;
    for (long count : shape()) {
      size *= (double) count;
    }
    if (size > MAX_VALUES) {
      throw refusal(
          "has "
              + Numbers.brief(size)
              + " values, more than the limit of "
              + Numbers.brief(MAX_VALUES),
          "store it on a coarser grid");
    }
    return (int) size;
  }

  default InputException refusal(String fault, String remedy) {
    return new InputException("dataset", "'" + name() + "' " + fault, remedy);
  }

  default InputException notReal() {
    return refusal("does not hold real numbers", "store it as an array of floats of 32 or 64 bits");
  }
}
