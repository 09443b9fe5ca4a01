package org.etmfd.internal.checkpoint;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.system.PoleBasis;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.math.Matrix;

/**
 * The bases in which a checkpoint holds the poles' states. An eigensolver may return its vectors in
 * any order and with any signs, so a checkpoint says which it used, and reading converts from them.
 * Each basis is written once, where it first occurs, and by its number after that.
 */
public final class StoredBases {
  private static final int NONE = -1;

  /** An update with a complex pair and two real eigenvalues: each row of P, with its q. */
  private static final double[][] WITNESS = {
    {0.97, -0.1, 0, -0.1, 0.04, 0.1},
    {0.4, 0.95, 0, -0.02, 0.01, 0.02},
    {0.01, 0, 0.9, 0.09, 0, 0},
    {0.2, -0.01, -2.3, 0.85, 0.003, 0.01},
    {0.08, -0.004, 0, -0.004, 0.8, 0.004}
  };

  /** The basis that release 1.0 finds for {@link #WITNESS}. */
  private static final double[][] WITNESS_IN_FORMAT_1 = {
    {1, 0, 0, 0, 0},
    {0, 0.210707189, -0.072031191, -2.000000000, -0.067019770},
    {0, -1.000000000, 0.241403433, 0.008559754, 0.001558405},
    {0, -1.284399335, -4.000000000, 0.004734583, -0.001726800},
    {0, 0.046316104, -0.001411705, 0.053284902, 1}
  };

  private final Map<Matrix, Integer> numbers = new HashMap<>();
  private final List<Matrix> known = new ArrayList<>();

  private boolean witnessed;

  /** Writes the basis of a span that could have one. */
  public void write(DataOutput out, SpanUpdate span) throws IOException {
    Matrix basis = span.toPhysical().orElse(null);
    Integer number = basis == null ? Integer.valueOf(NONE) : numbers.get(basis);
    out.writeInt(number == null ? numbers.size() : number);
    if (basis != null && number == null) {
      numbers.put(basis, numbers.size());
      out.writeInt(basis.size());
      for (double[] row : basis.rows()) {
        for (double entry : row) {
          out.writeDouble(entry);
        }
      }
    }
  }

  /** Reads what {@link #write} wrote, and brings the span's states into today's basis. */
  public void read(DataInput in, SpanUpdate span, Reals states) throws IOException {
    int number = in.readInt();
    if (number == known.size() && in.readInt() == span.size()) {
      double[][] rows = new double[span.size()][span.size()];
      for (double[] row : rows) {
        for (int j = 0; j < row.length; j++) {
          row[j] = in.readDouble();
        }
      }
      known.add(Matrix.of(rows));
    }
    if (number < NONE
        || number >= known.size()
        || (number != NONE && known.get(number).size() != span.size())) {
      throw new IOException("the saved fields belong to other media");
    }
    span.convertFrom(number == NONE ? Optional.empty() : Optional.of(known.get(number)), states);
  }

  /**
   * Format 1 does not say its bases. They are today's only while the eigensolver answers as it did
   * then, which one known answer shows.
   */
  public void requireThoseOfFormat1() throws IOException {
    if (witnessed) {
      return;
    }
    witnessed = true;
    double[] update = Arrays.stream(WITNESS).flatMapToDouble(Arrays::stream).toArray();
    Optional<Matrix> now = PoleBasis.of(update, WITNESS.length).map(PoleBasis::toPhysical);
    if (now.isEmpty()
        || !(now.get().plus(Matrix.of(WITNESS_IN_FORMAT_1).times(-1)).norm() < 1e-6)) {
      throw new IOException(
          "it holds the media's states in the basis that etmfd 1.0 found with Hipparchus 4.0.3,"
              + " and this build finds another");
    }
  }
}
