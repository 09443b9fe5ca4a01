package org.etmfd.casefile;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.grid.Wall;
import org.etmfd.initial.InitialCondition;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Shape;
import org.etmfd.source.Waveform;
import org.etmfd.space.Curls;
import org.etmfd.time.OdeIntegrator;
import org.etmfd.time.OdeSystem;
import org.etmfd.units.Dimension;

/** Small plugins that use every form of parameter, as core has none of its own. */
final class Stubs {
  static final Parameter<ScalarField> OMEGA =
      Parameter.varying("omega_p", Dimension.ANGULAR_FREQUENCY, "the plasma frequency").atLeast(0);
  static final Parameter<ScalarField> DENSITY =
      Parameter.varying("density", Dimension.DENSITY, "the density").atLeast(0).insteadOf(OMEGA);
  static final Parameter<ScalarField> GAMMA =
      Parameter.varying("gamma", Dimension.RATE, "the damping, of either sign").orElse(0);
  static final Parameter<List<Medium>> POLES = Parameter.poles("poles", "the poles");
  static final Parameter<Double> RADIUS =
      Parameter.number("radius", Dimension.LENGTH, "the radius").above(0);
  static final Parameter<Point> AT = Parameter.point("at", "a point");
  static final Parameter<Point> MIN = Parameter.point("min", "a corner").insteadOf(AT);
  static final Parameter<String> NAME = Parameter.resultName("name", "the name");
  static final Parameter<DoubleUnaryOperator> VALUE =
      Parameter.timeFormula("value", Dimension.NUMBER, "the value");
  static final Parameter<Waveform> WAVEFORM =
      Parameter.plugin("waveform", Kind.WAVEFORM, "the waveform");

  static final Catalog CATALOG =
      Catalog.standard()
          .with(
              new Plasma(),
              plugin(Kind.SPACE, "mfd-symmetric", a -> Stubs::unused),
              plugin(
                  Kind.SPACE,
                  "mfd",
                  a -> Stubs::unused,
                  Parameter.number("w1", Dimension.NUMBER, "a weight").optional()),
              plugin(Kind.INTEGRATOR, "etd", a -> new Idle()),
              plugin(Kind.MEDIUM, "vacuum", a -> Medium.VACUUM),
              plugin(
                  Kind.MEDIUM,
                  "multipole",
                  a ->
                      Medium.uniform(
                          LinearSystem.dielectric(a.get(MediumPlugin.EPS_INF).at(0, 0, 0))
                              .plusPoles(
                                  a.get(POLES).stream().map(pole -> pole.at(Point.ZERO)).toList())),
                  POLES,
                  MediumPlugin.EPS_INF),
              plugin(Kind.BOUNDARY, "pec", a -> () -> Wall.ELECTRIC),
              plugin(
                  Kind.BOUNDARY,
                  "pmc",
                  a -> () -> Wall.MAGNETIC,
                  Parameter.integer("cells", "unused").atLeast(1).orElse(12)),
              plugin(Kind.BOUNDARY, "periodic", a -> () -> Wall.PERIODIC),
              plugin(Kind.SHAPE, "circle", a -> new Disc(a.get(RADIUS)), RADIUS),
              plugin(
                  Kind.INITIAL,
                  "formulas",
                  a -> InitialCondition.ZERO,
                  Parameter.varying("ex", Dimension.ELECTRIC_FIELD, "ex").optional()),
              plugin(Kind.WAVEFORM, "formula", a -> a.get(VALUE)::applyAsDouble, VALUE),
              plugin(
                  Kind.SOURCE,
                  "current",
                  a -> scene -> List.of(),
                  WAVEFORM,
                  AT,
                  MIN,
                  Parameter.point("max", "a corner").togetherWith(MIN)),
              plugin(
                  Kind.MONITOR,
                  "probe",
                  a -> new Named(a.get(NAME)),
                  NAME,
                  Parameter.fields("fields", "the fields").orElse(List.of(Field.EX)),
                  Parameter.flag("normalize", "a flag"),
                  Parameter.band("band", "a band").optional(),
                  Parameter.frequencies("frequencies", "frequencies").optional()));

  private Stubs() {}

  static <T> Plugin<T> plugin(
      Kind<T> kind, String name, Function<Arguments, T> maker, Parameter<?>... parameters) {
    return new Plugin<>(kind, name, "a stub", parameters) {
      @Override
      public T create(Arguments arguments) {
        return maker.apply(arguments);
      }
    };
  }

  private static Curls unused(Grid grid, double step) {
    throw new UnsupportedOperationException("reading a case runs nothing");
  }

  static final class Plasma extends MediumPlugin {
    Plasma() {
      super("plasma", "a plasma", OMEGA, DENSITY, GAMMA);
    }

    @Override
    protected LinearSystem system(Values v) {
      double square = v.has(OMEGA) ? v.get(OMEGA) * v.get(OMEGA) : v.get(DENSITY);
      return LinearSystem.of(
          v.epsInf(), new double[] {0, -1}, new double[] {square, -v.get(GAMMA)});
    }
  }

  record Disc(double radius) implements Shape {
    @Override
    public double signedDistance(double x, double y, double z) {
      return Math.hypot(x, y) - radius;
    }

    @Override
    public Box bounds() {
      return new Box(Point.of(-radius, -radius), Point.of(radius, radius));
    }
  }

  record Named(String name) implements Monitor {
    @Override
    public Recorder open(Recording recording) {
      throw new UnsupportedOperationException();
    }
  }

  record Idle() implements OdeIntegrator {
    @Override
    public int registers() {
      return 1;
    }

    @Override
    public void step(OdeSystem system, long step, double dt) {}
  }
}
