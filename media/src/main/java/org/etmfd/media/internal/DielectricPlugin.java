package org.etmfd.media.internal;

import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Dimension;

/** The medium {@code dielectric}. */
public final class DielectricPlugin extends Plugin<Medium> {
  // Its range is checked here, so that the refusal can point to the Drude medium.
  private static final Parameter<ScalarField> EPS =
      Parameter.varying("eps", Dimension.NUMBER, "the relative permittivity, above 0");
  private static final Parameter<ScalarField> INDEX =
      Parameter.varying("index", Dimension.NUMBER, "the refractive index").above(0).insteadOf(EPS);

  public DielectricPlugin() {
    super(Kind.MEDIUM, "dielectric", "one real permittivity at all frequencies", EPS, INDEX);
  }

  @Override
  public Medium create(Arguments arguments) {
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
                "for a metal or a plasma use type: drude, whose ε is negative below omega_p");
          }
          return LinearSystem.dielectric(eps);
        };
    return varies ? medium : Medium.uniform(medium.at(Point.ZERO));
  }
}
