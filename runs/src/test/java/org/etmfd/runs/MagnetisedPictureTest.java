package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.io.OutputFolder;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MagnetisedPictureTest {
  private static final double OMEGA = 2 * Math.PI;

  /** X = x and Y = 0.3 + y/2, at the frequency 1. */
  private static final String PLANE =
      """
      units: natural
      domain: {size: [3, 2], cells: [24, 16], polarization: te}
      time: {end: 0.5}
      medium: {type: cold-plasma, omega_p: 2*pi*sqrt(x), omega_c: [0, 0, 2*pi*(0.3 + y/2)], collision_rate: 1}
      sources:
        - {type: current, component: ey, at: [0.2, 1], waveform: {type: gaussian, frequency: 1, bandwidth: 4}}
      monitors:
        - {type: field-map, name: map, fields: [ey], frequencies: [1.25]}
      """;

  @TempDir Path folder;

  private Page draw(CaseFile file) throws IOException {
    try (OutputFolder out =
        OutputFolder.open(
            folder, "view", View.FILES::contains, OutputFolder.Earlier.REPLACE, unused -> {})) {
      View.of(file).writeTo(out, false);
    }
    return Page.in(folder);
  }

  private static void assertLine(Page page, int figure, String label, DoubleBinaryOperator zero) {
    assertThat(page.paths(figure, label)).as(label).isNotEmpty();
    for (double[] path : page.paths(figure, label)) {
      for (int p = 0; p < path.length; p += 2) {
        assertThat(zero.applyAsDouble(Math.max(0, path[p]), path[p + 1]))
            .as(label)
            .isCloseTo(0, within(0.01));
      }
    }
  }

  @Test
  void theLayersLieOverTheDensityTheFieldAndTheWaves() throws IOException {
    Run.of(Cases.read(PLANE)).into(folder);
    Page page = Page.in(folder);
    int waves = page.titles().indexOf("bz over time");
    for (int figure : new int[] {0, 1, waves}) {
      assertLine(page, figure, "O cut-off", (x, y) -> x - 1);
      assertLine(page, figure, "R cut-off", (x, y) -> x - 0.7 + y / 2);
      assertLine(page, figure, "L cut-off", (x, y) -> x - 1.3 - y / 2);
      assertLine(page, figure, "upper hybrid", (x, y) -> x - 1 + Math.pow(0.3 + y / 2, 2));
      assertLine(page, figure, "electron cyclotron", (x, y) -> y - 1.4);
      assertThat(page.paths(figure, "cut-off at")).isEmpty();
    }
    assertLine(
        page, page.titles().indexOf("map: ey at f = 1.25"), "O cut-off", (x, y) -> x - 1.25 * 1.25);
    assertThat(page.html()).contains("Re ε_R at f").doesNotContain("Re ε at");
  }

  @Test
  void ionsAddTheirLayersButNotToTheDensity() throws IOException {
    double mass = 0.01 * 1822.888486;
    Page page =
        draw(
            Cases.read(
                """
                domain: {size: [1], cells: [100], polarization: both}
                time: {end: 1 ns}
                medium: {type: cold-plasma, electron_density: 2e18, magnetic_field: [0, 0.6*x, 0.8*x], ions: [{charge: 1, mass: 0.01, fraction: 1}]}
                sources: [{type: current, component: ey, at: [0.1], waveform: {type: ricker, frequency: 1 GHz}}]
                """));
    double omega = OMEGA * 1e9;
    double perTesla = 1.75882001e11;
    double plasma = 3182.607 * 2e18;
    assertLine(page, 0, "ion cyclotron", (x, y) -> x * perTesla / mass / omega - 1);
    assertLine(page, 0, "electron cyclotron", (x, y) -> x * perTesla / omega - 1);
    DoubleUnaryOperator s =
        x ->
            1
                - plasma / (omega * omega - Math.pow(x * perTesla, 2))
                - plasma / mass / (omega * omega - Math.pow(x * perTesla / mass, 2));
    assertLine(page, 0, "lower hybrid", (x, y) -> s.applyAsDouble(x));
    assertThat(page.curves("Cut-offs and resonances").get("cyclotron")[50])
        .isCloseTo(0.5 * perTesla / OMEGA, withinPercentage(1e-4));
    try (HdfFile file = new HdfFile(folder.resolve("medium.h5"))) {
      ToDoubleFunction<String> middle =
          name -> ((double[]) file.getDatasetByPath(name).getData())[50];
      assertThat(middle.applyAsDouble("electron_density_ez"))
          .isCloseTo(2e18, withinPercentage(1e-6));
      assertThat(middle.applyAsDouble("b0_ez")).isCloseTo(0.5, within(1e-9));
      assertThat(middle.applyAsDouble("b0_y_ez")).isCloseTo(0.3, within(1e-9));
      double p = 1 - plasma * (1 + 1 / mass) / (omega * omega);
      assertThat(middle.applyAsDouble("eps_along_ez_re")).isCloseTo(p, withinPercentage(1e-3));
      assertThat(middle.applyAsDouble("eps_right_ez_re") + middle.applyAsDouble("eps_left_ez_re"))
          .isCloseTo(2 * s.applyAsDouble(0.5), withinPercentage(1e-3));
      assertThat(middle.applyAsDouble("eps_ez_re"))
          .isCloseTo(0.36 * s.applyAsDouble(0.5) + 0.64 * p, withinPercentage(1e-3));
    }
  }

  /** R and L are 1 + 9/(ω₀² − ω² ± 2ω). */
  private static final class Garnet extends MediumPlugin {
    private static final Parameter<ScalarField> OMEGA_0 =
        Parameter.varying("omega_0", Dimension.RATE, "the resonance");

    Garnet() {
      super("garnet", "a gyrotropic Lorentz medium", OMEGA_0);
    }

    @Override
    protected LinearSystem system(Values v) {
      return Media.lorentz(1, Math.pow(3 / v.get(OMEGA_0), 2), v.get(OMEGA_0), 0.1)
          .gyrating(new Point(0, 0, 2), 0, 1);
    }
  }

  @Test
  void aMediumThatIsNoPlasmaHasItsOwnLayersAndNoPlasmasNames() throws IOException {
    Page page =
        draw(
            new CaseReader(Catalog.standard().with(new Garnet()))
                .read(
                    CaseText.of("case.yaml", PLANE),
                    List.of("medium={type: garnet, omega_0: 2 + 2*x}")));
    Map<String, Double> squares =
        Map.of(
            "R resonance",
            OMEGA * (OMEGA - 2),
            "L resonance",
            OMEGA * (OMEGA + 2),
            "O resonance",
            OMEGA * OMEGA,
            "R cut-off",
            OMEGA * (OMEGA - 2) - 9,
            "L cut-off",
            OMEGA * (OMEGA + 2) - 9,
            "O cut-off",
            OMEGA * OMEGA - 9);
    squares.forEach(
        (name, square) -> assertLine(page, 0, name, (x, y) -> 2 + 2 * x - Math.sqrt(square)));
    assertLine(
        page,
        0,
        "X resonance",
        (x, y) -> {
          double detuning = Math.pow(2 + 2 * x, 2) - OMEGA * OMEGA;
          return 1 + 9 * detuning / (detuning * detuning - 4 * OMEGA * OMEGA);
        });
    assertThat(page.labels(0).toString()).doesNotContain("hybrid", "cyclotron");
    assertThat(page.html()).contains("|Ω|").doesNotContain("|B₀|");
  }
}
