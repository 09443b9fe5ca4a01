package org.etmfd.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.hipparchus.util.Precision;
import org.jspecify.annotations.Nullable;

/**
 * A small, immutable, square matrix. Its functions balance it first, so entries may span many
 * decades, as those of a medium in SI do.
 */
public final class Matrix {
  /** Gives a matrix entry by entry. */
  @FunctionalInterface
  public interface Entries {
    /** Returns one entry. */
    double at(int row, int column);
  }

  /** A margin in the logarithm of a radius that rounding does not reach. */
  private static final double SURE = 3e-8;

  /** From this size on, a product is faster by rows. */
  private static final int LARGE = 16;

  private final int size;
  private final double[] values;

  private Matrix(int size, double[] values) {
    this.size = size;
    this.values = values;
  }

  /** Returns the matrix with these rows. */
  public static Matrix of(double[]... rows) {
    for (double[] row : rows) {
      if (row.length != rows.length) {
        throw new IllegalArgumentException("a matrix must be square");
      }
    }
    double[] values = new double[rows.length * rows.length];
    for (int i = 0, at = 0; i < rows.length; i++) {
      for (double entry : rows[i]) {
        values[at++] = entry + 0.0;
      }
    }
    return new Matrix(rows.length, values);
  }

  /** Returns the matrix with these entries. */
  public static Matrix of(int size, Entries entries) {
    double[] values = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        values[i * size + j] = entries.at(i, j) + 0.0; // Drops the sign of zero, for equals.
      }
    }
    return new Matrix(size, values);
  }

  /** Returns the identity. */
  public static Matrix identity(int size) {
    return of(size, (i, j) -> i == j ? 1 : 0);
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns one entry. */
  public double get(int row, int column) {
    return values[row * size + column];
  }

  /** Returns a copy of one column. */
  public double[] column(int column) {
    double[] result = new double[size];
    for (int i = 0; i < size; i++) {
      result[i] = get(i, column);
    }
    return result;
  }

  /** Returns the sum. */
  public Matrix plus(Matrix other) {
    return of(size, (i, j) -> get(i, j) + other.get(i, j));
  }

  /** Returns the product with a number. */
  public Matrix times(double factor) {
    return of(size, (i, j) -> factor * get(i, j));
  }

  /** Returns the product with a matrix on the right. */
  public Matrix times(Matrix other) {
    double[] product = new double[values.length];
    multiply(size, values, other.values, product);
    return new Matrix(size, product);
  }

  /** Returns the product with a column vector. */
  public double[] times(double[] vector) {
    double[] result = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        result[i] += get(i, j) * vector[j];
      }
    }
    return result;
  }

  /** Returns the largest sum of magnitudes along a row. */
  public double norm() {
    return norm(size, values);
  }

  /** Returns the inverse, which must exist. */
  public Matrix inverse() {
    double[] scales = balancingScales();
    RealMatrix inverse =
        new LUDecomposition(similar(scales).real(), Double.MIN_NORMAL).getSolver().getInverse();
    return of(size, (i, j) -> inverse.getEntry(i, j) * scales[i] / scales[j]);
  }

  /**
   * Returns the exponential, by scaling and squaring. A graded medium needs one a sample, so this
   * works on flat arrays and sums no more terms than the norm calls for.
   */
  public Matrix exp() {
    double[] scales = balancingScales();
    Matrix balanced = similar(scales);
    int squarings = Math.max(0, Math.getExponent(balanced.norm()) + 2);
    double[] a = balanced.times(Math.scalb(1.0, -squarings)).values;
    // The sum is exp − I throughout: slow rates would be rounded away beside a stiff one otherwise.
    double[] sum = a.clone();
    double[] term = a.clone();
    double[] next = new double[a.length];
    double negligible = 1e-18 * norm(size, a);
    for (int order = 2; norm(size, term) > negligible; order++) {
      multiply(size, term, a, next);
      for (int i = 0; i < a.length; i++) {
        term[i] = next[i] / order;
        sum[i] += term[i];
      }
    }
    for (int s = 0; s < squarings; s++) {
      multiply(size, sum, sum, next);
      for (int i = 0; i < a.length; i++) {
        sum[i] = 2 * sum[i] + next[i];
      }
    }
    return of(size, (i, j) -> sum[i * size + j] * scales[i] / scales[j] + (i == j ? 1 : 0));
  }

  /** Returns the eigenvalues, in no particular order. */
  public List<Complex> eigenvalues() {
    Matrix balanced = similar(balancingScales());
    double norm = balanced.norm();
    if (norm == 0) {
      return Collections.nCopies(size, Complex.of(0));
    }
    // Hipparchus's eigen decomposition takes rounding below the diagonal for a complex pair, or
    // small complex pairs for real, whatever its threshold; so read the blocks here.
    RealMatrix schur = balanced.times(1 / norm).schur();
    List<Complex> roots = new ArrayList<>();
    while (roots.size() < size) {
      int i = roots.size();
      double below = i + 1 < size ? schur.getEntry(i + 1, i) : 0;
      double further = i + 2 < size ? schur.getEntry(i + 2, i + 1) : 0;
      if (Math.abs(below) > Math.abs(further)) {
        double half = (schur.getEntry(i, i) - schur.getEntry(i + 1, i + 1)) / 2;
        double discriminant = half * half + below * schur.getEntry(i, i + 1);
        if (discriminant < 0) {
          Complex root = new Complex(schur.getEntry(i, i) - half, Math.sqrt(-discriminant));
          roots.add(root.times(norm));
          roots.add(root.conjugate().times(norm));
          continue;
        }
      }
      roots.add(Complex.of(schur.getEntry(i, i) * norm));
    }
    return List.copyOf(roots);
  }

  /**
   * Returns the largest modulus of an eigenvalue, to about 1e-8, as the growth rate of a very high
   * power. Unlike an eigenvalue iteration, this cannot fail on the defective matrices that a scheme
   * has at its stability limit.
   */
  public double spectralRadius() {
    return spectralRadius(Double.NaN);
  }

  /**
   * Returns whether {@link #spectralRadius} is within a bound, which is mostly clear far sooner.
   */
  public boolean spectralRadiusAtMost(double bound) {
    return spectralRadius(Math.log(bound)) <= bound;
  }

  /** Stops once it is sure on which side of a bound the radius lies; with NaN, never. */
  private double spectralRadius(double logBound) {
    double[] power = similar(balancingScales()).values;
    double[] next = new double[power.length];
    double logRadius = 0;
    for (int s = 0; s <= 36; s++) {
      double norm = norm(size, power);
      if (norm == 0 || !Double.isFinite(norm)) {
        return norm;
      }
      logRadius += Math.scalb(Math.log(norm), -s);
      double trace = 0;
      for (int i = 0; i < size; i++) {
        trace += power[i * size + i] / norm;
      }
      // A power's radius is at most its norm, and at least the mean of its eigenvalues.
      double least = logRadius + Math.scalb(Math.log(Math.abs(trace) / size), -s);
      if (logRadius < logBound - SURE || least > logBound + SURE) {
        break;
      }
      for (int i = 0; i < power.length; i++) {
        double entry = power[i] / norm;
        // What is left of damped modes would give subnormal products, which are slow.
        next[i] = size >= LARGE && Math.abs(entry) < 1e-150 ? 0 : entry;
      }
      multiply(size, next, next, power);
    }
    return Math.exp(logRadius);
  }

  /**
   * Returns powers of two dᵢ for which the entries aᵢⱼ dⱼ / dᵢ have rows and columns of like size.
   */
  public double[] balancingScales() {
    double[] scales = new double[size];
    Arrays.fill(scales, 1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < 100; sweep++) {
      changed = false;
      for (int i = size - 1; i >= 0; i--) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < size; j++) {
          if (j != i) {
            row += Math.abs(get(i, j)) * scales[j] / scales[i];
            column += Math.abs(get(j, i)) * scales[i] / scales[j];
          }
        }
        int shift =
            row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
        scales[i] = Math.scalb(scales[i], shift);
        changed |= shift != 0;
      }
    }
    return scales;
  }

  private Matrix similar(double[] scales) {
    return of(size, (i, j) -> get(i, j) * scales[j] / scales[i]);
  }

  /**
   * The Schur form of a matrix of norm 1. The iteration judges convergence against the diagonal, so
   * it can stall on repeated zero eigenvalues, which mixed media have. A shift moves them away.
   * Many equal poles stall it at any shift, unless it may round a little more.
   */
  private RealMatrix schur() {
    double rounding = Precision.EPSILON;
    for (int shift = 0; ; shift = 2 * shift + 2) {
      Matrix moved = identity(size).times(shift);
      try {
        return new SchurTransformer(plus(moved).real(), rounding).getT().subtract(moved.real());
      } catch (MathIllegalStateException stalled) {
        if (shift > 1000) {
          if (rounding > 1e-13) {
            throw stalled;
          }
          rounding *= 100;
          shift = 0;
        }
      }
    }
  }

  private RealMatrix real() {
    return new Array2DRowRealMatrix(rows(), false);
  }

  /** Returns a copy of the entries, row by row. */
  public double[][] rows() {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(values, i * size, (i + 1) * size));
    return rows;
  }

  private static void multiply(int n, double[] a, double[] b, double[] product) {
    if (n >= LARGE) {
      multiplyByRows(n, a, new Matrix(n, b).rows(), product);
      return;
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double sum = 0;
        for (int k = 0; k < n; k++) {
          sum += a[i * n + k] * b[k * n + j];
        }
        product[i * n + j] = sum;
      }
    }
  }

  /** The same sums in the same order, in loops that the compiler turns into vector code. */
  private static void multiplyByRows(int n, double[] a, double[][] b, double[] product) {
    double[] row = new double[n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(row, 0);
      int k = 0;
      for (; k + 1 < n; k += 2) {
        addRows(row, a[i * n + k], b[k], a[i * n + k + 1], b[k + 1]);
      }
      if (k < n) {
        addRows(row, a[i * n + k], b[k], 0, b[k]);
      }
      System.arraycopy(row, 0, product, i * n, n);
    }
  }

  private static void addRows(double[] sum, double f, double[] x, double g, double[] y) {
    if (f != 0 || g != 0) {
      for (int j = 0; j < sum.length; j++) {
        sum[j] = sum[j] + f * x[j] + g * y[j];
      }
    }
  }

  private static double norm(int n, double[] a) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += Math.abs(a[i * n + j]);
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix m && Arrays.equals(values, m.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows());
  }
}
