package org.etmfd.devices.internal.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.source.Sources;
import org.etmfd.devices.source.WavePolarization;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.ScalarField;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Dimension;

/** The sources. */
public final class SourcePlugins {
  private static final Parameter<Waveform> WAVEFORM =
      Parameter.plugin("waveform", Kind.WAVEFORM, "the dependence on time");

  private static final Parameter<Point> SHEET_MIN =
      Parameter.point("min", "one corner of the sheet that the wave leaves");
  private static final Parameter<Point> SHEET_MAX =
      Parameter.point("max", "the opposite corner, equal to min along one axis");
  private static final Parameter<Point> DIRECTION =
      Parameter.vector(
              "direction",
              Dimension.NUMBER,
              "where the wave goes; by default up the axis across the sheet")
          .optional();
  private static final Parameter<Double> ANGLE =
      Parameter.number("angle", Dimension.ANGLE, "in 2D, the direction counted from x towards y")
          .insteadOf(DIRECTION);
  private static final Parameter<Object> POLARIZATION =
      Parameter.vectorOrChoice(
              "polarization",
              Named.class,
              "a vector along E, or a name; needed in 3D and with all six components")
          .optional();
  private static final Parameter<Double> ELLIPTICITY =
      Parameter.number(
              "ellipticity",
              Dimension.NUMBER,
              "the minor axis of E over its major one, which is polarization; positive is right-handed about the direction")
          .atLeast(-1)
          .atMost(1)
          .optional();
  private static final Parameter<Double> FIELD =
      Parameter.number("amplitude", Dimension.ELECTRIC_FIELD, "the amplitude of E").orElse(1);

  private static final String NEEDS_POLARIZATION =
      "with all six components, a wave needs the direction of E";
  private static final String GIVE_POLARIZATION =
      "give polarization, a vector across the direction such as [0, 0, 1], or a name such as right-circular or x-mode";

  private SourcePlugins() {}

  /** The polarisations that have a name. */
  private enum Named {
    RIGHT_CIRCULAR,
    LEFT_CIRCULAR,
    O_MODE,
    X_MODE;

    WavePolarization of(double amplitude) {
      return switch (this) {
        case RIGHT_CIRCULAR -> WavePolarization.rightCircular(amplitude);
        case LEFT_CIRCULAR -> WavePolarization.leftCircular(amplitude);
        case O_MODE -> WavePolarization.ordinary(amplitude);
        case X_MODE -> WavePolarization.extraordinary(amplitude);
      };
    }
  }

  /** Declares {@code current}. */
  public static final class CurrentPlugin extends Plugin<Source> {
    private static final Parameter<Field> COMPONENT =
        Parameter.field(
            "component", "the field that it drives; a component of B makes it a magnetic current");
    private static final Parameter<Point> AT =
        Parameter.point("at", "the position of a point source").optional();
    private static final Parameter<Point> MIN =
        Parameter.point("min", "one corner of a line, sheet or box").insteadOf(AT);
    private static final Parameter<Point> MAX =
        Parameter.point("max", "the opposite corner").togetherWith(MIN);
    private static final Parameter<ScalarField> PROFILE =
        Parameter.varying(
                "profile",
                Dimension.NUMBER,
                "a factor that varies in space; alone, it fills the domain")
            .orElse(1);
    private static final Parameter<ScalarField> DELAY =
        Parameter.varying(
                "delay", Dimension.TIME, "how much later the waveform comes; it may vary in space")
            .atLeast(0)
            .orElse(0);
    private static final Parameter<Double> AMPLITUDE =
        Parameter.number(
                "amplitude",
                Dimension.NUMBER,
                "the current density, integrated along each axis where the source is flat")
            .orElse(1);

    public CurrentPlugin() {
      super(
          Kind.SOURCE,
          "current",
          "a current at a point, over a line, sheet or box, or with a profile",
          COMPONENT,
          AT,
          MIN,
          MAX,
          PROFILE,
          AMPLITUDE,
          DELAY,
          WAVEFORM);
    }

    @Override
    public Source create(Arguments in) {
      if (!in.given(AT) && !in.given(MIN) && !in.given(PROFILE)) {
        throw in.refusal("", "the source has no place", "give at, or min and max, or a profile");
      }
      Box region =
          in.find(AT)
              .map(Box::at)
              .or(() -> in.find(MIN).map(min -> new Box(min, in.get(MAX))))
              .orElse(Regions.EVERYWHERE);
      double amplitude = in.get(AMPLITUDE);
      ScalarField profile = in.get(PROFILE);
      return Sources.current(
          new Current(
              in.get(COMPONENT),
              region,
              (x, y, z) -> amplitude * profile.at(x, y, z),
              in.get(WAVEFORM),
              in.get(DELAY)));
    }
  }

  /** Declares {@code plane-wave}. */
  public static final class PlaneWavePlugin extends Plugin<Source> {
    public PlaneWavePlugin() {
      super(
          Kind.SOURCE,
          "plane-wave",
          "a plane wave that leaves a sheet on one side",
          SHEET_MIN,
          SHEET_MAX,
          DIRECTION,
          ANGLE,
          POLARIZATION,
          ELLIPTICITY,
          FIELD,
          WAVEFORM);
    }

