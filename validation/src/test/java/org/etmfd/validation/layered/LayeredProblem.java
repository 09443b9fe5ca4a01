package org.etmfd.validation.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.units.Units;

/**
 * A random problem of plane layers in SI, as a user might write it: any scale, axis and boundaries,
 * with the source and the monitors anywhere. Positions count cells from the domain's lower end.
 */
final class LayeredProblem {
  record Slab(double from, double to, Substance substance, boolean inReference) {}

  enum Quantity {
    FIELD,
    POWER,
    TRANSMITTANCE,
    REFLECTANCE
  }

  record Reading(String name, Quantity quantity, double at) {}

  private static final List<String> AXES = List.of("x", "y", "z");

  final double cell;
  final double omega;
  final int cells;
  final Substance background;
  final List<Slab> slabs = new ArrayList<>();
  final List<Reading> readings = new ArrayList<>();
  final List<Double> omegas;
  final Stack.End[] ends = new Stack.End[2];
  final double source;
  final boolean oneWay;
  final int sense;
  final String component;
  final String yaml;

  private final Random random;
  private final double tick;
  private final int dimensions;
  private final int along;
  private final int electric;
  private final double origin;
  private final double[] widths = new double[3];
  private final int[] layers = new int[2];

  static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  LayeredProblem(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    cell = between(random, 1e-9, 1e2);
    tick = cell / Units.SI.speedOfLight();
    omega =
        2
            * Math.PI
            / (random.nextInt(12) == 0 ? between(random, 300, 3000) : between(random, 25, 150));
    cells = 90 + random.nextInt(130);
    dimensions = random.nextInt(5) == 0 ? 3 : 2;
    along = random.nextInt(dimensions);
    electric = (along + 1 + random.nextInt(2)) % 3;
    component = "e" + AXES.get(electric);
    origin = random.nextBoolean() ? 0 : -cell * cells * random.nextDouble();
    oneWay = random.nextInt(4) > 0;
    String domain = domain();
    sense = random.nextBoolean() ? 1 : -1;
    source = random.nextInt(4) == 0 ? place(0, 1) : sense > 0 ? place(0, 0.2) : place(0.8, 1);

    background =
        switch (random.nextInt(10)) {
          case 0 -> Substance.random(random, omega, tick);
          case 1 ->
              Substance.ramp(
                  random,
                  omega,
                  tick,
                  "(" + AXES.get(along) + " - (" + origin + "))/" + cell,
                  place(0.4, 0.6));
          default -> Substance.VACUUM;
        };
    for (int n = background.graded() ? random.nextInt(2) : 1 + random.nextInt(3); n > 0; n--) {
      slabs.add(slab());
    }
    int kind = random.nextInt(5);
    omegas = kind == 0 ? List.of(omega) : List.of(0.75 * omega, omega, 1.25 * omega);
    for (Quantity quantity : Quantity.values()) {
      boolean near = random.nextInt(4) == 0;
      double at =
          quantity == Quantity.REFLECTANCE && !near
              ? source + sense * (4 + 8 * random.nextDouble())
              : place(0, 1);
      if (quantity == Quantity.FIELD && !slabs.isEmpty() && random.nextBoolean()) {
        at = slabs.get(0).from() + 4 * random.nextDouble() - 2;
      }
      if (at > layers[0]
          && at < cells - layers[1]
          && (quantity == Quantity.FIELD || random.nextInt(4) > 0)) {
        readings.add(new Reading(quantity.name().toLowerCase(Locale.ROOT), quantity, at));
      }
    }
    double period = 2 * Math.PI / omega;
    yaml =
        domain
            + "time: {end: "
            + (kind == 0
                ? String.valueOf(tick * (20 * period + 12 * cells))
                : "{latest: " + tick * (12 * period + 40 * cells) + "}")
            + (random.nextInt(8) == 0 ? ", courant: 0.5" : "")
            + "}\nmedium: "
            + background.yaml()
            + "\nobjects:\n"
            + slabs.stream().map(this::object).collect(Collectors.joining())
            + "sources:\n"
            + source(kind)
            + "monitors:\n"
            + readings.stream().map(this::monitor).collect(Collectors.joining());
  }

  /** A place between the layers: on a node, between two, or anywhere. */
  private double place(double from, double to) {
    double at =
        layers[0]
            + 1
            + (cells - layers[0] - layers[1] - 2) * (from + (to - from) * random.nextDouble());
    return random.nextInt(3) == 0 ? Math.rint(2 * at) / 2 : at;
  }

