package org.etmfd.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.data.DataTable;
import org.etmfd.data.Heading;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.fit.SpectralUnit.Quantity;

/** Tells the columns of a CSV or text table apart, by its header or the user's hints. */
final class OpticalTable {
  private static final String EPS = "(?:eps(?:ilon)?|ε|e|(?:relative)?permittivity)r?";
  private static final String N =
      "n|n'|(?:refractive)?index(?:ofrefraction)?n?|re(?:al)?n|nre(?:al)?";
  private static final String K =
      "k|κ|kappa|n''|extinction(?:coeff(?:icient)?)?k?|im(?:ag)?n|nim(?:ag)?";
  private static final String EPS1 = EPS + "(?:1|'|re(?:al)?|prime)|re(?:al)?" + EPS + "|epsr?|εr?";
  private static final String EPS2 = EPS + "(?:2|''|i|im(?:ag)?|doubleprime)|im(?:ag)?" + EPS;
  private static final Pattern WITH_UNIT = Pattern.compile("(.+?) ?\\((.+)\\)");
  private static final String NAME_THEM =
      "name the columns in order, as in --columns wavelength,n,k or --columns frequency,eps1,eps2, with - for one to leave out";

  private final DataTable table;
  private final OpticalData.Hints hints;
  private final Problems problems;
  private final List<Heading> headings;
  private final boolean spectrumNamed;

  private OpticalTable(DataTable table, OpticalData.Hints hints, Problems problems) {
    this.table = table;
    this.hints = hints;
    this.problems = problems;
    headings = headings();
    spectrumNamed = headings.stream().anyMatch(OpticalTable::namesSpectrum);
  }

  static Constants read(DataTable table, OpticalData.Hints hints, Problems problems) {
    return new OpticalTable(table, hints, problems).read();
  }

  private List<Heading> headings() {
    List<Heading> own = table.headings();
    List<String> names = hints.columns();
    if (names.isEmpty()
        && own.stream().allMatch(heading -> heading.name().isEmpty())
        && own.size() <= 3
        && own.size() > 1) {
      names = List.of("x", "n", "k").subList(0, own.size());
      problems.warning(
          "",
          "the table has no header, so its first column is taken for the spectrum and the rest for n and k",
          "if that is wrong, " + NAME_THEM);
    }
    if (names.isEmpty()) {
      return own;
    }
    if (names.size() != own.size()) {
      throw new InputException(
          "--columns",
          names.size() + " names are given for the table's " + own.size() + " columns",
          NAME_THEM);
    }
    List<Heading> named = new ArrayList<>();
    for (String name : names) {
      Matcher both = WITH_UNIT.matcher(name.strip());
      named.add(
          both.matches() && !both.group(1).matches("(?i)re|im|real|imag")
              ? new Heading(both.group(1), both.group(2).strip())
              : renamed(own.get(named.size()), name.strip(), named.size()));
    }
    return named;
  }

  /** A new name keeps the header's unit, and must not hide a scale in the old name. */
  private Heading renamed(Heading own, String name, int column) {
    if (name.equals("-")) {
      return new Heading(name, "");
    }
    if (ColumnUnit.scaled(own.name())) {
      throw unclear(column, own);
    }
    return new Heading(name, own.unit());
  }

  private InputException unclear(int column, Heading heading) {
    return table.refusal(
        "the unit or scale in '"
            + heading
            + "', above column "
            + (column + 1)
            + ", is not understood",
        "name the columns with their units, as in --columns \"frequency (1e12 Hz),n (1),k (1e-3)\""
            + " if k is given in thousandths; n, k and ε have no unit");
  }

  private Constants read() {
    boolean index = find(N).isPresent() || (find(EPS1).isEmpty() && find(K).isPresent());
    OptionalInt real = find(index ? N : EPS1);
    OptionalInt imaginary = find(index ? K : EPS2);
    long values = real.stream().count() + imaginary.stream().count();
    long others =
        columns()
                .filter(
                    c -> !spectral(c) && !headings.get(c).name().equals("-") && table.hasNumbers(c))
                .count()
            - values;
    if (values == 0 || (values == 1 && others > 0)) {
      throw table.refusal(
          "cannot tell which columns hold n and k, or ε′ and ε″, " + listing(), NAME_THEM);
    }
    int first = real.orElseGet(imaginary::getAsInt);
    return new Constants(
        series(real, index ? "n" : "ε′", (index ? N : EPS1) + "|re(?:al)?(?:part)?"),
        series(imaginary, index ? "k" : "ε″", (index ? K : EPS2) + "|im(?:ag(?:inary)?)?(?:part)?"),
        index,
        unit(axisOf(first)),
        "");
  }

