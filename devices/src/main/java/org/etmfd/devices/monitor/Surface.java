package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Recording;
import org.jspecify.annotations.Nullable;

/** The tangential fields on some faces, and the Poynting flux of their spectra. */
final class Surface {
  /** One of the two products in (E × B) · n. */
  private record Term(
      Face face, Channel electric, Channel magnetic, int sign, IntToDoubleFunction open) {
    double flux(int f) {
      return sign
          * face.integrate(
              p ->
                  open.applyAsDouble(p)
                      * electric.result(f, p).times(magnetic.result(f, p).conjugate()).re());
    }

    /** The mean of a field times exp(−ik·r). */
    Complex amplitude(Channel channel, int f, Point k) {
      Complex[][] waves =
          Arrays.stream(Axis.values())
              .map(
                  axis ->
                      Arrays.stream(face.points().coordinates(axis))
                          .mapToObj(at -> new Complex(0, -k.get(axis) * at).exp())
                          .toArray(Complex[]::new))
              .toArray(Complex[][]::new);
      Complex sum = Complex.of(0);
      int point = 0;
      for (Complex x : waves[0]) {
        for (Complex y : waves[1]) {
          for (Complex z : waves[2]) {
            sum = sum.plus(channel.result(f, point++).times(x).times(y).times(z));
          }
        }
      }
      return sum.times(1.0 / point);
    }

    double squares(Channel channel, int f) {
      return Math.abs(face.integrate(p -> Math.pow(channel.result(f, p).abs(), 2)));
    }
  }

  private final List<Term> terms = new ArrayList<>();
  private final double mu0;

  /** Reads {@code run}, less {@code subtracted} if there is one. */
  Surface(List<Face> faces, Recording run, @Nullable Recording subtracted, int frequencies) {
    mu0 = run.scene().units().mu0();
    for (Face face : faces) {
      Axis first = face.normal().next();
      for (int sign : new int[] {1, -1}) {
        Field e = Field.of(Field.Kind.ELECTRIC, sign > 0 ? first : first.next());
        Field b = Field.of(Field.Kind.MAGNETIC, sign > 0 ? first.next() : first);
        if (run.scene().grid().polarization().has(e)) {
          terms.add(
              new Term(
                  face,
                  new Channel(run, subtracted, e, face.points(), frequencies),
                  new Channel(run, subtracted, b, face.points(), frequencies),
                  sign,
                  openShares(run, face.points(), e.axis())));
        }
      }
    }
  }

  /** By point, the share of its piece of the face that no conductor covers. */
  private static IntToDoubleFunction openShares(Recording run, Lattice points, Axis along) {
    double[] shares =
        Arrays.stream(points.sample((x, y, z) -> run.openShare(new Point(x, y, z), along)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return Arrays.stream(shares).allMatch(share -> share == 1)
        ? point -> 1
        : point -> shares[point];
  }

  /** Returns how many components of E and B lie in a face. */
  static int channelCount(Grid grid, Face face) {
    return 2
        * (int)
            grid.fields(Field.Kind.ELECTRIC).stream()
                .filter(e -> e.axis() != face.normal())
                .count();
  }

  List<Channel> channels() {
    return terms.stream().flatMap(term -> Stream.of(term.electric(), term.magnetic())).toList();
  }

  /** Returns the currents n × H and −n × E, which radiate what leaves through the faces. */
  List<Radiator> radiators(int frequency, double wavenumber) {
    List<Radiator> radiators = new ArrayList<>();
    for (Term term : terms) {
      Face face = term.face();
      Axis first = face.normal().next();
      Axis e = term.sign() > 0 ? first : first.next();
      Axis b = term.sign() > 0 ? first.next() : first;
      double sign = -term.sign() * face.sign();
      radiators.add(
          new Radiator(
              Field.of(Field.Kind.ELECTRIC, e),
              face,
              wavenumber,
              p -> term.magnetic().result(frequency, p).times(sign / mu0)));
      radiators.add(
          new Radiator(
              Field.of(Field.Kind.MAGNETIC, b),
              face,
              wavenumber,
              p -> term.electric().result(frequency, p).times(sign)));
    }
    return radiators;
  }

  /** Returns Re ∫ Ê × Ĥ* · dA at one of the frequencies. */
  double flux(int frequency) {
    return terms.stream().mapToDouble(term -> term.flux(frequency)).sum() / mu0;
  }

  /** Returns the flux that these fields would carry if they were of one wave with this speed. */
  double travellingFlux(int frequency, double speed) {
    return terms.stream()
            .mapToDouble(
                term ->
                    term.squares(term.electric(), frequency) / speed
                        + term.squares(term.magnetic(), frequency) * speed)
            .sum()
        / (2 * mu0);
  }

  /**
   * Returns the part of the flux through one whole periodic face that a wave vector along it
   * carries.
   */
  double flux(int frequency, Point k) {
    double sum = 0;
    for (Term term : terms) {
      sum +=
          term.sign()
              * term.face().integrate(unused -> 1)
              * term.amplitude(term.electric(), frequency, k)
                  .times(term.amplitude(term.magnetic(), frequency, k).conjugate())
                  .re();
    }
    return sum / mu0;
  }

  /** Returns the flux with every face counted as positive. */
  double grossFlux(int frequency) {
    return terms.stream().mapToDouble(term -> Math.abs(term.flux(frequency))).sum() / mu0;
  }
}
