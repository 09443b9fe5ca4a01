package org.etmfd.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.internal.binding.MapReader;
import org.etmfd.internal.binding.MediumFileReader;
import org.etmfd.internal.binding.NumberReader;
import org.etmfd.internal.binding.PluginReader;
import org.etmfd.internal.binding.RegionReader;
import org.etmfd.internal.binding.VaryingReader;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.plugin.Range;
import org.etmfd.plugin.Syntax;

/**
 * The JSON Schema (draft 7) of case files, for completion and checks in editors. It knows names in
 * lower case only, and leaves formulas and units to the reader.
 */
public final class CaseSchema {
  private final Catalog catalog;

  private CaseSchema(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the schema for these plugins, as maps, lists and plain values. */
  public static Map<String, Object> of(Catalog catalog) {
    return new CaseSchema(catalog).root();
  }

  private Map<String, Object> root() {
    Map<String, Object> definitions = new LinkedHashMap<>();
    for (Kind<?> kind : Kind.all()) {
      definitions.put(id(kind), plugins(kind, catalog.plugins(kind), ""));
    }
    definitions.put(
        "pole",
        plugins(
            Kind.MEDIUM,
            catalog.plugins(Kind.MEDIUM).stream().filter(PluginReader::isPole).toList(),
            MediumPlugin.EPS_INF.name()));
    definitions.put("medium-file", object(List.of(MediumFileReader.FILE), Map.of()));
    definitions.put("profile", object(VaryingReader.PROFILE, Map.of()));
    definitions.put("gridded", object(VaryingReader.GRIDDED, Map.of()));
    Map<String, Object> root =
        map("$schema", "http://json-schema.org/draft-07/schema#", "title", "etmfd case");
    root.putAll(object(CaseKeys.ALL, Map.of()));
    root.put("patternProperties", map("^x-", map()));
    root.put("definitions", definitions);
    return root;
  }

  /** A name alone, or a map whose type picks the other keys. */
  private Map<String, Object> plugins(
      Kind<?> kind, List<? extends Plugin<?>> plugins, String without) {
    if (plugins.isEmpty()) {
      return map("not", map());
    }
    String key = kind == Kind.SHAPE ? "shape" : "type";
    Map<String, Object> shared = map(key, map());
    if (kind == Kind.SHAPE) {
      PluginReader.OBJECT_KEYS.forEach(name -> shared.put(name, map()));
    }
    if (kind == Kind.BOUNDARY) {
      CaseKeys.sides().forEach(side -> shared.put(side, map()));
    }
    List<Object> branches = new ArrayList<>();
    for (Plugin<?> plugin : plugins) {
      Map<String, Object> test = map("properties", map(key, map("const", plugin.name())));
      if (kind != Kind.INITIAL || !plugin.name().equals(PluginReader.FORMULAS)) {
        test.put("required", List.of(key));
      }
      branches.add(
          map(
              "if",
              test,
              "then",
              object(
                  plugin.parameters().stream().filter(p -> !p.name().equals(without)).toList(),
                  shared)));
    }
    Map<String, Object> typed =
        map("type", "object", "properties", map(key, names(plugins)), "allOf", branches);
    if (kind != Kind.INITIAL) {
      typed.put("required", List.of(key));
    }
    List<? extends Plugin<?>> alone =
        plugins.stream()
            .filter(plugin -> plugin.parameters().stream().noneMatch(Parameter::required))
            .toList();
    List<Object> forms = new ArrayList<>(alone.isEmpty() ? List.of() : List.of(names(alone)));
    for (Plugin<?> plugin : plugins) {
      if (plugin.shorthand().isPresent()) {
        forms.add(map("enum", PluginReader.shortNames(plugin), "description", plugin.help()));
      }
    }
    forms.add(typed);
    return forms.size() == 1 ? typed : anyOf(forms.toArray());
  }

  private static Map<String, Object> names(List<? extends Plugin<?>> plugins) {
    return map(
        "type",
        "string",
        "anyOf",
        plugins.stream()
            .map(plugin -> map("const", plugin.name(), "description", plugin.help()))
            .toList());
  }

  private Map<String, Object> object(List<Parameter<?>> declared, Map<String, Object> others) {
    List<Parameter<?>> parameters = RegionReader.keys(declared);
    Map<String, Object> properties = new LinkedHashMap<>(others);
    List<String> required = new ArrayList<>();
    List<Object> rules = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      Map<String, Object> property =
          map("description", parameter.help() + " (" + Wording.value(parameter) + ")");
      parameter.fallback().ifPresent(value -> property.put("default", Wording.plain(value)));
      Map<String, Object> value = value(parameter);
      // Draft 7 ignores whatever stands beside a reference.
      property.putAll(value.containsKey("$ref") ? map("allOf", List.of(value)) : value);
      properties.put(parameter.name(), property);
      parameter
          .companion()
          .ifPresent(
              other ->
                  rules.add(
                      map(
                          "dependencies",
                          map(
                              other,
                              List.of(parameter.name()),
                              parameter.name(),
                              List.of(other)))));
      List<Object> group = new ArrayList<>();
      MapReader.alternatives(parameter, parameters)
          .forEach(p -> group.add(map("required", List.of(p.name()))));
      if (group.size() > 1) {
        if (!parameter.required()) {
          group.add(map("not", map("anyOf", List.copyOf(group))));
        }
        rules.add(map("oneOf", group));
      } else if (parameter.required()) {
        required.add(parameter.name());
      }
    }
    Map<String, Object> object =
        map("type", "object", "properties", properties, "additionalProperties", false);
    if (!required.isEmpty()) {
      object.put("required", required);
    }
    if (!rules.isEmpty()) {
      object.put("allOf", rules);
    }
    return object;
  }

