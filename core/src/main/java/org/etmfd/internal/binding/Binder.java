package org.etmfd.internal.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Units;

/**
 * What reading one case needs everywhere.
 *
 * @param dimensions 1, 2 or 3; 0 if the domain is too broken to tell, and then any will do
 */
public record Binder(
    Wiring wiring,
    int dimensions,
    DataFiles files,
    Problems problems,
    CaseParameters parameters,
    Walls walls) {
  /** Reads a part that stands outside any case, and so has no parameters and no domain. */
  public Binder(Wiring wiring, int dimensions, DataFiles files, Problems problems) {
    this(wiring, dimensions, files, problems, CaseParameters.none(wiring.units()), new Walls());
  }

  /** Returns a binder of the same case whose findings go elsewhere. */
  public Binder reportingTo(Problems others) {
    return new Binder(wiring, dimensions, files, others, parameters, walls);
  }

  /** Returns the case's system of units. */
  public Units units() {
    return wiring.units();
  }

  /** Returns the result of a step, or nothing after reporting its mistakes. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      e.problems().forEach(problems::add);
      return Optional.empty();
    } catch (Abandoned e) {
      return Optional.empty();
    }
  }

  /** Reads every entry, and gives up only after the last, so that all mistakes are reported. */
  public Bound each(List<Place> items, Function<Place, Bound> reader) {
    List<Bound> read = new ArrayList<>();
    for (Place item : items) {
      attempt(() -> reader.apply(item)).ifPresent(read::add);
    }
    if (read.size() < items.size()) {
      throw new Abandoned();
    }
    return Bound.all(read);
  }

  /** Reads a value as a parameter declares it. */
  public Bound value(Parameter<?> parameter, Place at) {
    return new ValueReader(this, parameter).read(at);
  }

  /** Reads a plugin's name or map, and makes its product. */
  public Bound product(Kind<?> kind, Place at) {
    return new PluginReader(this).read(kind, at);
  }

  /** Reads a map of declared keys. */
  public BoundArguments arguments(List<Parameter<?>> declared, Place at) {
    return arguments(declared, at, Map.of());
  }

  /** Reads a map of declared keys, some of them with a reader of their own. */
  public BoundArguments arguments(
      List<Parameter<?>> declared, Place at, Map<Parameter<?>, Function<Place, Bound>> readers) {
    return new MapReader(this, declared, at).read(readers);
  }
}
