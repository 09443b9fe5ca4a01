package org.etmfd.fit;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.data.DataTable;
import org.etmfd.data.TextFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;

/** The measured permittivity of a material. */
public final class OpticalData {
  static final int MAX_BYTES = 32_000_000;

  private static final double ROUNDING = 1e-9;
  private static final int FEWEST_ROWS = 6;
  private static final int FORMULA_POINTS = 200;

  /** Gain below this share of |n + ik| is noise, whatever the rest of the table shows. */
  private static final double SURELY_NOISE = 1e-3;

  /** Gain above this share is not noise. */
  private static final double SURELY_GAIN = 0.05;

  /**
   * What a file may leave open.
   *
   * @param unit that of a table's wavelength, frequency or photon energy
   * @param columns names for all of a table's columns, in place of its header; or none
   * @param conjugate whether the file writes loss as negative k or ε″
   */
  public record Hints(Optional<String> unit, List<String> columns, boolean conjugate) {
    /** For a file that states everything. */
    public static final Hints NONE = new Hints(Optional.empty(), List.of(), false);
  }

  private final Path file;
  private final Constants constants;
  private final OpticalSeries real;
  private final OpticalSeries imaginary;

  private OpticalData(Path file, Constants constants, OpticalSeries real, OpticalSeries imaginary) {
    this.file = file;
    this.constants = constants;
    this.real = real;
    this.imaginary = imaginary;
  }

  /**
   * Reads a refractiveindex.info YAML file, or a table as {@link DataTable} does.
   *
   * @param problems takes warnings
   * @throws InputException if the file does not give a passive material's permittivity
   */
  public static OpticalData read(Path file, Hints hints, Problems problems) {
    String text = TextFile.read(file, MAX_BYTES);
    Location whole = new Location(file.toString(), 0);
    boolean database = DatabaseFile.recognises(file.toString(), text);
    if (database
        && (!hints.columns().isEmpty()
            || hints
                .unit()
                .filter(u -> !SpectralUnit.require(u, "--unit").equals(SpectralUnit.MICRON))
                .isPresent())) {
      throw refusal(
          whole,
          "a refractiveindex.info file has its own columns, and is in µm",
          "leave out --unit and --columns");
    }
    Constants constants =
        database
            ? DatabaseFile.read(file.toString(), text, problems)
            : OpticalTable.read(
                DataTable.parse(text, new Location(file.toString(), 1), problems), hints, problems);
    String names = constants.index() ? "k without n" : "ε″ without ε′";
    OpticalSeries real =
        constants
            .real()
            .orElseThrow(
                () ->
                    refusal(
                        whole,
                        constants.imaginary().isPresent()
                            ? "the file gives "
                                + names
                                + ", and the loss alone does not fix the permittivity"
                            : "the file gives neither n nor k"
                                + (text.contains("n2") ? ", only the nonlinear index n2" : ""),
                        "choose data that have the refractive index n too"));
    if (constants.imaginary().isEmpty()) {
      problems.note("", "the file gives " + real.name() + " alone, so the loss is taken as zero");
    }
    OpticalSeries loss =
        constants.imaginary().orElse(new OpticalSeries("k", real.range(), List.of(), f -> 0));
    OpticalData data =
        new OpticalData(file, constants, real, hints.conjugate() ? loss.times(-1) : loss);
    if (!(data.range().low() < data.range().high())) {
      throw refusal(
          whole,
          "the data cover no band: " + data.coverage(),
          "choose data that have both over one band");
    }
    data.checkConvention(hints.conjugate());
    return data;
  }

  /**
   * Reads a band such as {@code 400 nm..1000 nm}, in any unit of wavelength, frequency or energy.
   */
  public static Band band(String text) {
    return SpectralUnit.band(text);
  }

  /** Returns the frequencies that both parts of the permittivity cover. */
  public Band range() {
    return new Band(
        Math.max(real.range().low(), imaginary.range().low()),
        Math.min(real.range().high(), imaginary.range().high()));
  }

  /** Returns the relative permittivity at a frequency in hertz, interpolated between the rows. */
  public Complex permittivity(double frequency) {
    Complex given = given(frequency);
    return constants.index() ? given.times(given) : given;
  }

