package org.etmfd.internal.readout;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.kernel.Taps;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.space.Stencil;
import org.etmfd.space.Weight;
import org.etmfd.time.StaggeredIntegrator;

/**
 * The local terms between stepped variables and true fields: half a step of B, the correction of an
 * m-adapted scheme with an exponential integrator, and averages against point values. With ℓ =
 * c₀Δt,
 *
 * <pre>
 * Ẽ = E + αℓ² c²CᵀC E        B̃ = B − αℓ C (Δt E′) + βℓ² C c²Cᵀ B
 * </pre>
 */
public final class Correction {
  private final Equations equations;
  private final boolean staggered;
  private final double alpha;
  private final double beta;
  private final Operator electric;
  private final Operator halfStep;
  private final Operator curl;
  private final Operator magnetic;
  private final Operator average;

  public Correction(Equations equations) {
    this.equations = equations;
    Grid grid = equations.discretization().stencilGrid();
    Curls curls = equations.discretization().curls();
    staggered = equations.discretization().integrator() instanceof StaggeredIntegrator;
    OptionalDouble declared =
        equations.discretization().integrator() instanceof StaggeredIntegrator s
            ? s.correction()
            : OptionalDouble.empty();
    boolean paired = declared.isPresent() && curls.correction().isPresent();
    alpha = paired ? declared.getAsDouble() : 0;
    beta = paired ? curls.correction().getAsDouble() : 0;
    double step = equations.scene().units().speedOfLight() * equations.dt();
    curl = Operator.curl(grid).times(paired ? step : 0);
    Operator back = Operator.weight(grid, Weight.SPEED_SQUARED).times(curl.transposed());
    electric = back.times(curl).times(alpha);
    magnetic = curl.times(back).times(beta);
    halfStep = curls.faraday().times(staggered ? -step / 2 : 0);
    Operator sum = Operator.ZERO;
    for (Component component : curls.averaged() ? equations.components() : List.<Component>of()) {
      for (Axis axis : grid.axes()) {
        Field field = component.field();
        sum =
            field.staggered(axis)
                ? sum.plus(
                    Operator.of(field, Stencil.secondDifference(axis).times(1.0 / 24), field))
                : sum;
      }
    }
    average = sum;
  }

  /** Where E relaxes x times within a step, a term must level off as coth(x/2)/2 − 1/x does. */
  private static double levelled(double term, double x) {
    return x == 0 ? term : term / Math.sqrt(1 + x * x / 36);
  }

  boolean corrects() {
    return alpha != 0 || beta != 0;
  }

  boolean staggered() {
    return staggered;
  }

  /** The samples on each side that a read-out of this kind needs. */
  int halo(Field.Kind kind) {
    int halfCells =
        average.reach()
            + (corrects() ? 2 : 0)
            + (kind == Field.Kind.MAGNETIC ? halfStep.reach() : 0);
    return (halfCells + 1) / 2;
  }

  /** Compiles the terms for a patch, where 1/ε∞ has this value; NaN if it varies. */
  Terms compile(Patch patch, double speedSquared) {
    return new Terms(patch, speedSquared);
  }

  /** The terms on one patch. Each array is by axis. */
  final class Terms {
    private final Patch patch;
    private final Component[] es =
        equations.components(Field.Kind.ELECTRIC).toArray(Component[]::new);
    private final Component[] bs =
        equations.components(Field.Kind.MAGNETIC).toArray(Component[]::new);
    private final Taps[] electricTerm;
    private final Taps[] halfStepTerm;
    private final Taps[] rateTerm;
    private final Taps[] rateCurlTerm;
    private final Taps[] magneticTerm;
    private final Taps[] electricAverage;
    private final Taps[] magneticAverage;

    private Terms(Patch patch, double speedSquared) {
      this.patch = patch;
      UnaryOperator<Operator> form =
          operator -> Double.isNaN(speedSquared) ? operator : operator.uniform(speedSquared);
      electricTerm = taps(form.apply(electric), es, Slot.ELECTRIC);
      halfStepTerm = taps(form.apply(halfStep), bs, Slot.ELECTRIC);
      rateTerm = taps(curl.transposed(), es, Patch.WORK);
      rateCurlTerm = taps(curl.times(-alpha), bs, Patch.SPARE);
      magneticTerm = taps(form.apply(magnetic), bs, Patch.WORK);
      electricAverage = taps(average, es, Patch.WORK);
      magneticAverage = taps(average, bs, Patch.WORK);
    }

    private Taps[] taps(Operator operator, Component[] targets, int sourceSlot) {
      Taps[] taps = new Taps[3];
      for (Component target : targets) {
        taps[target.slot() % 3] = new Taps(operator, target.field(), sourceSlot, patch.strides());
      }
      return taps;
    }

    /** Leaves the true value of E or J along an axis in {@code WORK + axis}. */
    void readElectric(Kernels kernels, double[][] table, int axis, boolean current, double[] temp) {
      double[] out = table[Patch.WORK + axis];
      copy(table[Slot.ELECTRIC + axis], out);
      correctElectric(kernels, table, axis, -1, out, temp);
      if (current) {
        for (int k = patch.from(); k < patch.to(); k++) {
          out[k] = table[Patch.CURRENT + axis][k] + table[Patch.LOSS + axis][k] * out[k];
        }
      }
      add(kernels, electricAverage[axis], -1, table, out, temp);
    }

