package org.etmfd.devices.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;

/**
 * The fields of the plane wave that a sheet is to launch, at each frequency and for a unit
 * amplitude.
 */
final class WaveFields {
  /** A mode with less of the amplitude is not launched to speak of. */
  private static final double SLIGHT = 1e-2;

  /** E across the wave and along it, and c₀B. */
  record Fields(Jones across, Complex lengthwise, Jones magnetic) {
    static Fields of(Jones across, Complex lengthwise, Complex index) {
      return new Fields(
          across, lengthwise, new Jones(across.v().times(-1), across.u()).times(index));
    }

    Fields plus(Fields other) {
      return new Fields(
          across.plus(other.across),
          lengthwise.plus(other.lengthwise),
          magnetic.plus(other.magnetic));
    }
  }

  /** One of a medium's modes, with its part in the wave. */
  private record Share(Jones across, Complex lengthwise, Complex index) {
    Share times(Complex factor) {
      return new Share(across.times(factor), lengthwise.times(factor), index);
    }

    boolean travels() {
      return index.re() > index.im();
    }
  }

  private final Jones.Frame frame;
  private final DoubleFunction<List<Share>> shares;

  private WaveFields(Jones.Frame frame, DoubleFunction<List<Share>> shares) {
    this.frame = frame;
    this.shares = shares;
  }

  /** Returns a given ellipse in a medium of one index. */
  static WaveFields ellipse(WavePolarization polarization, Point direction, double index) {
    Share only =
        new Share(Jones.ellipse(polarization.ellipticity()), Complex.of(0), Complex.of(index));
    return new WaveFields(frame(polarization, direction), f -> List.of(only));
  }

  private static Jones.Frame frame(WavePolarization polarization, Point direction) {
    return Jones.Frame.along(polarization.electric().orElse(Point.ZERO), direction);
  }

  /**
   * Returns, in a medium of one index, what goes over into one mode of a plasma as its density
   * rises from zero: an eigenvector of its susceptibility across the wave.
   */
  static WaveFields towards(LinearSystem plasma, boolean ordinary, Point direction, double index) {
    Point axis = plasma.gyration().orElseThrow().axis();
    Jones.Frame frame = modeFrame(axis, ordinary, direction);
    Waves waves = Waves.in(plasma);
    double cos = axis.dot(direction);
    return new WaveFields(
        frame,
        f -> {
          // The ratio is finite at a lossless resonance, though its terms are not.
          double omega = 2 * Math.PI * f * (1 + 1e-11);
          Complex r = waves.right(omega);
          Complex l = waves.left(omega);
          Complex split = waves.along(omega).minus(r.plus(l).times(0.5));
          Complex linear = split.times((1 - cos * cos) / 2);
          Complex circular = r.minus(l).times(cos / 2);
          Complex root = linear.times(linear).plus(circular.times(circular)).sqrt();
          root = root.times(split.conjugate()).re() < 0 ? root.times(-1) : root;
          Complex minor =
              Complex.I.times(circular).over(linear.plus(root)).times(ordinary ? 1 : -1);
          return List.of(
              new Share(new Jones(Complex.of(1), minor).unit(), Complex.of(0), Complex.of(index)));
        });
  }

  /**
   * The ordinary mode's major axis lies in the plane of k and B₀. Its largest entry is made
   * positive.
   */
  private static Jones.Frame modeFrame(Point axis, boolean ordinary, Point direction) {
    Jones.Frame frame = Jones.Frame.along(ordinary ? axis : axis.cross(direction), direction);
    double largest =
        Stream.of(Axis.values())
            .map(frame.u()::get)
            .max(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
    return axis.cross(direction).length() < 1e-9
        ? Jones.Frame.along(Point.ZERO, direction)
        : Jones.Frame.along(frame.u().times(largest), direction);
  }

  /**
   * Returns a wave within a magnetised medium: one of its modes, or the two that add up to a given
   * ellipse.
   */
  static WaveFields within(
      LinearSystem medium, WavePolarization polarization, Point direction, double center) {
    Waves waves = Waves.in(medium);
    boolean given = polarization.basis() == WavePolarization.Basis.GIVEN;
    boolean ordinary = polarization.basis() == WavePolarization.Basis.ORDINARY;
    Jones.Frame frame =
        given
            ? frame(polarization, direction)
            : modeFrame(medium.gyration().orElseThrow().axis(), ordinary, direction);
    DoubleFunction<List<Share>> modes =
        f ->
            waves.modes(2 * Math.PI * f * (1 + 1e-11), direction).stream()
                .map(
                    mode ->
                        new Share(
                            Jones.of(mode, frame),
                            Jones.part(mode, direction),
                            Refraction.index(mode)))
                .map(mode -> mode.times(Complex.of(1 / mode.across().length())))
                .toList();
    if (given) {
      Jones wanted = Jones.ellipse(polarization.ellipticity());
      return new WaveFields(frame, f -> split(wanted, modes.apply(f)));
    }
    Jones named = modes.apply(center).get(ordinary ? 0 : 1).across();
    Complex major = named.u().abs() > 0.7 ? named.u() : named.v();
    Jones middle = named.times(major.conjugate());
    // The names swap at a cut-off, so the mode is followed by its polarisation.
    return new WaveFields(
        frame,
        f -> {
          Share like =
              Collections.max(
                  modes.apply(f),
                  Comparator.comparingDouble(mode -> mode.across().dot(middle).abs()));
          Complex overlap = middle.dot(like.across());
          return List.of(like.times(overlap.times(1 / overlap.abs())));
        });
  }

  private static List<Share> split(Jones wanted, List<Share> modes) {
    Share first = modes.get(0);
    Share second = modes.get(1);
    Complex area = first.across().cross(second.across());
    return List.of(
        first.times(wanted.cross(second.across()).over(area)),
        second.times(first.across().cross(wanted).over(area)));
  }

  Jones.Frame frame() {
    return frame;
  }

  Fields at(double frequency) {
    return shares.apply(frequency).stream()
        .map(share -> Fields.of(share.across(), share.lengthwise(), share.index()))
        .reduce(Fields::plus)
        .orElseThrow();
  }

  /** Returns the real index of the strongest mode that travels, if one does. */
  OptionalDouble index(double frequency) {
    return launched(frequency)
        .filter(Share::travels)
        .max(Comparator.comparingDouble(share -> share.across().length()))
        .stream()
        .mapToDouble(share -> share.index().re())
        .findFirst();
  }

  /** Returns whether the wave is of two modes whose indices differ by more than a percent. */
  boolean mixed(double frequency) {
    List<Complex> indices = launched(frequency).map(Share::index).toList();
    return indices.size() > 1
        && indices.get(0).minus(indices.get(1)).abs() > SLIGHT * indices.get(0).abs();
  }

  /** Returns the direction in which the energy goes, of any length. */
  Point flow(double frequency) {
    Fields fields = at(frequency);
    Jones magnetic =
        new Jones(fields.magnetic().u().conjugate(), fields.magnetic().v().conjugate());
    Jones aside = magnetic.times(fields.lengthwise());
    return frame
        .k()
        .times(fields.across().cross(magnetic).re())
        .plus(frame.v().times(aside.u().re()))
        .minus(frame.u().times(aside.v().re()));
  }

  private Stream<Share> launched(double frequency) {
    return shares.apply(frequency).stream().filter(share -> share.across().length() > SLIGHT);
  }
}
