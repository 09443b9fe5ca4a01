package org.etmfd.internal.binding;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Field;
import org.etmfd.internal.text.ResultName;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Syntax;
import org.etmfd.units.Dimension;

/** Reads a value in the form that its parameter declares. */
final class ValueReader {
  private static final Map<String, Boolean> FLAGS =
      Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);
  // File systems allow 255, and a file's name adds a step and endings.
  private static final int MOST_NAME_BYTES = 220;

  private final Binder binder;
  private final Parameter<?> parameter;
  private final Syntax syntax;
  private final NumberReader numbers;

  ValueReader(Binder binder, Parameter<?> parameter) {
    this.binder = binder;
    this.parameter = parameter;
    syntax = parameter.syntax();
    numbers = new NumberReader(binder, parameter);
  }

  Bound read(Place at) {
    return switch (syntax.form()) {
      case NUMBER -> numbers.number(at);
      case NUMBERS -> numbers.numbers(at);
      case VARYING -> new VaryingReader(binder, parameter).inSpace(at);
      case VARYING_VECTOR -> new VaryingReader(binder, parameter).vector(at);
      case PROFILE ->
          at.node() instanceof Node.Mapping
              ? new ProfileTable(binder, parameter, at).read()
              : new VaryingReader(binder, parameter).withFlux(at);
      case VARYING_WITH_FLUX -> new VaryingReader(binder, parameter).withFlux(at);
      case TIME_FORMULA -> new VaryingReader(binder, parameter).inTime(at);
      case INTEGER -> numbers.integer(at);
      case INTEGERS -> binder.each(filled(at, "a list of whole numbers"), numbers::integer);
      case FLAG -> flag(at);
      case TEXT -> Bound.of(at.text("text"));
      case RESULT_NAME -> resultName(at);
      case CHOICE -> choice(at, syntax.choices(), "value");
      case FIELD -> field(at);
      case FIELDS -> fields(at);
      case POINT -> vector(at);
      case VECTOR_OR_CHOICE ->
          at.node() instanceof Node.Scalar ? choice(at, syntax.choices(), "value") : vector(at);
      case POINTS ->
          binder.each(
              filled(at, "a list of points"), item -> numbers.point(item, binder.dimensions()));
      case PLANE_POINTS ->
          binder.each(filled(at, "a list of points"), item -> numbers.point(item, 2));
      case BAND -> numbers.band(at);
      case ANGLES -> numbers.angles(at);
      case FREQUENCIES -> numbers.frequencies(at);
      case FILE -> binder.files().find(at);
      case PLUGIN -> binder.product(syntax.kind().orElseThrow(), at);
      case PLUGINS -> products(at);
      case POLES -> binder.each(at.items("a list of media"), new PluginReader(binder)::pole);
      case GROUP -> group(at);
      case GROUPS ->
          binder.each(
              at.items("a list of maps, such as [{" + syntax.members().get(0).name() + ": …}]"),
              this::group);
    };
  }

  private Bound group(Place at) {
    BoundArguments group = binder.arguments(syntax.members(), at);
    return new Bound(group, group.plain());
  }

  /** A vector may point along an axis that the grid lacks, as E does. */
  private Bound vector(Place at) {
    return numbers.point(
        at,
        syntax.dimension() != Dimension.LENGTH
                && at.node() instanceof Node.Sequence list
                && list.items().size() == 3
            ? 3
            : binder.dimensions());
  }

  /** Returns the entries of a list that must not be empty. */
  static List<Place> filled(Place at, String expected) {
    List<Place> items = at.items(expected);
    if (items.isEmpty()) {
      throw at.refusal("the list is empty", "give " + expected);
    }
    return items;
  }

  private Bound products(Place at) {
    String expected = "a list whose entries start with '- '";
    boolean mayBeEmpty = parameter.fallback().equals(Optional.of(List.of()));
    return binder.each(
        mayBeEmpty ? at.items(expected) : filled(at, expected),
        item -> binder.product(syntax.kind().orElseThrow(), item));
  }

  private static Bound flag(Place at) {
    String text = at.text("true or false");
    Boolean value = FLAGS.get(Spelling.fold(text));
    if (value == null) {
      throw at.refusal(Spelling.quote(text) + " is neither true nor false", "give true or false");
    }
    return Bound.of(value);
  }

  private static Bound choice(Place at, Map<String, ?> choices, String noun) {
    String text = at.text("one of " + String.join(", ", choices.keySet()));
    for (Map.Entry<String, ?> choice : choices.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(text)) {
        return new Bound(choice.getValue(), choice.getKey());
      }
    }
    throw at.refusal(
        "unknown " + noun + " " + Spelling.quote(text), Spelling.remedy(text, choices.keySet()));
  }

  private static Bound field(Place at) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Field field : Field.values()) {
      fields.put(field.key(), field);
    }
    if (at.node() instanceof Node.Scalar scalar && scalar.text().matches("[hH][xyzXYZ]")) {
      throw at.refusal(
          "the magnetic field is B = μ₀H here",
          "write b" + Spelling.fold(scalar.text().substring(1)));
    }
    return choice(at, fields, "field");
  }

  private Bound fields(Place at) {
    Bound fields =
        binder.each(
            at.node() instanceof Node.Scalar
                ? List.of(at)
                : filled(at, "a list of fields, such as [ex, bz]"),
            ValueReader::field);
    List<Field> list = fields.list(Field.class);
    if (Set.copyOf(list).size() < list.size()) {
      throw at.refusal("a field is listed twice", "list each field once");
    }
    return fields;
  }

  private static Bound resultName(Place at) {
    String name = at.text("a name");
    Optional<Problem> objection = ResultName.objection(name);
    if (objection.isPresent()) {
      throw at.refusal(objection.get().message(), objection.get().remedy());
    }
    int bytes = name.getBytes(StandardCharsets.UTF_8).length;
    if (bytes > MOST_NAME_BYTES) {
      throw at.refusal(
          "the name takes " + bytes + " bytes in UTF-8, which is too long for a file",
          "shorten it to " + MOST_NAME_BYTES + " bytes");
    }
    if (name.contains("..")) {
      throw at.refusal(
          Spelling.quote(name) + " cannot name a file in the output folder", "use single dots");
    }
    if (name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?")) {
      throw at.refusal(Spelling.quote(name) + " names a device on Windows", "choose another name");
    }
    return Bound.of(name);
  }
}
