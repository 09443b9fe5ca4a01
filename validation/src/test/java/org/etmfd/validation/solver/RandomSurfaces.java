package org.etmfd.validation.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;

/**
 * Seeded cases in natural units, on cells of about 1, that crowd every kind of surface together.
 */
final class RandomSurfaces {
  private final SplittableRandom random;
  private final int dimensions;
  private final double[] size;

  private RandomSurfaces(long seed) {
    random = new SplittableRandom(seed);
    dimensions = seed % 4 == 3 ? 3 : 2;
    size = new double[dimensions];
  }

  /** The case starts from noise. Its faint source only states the band. */
  static String yaml(long seed) {
    return new RandomSurfaces(seed).write();
  }

  /**
   * The same objects in a magnetised plasma, where half of their own plasmas are magnetised too.
   */
  static String magnetised(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Supplier<String> field =
        () ->
            "omega_c: [%s, \"%s*cos(x)\", %s]"
                .formatted(
                    random.nextDouble(-1, 1), random.nextDouble(3), random.nextDouble(-1, 1));
    String objects =
        Pattern.compile("type: cold-plasma")
            .matcher(yaml(seed))
            .replaceAll(found -> found.group() + (random.nextBoolean() ? ", " + field.get() : ""));
    return objects
        .replace("pml", "absorber")
        .replaceFirst(
            "\nmedium: .*",
            "\nmedium: {type: cold-plasma, omega_p: "
                + random.nextDouble(0.05, 1)
                + ", "
                + field.get()
                + "}");
  }

  private String write() {
    int[] cells =
        random.ints(dimensions, dimensions == 3 ? 12 : 20, dimensions == 3 ? 18 : 40).toArray();
    boolean oblong = random.nextInt(3) == 0;
    Arrays.setAll(size, d -> cells[d] * (oblong ? random.nextDouble(0.5, 1.5) : 1));
    boolean open = random.nextInt(3) == 0;
    String sides =
        IntStream.range(0, dimensions)
            .mapToObj(
                d -> {
                  String axis = Axis.of(d).key();
                  return random.nextInt(3) == 0
                      ? axis + ": periodic"
                      : axis + "_min: " + side(open) + ", " + axis + "_max: " + side(open);
                })
            .collect(Collectors.joining(", "));
    return """
        domain: {size: %s, cells: %s, boundary: {%s}%s}
        space: %s
        time: {end: 100, integrator: %s}
        medium: %s
        initial: %s
        sources: [{type: current, component: ey, at: %s, amplitude: 1e-6, waveform: {type: gaussian, frequency: 0.04, bandwidth: 0.06}}]
        objects:
        %s
        """
        .formatted(
            Arrays.toString(size),
            Arrays.toString(cells),
            sides,
            dimensions == 2 ? ", polarization: both" : "",
            pick("mfd-symmetric", "mfd-symmetric", "mfd-symmetric", "yee"),
            pick("etd", "etd", "etd", "leapfrog"),
            pick(
                "vacuum",
                "vacuum",
                "vacuum",
                "{type: dielectric, eps: 2}",
                "{type: cold-plasma, omega_p: 0.2}"),
            "{ex: sin(9e3*x*y + 77*Z*x), ey: sin(7e3*x*y + 91*Z*y), ez: sin(5e3*x*y + 53*Z*Z), bz: sin(8e3*x*y + 67*Z*x)}"
                .replace("Z", dimensions == 3 ? "z" : "y"),
            vector(d -> size[d] / 2),
            Stream.generate(() -> "  - {" + shape() + ", medium: " + medium() + "}")
                .limit(random.nextInt(1, 6))
                .collect(Collectors.joining("\n")));
  }

  private String side(boolean open) {
    return open
        ? pick("pec", "{type: pml, cells: 4}", "{type: absorber, cells: 4}")
        : pick("pec", "pmc");
  }

  private String vector(IntToDoubleFunction coordinate) {
    return Arrays.toString(IntStream.range(0, dimensions).mapToDouble(coordinate).toArray());
  }

  private String shape() {
    // Round numbers put faces on the grid's planes, and make bodies abut.
    DoubleUnaryOperator snap = random.nextInt(3) == 0 ? x -> Math.ceil(2 * x) / 2 : x -> x;
    String center = vector(d -> snap.applyAsDouble(random.nextDouble(size[d])));
    double radius = snap.applyAsDouble(random.nextDouble(0.6, size[0] / 2.5));
    return switch (random.nextInt(4)) {
      case 0 ->
          "shape: box, center: "
              + center
              + ", size: "
              + vector(
                  d ->
                      2
                          * snap.applyAsDouble(
                              random.nextDouble(
                                  0.2, size[d] / (random.nextInt(4) == 0 ? 0.5 : 3))));
      case 1 ->
          dimensions == 3
              ? "shape: cylinder, center: "
                  + center
                  + ", radius: "
                  + radius
                  + ", height: "
                  + random.nextDouble(1, 12)
                  + ", direction: "
                  + vector(d -> random.nextDouble(-1, 1))
              : "shape: polygon, vertices: "
                  + Stream.generate(
                          () ->
                              vector(
                                  d ->
                                      snap.applyAsDouble(random.nextDouble(-3, size[d] + 3))
                                          + random.nextInt(2) * 1e-3))
                      .limit(3)
                      .toList();
      default ->
          "shape: "
              + (dimensions == 3 ? "sphere" : "circle")
              + ", center: "
              + center
              + ", radius: "
              + radius;
    };
  }

  private String medium() {
    return pick(
        "pec",
        "pec",
        "vacuum",
        "{type: dielectric, eps: " + random.nextDouble(1, 12) + "}",
        "{type: cold-plasma, omega_p: " + random.nextDouble(0.2, 1.1) + "}",
        "{type: cold-plasma, omega_p: " + random.nextDouble(0.2, 1.1) + "}",
        "{type: cold-plasma, omega_p: " + random.nextDouble(1.1, 4) + "}",
        "{type: cold-plasma, omega_p: \"0.3 + 0.25*sin(x/4 + y/5)\"}",
        "{type: drude, eps_inf: 6, omega_p: 0.9, gamma: 1e-4}",
        "{type: conductor, eps_inf: " + random.nextDouble(1, 14) + ", conductivity: 1e-7}",
        "{type: conductor, conductivity: " + Math.pow(10, random.nextDouble(-1, 6)) + "}",
        "{type: lorentz, delta_eps: " + random.nextDouble(1, 11) + ", omega_0: 0.8, gamma: 0}",
        "{type: debye, eps_inf: 3, delta_eps: 9, tau: 0.5}");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