    @Override
    public Source create(Arguments in) {
      return wave(
          in,
          (direction, electric) ->
              Sources.planeWave(sheet(in), direction, electric, in.get(WAVEFORM)));
    }
  }

  /** Declares {@code gaussian-beam}. */
  public static final class GaussianBeamPlugin extends Plugin<Source> {
    private static final Parameter<Point> FOCUS =
        Parameter.point("focus", "where the beam is narrowest; by default the sheet's centre")
            .optional();
    private static final Parameter<Double> WAIST =
        Parameter.number(
                "waist",
                Dimension.LENGTH,
                "the distance from the axis at which E falls to 1/e, at the focus")
            .above(0);

    public GaussianBeamPlugin() {
      super(
          Kind.SOURCE,
          "gaussian-beam",
          "a paraxial beam that leaves a sheet on one side",
          SHEET_MIN,
          SHEET_MAX,
          WAIST,
          FOCUS,
          DIRECTION,
          ANGLE,
          POLARIZATION,
          ELLIPTICITY,
          FIELD,
          WAVEFORM);
    }

    @Override
    public Source create(Arguments in) {
      return wave(
          in,
          (direction, electric) ->
              Sources.gaussianBeam(
                  sheet(in),
                  direction,
                  electric,
                  in.find(FOCUS).orElse(sheet(in).center()),
                  in.get(WAIST),
                  in.get(WAVEFORM)));
    }
  }

  private static Box sheet(Arguments in) {
    return new Box(in.get(SHEET_MIN), in.get(SHEET_MAX));
  }

  private static Source wave(
      Arguments in, BiFunction<Point, WavePolarization, Source> fromDirectionAndField) {
    Axis across =
        Stream.of(Axis.values())
            .limit(in.dimensions())
            .min(Comparator.comparingDouble(axis -> Math.abs(sheet(in).size(axis))))
            .orElseThrow();
    Point direction =
        in.find(DIRECTION)
            .or(() -> in.find(ANGLE).map(angle -> Point.of(Math.cos(angle), Math.sin(angle))))
            .orElse(Point.ZERO.with(across, 1));
    if (Math.abs(in.find(ANGLE).orElse(0.0)) > 2.001 * Math.PI) {
      in.warn(
          ANGLE,
          "the angle is more than a whole turn, since a bare number is in radians",
          "write degrees as in 30 deg");
    }
    double amplitude = in.get(FIELD);
    Optional<Object> given = in.find(POLARIZATION);
    if (in.given(ELLIPTICITY) && given.filter(Point.class::isInstance).isEmpty()) {
      throw in.refusal(
          ELLIPTICITY,
          "an ellipticity needs the direction of the major axis",
          "give polarization as a vector, or leave ellipticity out");
    }
    if (in.dimensions() < 3 && given.isEmpty()) {
      Point up = new Point(0, 0, amplitude);
      return new EitherPolarization(
          fromDirectionAndField.apply(
              direction,
              WavePolarization.linear(up.cross(direction).times(1 / direction.length()))),
          fromDirectionAndField.apply(direction, WavePolarization.linear(up)));
    }
    if (in.dimensions() == 3 && in.given(ANGLE)) {
      throw in.refusal(
          ANGLE,
          "one angle gives no direction in 3D",
          "give direction, such as [cos(pi/6), sin(pi/6), 0]");
    }
    if (given.isPresent() && given.get() instanceof Named name) {
      return fromDirectionAndField.apply(direction, name.of(amplitude));
    }
    Point along =
        given
            .map(Point.class::cast)
            .filter(vector -> vector.length() > 0)
            .orElseThrow(() -> in.refusal(POLARIZATION, NEEDS_POLARIZATION, GIVE_POLARIZATION));
    if (amplitude != 0) {
      // A refusal then shows the vector as it was given, not scaled to the amplitude.
      Source unused = fromDirectionAndField.apply(direction, WavePolarization.linear(along));
    }
    return fromDirectionAndField.apply(
        direction,
        WavePolarization.elliptical(
            along.times(amplitude / along.length()), in.find(ELLIPTICITY).orElse(0.0)));
  }

  /** A wave in 1D or 2D, whose E is known only once the grid is. */
  private record EitherPolarization(Source te, Source tm) implements Source {
    @Override
    public Optional<Box> extent() {
      return te.extent();
    }

    private Source on(Scene scene) {
      return scene.grid().polarization() == Polarization.TE ? te : tm;
    }

    @Override
    public List<Current> currents(Scene scene) {
      return on(scene).currents(scene);
    }

    @Override
    public Optional<Point> direction() {
      return te.direction();
    }

    @Override
    public Optional<Point> wavevector(Scene scene) {
      return on(scene).wavevector(scene);
    }

    @Override
    public void check(Scene scene, Problems problems) {
      if (scene.grid().polarization() == Polarization.FULL) {
        problems.error(POLARIZATION.name(), NEEDS_POLARIZATION, GIVE_POLARIZATION);
      } else {
        on(scene).check(scene, problems);
      }
    }
  }
}
