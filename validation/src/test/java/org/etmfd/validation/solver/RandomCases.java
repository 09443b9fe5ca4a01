package org.etmfd.validation.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.devices.boundary.Boundaries;
import org.etmfd.devices.initial.InitialConditions;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.devices.shape.Shapes;
import org.etmfd.devices.source.Sources;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.etd.Etd;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.media.Ion;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.SymmetricMfd;
import org.etmfd.mfd.Yee;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.scene.Body;
import org.etmfd.scene.Shape;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/** Seeded cases that mix every feature of the engine, on grids of awkward sizes. */
final class RandomCases {
  private final Random random;
  private final int dimensions;
  private final boolean magnetised;
  private boolean alongZ;

  private RandomCases(long seed, boolean magnetised) {
    this.magnetised = magnetised;
    random = new Random(new SplittableRandom(seed).nextLong());
    dimensions = random.nextInt(3) == 0 ? 3 : 2;
  }

  static Case of(long seed) {
    return new RandomCases(seed, false).build();
  }

  /** The same with media that gyrate, and only what can be combined with them. */
  static Case magnetised(long seed) {
    return new RandomCases(seed, true).build();
  }

  /** A case with a random Bloch vector along its periodic axes, and a k_z if it can take one. */
  static Case withBloch(Case theCase, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Grid grid = theCase.scene().grid();
    Point k = Point.ZERO;
    for (Axis axis : Axis.values()) {
      boolean takes =
          grid.axes().contains(axis)
              ? grid.periodic(axis)
              : grid.polarization() == Polarization.FULL;
      k = k.with(axis, takes ? random.nextDouble(-0.8, 0.8) : 0);
    }
    return theCase.toBuilder().grid(grid.withBloch(k)).build();
  }

  private Case build() {
    int[] cells =
        IntStream.range(0, dimensions)
            .map(d -> dimensions == 3 ? pick(1, 3, 8, 17, 26, 41) : pick(1, 2, 7, 24, 65, 130))
            .toArray();
    // Long enough for two threads along x, or for several tiles along a row.
    if (random.nextBoolean()) {
      cells[random.nextBoolean() ? 0 : dimensions - 1] = 0;
    }
    int others = Arrays.stream(cells).filter(n -> n > 0).reduce(1, (a, b) -> a * b);
    Arrays.setAll(
        cells,
        d ->
            cells[d] > 0
                ? cells[d]
                : Math.min(
                    1500, Math.max(d == 0 ? 30 : others < 50 ? 1100 : 50, 17_000 / others + 1)));
    Point size =
        Point.of(
            Arrays.stream(cells).mapToDouble(n -> n * (0.8 + 0.4 * random.nextDouble())).toArray());
    Grid plain = Grid.of(size, cells);
    Grid grid =
        dimensions == 2 && random.nextBoolean()
            ? plain.withPolarization(magnetised ? Polarization.FULL : Polarization.TM)
            : plain;
    alongZ = grid.polarization() == Polarization.TE;
    SpatialScheme space = random.nextInt(3) == 0 ? new Yee() : new SymmetricMfd();
    TimeIntegrator integrator =
        pick(
            new Etd(),
            new Etd(),
            new Etd(),
            new Leapfrog(),
            magnetised ? new Etd() : new RungeKutta());
    // Runge-Kutta must also resolve the rates of thin layers.
    double dt = integrator instanceof RungeKutta ? 0.0625 : 0.25;
    Case.Builder builder =
        Case.builder(Units.NATURAL, grid, space, integrator, Timing.until(36 * dt).withDt(dt));
    for (Axis axis : grid.axes()) {
      if (random.nextInt(3) == 0) {
        builder.boundary(axis, Boundaries.periodic());
        continue;
      }
      for (boolean upper : new boolean[] {false, true}) {
        builder.boundary(
            Side.of(axis, upper),
            grid.cells(axis) < 17
                ? pick(Boundaries.pec(), Boundaries.pmc())
                : pick(
                    Boundaries.pec(),
                    Boundaries.pmc(),
                    magnetised ? Boundaries.absorber(5) : Boundaries.pml(5),
                    Boundaries.absorber(4)));
      }
    }
    Box interior = builder.build().scene().interior();
    List<Field> stepped =
        Stream.concat(
                grid.fields(Field.Kind.ELECTRIC).stream(),
                grid.fields(Field.Kind.MAGNETIC).stream())
            .toList();
    Field[] all =
        Arrays.stream(Field.values()).filter(grid.polarization()::has).toArray(Field[]::new);
    return builder
        .medium(magnetised ? gyrating() : medium())
        .objects(
            Stream.generate(
                    () ->
                        new Body(
                            shape(point(grid.bounds())),
                            random.nextInt(5) == 0 ? Medium.PEC : medium()))
                .limit(random.nextInt(4))
                .toList())
        .initial(
            InitialConditions.formulas(
                Map.of(
                    stepped.get(random.nextInt(stepped.size())),
                    (x, y, z) -> Math.sin(0.9 * x + 0.4 * y - 0.7 * z + 1))))
        .sources(
            List.of(
                Sources.current(
                    stepped.get(random.nextInt(stepped.size())),
                    Box.at(point(interior)),
                    1,
                    Waveforms.continuous(0.1, 3, 0))))
        .monitors(
            List.of(
                Monitors.probe("a", point(interior), all),
                Monitors.probe("b", interior.max(), all)))
        .build();
  }

