package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etmfd.validation.devices.Example.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conformal conductors and lossy walls against the modes of round cavities. */
class ConductorSurfacesTest {
  /** The zeros of Jₘ′ and of Jₘ that give the six lowest modes of a circle; most are double. */
  private static final Map<String, double[]> ZEROS =
      Map.of(
          "te",
          new double[] {1.841183781, 3.054236928, 3.831705970, 4.201188941},
          "tm",
          new double[] {2.404825558, 3.831705970, 5.135622302, 5.520078110});

  private static final double[] SPHERE = {2.743707270, 4.493409458};

  private static Example circle(
      String polarization, int cells, double stretch, Point offset, String... overrides) {
    String field = polarization.equals("te") ? "bz" : "ez";
    return Example.of(
        """
        units: natural
        domain: {size: [2.8, 2.8], origin: [-1.4, -1.4], cells: [%d, %d], polarization: %s}
        time: {end: 300}
        objects:
          - {shape: box, min: [-inf, -inf], max: [inf, inf], medium: pec}
          - {shape: circle, center: [%s, %s], radius: 1, medium: vacuum}
        sources: [{type: current, component: %s, at: [0.31, 0.22], waveform: {type: gaussian, frequency: 0.6, bandwidth: 1}}]
        monitors:
          - {type: resonances, name: modes, at: [-0.17, 0.62], field: %s, band: [0.2, 0.95]}
          - {type: probe, name: p, at: [-0.17, 0.62], fields: [%s], every: 0.2}
        """
            .formatted(
                28 * cells / 10,
                Math.round(2.8 * cells * stretch),
                polarization,
                offset.x() / cells,
                offset.y() / cells,
                field,
                field,
                field),
        overrides);
  }

  /** The largest error of the modes found near each exact one. */
  private static double error(Example run, String field, double[] zeros) {
    double[] found = run.column("modes", "frequency");
    return Arrays.stream(zeros)
        .map(
            zero ->
                Arrays.stream(found)
                    .map(f -> Math.abs(2 * Math.PI * f / zero - 1))
                    .filter(off -> off < 0.015)
                    .max()
                    .orElseGet(() -> peakError(run, field, zero)))
        .max()
        .orElseThrow();
  }

  private static double circleError(
      String polarization, int cells, double stretch, String... overrides) {
    return figure(
        "pec circle, "
            + polarization
            + ", "
            + cells
            + " by "
            + cells * stretch
            + " cells a radius "
            + List.of(overrides),
        Offsets.worst(
            Offsets.ALL,
            offset ->
                error(
                    circle(polarization, cells, stretch, offset, overrides),
                    polarization.equals("te") ? "bz" : "ez",
                    ZEROS.get(polarization))));
  }

  @ParameterizedTest
  @CsvSource({"te, 1", "tm, 1", "te, 1.5", "tm, 1.5"})
  @Tag("slow")
  void aCircleRingsAtSecondOrder(String polarization, double stretch) {
    double coarse = circleError(polarization, 10, stretch);
    double fine = circleError(polarization, 20, stretch);
    assertThat(coarse).isLessThan(3e-3);
    assertThat(fine).isLessThan(5e-4);
    assertThat(Example.order(coarse, fine)).isGreaterThan(1.7);
  }

  @Test
  void soItDoesOnACoarseGrid() {
    assertThat(circleError("te", 10, 1)).isLessThan(3e-3);
  }

  @Test
  @Tag("slow")
  void soItDoesUnderYee() {
    assertThat(
            Example.order(
                circleError("te", 10, 1, "space=yee"), circleError("te", 20, 1, "space=yee")))
        .isGreaterThan(1.7);
  }

  private static Example sphere(String medium, Point offset, String band) {
    return Example.of(
        """
        units: natural
        domain: {size: [2.6, 2.6, 2.6], origin: [-1.3, -1.3, -1.3], cells: [26, 26, 26]}
        time: {end: 150}
        objects:
          - {shape: box, min: [-inf, -inf, -inf], max: [inf, inf, inf], medium: %s}
          - {shape: sphere, center: [%s, %s, %s], radius: 1, medium: vacuum}
        sources: [{type: current, component: ez, at: [0.41, 0.22, 0.1], waveform: {type: gaussian, %s}}]
        monitors:
          - {type: resonances, name: modes, at: [-0.27, 0.42, -0.2], field: ez, band: [0.35, 0.75]}
          - {type: probe, name: p, at: [-0.27, 0.42, -0.2], fields: [ez]}
        """
            .formatted(medium, offset.x() / 10, offset.y() / 10, offset.z() / 10, band));
  }

