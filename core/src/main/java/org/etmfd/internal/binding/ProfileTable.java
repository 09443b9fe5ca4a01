package org.etmfd.internal.binding;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.etmfd.data.Columns;
import org.etmfd.data.DataTable;
import org.etmfd.data.Label;
import org.etmfd.data.Samples;
import org.etmfd.data.Span;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.ScalarField;
import org.etmfd.internal.text.Spelling;
import org.etmfd.math.MonotoneCubic;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Profile;
import org.etmfd.units.Dimension;

/** Reads a quantity against the normalised flux from a text table. */
final class ProfileTable {
  private static final Parameter<Path> FILE = Parameter.file("file", "a text table against ψ_n");
  private static final Parameter<String> DATASET =
      Parameter.text("dataset", "the column that holds the values, if there are several")
          .optional();
  private static final Parameter<String> PSI_N =
      Parameter.text("psi_n", "the column of ψ_n, if it has an unusual name").optional();

  static final List<Parameter<?>> KEYS = List.of(FILE, DATASET, PSI_N, GriddedReader.UNIT);

  // Headings are matched by their letters alone.
  private static final String NORMALISED = "(?:n|norm|normali[sz]ed)";
  private static final String PSI = "(?:psi|ψ|flux|poloidalflux|psipol)";
  private static final String FLUX = "(?:" + PSI + NORMALISED + "|" + NORMALISED + PSI + "|psibar)";
  private static final String ROOT =
      "(?:rho|ρ)(?:p|pol|poloidal|psi)" + NORMALISED + "?|sqrt" + FLUX;

  /** No table reaches this far into the scrape-off layer. */
  private static final double FARTHEST = 10;

  private final Binder binder;
  private final Parameter<?> parameter;
  private final Dimension dimension;
  private final Place at;
  private final BoundArguments keys;

  ProfileTable(Binder binder, Parameter<?> parameter, Place at) {
    this.binder = binder;
    this.parameter = parameter;
    this.at = at;
    dimension = parameter.syntax().dimension();
    keys = binder.arguments(KEYS, at);
  }

  Bound read() {
    try {
      return new Bound(
          new Tabulated(curve(DataTable.read(keys.get(FILE), keys.problems()))), keys.plain());
    } finally {
      keys.reported().forEach(binder.problems()::add);
    }
  }

  private record Tabulated(MonotoneCubic curve) implements Profile {
    @Override
    public ScalarField over(ScalarField psiN) {
      return (x, y, z) -> curve.at(psiN.at(x, y, z));
    }

    @Override
    public Optional<MonotoneCubic> table() {
      return Optional.of(curve);
    }
  }

  private MonotoneCubic curve(DataTable table) {
    Columns columns = new Columns(table);
    int flux = keys.given(PSI_N) ? named(columns, PSI_N) : fluxColumn(table, columns);
    int value = keys.given(DATASET) ? named(columns, DATASET) : valueColumn(table, columns, flux);
    if (flux == value) {
      throw table.refusal(
          "'" + columns.title(flux) + "' cannot hold both ψ_n and the values",
          "name two different columns");
    }
    Samples samples = table.samples(flux, value, keys.problems());
    boolean root = !keys.given(PSI_N) && letters(columns, flux).matches(ROOT);
    if (samples.first() < (root ? 0 : -1e-3) || samples.last() > FARTHEST) {
      throw table.refusal(
          "'%s' runs from %s to %s, which no normalised flux does"
              .formatted(
                  columns.title(flux),
                  Numbers.brief(samples.first()),
                  Numbers.brief(samples.last())),
          "give ψ_n, which is 0 on the axis and 1 at the edge, or name its column with psi_n");
    }
    Label label = columns.label(value, dimension);
    String unitKey = GriddedReader.UNIT.name();
    OptionalDouble given = GriddedReader.givenUnit(binder, at.child(unitKey), dimension);
    given.ifPresent(
        one -> label.checkAgainst(one, dimension, binder.units(), unitKey, keys.problems()));
    double scale =
        given.orElseGet(
            () -> columns.scale(value, label, dimension, binder.units(), unitKey, keys.problems()));
    double[] positions = Arrays.stream(samples.positions()).map(p -> root ? p * p : p).toArray();
    double[] values = Arrays.stream(samples.values()).map(v -> v * scale).toArray();
    for (int i = 0; i < values.length; i++) {
      if (!parameter.range().contains(values[i])) {
        throw new NumberReader(binder, parameter)
            .outOfRange(
                at,
                values[i],
                " at psi_n = " + Numbers.brief(positions[i]) + " in " + keys.bound(FILE).plain());
      }
    }
    keys.describe(
        FILE,
        Span.of(root ? "psi_n = " + columns.title(flux) + "²" : "psi_n", positions, "", 1)
                .describe("")
            + "; "
            + Span.of(
                    label.name().isEmpty() ? "values" : label.name(),
                    samples.values(),
                    keys.find(GriddedReader.UNIT).orElse(label.unit()),
                    scale)
                .describe(binder.units().label(dimension.siUnit())));
    return new MonotoneCubic(positions, values);
  }

  private int named(Columns columns, Parameter<String> key) {
    return columns
        .named(keys.get(key), key == PSI_N ? Dimension.NUMBER : dimension)
        .orElseThrow(
            () ->
                keys.refusal(
                    key,
                    keys.bound(FILE).plain() + " has no column " + Spelling.quote(keys.get(key)),
                    "give one of " + columns.choices(columns.data(List.of()), dimension)));
  }

  private static String letters(Columns columns, int column) {
    return Spelling.fold(columns.title(column)).replaceAll("[^\\p{L}]", "");
  }

  /**
   * A bare rho or psi is not guessed at: each has several meanings, which differ by centimetres.
   */
  private static int fluxColumn(DataTable table, Columns columns) {
    if (columns.unnamed()) {
      return 0;
    }
    OptionalInt flux = columns.only(c -> letters(columns, c).matches(FLUX));
    return flux.orElseGet(
        () ->
            columns
                .only(c -> letters(columns, c).matches(ROOT))
                .orElseThrow(
                    () ->
                        table.refusal(
                            "no column is headed psi_n, or rho_pol for its root; there are "
                                + columns.choices(columns.data(List.of()), Dimension.NUMBER),
                            "if one holds the normalised poloidal flux, name it with the key psi_n; convert a radius or rho_tor to it first")));
  }

  private int valueColumn(DataTable table, Columns columns, int flux) {
    List<Integer> others =
        columns.data(List.of(flux)).stream()
            .filter(c -> !letters(columns, c).matches("(?:rho|ρ).*|" + ROOT))
            .toList();
    if (others.isEmpty() || columns.countsRows(others.get(0))) {
      throw table.refusal("the table has no column of values", "give ψ_n, and then the values");
    }
    if (others.size() > 1) {
      throw table.refusal(
          "the table has " + others.size() + " columns of values",
          "set dataset to one of " + columns.choices(others, dimension));
    }
    return others.get(0);
  }
}