  private Map<String, Object> value(Parameter<?> parameter) {
    Map<String, Object> number = number(parameter, "number");
    if (parameter == CaseKeys.CELL_SIZE) {
      return anyOf(number, list(number, 1, 3));
    }
    if (parameter == CaseKeys.SIZE) {
      return list(number, 1, 3);
    }
    if (parameter == CaseKeys.CELLS) {
      return list(number(parameter, "integer"), 1, 3);
    }
    if (parameter == CaseKeys.PARAMETERS) {
      return map(
          "type",
          List.of("object", "null"),
          "propertyNames",
          map("pattern", "^[A-Za-z]\\w*$"),
          "additionalProperties",
          number);
    }
    if (parameter == CaseKeys.COUNT) {
      return anyOf(number(parameter, "integer"), list(number(parameter, "integer")));
    }
    if (parameter == CaseKeys.STEP) {
      return anyOf(number, list(number), list(list(number)));
    }
    if (parameter == CaseKeys.END) {
      return anyOf(
          number, map("const", CaseKeys.DECAYED), object(CaseKeys.UNTIL_DECAYED, Map.of()));
    }
    if (parameter == CaseKeys.BOUNDARY) {
      return boundaries();
    }
    if (parameter == CaseKeys.OBJECTS) {
      return map("type", List.of("array", "null"), "items", body());
    }
    Syntax syntax = parameter.syntax();
    Map<String, Object> field = map("enum", Stream.of(Field.values()).map(Field::key).toList());
    return switch (syntax.form()) {
      case NUMBER, TIME_FORMULA -> number;
      case NUMBERS -> list(number);
      case VARYING, VARYING_WITH_FLUX -> anyOf(number, reference("gridded"));
      case PROFILE -> anyOf(number, reference("profile"));
      case VARYING_VECTOR -> list(anyOf(number, reference("gridded")), 3, 3);
      case INTEGER -> number(parameter, "integer");
      case INTEGERS -> list(number(parameter, "integer"));
      case FLAG -> map("type", "boolean");
      case TEXT, RESULT_NAME -> map("type", List.of("string", "number"));
      case FILE -> map("type", "string");
      case CHOICE -> map("enum", List.copyOf(syntax.choices().keySet()));
      case FIELD -> field;
      case FIELDS -> anyOf(field, list(field));
      case POINT -> anyOf(number, list(number, 1, 3));
      case VECTOR_OR_CHOICE ->
          anyOf(list(number, 1, 3), map("enum", List.copyOf(syntax.choices().keySet())));
      case POINTS -> list(list(number, 1, 3));
      case PLANE_POINTS -> list(list(number, 2, 2));
      case BAND -> anyOf(list(number, 2, 2), map("type", "string", "pattern", "\\.\\."));
      case ANGLES -> anyOf(number, list(number), object(NumberReader.SPACED_ANGLES, Map.of()));
      case FREQUENCIES -> anyOf(number, list(number), object(NumberReader.SPACED, Map.of()));
      case PLUGIN -> product(syntax.kind().orElseThrow());
      case PLUGINS ->
          map("type", List.of("array", "null"), "items", product(syntax.kind().orElseThrow()));
      case POLES -> map("type", "array", "items", reference("pole"));
      case GROUP -> object(syntax.members(), Map.of());
      case GROUPS ->
          map("type", List.of("array", "null"), "items", object(syntax.members(), Map.of()));
    };
  }

