package org.etmfd.media.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.media.Material;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Units;

/** The medium {@code library}. */
public final class LibraryPlugin extends Plugin<Medium> {
  private static final Parameter<String> NAME =
      Parameter.choice(
          "name",
          Stream.concat(
                  Material.all().stream().map(Material::name),
                  Material.all().stream().flatMap(material -> material.aliases().stream()))
              .toList(),
          "the material; etmfd materials lists the sources and valid bands");

  public LibraryPlugin() {
    super(
        Kind.MEDIUM,
        "library",
        "a real material, from published parameters or data; its name alone will do, as in `medium: gold`",
        NAME);
  }

  @Override
  public Optional<Parameter<String>> shorthand() {
    return Optional.of(NAME);
  }

  @Override
  public Medium create(Arguments arguments) {
    if (arguments.units() != Units.SI) {
      throw arguments.refusal(
          NAME,
          "a real material has no meaning in natural units",
          "set units: si and give lengths such as 30 nm");
    }
    return Material.named(arguments.get(NAME)).orElseThrow().medium();
  }
}
