package org.etmfd.casefile;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.internal.binding.MapReader;
import org.etmfd.internal.text.Spelling;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Range;
import org.etmfd.plugin.Syntax;
import org.etmfd.units.Dimension;

/** A parameter's declaration in words. Names that a user would type stand in backquotes. */
final class Wording {
  private Wording() {}

  /** Says what the value is, with its unit and range. */
  static String value(Parameter<?> parameter) {
    Syntax syntax = parameter.syntax();
    Dimension dimension = syntax.dimension();
    String quantity =
        dimension.noun() + (dimension.siUnit().isEmpty() ? "" : " in " + dimension.siUnit());
    String kind = syntax.kind().map(Kind::toString).orElse("");
    String form =
        switch (syntax.form()) {
          case NUMBER -> quantity;
          case NUMBERS -> "list, each a " + quantity;
          case VARYING, VARYING_WITH_FLUX, PROFILE -> quantity;
          case VARYING_VECTOR ->
              "[x, y, z]" + (dimension.siUnit().isEmpty() ? "" : " in " + dimension.siUnit());
          case TIME_FORMULA ->
              "formula of t" + (dimension == Dimension.NUMBER ? "" : ", " + quantity);
          case INTEGER -> "whole number";
          case INTEGERS -> "list of whole numbers";
          case FLAG -> "`true` or `false`";
          case TEXT -> "text";
          case RESULT_NAME -> "name for files";
          case CHOICE, VECTOR_OR_CHOICE ->
              (syntax.form() == Syntax.Form.CHOICE ? "" : "vector, or ")
                  + syntax.choices().keySet().stream()
                      .map(name -> "`" + name + "`")
                      .collect(Collectors.joining(" or "));
          case FIELD -> "field";
          case FIELDS -> "list of fields";
          case POINT ->
              dimension.siUnit().isEmpty() ? "vector" : "[x, y(, z)] in " + dimension.siUnit();
          case POINTS -> "list of [x, y(, z)] in m";
          case PLANE_POINTS -> "list of [x, y] in m";
          case BAND -> "[low, high] in Hz";
          case ANGLES -> "angles in rad: a list, or {from, to, count}";
          case FREQUENCIES -> "frequencies in Hz: a list, or {from, to, count}";
          case FILE -> "path";
          case PLUGIN -> kind;
          case PLUGINS -> "list, each a " + kind;
          case POLES -> "list of dispersive media";
          case GROUP -> "map";
          case GROUPS -> "list of maps";
        };
    Range limits = parameter.range();
    String range =
        limits.low() == limits.high() ? "only " + Numbers.brief(limits.low()) : limits.toString();
    return form
        + (range.isEmpty() ? "" : ", " + range)
        + switch (syntax.form()) {
          case VARYING, VARYING_VECTOR -> "; may vary in space";
          case VARYING_WITH_FLUX -> "; may vary in space, and with `psi_n`";
          case PROFILE -> "; a profile";
          default -> "";
        };
  }

  /** Says whether the key must be given, or what stands in for it. */
  static String need(Parameter<?> parameter, List<Parameter<?>> siblings) {
    if (parameter.replaces().isPresent()) {
      return "instead of `" + parameter.replaces().get() + "`";
    }
    if (parameter.companion().isPresent()) {
      return "with `" + parameter.companion().get() + "`";
    }
    if (parameter.fallback().isPresent()) {
      return "default `" + yaml(plain(parameter.fallback().get())) + "`";
    }
    if (!parameter.required()) {
      return "optional";
    }
    return "required"
        + MapReader.alternatives(parameter, siblings).stream()
            .skip(1)
            .map(p -> ", or `" + p.name() + "`")
            .collect(Collectors.joining());
  }

  /** Returns a default as JSON can hold it. */
  static Object plain(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(key.toString(), plain(item)));
      return sorted;
    }
    if (value instanceof Collection<?> list) {
      return list.stream().map(Wording::plain).toList();
    }
    if (value instanceof Enum<?> constant) {
      return Spelling.fold(constant.name()).replace('_', '-');
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }

  private static String yaml(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> e.getKey() + ": " + yaml(e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Wording::yaml).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Double number
        ? number.toString().replaceFirst("\\.0(E|$)", "$1").replace('E', 'e')
        : value.toString();
  }
}
