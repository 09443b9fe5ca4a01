package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.space.SpatialScheme;
import org.etmfd.studies.Scheme;
import org.etmfd.studies.dispersion.Sample.Sweep;
import org.etmfd.studies.internal.Reasons;

/**
 * One wave under several schemes. Starting from a case's cells and Courant number, it varies one
 * thing at a time. It is immutable.
 */
public final class DispersionStudy {

  private static final int DEGREES = 5;
  private static final Direction ALONG_X = new Direction(0, 0);
  private static final int WAVENUMBERS = 48;
  private static final double USUAL_CELLS = 12;
  private static final List<Double> SHARES_OF_LIMIT =
      List.of(0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99);

  private final Grid grid;
  private final Wave wave;
  private final OptionalDouble courant;
  private final List<Scheme> schemes;
  private final List<Double> resolutions;
  private final List<Double> aspects;
  private final List<Double> courants;

  private DispersionStudy(
      Grid grid,
      Wave wave,
      OptionalDouble courant,
      List<Scheme> schemes,
      List<Double> resolutions,
      List<Double> aspects,
      List<Double> courants) {
    this.grid = grid;
    this.wave = wave;
    this.courant = courant;
    this.schemes = List.copyOf(schemes);
    this.resolutions = resolutions;
    this.aspects = aspects;
    this.courants = courants;
  }

  /** Sets up a study. If the case gives no step, each scheme takes one just under its limit. */
  public static DispersionStudy of(Case theCase, List<Scheme> schemes, Wave wave) {
    Grid grid = theCase.scene().grid();
    Timing timing = theCase.timing();
    OptionalDouble courant =
        timing.dt().isPresent()
            ? OptionalDouble.of(
                timing.dt().getAsDouble() * wave.units().speedOfLight() / grid.smallestSpacing())
            : timing.courant();
    return new DispersionStudy(
        grid,
        onBranch(wave, grid.polarization()),
        courant,
        schemes,
        List.of(4.0, 8.0, 16.0, 32.0, 64.0, 128.0),
        List.of(0.25, 0.5, 1.0, 2.0, 4.0),
        List.of());
  }

  /** In a medium that gyrates, a wave that names no branch stands for the nearest along x. */
  private static Wave onBranch(Wave wave, Polarization polarization) {
    if (wave.gyrating().isPresent()) {
      return wave;
    }
    return Branches.of(wave.units(), wave.medium(), polarization)
        .flatMap(branches -> branches.nearest(wave.wavenumber(), ALONG_X.vector(), wave.omega()))
        .orElseGet(
            () ->
                new Wave(
                    wave.units(),
                    wave.medium().withoutGyration(),
                    wave.wavenumber(),
                    wave.omega()));
  }

  /**
   * Returns the shortest wave of a frequency, in cycles, that a case can hold in a medium; none if
   * all die out within a wavelength.
   */
  public static Optional<Wave> shortestWave(Plan plan, LinearSystem medium, double frequency) {
    return Wave.ofFrequency(plan, medium, frequency).stream()
        .max(Comparator.comparingDouble(Wave::wavenumber));
  }

  /**
   * Returns the case's wave that drifts fastest in some media; if it states none, a wave of 12
   * cells in the first.
   */
  public static Wave worstWave(Plan plan, List<LinearSystem> media) {
    Scene scene = plan.theCase().scene();
    return PhaseError.of(plan, media)
        .map(PhaseError::wave)
        .orElseGet(
            () ->
                Wave.ofWavenumber(
                    scene.units(),
                    media.get(0),
                    plan.initialWavenumber()
                        .orElse(2 * Math.PI / USUAL_CELLS / scene.grid().largestSpacing())));
  }

  /** Takes these numbers of cells a wavelength. The default is 4 to 128. */
  public DispersionStudy withResolutions(List<Double> values) {
    return new DispersionStudy(
        grid, wave, courant, schemes, checked("--resolutions", values, 2, 1e5), aspects, courants);
  }

  /** Takes these ratios Δy/Δx. The default is 1/4 to 4. */
  public DispersionStudy withAspects(List<Double> values) {
    return new DispersionStudy(
        grid,
        wave,
        courant,
        schemes,
        resolutions,
        checked("--aspects", values, 1e-3, 1e3),
        courants);
  }

  /** Takes these Courant numbers. By default they rise to each scheme's limit. */
  public DispersionStudy withCourants(List<Double> values) {
    return new DispersionStudy(
        grid,
        wave,
        courant,
        schemes,
        resolutions,
        aspects,
        checked("--courants", values, 1e-4, 100));
  }

  private static List<Double> checked(String key, List<Double> values, double least, double most) {
    if (values.isEmpty() || !values.stream().allMatch(value -> value >= least && value <= most)) {
      throw new InputException(
          key,
          values + " is out of range",
          "give values from " + Numbers.brief(least) + " to " + Numbers.brief(most));
    }
    return values.stream().distinct().sorted().toList();
  }