  private Shape shape(Point center) {
    double radius = 1 + 5 * random.nextDouble();
    return dimensions == 2 ? Shapes.circle(center, radius) : Shapes.sphere(center, radius);
  }

  private Medium gyrating() {
    Point field = alongZ ? new Point(0, 0, -1) : new Point(0.5, -0.7, 0.9);
    return switch (random.nextInt(4)) {
      case 0 -> Medium.uniform(Media.magnetisedPlasma(1, 0.5, 0.1, field, List.of()));
      case 1 ->
          Medium.uniform(
              Media.magnetisedPlasma(
                  1, 0.7, 0, field, List.of(new Ion(1, 0.002, 1, 0.1), new Ion(2, 0.01, 0.1, 0))));
      case 2 -> Medium.uniform(Media.lorentz(2, 1, 0.7, 0.05).gyrating(field, 0, 1));
      default ->
          (x, y, z) ->
              Media.magnetisedPlasma(
                  2 + Math.sin(x + y),
                  Math.max(0, 0.3 + 0.5 * Math.cos(0.2 * (x + y + z))),
                  0.1,
                  field.times(Math.cos(x - z)),
                  List.of());
    };
  }

  private Medium medium() {
    if (magnetised && random.nextInt(3) == 0) {
      return gyrating();
    }
    LinearSystem drude = Media.drude(1, 0.5, 0.1);
    return switch (random.nextInt(8)) {
      case 0 -> Medium.VACUUM;
      case 1, 2 -> Medium.uniform(LinearSystem.dielectric(1 + 6 * random.nextDouble()));
      case 3 -> Medium.uniform(drude);
      case 4 -> Medium.uniform(Media.lorentz(2, 1, 0.7, 0.05));
      case 5 ->
          Medium.uniform(
              Media.multipole(
                  1.5,
                  List.of(
                      drude,
                      Media.lorentz(1, 1, 0.7, 0.05),
                      Media.debye(1, 1, 3),
                      Media.lorentz(1, 1, 0.3, 0.1))));
      case 6 -> Medium.uniform(Media.conductor(1, 0.3));
      default -> (x, y, z) -> Media.drude(2 + Math.sin(x + y), 0.5 + 0.3 * Math.cos(y + z), 0.1);
    };
  }

  private Point point(Box box) {
    return Point.of(
        IntStream.range(0, dimensions)
            .mapToDouble(
                d -> box.min().get(Axis.of(d)) + random.nextDouble() * box.size(Axis.of(d)))
            .toArray());
  }

  @SafeVarargs
  private <T> T pick(T first, T... rest) {
    int index = random.nextInt(rest.length + 1);
    return index == 0 ? first : rest[index - 1];
  }
}
