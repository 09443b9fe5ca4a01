package org.etmfd.validation.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.math.Complex;
import org.etmfd.validation.layered.LayeredProblem.Quantity;
import org.etmfd.validation.layered.LayeredProblem.Reading;
import org.etmfd.validation.layered.LayeredProblem.Slab;
import org.etmfd.validation.layered.Stack.End;
import org.etmfd.validation.layered.Stack.Fields;

/** What a user means by a monitor of a layered problem, and how far the grid may be from it. */
final class Expectation {
  /** Slices of a graded medium in a cell. */
  private static final int SLICES = 4;

  /** The share of an amplitude that layers and the end of the run may cost without a warning. */
  private static final double FLOOR = 0.012;

  /** The same, as a share of the source's own wave. */
  private static final double NOISE = 2e-3;

  private final LayeredProblem problem;
  private final Reading reading;
  private final double omega;

  Expectation(LayeredProblem problem, Reading reading, double omega) {
    this.problem = problem;
    this.reading = reading;
    this.omega = omega;
  }

  Complex value() {
    return value(omega, 0).value();
  }

  /**
   * A second-order error in the largest phase across a cell, plus what it does to a resonance, plus
   * what a staircase does to a perfect conductor.
   */
  double tolerance() {
    Stack stack = stack(problem.background, problem.slabs, omega, 0);
    double phase =
        omega
            * stack.indices().stream()
                .filter(Objects::nonNull)
                .mapToDouble(Complex::abs)
                .max()
                .orElse(1);
    // A medium that is opaque within a cell is warned of instead.
    double second = Math.pow(Math.min(phase, 2 * Math.PI / 6), 2);
    Value exact = value(omega, 0);
    double moved = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      moved =
          Math.max(
              moved, value(omega * (1 + sign * second / 24), 0).value().minus(exact.value()).abs());
    }
    return moved
        + value(omega, 1).value().minus(exact.value()).abs()
        + exact.error().applyAsDouble(FLOOR + second / 4);
  }

  /** A value, and its error when amplitudes are off by a share. */
  private record Value(Complex value, DoubleUnaryOperator error) {}

  private Value value(double at, int staircase) {
    Stack stack = stack(problem.background, problem.slabs, at, staircase);
    Complex launch = stack.indexAt(problem.source);
    if (launch == null) {
      return new Value(Complex.of(0), share -> NOISE);
    }
    Fields jump =
        problem.oneWay
            ? new Fields(Complex.of(problem.sense), launch)
            : new Fields(Complex.of(0), Complex.of(-1));
    Fields total = stack.response(problem.source, jump, reading.at());
    double index = stack.indexAt(reading.at()) == null ? 1 : stack.indexAt(reading.at()).abs();
    double noise = NOISE * (problem.oneWay ? 1 : 0.5 / launch.abs());
    if (reading.quantity() == Quantity.FIELD) {
      return new Value(total.e(), share -> share * total.size(index) + noise);
    }
    Fields incident =
        reading.quantity() == Quantity.POWER
            ? Fields.ZERO
            : reference(at, staircase).response(problem.source, jump, reading.at());
    boolean reflected = reading.quantity() == Quantity.REFLECTANCE;
    Fields own = reflected ? total.minus(incident) : total;
    double divisor =
        reading.quantity() == Quantity.POWER ? 1 / problem.powerUnit() : incident.flux();
    double size = own.size(index);
    return new Value(
        Complex.of(reflected ? Math.abs(own.flux() / divisor) : own.flux() / divisor),
        share -> {
          double off =
              share * (reflected ? Math.max(size, incident.size(index) / 2) : size) + noise;
          return index * (Math.pow(size + off, 2) - size * size) / 2 / Math.abs(divisor)
              + (reading.quantity() == Quantity.POWER
                  ? 0
                  : (share + 2 * noise / incident.size(index)) * Math.abs(own.flux() / divisor));
        });
  }

  /**
   * A reflectance is of the wave alone, in the medium where it starts. A transmittance is too,
   * unless the case keeps objects or a graded background in the reference, or ends in a wall.
   */
  private Stack reference(double at, int staircase) {
    List<Slab> kept = problem.slabs.stream().filter(Slab::inReference).toList();
    Substance launch = substanceAt(problem.background, problem.slabs, problem.source);
    Substance uniform = new Substance("", (x, w) -> launch.eps().at(problem.source, w), false);
    if (reading.quantity() == Quantity.REFLECTANCE) {
      return new Stack(
          at,
          List.of(0.0, (double) problem.cells),
          List.of(uniform.index(0, at)),
          End.OPEN,
          End.OPEN);
    }
    boolean stays =
        substanceAt(problem.background, kept, problem.source).equals(launch)
            && !(problem.background.graded()
                && kept.size() == problem.slabs.size()
                && launch.graded());
    return stack(stays ? problem.background : uniform, kept, at, staircase);
  }

  private static Substance substanceAt(Substance background, List<Slab> slabs, double x) {
    return slabs.stream()
        .filter(slab -> slab.from() <= x && x <= slab.to())
        .map(Slab::substance)
        .reduce(background, (a, b) -> b);
  }

  /** With {@code staircase}, the faces of perfect conductors move to the nearest nodes within. */
  private Stack stack(Substance background, List<Slab> given, double at, int staircase) {
    List<Slab> slabs =
        given.stream()
            .map(
                slab ->
                    staircase == 1 && slab.substance().eps() == null
                        ? new Slab(
                            Math.ceil(slab.from() - 1e-9),
                            Math.floor(slab.to() + 1e-9) + 1e-9,
                            slab.substance(),
                            false)
                        : slab)
            .toList();
    TreeSet<Double> faces = new TreeSet<>(List.of(0.0, (double) problem.cells));
    slabs.forEach(slab -> faces.addAll(List.of(slab.from(), slab.to())));
    IntStream.range(0, background.graded() ? SLICES * problem.cells : 0)
        .forEach(i -> faces.add((double) i / SLICES));
    List<Double> within = List.copyOf(faces.subSet(0.0, true, (double) problem.cells, true));
    List<Complex> indices = new ArrayList<>();
    for (int i = 1; i < within.size(); i++) {
      double middle = (within.get(i - 1) + within.get(i)) / 2;
      indices.add(substanceAt(background, slabs, middle).index(middle, at));
    }
    return new Stack(at, within, indices, problem.ends[0], problem.ends[1]);
  }
}
