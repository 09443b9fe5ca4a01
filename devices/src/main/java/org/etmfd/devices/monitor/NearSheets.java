package org.etmfd.devices.monitor;

import java.util.List;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;

/** The fields jump across a one-way sheet, so a point or a slice beside one reads a blend. */
final class NearSheets {
  /** The cells within which a sheet's currents reach the samples that are read. */
  private static final double REACH = 3;

  private NearSheets() {}

  static void check(String key, Box region, Surroundings surroundings, Problems problems) {
    Scene scene = surroundings.scene();
    Grid grid = scene.grid();
    for (int s = 0; s < surroundings.sources().size(); s++) {
      Source source = surroundings.sources().get(s);
      List<Current> currents = source.direction().isPresent() ? source.currents(scene) : List.of();
      for (Axis axis : currents.isEmpty() ? List.<Axis>of() : Regions.flatAxes(region, grid)) {
        Box sheet = grid.flatten(currents.get(0).region());
        double at = region.min().get(axis);
        if (sheet.size(axis) == 0
            && Math.abs(at - sheet.min().get(axis)) < (REACH - 1e-6) * grid.spacing(axis)
            && sheet.with(axis, at, at).overlaps(region)) {
          problems.warning(
              key,
              "the monitor is within "
                  + Numbers.brief(REACH)
                  + " cells of the sheet of sources["
                  + s
                  + "], where its wave is not yet whole",
              "keep it "
                  + Numbers.brief((REACH + 1) * grid.spacing(axis))
                  + scene.units().suffix("m")
                  + " away along "
                  + axis.key());
        }
      }
    }
  }
}
