package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.StringJoiner;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Point;
import org.etmfd.io.Json;
import org.etmfd.plugin.Kind;
import org.etmfd.runs.Run;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each short way to write a case gives the run of the long way. */
class ShortFormsTest {
  private static final String LATTICE =
      """
      units: natural
      parameters: {pitch: 0.5}
      domain: {size: [4, 2], cell_size: 1/10, boundary: {x: {type: pml, cells: 6}, y: periodic}}
      time: {end: 5}
      objects:
        - {shape: circle, center: [1.52, 0.31], radius: 0.2, medium: {type: dielectric, eps: 4},
           repeat: {count: [2, 3], step: [pitch, pitch]}}
      sources:
        - {type: plane-wave, min: [0.9, 0], max: [0.9, 2], waveform: {type: gaussian, frequency: 0.7, bandwidth: 3}}
      monitors:
        - {type: probe, name: probe, at: [2.9, 0.7], fields: [ey]}
        - {type: flux, name: flux, min: [3, 0], max: [3, 2], frequencies: [0.7], normalize: true}
      """;

  private static String objects(String more, double... centres) {
    StringJoiner list = new StringJoiner(", ", "objects=[", "]");
    for (int i = 0; i < centres.length; i += 2) {
      list.add(
          "{shape: circle, center: ["
              + centres[i]
              + ", "
              + centres[i + 1]
              + "], radius: 0.2, medium: {type: dielectric, eps: 4}"
              + more
              + "}");
    }
    return list.toString();
  }

  private static void assertSameRun(CaseFile brief, CaseFile full) {
    Example expected = Example.run(full);
    CaseFile again = Example.text(Json.pretty(brief.resolved()));
    assertThat(again.resolved()).isEqualTo(brief.resolved());
    Example got = Example.run(brief);
    assertThat(expected.results().scalars().get("probe.ey_peak")).isGreaterThan(0.01);
    assertThat(Example.distance(got.column("probe", "ey"), expected.column("probe", "ey")))
        .isLessThan(1e-9);
    assertThat(got.column("flux", "normalized"))
        .containsExactly(expected.column("flux", "normalized"), within(1e-9));
  }

  @Test
  void copiesAreTheObjectsWrittenOut() {
    assertSameRun(
        Example.text(LATTICE),
        Example.text(
            LATTICE,
            objects("", 1.52, 0.31, 1.52, 0.81, 1.52, 1.31, 2.02, 0.31, 2.02, 0.81, 2.02, 1.31)));
  }

  @Test
  void copiesOnASlantWrapAndStayInTheReference() {
    assertSameRun(
        Example.text(
            LATTICE,
            "objects[0].repeat={count: 3, step: [0.3, 0.8]}",
            "objects[0].wrap=true",
            "objects[0].reference=true"),
        Example.text(
            LATTICE, objects(", wrap: true, reference: true", 1.52, 0.31, 1.82, 1.11, 2.12, 1.91)));
  }

  @Test
  void aQuarterWaveMirrorIn1DHasItsTransmittance() {
    Example mirror =
        Example.of(
                """
        units: natural
        parameters: {n: 2, high: 0.25/n}
        domain: {size: [6], cell_size: 1/128, boundary: {type: pml, thickness: 1}}
        time: {end: decayed}
        objects:
          - {shape: box, center: [2.5], size: [high], medium: {type: dielectric, index: n}, repeat: {count: 3, step: high + 0.25}}
        sources:
          - {type: plane-wave, center: [1.5], size: [0], waveform: {type: gaussian, band: [0.8, 1.2]}}
        monitors:
          - {type: flux, name: t, center: [4.5], size: [0], frequencies: 1, normalize: true}
        """)
            .quiet();

    assertThat(mirror.column("t", "normalized")[0])
        .isCloseTo(4 / Math.pow(8 + 1.0 / 8, 2), withinPercentage(1));
  }

  @Test
  void aGradedMediumMovesWithItsCopy() {
    Scene scene = Example.text(LATTICE, "objects[0].medium.eps=2 + x + y").theCase().scene();
    Point inLast = new Point(2.12, 1.31, 0);

    assertThat(scene.mediumAt(inLast).at(inLast).epsInf())
        .isCloseTo(2 + 1.62 + 0.31, within(1e-12));
  }