  private Optional<OpticalSeries> series(OptionalInt column, String name, String synonyms) {
    return column.stream()
        .mapToObj(
            c ->
                OpticalSeries.of(name, table, axisOf(c), unit(axisOf(c)), c, problems)
                    .times(scale(c, synonyms)))
        .findFirst();
  }

  /** Brackets may also repeat the name, as in "index (n)", or give the argument, as in "n(λ)". */
  private double scale(int column, String synonyms) {
    Heading heading = headings.get(column);
    String unit = spelling(heading.unit());
    if (unit.matches(synonyms + "|[λωνf]|lambda|omega|o|e|ordinary|extraordinary")) {
      return 1;
    }
    return ColumnUnit.ofValues(heading.unit()).orElseThrow(() -> unclear(column, heading));
  }

  private IntStream columns() {
    return IntStream.range(0, headings.size());
  }

  private OptionalInt find(String names) {
    int[] found =
        columns()
            .filter(c -> !spectral(c) && spelling(headings.get(c).name()).matches(names))
            .toArray();
    if (found.length > 1) {
      throw table.refusal(
          "columns " + (found[0] + 1) + " and " + (found[1] + 1) + " hold the same quantity",
          NAME_THEM);
    }
    return IntStream.of(found).findFirst();
  }

  private String spelling(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[′’]", "'")
        .replaceAll("[″\"”]", "''")
        .replaceAll("[\\s_,.(){}<>\\[\\]]", "");
  }

  /** Beside a column that is named as the spectrum, "k (1/cm)" or "α (1/cm)" is an absorption. */
  private boolean spectral(int column) {
    Heading heading = headings.get(column);
    return namesSpectrum(heading)
        || (!spectrumNamed
            && ColumnUnit.ofSpectrum(heading.unit()).isPresent()
            && heading.name().length() <= 1);
  }

  private static boolean namesSpectrum(Heading heading) {
    return heading.name().equalsIgnoreCase("x")
        || Quantity.named(heading.name()).isPresent()
        || SpectralUnit.find(heading.name()).isPresent();
  }

  /** In "wl, n, wl, k", each quantity goes with the spectrum to its left. */
  private int axisOf(int column) {
    return columns()
        .filter(this::spectral)
        .boxed()
        .min(
            Comparator.comparing((Integer c) -> stated(c).isEmpty() && hints.unit().isEmpty())
                .thenComparing(c -> c < column ? column - c : headings.size() + c))
        .orElseThrow(
            () ->
                table.refusal(
                    "there is no column of wavelength, frequency or photon energy " + listing(),
                    NAME_THEM));
  }

  private Optional<SpectralUnit> stated(int column) {
    Heading heading = headings.get(column);
    return ColumnUnit.ofSpectrum(heading.unit().isEmpty() ? heading.name() : heading.unit());
  }

  private SpectralUnit unit(int column) {
    Heading heading = headings.get(column);
    Optional<SpectralUnit> flag = hints.unit().map(text -> SpectralUnit.require(text, "--unit"));
    boolean nameIsUnit = SpectralUnit.find(heading.name()).isPresent();
    // --unit may stand for a word that is unknown, but not for a number beside it.
    if ((nameIsUnit
            ? !heading.unit().isEmpty() && !SpectralUnit.find(heading.name()).equals(stated(column))
            : ColumnUnit.altered(heading.name()))
        || (stated(column).isEmpty() && ColumnUnit.scaled(heading.unit()))) {
      throw unclear(column, heading);
    }
    SpectralUnit unit =
        stated(column)
            .or(() -> flag)
            .orElseThrow(
                () ->
                    table.refusal(
                        heading.unit().isEmpty()
                            ? "column " + (column + 1) + " has no unit"
                            : "the unit '"
                                + heading.unit()
                                + "' of column "
                                + (column + 1)
                                + " is unknown",
                        "give it with --unit, or in the header as in 'wavelength (nm)': "
                            + SpectralUnit.CHOICES));
    if (flag.isPresent() && !flag.get().equals(unit)) {
      throw table.refusal(
          "the header says " + unit.symbol() + ", but --unit says " + flag.get().symbol(),
          "leave out --unit, or correct the header");
    }
    // Spectroscopists give a frequency in eV or cm^-1, but nobody a wavelength.
    if (Quantity.named(heading.name())
        .filter(q -> (q == Quantity.WAVELENGTH) != (unit.quantity() == Quantity.WAVELENGTH))
        .isPresent()) {
      throw table.refusal(
          "the column '"
              + heading.name()
              + "' cannot be in "
              + unit.symbol()
              + ", a unit of "
              + unit.quantity().noun,
          "correct the unit or the heading");
    }
    return unit;
  }

  private String listing() {
    return headings.stream().allMatch(heading -> heading.name().isEmpty())
        ? "in " + headings.size() + " columns without a header"
        : "among "
            + headings.stream().limit(12).map(h -> "'" + h + "'").collect(Collectors.joining(", "));
  }
}