  private String domain() {
    List<String> sides = new ArrayList<>();
    int[] counts = new int[dimensions];
    for (int a = 0; a < dimensions; a++) {
      counts[a] = a == along ? cells : random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1;
      widths[a] =
          counts[a] * cell * (a == along || random.nextBoolean() ? 1 : between(random, 0.01, 100));
      if (a != along) {
        // A current between other walls drives a waveguide, which is no layered problem.
        boolean fits = !oneWay || random.nextInt(20) > 0;
        sides.add(
            AXES.get(a)
                + ": "
                + (random.nextInt(3) > 0 ? "periodic" : (a == electric) == fits ? "pec" : "pmc"));
      }
    }
    for (int end = 0; end < 2; end++) {
      int kind = random.nextInt(16);
      ends[end] = kind == 0 ? Stack.End.PEC : kind == 1 ? Stack.End.PMC : Stack.End.OPEN;
      layers[end] = kind < 2 ? 0 : kind < 4 ? 24 : kind < 7 ? 3 + random.nextInt(20) : 12;
      sides.add(
          AXES.get(along)
              + (end == 0 ? "_min: " : "_max: ")
              + (kind < 2
                  ? ends[end].name().toLowerCase(Locale.ROOT)
                  : kind < 4 ? "absorber" : "{type: pml, cells: " + layers[end] + "}"));
    }
    return "domain:\n  size: "
        + point(a -> widths[a])
        + "\n  origin: "
        + point(a -> a == along ? origin : 0)
        + "\n  cells: "
        + Arrays.toString(counts)
        + (dimensions == 2 && electric == 2 ? "\n  polarization: tm" : "")
        + "\n  boundary: {"
        + String.join(", ", sides)
        + "}\n";
  }

  private Slab slab() {
    Substance substance =
        random.nextInt(12) == 0 ? Substance.PEC : Substance.random(random, omega, tick);
    double from = random.nextInt(4) == 0 ? place(0, 1) : place(0.35, 0.65);
    double to = Math.min(from + between(random, 0.7, 30), cells - layers[1]);
    int kind = random.nextInt(8);
    boolean downstream = kind != 1 == sense > 0;
    return new Slab(
        kind < 2 && !downstream ? -cells : from,
        kind < 2 && downstream ? 2 * cells : to,
        substance,
        random.nextInt(12) == 0);
  }

  private String point(IntToDoubleFunction coordinate) {
    return Arrays.toString(IntStream.range(0, dimensions).mapToDouble(coordinate).toArray());
  }

  /** The two corners of a plane across the domain, which rounding sometimes sets apart. */
  private String plane(double at) {
    double position = origin + at * cell;
    double other =
        random.nextInt(4) == 0 ? Math.nextAfter(position, random.nextGaussian() * 1e9) : position;
    return "min: "
        + point(a -> a == along ? position : 0)
        + ", max: "
        + point(a -> a == along ? other : widths[a]);
  }

  private String object(Slab slab) {
    double beyond = random.nextBoolean() ? 0 : 1000 * cell;
    return "  - {shape: box, min: "
        + point(a -> a == along ? origin + slab.from() * cell : -beyond)
        + ", max: "
        + point(a -> a == along ? origin + slab.to() * cell : widths[a] + beyond)
        + ", medium: "
        + slab.substance().yaml()
        + (slab.inReference() ? ", reference: true" : "")
        + "}\n";
  }

  private String source(int kind) {
    double frequency = omega / tick / (2 * Math.PI);
    String waveform =
        kind == 0
            ? "{type: continuous, frequency: " + frequency + "}"
            : kind == 1
                ? "{type: ricker, frequency: " + frequency + "}"
                : "{type: gaussian, frequency: "
                    + frequency
                    + ", bandwidth: "
                    + frequency * between(random, 0.8, 2)
                    + "}";
    // In TE a wave's E lies along z × direction.
    int sign = dimensions == 2 && electric != 2 ? (along == 0 ? sense : -sense) : 1;
    String type =
        oneWay
            ? "plane-wave, amplitude: "
                + sign
                + ", direction: "
                + point(a -> a == along ? sense : 0)
                + (dimensions == 3 ? ", polarization: " + point(a -> a == electric ? 1 : 0) : "")
            : "current, component: "
                + component
                + ", amplitude: "
                + Units.SI.epsilon0() * Units.SI.speedOfLight();
    return "  - {type: " + type + ", " + plane(source) + ", waveform: " + waveform + "}\n";
  }

  private String monitor(Reading reading) {
    String at = point(a -> a == along ? origin + reading.at() * cell : 0.3 * widths[a]);
    String keys =
        switch (reading.quantity()) {
          case FIELD ->
              "field-map, fields: [" + component + "], harmonic: true, min: " + at + ", max: " + at;
          case POWER -> "flux, harmonic: true, " + plane(reading.at());
          case TRANSMITTANCE -> "flux, normalize: true, " + plane(reading.at());
          case REFLECTANCE -> "flux, normalize: true, scattered: true, " + plane(reading.at());
        };
    return "  - {type: "
        + keys
        + ", name: "
        + reading.name()
        + ", frequencies: "
        + omegas.stream().map(w -> w / tick / (2 * Math.PI)).toList()
        + "}\n";
  }

  /** The area of a flux plane over the impedance of free space. */
  double powerUnit() {
    return IntStream.range(0, dimensions)
            .filter(a -> a != along)
            .mapToDouble(a -> widths[a])
            .reduce(1, (a, b) -> a * b)
        * Units.SI.epsilon0()
        * Units.SI.speedOfLight();
  }
}
