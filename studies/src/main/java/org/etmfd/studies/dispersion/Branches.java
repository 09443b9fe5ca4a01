package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.etmfd.units.Units;

/** The waves of a medium that gyrates, as far as a grid's components can hold them. */
record Branches(Units units, LinearSystem medium, Polarization polarization) {
  private static final double ROUNDING = 1e-9;

  /** None if the medium acts on those components as it would without a field. */
  static Optional<Branches> of(Units units, LinearSystem medium, Polarization polarization) {
    boolean acts = IntStream.range(1, medium.size()).anyMatch(s -> medium.currentWeight(s) != 0);
    return acts && medium.gyration().isPresent() && polarization != Polarization.TM
        ? Optional.of(new Branches(units, medium, polarization))
        : Optional.empty();
  }

  /** Those that oscillate, highest first. */
  List<Wave> at(double wavenumber, Point direction) {
    double ck = units.speedOfLight() * wavenumber;
    List<Complex> all = Waves.in(medium).frequencies(direction.times(ck));
    BitSet ordinary = new BitSet();
    if (Math.abs(axis().dot(direction)) < ROUNDING) {
      for (Complex own : medium.frequencies(ck)) {
        IntStream.range(0, all.size())
            .filter(
                rank -> !ordinary.get(rank) && all.get(rank).minus(own).abs() < 1e-7 * own.abs())
            .findFirst()
            .ifPresent(ordinary::set);
      }
    }
    List<Wave> waves = new ArrayList<>();
    for (int rank = 0; rank < all.size(); rank++) {
      if (polarization != Polarization.TE || !ordinary.get(rank)) {
        String name =
            ordinary.get(rank)
                ? "O"
                : name(all.get(rank), ck, direction, rank - ordinary.get(0, rank).cardinality());
        Branch branch = new Branch(polarization, direction, waves.size() + 1, name);
        waves.add(new Wave(units, medium, wavenumber, all.get(rank), Optional.of(branch)));
      }
    }
    return waves;
  }

  /** The wave whose frequency is nearest to an angular one. */
  Optional<Wave> nearest(double wavenumber, Point direction, Complex omega) {
    return at(wavenumber, direction).stream()
        .min(Comparator.comparingDouble(wave -> wave.omega().minus(omega).abs()));
  }

  /** One wave of each branch: in the first of some directions where it oscillates. */
  List<Wave> each(double wavenumber, List<Point> directions) {
    List<Wave> waves = new ArrayList<>();
    for (Point direction : directions) {
      at(wavenumber, direction).stream().skip(waves.size()).forEachOrdered(waves::add);
    }
    return waves;
  }

  /**
   * The waves of a frequency, in cycles, that go more than a wavelength: along some axes, and in
   * their directions nearest to the field and across it.
   */
  List<Wave> ofFrequency(double frequency, List<Axis> axes) {
    double omega = 2 * Math.PI * frequency;
    List<Point> directions =
        new ArrayList<>(axes.stream().map(a -> Point.ZERO.with(a, 1)).toList());
    Point near =
        directions.stream().map(d -> d.times(d.dot(axis()))).reduce(Point.ZERO, Point::plus);
    Point across = near.cross(directions.get(0).cross(directions.get(directions.size() - 1)));
    Stream.of(near, across)
        .filter(d -> d.length() > ROUNDING)
        .forEach(d -> directions.add(d.times(1 / d.length())));
    List<Wave> waves = new ArrayList<>();
    for (Point direction : directions) {
      List<Complex> squares = Waves.in(medium).indicesSquared(Complex.of(omega)).apply(direction);
      for (Complex square : squares.subList(polarization == Polarization.TE ? 1 : 0, 2)) {
        Complex n = square.sqrt();
        if (n.re() > 2 * Math.PI * Math.abs(n.im()) && Double.isFinite(n.re())) {
          nearest(n.re() * omega / units.speedOfLight(), direction, Complex.of(omega))
              .ifPresent(waves::add);
        }
      }
    }
    return waves;
  }

  private Point axis() {
    return medium.gyration().orElseThrow().axis();
  }

  /** Takes the wave's rank from the top, not counting O waves across the field. */
  private String name(Complex omega, double ck, Point direction, int rank) {
    boolean plasma = Waves.in(medium).plasma() && medium.gyration().orElseThrow().rate(1) > 0;
    if (axis().cross(direction).length() < ROUNDING) {
      return nameAlongField(omega, ck, plasma);
    }
    boolean across = Math.abs(axis().dot(direction)) < ROUNDING;
    if (!plasma) {
      return across ? "X" : "";
    }
    List<String> names =
        across
            ? List.of("X", "slow X", "lower hybrid", "ion-ion hybrid")
            : List.of("X", "O", "slow X", whistles(omega) ? "whistler" : "fast", "ion cyclotron");
    return names.get(Math.min(rank, names.size() - 1));
  }

  private String nameAlongField(Complex omega, double ck, boolean plasma) {
    // A medium that is damped by σ has ε(ω + iσ) (ω + iσ)/ω at ω.
    Waves waves = Waves.in(medium.damped(omega.im()));
    Complex wanted = Complex.of(ck * ck / omega.re()).over(omega);
    double right = waves.right(omega.re()).minus(wanted).abs() / wanted.abs();
    double left = waves.left(omega.re()).minus(wanted).abs() / wanted.abs();
    if (waves.along(omega.re()).abs() < Math.min(right, left)) {
      return "longitudinal";
    }
    return left < right ? "L" : plasma && whistles(omega) ? "whistler" : "R";
  }

  /** Whether a frequency lies between the ions' cyclotron frequencies and the electrons'. */
  private boolean whistles(Complex omega) {
    Gyration gyration = medium.gyration().orElseThrow();
    return omega.re() < gyration.rate(1)
        && IntStream.range(2, medium.size()).allMatch(s -> omega.re() > -gyration.rate(s));
  }
}
