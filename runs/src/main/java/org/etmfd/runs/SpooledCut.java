package org.etmfd.runs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;

/**
 * A {@link Cut} whose numbers wait in a {@link Spool}.
 *
 * @param coordinates along x, y and z; a line has as many of them as values
 * @param parts the values, then any imaginary parts
 */
record SpooledCut(
    String set,
    Map<String, Double> attributes,
    String name,
    String unit,
    Axis normal,
    List<Spool.Entry> coordinates,
    List<Spool.Entry> parts) {

  static SpooledCut of(Cut cut, Spool spool) throws IOException {
    List<Spool.Entry> coordinates = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      coordinates.add(put(cut.plane().points().coordinates(axis), spool));
    }
    List<Spool.Entry> parts = new ArrayList<>(List.of(put(cut.values(), spool)));
    double[] imaginary = cut.imaginary();
    if (imaginary != null) {
      parts.add(put(imaginary, spool));
    }
    return new SpooledCut(
        cut.set(),
        cut.attributes(),
        cut.name(),
        cut.unit(),
        cut.plane().normal(),
        coordinates,
        parts);
  }

  Cut read() {
    Lattice points = Lattice.at(Point.ZERO);
    for (Axis axis : Axis.values()) {
      points = points.with(axis, numbers(coordinates.get(axis.index())));
    }
    return new Cut(
        set,
        attributes,
        name,
        unit,
        new Plane(normal, points),
        numbers(parts.get(0)),
        parts.size() > 1 ? numbers(parts.get(1)) : null);
  }

  void discard() {
    coordinates.forEach(Spool.Entry::discard);
    parts.forEach(Spool.Entry::discard);
  }

  private static Spool.Entry put(double[] numbers, Spool spool) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return spool.put(bytes.array());
  }

  private static double[] numbers(Spool.Entry entry) {
    try {
      DoubleBuffer stored = ByteBuffer.wrap(entry.read()).asDoubleBuffer();
      double[] numbers = new double[stored.remaining()];
      stored.get(numbers);
      return numbers;
    } catch (IOException e) {
      throw new RunException("cannot read a field map back: " + e.getMessage(), e);
    }
  }
}
