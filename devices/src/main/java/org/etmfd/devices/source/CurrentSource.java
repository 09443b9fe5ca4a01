package org.etmfd.devices.source;

import java.util.List;
import java.util.Optional;
import org.etmfd.devices.internal.region.CurvedSurfaces;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;

/** One current, cut off at the walls. */
record CurrentSource(Current current) implements Source {
  @Override
  public List<Current> currents(Scene scene) {
    Box region = Regions.clip(current.region(), scene.grid().bounds(), scene.grid());
    return List.of(
        new Current(
            current.component(), region, current.profile(), current.waveform(), current.delay()));
  }

  @Override
  public Optional<Box> extent() {
    return Optional.of(current.region());
  }

  @Override
  public void check(Scene scene, Problems problems) {
    Field component = current.component();
    Box region = scene.grid().flatten(current.region());
    if (component.kind() == Field.Kind.CURRENT) {
      problems.error(
          "component",
          component.key() + " is the medium's own current",
          "name the field that the source drives: "
              + Field.of(Field.Kind.ELECTRIC, component.axis()).key());
      return;
    }
    scene.checkField("component", component, problems);
    String key = Regions.key(region);
    scene.checkRegion(key, region, problems);
    if (Regions.isPoint(region) && Regions.insideConductor(scene, region.min())) {
      problems.warning(
          key,
          "the source lies inside a perfect conductor, where it drives nothing",
          "move it out of the pec object");
    }
    if (Regions.isPoint(region)) {
      CurvedSurfaces.check(key, region.min(), List.of(component), scene, problems);
    }
    Grid grid = scene.grid();
    for (Side side : grid.sides()) {
      Axis axis = side.axis();
      double wall = (side.upper() ? grid.bounds().max() : grid.bounds().min()).get(axis);
      boolean onWall =
          region.size(axis) == 0
              && Math.abs(region.min().get(axis) - wall) < 1e-9 * grid.spacing(axis);
      if (onWall
          && grid.wall(side) == (component.staggered(axis) ? Wall.MAGNETIC : Wall.ELECTRIC)
          && scene.layer(side).isEmpty()) {
        problems.warning(
            key,
            component.key()
                + " is zero on the wall "
                + side.key()
                + ", so the source drives nothing",
            "move it off the wall, or drive another component");
      }
    }
  }
}
