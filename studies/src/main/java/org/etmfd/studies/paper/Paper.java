package org.etmfd.studies.paper;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.plugin.Catalog;
import org.etmfd.report.Report;
import org.etmfd.studies.Findings;
import org.etmfd.studies.TextTable;
import org.etmfd.studies.internal.Digits;

/** Both experiments and the appendix, with the printed values beside ours. */
public final class Paper implements Findings {
  /** The paper's grids. */
  public static final List<Integer> CELLS = List.of(16, 32, 64, 128, 256);

  /** The names of the CSV files. */
  public static final List<String> FILES =
      List.of("table1.csv", "table2.csv", "anisotropy.csv", "appendix.csv");

  private static final int FEWEST_CELLS = 4;
  private static final int MOST_CELLS = 1024;

  private final List<Integer> cells;
  private final Anisotropy anisotropy = new Anisotropy();
  private final Appendix appendix;
  private final List<ErrorTable> errors;

  private Paper(List<Integer> cells, Catalog catalog, Consumer<String> progress) {
    this.cells = cells;
    appendix = new Appendix(catalog);
    errors = ErrorTable.compute(cells, progress);
  }

  /**
   * Computes everything.
   *
   * @param cells the grids of Experiment 2
   * @param catalog must hold {@code mfd}, {@code etd} and {@code leapfrog}
   * @param progress is told in a few words what starts
   */
  public static Paper compute(List<Integer> cells, Catalog catalog, Consumer<String> progress) {
    if (cells.isEmpty()
        || Collections.min(cells) < FEWEST_CELLS
        || Collections.max(cells) > MOST_CELLS) {
      throw new InputException(
          "--cells",
          cells + " is out of range",
          "give counts from "
              + FEWEST_CELLS
              + " to "
              + MOST_CELLS
              + "; beyond that, rounding hides the error");
    }
    return new Paper(cells.stream().distinct().sorted().toList(), catalog, progress);
  }

  @Override
  public List<TextTable> tables() {
    return Stream.of(
            Stream.of(anisotropy.text()),
            errors.stream().flatMap(table -> Stream.of(table.text(0), table.text(1))),
            Stream.of(appendix.text()))
        .flatMap(Function.identity())
        .toList();
  }

  @Override
  public List<Problem> problems() {
    if (Collections.disjoint(cells, CELLS)) {
      return List.of();
    }
    String message =
        "the E columns are within "
            + largestDeviation(0)
            + " of the printed ones, and the J columns within "
            + largestDeviation(1)
            + "; why J differs more is not known";
    return List.of(new Problem(Problem.Severity.NOTE, "", message, "", null));
  }

  private String largestDeviation(int field) {
    double largest =
        errors.stream()
            .flatMapToDouble(
                table ->
                    IntStream.range(0, 2 * cells.size())
                        .mapToDouble(i -> Math.abs(table.deviation(i / 2, 2 * field + i % 2))))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    return Digits.format("%.1f %%", Math.ceil(1000 * largest) / 10);
  }

  @Override
  public Map<String, String> csvFiles() {
    return Map.of(
        FILES.get(0),
        errors.get(0).csv(),
        FILES.get(1),
        errors.get(1).csv(),
        FILES.get(2),
        anisotropy.csv(),
        FILES.get(3),
        appendix.csv());
  }

  @Override
  public Report report(String subtitle) {
    Report report =
        new Report("The paper, computed afresh", subtitle)
            .heading("Experiment 1: anisotropy")
            .text(
                "A wave with k = 4 in a cold plasma with ω_p = ω_i = c = 1. The radius says how far the exact frequency is from solving the discrete dispersion relation, and a circle would be isotropic.")
            .figure(anisotropy.chart("a", "By points per wavelength, at ν = 1/2"))
            .figure(anisotropy.chart("b", "By γ = Δy/Δx, at ΔxΔy = 1/144"));
    anisotropy.text().addTo(report);
    report
        .heading("Experiment 2: convergence")
        .text(
            "The mode k = (π, π) of the unit square in the same plasma, to T = 4 at ν = 1/2, with the paper's hybrid update and start values. The dispersion error is that of the frequency fitted by least squares to the edge of largest amplitude. The lines are computed here, and the dots are the printed values.")
        .problems(problems());
    for (ErrorTable table : errors) {
      report.figure(table.chart(0)).figure(table.chart(1));
      table.text(0).addTo(report);
      table.text(1).addTo(report);
    }
    report
        .heading("Appendix: why not leapfrog")
        .text(
            "The wave k = (π, 2π) in a conductor with σ = 1, at ν = 1/2, with w₁ = w₃ = w₂ + 1/3. Leapfrog's error of second order is complex, and one real w₂ cannot cancel it, not even for this one wave. That of ETD vanishes at w₂ = −ν²/12.")
        .figure(appendix.scan())
        .figure(appendix.convergence());
    appendix.text().addTo(report);
    return report;
  }
}
