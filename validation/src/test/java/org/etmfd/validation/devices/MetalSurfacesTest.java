package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fitted cells against Mie's series and Sommerfeld's integral. */
class MetalSurfacesTest {
  private static final double C0 = 299_792_458;
  private static final double Z0 = 376.730313;

  /** The largest relative errors over a band. */
  private record Errors(double scattering, double absorption) {
    static Errors worst(String what, Stream<Errors> each) {
      List<Errors> all = each.toList();
      return new Errors(
          figure(
              what + ", scattering",
              all.stream().mapToDouble(Errors::scattering).max().orElseThrow()),
          figure(
              what + ", absorption",
              all.stream().mapToDouble(Errors::absorption).max().orElseThrow()));
    }
  }

  private static Errors plasma(int dimensions, int cells, double stretch, Point offset) {
    Function<String, String> vector =
        text -> dimensions == 2 ? text.substring(0, text.lastIndexOf(',')) : text;
    String box =
        "min: [%s], max: [%s], frequencies: {from: %s, to: %s, count: %d}, harmonic: true"
            .formatted(
                vector.apply("-1.4, -1.4, -1.4"),
                vector.apply("1.4, 1.4, 1.4"),
                dimensions == 2 ? 0.25 : 0.2,
                dimensions == 2 ? 0.6 : 0.5,
                dimensions == 2 ? 15 : 13);
    int side = Math.round(5.6f * cells);
    Example run =
        Example.of(
                """
        units: natural
        domain:
          size: [%s]
          origin: [%s]
          cells: [%s]
          boundary: {type: pml, thickness: 1%s}
        time: {end: 50}
        objects: [{shape: %s, center: [%s], radius: 1, medium: {type: cold-plasma, omega_p: 0.8*pi, collision_rate: 0.6}}]
        sources: [{type: plane-wave, min: [%s], max: [%s], polarization: [0, 1, 0], waveform: {type: gaussian, frequency: 0.4, bandwidth: 0.8}}]
        monitors:
          - {type: flux, name: scattered, %s, scattered: true}
          - {type: flux, name: net, %s}
        """
                    .formatted(
                        vector.apply("5.6, 5.6, 5.6"),
                        vector.apply("-2.8, -2.8, -2.8"),
                        vector.apply(side + ", " + Math.round(side * stretch) + ", " + side),
                        dimensions == 2 ? "" : ", z: {type: pml, thickness: 1, wall: pmc}",
                        dimensions == 2 ? "circle" : "sphere",
                        vector.apply(
                            offset.x() / cells
                                + ", "
                                + offset.y() / cells
                                + ", "
                                + offset.z() / cells),
                        vector.apply("-1.7, -3, -3"),
                        vector.apply("-1.7, 3, 3"),
                        box,
                        box))
            .quiet();
    double[] frequencies = run.column("net", "frequency");
    ToDoubleBiFunction<Theory.Section, Integer> exact =
        (section, f) -> {
          double k = 2 * Math.PI * frequencies[f];
          Complex eps = Theory.drude(k, 0.8 * Math.PI, 0.6);
          return (dimensions == 2
                  ? Theory.cylinder(section, k, eps, Polarization.TE)
                  : Theory.sphere(section, k, eps))
              / 2;
        };
    return new Errors(
        Offsets.error(
            run.column("scattered", "flux"),
            f -> exact.applyAsDouble(Theory.Section.SCATTERING, f)),
        Offsets.error(
            run.column("net", "flux"), f -> -exact.applyAsDouble(Theory.Section.ABSORPTION, f)));
  }