  /**
   * Works out every sample. A scheme that does not cover the case gets a warning in their place.
   *
   * @throws InputException if none does
   */
  public DispersionResult run() {
    List<Sample> samples = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Scheme scheme : schemes) {
      try {
        samples.addAll(samples(scheme));
      } catch (RuntimeException | LinkageError e) {
        problems.add(
            new Problem(
                Problem.Severity.WARNING,
                "",
                scheme.name() + " is left out: " + Reasons.of(e),
                "",
                null));
      }
    }
    if (samples.isEmpty()) {
      throw new InputException(
          "--schemes",
          "no scheme can be studied. "
              + problems.stream().map(Problem::message).collect(Collectors.joining(". ")),
          "name another");
    }
    return new DispersionResult(wave, waves(), samples, problems);
  }

  private Optional<Branches> branches() {
    return wave.gyrating()
        .map(branch -> new Branches(wave.units(), wave.medium(), branch.polarization()));
  }

  /** The wave; in a medium that gyrates, one of its length on each branch. */
  private List<Wave> waves() {
    List<Point> directions =
        Stream.concat(
                wave.gyrating().stream().map(Branch::direction),
                wave.directions(grid.dimensions()).stream().map(Direction::vector))
            .toList();
    return branches().map(all -> all.each(wave.wavenumber(), directions)).orElse(List.of(wave));
  }

  private List<Sample> samples(Scheme scheme) {
    Problems scope = new Problems();
    scheme.space().check(grid, SpatialScheme.Variation.NONE, scope);
    scope.throwIfErrors();
    Setting own = setting(scheme, grid);
    if (own.limit == 0) {
      throw new InputException("", "it grows at every time step", "");
    }
    List<Wave> waves = waves();
    List<Sample> samples = new ArrayList<>();
    for (int degrees = 0; degrees <= 360; degrees += grid.dimensions() == 1 ? 180 : DEGREES) {
      samples.addAll(own.samples(Sweep.ANGLE, waves, new Direction(degrees, 0)));
    }
    for (int degrees = 0; degrees <= 360 && grid.dimensions() == 3; degrees += DEGREES) {
      samples.addAll(own.samples(Sweep.ELEVATION, waves, new Direction(45, degrees)));
    }
    for (double resolution : resolutions) {
      double scale = wave.wavelength() / resolution / grid.largestSpacing();
      samples.addAll(
          setting(scheme, GriddedScheme.stretched(grid, scale, scale, scale))
              .worst(Sweep.RESOLUTION, waves));
    }
    for (double aspect : grid.dimensions() == 1 ? List.<Double>of() : aspects) {
      double stretch = Math.sqrt(aspect * grid.spacing(Axis.X) / grid.spacing(Axis.Y));
      samples.addAll(
          setting(scheme, GriddedScheme.stretched(grid, 1 / stretch, stretch, 1))
              .worst(Sweep.ASPECT, waves));
    }
    for (double value :
        courants.isEmpty()
            ? SHARES_OF_LIMIT.stream().map(share -> share * own.limit).toList()
            : courants) {
      samples.addAll(new Setting(scheme, own.cells, value, own.limit).worst(Sweep.COURANT, waves));
    }
    for (int i = 1; i <= WAVENUMBERS; i++) {
      double k = Math.PI / grid.spacing(Axis.X) * i / WAVENUMBERS;
      branches()
          .map(all -> all.at(k, ALONG_X.vector()))
          .orElseGet(() -> List.of(Wave.ofWavenumber(wave.units(), wave.medium(), k)))
          .forEach(other -> samples.add(own.sample(Sweep.WAVENUMBER, other, ALONG_X)));
    }
    return samples;
  }

  private Setting setting(Scheme scheme, Grid cells) {
    GriddedScheme discretization =
        new GriddedScheme(scheme.space(), scheme.integrator(), wave, cells);
    double limit = discretization.courantLimit();
    return new Setting(
        scheme, discretization, courant.orElseGet(discretization::defaultCourant), limit);
  }

  private record Setting(Scheme scheme, GriddedScheme cells, double courant, double limit) {
    Sample sample(Sweep sweep, Wave wave, Direction direction) {
      Grid grid = cells.grid();
      boolean stable = limit > 0 && courant <= limit * (1 + 1e-6);
      return new Sample(
          sweep,
          scheme,
          wave,
          direction,
          new Point(grid.spacing(Axis.X), grid.spacing(Axis.Y), grid.spacing(Axis.Z)),
          courant,
          limit,
          stable ? Optional.of(cells.omega(wave, direction, courant)) : Optional.empty());
    }

    List<Sample> samples(Sweep sweep, List<Wave> waves, Direction direction) {
      return waves.stream()
          .flatMap(wave -> wave.towards(direction).stream())
          .map(wave -> sample(sweep, wave, direction))
          .toList();
    }

    List<Sample> worst(Sweep sweep, List<Wave> waves) {
      return waves.stream()
          .flatMap(
              wave ->
                  wave.directions(cells.grid().dimensions()).stream()
                      .flatMap(direction -> samples(sweep, List.of(wave), direction).stream())
                      .max(Comparator.comparingDouble(Sample::error))
                      .stream())
          .toList();
    }
  }
}
