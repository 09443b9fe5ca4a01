package org.etmfd.internal.readout;

import java.util.List;
import java.util.OptionalDouble;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.internal.kernel.Taps;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.readout.PatchProgram.Factor;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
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
final class Correction {
  private final Equations equations;
  private final boolean staggered;
  private final double alpha;
  private final double beta;
  private final Operator electric;
  private final Operator halfStep;
  private final Operator curl;
  private final Operator magnetic;
  private final Operator average;

  /** Unless {@code whole}, it leaves out the terms in α and β. */
  Correction(Equations equations, boolean whole) {
    this.equations = equations;
    Grid grid = equations.discretization().stencilGrid();
    Curls curls = equations.discretization().curls();
    staggered = equations.discretization().integrator() instanceof StaggeredIntegrator;
    OptionalDouble declared =
        equations.discretization().integrator() instanceof StaggeredIntegrator s
            ? s.correction()
            : OptionalDouble.empty();
    boolean paired = whole && declared.isPresent() && curls.correction().isPresent();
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

  /** What the terms in α and β multiply a harmonic wave by, in a medium. */
  Complex ofWave(Field.Kind kind, LinearSystem medium, double omega) {
    double phase = omega * omega * equations.dt() * equations.dt();
    Complex exact = medium.permittivity(omega).times(phase / medium.epsInf());
    // In a stiff medium it levels off, as the terms themselves do.
    Complex curls = exact.times(1 / Math.hypot(1, exact.abs()));
    return kind == Field.Kind.MAGNETIC
        ? Complex.of(1 + alpha * phase).minus(curls.times(beta))
        : Complex.of(1).minus(curls.times(alpha));
  }

  private boolean corrects() {
    return alpha != 0 || beta != 0;
  }

  /** The samples on each side that a read-out of this kind needs. */
  int halo(Field.Kind kind) {
    int halfCells =
        average.reach()
            + (corrects() ? 2 : 0)
            + (kind == Field.Kind.MAGNETIC ? halfStep.reach() : 0);
    return (halfCells + 1) / 2;
  }

  /** Leaves a component's true value, with B as c₀B and J as J/ε₀, in {@code WORK} + its axis. */
  PatchProgram reading(Field field, Patch patch, PatchTraits traits) {
    Terms terms = new Terms(patch, traits);
    if (field.kind() == Field.Kind.MAGNETIC) {
      terms.readMagnetic(equations.component(field));
    } else {
      terms.readElectric(equations.component(field), field.kind() == Field.Kind.CURRENT);
    }
    return terms.program;
  }

  /** Turns the true point values in the slots of E and B into the stepped variables. */
  PatchProgram starting(Patch patch, PatchTraits traits) {
    Terms terms = new Terms(patch, traits);
    terms.start();
    return terms.program;
  }

  /** Turns point values in a component's slot into the scheme's kind of sample. */
  PatchProgram averaging(Component component, Patch patch, PatchTraits traits) {
    Terms terms = new Terms(patch, traits);
    terms.toAverages(component);
    return terms.program;
  }

  /** Writes one program. */
  private final class Terms {
    private final Patch patch;
    private final PatchTraits traits;
    private final PatchProgram program;
    private final List<Component> es = equations.components(Field.Kind.ELECTRIC);
    private final List<Component> bs = equations.components(Field.Kind.MAGNETIC);
    private final double dt = equations.dt();

    Terms(Patch patch, PatchTraits traits) {
      this.patch = patch;
      this.traits = traits;
      program = new PatchProgram(patch);
    }

    private static int axis(Component component) {
      return component.slot() % 3;
    }

    private static int work(Component component) {
      return Patch.WORK + axis(component);
    }

    private Taps taps(Operator operator, Component target, int sourceSlot) {
      Operator own = operator.only(term -> term.target() == target.field());
      return new Taps(
          traits.uniform() ? own.uniform(traits.speedSquared()) : own,
          target.field(),
          sourceSlot,
          patch.strides());
    }

    void readElectric(Component e, boolean current) {
      program.copy(work(e), e.slot());
      if (!current || traits.lossy()) {
        correctElectric(e, -1);
      }
      if (current) {
        toCurrent(e, work(e));
      }
      program.add(work(e), Factor.of(-1), taps(average, e, Patch.WORK));
    }

    /** Turns E in a slot into J/ε₀. */
    private void toCurrent(Component e, int slot) {
      program.scale(
          slot, traits.lossy() ? new Factor(1, Patch.LOSS + axis(e), false) : Factor.ZERO);
      if (traits.currents()) {
        program.add(slot, Factor.ONE, Patch.CURRENT + axis(e));
      }
    }

    void readMagnetic(Component wanted) {
      for (Component b : corrects() ? bs : List.of(wanted)) {
        program.copy(work(b), b.slot());
        halfStep(b, 1, work(b));
        if (staggered && traits.damped()) {
          program.scale(work(b), new Factor(1, Patch.DAMPING + axis(b), true));
        }
      }
      if (corrects()) {
        rates();
        correctMagnetic(wanted, -1, work(wanted));
      }
      program.add(work(wanted), Factor.of(-1), taps(average, wanted, Patch.WORK));
    }

    void start() {
      es.forEach(this::toAverages);
      for (Component b : bs) {
        toAverages(b);
        program.copy(work(b), b.slot());
      }
      if (corrects()) {
        rates();
        bs.forEach(b -> correctMagnetic(b, 1, b.slot()));
        for (Component e : es) {
          program.copy(work(e), e.slot());
          correctElectric(e, 1);
        }
        es.forEach(e -> program.copy(e.slot(), work(e)));
      }
      for (Component b : bs) {
        if (staggered && traits.damped()) {
          program.scale(b.slot(), new Factor(1, Patch.DAMPING + axis(b), false));
        }
        halfStep(b, -1, b.slot());
      }
    }

    void toAverages(Component component) {
      Taps taps = taps(average, component, Patch.WORK);
      if (!taps.isEmpty()) {
        program.copy(work(component), component.slot());
        program.add(component.slot(), Factor.ONE, taps);
      }
    }

    /** What E and the sources add to B in half a step. */
    private void halfStep(Component b, int sign, int out) {
      program.add(out, Factor.of(sign), taps(halfStep, b, Slot.ELECTRIC));
      if (staggered && traits.magneticSources()) {
        program.add(out, Factor.of(-sign * dt / 2), Patch.MAGNETIC_SOURCE + axis(b));
      }
    }

    /** Leaves Δt E′ in SPARE, with B taken from WORK. */
    private void rates() {
      for (Component e : es) {
        int out = Patch.SPARE + axis(e);
        program.copy(out, e.slot());
        toCurrent(e, out);
        if (traits.lossy() || traits.currents()) {
          program.scale(out, Factor.of(-dt));
        }
        program.add(out, Factor.ONE, taps(curl.transposed(), e, Patch.WORK));
        if (traits.speedSquared() != 1) {
          program.scale(
              out,
              traits.uniform()
                  ? Factor.of(traits.speedSquared())
                  : new Factor(1, Slot.SPEED_SQUARED + axis(e), false));
        }
        if (traits.lossy()) {
          program.scale(out, levelled(e, 1));
        }
      }
    }

    /** Where E relaxes x times within a step, a term must level off as coth(x/2)/2 − 1/x does. */
    private Factor levelled(Component e, int sign) {
      return traits.lossy() ? new Factor(sign, Patch.LEVEL + axis(e), true) : Factor.of(sign);
    }

    private void correctElectric(Component e, int sign) {
      program.add(work(e), levelled(e, sign), taps(electric, e, Slot.ELECTRIC));
    }

    private void correctMagnetic(Component b, int sign, int out) {
      program.add(out, Factor.of(sign), taps(magnetic, b, Patch.WORK));
      program.add(out, Factor.of(sign), taps(curl.times(-alpha), b, Patch.SPARE));
    }
  }
}