  /** Returns the permittivity between two rows, where it may pass through zero. */
  Complex between(double frequency) {
    Complex eps = permittivity(frequency);
    if (!Double.isFinite(eps.abs())) {
      checkValue(frequency);
    }
    return eps;
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  Constants constants() {
    return constants;
  }

  /**
   * Returns the rows in a band, or for want of them even samples, having checked the data there.
   */
  double[] frequencies(Band band, Problems problems) {
    // A message gives the range to four digits, and a band copied from it must pass.
    if (band.low() < range().low() * (1 - 5e-4) || band.high() > range().high() * (1 + 5e-4)) {
      throw refusal(
          "the band " + show(band) + " reaches outside the data: " + coverage(),
          "choose a band within \"" + show(range()) + "\"");
    }
    TreeSet<Double> rows = new TreeSet<>(real.rows());
    rows.addAll(imaginary.rows());
    Set<Double> inside = rows.subSet(band.low() * (1 - ROUNDING), band.high() * (1 + ROUNDING));
    boolean formula = real.rows().isEmpty();
    if (!formula && inside.size() < FEWEST_ROWS) {
      problems.warning(
          "",
          "the band holds only "
              + inside.size()
              + " rows, so the fit follows values interpolated between rows",
          "widen the band, or use finer data");
    }
    double[] points =
        formula || inside.size() < FEWEST_ROWS
            ? evenRatios(band, FORMULA_POINTS)
            : inside.stream().mapToDouble(f -> f).toArray();
    DoubleStream.concat(DoubleStream.of(points), DoubleStream.of(band.low(), band.high()))
        .forEach(this::checkValue);
    checkGain(points, problems);
    return points;
  }

  static double[] evenRatios(Band band, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> band.low() * StrictMath.pow(band.high() / band.low(), i / (count - 1.0)))
        .toArray();
  }

  private Complex given(double frequency) {
    return new Complex(real.at(frequency), imaginary.at(frequency));
  }

  private void checkValue(double frequency) {
    Complex value = given(frequency);
    String where = " at " + constants.unit().show(frequency);
    if (constants.index() && value.re() < 0) {
      throw refusal(
          "n is negative" + where,
          "if the columns are ε′ and ε″, say so, as in --columns wavelength,eps1,eps2");
    }
    if (!(value.abs() > 1e-30 && value.abs() < 1e30)) {
      throw refusal(
          (Double.isNaN(value.re()) ? "the formula gives no real n" : "ε is zero or too large")
              + where,
          "correct the data there, or choose a band without it");
    }
  }

  /** Returns −Im ε/(2|ε|), which for small k is −k/|n + ik|. */
  private double gain(double frequency) {
    Complex given = given(frequency);
    return given.abs() > 0 ? -given.im() / given.abs() / (constants.index() ? 1 : 2) : 0;
  }

  private void checkConvention(boolean conjugated) {
    double[] gains = imaginary.rows().stream().mapToDouble(this::gain).toArray();
    double gain = DoubleStream.of(gains).filter(g -> g > 0).sum();
    double loss = -DoubleStream.of(gains).filter(g -> g < 0).sum();
    double largest = DoubleStream.of(gains).max().orElse(0);
    boolean most = 2 * DoubleStream.of(gains).filter(g -> g > 0).count() > gains.length;
    if (gain > 10 * loss && largest > (most ? SURELY_NOISE : SURELY_GAIN)) {
      throw conjugated
          ? refusal(
              "the file already has loss as positive "
                  + imaginary.name()
                  + ", so changing its sign gives gain",
              "leave out --conjugate")
          : refusal(
              imaginary.name()
                  + " is negative: the file has the opposite sign convention, with fields as exp(+jωt); here loss is positive",
              "add --conjugate to change its sign");
    }
  }

  private void checkGain(double[] points, Problems problems) {
    List<Double> negative = DoubleStream.of(points).filter(f -> gain(f) > 0).boxed().toList();
    if (negative.isEmpty()) {
      return;
    }
    double worst = Collections.max(negative, Comparator.comparingDouble(this::gain));
    String finding =
        "%s is negative at %s of %s points, down to %s at %s"
            .formatted(
                imaginary.name(),
                negative.size(),
                points.length,
                Numbers.brief(imaginary.at(worst)),
                constants.unit().show(worst));
    if (gain(worst) > SURELY_GAIN) {
      throw refusal(
          finding + ": that is gain, too large for noise, and a passive medium cannot follow it",
          "correct the data there, or choose a band without it");
    }
    problems.warning(
        "",
        finding + "; this is taken for noise",
        "the fit stays passive, so it will not follow those points");
  }

  private String coverage() {
    return real.range().equals(imaginary.range())
        ? "they cover " + show(real.range())
        : real.name()
            + " covers "
            + show(real.range())
            + " and "
            + imaginary.name()
            + " "
            + show(imaginary.range());
  }

  private String show(Band band) {
    return constants.unit().show(band);
  }

  private InputException refusal(String message, String remedy) {
    return refusal(new Location(file.toString(), 0), message, remedy);
  }

  static InputException refusal(Location where, String message, String remedy) {
    return new InputException(List.of(Problem.error("", message, remedy).at(where)));
  }
}
