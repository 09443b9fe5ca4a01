package org.etmfd.plugin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.units.Dimension;

/**
 * How a parameter's value is written, for tools that read or describe cases. Plugins use the
 * factories of {@link Parameter} instead.
 *
 * @param choices the value for each name of a {@link Form#CHOICE} or a {@link
 *     Form#VECTOR_OR_CHOICE}
 * @param kind the kind of a nested plugin
 * @param members the keys of a {@link Form#GROUP}, or of each of {@link Form#GROUPS}
 */
public record Syntax(
    Form form,
    Dimension dimension,
    Map<String, ?> choices,
    Optional<Kind<?>> kind,
    List<Parameter<?>> members) {
  /** The forms of a value, one for each factory of {@link Parameter}. More may be added. */
  public enum Form {
    NUMBER,
    NUMBERS,
    VARYING,
    TIME_FORMULA,
    INTEGER,
    INTEGERS,
    FLAG,
    TEXT,
    RESULT_NAME,
    CHOICE,
    FIELD,
    FIELDS,
    POINT,
    VECTOR_OR_CHOICE,
    POINTS,
    PLANE_POINTS,
    BAND,
    FREQUENCIES,
    /** An angle, a list of them, or {@code {from, to, count}}. */
    ANGLES,
    FILE,
    PLUGIN,
    PLUGINS,
    POLES,
    GROUP,
    GROUPS,
    VARYING_VECTOR,
    PROFILE,
    VARYING_WITH_FLUX
  }

  static Syntax of(Form form, Dimension dimension) {
    return new Syntax(form, dimension, Map.of(), Optional.empty(), List.of());
  }

  static Syntax of(Form form) {
    return of(form, Dimension.NUMBER);
  }

  static Syntax of(Form form, Kind<?> kind) {
    return new Syntax(form, Dimension.NUMBER, Map.of(), Optional.of(kind), List.of());
  }
}
