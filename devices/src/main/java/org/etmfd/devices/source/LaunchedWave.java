package org.etmfd.devices.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** The wave that a sheet launches into its medium, as strands that each follow one signal. */
final class LaunchedWave {
  /** Beyond this error, the wave is not the one asked for. */
  private static final double HOPELESS = 0.1;

  /** An error that gets a warning. */
  private static final double POOR = 5e-3;

  /**
   * Fields that vary as waveform(t − delay).
   *
   * @param magnetic c₀B over the wave's index
   */
  record Strand(Point electric, Point magnetic, Waveform waveform, double delay) {}

  private final Scene scene;
  private final Beam beam;
  private final WavePolarization polarization;
  private final Waveform waveform;
  private final double frequency;
  private final Point ahead;
  private final boolean magnetised;
  private final double index;
  private Optional<FixedK> fixed = Optional.empty();
  private final List<Strand> strands = new ArrayList<>();
  private final Problems doubts = new Problems();

  LaunchedWave(
      Scene scene,
      Box sheet,
      Point ahead,
      Beam beam,
      WavePolarization polarization,
      Waveform waveform) {
    this.scene = scene;
    this.beam = beam;
    this.polarization = polarization;
    this.waveform = waveform;
    this.ahead = ahead;
    frequency = waveform.band().map(Band::center).orElse(Double.NaN);
    LinearSystem medium = mediumAt(sheet.center());
    magnetised = Refraction.birefringent(medium, frequency);
    Point direction = beam.direction();
    if (magnetised && FixedK.of(scene, ahead, 1).isPresent()) {
      throw new InputException(
          "min",
          "a sheet in a magnetised medium cannot take its angle from domain.bloch",
          "move the sheet out of the plasma, or use a current source");
    }
    if (magnetised) {
      WaveFields fields = WaveFields.within(medium, polarization, direction, frequency);
      index =
          fields
              .index(frequency)
              .orElseThrow(
                  () ->
                      new InputException(
                          "min",
                          "no wave of this polarization travels at the frequency "
                              + Numbers.brief(frequency)
                              + " in the magnetised medium at the sheet",
                          "move the sheet to a transparent medium, try the other mode, or use a current source"));
      checkAnisotropy(fields);
      weave(fields);
      return;
    }
    index = index(medium);
    fixed = FixedK.of(scene, ahead, index);
    if (fixed.isPresent() && polarization.isLinear()) {
      Point electric = polarization.electric().orElseThrow();
      slant(fixed.get(), vector -> f -> Complex.of(electric.dot(vector)), true);
    } else if (polarization.isLinear()) {
      Point electric = polarization.electric().orElseThrow();
      strands.add(new Strand(electric, direction.cross(electric), waveform, 0));
    } else if (polarization.basis() == WavePolarization.Basis.GIVEN) {
      weave(WaveFields.ellipse(polarization, direction, index));
    } else {
      Point edge = edge(sheet);
      WaveFields fields =
          WaveFields.towards(
              scene.mediumAt(edge).at(edge),
              polarization.basis() == WavePolarization.Basis.ORDINARY,
              direction,
              index);
      Jones across = fields.at(frequency).across();
      doubts.note(
          "polarization",
          "the mode is that of the plasma at "
              + edge.toString(scene.grid().dimensions())
              + scene.units().suffix("m")
              + ": its major axis is "
              + rounded(fields.frame().u()).toString(3)
              + ", and its ellipticity "
              + Numbers.brief(rounded(across.v().over(across.u()).im())));
      weave(fields);
    }
  }

  private static Point rounded(Point p) {
    return new Point(rounded(p.x()), rounded(p.y()), rounded(p.z()));
  }

  private static double rounded(double value) {
    return Math.rint(1e4 * value) / 1e4 + 0.0;
  }

