package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Dispersion;
import org.etmfd.solver.Plan;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Magnetised plasma in boxes, at walls and beside other media. */
class MagnetisedMediaTest {
  private static final double TAU = 2 * Math.PI;

  private static final String BOX =
      """
      units: natural
      domain: {size: [1, 1], cells: [32, 32], polarization: both, boundary: periodic}
      time: {end: 40, courant: 0.5}
      medium: {type: cold-plasma, omega_p: 9, omega_c: [2, -3, 6]}
      initial: {ex: cos(2*pi*(x + 2*y)), ez: sin(2*pi*(x + 2*y))}
      monitors: [{type: resonances, name: modes, at: [0.3, 0.4], field: ez, band: [0.1, 3]}]
      """;

  private static Waves plasma(double omegaP, double collisions, Point field) {
    return Waves.in(Media.magnetisedPlasma(1, omegaP, collisions, field, List.of()));
  }

  private static Complex nearestMode(Example run, Complex omega) {
    double[] frequencies = run.results().column("modes", "frequency");
    double[] qualities = run.results().column("modes", "q");
    return IntStream.range(0, frequencies.length)
        .mapToObj(n -> new Complex(TAU * frequencies[n], -Math.PI * frequencies[n] / qualities[n]))
        .min(Comparator.comparingDouble(found -> found.minus(omega).abs()))
        .orElseThrow();
  }

  static Stream<Arguments> boxes() {
    String cube = "domain={size: [1, 1, 1], cells: [32, 32, 32], boundary: periodic}";
    return Stream.of(
        Arguments.of(
            new Point(1, 2, 0), new Point(0, 0, 7), 0, 2.8e-4, List.of("medium.omega_c=[0, 0, 7]")),
        Arguments.of(new Point(1, 2, 0), new Point(2, -3, 6), 0, 5.6e-4, List.of()),
        Arguments.of(
            new Point(1, 2, -1),
            new Point(2, -3, 6),
            1,
            2.8e-4,
            List.of(
                cube,
                "medium.collision_rate=1",
                "time.end=12",
                "monitors[0].min_q=1",
                "initial={ex: cos(2*pi*(x + 2*y - z)), ez: sin(2*pi*(x + 2*y - z))}",
                "monitors[0].at=[0.3, 0.4, 0.1]")));
  }

