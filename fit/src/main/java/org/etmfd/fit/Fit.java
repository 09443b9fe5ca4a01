package org.etmfd.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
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
 * over a band, between the rows as well as at them. It is passive by construction, and the same on
 * every run.
 */
public final class Fit {
  /** The names of the files that {@link #writeTo} writes. */
  public static final Set<String> FILES = Set.of("medium.yaml", "fit.csv", Report.FILE);

  /** The default tolerance of a transparent material, which gives n to about 1e-4. */
  private static final double CLEAR_TOLERANCE = 1e-4;

  /** Rounding a table's n to three decimals can explain an error up to this. */
  private static final double ROUNDED_ROWS = 1e-3;

  /**
   * When to stop adding poles.
   *
   * @param poles the most, from 1 to 20; fewer are used if they do as well
   * @param tolerance the error that is good enough; zero for the best that the poles allow
   */
  public record Goal(int poles, double tolerance) {
    /**
     * The fewest poles that reach 1 %, and at most 10. Given this very object, {@link Fit#of}
     * lowers the tolerance for a material that loses less: to its median ε″/|ε|, and at least 0.01
     * %.
     */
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
  final BandSamples curve;
  final Model model;
  private final double error;

  private Fit(OpticalData data, double[] frequencies, BandSamples curve, Model model) {
    this.data = data;
    this.frequencies = frequencies;
    this.curve = curve;
    this.model = model;
    band = curve.band;
    error = curve.error(model);
  }

  /**
   * Fits the data over a band in hertz.
   *
   * @param problems takes warnings, such as a missed tolerance
   * @throws InputException if the band reaches outside the data, or they show gain in it
   */
  public static Fit of(OpticalData data, Band band, Goal goal, Problems problems) {
    double[] frequencies = data.frequencies(band, problems);
    BandSamples curve = new BandSamples(data, band, frequencies);
    @SuppressWarnings("ReferenceEquality") // An equal goal is the caller's own choice of 1 %.
    boolean byDefault = goal == Goal.DEFAULT;
    double tolerance =
        byDefault
            ? Math.max(CLEAR_TOLERANCE, Math.min(goal.tolerance(), curve.usualLoss()))
            : goal.tolerance();
    ChosenModel choice = ChosenModel.of(curve, goal.poles(), tolerance);
    Fit fit = new Fit(data, frequencies, curve, choice.model());
    if (tolerance > 0 && fit.error() > Math.max(tolerance, byDefault ? ROUNDED_ROWS : 0)) {
      problems.warning(
          "",
          "the error of "
              + percent(fit.error())
              + " misses the tolerance of "
              + percent(tolerance)
              + (tolerance < goal.tolerance() ? " for so transparent a material" : ""),
          switch (choice.stop()) {
            case EXACT ->
                "the fit meets the rows far better, and most of this is the doubt between them; use finer data, or allow a larger --tolerance";
            case STALLED ->
                "another pole did not help, as with noisy data or ones that no passive medium follows; see the residual in the report, then narrow --band or allow a larger --tolerance";
            case GOAL -> "allow more --poles, or narrow --band";
          });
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

  /**
   * Returns the RMS of |ε_fit − ε|/|ε| over the whole band, with ε interpolated between the rows;
   * or over the rows alone, if that is larger.
   */
  public double error() {
    return error;
  }

  /** Returns the text of {@code medium.yaml}, a {@code multipole} medium in SI. */
  public String yaml() {
    return MediumFile.text(this);
  }

  /** Returns the headline figures by their labels, as text. */
  public Map<String, String> summary() {
    BandSamples.Point worst = worst(point -> point.error(model));
    SpectralUnit unit = data.constants().unit();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("band", unit.show(band) + ", " + frequencies.length + " points");
    facts.put("poles", String.valueOf(poles()));
    facts.put("RMS error", percent(error()));
    facts.put("largest error", percent(worst.error(model)) + " at " + unit.show(worst.frequency()));
    facts.put("largest error in n", largestMiss(Complex::re));
    facts.put("largest error in k", largestMiss(Complex::im));
    return facts;
  }

  private String largestMiss(ToDoubleFunction<Complex> part) {
    ToDoubleFunction<BandSamples.Point> miss =
        point ->
            Math.abs(
                part.applyAsDouble(
                    permittivity(point.frequency()).sqrt().minus(point.eps().sqrt())));
    BandSamples.Point worst = worst(miss);
    return Numbers.brief(miss.applyAsDouble(worst))
        + " at "
        + data.constants().unit().show(worst.frequency());
  }

  private BandSamples.Point worst(ToDoubleFunction<BandSamples.Point> measure) {
    return Collections.max(curve.points, Comparator.comparingDouble(measure));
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
