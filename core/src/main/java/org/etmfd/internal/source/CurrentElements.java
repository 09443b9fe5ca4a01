package org.etmfd.internal.source;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.math.Complex;
import org.etmfd.source.CurrentElement;
import org.etmfd.units.Units;

/** Reads spread currents back, in the case's own units. */
final class CurrentElements {
  private CurrentElements() {}

  static List<CurrentElement> of(SourceSamples samples, Field field, Layout layout, Units units) {
    double scale =
        layout.grid().cellVolume()
            * (field.kind() == Field.Kind.MAGNETIC ? 1 / units.speedOfLight() : units.epsilon0());
    List<SourceSamples.Signal> signals = samples.signals();
    List<Line> lines = layout.lines(field);
    List<CurrentElement> elements = new ArrayList<>();
    for (int row : samples.rows(field)) {
      for (SourceSamples.Entry entry : samples.row(field, row)) {
        int[] index = {layout.indexOf(row, 0), layout.indexOf(row, 1), entry.lane()};
        double[] at = new double[3];
        double moment = scale * entry.amplitude();
        for (int d = 0; d < 3; d++) {
          at[d] = lines.get(d).position(index[d]);
          moment /= lines.get(d).images().onMirror(index[d]) ? 2 : 1;
        }
        // A component in quadrature is stored times −i.
        Complex unit =
            (entry.part() == 0 ? Complex.of(1) : Complex.I)
                .times(layout.inQuadrature(field) ? Complex.I : Complex.of(1));
        elements.add(
            new CurrentElement(
                layout.point(at[0], at[1], at[2]),
                unit.times(moment),
                signals.get(entry.signal()).delay()));
      }
    }
    return elements;
  }
}
