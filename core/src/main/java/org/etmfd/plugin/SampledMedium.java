package org.etmfd.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Point;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.units.Band;
import org.jspecify.annotations.Nullable;

/** The product of a {@link MediumPlugin}: its equations, at the parameters of each point. */
final class SampledMedium implements Medium {
  /** Keeps a double's sign, exponent and three leading bits: classes about a tenth wide. */
  private static final int CLASS_SHIFT = 49;

  /** The set-up of a medium takes products of matrices with a row for each state. */
  private static final int MOST_STATES = 128;

  /** Far beyond any real rate, and far enough from overflow for products of rates. */
  private static final double FASTEST = 1e60;

  private final MediumPlugin plugin;
  private final Arguments arguments;
  private final VaryingValues values;
  private final boolean noField;
  private final List<Medium> poles;
  private final boolean uniform;
  private final @Nullable LinearSystem everywhere;
  private final Optional<Band> band;
  private final Set<Long> passiveClasses = ConcurrentHashMap.newKeySet();

  SampledMedium(MediumPlugin plugin, Arguments arguments) {
    this.plugin = plugin;
    this.arguments = arguments;
    values = new VaryingValues(plugin.parameters(), arguments);
    poles =
        VaryingValues.<List<Medium>>present(plugin.parameters(), Syntax.Form.POLES, arguments)
            .stream()
            .flatMap(p -> arguments.get(p).stream())
            .toList();
    noField = values.vectorsVanish() && poles.isEmpty();
    uniform = values.uniform() && poles.stream().allMatch(Medium::uniform);
    everywhere = uniform ? sample(0, 0, 0) : null;
    band =
        Stream.concat(Stream.of(plugin.validBand(arguments)), poles.stream().map(Medium::validBand))
            .flatMap(Optional::stream)
            .reduce(this::overlap);
  }

  /** A sum holds only where all its parts do. */
  private Band overlap(Band a, Band b) {
    double low = Math.max(a.low(), b.low());
    double high = Math.min(a.high(), b.high());
    if (low > high) {
      throw arguments.refusal(
          "",
          "the bands in which its parts hold have no frequency in common",
          "use poles that were fitted over the same band");
    }
    return new Band(low, high);
  }

  @Override
  public boolean uniform() {
    return uniform;
  }

  @Override
  public Optional<Band> validBand() {
    return band;
  }

  @Override
  public LinearSystem at(double x, double y, double z) {
    return everywhere != null ? everywhere : sample(x, y, z);
  }

  private LinearSystem sample(double x, double y, double z) {
    double[] numbers = values.numbers(x, y, z);
    long valueClass = 0;
    for (double number : numbers) {
      valueClass = mix(valueClass, number);
    }
    List<LinearSystem> parts =
        poles.isEmpty() ? List.of() : poles.stream().map(pole -> pole.at(x, y, z)).toList();
    requireFew(parts);
    for (LinearSystem part : parts) {
      valueClass = mix(valueClass, part);
    }
    LinearSystem system;
    try {
      system = plugin.system(new MediumPlugin.Values(values, new Point(x, y, z), numbers, parts));
    } catch (InputException e) {
      Problem first = e.problems().get(0);
      throw first.location() != null
          ? e
          : arguments.refusal(first.key(), first.message() + where(x, y, z), first.remedy());
    }
    double turning = system.gyration().isPresent() ? system.gyration().get().fastest() : 0;
    if (noField && turning == 0) {
      system = system.withoutGyration();
    }
    // Gyration neither gains nor loses, so a field that only turns the states adds no classes.
    if (values.hasMoreThanNumbers()) {
      valueClass = mix(valueClass, system);
    }
    if (turning > FASTEST
        || (system.size() > 1
            && system.rates().norm() > FASTEST
            && oscillatesTooFast(system.rates()))) {
      throw arguments.refusal(
          turning > FASTEST ? values.vectorName() : mostExtreme(numbers),
          "the medium responds at a rate above "
              + Numbers.brief(FASTEST)
              + where(x, y, z)
              + ", which no material does",
          "check the values and units of its parameters; for a perfect metal use pec");
    }
    // The search for gain costs as much as a thousand samples, so close values share one.
    if (!arguments.isPole() && !passiveClasses.contains(valueClass)) {
      OptionalDouble gain = system.amplifyingFrequency();
      if (gain.isPresent()) {
        throw arguments.refusal(
            suspect(numbers, parts),
            "the medium amplifies at the frequency "
                + (Numbers.brief(gain.getAsDouble() / (2 * Math.PI))
                        + " "
                        + arguments.units().label("Hz"))
                    .strip()
                + " (ω = "
                + (Numbers.brief(gain.getAsDouble()) + " " + arguments.units().label("rad/s"))
                    .strip()
                + ")"
                + where(x, y, z),
            "check the signs of its parameters: loss is Im ε > 0, with fields that vary as exp(−iωt)");
      }
      passiveClasses.add(valueClass);
    }
    return system;
  }

  /** Pairs of entries count, as they do not depend on how a plugin scales its states. */
  private static boolean oscillatesTooFast(Matrix rates) {
    for (int i = 1; i < rates.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(rates.get(i, j) * rates.get(j, i)) > FASTEST * FASTEST) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the key of the parameter that is the most decades from 1. */
  private String mostExtreme(double[] numbers) {
    return IntStream.range(0, numbers.length)
        .filter(i -> numbers[i] != 0)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(Math.log(Math.abs(numbers[i])))))
        .map(values::name)
        .orElse("");
  }

  private void requireFew(List<LinearSystem> parts) {
    long states = 0;
    for (LinearSystem part : parts) {
      states += part.size() - 1;
    }
    if (states > MOST_STATES) {
      throw arguments.refusal(
          plugin.parameters().stream()
              .filter(p -> p.syntax().form() == Syntax.Form.POLES)
              .findFirst()
              .orElseThrow(),
          "the poles have %s states, and a medium may have %s, as %s lorentz poles do"
              .formatted(states, MOST_STATES, MOST_STATES / 2),
          "leave out the poles far from your band and add their delta_eps to eps_inf if they lie"
              + " above it, or let etmfd fit find fewer poles for the same ε");
    }
  }

  private static long mix(long valueClass, LinearSystem system) {
    long mixed = valueClass;
    for (int i = 0; i < system.size(); i++) {
      for (int j = 0; j < system.size(); j++) {
        mixed = mix(mixed, system.rates().get(i, j));
      }
    }
    return mixed;
  }

  private static long mix(long valueClass, double value) {
    return valueClass * 0x9E3779B97F4A7C15L + (Double.doubleToRawLongBits(value) >>> CLASS_SHIFT);
  }

  /** Returns the key of a negative parameter or an amplifying pole, or else an empty one. */
  private String suspect(double[] numbers, List<LinearSystem> parts) {
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] < 0) {
        return values.name(i);
      }
    }
    int index = 0;
    for (Parameter<List<Medium>> list :
        VaryingValues.<List<Medium>>present(plugin.parameters(), Syntax.Form.POLES, arguments)) {
      for (int i = 0; i < arguments.get(list).size(); i++) {
        if (parts.get(index++).amplifyingFrequency().isPresent()) {
          return list.name() + "[" + i + "]";
        }
      }
    }
    return "";
  }

  private String where(double x, double y, double z) {
    return uniform ? "" : " at " + new Point(x, y, z);
  }
}
