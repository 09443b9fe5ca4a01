package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.math.Matrix;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;

/**
 * A change of the states after E in which they couple only in pairs, so that a step costs in
 * proportion to the number of poles. E itself stays. An even number of states is stored, the last
 * perhaps idle.
 *
 * @param toPhysical acts on all states, E included
 */
public record PoleBasis(Matrix toPhysical, Matrix toStored) {
  /** Beyond this the basis would cost too many digits, as it does near critical damping. */
  private static final double WORST_CONDITION = 1e3;

  /**
   * Finds the basis of an update, laid out as {@link UpdateCoefficients#coefficients} does, unless
   * it is nearly defective.
   */
  public static Optional<PoleBasis> of(double[] c, int size) {
    int n = size - 1;
    double[] scales = Matrix.of(size, (i, j) -> c[i * (size + 1) + j]).balancingScales();
    // Slow poles differ from the identity only slightly, and that difference is what counts.
    double shift =
        IntStream.range(1, size).mapToDouble(i -> c[i * (size + 2)]).average().orElseThrow();
    Matrix block =
        Matrix.of(
            n,
            (i, j) ->
                c[(i + 1) * (size + 1) + j + 1] * scales[j + 1] / scales[i + 1]
                    - (i == j ? shift : 0));
    try {
      Matrix vectors = eigenvectors(block.times(1 / block.norm()));
      Matrix inverse = vectors.inverse();
      Matrix paired = inverse.times(block).times(vectors);
      double stray = Matrix.of(n, (i, j) -> i / 2 == j / 2 ? 0 : paired.get(i, j)).norm();
      if (!(vectors.norm() * inverse.norm() <= WORST_CONDITION && stray <= 1e-12 * block.norm())) {
        return Optional.empty();
      }
      int stored = size | 1;
      return Optional.of(
          new PoleBasis(
              Matrix.of(
                  stored,
                  (i, j) ->
                      i == 0 || j == 0 || i > n || j > n
                          ? (i == j ? 1 : 0)
                          : scales[i] * vectors.get(i - 1, j - 1)),
              Matrix.of(
                  stored,
                  (i, j) ->
                      i == 0 || j == 0 || i > n || j > n
                          ? (i == j ? 1 : 0)
                          : inverse.get(i - 1, j - 1) / scales[j])));
    } catch (MathRuntimeException defective) {
      return Optional.empty();
    }
  }

  /**
   * Real columns of like size: the two parts of each complex eigenvector first, then the real ones.
   */
  private static Matrix eigenvectors(Matrix block) {
    int n = block.size();
    var eigen =
        new EigenDecompositionNonSymmetric(new Array2DRowRealMatrix(block.rows(), false), 1e-16);
    Matrix vectors = Matrix.of(eigen.getV().getData());
    double[] imaginary =
        Arrays.stream(eigen.getEigenvalues()).mapToDouble(z -> z.getImaginary()).toArray();
    int[] order =
        IntStream.concat(
                IntStream.range(0, n).filter(j -> imaginary[j] != 0),
                IntStream.range(0, n).filter(j -> imaginary[j] == 0))
            .toArray();
    double[] sizes =
        Arrays.stream(order)
            .mapToDouble(j -> Arrays.stream(vectors.column(j)).map(Math::abs).max().orElseThrow())
            .toArray();
    return Matrix.of(n, (i, j) -> vectors.get(i, order[j]) / sizes[j]);
  }

  /** Rewrites an update for {@link Kernels#poles}. */
  double[] paired(double[] c, int size) {
    int stored = toStored.size();
    Matrix p =
        toStored
            .times(Matrix.of(stored, (i, j) -> i < size && j < size ? c[i * (size + 1) + j] : 0))
            .times(toPhysical);
    double[] q =
        toStored.times(
            IntStream.range(0, stored)
                .mapToDouble(i -> i < size ? c[i * (size + 1) + size] : 0)
                .toArray());
    DoubleStream.Builder out = DoubleStream.builder().add(p.get(0, 0)).add(q[0]);
    for (int s = 1; s < stored; s += 2) {
      out.add(p.get(0, s)).add(p.get(0, s + 1));
      for (int i = s; i <= s + 1; i++) {
        out.add(p.get(i, 0)).add(p.get(i, s)).add(p.get(i, s + 1)).add(q[i]);
      }
    }
    return out.build().toArray();
  }
}