  @ParameterizedTest
  @MethodSource("boxes")
  void aPeriodicBoxRingsOnEveryBranchAsTheAnalysisSays(
      Point mode, Point field, double collisions, double tolerance, List<String> overrides) {
    CaseFile file = Example.text(BOX, overrides.toArray(String[]::new));
    Case theCase = file.theCase();
    List<Example> runs =
        Stream.of("ex", "ez")
            .map(
                component ->
                    Example.of(
                        BOX,
                        Stream.concat(
                                overrides.stream(), Stream.of("monitors[0].field=" + component))
                            .toArray(String[]::new)))
            .toList();
    List<Complex> exact = plasma(9, collisions, field).frequencies(mode.times(TAU));
    List<Complex> analysed =
        Dispersion.of(
                theCase.space(),
                theCase.integrator(),
                theCase.scene().background().at(Point.ZERO),
                Units.NATURAL,
                theCase.scene().grid())
            .frequencies(1.0 / 64, mode.times(TAU));

    assertThat(analysed).hasSameSizeAs(exact);
    double worst = 0;
    for (int n = 0; n < exact.size(); n++) {
      Complex expected = analysed.get(n);
      Complex found =
          runs.stream()
              .map(run -> nearestMode(run, expected))
              .min(Comparator.comparingDouble(each -> each.minus(expected).abs()))
              .orElseThrow();
      assertThat(found.minus(expected).abs()).isLessThan(1e-6 * expected.abs());
      worst = Math.max(worst, found.minus(exact.get(n)).abs() / exact.get(n).abs());
    }
    assertThat(figure("a box in the field " + field, worst)).isLessThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource({"pec, 7, 0, 0, 3.8", "pmc, 7, 0, 0, 3.8", "pec, 0, 0, 7, 2"})
  void wallsKeepTheFrequencies(String wall, double x, double y, double z, double order) {
    Complex exact =
        plasma(9, 0, new Point(x, y, z)).frequencies(new Point(3 * Math.PI, 0, 0)).get(0);
    double[] errors =
        IntStream.of(24, 48)
            .mapToDouble(
                cells ->
                    nearestMode(
                            Example.of(
                                BOX,
                                "domain={size: [1], cells: [%d], polarization: both, boundary: %s}"
                                    .formatted(cells, wall),
                                "medium.omega_c=[%s, %s, %s]".formatted(x, y, z),
                                "initial={ey: %s(3*pi*x)}"
                                    .formatted(wall.equals("pec") ? "sin" : "cos"),
                                "monitors[0].at=[0.23]",
                                "monitors[0].field=ey"),
                            exact)
                        .minus(exact)
                        .abs())
            .toArray();

    assertThat(figure(wall + " walls, order", Example.order(errors[0], errors[1])))
        .isGreaterThan(order);
  }

  @ParameterizedTest
  @ValueSource(strings = {"min: [0.5, -1], max: [0.5, 2]", "min: [-1, 0.5], max: [2, 0.5]"})
  void nothingCrossesAConductorOneSampleThick(String sheet) {
    Example run =
        Example.of(
            BOX,
            "domain.boundary=pec",
            "time.end=3",
            "initial={}",
            "objects=[{shape: box, " + sheet + ", medium: pec}]",
            "sources=[{type: current, component: ey, at: [0.3, 0.3], waveform: {type: gaussian, frequency: 2, bandwidth: 4}}]",
            "monitors=[{type: probe, name: near, at: [0.4, 0.4], fields: [ez]}, {type: probe, name: far, at: [0.6, 0.6], fields: [ez]}]");

    assertThat(largest(run, "far", "ez")).isLessThan(1e-14 * largest(run, "near", "ez"));
  }

  private static double largest(Example run, String monitor, String column) {
    return Arrays.stream(run.results().column(monitor, column)).map(Math::abs).max().orElseThrow();
  }

  @Test
  void theEnergyOfASmoothLosslessPlasmaIsKeptToFourthOrder() {
    double[] drifts =
        IntStream.of(32, 64)
            .mapToDouble(
                cells -> {
                  double[] energy =
                      Example.of(
                              BOX,
                              "domain.cells=[%d, %d]".formatted(cells, cells),
                              "time.end=1",
                              "medium.omega_p=9 + 2*sin(2*pi*x)",
                              "monitors=[{type: energy, name: w, every: 0.125}]")
                          .results()
                          .column("w", "total");
                  return Offsets.error(energy, n -> energy[0]);
                })
            .toArray();

    assertThat(figure("energy, order", Example.order(drifts[0], drifts[1]))).isGreaterThan(3.8);
  }

  @ParameterizedTest
  @CsvSource({"both, '[0, 0, 0*x]'", "tm, '[0, 0, 7]'"})
  void aFieldThatDoesNothingChangesNothing(String polarization, String field) {
    String[] shared = {
      "domain.polarization=" + polarization,
      "time.end=2",
      "initial={ez: sin(2*pi*(x + 2*y))}",
      "monitors=[{type: probe, name: p, at: [0.3, 0.4], fields: [ez, jz, bx]}]"
    };
    Function<String, Example> in =
        medium ->
            Example.of(
                BOX,
                Stream.concat(
                        Arrays.stream(shared),
                        Stream.of(
                            "medium={type: cold-plasma, omega_p: 9, collision_rate: 1"
                                + medium
                                + "}"))
                    .toArray(String[]::new));
    Example with = in.apply(", omega_c: " + field);
    Example without = in.apply("");

    for (String column : List.of("ez", "jz", "bx")) {
      assertThat(
              Example.distance(
                  with.results().column("p", column), without.results().column("p", column)))
          .isLessThan(1e-12);
    }
  }

  /** The transmittance of layers, each a permittivity and a thickness, between vacua. */
  private static double transmittance(double k, List<Complex> eps, double... thickness) {
    Complex e = Complex.of(1);
    Complex h = Complex.of(1);
    for (int n = thickness.length - 1; n >= 0; n--) {
      Complex index = eps.get(n).sqrt();
      Complex forth =
          e.plus(h.over(index)).times(0.5).times(Theory.phase(index.times(-k * thickness[n])));
      Complex back =
          e.minus(h.over(index)).times(0.5).times(Theory.phase(index.times(k * thickness[n])));
      e = forth.plus(back);
      h = forth.minus(back).times(index);
    }
    return 4 / Math.pow(e.plus(h).abs(), 2);
  }

  static Stream<Arguments> neighbours() {
    return Stream.of(
        Arguments.of("{type: dielectric, eps: 2}", LinearSystem.dielectric(2)),
        Arguments.of("{type: conductor, conductivity: 2}", Media.conductor(1, 2)),
        Arguments.of(
            "{type: lorentz, delta_eps: 1, omega_0: 12, gamma: 1}", Media.lorentz(1, 1, 12, 1)),
        Arguments.of("{type: cold-plasma, omega_p: 5, collision_rate: 1}", Media.drude(1, 5, 1)),
        Arguments.of(
            "{type: cold-plasma, omega_p: 5, collision_rate: 1, omega_c: [2, 0, 0]}",
            Media.magnetisedPlasma(1, 5, 1, new Point(2, 0, 0), List.of())));
  }

  @ParameterizedTest
  @MethodSource("neighbours")
  void aSlabOnAnotherMediumConvergesAtAnyOffset(String yaml, LinearSystem other) {
    Waves slab = plasma(3, 0.3, new Point(2, 0, 0));
    Waves backing = Waves.in(other);
    double[] errors =
        IntStream.of(40, 80)
            .mapToDouble(
                cells ->
                    Offsets.worst(
                        Offsets.ALL,
                        offset -> {
                          double left = 2 + offset.x() / cells;
                          MemoryOutput results =
                              Example.of(
                                      """
          units: natural
          domain: {size: [5], cells: [%d], polarization: both, boundary: {type: pml, thickness: 0.7}}
          time: {end: 50}
          objects:
            - {shape: box, min: [%s], max: [%s], medium: {type: cold-plasma, omega_p: 3, collision_rate: 0.3, omega_c: [2, 0, 0]}}
            - {shape: box, min: [%s], max: [%s], medium: %s}
          sources: [{type: plane-wave, min: [1], max: [1], direction: [1], polarization: [0, 1, 0], waveform: {type: gaussian, band: [0.8, 1.2]}}]
          monitors: [{type: flux, name: t, min: [4], max: [4], frequencies: [0.8, 1, 1.2], normalize: true}]
          """
                                          .formatted(
                                              5 * cells,
                                              left,
                                              left + 1,
                                              left + 1,
                                              left + 1.3,
                                              yaml))
                                  .results();
                          return Offsets.error(
                              results.column("t", "normalized"),
                              n -> {
                                double k = TAU * results.column("t", "frequency")[n];
                                return (transmittance(
                                            k, List.of(slab.right(k), backing.right(k)), 1, 0.3)
                                        + transmittance(
                                            k, List.of(slab.left(k), backing.left(k)), 1, 0.3))
                                    / 2;
                              });
                        }))
            .toArray();

    assertThat(figure("a slab on " + yaml, errors[1])).isLessThan(3e-3);
    assertThat(figure("its order", Example.order(errors[0], errors[1]))).isGreaterThan(1.8);
  }

  /** The fastest collisions that get no warning. */
  @Test
  void fastCollisionsLeaveTheHallCurrent() {
    MemoryOutput results =
        Example.of(
                BOX,
                "medium={type: cold-plasma, omega_p: 4, collision_rate: 64, omega_c: [0, 0, 10]}",
                "time.end=2",
                "initial={ex: 1}",
                "monitors=[{type: probe, name: p, at: [0.3, 0.4], fields: [ex, ey, jx, jy]}]")
            .results();
    ToDoubleFunction<String> last = column -> results.column("p", column)[128];
    // The slow root of s² + (ν − iΩ)s + ω_p² = 0, which is all that is left.
    Complex half = new Complex(32, -5);
    Complex root = half.times(half).minus(Complex.of(16)).sqrt();
    Complex slow = root.minus(half);
    Complex e = slow.times(2).exp().times(root.plus(half)).over(root.times(2));
    Complex j = slow.times(e).times(-1);

    assertThat(figure("Hall field", last.applyAsDouble("ey") / e.im())).isCloseTo(1, within(0.01));
    assertThat(figure("Hall current", last.applyAsDouble("jy") / j.im())).isCloseTo(1, within(0.1));
    assertThat(last.applyAsDouble("jx") / j.re()).isCloseTo(1, within(0.01));
  }

  /**
   * Between the cyclotron and the plasma frequency, a thinner plasma in a cut cell would resonate.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.1003, 0.1005, 0.1008})
  void aCutCellHasNoResonanceOfItsOwn(double face) {
    Example run =
        Example.of(
            """
        domain: {size: [300 mm], cell_size: 1 mm, boundary: pml}
        time: {end: 100 ns}
        objects: [{shape: box, min: %s, max: 0.2006, medium: {type: cold-plasma, omega_p: 5.6e10, collision_rate: 1e8, omega_c: [0, 0, 4.4e10]}}]
        sources: [{type: plane-wave, center: 40.2 mm, size: 0, waveform: {type: gaussian, band: [7 GHz, 9 GHz]}}]
        monitors: [{type: spectrum, name: t, at: 250 mm, fields: [ey], frequencies: {from: 7 GHz, to: 9 GHz, count: 41}, harmonic: true}]
        """
                .formatted(face));
    Waves waves = plasma(5.6e10, 1e8, new Point(0, 0, 4.4e10));

    assertThat(
            figure(
                "a slab across its field",
                run.worst(
                    "t",
                    "frequency",
                    "ey_abs",
                    f -> {
                      Complex right = waves.right(TAU * f);
                      Complex left = waves.left(TAU * f);
                      Complex index = right.times(left).times(2).over(right.plus(left)).sqrt();
                      Complex echo = Complex.of(1).minus(index).over(Complex.of(1).plus(index));
                      Complex pass =
                          Complex.I.times(index)
                              .times(TAU * f / Units.SI.speedOfLight() * (0.2006 - face))
                              .exp();
                      return Complex.of(1)
                          .minus(echo.times(echo))
                          .times(pass)
                          .over(Complex.of(1).minus(echo.times(echo).times(pass).times(pass)))
                          .abs();
                    })))
        .isLessThan(3e-3);
  }

  @Test
  void aModeNeedsEnoughPlasmaToTellItFromTheOther() {
    assertThat(
            problems(
                    "medium.omega_p=1e-9",
                    "sources=[{type: plane-wave, min: [0.2, 0], max: [0.2, 1], polarization: o-mode, waveform: {type: gaussian, frequency: 2, bandwidth: 1}}]")
                .toString())
        .contains("meets no magnetised plasma");
  }

  private static List<Problem> problems(String... overrides) {
    try {
      return Plan.of(Example.text(BOX, overrides).theCase()).problems();
    } catch (InputException refusal) {
      return refusal.problems();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      domain.polarization=tm; initial={ez: x}   | ERROR   | domain.polarization | both        | domain.polarization=both
      domain.boundary={type: pml, cells: 4}     | ERROR   | domain.boundary     | absorber    | domain.boundary={type: absorber, cells: 4}
      domain.boundary={x: pmc, y: periodic}     | WARNING | domain.boundary     | periodic    | domain.boundary=periodic
      domain.boundary={x: pec, y: periodic}     | NOTE    | domain.boundary     | symmetry    | medium.omega_c=[7, 0, 0]
      space=mfd                                 | ERROR   | space               | symmetric   | space=mfd-symmetric
      medium.omega_c=[0, 0, 100]                | NOTE    | time                | ΩΔt = 1.56  | time={end: 1, dt: 0.01}
            medium.collision_rate=200                 | WARNING | time                | Hall        | time={end: 1, dt: 0.005}
      medium.omega_c=[0, 0, 100]; medium.collision_rate=1 | WARNING | time      | 0.01 or less | time={end: 1, dt: 0.01}
      """)
  void whatDoesNotSuitTheFieldIsSaidWithARemedy(
      String mistake, Problem.Severity severity, String key, String words, String remedy) {
    assertThat(problems(mistake.split("; ", -1)))
        .anySatisfy(
            problem -> {
              assertThat(problem.severity()).isEqualTo(severity);
              assertThat(problem.key()).isEqualTo(key);
              assertThat(problem.message() + problem.remedy()).contains(words);
            });
    assertThat(problems((mistake + "; " + remedy).split("; ", -1)))
        .noneMatch(problem -> problem.key().equals(key));
  }

  @Test
  void aTraceOfPlasmaMayLieInAPml() {
    assertThat(
            problems(
                "domain={size: [12], cells: [240], polarization: both, boundary: pml}",
                "medium.omega_p=3*exp(-(x - 6)^2/4)",
                "initial={}",
                "monitors=[]",
                "sources=[{type: current, component: ey, at: [2], waveform: {type: gaussian, band: [1.5, 2]}}]"))
        .noneMatch(problem -> problem.key().equals("domain.boundary"));
  }
}
