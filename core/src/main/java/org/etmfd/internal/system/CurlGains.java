package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.layout.RowTable;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.internal.surface.SurfaceCurls;
import org.etmfd.scene.Layer;
import org.etmfd.time.StaggeredIntegrator;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the curl of E or of B what conductors and opaque samples change in it, and gives B its
 * lossy wall. Its states are the sums with which stretching layers act on those gains.
 */
final class CurlGains implements DriveTap, StateBlock {
  private final Layout layout;
  private final Component[] components;
  private final boolean magnetic;
  private final boolean staggered;
  private final double span;
  private final SampleSet targets;

  /** Three rows for each target, by the axis of the samples that they read. */
  private final BlochLinks gains;

  /** By column: the row in the table, and the index in that. */
  private final int[] places;

  private final int[] lanes;

  /** By target, its weight in the energy less 1. */
  private final double[] excess;

  /** By target, what the wall makes of B and of its curl; empty without a wall. */
  private final double[] walls;

  /** By row of the gains, the coefficients of the layer that stretches it; empty without one. */
  private final double[] @Nullable [] stretches;

  /**
   * Takes the gains, already scaled as the stage's own curl is, with columns numbered by {@code
   * sources}.
   */
  CurlGains(
      Discretization of,
      CurlStage stage,
      SampleSet targets,
      SampleSet sources,
      BlochLinks gains,
      LongToDoubleFunction share,
      LongFunction<Optional<SurfaceCurls.WallTerms>> wall) {
    this.targets = targets;
    this.gains = gains;
    layout = of.layout();
    components = stage.components().toArray(Component[]::new);
    magnetic = stage.writes() == Field.Kind.MAGNETIC;
    staggered = of.integrator() instanceof StaggeredIntegrator;
    UpdateCoefficients rule = of.newCoefficients();
    span = rule.span();
    places = Arrays.stream(sources.keys()).mapToInt(key -> (int) (key >> 32)).toArray();
    lanes = Arrays.stream(sources.keys()).mapToInt(key -> (int) key).toArray();
    long[] keys = targets.keys();
    excess =
        Arrays.stream(keys)
            .mapToDouble(
                key ->
                    share.applyAsDouble(key)
                            * wall.apply(key).map(SurfaceCurls.WallTerms::mass).orElse(1.0)
                        - 1)
            .toArray();
    boolean lossy = Arrays.stream(keys).anyMatch(key -> wall.apply(key).isPresent());
    walls = new double[lossy ? 2 * keys.length : 0];
    for (int n = 0; lossy && n < keys.length; n++) {
      SurfaceCurls.WallTerms terms = wall.apply(keys[n]).orElse(new SurfaceCurls.WallTerms(1, 0));
      double loss = terms.loss() * of.scene().units().speedOfLight() * span;
      walls[2 * n + 1] = 1 / (terms.mass() + (staggered ? loss / 2 : 0));
      walls[2 * n] = -loss * walls[2 * n + 1];
    }
    stretches = stretches(of, keys, rule);
  }

  /**
   * As in the rows' own curl, a term is stretched along the axis that neither of its components
   * has.
   */
  private static double[] @Nullable [] stretches(
      Discretization of, long[] keys, UpdateCoefficients rule) {
    Layout layout = of.layout();
    Map<Line, double[] @Nullable []> byLine = new HashMap<>();
    double[] @Nullable [] all = new double[3 * keys.length][];
    for (int n = 0; n < all.length; n++) {
      int slot = SampleSet.slot(layout, keys[n / 3]);
      if (slot % 3 != n % 3) {
        Axis axis = Axis.of(3 - slot % 3 - n % 3);
        int d = layout.dimension(axis);
        all[n] =
            byLine
                .computeIfAbsent(
                    layout.line(d, slot >= Slot.MAGNETIC),
                    line -> {
                      double[] rates = of.layers().rates(axis, line, Layer.Mechanism.STRETCH);
                      double[] shifts = of.layers().shifts(axis, line);
                      return IntStream.range(0, rates.length)
                          .mapToObj(i -> rates[i] == 0 ? null : rule.stretch(rates[i], shifts[i]))
                          .toArray(double[][]::new);
                    })[SampleSet.index(layout, keys[n / 3], d)];
      }
    }
    return Arrays.stream(all).allMatch(Objects::isNull) ? new double[0][] : all;
  }

