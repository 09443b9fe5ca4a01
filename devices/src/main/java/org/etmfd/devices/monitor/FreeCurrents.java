package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.ScalarField;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;

/** The exact power of some currents in a transparent medium without bounds. */
final class FreeCurrents {
  private FreeCurrents() {}

  /** Gauss's rule of two points a cell; along a flat axis, a delta function. */
  private record Gauss(Box extent, Grid grid) implements Quadrature {
    private int cells(Axis axis) {
      return extent.size(axis) == 0 ? 0 : (int) Math.ceil(extent.size(axis) / grid.spacing(axis));
    }

    @Override
    public Lattice points() {
      Lattice points = Lattice.at(extent.min());
      for (Axis axis : grid.axes()) {
        int cells = cells(axis);
        if (cells > 0) {
          points =
              points.with(
                  axis,
                  IntStream.range(0, cells)
                      .boxed()
                      .flatMapToDouble(
                          i ->
                              DoubleStream.of(-1, 1)
                                  .map(
                                      side ->
                                          extent.min().get(axis)
                                              + (i + 0.5 + side / Math.sqrt(12))
                                                  * extent.size(axis)
                                                  / cells))
                      .toArray());
        }
      }
      return points;
    }

    @Override
    public double[] weights(Axis axis) {
      double[] weights = new double[Math.max(1, 2 * cells(axis))];
      Arrays.fill(weights, cells(axis) == 0 ? 1 : extent.size(axis) / weights.length);
      return weights;
    }

    double[] sample(ScalarField field) {
      return Arrays.stream(points().sample(field)).flatMapToDouble(Arrays::stream).toArray();
    }
  }

  /** Returns the power in the terms of the spectra's results. */
  static double power(
      List<Current> currents, Scene scene, LinearSystem medium, double frequency, Spectra spectra) {
    Grid grid = scene.grid();
    OpenSpace space = OpenSpace.of(scene, medium, frequency);
    List<Radiator> radiators = new ArrayList<>();
    for (Current current : currents) {
      Gauss rule = new Gauss(Regions.clip(current.region(), grid.bounds(), grid), grid);
      double[] profile = rule.sample(current.profile());
      double[] delay = rule.sample(current.delay());
      Complex transform = spectra.transform(current.waveform(), frequency);
      radiators.add(
          new Radiator(
              current.component(),
              rule,
              space.wavenumber(),
              p ->
                  new Complex(0, 2 * Math.PI * frequency * delay[p])
                      .exp()
                      .times(transform)
                      .times(profile[p])));
    }
    return new Radiation(space, grid, radiators, List.of()).total(grid.bounds()).power();
  }
}