  @Test
  void messagesNameTheEntryThatWasWrittenOnce() {
    CaseFile file =
        Example.text(
            LATTICE,
            "objects[0].radius=0.02",
            "objects[0].repeat.count=[2, 5]",
            "objects[1]={shape: box, center: [9, 9], size: [1, 1], medium: pec}");

    assertThat(file.problems())
        .singleElement()
        .asString()
        .contains("objects[0].repeat: 2 of the 10 copies");
    assertThat(Plan.of(file.theCase()).problems())
        .extracting(Problem::key)
        .filteredOn(key -> key.startsWith("objects"))
        .containsExactly("objects[0]", "objects[1]");
  }

  @Test
  void centreSizeAndInfAreCorners() {
    assertSameRun(
        Example.text(
            LATTICE,
            "objects=[{shape: box, center: [2, 0], size: [0.5, inf], medium: {type: dielectric, eps: 4}}]",
            "sources[0].center=[0.9, 1]",
            "sources[0].size=[0, .inf]",
            "parameters.far=inf",
            "monitors[1].min=[3, -far]",
            "monitors[1].max=[3, far]"),
        Example.text(
            LATTICE,
            "objects=[{shape: box, min: [1.75, -1], max: [2.25, 3], medium: {type: dielectric, eps: 4}}]"));
  }

  @Test
  void anEndlessBeamHasItsFocusAtTheCentreGiven() {
    String[] beam = {
      "domain.boundary.y={type: pml, cells: 4}",
      "sources[0].type=gaussian-beam",
      "sources[0].waist=0.5",
      "sources[0].angle=0.3"
    };
    assertSameRun(
        Example.text(
            LATTICE, with(beam, "sources[0].center=[0.9, 0.8]", "sources[0].size=[0, inf]")),
        Example.text(LATTICE, with(beam, "sources[0].focus=[0.9, 0.8]")));
  }

  private static String[] with(String[] first, String... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "monitors[1]={type: flux, name: f, center: [9, 1], size: [0, 1], frequencies: 1} | monitors[1].center: x = 9 is outside",
        "objects[0]={shape: box, center: [1, 1], medium: pec} | objects[0].size: a value is missing",
        "objects[0]={shape: box, center: [1, 1], size: [1, -inf], medium: pec} | objects[0].size[1]: the value must be at least 0",
        "objects[0]={shape: box, center: [1, inf], size: [1, 1], medium: pec} | objects[0].center[1]: inf stands only",
        "objects[0]={shape: box, min: [0, 0], max: [1, 1], center: [1, 1], size: [1, 1], medium: pec} | min and center exclude each other",
        "objects[0].repeat.step=[1, 0] | objects[0].repeat.step: a step of 0 cannot part 3 copies",
        "objects[0].repeat.step=[[1, 0]] | objects[0].repeat.step: step has 1 and count has 2",
        "objects[0].repeat.count=[1000, 1000] | more than 100000 copies",
        "objects[0].medium=glod | did you mean 'gold'",
        "objects[0].medium=gold | no meaning in natural units",
        "sources[0].waveform={type: gaussian, band: [1, 2], bandwidth: 1} | give frequency and bandwidth together",
      })
  void aMistakeNamesTheKeyThatWasWritten(String override, String message) {
    assertThatThrownBy(() -> Run.plan(Example.text(LATTICE, override), RunOptions.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMaterialsNameIsItsEntryInTheLibrary() {
    assertThat(Example.read("gold-film", "objects[0].medium=Au").resolved())
        .isEqualTo(
            Example.read("gold-film", "objects[0].medium={type: library, name: Au}").resolved());
  }

  @Test
  void aPulseHasAQuarterOfItsPeakAtTheEndsOfItsBand() {
    Waveform pulse =
        Parts.of(Units.SI, 2).create(Kind.WAVEFORM, "{type: gaussian, band: 400 nm..800 nm}");
    double low = Units.SI.speedOfLight() / 800e-9;

    assertThat(new double[] {spectrum(pulse, low), spectrum(pulse, 2 * low)})
        .containsExactly(
            new double[] {spectrum(pulse, 1.5 * low) / 4, spectrum(pulse, 1.5 * low) / 4},
            within(1e-5));
  }

  private static double spectrum(Waveform pulse, double frequency) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < 1000; i++) {
      double t = pulse.end() * i / 1000;
      re += pulse.at(t) * Math.cos(2 * Math.PI * frequency * t);
      im += pulse.at(t) * Math.sin(2 * Math.PI * frequency * t);
    }
    return Math.hypot(re, im) / 1000;
  }
}
