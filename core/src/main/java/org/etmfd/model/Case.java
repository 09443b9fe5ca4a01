package org.etmfd.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Side;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialCondition;
import org.etmfd.math.Precision;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Monitor;
import org.etmfd.scene.Body;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.source.Source;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/** Everything that defines a run. It is immutable; {@link #toBuilder} makes variations. */
public final class Case {
  private final Builder parts;
  private final Scene scene;

  private Case(Builder parts) {
    this.parts = parts;
    scene =
        new Scene(
            parts.units, parts.grid, parts.boundaries, parts.medium, parts.objects, parts.revision);
  }

  /** Starts a case of vacuum at rest. */
  public static Builder builder(
      Units units, Grid grid, SpatialScheme space, TimeIntegrator integrator, Timing timing) {
    return new Builder(units, grid, space, integrator, timing);
  }

  /** Starts a variation of this case. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Returns the domain and what fills it. */
  public Scene scene() {
    return scene;
  }

  /** Returns the spatial scheme. */
  public SpatialScheme space() {
    return parts.space;
  }

  /** Returns the time integrator. */
  public TimeIntegrator integrator() {
    return parts.integrator;
  }

  /** Returns the duration and the choice of step. */
  public Timing timing() {
    return parts.timing;
  }

  /** Returns the precision in which the fields are stepped. */
  public Precision precision() {
    return parts.precision;
  }

  /** Returns the fields at t = 0. */
  public InitialCondition initial() {
    return parts.initial;
  }

  /** Returns the sources. */
  public List<Source> sources() {
    return parts.sources;
  }

  /** Returns the monitors. */
  public List<Monitor> monitors() {
    return parts.monitors;
  }

  /** Returns the objects that the reference run of a normalized or scattered spectrum holds. */
  public List<Body> referenceObjects() {
    return parts.referenceObjects;
  }

  /** Returns the background of the reference run, unless the plan is to choose it. */
  public Optional<Medium> referenceMedium() {
    return parts.referenceMedium;
  }

  /**
   * Returns the exact solution, if the initial condition knows one and neither a source nor a Bloch
   * phase disturbs it.
   */
  public Optional<ExactSolution> exactSolution() {
    return sources().isEmpty() && scene.grid().bloch().isEmpty()
        ? initial().exactSolution(scene)
        : Optional.empty();
  }

  /** Gathers the parts of a case. Each method replaces what was there. */
  public static final class Builder {
    private final Units units;
    private final Map<Side, Boundary> boundaries = new EnumMap<>(Side.class);
    private Grid grid;
    private SpatialScheme space;
    private TimeIntegrator integrator;
    private Timing timing;
    private Medium medium = Medium.VACUUM;
    private InitialCondition initial = InitialCondition.ZERO;
    private List<Body> objects = List.of();
    private List<Source> sources = List.of();
    private List<Monitor> monitors = List.of();
    private List<Body> referenceObjects = List.of();
    private Optional<Medium> referenceMedium = Optional.empty();
    private Revision revision = Revision.LATEST;
    private Precision precision = Precision.DOUBLE;

    private Builder(
        Units units, Grid grid, SpatialScheme space, TimeIntegrator integrator, Timing timing) {
      this.units = units;
      this.grid = grid;
      this.space = space;
      this.integrator = integrator;
      this.timing = timing;
    }

    /** Sets the grid. */
    public Builder grid(Grid value) {
      grid = value;
      return this;
    }

    /** Sets the spatial scheme. */
    public Builder space(SpatialScheme value) {
      space = value;
      return this;
    }

    /** Sets the time integrator. */
    public Builder integrator(TimeIntegrator value) {
      integrator = value;
      return this;
    }

    /** Sets the duration and the choice of step. */
    public Builder timing(Timing value) {
      timing = value;
      return this;
    }

    /** Sets the boundary on all sides. */
    public Builder boundary(Boundary value) {
      for (Axis axis : Axis.values()) {
        boundary(axis, value);
      }
      return this;
    }

    /** Sets the boundary at both ends of an axis. */
    public Builder boundary(Axis axis, Boundary value) {
      return boundary(Side.of(axis, false), value).boundary(Side.of(axis, true), value);
    }

    /** Sets the boundary on one side. */
    public Builder boundary(Side side, Boundary value) {
      boundaries.put(side, value);
      return this;
    }

    /** Sets the background. */
    public Builder medium(Medium value) {
      medium = value;
      return this;
    }

    /** Sets the fields at t = 0. */
    public Builder initial(InitialCondition value) {
      initial = value;
      return this;
    }

    /** Sets the objects; a later one covers an earlier one. */
    public Builder objects(List<Body> value) {
      objects = List.copyOf(value);
      return this;
    }

    /** Sets the sources. */
    public Builder sources(List<? extends Source> value) {
      sources = List.copyOf(value);
      return this;
    }

    /** Sets the monitors. */
    public Builder monitors(List<? extends Monitor> value) {
      monitors = List.copyOf(value);
      return this;
    }

    /** Sets the objects of the reference run; by default it has none. */
    public Builder referenceObjects(List<Body> value) {
      referenceObjects = List.copyOf(value);
      return this;
    }

    /** Sets the background of the reference run. */
    public Builder referenceMedium(Medium value) {
      referenceMedium = Optional.of(value);
      return this;
    }

    /** Sets the numerical rules, to go on with a run that an earlier release began. */
    public Builder revision(Revision value) {
      revision = value;
      return this;
    }

    /** Sets the precision in which the fields are stepped; by default, double. */
    public Builder precision(Precision value) {
      precision = value;
      return this;
    }

    /** Returns the case. A plan checks that its parts suit each other. */
    public Case build() {
      return new Case(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(units, grid, space, integrator, timing);
      copy.boundaries.putAll(boundaries);
      copy.referenceMedium = referenceMedium;
      return copy.medium(medium)
          .referenceObjects(referenceObjects)
          .revision(revision)
          .precision(precision)
          .initial(initial)
          .objects(objects)
          .sources(sources)
          .monitors(monitors);
    }
  }
}
