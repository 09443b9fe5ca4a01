package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.devices.boundary.Boundaries;
import org.etmfd.devices.shape.Shapes;
import org.etmfd.devices.source.Sources;
import org.etmfd.devices.source.Waveforms;
import org.etmfd.etd.Etd;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.SymmetricMfd;
import org.etmfd.mfd.Yee;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.scene.Body;
import org.etmfd.scene.Shape;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreeDimensionsTest {
  /**
   * The example's field is one wave vector, whose transverse and longitudinal parts each evolve by
   * a small matrix.
   */
  @Test
  void theCavityConvergesAtFourthOrderInEveryComponent() {
    Map<Field, Double> coarse = cavityErrors(24);
    Map<Field, Double> fine = cavityErrors(48);
    fine.forEach(
        (field, error) ->
            System.out.printf(
                Locale.ROOT,
                "cavity-3d %s: %.2e at 24 cells, order %.2f%n",
                field.key(),
                coarse.get(field),
                Cases.order(coarse.get(field), error)));
    assertThat(fine)
        .hasSize(8)
        .allSatisfy(
            (field, error) ->
                assertThat(Cases.order(coarse.get(field), error))
                    .as(field.key())
                    .isBetween(3.9, 4.2));
  }

  private static Map<Field, Double> cavityErrors(int cells) {
    Case cavity =
        Cases.example(
            "cavity-3d", "domain.cells=[%d, %d, %d]".formatted(cells, cells, cells), "monitors=[]");
    LinearSystem medium = cavity.scene().background().at(Point.ZERO);
    Point k = Point.of(1, 2.5, 0.8).times(Math.PI);
    Point along = k.times(k.x() / k.dot(k));
    Point across = Point.of(1, 0, 0).minus(along);
    double[] wave = medium.waveRates(k.length()).times(2).exp().column(0);
    double[] local = medium.rates().times(2).exp().column(0);
    ToDoubleFunction<double[]> current =
        u ->
            IntStream.range(0, medium.size())
                .mapToDouble(s -> medium.currentWeight(s) * u[s])
                .sum();
    Map<Field.Kind, Point> amplitudes =
        Map.of(
            Field.Kind.ELECTRIC,
            across.times(wave[0]).plus(along.times(local[0])),
            Field.Kind.CURRENT,
            across
                .times(current.applyAsDouble(wave))
                .plus(along.times(current.applyAsDouble(local))),
            Field.Kind.MAGNETIC,
            k.cross(across).times(wave[medium.size()] / k.length()));
    Map<Field, Double> errors = new EnumMap<>(Field.class);
    Cases.fields(cavity, Cases.SCALAR)
        .forEach(
            (field, values) -> {
              double amplitude = amplitudes.get(field.kind()).get(field.axis());
              BiFunction<Axis, Double, Double> shape =
                  (axis, x) ->
                      field.staggered(axis) ? Math.cos(k.get(axis) * x) : Math.sin(k.get(axis) * x);
              if (Math.abs(amplitude) > 1e-12) {
                errors.put(
                    field,
                    Cases.relativeError(
                        Cases.flat(values),
                        Cases.flat(
                            cavity
                                .scene()
                                .grid()
                                .samples(field)
                                .sample(
                                    (x, y, z) ->
                                        amplitude
                                            * shape.apply(Axis.X, x)
                                            * shape.apply(Axis.Y, y)
                                            * shape.apply(Axis.Z, z)))));
              }
            });
    return errors;
  }

  @ParameterizedTest
  @CsvSource({
    "X, TE, false",
    "Y, TE, false",
    "Z, TE, false",
    "X, TM, false",
    "Y, TM, false",
    "Z, TM, false",
    "X, TE, true",
    "Y, TM, true"
  })
  void aCaseUniformAlongOneAxisEqualsThePlaneOne(
      Axis uniform, Polarization polarization, boolean yee) {
    Case flat = device(Optional.empty(), polarization, yee);
    Case solid = device(Optional.of(uniform), polarization, yee);
    Axis u = uniform.next();
    Axis v = u.next();
    Map<Field, double[][]> expected = Cases.fields(flat, Cases.SCALAR);
    Cases.after(
        solid,
        Cases.SCALAR,
        new MemoryOutput(),
        simulation -> {
          expected.forEach(
              (field, want) -> {
                Lattice plane = flat.scene().grid().samples(field);
                double[] got =
                    Cases.flat(
                        simulation.read(
                            turned(field, uniform),
                            Lattice.at(Point.ZERO.with(uniform, 0.13))
                                .with(u, plane.coordinates(Axis.X))
                                .with(v, plane.coordinates(Axis.Y))));
                int rows = want.length;
                int columns = want[0].length;
                double[] ordered =
                    IntStream.range(0, got.length)
                        .mapToDouble(
                            n -> got[u.index() < v.index() ? n : n % columns * rows + n / columns])
                        .toArray();
                assertThat(Cases.relativeError(ordered, Cases.flat(want)))
                    .as(field.key())
                    .isLessThan(1e-10);
              });
          return expected;
        });
  }

  private static Field turned(Field field, Axis uniform) {
    return Field.of(field.kind(), Axis.of((field.axis().index() + uniform.index() + 1) % 3));
  }

  /** A rod, a metal post and a plasma block under a source, with three kinds of boundary. */
  private static Case device(Optional<Axis> uniform, Polarization polarization, boolean yee) {
    Axis w = uniform.orElse(Axis.Z);
    Axis u = w.next();
    Axis v = u.next();
    double depth = uniform.isPresent() ? 0.3 : 0;
    BiFunction<Double, Double, Point> at = (a, b) -> Point.ZERO.with(u, a).with(v, b);
    Point counts = at.apply(30.0, 22.0).with(w, 3);
    Grid grid =
        uniform.isPresent()
            ? Grid.of(
                at.apply(3.0, 2.5).with(w, depth),
                (int) counts.x(),
                (int) counts.y(),
                (int) counts.z())
            : Grid.of(Point.of(3, 2.5), 30, 22).withPolarization(polarization);
    BiFunction<Point, Double, Shape> rod =
        (center, radius) ->
            uniform.isPresent()
                ? Shapes.cylinder(center, radius, 10, Point.ZERO.with(w, 1))
                : Shapes.circle(center, radius);
    Point low = at.apply(1.13, -1.0);
    Point high = at.apply(2.07, 0.52);
    Point source = at.apply(0.93, 1.21);
    return Case.builder(
            Units.NATURAL,
            grid,
            yee ? new Yee() : new SymmetricMfd(),
            new Etd(),
            Timing.until(4).withDt(0.04))
        .boundary(u, Boundaries.pml(6))
        .boundary(Side.of(v, true), Boundaries.pmc())
        .boundary(w, Boundaries.periodic())
        .objects(
            List.of(
                new Body(
                    rod.apply(at.apply(1.62, 1.33), 0.41),
                    Medium.uniform(LinearSystem.dielectric(4))),
                new Body(rod.apply(at.apply(1.0, 2.0), 0.17), Medium.PEC)
                    // Under yee, the step that shares need depends on the cells along the third
                    // axis.
                    .withSurface(yee ? SurfaceRule.STAIRCASE : SurfaceRule.AUTO),
                new Body(
                    uniform.isPresent()
                        ? Shapes.box(low.with(w, -5), high.with(w, 5))
                        : Shapes.rectangle(low, high),
                    Medium.uniform(Media.drude(1.3, 4, 0.5)))))
        .sources(
            List.of(
                Sources.current(
                    turned(polarization == Polarization.TE ? Field.EY : Field.EZ, w),
                    new Box(source, source.with(w, depth)),
                    1,
                    Waveforms.gaussian(0.7, 3))))
        .build();
  }
}
