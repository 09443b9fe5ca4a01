package org.etmfd.media.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** The medium {@code multipole}, which is also what {@code etmfd fit} writes. */
public final class MultipolePlugin extends MediumPlugin {
  private static final Parameter<List<Medium>> POLES =
      Parameter.poles("poles", "dispersive media, each without its eps_inf");
  private static final Parameter<Integer> FORMAT =
      Parameter.integer("format", "the version of a pasted medium.yaml")
          .atLeast(1)
          .atMost(1)
          .optional();
  private static final Parameter<List<Double>> BAND =
      Parameter.numbers(
              "band", Dimension.LENGTH, "the two vacuum wavelengths between which the fit holds")
          .above(0);
  private static final Parameter<Arguments> FIT =
      Parameter.group(
              "fit",
              "where the poles come from; sources well outside the band get a warning",
              Parameter.text("source", "the data that were fitted").optional(),
              BAND,
              Parameter.number("error", Dimension.NUMBER, "the RMS of |ε_fit − ε|/|ε|")
                  .atLeast(0)
                  .optional())
          .optional();

  public MultipolePlugin() {
    super("multipole", "ε∞ plus the sum of several poles", POLES, FORMAT, FIT);
  }

  @Override
  protected LinearSystem system(Values v) {
    return Media.multipole(v.epsInf(), v.poles());
  }

  @Override
  protected Optional<Band> validBand(Arguments arguments) {
    return arguments.find(FIT).map(MultipolePlugin::band);
  }

  private static Band band(Arguments fit) {
    if (fit.units() != Units.SI) {
      throw fit.refusal(
          "",
          "a fitted medium is in SI, but the case is in natural units",
          "set units: si and give lengths such as 30 nm");
    }
    List<Double> ends = fit.get(BAND);
    if (ends.size() != 2) {
      throw fit.refusal(
          BAND, "a band has two ends, not " + ends.size(), "write it as [400 nm, 1000 nm]");
    }
    double c = Units.SI.speedOfLight();
    return new Band(c / Collections.max(ends), c / Collections.min(ends));
  }
}