  private static Errors cylinder(int cells, double stretch, List<Point> offsets) {
    return Errors.worst(
        "plasma cylinder, " + cells + " by " + cells * stretch + " cells a radius",
        offsets.stream().map(offset -> plasma(2, cells, stretch, offset)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5})
  void aPlasmaCylinderScattersAndAbsorbs(double stretch) {
    Errors errors = cylinder(10, stretch, Offsets.ALL);
    assertThat(errors.scattering()).isLessThan(5e-3);
    assertThat(errors.absorption()).isLessThan(1e-2);
  }

  @Test
  @Tag("slow")
  void theCylinderHasSecondOrder() {
    Errors coarse = cylinder(10, 1, Offsets.ALL);
    Errors middle = cylinder(20, 1, Offsets.ALL);
    assertThat(middle.scattering()).isLessThan(2e-3);
    Errors fine = cylinder(40, 1, Offsets.ALL);
    assertThat(fine.scattering()).isLessThan(6e-4);
    assertThat(Example.order(coarse.scattering(), fine.scattering()) / 2).isGreaterThan(1.7);
    // Beyond this, the wide stencil leaves a rest of first order in the absorption.
    assertThat(Example.order(coarse.absorption(), middle.absorption())).isGreaterThan(1.7);
    assertThat(fine.absorption()).isLessThan(middle.absorption() / 2);
  }

  @ParameterizedTest
  @CsvSource({"10, 6e-3", "15, 3e-3"})
  @Tag("slow")
  void aPlasmaSphereScattersAndAbsorbs(int cells, double tolerance) {
    Errors errors =
        Errors.worst(
            "plasma sphere, " + cells + " cells a radius",
            Offsets.ALL.stream().limit(3).map(offset -> plasma(3, cells, 1, offset)));
    assertThat(errors.scattering()).isLessThan(tolerance);
    assertThat(errors.absorption()).isLessThan(2 * tolerance);
  }

  private static Complex gold(double frequency) {
    return Example.text("domain: {size: [1 um], cells: [8]}\ntime: {end: 1 fs}\nmedium: gold")
        .theCase()
        .scene()
        .background()
        .at(Point.ZERO)
        .permittivity(2 * Math.PI * frequency);
  }

  private static final String PULSE =
      "waveform: {type: gaussian, frequency: 480 THz, bandwidth: 600 THz}";
  private static final String BAND =
      "frequencies: [1000 nm, 900 nm, 800 nm, 700 nm, 600 nm, 500 nm], harmonic: true";
  private static final double[] WAVELENGTHS = {1000e-9, 900e-9, 800e-9, 700e-9, 600e-9, 500e-9};

  /** The widths, in metres, over which a gold body absorbs a plane wave. */
  private static double[] absorbed(String shape, double nanometres, Point offset) {
    Example run =
        Example.of(
                """
        domain: {size: [360 nm, 360 nm], origin: [-180 nm, -180 nm], cell_size: %s nm, boundary: {type: pml, thickness: 60 nm}}
        time: {end: 60 fs}
        objects: [{%s, center: [%s nm, %s nm], medium: gold}]
        sources: [{type: plane-wave, min: [-110 nm, -180 nm], max: [-110 nm, 180 nm], %s}]
        monitors: [{type: flux, name: net, min: [-80 nm, -80 nm], max: [80 nm, 80 nm], %s}]
        """
                    .formatted(
                        nanometres,
                        shape,
                        offset.x() * nanometres,
                        offset.y() * nanometres,
                        PULSE,
                        BAND))
            .quiet();
    return Arrays.stream(run.column("net", "flux")).map(flux -> -2 * Z0 * flux).toArray();
  }

  private static double wireError(Point offset) {
    return Offsets.error(
        absorbed("shape: circle, radius: 50 nm", 5, offset),
        f -> wire(Theory.Section.ABSORPTION, f));
  }

  @Test
  void theGoldWireScattersAndAbsorbs() {
    Example run = Example.run("gold-wire").quiet();
    for (Theory.Section section : Theory.Section.values()) {
      boolean scattering = section == Theory.Section.SCATTERING;
      double[] flux = run.column(scattering ? "scattered" : "absorbed", "flux");
      IntStream.range(0, flux.length)
          .forEach(
              f ->
                  figure(
                      "gold-wire, "
                          + section
                          + " in nm, "
                          + Numbers.brief(1e9 * wire(section, f))
                          + " at "
                          + WAVELENGTHS[f],
                      2e9 * Z0 * Math.abs(flux[f])));
      assertThat(Offsets.error(flux, f -> (scattering ? 1 : -1) * wire(section, f) / (2 * Z0)))
          .isLessThan(0.03);
    }
  }

  private static double wire(Theory.Section section, int f) {
    return 50e-9
        * Theory.cylinder(
            section,
            2 * Math.PI * 50e-9 / WAVELENGTHS[f],
            gold(C0 / WAVELENGTHS[f]),
            Polarization.TE);
  }

  @Test
  @Tag("slow")
  void soItDoesAtAnyOffset() {
    assertThat(figure("gold wire", Offsets.worst(Offsets.ALL, MetalSurfacesTest::wireError)))
        .isLessThan(0.03);
  }

  /** A square has no series, so the yardstick is a grid four times as fine. */
  @Test
  @Tag("slow")
  void aGoldSquareAbsorbs() {
    String square = "shape: box, size: [106 nm, 106 nm]";
    double[] fine = absorbed(square, 1.25, Point.ZERO);

    assertThat(
            figure(
                "gold square",
                Offsets.worst(
                    Offsets.ALL,
                    offset -> Offsets.error(absorbed(square, 5, offset), f -> fine[f]))))
        .isLessThan(0.1);
  }

  /** All that the dipole gives off too much or too little is laid to the absorption. */
  private static double faceError(boolean upright, Point offset) {
    String component = upright ? "ey" : "ex";
    Example run =
        Example.of(
            """
        domain: {size: [600 nm, 500 nm], origin: [-300 nm, -180 nm], cell_size: 5 nm, boundary: {type: pml, cells: 16}}
        time: {end: 60 fs}
        objects: [{shape: box, min: [-inf, -inf], max: [inf, %s nm], medium: gold}]
        sources: [{type: current, component: %s, at: [0, %s nm], %s}]
        monitors: [{type: field-map, name: self, min: [0, %s nm], max: [0, %s nm], fields: [%s], %s}]
        """
                .formatted(
                    5 * offset.y(),
                    component,
                    20 + 5 * offset.y(),
                    PULSE,
                    20 + 5 * offset.y(),
                    20 + 5 * offset.y(),
                    component,
                    BAND));
    return IntStream.range(0, WAVELENGTHS.length)
        .mapToDouble(
            f -> {
              double k = 2 * Math.PI / WAVELENGTHS[f];
              Theory.Emission exact =
                  Theory.lineDipole(k * 20e-9, gold(C0 / WAVELENGTHS[f]), upright);
              double power =
                  -run.map("self-" + f, upright ? Field.EY : Field.EX)
                          .values()
                          .iterator()
                          .next()
                          .re()
                      / 2;

              return Math.abs(power / (Z0 * k / 16) - exact.total()) / exact.absorbed();
            })
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void aFlatFaceAbsorbsFromADipole(boolean upright) {
    assertThat(
            figure(
                "gold face, " + (upright ? "upright" : "level") + " dipole",
                Offsets.worst(Offsets.ALL, offset -> faceError(upright, offset))))
        .isLessThan(0.08);
  }
}
