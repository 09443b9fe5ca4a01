package org.etmfd.internal.run;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Sink;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.readout.Reader;
import org.etmfd.internal.system.CellShares;
import org.etmfd.internal.system.Component;
import org.etmfd.internal.system.EnergyParts;
import org.etmfd.monitor.Energy;
import org.etmfd.scene.Scene;

/** The energy of the true fields outside the layers, at the present step. */
public final class TrueEnergy implements Supplier<Energy> {
  private final GridRun grid;
  private final EnergySum stepped;
  private final CellShares shares;
  private final Squares[] components;
  private final double scale;

  public TrueEnergy(GridRun grid) {
    this.grid = grid;
    Scene scene = grid.scene();
    stepped = grid.energySum(scene.interior());
    shares = new CellShares(grid.equations().layout(), scene.interior());
    components =
        IntStream.range(0, grid.layout().parts())
            .boxed()
            .flatMap(
                part ->
                    grid.equations().components().stream()
                        .map(component -> new Squares(component, part)))
            .toArray(Squares[]::new);
    scale = scene.units().epsilon0() * scene.grid().cellVolume() / 2;
  }

  @Override
  public Energy get() {
    double c0 = grid.scene().units().speedOfLight();
    double electric = 0;
    double magnetic = 0;
    for (Squares squares : components) {
      if (squares.component.slot() < Slot.MAGNETIC) {
        electric += squares.sum();
      } else {
        magnetic += c0 * c0 * squares.sum();
      }
    }
    stepped.update();
    EnergyParts parts = stepped.parts();
    return new Energy(
        scale * (electric + parts.electricAtSurfaces),
        scale * (magnetic + parts.magneticAtSurfaces),
        scale
            * (parts.stored
                + grid.equations().state().stream()
                    .flatMapToDouble(
                        block ->
                            IntStream.range(0, grid.layout().parts())
                                .mapToDouble(
                                    part -> block.unsteppedEnergy(grid.state().part(part), shares)))
                    .sum()));
  }

  /** Sums ε∞E², or B², of one component. */
  private final class Squares implements Sink {
    private final Component component;
    private final Reader reader;
    private double sum;

    Squares(Component component, int part) {
      this.component = component;
      reader = grid.reader(component.field(), grid.scene().grid().samples(component.field()), part);
    }

    double sum() {
      sum = 0;
      grid.read(reader, grid.step(), Integer.MAX_VALUE, this);
      return sum;
    }

    @Override
    public void put(int i, int j, int k, double value) {
      int row = grid.equations().layout().row(i, j);
      double speed =
          component.slot() < Slot.MAGNETIC
              ? grid.equations()
                  .materials()
                  .weights(Slot.SPEED_SQUARED + component.slot(), row)[Layout.PAD + k]
              : 1;
      double share =
          shares.along(component, 0, i)
              * shares.along(component, 1, j)
              * shares.along(component, Layout.LANE, k);
      sum += speed == 0 ? 0 : share * value * value / speed;
    }
  }
}
