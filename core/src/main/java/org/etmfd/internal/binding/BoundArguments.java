package org.etmfd.internal.binding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.ScalarField;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Units;

/** The values of one map. */
public final class BoundArguments implements Arguments {
  private final Binder binder;
  private final Place place;
  private final List<Parameter<?>> declared;
  private final Map<String, Bound> values;
  private final Problems problems = new Problems();
  private boolean pole;

  BoundArguments(
      Binder binder, Place place, List<Parameter<?>> declared, Map<String, Bound> values) {
    this.binder = binder;
    this.place = place;
    this.declared = declared;
    this.values = values;
  }

  /** Returns the plain form of every value, in the order of declaration; see {@link Defaulted}. */
  public Map<String, Object> plain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    for (Parameter<?> parameter : declared) {
      Bound bound = values.get(parameter.name());
      if (bound != null) {
        boolean usual =
            !place.has(parameter.name())
                || parameter.fallback().filter(bound.plain()::equals).isPresent();
        plain.put(parameter.name(), usual ? new Defaulted(bound.plain()) : bound.plain());
      }
    }
    return Collections.unmodifiableMap(plain);
  }

  /** Returns what was read for a parameter that has a value, for one with a reader of its own. */
  public Bound bound(Parameter<?> parameter) {
    return Objects.requireNonNull(values.get(parameter.name()));
  }

  /** Returns what the plugin reported, here and in nested maps, with full keys and lines. */
  List<Problem> reported() {
    List<Problem> all = new ArrayList<>(problems.list().stream().map(place::locate).toList());
    for (Bound bound : values.values()) {
      for (Object item : bound.value() instanceof List<?> list ? list : List.of(bound.value())) {
        if (item instanceof BoundArguments group) {
          all.addAll(group.reported());
        }
      }
    }
    return all;
  }

  @Override
  @SuppressWarnings(
      "unchecked") // Each factory of Parameter pairs a form with the type that its reader gives.
  public <T> Optional<T> find(Parameter<T> parameter) {
    if (declared.stream()
        .noneMatch(
            p ->
                p.name().equals(parameter.name())
                    && p.syntax().form() == parameter.syntax().form())) {
      throw new IllegalArgumentException("the parameter " + parameter + " is not declared");
    }
    return Optional.ofNullable(values.get(parameter.name())).map(bound -> (T) bound.value());
  }

  @Override
  public boolean given(Parameter<?> parameter) {
    return values.containsKey(parameter.name()) && place.has(parameter.name());
  }

  @Override
  public boolean varies(Parameter<ScalarField> parameter) {
    return find(parameter).isPresent() && !(bound(parameter).plain() instanceof Double);
  }

  void markAsPole() {
    pole = true;
  }

  @Override
  public boolean isPole() {
    return pole;
  }

  @Override
  public Units units() {
    return binder.units();
  }

  @Override
  public int dimensions() {
    return binder.dimensions() == 0 ? 2 : binder.dimensions();
  }

  @Override
  public Optional<Box> domain() {
    return binder.walls().domain();
  }

  @Override
  public <T> T create(Kind<T> kind, Map<String, ?> description) {
    return kind.product()
        .cast(binder.product(kind, place.holding(Node.of(description, place.location()))).value());
  }

  @Override
  public void describe(Parameter<Path> file, String contents) {
    binder.files().describe((String) bound(file).plain(), contents);
  }

  @Override
  public Problems problems() {
    return problems;
  }

  @Override
  public InputException refusal(String key, String message, String remedy) {
    return place.locate(new InputException(key, message, remedy));
  }
}