  private LinearSystem mediumAt(Point center) {
    Medium medium = scene.mediumAt(center);
    if (medium.perfectConductor()) {
      throw new InputException(
          "min", "the sheet lies in a perfect conductor", "move it out of the pec object");
    }
    LinearSystem system = medium.at(center);
    if (Double.isNaN(frequency)
        && (system.dispersive()
            || FixedK.of(scene, ahead, 1).isPresent()
            || !beam.plane()
            || !polarization.isLinear())) {
      throw new InputException(
          "waveform",
          "this wave depends on its centre frequency, and the waveform has none",
          polarization.isLinear()
              ? "give the formula a band or an end"
              : "give the formula an end or a frequency");
    }
    return system;
  }

  private double index(LinearSystem medium) {
    Complex eps =
        medium.dispersive()
            ? medium.permittivity(2 * Math.PI * frequency)
            : Complex.of(medium.epsInf());
    if (!(eps.re() > 0)) {
      throw new InputException(
          "min",
          "no wave travels at the frequency "
              + Numbers.brief(frequency)
              + " in the medium at the sheet, where Re ε = "
              + Numbers.brief(eps.re()),
          "move the sheet to a transparent medium, or use a current source");
    }
    return eps.sqrt().re();
  }

  /**
   * Along a beam's axis. A plane wave's middle may miss the plasma, and then the nearest ray that
   * hits it counts.
   */
  private Point edge(Box sheet) {
    Point direction = beam.direction();
    Point center = sheet.center();
    Stream<Point> starts =
        beam.plane()
            ? Stream.concat(
                Stream.of(center),
                Launch.survey(sheet, scene.grid(), scene.grid().dimensions() == 3 ? 9 : 33).stream()
                    .sorted(Comparator.comparingDouble(p -> p.minus(center).length())))
            : Stream.of(
                beam.focus()
                    .plus(
                        direction.times(
                            center.minus(beam.focus()).dot(ahead) / direction.dot(ahead))));
    PlasmaEdge search = new PlasmaEdge(scene, direction, frequency);
    return starts
        .map(search::from)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "polarization",
                    "the wave meets no magnetised plasma on its straight way, so it has no O or X mode",
                    "aim it at a plasma that has a magnetic field; or give polarization as a vector, with an ellipticity"));
  }

  private boolean slanted() {
    return beam.direction().cross(ahead).length() > 1e-9;
  }

  private void checkAnisotropy(WaveFields fields) {
    Point flow = fields.flow(frequency);
    if (!(flow.dot(ahead) > 0)) {
      throw new InputException(
          "direction",
          "in the magnetised medium at the sheet, this wave's energy goes back across the sheet",
          "turn the sheet to face the direction");
    }
    if ((slanted() || !beam.plane()) && fields.mixed(frequency)) {
      doubts.warning(
          "polarization",
          "in the magnetised medium at the sheet this wave is two modes, and the sheet is shaped for only one of their wavelengths",
          "give o-mode or x-mode, or move the sheet out of the plasma");
    }
    if (!beam.plane()) {
      doubts.note(
          "min",
          "the sheet lies in a magnetised medium, where the beam is shaped as if its index were the same in all directions, so its focus is only approximate;"
              + " its energy goes along "
              + rounded(flow.times(1 / flow.length())).toString(3));
    }
  }

  /**
   * Gives the sheet the tangential fields of the s and the p wave at each frequency's own angle.
   * Takes the amplitude of the wave's E along a vector across its stated direction.
   */
  private void slant(
      FixedK wave, Function<Point, DoubleFunction<Complex>> amplitude, boolean linear) {
    Point t = wave.tangent();
    Point s = ahead.cross(t);
    DoubleFunction<Complex> ofS = amplitude.apply(s);
    Point p = s.cross(beam.direction());
    DoubleFunction<Complex> ofP = amplitude.apply(p.times(1 / p.length()));
    // Gains are near 1, and the size of the wave is kept apart.
    double size = Math.hypot(ofS.apply(frequency).abs(), ofP.apply(frequency).abs());
    DoubleFunction<List<Complex>> gains =
        f ->
            Stream.of(
                    ofS.apply(f),
                    ofS.apply(f).times(wave.cosine(f)),
                    ofP.apply(f),
                    ofP.apply(f).times(wave.cosine(f)))
                .map(gain -> gain.times(size == 0 ? 0 : 1 / size))
                .toList();
    Shaping shaping = linear ? Shaping.onTime(waveform, gains) : Shaping.of(waveform, gains);
    List<Point> electric = List.of(s, Point.ZERO, Point.ZERO, t);
    List<Point> magnetic = List.of(Point.ZERO, t.times(-1), s, Point.ZERO);
    for (int i = 0; i < electric.size(); i++) {
      Shaping.Term term = shaping.terms().get(i);
      if (term.factor() != 0) {
        strands.add(
            new Strand(
                electric.get(i).times(size * term.factor()),
                magnetic.get(i).times(size * term.factor()),
                term.waveform(),
                term.delay()));
      }
    }
    if (!linear) {
      review(shaping);
    }
  }

  /** Returns the wave's angles, if the grid's Bloch vector sets them. */
  Optional<FixedK> fixed() {
    return fixed;
  }

  private void weave(WaveFields fields) {
    if (fixed.isPresent()) {
      Jones.Frame axes = fields.frame();
      slant(
          fixed.get(),
          vector ->
              f ->
                  fields
                      .at(f)
                      .across()
                      .u()
                      .times(axes.u().dot(vector))
                      .plus(fields.at(f).across().v().times(axes.v().dot(vector)))
                      .times(polarization.amplitude()),
          false);
      return;
    }
    Shaping shaping =
        Shaping.of(
            waveform,
            f -> {
              WaveFields.Fields at = fields.at(f);
              // A sheet needs only the fields that lie in it.
              return List.of(
                  at.across().u(),
                  at.across().v(),
                  slanted() ? at.lengthwise() : Complex.of(0),
                  at.magnetic().u().times(1 / index),
                  at.magnetic().v().times(1 / index));
            });
    Jones.Frame frame = fields.frame();
    List<Point> electric = List.of(frame.u(), frame.v(), frame.k(), Point.ZERO, Point.ZERO);
    List<Point> magnetic = List.of(Point.ZERO, Point.ZERO, Point.ZERO, frame.u(), frame.v());
    for (int i = 0; i < electric.size(); i++) {
      Shaping.Term term = shaping.terms().get(i);
      double factor = term.factor() * polarization.amplitude();
      if (factor != 0) {
        strands.add(
            new Strand(
                electric.get(i).times(factor),
                magnetic.get(i).times(factor),
                term.waveform(),
                term.delay()));
      }
    }
    review(shaping);
  }

  private void review(Shaping shaping) {
    String message =
        "the pulse's band comes too near to zero"
            + (magnetised
                ? ", or to a cut-off or resonance of the medium at the sheet"
                : polarization.basis() == WavePolarization.Basis.GIVEN
                    ? ""
                    : " or to a cyclotron frequency")
            + ", so this wave is off by up to "
            + Numbers.brief(Math.min(100, 100 * shaping.error()))
            + " % within it";
    String remedy =
        "use a gaussian waveform of a narrower band"
            + (magnetised
                ? "; or move the sheet out of the plasma, or use a current source"
                : ", or a linear polarization");
    if (!(shaping.error() <= HOPELESS)) {
      throw new InputException("waveform", message, remedy);
    }
    if (shaping.error() > POOR) {
      doubts.warning("waveform", message, remedy);
    }
    if (shaping.lead() > 0) {
      doubts.note(
          "waveform",
          "the pulse comes "
              + Numbers.brief(shaping.lead())
              + scene.units().suffix("s")
              + " late, since its parts of another phase start that much before it; harmonic counts from the late pulse");
    }
  }

  /** Returns the real index at the middle of the band. */
  double index() {
    return index;
  }

  List<Strand> strands() {
    return strands;
  }

  /** Returns the warnings and notes about the wave. */
  List<Problem> doubts() {
    return doubts.list();
  }
}