    /** Leaves the true c₀B along an axis in {@code WORK + axis}. */
    void readMagnetic(Kernels kernels, double[][] table, int axis, double[] temp) {
      for (Component b : bs) {
        int a = b.slot() % 3;
        if (a == axis || corrects()) {
          copy(table[b.slot()], table[Patch.WORK + a]);
          halfStep(kernels, table, a, 1, table[Patch.WORK + a], temp);
        }
      }
      if (corrects()) {
        rates(kernels, table);
        correctMagnetic(kernels, table, axis, -1, table[Patch.WORK + axis], temp);
      }
      add(kernels, magneticAverage[axis], -1, table, table[Patch.WORK + axis], temp);
    }

    /** Turns the true point values in the slots of E and B into the stepped variables. */
    void start(Kernels kernels, double[][] table, double[] temp) {
      for (Component e : es) {
        toAverages(kernels, table, e, table[e.slot()], temp);
      }
      for (Component b : bs) {
        toAverages(kernels, table, b, table[b.slot()], temp);
        copy(table[b.slot()], table[Patch.WORK + b.slot() % 3]);
      }
      if (corrects()) {
        rates(kernels, table);
        for (Component b : bs) {
          correctMagnetic(kernels, table, b.slot() % 3, 1, table[b.slot()], temp);
        }
        for (Component e : es) {
          copy(table[e.slot()], table[Patch.WORK + e.slot()]);
          correctElectric(kernels, table, e.slot(), 1, table[Patch.WORK + e.slot()], temp);
        }
        for (Component e : es) {
          copy(table[Patch.WORK + e.slot()], table[e.slot()]);
        }
      }
      for (Component b : bs) {
        halfStep(kernels, table, b.slot() % 3, -1, table[b.slot()], temp);
      }
    }

    /** Turns point values at a component's samples into the scheme's kind of sample. */
    void toAverages(
        Kernels kernels, double[][] table, Component component, double[] values, double[] temp) {
      int axis = component.slot() % 3;
      Taps taps = (component.slot() < Slot.MAGNETIC ? electricAverage : magneticAverage)[axis];
      if (!taps.isEmpty()) {
        copy(values, table[Patch.WORK + axis]);
        add(kernels, taps, 1, table, values, temp);
      }
    }

    private void halfStep(
        Kernels kernels, double[][] table, int axis, int sign, double[] out, double[] temp) {
      add(kernels, halfStepTerm[axis], sign, table, out, temp);
      double[] source = table[Patch.MAGNETIC_SOURCE + axis];
      for (int k = patch.from(); source != null && staggered && k < patch.to(); k++) {
        out[k] -= sign * equations.dt() / 2 * source[k];
      }
    }

    /** Leaves Δt E′ in SPARE, with B taken from WORK. */
    private void rates(Kernels kernels, double[][] table) {
      double dt = equations.dt();
      for (Component e : es) {
        int a = e.slot();
        double[] out = table[Patch.SPARE + a];
        double[] field = table[a];
        double[] current = table[Patch.CURRENT + a];
        double[] loss = table[Patch.LOSS + a];
        double[] speed = table[Slot.SPEED_SQUARED + a];
        Arrays.fill(out, 0);
        if (!rateTerm[a].givesZero(table)) {
          kernels.accumulate(rateTerm[a], table, 0, out, patch.from(), patch.to());
        }
        for (int k = patch.from(); k < patch.to(); k++) {
          out[k] = speed[k] * (out[k] - dt * (current[k] + loss[k] * field[k]));
          out[k] = levelled(out[k], dt * loss[k] * speed[k]);
        }
      }
    }

    /** Levels off where E relaxes within a step, as the term in E′ does. */
    private void correctElectric(
        Kernels kernels, double[][] table, int axis, int sign, double[] out, double[] temp) {
      if (electricTerm[axis].isEmpty()) {
        return;
      }
      Arrays.fill(temp, 0);
      kernels.accumulate(electricTerm[axis], table, 0, temp, patch.from(), patch.to());
      double dt = equations.dt();
      double[] loss = table[Patch.LOSS + axis];
      double[] speed = table[Slot.SPEED_SQUARED + axis];
      for (int k = patch.from(); k < patch.to(); k++) {
        out[k] += sign * levelled(temp[k], dt * loss[k] * speed[k]);
      }
    }

    private void correctMagnetic(
        Kernels kernels, double[][] table, int axis, int sign, double[] out, double[] temp) {
      add(kernels, magneticTerm[axis], sign, table, out, temp);
      add(kernels, rateCurlTerm[axis], sign, table, out, temp);
    }

    private void add(
        Kernels kernels, Taps taps, int sign, double[][] table, double[] out, double[] temp) {
      if (taps.givesZero(table)) {
        return;
      }
      Arrays.fill(temp, 0);
      kernels.accumulate(taps, table, 0, temp, patch.from(), patch.to());
      for (int k = patch.from(); k < patch.to(); k++) {
        out[k] += sign * temp[k];
      }
    }

    private void copy(double[] from, double[] to) {
      System.arraycopy(from, patch.from(), to, patch.from(), patch.to() - patch.from());
    }
  }
}
