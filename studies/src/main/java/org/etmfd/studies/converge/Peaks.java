package org.etmfd.studies.converge;

import java.util.Objects;

/** A peak falls between two rows of a table, and by how much it is missed is part of its error. */
final class Peaks {
  private Peaks() {}

  /** Returns the height of a trace's peak, or the place of a spectrum's, between the rows. */
  static double between(Recorded run, Result curve, boolean place, double recorded) {
    Recorded.Rows table = Objects.requireNonNull(run.tables.get(curve.monitor()));
    double[] values =
        table.column(table.indexOf(curve.name().substring(curve.monitor().length() + 1)));
    return place
        ? Interpolant.vertex(table.column(0), values, recorded)
        : Math.max(recorded, Interpolant.crest(table.column(0), values));
  }
}
