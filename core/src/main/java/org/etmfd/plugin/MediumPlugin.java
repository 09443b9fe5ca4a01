package org.etmfd.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/**
 * A dispersive medium that states its equations once, from plain numbers. It gains {@code eps_inf},
 * variation in space of every {@link Parameter#varying} or {@link Parameter#varyingVector}
 * parameter, use as a pole of {@code multipole}, and the refusal of values at which it amplifies.
 *
 * <pre>{@code
 * public final class Debye extends MediumPlugin {
 *   static final Parameter<ScalarField> DELTA =
 *       Parameter.varying("delta_eps", Dimension.NUMBER, "the strength").atLeast(0);
 *   static final Parameter<ScalarField> TAU =
 *       Parameter.varying("tau", Dimension.TIME, "the relaxation time").above(0);
 *
 *   public Debye() {
 *     super("debye", "a polar liquid", DELTA, TAU);
 *   }
 *
 *   protected LinearSystem system(Values v) {
 *     double rate = 1 / v.get(TAU);
 *     double drive = v.get(DELTA) * rate;
 *     return LinearSystem.of(v.epsInf(), new double[] {-drive, rate}, new double[] {drive, -rate});
 *   }
 * }
 * }</pre>
 */
public abstract class MediumPlugin extends Plugin<Medium> {
  /** The parameter that every dispersive medium takes. */
  public static final Parameter<ScalarField> EPS_INF =
      Parameter.varying(
              "eps_inf", Dimension.NUMBER, "the relative permittivity at infinite frequency")
          .above(0)
          .orElse(1);

  /** Declares a medium; {@link #EPS_INF} is added to the parameters. */
  protected MediumPlugin(String name, String help, Parameter<?>... parameters) {
    super(
        Kind.MEDIUM,
        name,
        help,
        Stream.<Parameter<?>>concat(Stream.of(parameters), Stream.of(EPS_INF)).toList());
  }

  /** Returns the equations at one point. It is called from several threads at once. */
  protected abstract LinearSystem system(Values values);

  /** Refuses or warns about the arguments as a whole, once, before {@link #system} is called. */
  protected void check(Arguments arguments) {}

  /** Returns the frequencies over which the model holds, if it does not hold at all of them. */
  protected Optional<Band> validBand(Arguments arguments) {
    return Optional.empty();
  }

  @Override
  public final Medium create(Arguments arguments) {
    check(arguments);
    return new SampledMedium(this, arguments);
  }

  /** The parameters at one point. */
  public static final class Values {
    private final VaryingValues source;
    private final Point at;
    private final double[] numbers;
    private final List<LinearSystem> poles;

    Values(VaryingValues source, Point at, double[] numbers, List<LinearSystem> poles) {
      this.source = source;
      this.at = at;
      this.numbers = numbers;
      this.poles = poles;
    }

    /** Returns the value of a parameter that is required, has a default or is known to be given. */
    public double get(Parameter<ScalarField> parameter) {
      int index = source.indexOf(parameter);
      if (index < 0) {
        throw new IllegalStateException(
            parameter + " has no value: declare it, and ask has() if it is optional");
      }
      return numbers[index];
    }

    /** Returns whether an optional parameter has a value. */
    public boolean has(Parameter<ScalarField> parameter) {
      return source.indexOf(parameter) >= 0;
    }

    /** Returns a vector that is required, has a default or is known to be given. */
    public Point vector(Parameter<VectorField> parameter) {
      VectorField field = source.vector(parameter);
      if (field == null) {
        throw new IllegalStateException(
            parameter + " has no value: declare it, and ask hasVector() if it is optional");
      }
      return field.at(at.x(), at.y(), at.z());
    }

    /** Returns whether an optional vector has a value. */
    public boolean hasVector(Parameter<VectorField> parameter) {
      return source.vector(parameter) != null;
    }

    /** Returns the values of each entry of {@link Parameter#groups}; none if it is left out. */
    public List<Values> each(Parameter<List<Arguments>> parameter) {
      List<VaryingValues> entries = source.entries(parameter);
      return entries.isEmpty()
          ? List.of()
          : entries.stream()
              .map(entry -> new Values(entry, at, entry.numbers(at.x(), at.y(), at.z()), List.of()))
              .toList();
    }

    /** Returns the media that {@link Parameter#poles} parameters give, in order. */
    public List<LinearSystem> poles() {
      return poles;
    }

    /** Returns ε∞. */
    public double epsInf() {
      return get(EPS_INF);
    }

    /** Returns the case's system of units. */
    public Units units() {
      return source.arguments().units();
    }

    /** Returns all arguments, for those that cannot vary in space. */
    public Arguments arguments() {
      return source.arguments();
    }
  }
}
