package org.etmfd.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.etmfd.diagnostics.InputException;

/**
 * Makes one part of a case from named parameters. Validation, {@code etmfd plugins}, the JSON
 * Schema and the reference all come from what the constructor declares.
 *
 * <p>A plugin is a public class with a public constructor without arguments, listed in {@code
 * META-INF/services/org.etmfd.plugin.Plugin}. Guice fills its {@code @Inject} fields and methods
 * before {@link #create} is called.
 *
 * @param <T> the interface of the product
 */
public abstract class Plugin<T> {
  private final Kind<T> kind;
  private final String name;
  private final String help;
  private final List<Parameter<?>> parameters;

  /**
   * Declares a plugin.
   *
   * @param name the name in case files: lower-case letters, digits, '-' and '_'
   * @param help one line, without a full stop
   */
  protected Plugin(Kind<T> kind, String name, String help, Parameter<?>... parameters) {
    this(kind, name, help, List.of(parameters));
  }

  /** Declares a plugin whose parameters come as a list. */
  protected Plugin(
      Kind<T> kind, String name, String help, List<? extends Parameter<?>> parameters) {
    if (!name.matches("[a-z][a-z0-9_-]*")) {
      throw new IllegalArgumentException(
          "the name '" + name + "' must be lower-case letters, digits, '-' and '_'");
    }
    Set<String> taken =
        new HashSet<>(kind == Kind.SHAPE ? Set.of("shape", "medium") : Set.of("type"));
    for (Parameter<?> parameter : parameters) {
      if (!taken.add(parameter.name())) {
        throw new IllegalArgumentException(
            "the parameter name '" + parameter.name() + "' of " + name + " is taken");
      }
    }
    this.kind = kind;
    this.name = name;
    this.help = help;
    this.parameters = List.copyOf(parameters);
  }

  /**
   * Returns the product, which must be immutable. It is called only when every argument meets its
   * declaration.
   *
   * @throws InputException to refuse the arguments; keys are relative to the plugin's map
   */
  public abstract T create(Arguments arguments);

  /**
   * Returns the one of its parameters, a choice, whose values may stand for the plugin's name, as
   * {@code gold} stands for {@code {type: library, name: gold}}. Another plugin's own name wins.
   */
  public Optional<Parameter<String>> shorthand() {
    return Optional.empty();
  }

  /** Returns the part of a case that this plugin supplies. */
  public final Kind<T> kind() {
    return kind;
  }

  /** Returns the name in case files. */
  public final String name() {
    return name;
  }

  /** Returns one line of help. */
  public final String help() {
    return help;
  }

  /** Returns the parameters. */
  public final List<Parameter<?>> parameters() {
    return parameters;
  }
}
