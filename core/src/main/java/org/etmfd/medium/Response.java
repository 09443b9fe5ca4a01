package org.etmfd.medium;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;

/**
 * How a medium's states follow a given E. Poles meet only through E, so each is solved by itself,
 * and a frequency costs in proportion to their number.
 */
final class Response {
  private final Matrix rates;
  private final IntToDoubleFunction shift;
  private final double[] scales;

  /** For each run of states that couples to no other, the state after its last. */
  private final List<Integer> ends = new ArrayList<>();

  Response(Matrix rates) {
    this(rates, state -> 0);
  }

  /** Takes what each state's frequency is shifted down by. */
  Response(Matrix rates, IntToDoubleFunction shift) {
    this.shift = shift;
    this.rates = rates;
    scales = rates.size() > 2 ? rates.balancingScales() : new double[0];
    int reach = 0;
    for (int i = 1; i < rates.size(); i++) {
      reach = Math.max(reach, i);
      for (int j = reach + 1; j < rates.size(); j++) {
        reach = rates.get(i, j) != 0 || rates.get(j, i) != 0 ? j : reach;
      }
      if (reach == i) {
        ends.add(i + 1);
      }
    }
  }

  /** Whether no state acts on another but through E, as among the free charges of a plasma. */
  static boolean free(Matrix rates) {
    for (int i = 1; i < rates.size(); i++) {
      for (int j = 1; j < rates.size(); j++) {
        if (i != j && rates.get(i, j) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The states of {@link #free} charges, which need no solver. */
  static List<Complex> ofFree(Matrix rates, IntToDoubleFunction shift, Complex omega) {
    List<Complex> states = new ArrayList<>(List.of(Complex.of(1)));
    for (int s = 1; s < rates.size(); s++) {
      Complex drive = Complex.of(rates.get(s, 0));
      Complex rate = new Complex(omega.im() - rates.get(s, s), shift.applyAsDouble(s) - omega.re());
      states.add(drive.re() == 0 ? drive : drive.over(rate));
    }
    return states;
  }

  /** See {@link LinearSystem#states}. */
  List<Complex> states(Complex omega) {
    List<Complex> states = new ArrayList<>(List.of(Complex.of(1)));
    for (int end : ends) {
      if (!addPole(states, end, omega)) {
        states.subList(1, states.size()).clear();
        states.addAll(Collections.nCopies(rates.size() - 1, new Complex(Double.NaN, Double.NaN)));
        break;
      }
    }
    return states;
  }

  /** Appends the states up to {@code end}, unless the frequency lies on a lossless pole. */
  private boolean addPole(List<Complex> states, int end, Complex omega) {
    int first = states.size();
    int n = end - first;
    if (n == 1) {
      // A picture asks this of a graded plasma at every pixel.
      Complex divisor =
          new Complex(
              omega.im() - rates.get(first, first), shift.applyAsDouble(first) - omega.re());
      double square = divisor.re() * divisor.re() + divisor.im() * divisor.im();
      states.add(
          Double.isFinite(1 / square) && square < Double.MAX_VALUE
              ? divisor.conjugate().times(rates.get(first, 0) / square)
              : Complex.of(rates.get(first, 0)).over(divisor));
      return divisor.re() != 0 || divisor.im() != 0;
    }
    FieldMatrix<org.hipparchus.complex.Complex> system =
        MatrixUtils.createFieldMatrix(ComplexField.getInstance(), n, n);
    FieldVector<org.hipparchus.complex.Complex> drive =
        new ArrayFieldVector<>(ComplexField.getInstance(), n);
    for (int i = first; i < end; i++) {
      drive.setEntry(i - first, new org.hipparchus.complex.Complex(rates.get(i, 0) / scales[i]));
      for (int j = first; j < end; j++) {
        double entry = -rates.get(i, j) * scales[j] / scales[i];
        system.setEntry(
            i - first,
            j - first,
            new org.hipparchus.complex.Complex(
                i == j ? entry + omega.im() : entry,
                i == j ? shift.applyAsDouble(i) - omega.re() : 0));
      }
    }
    var solver = new FieldLUDecomposition<>(system).getSolver();
    if (!solver.isNonSingular()) {
      return false;
    }
    var solution = solver.solve(drive);
    for (int i = 0; i < n; i++) {
      states.add(
          new Complex(solution.getEntry(i).getReal(), solution.getEntry(i).getImaginary())
              .times(scales[first + i]));
    }
    return true;
  }
}
