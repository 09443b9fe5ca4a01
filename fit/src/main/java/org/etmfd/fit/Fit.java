package org.etmfd.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.io.OutputFolder;
import org.etmfd.math.Complex;
import org.etmfd.report.Report;
import org.etmfd.units.Band;

/**
 * ε∞ with Drude, Lorentz, Debye and conductor terms, chosen to minimise the RMS of |ε_fit − ε|/|ε|
 * over a band. It is passive by construction, and the same on every run.
 */
public final class Fit {
  /** The names of the files that {@link #writeTo} writes. */
  public static final Set<String> FILES = Set.of("medium.yaml", "fit.csv", Report.FILE);

  private static final int SEARCHED_POINTS = 150;
  private static final int FINISHED_POINTS = 1000;

  /**
   * When to stop adding poles.
   *
   * @param poles the most, from 1 to 20; fewer are used if they do as well
   * @param tolerance the error that is good enough; zero for the best that the poles allow
   */
  public record Goal(int poles, double tolerance) {
    /** The fewest poles that reach 1 %, and at most 10. */
    public static final Goal DEFAULT = new Goal(10, 0.01);

    /** Refuses values out of range with an {@link InputException}. */
    public Goal {
      if (poles < 1 || poles > 20) {
        throw new InputException("--poles", poles + " is out of range", "give 1 to 20 poles");
      }
      if (!(tolerance >= 0 && tolerance < 1)) {
        throw new InputException(
            "--tolerance",
            Numbers.brief(tolerance) + " is out of range",
            "give a relative error such as 0.01 or 1%");
      }
    }
  }

  final OpticalData data;
  final Band band;
  final double[] frequencies;
  final Model model;

  private Fit(OpticalData data, Band band, double[] frequencies, Model model) {
    this.data = data;
    this.band = band;
    this.frequencies = frequencies;
    this.model = model;
  }

  /**
   * Fits the data over a band in hertz.
   *
   * @param problems takes warnings, such as a missed tolerance
   * @throws InputException if the band reaches outside the data, or they show gain in it
   */
  public static Fit of(OpticalData data, Band band, Goal goal, Problems problems) {
    double[] frequencies = data.frequencies(band, problems);
    Function<Model, Fit> inSi =
        model -> new Fit(data, band, frequencies, model.scaled(2 * Math.PI * band.high()));
    Search search =
        new Search(
            new Target(data, band, frequencies, SEARCHED_POINTS),
            new Target(data, band, frequencies, FINISHED_POINTS));
    Descent.Result best = search.grow();
    Predicate<Model> meets = model -> inSi.apply(model).error() <= goal.tolerance();
    int idle = 0;
    for (int poles = 2; poles <= goal.poles() && idle < 2 && !meets.test(best.model()); poles++) {
      Descent.Result next = search.grow();
      boolean better = Search.asGoodAs(next.error()) < best.error() || meets.test(next.model());
      best = better ? next : best;
      idle = better ? 0 : idle + 1;
    }
    Model simple = search.simplify(best, Search.asGoodAs(best.error()));
    Fit fit = inSi.apply(meets.test(best.model()) && !meets.test(simple) ? best.model() : simple);
    if (goal.tolerance() > 0 && fit.error() > goal.tolerance()) {
      problems.warning(
          "",
          "the error of "
              + percent(fit.error())
              + " misses the tolerance of "
              + percent(goal.tolerance()),
          idle > 0
              ? "another pole did not help, as with noisy data or ones that no passive medium follows; see the residual in the report, or narrow --band"
              : "allow more --poles, or narrow --band");
    }
    fit.noteAddedLoss(problems);
    return fit;
  }

  /** The error hardly sees a small Im ε, but absorption over many wavelengths does. */
  private void noteAddedLoss(Problems problems) {
    double[] k = DoubleStream.of(frequencies).map(f -> permittivity(f).sqrt().im()).toArray();
    double[] measured =
        DoubleStream.of(frequencies)
            .map(f -> Math.max(0, data.permittivity(f).sqrt().im()))
            .toArray();
    int reach = Math.min(5, k.length / 100); // In a dense table, one low row is only noise.
    IntStream.range(reach, k.length - reach)
        .filter(
            i ->
                Arrays.stream(measured, i - reach, i + reach + 1)
                    .allMatch(near -> k[i] > 5 * near + 1e-4))
        .boxed()
        .max(Comparator.comparingDouble(i -> k[i]))
        .ifPresent(
            i ->
                problems.warning(
                    "",
                    "the fit absorbs where the material hardly does: at %s it has k = %s, and the data %s"
                        .formatted(
                            data.constants().unit().show(frequencies[i]),
                            Numbers.brief(k[i]),
                            Numbers.brief(measured[i])),
                    "if light goes far through it, fit the transparent part of the band alone"));
  }

  /** Returns the fitted relative permittivity at a frequency in hertz. */
  public Complex permittivity(double frequency) {
    return model.permittivity(2 * Math.PI * frequency);
  }

  /** Returns the number of poles. */
  public int poles() {
    return model.poles().size();
  }

  /** Returns the RMS of |ε_fit − ε|/|ε| over the data's rows in the band. */
  public double error() {
    return Math.sqrt(
        DoubleStream.of(frequencies).map(this::errorAt).map(e -> e * e).average().orElseThrow());
  }

  /** Returns the text of {@code medium.yaml}, a {@code multipole} medium in SI. */
  public String yaml() {
    return MediumFile.text(this);
  }

  /** Returns the headline figures by their labels, as text. */
  public Map<String, String> summary() {
    double worst =
        DoubleStream.of(frequencies)
            .boxed()
            .max(Comparator.comparingDouble(this::errorAt))
            .orElseThrow();
    SpectralUnit unit = data.constants().unit();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("band", unit.show(band) + ", " + frequencies.length + " points");
    facts.put("poles", String.valueOf(poles()));
    facts.put("RMS error", percent(error()));
    facts.put("largest error", percent(errorAt(worst)) + " at " + unit.show(worst));
    return facts;
  }

  /** Writes the medium, the table of data and fit, and a report that shows the warnings. */
  public void writeTo(OutputFolder folder, List<Problem> warnings) {
    folder.write("medium.yaml", yaml());
    folder.write("fit.csv", FitReport.table(this).toString());
    FitReport.page(this, warnings).writeTo(folder);
  }

  double errorAt(double frequency) {
    Complex measured = data.permittivity(frequency);
    return permittivity(frequency).minus(measured).abs() / measured.abs();
  }

  private static String percent(double share) {
    return Numbers.brief(100 * share) + " %";
  }
}
