package org.etmfd.internal.formula;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.etmfd.diagnostics.InputException;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Dimension;

/**
 * A unit: factor · 10^decade of an SI unit. The decade stays apart so that {@code 130.2 mm} is
 * exactly the double 0.1302.
 */
record Unit(Measure measure, int decade, double factor, Turn turn) {
  /** How a unit counts oscillation, which decides where a factor of 2π belongs. */
  enum Turn {
    UNSTATED,
    CYCLES,
    RADIANS,
    PHOTON
  }

  static final Unit ONE = new Unit(Measure.NONE, 0, 1, Turn.UNSTATED);

  /** e/ħ in rad/s for each eV, from the constants that define the SI. */
  private static final double ELECTRON_VOLT = 2 * Math.PI * 1.602176634e-19 / 6.62607015e-34;

  private static final String PREFIXES = "afpnumckMGTP";
  private static final int[] DECADES = {-18, -15, -12, -9, -6, -3, -2, 3, 6, 9, 12, 15};
  private static final Map<String, Unit> SYMBOLS = new TreeMap<>();

  static {
    define("m", "pnumckM", Measure.LENGTH, 1, Turn.UNSTATED);
    define("s", "afpnum", Measure.TIME, 1, Turn.UNSTATED);
    define("Hz", "mkMGTP", Measure.PER_TIME, 1, Turn.CYCLES);
    define("eV", "umk", Measure.PER_TIME, ELECTRON_VOLT, Turn.PHOTON);
    define("rad", "mkMGTP", Measure.NONE, 1, Turn.RADIANS);
    for (String degree : List.of("deg", "degree", "degrees", "°")) {
      define(degree, "", Measure.NONE, Math.PI / 180, Turn.RADIANS);
    }
    define("V", "numkMG", new Measure(0, 0, 1, 0), 1, Turn.UNSTATED);
    define("A", "numkM", new Measure(0, 0, 0, 1), 1, Turn.UNSTATED);
    define("S", "umkM", new Measure(0, 0, -1, 1), 1, Turn.UNSTATED);
    define("T", "pnum", Measure.of(Dimension.MAGNETIC_FIELD), 1, Turn.UNSTATED);
  }

  private static void define(
      String symbol, String prefixes, Measure measure, double factor, Turn turn) {
    SYMBOLS.put(symbol, new Unit(measure, 0, factor, turn));
    for (int i = 0; i < prefixes.length(); i++) {
      char prefix = prefixes.charAt(i);
      SYMBOLS.put(
          prefix + symbol, new Unit(measure, DECADES[PREFIXES.indexOf(prefix)], factor, turn));
    }
  }

  /**
   * Returns the unit with this symbol. For two letters or more, another case counts where only one
   * unit fits.
   */
  static Optional<Unit> find(String symbol) {
    if (SYMBOLS.containsKey(symbol)) {
      return Optional.of(SYMBOLS.get(symbol));
    }
    List<String> alike =
        symbol.length() == 1
            ? List.of()
            : SYMBOLS.keySet().stream().filter(symbol::equalsIgnoreCase).toList();
    if (alike.size() > 1) {
      throw new InputException(
          "",
          "the unit " + Spelling.quote(symbol) + " could be " + String.join(" or ", alike),
          "write it in the letter case that you mean");
    }
    return alike.stream().findFirst().map(SYMBOLS::get);
  }

  static boolean isSymbol(String symbol) {
    return SYMBOLS.containsKey(symbol);
  }

  /**
   * Returns the units that a symbol may be in any letter case, its own first. Nobody who writes MM
   * or mhz means megametres or millihertz.
   */
  static List<Unit> inAnyCase(String symbol) {
    return SYMBOLS.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(symbol))
        .filter(entry -> entry.getKey().equals(symbol) || !entry.getKey().matches("Mm|mHz"))
        .sorted(Comparator.comparing(entry -> !entry.getKey().equals(symbol)))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns a remedy for a symbol that is no unit. */
  static String remedy(String symbol, Dimension dimension) {
    List<String> fitting =
        SYMBOLS.keySet().stream()
            .filter(s -> SYMBOLS.getOrDefault(s, ONE).measure.matches(Measure.of(dimension)))
            .toList();
    return Spelling.nearest(symbol, fitting).map(s -> "did you mean '" + s + "'? ").orElse("")
        + advice(dimension);
  }

  /** Says which units suit a dimension. */
  static String advice(Dimension dimension) {
    return switch (dimension) {
      case NUMBER -> "give a number without a unit";
      case LENGTH -> "give a length, such as 5 mm or 400 nm";
      case TIME -> "give a time, such as 12 ns or 40 fs";
      case FREQUENCY, ANGULAR_FREQUENCY ->
          "give Hz, rad/s, eV or a vacuum wavelength, such as 12 GHz or 1550 nm";
      case RATE -> "give 1/s or eV, such as 3e9 /s or 50 meV";
      case BANDWIDTH -> "give Hz, 1/s or eV, such as 25 GHz";
      case DENSITY -> "give m^-3 or cm^-3, such as 1e18 m^-3";
      case ANGLE -> "give rad or deg, such as 30 deg";
      case CONDUCTIVITY, ELECTRIC_FIELD, MAGNETIC_FIELD, CURRENT_DENSITY ->
          "give " + dimension.siUnit() + ", with any usual prefix";
    };
  }

  Unit times(Unit other, int power) {
    return new Unit(
        measure.times(other.measure.pow(power)),
        decade + power * other.decade,
        factor * Math.pow(other.factor, power),
        turn == Turn.UNSTATED ? other.turn : turn);
  }

  /** Returns so many of this unit in SI units. */
  double scale(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).scaleByPowerOfTen(decade).doubleValue() * factor
        : number;
  }

  /** Returns the factor, 2π or its inverse or 1, that makes this unit suit a key. */
  double turnsFor(Dimension key) {
    if (!measure.matches(Measure.PER_TIME) || turn == Turn.UNSTATED) {
      return 1;
    }
    if (turn == Turn.CYCLES) {
      return key == Dimension.ANGULAR_FREQUENCY ? 2 * Math.PI : 1;
    }
    // A bandwidth is Meep's fwidth, which is written like a frequency.
    return key == Dimension.FREQUENCY || key == Dimension.BANDWIDTH ? 1 / (2 * Math.PI) : 1;
  }
}
