package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
  private static final String QUARTER =
      """
      units: natural
      domain: {size: [4, 3, 3], origin: [-2, 0, 0], cells: [16, 12, 12]}
      time: {end: 1}
      objects: [{shape: sphere, center: [0.3, 0, 0], radius: 1, medium: {type: dielectric, eps: 2}}]
      """;

  private static final String FILM =
      """
      units: natural
      domain: {size: [6], cells: [480], polarization: both, boundary: pml}
      time: {end: decayed}
      objects: [{shape: box, min: [3], max: [3.3], medium: {type: dielectric, eps: 4}}]
      sources:
        - {type: plane-wave, min: [1], max: [1], polarization: [0, 3, 4], waveform: {type: gaussian, frequency: 0.6, bandwidth: 1}}
      monitors:
        - {type: flux, name: back, min: [2], max: [2], frequencies: [0.5, 0.8], normalize: true, scattered: true}
        - {type: flux, name: through, min: [5], max: [5], frequencies: [0.5, 0.8], normalize: true}
        - {type: field-map, name: map, min: [4], max: [5], fields: [ex, ey, ez], frequencies: [0.5], harmonic: true}
      """;

  @TempDir Path folder;

  @Test
  void aFilmIn1dIsDrawnAsCurvesWithItsBalanceOfPowerFirst() throws IOException {
    List<Double> left = new ArrayList<>();
    Run.of(Cases.read(FILM))
        .withObserver(
            new RunObserver() {
              @Override
              public void decay(double share) {
                left.add(share);
              }
            })
        .into(folder);
    Page page = Page.in(folder);
    assertThat(page.titles())
        .containsExactly(
            "The case, over the medium as gridded for ez",
            "Reflection, transmission and absorption",
            "back: flux",
            "through: flux",
            "ey, ez over time",
            "map: |E| at f = 0.5",
            "map: ey at f = 0.5",
            "map: ez at f = 0.5");
    assertThat(page.html()).doesNotContain("\"kind\":\"map\"");
    Map<String, double[]> balance = page.curves("Reflection, transmission and absorption");
    double transmittance = 1 / (1 + 9.0 / 16 * Math.pow(Math.sin(0.6 * Math.PI), 2));
    assertThat(balance.get("T: through")[0]).isCloseTo(transmittance, within(2e-3));
    assertThat(balance.get("absorption: 1 − R − T")).containsExactly(new double[2], within(2e-3));
    assertThat(page.curves("map: |E| at f = 0.5").get("|E|")[7])
        .isCloseTo(Math.sqrt(transmittance), within(2e-3));
    assertThat(Files.readAllLines(folder.resolve("back.csv")).get(0))
        .isEqualTo("frequency,flux,normalized,wavelength");
    assertThat(Files.readAllLines(folder.resolve("back.csv")).get(2)).endsWith(",1.25");
    assertThat(left).anyMatch(share -> share > 0.1);
    assertThat(left.get(left.size() - 1)).isBetween(0.0, 1e-4);
  }

  @Test
  void twoPlanesOnOneSideOfTheDeviceMakeNoAbsorption() throws IOException {
    Run.of(Cases.read(FILM, "monitors[1].min=[1.5]", "monitors[1].max=[1.5]")).into(folder);
    assertThat(Page.in(folder).curves("Normalized fluxes")).containsOnlyKeys("back", "through");
  }

  @Test
  void bothPolarizationsAreAnimatedIn2dWhereBothAreExcited() throws IOException {
    Run.of(
            Cases.read(
                Cases.BOX,
                "domain.polarization=both",
                "initial={ex: sin(pi*y), ez: 0.1*sin(pi*x)*sin(pi*y)}"))
        .into(folder);
    assertThat(Page.in(folder).titles()).endsWith("ex over time", "ez over time");
  }

  @Test
  void aMiddlePlaneThatMissesEveryObjectMovesToTheFirst() {
    Scene scene = Cases.read(QUARTER).theCase().scene();
    assertThat(
            Stream.of(Axis.values())
                .map(
                    normal ->
                        Plane.showing(scene, Field.EX, normal, 99).points().coordinates(normal)[0]))
        .containsExactly(0.125, 0.0, 0.0);
  }

  @Test
  void aSpectrumHasChartsOfMagnitudePhaseAndDelayForTheFieldsThatAreThere() throws IOException {
    Run.of(
            Cases.read(
                FILM,
                "monitors=[{type: spectrum, name: s, at: 5, fields: [ex, ey], frequencies: [0.4, 0.5, 0.6]},"
                    + " {type: spectrum, name: one, at: 5, frequencies: [0.5]}]"))
        .into(folder);
    assertThat(Page.in(folder).titles())
        .containsSequence("s: magnitude of ey", "s: phase of ey", "s: group delay of ey");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("<th>delay</th>");
  }

  @Test
  void aSpectrumAtOneFrequencyIsATable() throws IOException {
    Cases.device("monitors[1].frequencies=[1]").withReport(true).into(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("<th>normalized</th>")
        .doesNotContain("flux: normalized", "Perfect conductors");
  }

  @Test
  void snapshotsNamedLikeASeriesAreAllShownAndOfASeriesOnlyTheLast() throws IOException {
    Run.of(
            Cases.read(
                Cases.BOX,
                "monitors=[{type: snapshot, name: cut-1, fields: [bz]}, {type: snapshot, name: cut-2, fields: [bz], every_steps: 10}, {type: snapshot, name: cut, fields: [bz]}]"))
        .into(folder);
    assertThat(
            Pattern.compile("<figcaption>(cut[^:]*)")
                .matcher(Files.readString(folder.resolve("report.html")))
                .results()
                .map(match -> match.group(1)))
        .containsExactlyInAnyOrder("cut", "cut-1", "cut-2");
  }

  @Test
  void aLongTraceShrinksToItsEnvelopeAndAShortOneStaysWhole() {
    Envelope envelope = new Envelope();
    for (int i = 0; i < 1_000_003; i++) {
      envelope.add(i, i == 777_777 ? 9 : i == 12_345 ? -7 : Math.sin(i));
      if (i == 2999) {
        assertThat(envelope.xs()).hasSize(3000);
      }
    }
    assertThat(envelope.xs())
        .isSorted()
        .hasSizeBetween(3000, 6002)
        .contains(0, 12_345, 777_777, 1_000_002);
    assertThat(envelope.ys()).contains(9, -7);
  }
}