  @Override
  public List<StateBlock> state() {
    return List.of(this);
  }

  @Override
  public double[][] allocate() {
    return new double[][] {new double[stretches.length]};
  }

  @Override
  public boolean wants(Component component, int row) {
    return targets.hasRow(component.slot(), row);
  }

  private double gain(State state, int from, int to) {
    SparseRows imaginary = gains.imaginary();
    return sum(gains.real(), state.table(), from, to)
        + (imaginary == null
            ? 0
            : BlochLinks.sense(state.part()) * sum(imaginary, state.other().table(), from, to));
  }

  private double sum(SparseRows rows, RowTable table, int from, int to) {
    double sum = 0;
    for (int n = rows.start(from), end = rows.start(to); n < end; n++) {
      int column = rows.column(n);
      sum += rows.value(n) * table.get(places[column]).get(lanes[column]);
    }
    return sum;
  }

  @Override
  public void see(RowWork work, Component component, int row, Reals drive, int from, int to) {

    int end = targets.end(component.slot(), row);
    for (int n = targets.firstFrom(component.slot(), row, from);
        n < end && targets.index(n) < to;
        n++) {
      int k = targets.index(n);
      double sum =
          drive.get(k)
              + (stretches.length == 0
                  ? gain(work.input(), 3 * n, 3 * n + 3)
                  : stretched(work.input(), n, work.output().of(this)[0]));
      drive.set(
          k,
          walls.length == 0
              ? sum
              : walls[2 * n] * work.input().field(component.slot(), row).get(k)
                  + walls[2 * n + 1] * sum);
    }
  }

  private double stretched(State state, int target, double[] memory) {
    double sum = 0;
    for (int part = 3 * target; part < 3 * target + 3; part++) {
      double gain = gain(state, part, part + 1);
      double[] c = stretches[part];
      sum += gain;
      if (c != null) {
        sum += memory[part] + c[0] * gain;
        memory[part] = (c[1] * memory[part] + c[2] * gain + Kernels.FLUSH) - Kernels.FLUSH;
      }
    }
    return sum;
  }

  /** The start took half a step back by the scheme's own curl alone. */
  @Override
  public void start(State state, InitialFields initial) {
    long[] keys = magnetic && staggered ? targets.keys() : new long[0];
    for (int part = 0; part < layout.parts(); part++) {
      State own = state.part(part);
      for (int n = 0; n < keys.length; n++) {
        own.table().get((int) (keys[n] >> 32)).add((int) keys[n], -gain(own, 3 * n, 3 * n + 3) / 2);
      }
    }
    state.refreshGhosts();
  }

  /** To the read-out, the gain in the curl of E is a magnetic current. */
  @Override
  public boolean carriesCurrent(Component component, int row) {
    return magnetic && wants(component, row);
  }

  @Override
  public boolean currentNeedsFields(Component component, int row, int from, int to) {
    return magnetic && targets.hasAny(component.slot(), row, from, to);
  }

  @Override
  public void addCurrent(
      State state, Component component, int row, int from, int to, double[] out, int at) {
    int end = targets.end(component.slot(), row);
    for (int n = targets.firstFrom(component.slot(), row, from);
        n < end && targets.index(n) < to;
        n++) {
      out[at + targets.index(n)] -= gain(state, 3 * n, 3 * n + 3) / span;
    }
  }

  @Override
  public void addEnergy(State state, int slab, CellShares shares, EnergyParts into) {
    for (Component component : components) {
      for (int j = 0; slab < component.line(0).count() && j < component.line(1).count(); j++) {
        int row = layout.row(slab, j);
        for (int n = targets.firstFrom(component.slot(), row, 0);
            n < targets.end(component.slot(), row);
            n++) {
          int k = targets.index(n);
          double more =
              excess[n]
                  * shares.of(component, row, k)
                  * Math.pow(state.field(component.slot(), row).get(k), 2);
          if (magnetic) {
            into.magneticAtSurfaces += more;
          } else {
            into.electricAtSurfaces +=
                more / state.field(Slot.SPEED_SQUARED + component.slot(), row).get(k);
          }
        }
      }
    }
  }
}
