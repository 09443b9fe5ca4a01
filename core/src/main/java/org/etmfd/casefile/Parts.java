package org.etmfd.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.DataFiles;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.binding.Wiring;
import org.etmfd.internal.yaml.Node;
import org.etmfd.internal.yaml.YamlTree;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Units;

/**
 * Makes single parts of a case as a case file would, for programs and tests. It is immutable. Every
 * method that reads throws an {@link InputException} with all mistakes.
 *
 * <pre>{@code
 * Parts parts = Parts.of(Units.SI, 2);
 * Medium water = parts.create(Kind.MEDIUM, "{type: debye, delta_eps: 75, tau: 8 ps}");
 * Band visible = parts.value(Parameter.band("band", "the band"), "400 nm..700 nm");
 * }</pre>
 */
public final class Parts {
  private static final Location INPUT = new Location("input", 0);

  private final Units units;
  private final int dimensions;
  private final Supplier<Catalog> catalog;
  private final Path folder;
  private final Consumer<Problem> warnings;

  private Parts(
      Units units,
      int dimensions,
      Supplier<Catalog> catalog,
      Path folder,
      Consumer<Problem> warnings) {
    this.units = units;
    this.dimensions = dimensions;
    this.catalog = catalog;
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Makes parts for one to three dimensions, with the plugins on the class path. */
  public static Parts of(Units units, int dimensions) {
    if (dimensions < 1 || dimensions > 3) {
      throw new IllegalArgumentException("a grid has one to three axes");
    }
    return new Parts(units, dimensions, Catalog::standard, Path.of(""), warning -> {});
  }

  /** Uses other plugins. */
  public Parts with(Catalog plugins) {
    return new Parts(units, dimensions, () -> plugins, folder, warnings);
  }

  /** Starts relative paths in a folder. */
  public Parts in(Path start) {
    return new Parts(units, dimensions, catalog, start, warnings);
  }

  /** Passes warnings and notes on; otherwise they are dropped. */
  public Parts reportingTo(Problems problems) {
    return new Parts(units, dimensions, catalog, folder, problems::add);
  }

  /** Returns a plugin's product from YAML: its name, or a map with {@code type} and parameters. */
  public <T> T create(Kind<T> kind, String yaml) {
    return kind.product()
        .cast(
            read(
                binder ->
                    binder
                        .product(kind, Place.root(YamlTree.parse(yaml, INPUT, binder.problems())))
                        .value()));
  }

  /**
   * Returns a plugin's product from {@code type} and parameters: numbers, strings, lists and maps.
   */
  public <T> T create(Kind<T> kind, Map<String, ?> description) {
    return kind.product()
        .cast(
            read(binder -> binder.product(kind, Place.root(Node.of(description, INPUT))).value()));
  }

  /**
   * Returns one value from YAML, such as {@code 5 mm}. Messages name the parameter as their key.
   */
  public <T> T value(Parameter<T> parameter, String yaml) {
    return read(
        binder -> {
          Node.Entry entry = new Node.Entry(YamlTree.parse(yaml, INPUT, binder.problems()), INPUT);
          Place map = Place.root(new Node.Mapping(Map.of(parameter.name(), entry), INPUT));
          return binder
              .arguments(List.of(parameter), map)
              .find(parameter)
              .orElseThrow(
                  () ->
                      map.child(parameter.name())
                          .refusal("a value is missing", "give " + parameter.help()));
        });
  }

  private <T> T read(Function<Binder, T> reader) {
    Binder binder =
        new Binder(
            new Wiring(catalog.get(), units, List.of()),
            dimensions,
            new DataFiles(folder, Map.of()),
            new Problems());
    Optional<T> result = binder.attempt(() -> reader.apply(binder));
    binder.problems().throwIfErrors();
    binder.problems().list().forEach(warnings);
    return result.orElseThrow();
  }
}
