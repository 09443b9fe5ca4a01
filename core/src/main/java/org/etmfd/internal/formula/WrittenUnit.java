package org.etmfd.internal.formula;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etmfd.diagnostics.InputException;
import org.etmfd.internal.text.Spelling;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/**
 * A unit as data files write it, which is more freely than a formula may: {@code 10¹⁹ m⁻³}, {@code
 * m-3}, {@code cm^{-3}}, {@code 1/cc}, {@code NS}, {@code S_per_m}. What it measures settles the
 * letter case.
 */
public final class WrittenUnit {
  private static final int MAX_LENGTH = 200;
  private static final int MAX_FACTORS = 4;
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁺⁻⁰¹²³⁴-⁹]+");
  private static final Pattern TEX =
      Pattern.compile("\\\\(?:mathrm|mathit|text|rm|it|left|right)\\b|[${}]|</sup>");
  private static final Pattern PURE =
      Pattern.compile("(?i)|-+|1|none|unitless|dimensionless|nondim(?:ensional)?");

  /** 10e19 is a slip for 1e19 as often as not, and 1019 has lost its superscript. */
  private static final Pattern SCALE =
      Pattern.compile(
          "(?:[x*] ?)?(?:(?:(?<before>\\d+\\.?\\d*) ?[x*] ?)?10\\^\\(?(?<power>[-+]?\\d{1,2})\\)?"
              + "|(?!10e|10[1-9]|100[1-9]|2[ *]?(?:pi|π))(?<plain>\\d+\\.?\\d*(?:e[-+]?\\d{1,2})?)"
              + "|e(?<bare>[-+]?\\d{1,2})|(?<turn>2[ *]?(?:pi|π)))(?!\\d)",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern COUNTED =
      Pattern.compile("(?i)[ _]*(?:#|particles?|electrons?|el|1)(?=[ _]*(?:/|per|c?m))");
  private static final Pattern FACTOR =
      Pattern.compile(
          "[ _*.]*(?<over>/|(?i:per)[ _]?)?[ _]*(?:(?<solid>(?i:cubic|square))[ _])?"
              + "(?<symbol>[a-zA-ZÅ°%]+)(?:\\^\\((?<inner>[-+]?[1-9])\\)|\\^?(?<power>[-+]?[1-9]))?");
  private static final Pattern WORD =
      Pattern.compile(
          "(atto|femto|pico|nano|micro|milli|centi|kilo|mega|giga|tera|[fpnum](?=sec))?"
              + "(meter|metre|second|sec|hertz|volt|ampere|amp|siemens|tesla|radian)s?");
  private static final Map<String, String> PREFIXES =
      Map.of("micro", "u", "mega", "M", "giga", "G", "tera", "T");
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "me", "m", "se", "s", "he", "Hz", "vo", "V", "am", "A", "si", "S", "te", "T", "ra",
          "rad");

  /** A symbol's readings, its own letter case first if that is one. */
  private record Factor(List<Unit> readings, boolean exact, int power) {}

  private final String text;
  private final double scale;
  private final List<Factor> factors;

  private WrittenUnit(String text, double scale, List<Factor> factors) {
    this.text = text;
    this.scale = scale;
    this.factors = factors;
  }

  /** Returns a text with superscripts, TeX and typographic signs in plain characters. */
  public static String plain(String text) {
    String raised = SUPERSCRIPT.matcher(text.replace("<sup>", "^")).replaceAll("^$0");
    String plain =
        Normalizer.normalize(raised, Normalizer.Form.NFKC)
            .replace("**", "^")
            .replaceAll("[−–‐]", "-")
            .replaceAll("\\\\times|\\\\cdot|[×·⋅]", "*")
            .replaceAll("\\\\mu ?|[μΜ]", "u")
            .replaceAll("\\\\[,; ]|~", " ");
    return TEX.matcher(plain).replaceAll("").replaceAll("\\s+", " ").strip();
  }

  /** Returns whether a text is a unit or a scale, of any dimension. */
  public static boolean isOne(String text) {
    return parse(text).isPresent();
  }

  /** Reads a scale, a unit, or a scale and a unit. */
  public static Optional<WrittenUnit> parse(String written) {
    if (written.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String text = plain(written).replaceFirst("(?i)^(?:in )?(?:units of )?", "");
    if (PURE.matcher(text).matches()) {
      return Optional.of(new WrittenUnit(written, 1, List.of()));
    }
    Matcher number = SCALE.matcher(text);
    boolean scaled = number.lookingAt();
    double scale = scaled ? scale(number) : 1;
    int at = scaled ? number.end() : 0;
    Matcher counted = COUNTED.matcher(text).region(at, text.length());
    at = counted.lookingAt() ? counted.end() : at;
    List<Factor> factors = new ArrayList<>();
    for (Matcher match = FACTOR.matcher(text); at < text.length(); at = match.end()) {
      Optional<Factor> factor =
          match.region(at, text.length()).lookingAt() ? factor(match) : Optional.empty();
      if (factor.isEmpty() || factors.size() == MAX_FACTORS) {
        return Optional.empty();
      }
      factors.add(factor.get());
    }
    return scale > 0 ? Optional.of(new WrittenUnit(written, scale, factors)) : Optional.empty();
  }

  private static double scale(Matcher number) {
    if (number.group("turn") != null) {
      return 2 * Math.PI;
    }
    if (number.group("plain") != null) {
      return Double.parseDouble(number.group("plain"));
    }
    String power = number.group("power") != null ? number.group("power") : number.group("bare");
    return new BigDecimal(number.group("before") == null ? "1" : number.group("before"))
        .scaleByPowerOfTen(Integer.parseInt(power))
        .doubleValue();
  }

  private static Optional<Factor> factor(Matcher match) {
    String digits = match.group("inner") != null ? match.group("inner") : match.group("power");
    String solid = match.group("solid");
    int power =
        (digits == null ? 1 : Integer.parseInt(digits))
            * (match.group("over") == null ? 1 : -1)
            * (solid == null ? 1 : solid.equalsIgnoreCase("cubic") ? 3 : 2);
    String symbol = match.group("symbol");
    Optional<Unit> named = named(symbol);
    List<Unit> readings = named.map(List::of).orElseGet(() -> Unit.inAnyCase(symbol));
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Factor(readings, named.isPresent() || Unit.isSymbol(symbol), power));
  }

  /** Finds a unit that is spelled out, or that formulas do not have. */
  private static Optional<Unit> named(String symbol) {
    String word = symbol.toLowerCase(Locale.ROOT);
    Matcher match = WORD.matcher(word);
    if (match.matches()) {
      String prefix = match.group(1) == null ? "" : match.group(1);
      String brief =
          PREFIXES.getOrDefault(prefix, prefix.isEmpty() ? "" : prefix.substring(0, 1))
              + SYMBOLS.get(match.group(2).substring(0, 2));
      return Unit.isSymbol(brief) ? Unit.find(brief) : Optional.empty();
    }
    return switch (word) {
      case "micron", "microns" -> Unit.find("um");
      case "cc", "ccm" -> Optional.of(decade(Measure.LENGTH.pow(3), -6));
      case "å", "angstrom", "angstroms" -> Optional.of(decade(Measure.LENGTH, -10));
      case "gauss" -> Optional.of(decade(Measure.of(Dimension.MAGNETIC_FIELD), -4));
      case "%", "percent" -> Optional.of(decade(Measure.NONE, -2));
      default -> Optional.empty();
    };
  }

  private static Unit decade(Measure measure, int decade) {
    return new Unit(measure, decade, 1, Unit.Turn.UNSTATED);
  }

  /** Returns whether this is a scale without a unit. */
  public boolean isNumber() {
    return factors.isEmpty();
  }

  /** Returns the scale that stands before the unit, or 1. */
  public double scale() {
    return scale;
  }

  /** Returns whether this can measure a dimension. A scale alone can measure any. */
  public boolean suits(Dimension dimension) {
    return isNumber() || !readings(dimension).isEmpty();
  }

  /**
   * Returns the size in base units.
   *
   * @throws InputException with an empty key, unless the unit has one meaning for the dimension
   */
  public double size(Dimension dimension, Units units) {
    if (isNumber()) {
      return scale;
    }
    if (units == Units.NATURAL && dimension != Dimension.ANGLE && dimension != Dimension.NUMBER) {
      throw refusal("is an SI unit, but the case is in natural units", "set units: si");
    }
    List<Unit> readings = readings(dimension);
    if (readings.isEmpty()) {
      throw dimension == Dimension.NUMBER
          ? refusal("does not suit a pure number", "leave the unit out")
          : refusal("is no unit of " + dimension.noun(), Unit.advice(dimension));
    }
    Unit unit = only(readings);
    if (dimension == Dimension.RATE && unit.turn() == Unit.Turn.CYCLES) {
      throw refusal(
          "is ambiguous for a rate: Hz means 1/s in plasma physics and 2π/s in optics",
          "write 1/s for the first, or 2*pi/s for the second");
    }
    return unit.scale(scale) * unit.turnsFor(dimension);
  }

  /** Returns the size in SI of a voltage, a current, a field or a pure number, if this is one. */
  public OptionalDouble signalSize() {
    List<Unit> readings =
        readings(factors, m -> m.matches(Measure.NONE) || Math.abs(m.volt() + m.ampere()) == 1);
    return readings.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(only(readings).scale(scale));
  }

  private Unit only(List<Unit> readings) {
    if (readings.stream().map(unit -> unit.scale(1)).distinct().count() > 1) {
      throw refusal("could mean milli or mega", "write it in the letter case that you mean");
    }
    return readings.get(0);
  }

  private List<Unit> readings(Dimension dimension) {
    Predicate<Measure> suits = Measure.of(dimension)::matches;
    List<Unit> found = readings(factors, suits);
    // A name cannot hold a minus or a slash, so ne_cm3 and S_m leave it out.
    if (found.isEmpty()
        && (factors.size() > 1 || dimension == Dimension.DENSITY)
        && factors.stream().allMatch(factor -> factor.power() > 0)) {
      List<Factor> divided = new ArrayList<>(factors);
      Factor last = divided.remove(factors.size() - 1);
      divided.add(new Factor(last.readings(), last.exact(), -last.power()));
      found = readings(divided, suits);
    }
    return found.stream()
        .filter(unit -> dimension != Dimension.NUMBER || unit.turn() == Unit.Turn.UNSTATED)
        .toList();
  }

  private static List<Unit> readings(List<Factor> factors, Predicate<Measure> suits) {
    for (boolean anyCase : new boolean[] {false, true}) {
      if (!anyCase && !factors.stream().allMatch(Factor::exact)) {
        continue;
      }
      List<Unit> products = List.of(Unit.ONE);
      for (Factor factor : factors) {
        List<Unit> own = anyCase ? factor.readings() : factor.readings().subList(0, 1);
        products =
            products.stream()
                .flatMap(product -> own.stream().map(unit -> product.times(unit, factor.power())))
                .toList();
      }
      List<Unit> found = products.stream().filter(unit -> suits.test(unit.measure())).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private InputException refusal(String fault, String remedy) {
    return new InputException("", Spelling.quote(text) + " " + fault, remedy);
  }
}
