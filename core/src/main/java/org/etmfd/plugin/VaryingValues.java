package org.etmfd.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
import org.jspecify.annotations.Nullable;

/** Those values of one map that may vary in space, ready to be sampled. */
final class VaryingValues {
  private final Arguments arguments;
  private final String[] names;
  private final ScalarField[] fields;
  private final Map<String, VectorField> vectors = new LinkedHashMap<>();
  private final Map<String, List<VaryingValues>> groups = new LinkedHashMap<>();
  private final boolean uniform;

  VaryingValues(List<Parameter<?>> declared, Arguments arguments) {
    this.arguments = arguments;
    List<Parameter<ScalarField>> scalars = present(declared, Syntax.Form.VARYING, arguments);
    names = scalars.stream().map(Parameter::name).toArray(String[]::new);
    fields = scalars.stream().map(arguments::get).toArray(ScalarField[]::new);
    VaryingValues.<VectorField>present(declared, Syntax.Form.VARYING_VECTOR, arguments)
        .forEach(p -> vectors.put(p.name(), arguments.get(p)));
    for (Parameter<List<Arguments>> list :
        VaryingValues.<List<Arguments>>present(declared, Syntax.Form.GROUPS, arguments)) {
      groups.put(
          list.name(),
          arguments.get(list).stream()
              .map(entry -> new VaryingValues(list.syntax().members(), entry))
              .toList());
    }
    uniform =
        scalars.stream().noneMatch(arguments::varies)
            && vectors.values().stream().allMatch(VectorField::uniform)
            && groups.values().stream().flatMap(List::stream).allMatch(VaryingValues::uniform);
  }

  /** Returns the parameters of one form that have a value. */
  @SuppressWarnings("unchecked") // Each form has one factory in Parameter, and so one type.
  static <T> List<Parameter<T>> present(
      List<Parameter<?>> declared, Syntax.Form form, Arguments arguments) {
    return declared.stream()
        .filter(p -> p.syntax().form() == form && arguments.find(p).isPresent())
        .map(p -> (Parameter<T>) p)
        .toList();
  }

  boolean uniform() {
    return uniform;
  }

  /** Returns whether there are vectors, and each is zero everywhere. */
  boolean vectorsVanish() {
    return !vectors.isEmpty()
        && vectors.values().stream().allMatch(v -> v.uniform() && v.at(0, 0, 0).length() == 0);
  }

  /** Returns whether {@link #numbers} leaves some values out. */
  boolean hasMoreThanNumbers() {
    return !vectors.isEmpty() || !groups.isEmpty();
  }

  /** Returns the key of an entry of {@link #numbers}. */
  String name(int index) {
    return names[index];
  }

  /** Returns the key of the first vector, or else an empty one. */
  String vectorName() {
    return vectors.keySet().stream().findFirst().orElse("");
  }

  /** Returns the map's own numbers at a point. */
  double[] numbers(double x, double y, double z) {
    double[] numbers = new double[fields.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = fields[i].at(x, y, z);
    }
    return numbers;
  }

  /** Returns the place of a parameter among the {@link #numbers}, or −1. */
  int indexOf(Parameter<?> parameter) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(parameter.name())) {
        return i;
      }
    }
    return -1;
  }

  @Nullable VectorField vector(Parameter<?> parameter) {
    return vectors.get(parameter.name());
  }

  List<VaryingValues> entries(Parameter<?> list) {
    return groups.getOrDefault(list.name(), List.of());
  }

  Arguments arguments() {
    return arguments;
  }
}
