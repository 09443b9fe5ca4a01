package org.etmfd.internal.run;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.Equations;
import org.etmfd.internal.system.RowPlan;
import org.etmfd.internal.system.SpanUpdate;
import org.etmfd.internal.system.State;
import org.etmfd.scene.Scene;

/** Sums the energy of the stepped variables, in an order that does not depend on the threads. */
public final class EnergySum {
  private final Equations equations;
  private final State state;
  private final Workers workers;
  private final Component[] components;
  private final IntConsumer sumSlabs = this::sumSlabs;

  /** By component and dimension, the part of each sample's cell that counts. */
  private final double[][][] weights;

  /** By slab: the electric, magnetic and stored sums. */
  private final double[][] sums;

  /** Sums over a box. */
  public EnergySum(Equations equations, State state, Workers workers, Box box) {
    this.equations = equations;
    this.state = state;
    this.workers = workers;
    components = equations.components().toArray(Component[]::new);
    weights =
        Arrays.stream(components)
            .map(c -> cellShares(equations.layout(), c.field(), box))
            .toArray(double[][][]::new);
    sums = new double[equations.layout().line(0, false).count()][3];
  }

  /** By dimension, the part of each sample's cell that lies within a box. */
  public static double[][] cellShares(Layout layout, Field field, Box box) {
    double[][] shares = new double[3][];
    for (int d = 0; d < 3; d++) {
      Line line = layout.line(d, field);
      double from = line.index(box.min().get(layout.axis(d)));
      double to = line.index(box.max().get(layout.axis(d)));
      shares[d] =
          IntStream.range(0, line.count())
              .mapToDouble(
                  i ->
                      line.periodic()
                          ? 1
                          : Math.max(0, Math.min(to, i + 0.5) - Math.max(from, i - 0.5)))
              .toArray();
    }
    return shares;
  }

  /** What turns a sum of ε∞E², (c₀B)² or weighted states into energy. */
  public static double scale(Scene scene) {
    return scene.units().epsilon0() * scene.grid().cellVolume() / 2;
  }

  /** Works out the sums for the state as it stands. */
  public void update() {
    workers.run(sumSlabs);
  }

  public double total() {
    return part(0) + part(1) + stored();
  }

  /** The energy in the media's states. */
  public double stored() {
    return part(2);
  }

  private double part(int index) {
    double sum = 0;
    for (double[] slab : sums) {
      sum += slab[index];
    }
    return sum;
  }

  private void sumSlabs(int worker) {
    for (int i = workers.share(worker, sums.length);
        i < workers.share(worker + 1, sums.length);
        i++) {
      Arrays.fill(sums[i], 0);
      for (int c = 0; c < components.length; c++) {
        for (int j = 0; i < weights[c][0].length && j < weights[c][1].length; j++) {
          sumRow(
              components[c],
              equations.layout().row(i, j),
              weights[c][0][i] * weights[c][1][j],
              weights[c][2],
              sums[i]);
        }
      }
    }
  }

  private void sumRow(Component component, int row, double weight, double[] shares, double[] into) {
    RowPlan plan = component.plan(row);
    if (plan == null || weight == 0) {
      return;
    }
    double[] field = state.field(component.slot(), row);
    double[] states = state.states(component.slot(), row);
    double inField = 0;
    double inStates = 0;
    for (int r = 0; r < plan.material().spanCount(); r++) {
      SpanUpdate span = plan.material().span(r);
      for (int k = span.from(); k < Math.min(span.to(), Layout.PAD + shares.length); k++) {
        inField += shares[k - Layout.PAD] * span.epsInf(k) * field[k] * field[k];
        inStates += shares[k - Layout.PAD] * span.storedEnergy(states, k);
      }
    }
    into[component.slot() < Slot.MAGNETIC ? 0 : 1] += weight * inField;
    into[2] += weight * inStates;
  }
}
