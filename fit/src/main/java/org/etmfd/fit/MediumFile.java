package org.etmfd.fit;

import java.util.Locale;
import org.etmfd.units.Units;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The text of {@code medium.yaml}. */
final class MediumFile {
  private static final int FORMAT = 1;

  private MediumFile() {}

  static String text(Fit fit) {
    StringBuilder text =
        new StringBuilder("# Use it as  medium: {file: medium.yaml}. All numbers are in SI.\n");
    String credit = fit.data.constants().credit();
    if (!credit.isEmpty()) {
      text.append("# Data: ").append(credit).append('\n');
    }
    text.append(
        "format: "
            + FORMAT
            + "\ntype: multipole\neps_inf: "
            + number(fit.model.epsInf())
            + "\npoles:\n");
    for (Pole pole : fit.model.poles()) {
      text.append("  - {type: ").append(pole.form().key());
      pole.parameters().forEach((key, value) -> text.append(", " + key + ": " + number(value)));
      text.append("}\n");
    }
    double c = Units.SI.speedOfLight();
    return text
        + "fit: {source: %s, band: [%s, %s], error: %s}\n"
            .formatted(
                quoted(fit.data.name()),
                wavelength(c / fit.band.high()),
                wavelength(c / fit.band.low()),
                number(fit.error()));
  }

  /** Drops the rounding of the way from a wavelength to a frequency and back. */
  private static String wavelength(double metres) {
    return number(Double.parseDouble(String.format(Locale.ROOT, "%.13e", metres)));
  }

  /** YAML 1.1 readers take an exponent without a sign for text. */
  private static String number(double value) {
    return Double.toString(value).replace("E-", "e-").replace("E", "e+");
  }

  private static String quoted(String text) {
    DumperOptions options = new DumperOptions();
    options.setDefaultScalarStyle(DumperOptions.ScalarStyle.DOUBLE_QUOTED);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    options.setSplitLines(false);
    return new Yaml(options).dump(text).strip();
  }
}
