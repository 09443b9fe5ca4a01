package org.etmfd.media.internal;

import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;

/** The medium {@code dielectric}. */
public final class DielectricPlugin extends Plugin<Medium> {
  /** Copper at 1 Hz has 7e8. */
  private static final double LARGEST_INDEX = 1e12;

  // Its range is checked here, so that the refusal can point to the Drude medium.
  private static final Parameter<ScalarField> EPS =
      Parameter.varying("eps", Dimension.NUMBER, "the relative permittivity, above 0");
  private static final Parameter<ScalarField> INDEX =
      Parameter.varying("index", Dimension.NUMBER, "the refractive index n")
          .atLeast(0)
          .insteadOf(EPS);
  private static final Parameter<ScalarField> EXTINCTION =
      Parameter.varying("extinction", Dimension.NUMBER, "k in the index n + ik; loss is positive")
          .atLeast(0)
          .optional();
  private static final Parameter<Double> AT =
      Parameter.number(
              "at",
              Dimension.FREQUENCY,
              "the frequency or vacuum wavelength at which the index is n + ik")
          .above(0)
          .below(1e40)
          .optional();

  public DielectricPlugin() {
    super(
        Kind.MEDIUM,
        "dielectric",
        "one real permittivity at all frequencies, or n + ik at one",
        EPS,
        INDEX,
        EXTINCTION,
        AT);
  }

  @Override
  public Medium create(Arguments arguments) {
    return arguments.given(EXTINCTION) || arguments.given(AT)
        ? atOneFrequency(arguments)
        : constant(arguments);
  }

  private static Medium atOneFrequency(Arguments arguments) {
    boolean lossy = arguments.given(EXTINCTION);
    if (!arguments.given(INDEX)) {
      throw arguments.refusal(
          lossy ? EXTINCTION : AT,
          "it goes with index, not with eps",
          "give index and extinction, the real and imaginary parts of √ε");
    }
    if (!arguments.given(AT)) {
      throw arguments.refusal(
          EXTINCTION,
          "no medium has one n + ik at all frequencies",
          "add at, the frequency or vacuum wavelength at which it holds");
    }
    ScalarField index = arguments.get(INDEX);
    ScalarField extinction = arguments.find(EXTINCTION).orElse((x, y, z) -> 0);
    double frequency = arguments.get(AT);
    boolean varies = arguments.varies(INDEX) || (lossy && arguments.varies(EXTINCTION));
    Medium medium =
        (x, y, z) -> {
          double n = index.at(x, y, z);
          double k = extinction.at(x, y, z);
          if (Math.max(n, k) > LARGEST_INDEX) {
            throw arguments.refusal(
                n > k ? INDEX : EXTINCTION,
                Numbers.brief(Math.max(n, k))
                    + (varies ? " at " + new Point(x, y, z) : "")
                    + " is beyond any material",
                "give at most " + Numbers.brief(LARGEST_INDEX) + "; for a perfect metal use pec");
          }
          return Media.ofIndex(n, k, 2 * Math.PI * frequency);
        };
    Medium model = varies ? medium : Medium.uniform(medium.at(Point.ZERO));
    return varies || model.at(Point.ZERO).dispersive()
        ? model.validOver(new Band(frequency, frequency))
        : model;
  }

  private static Medium constant(Arguments arguments) {
    boolean byIndex = arguments.given(INDEX);
    Parameter<ScalarField> given = byIndex ? INDEX : EPS;
    ScalarField field = arguments.get(given);
    boolean varies = arguments.varies(given);
    Medium medium =
        (x, y, z) -> {
          double value = field.at(x, y, z);
          double eps = byIndex ? value * value : value;
          if (!(eps > 0 && Double.isFinite(eps))) {
            throw arguments.refusal(
                given,
                "ε is "
                    + Numbers.brief(eps)
                    + (varies ? " at " + new Point(x, y, z) : "")
                    + ", but an ε that is the same at all frequencies must be positive and finite",
                "for a metal or a plasma use type: drude, whose ε is negative below omega_p; or give index, extinction and at");
          }
          return LinearSystem.dielectric(eps);
        };
    return varies ? medium : Medium.uniform(medium.at(Point.ZERO));
  }
}
