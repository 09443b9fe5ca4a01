package org.etmfd.sweep;

import java.util.List;
import org.etmfd.diagnostics.Problem;
import org.etmfd.report.Quantity;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/**
 * What {@link Bands} found.
 *
 * @param band the frequencies that were searched
 * @param points in the order of the path
 * @param gaps between bands, along this path; none unless every point is done and no side absorbs
 * @param problems what the diagram may lack
 * @param runs one for each distinct wave vector
 */
public record BandDiagram(
    Units units,
    Band band,
    List<BandPoint> points,
    List<Band> gaps,
    List<Problem> problems,
    List<SweepRow> runs) {
  /** Copies the lists. */
  public BandDiagram {
    points = List.copyOf(points);
    gaps = List.copyOf(gaps);
    problems = List.copyOf(problems);
    runs = List.copyOf(runs);
  }

  /** Returns a text such as {@code 1.2 GHz to 1.5 GHz}. */
  public String describe(Band range) {
    return new Quantity(range.low(), units.label("Hz"))
        + " to "
        + new Quantity(range.high(), units.label("Hz"));
  }
}
