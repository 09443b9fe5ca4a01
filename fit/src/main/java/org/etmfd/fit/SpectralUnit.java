package org.etmfd.fit;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/**
 * A unit along a spectrum.
 *
 * @param size in metres for a wavelength, and otherwise in hertz
 */
record SpectralUnit(String symbol, Quantity quantity, double size) {
  /** What a unit measures, with the headings that name it. */
  enum Quantity {
    WAVELENGTH("vacuum wavelength", ".*wave.?length.*|wl|wvl|lambda|lam|λ"),
    FREQUENCY("frequency", ".*freq.*|f|nu|ν|omega|ω|w"),
    ENERGY("photon energy", ".*energy.*|e|hv|hν|ħω|ev"),
    WAVENUMBER("wavenumber", ".*wave.?number.*");

    final String noun;
    private final Pattern names;

    Quantity(String noun, String names) {
      this.noun = noun;
      this.names = Pattern.compile("(?iu)" + names);
    }

    static Optional<Quantity> named(String heading) {
      return Stream.of(values()).filter(q -> q.names.matcher(heading).matches()).findFirst();
    }
  }

  static final String CHOICES = "nm, um, mm, m, Hz, GHz, THz, rad/s, eV, meV or cm^-1";
  static final SpectralUnit MICRON = new SpectralUnit("µm", Quantity.WAVELENGTH, 1e-6);

  private static final double C = Units.SI.speedOfLight();
  private static final double EV = 1.602176634e-19 / 6.62607015e-34;
  private static final Map<String, SpectralUnit> BY_SPELLING = new HashMap<>();
  private static final String END =
      "\\s*(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)\\s*([^\\d\\s.,][^.]*?|1/\\w+)?\\s*";
  private static final Pattern BAND = Pattern.compile(END + "\\.\\." + END);

  static {
    define(MICRON, "um", "μm", "micron", "microns", "micrometer", "micrometre");
    define(new SpectralUnit("Å", Quantity.WAVELENGTH, 1e-10), "angstrom", "angstroms");
    define(new SpectralUnit("nm", Quantity.WAVELENGTH, 1e-9), "nanometer", "nanometre");
    define(new SpectralUnit("mm", Quantity.WAVELENGTH, 1e-3));
    define(new SpectralUnit("cm", Quantity.WAVELENGTH, 1e-2));
    define(new SpectralUnit("m", Quantity.WAVELENGTH, 1));
    List<String> prefixes = List.of("", "k", "M", "G", "T", "P");
    for (int i = 0; i < prefixes.size(); i++) {
      define(new SpectralUnit(prefixes.get(i) + "Hz", Quantity.FREQUENCY, Math.pow(1000, i)));
    }
    define(new SpectralUnit("rad/s", Quantity.FREQUENCY, 1 / (2 * Math.PI)));
    define(new SpectralUnit("meV", Quantity.ENERGY, 1e-3 * EV));
    define(new SpectralUnit("eV", Quantity.ENERGY, EV));
    define(new SpectralUnit("keV", Quantity.ENERGY, 1e3 * EV));
    define(new SpectralUnit("cm^-1", Quantity.WAVENUMBER, 100 * C), "cm-1", "1/cm");
  }

  private static void define(SpectralUnit unit, String... spellings) {
    BY_SPELLING.put(folded(unit.symbol()), unit);
    Stream.of(spellings).forEach(spelling -> BY_SPELLING.put(folded(spelling), unit));
  }

  private static String folded(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFKC)
        .replace('−', '-')
        .toLowerCase(Locale.ROOT);
  }

  /** Finds a unit in any letter case, but does not take millihertz for megahertz. */
  static Optional<SpectralUnit> find(String text) {
    return text.equals("mHz") || text.equals("MeV")
        ? Optional.empty()
        : Optional.ofNullable(BY_SPELLING.get(folded(text)));
  }

  static SpectralUnit require(String text, String key) {
    return find(text)
        .orElseThrow(
            () ->
                new InputException(
                    key,
                    "'" + text + "' is no unit of wavelength, frequency or photon energy",
                    "use " + CHOICES));
  }

  /** Reads {@code 400 nm..1000 nm}, in either order; the last unit may stand for both. */
  static Band band(String text) {
    String example =
        "write it as \"400 nm..1000 nm\", \"1 eV..3 eV\" or \"1 GHz..10 GHz\", with decimal points";
    Matcher match = BAND.matcher(text);
    if (!match.matches()) {
      throw new InputException(
          "--band", "'" + text + "' is not two positive values with .. between them", example);
    }
    if (match.group(4) == null) {
      throw new InputException("--band", "'" + text + "' has no unit", example);
    }
    SpectralUnit last = require(match.group(4), "--band");
    SpectralUnit first = match.group(2) == null ? last : require(match.group(2), "--band");
    double a = first.frequency(Double.parseDouble(match.group(1)));
    double b = last.frequency(Double.parseDouble(match.group(3)));
    if (a == b || !(a * b > 0 && Double.isFinite(a * b))) {
      throw new InputException(
          "--band", "the ends of '" + text + "' must differ and be above zero", example);
    }
    return new Band(Math.min(a, b), Math.max(a, b));
  }

  /** Returns the frequency in hertz. */
  double frequency(double value) {
    return quantity == Quantity.WAVELENGTH ? C / (value * size) : value * size;
  }

  /** Returns a frequency in this unit. */
  double value(double frequency) {
    return (quantity == Quantity.WAVELENGTH ? C / frequency : frequency) / size;
  }

  Band band(double from, double to) {
    return new Band(
        Math.min(frequency(from), frequency(to)), Math.max(frequency(from), frequency(to)));
  }

  String show(double frequency) {
    return Numbers.brief(value(frequency)) + " " + symbol;
  }

  String show(Band band) {
    return quantity == Quantity.WAVELENGTH
        ? show(band.high()) + ".." + show(band.low())
        : show(band.low()) + ".." + show(band.high());
  }
}
