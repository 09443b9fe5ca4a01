package org.etmfd.plugin;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.ScalarField;
import org.etmfd.units.Units;

/**
 * The checked values of a plugin's parameters, in base units. Plugins use this interface and do not
 * implement it.
 */
public interface Arguments {
  /** Returns the value or the default, if there is either. */
  <T> Optional<T> find(Parameter<T> parameter);

  /** Returns the value of a parameter that is required, has a default or is known to be given. */
  default <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () -> new IllegalStateException(parameter + " is optional: read it with find"));
  }

  /** Returns whether the user wrote the key. */
  boolean given(Parameter<?> parameter);

  /** Returns whether a value is present and depends on position. */
  boolean varies(Parameter<ScalarField> parameter);

  /**
   * Returns whether this medium is a pole of another. It may then amplify on its own, since only
   * the sum must be passive.
   */
  boolean isPole();

  /** Returns the case's system of units. */
  Units units();

  /** Returns the number of the grid's axes: 1, 2 or 3. */
  int dimensions();

  /** Returns the domain's box, unless the plugin is made outside a case. */
  default Optional<Box> domain() {
    return Optional.empty();
  }

  /**
   * Returns the product of another plugin, from its {@code type} and parameters as a case file
   * would write them.
   */
  <T> T create(Kind<T> kind, Map<String, ?> description);

  /** Returns where to report several mistakes at once. Keys are relative to the plugin's map. */
  Problems problems();

  /**
   * Returns an exception to throw, which carries the key's file and line even if it is thrown long
   * after {@link Plugin#create}. An empty key means the whole plugin.
   */
  InputException refusal(String key, String message, String remedy);

  /** Returns an exception to throw about one parameter. */
  default InputException refusal(Parameter<?> parameter, String message, String remedy) {
    return refusal(parameter.name(), message, remedy);
  }

  /** Says what was read from a file, such as its range and units, for {@code check} to print. */
  default void describe(Parameter<Path> file, String contents) {}

  /** Warns about one parameter. */
  default void warn(Parameter<?> parameter, String message, String remedy) {
    problems().warning(parameter.name(), message, remedy);
  }
}
