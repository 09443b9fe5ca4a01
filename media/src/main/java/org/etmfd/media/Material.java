package org.etmfd.media;

import java.util.List;
import java.util.Optional;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.units.Band;

/** A real material from the library, in SI. */
public final class Material {
  private final String name;
  private final List<String> aliases;
  private final String source;
  private final Band band;
  private final LinearSystem system;

  Material(String name, List<String> aliases, String source, Band band, LinearSystem system) {
    this.name = name;
    this.aliases = aliases;
    this.source = source;
    this.band = band;
    this.system = system;
  }

  /** Returns the whole library. */
  public static List<Material> all() {
    return Library.MATERIALS;
  }

  /** Returns the material with this name or alias, in any letter case. */
  public static Optional<Material> named(String name) {
    return all().stream()
        .filter(
            m ->
                m.name.equalsIgnoreCase(name)
                    || m.aliases.stream().anyMatch(name::equalsIgnoreCase))
        .findFirst();
  }

  /** Returns the name in case files. */
  public String name() {
    return name;
  }

  /** Returns its other names, such as the chemical formula. */
  public List<String> aliases() {
    return aliases;
  }

  /** Returns the model and the publication that it comes from. */
  public String source() {
    return source;
  }

  /** Returns the frequencies over which the model holds. */
  public Band band() {
    return band;
  }

  /** Returns the equations. */
  public LinearSystem system() {
    return system;
  }

  /** Returns the medium for a case, which knows its valid band. */
  public Medium medium() {
    return Medium.uniform(system).validOver(band);
  }

  @Override
  public String toString() {
    return name;
  }
}