  /**
   * Where the grid splits a mode too finely to tell the parts apart, this finds their common peak.
   */
  private static double peakError(Example run, String field, double omega) {
    double[] t = run.column("p", "t");
    double[] e = run.column("p", field);
    IntToDoubleFunction height =
        n ->
            IntStream.range(0, t.length)
                .mapToObj(
                    i ->
                        Theory.phase(Complex.of(omega * (1 + 1e-5 * n) * t[i]))
                            .times(
                                e[i]
                                    * Math.pow(
                                        Math.sin(
                                            Math.PI
                                                * Math.max(0, t[i] - 20)
                                                / (t[t.length - 1] - 20)),
                                        4)))
                .reduce(Complex::plus)
                .orElseThrow()
                .abs();
    return 1e-5
        * Math.abs(
            IntStream.rangeClosed(-300, 300)
                .mapToObj(n -> Map.entry(n, height.applyAsDouble(n)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey());
  }

  @Test
  @Tag("slow")
  void aSphereRings() {
    assertThat(
            figure(
                "pec sphere",
                Offsets.worst(
                    Offsets.ALL,
                    offset ->
                        error(
                            sphere("pec", offset, "frequency: 0.55, bandwidth: 0.6"),
                            "ez",
                            SPHERE))))
        .isLessThan(5e-4);
  }

  /** A pillbox of radius 10 cm, whose background is the copper. */
  @ParameterizedTest
  @CsvSource({"tm, ez, 2.404825558", "te, bz, 1.841183781"})
  void aCopperCavityHasItsQ(String polarization, String field, double zero) {
    double frequency = zero * 299_792_458 / (2 * Math.PI * 0.1);
    double resistance = Math.sqrt(Math.PI * frequency * 4e-7 * Math.PI / 5.8e7) / 376.730313;
    double exact =
        zero / (2 * resistance) * (polarization.equals("tm") ? 1 : 1 - 1 / (zero * zero));
    double error =
        Offsets.worst(
            Offsets.ALL,
            offset -> {
              Example run =
                  Example.of(
                          """
          domain: {size: [26 cm, 26 cm], origin: [-13 cm, -13 cm], cell_size: 1 cm, polarization: %s}
          time: {end: 400 ns}
          medium: {type: conductor, conductivity: 5.8e7}
          objects: [{shape: circle, center: [%s cm, %s cm], radius: 10 cm, medium: vacuum}]
          sources: [{type: current, component: %s, at: [3.1 cm, 2.2 cm], waveform: {type: gaussian, frequency: %s, bandwidth: 0.4 GHz}}]
          monitors: [{type: resonances, name: modes, at: [2.7 cm, 4.2 cm], field: %s, band: [%s, %s]}]
          """
                              .formatted(
                                  polarization,
                                  offset.x(),
                                  offset.y(),
                                  field,
                                  frequency,
                                  field,
                                  0.9 * frequency,
                                  1.1 * frequency))
                      .quiet();
              return Offsets.error(run.column("modes", "q"), mode -> exact);
            });
    assertThat(figure("copper cavity, " + polarization + ", Q", error)).isLessThan(0.05);
  }

  @Test
  @Tag("slow")
  void soHasASphere() {
    double sigma = 1e7;
    double zero = SPHERE[0];
    double exact = zero * (1 - 2 / (zero * zero)) / (2 * Math.sqrt(zero / (2 * sigma)));
    double error =
        Offsets.worst(
            Offsets.ALL.subList(0, 3),
            offset ->
                sphere(
                                "{type: conductor, conductivity: 1e7}",
                                offset,
                                "frequency: 0.43667, bandwidth: 0.3")
                            .results()
                            .scalars()
                            .get("modes.q")
                        / exact
                    - 1);
    assertThat(figure("conducting sphere, Q", error)).isLessThan(0.05);
  }
}