  private static Map<String, Object> boundaries() {
    Map<String, Object> sides = map();
    CaseKeys.sides().forEach(side -> sides.put(side, product(Kind.BOUNDARY)));
    return map(
        "properties",
        sides,
        "anyOf",
        List.of(
            product(Kind.BOUNDARY),
            map("type", "object", "propertyNames", map("enum", CaseKeys.sides()))));
  }

  private Map<String, Object> body() {
    Map<String, Object> pec = map("const", "pec");
    Map<String, Object> filling =
        anyOf(pec, map("const", map("type", "pec")), product(Kind.MEDIUM));
    filling.put("description", CaseKeys.FILLING.help());
    Map<String, Object> keys = map("medium", filling);
    CaseKeys.OBJECT_FLAGS.forEach(
        flag -> {
          Map<String, Object> described = value(flag);
          described.put("description", flag.help());
          keys.put(flag.name(), described);
        });
    Map<String, Object> repeat = value(CaseKeys.REPEAT);
    repeat.put("description", CaseKeys.REPEAT.help());
    keys.put(CaseKeys.REPEAT.name(), repeat);
    return map(
        "type",
        "object",
        "required",
        List.of("medium"),
        "properties",
        keys,
        "allOf",
        List.of(product(Kind.SHAPE)));
  }

  private static Map<String, Object> product(Kind<?> kind) {
    return kind == Kind.MEDIUM
        ? anyOf(reference(id(kind)), reference("medium-file"))
        : reference(id(kind));
  }

  /** A string may be a formula, or carry a unit. */
  private static Map<String, Object> number(Parameter<?> parameter, String type) {
    Map<String, Object> number = map("type", List.of(type, "string"));
    Range range = parameter.range();
    if (Double.isFinite(range.low())) {
      number.put(range.lowIncluded() ? "minimum" : "exclusiveMinimum", range.low());
    }
    if (Double.isFinite(range.high())) {
      number.put(range.highIncluded() ? "maximum" : "exclusiveMaximum", range.high());
    }
    return number;
  }

  private static Map<String, Object> list(Object items) {
    return map("type", "array", "items", items, "minItems", 1);
  }

  private static Map<String, Object> list(Object items, int least, int most) {
    return map("type", "array", "items", items, "minItems", least, "maxItems", most);
  }

  private static Map<String, Object> anyOf(Object... options) {
    return map("anyOf", List.of(options));
  }

  private static Map<String, Object> reference(String id) {
    return map("$ref", "#/definitions/" + id);
  }

  private static String id(Kind<?> kind) {
    return kind.toString().replace(' ', '-');
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
