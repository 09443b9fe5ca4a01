package org.etmfd.internal.system;

import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Ghosts;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.surface.Surfaces;

/** The update of E or of B by the curl of the other. */
record CurlPhase(Field.Kind kind) implements Phase {
  @Override
  public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
    double row = layout.bytes(layout.rowLength());
    double state = survey.rows(kind).stateBytes();
    double fixed = survey.rows(kind).coefficientBytes();
    for (Field field : layout.grid().fields(kind)) {
      // Each array is also listed once, and each row has places in tables of five kinds.
      state += Ghosts.arrayCount(layout, field) * (row + 6) + 5 * HeapSizes.ints(layout.rowCount());
      fixed += 4 * HeapSizes.ints(layout.rowCount());
    }
    return new Footprint(state, fixed + (kind == Field.Kind.ELECTRIC ? 4 * row : 0));
  }

  @Override
  public List<Stage> compile(Assembly assembly) {
    return List.of(assembly.curl(kind));
  }
}
