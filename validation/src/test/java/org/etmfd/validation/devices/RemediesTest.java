package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.etmfd.grid.Field;
import org.etmfd.math.Complex;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/** A remedy, once followed, ends in a right answer without a further warning. */
class RemediesTest {
  @Test
  void aPulseThatLeavesChargeIsToldOfIt() {
    String unipolar =
        """
        domain: {size: [0.3, 0.3], cell_size: 5 mm, boundary: pml}
        time: {end: 8 ns}
        sources:
          - {type: current, component: ey, at: [0.15, 0.15], waveform: {type: formula, value: exp(-((t - 0.8 ns)/0.2 ns)^2), end: 1.6 ns}}
        monitors: [{type: flux, name: power, min: [0.1, 0.1], max: [0.2, 0.2], frequencies: [2 GHz], harmonic: true}]
        """;
    assertThat(Example.of(unipolar).warnings())
        .contains("left charge", "ricker", "monitor 'power'")
        .doesNotContain("raise time.end");
    assertThat(Plan.of(Example.text(unipolar, "time.end=decayed").theCase()).problems().toString())
        .contains("leaves charge");
    Example mended =
        Example.of(unipolar, "sources[0].waveform={type: ricker, frequency: 2 GHz}").quiet();
    assertThat(mended.column("power", "flux")[0])
        .isCloseTo(2 * Math.PI * 2e9 * Units.SI.mu0() / 16, withinPercentage(0.5));
  }

  private static final String FILM =
      """
      units: natural
      domain: {size: [6, 2], cell_size: 0.025, boundary: pml}
      time: {end: 25}
      objects: [{shape: box, min: [3, -1], max: [3.2, 5], medium: {type: drude, omega_p: 9, gamma: 1}}]
      sources: [{type: plane-wave, min: [1, 0], max: [1, 2], waveform: {type: gaussian, frequency: 1, bandwidth: 1}}]
      monitors: [{type: flux, name: t, min: [5, 0], max: [5, 2], frequencies: [1], normalize: true}]
      """;

  private static String planned(String yaml, String... overrides) {
    return Plan.of(Example.text(yaml, overrides).theCase()).problems().toString();
  }

  @Test
  void aMetalFilmUnderAPlaneWaveIsSentToPeriodicSidesFromBothLayers() {
    assertThat(planned(FILM)).contains("along y periodic").doesNotContain("absorber");
    assertThat(planned(FILM, "domain.boundary={x: pml, y: absorber}")).contains("along y periodic");
    Complex n =
        Complex.of(1)
            .minus(Complex.of(81).over(new Complex(2 * Math.PI, 1).times(2 * Math.PI)))
            .sqrt();
    Complex phase = Complex.I.times(n).times(2 * Math.PI * 0.2).exp();
    Complex one = Complex.of(1);
    Complex inner = n.minus(one).over(n.plus(one)).times(phase);
    double exact =
        Math.pow(
            n.times(4)
                .times(phase)
                .over(n.plus(one).times(n.plus(one)).times(one.minus(inner.times(inner))))
                .abs(),
            2);
    assertThat(
            Example.of(FILM, "domain.boundary={x: pml, y: periodic}")
                .quiet()
                .column("t", "normalized")[0])
        .isCloseTo(exact, withinPercentage(1));
  }

  @Test
  void aSlantedWaveBetweenLayersIsSentToBlochSides() {
    String[] slanted = {
      "domain.polarization=tm",
      "domain.cell_size=0.04",
      "sources[0].angle=30 deg",
      "objects[0].max=[9, 5]",
      "objects[0].medium={type: dielectric, index: 1.5}"
    };
    assertThat(planned(FILM, slanted))
        .contains("warning: sources[0]: between the layers", "domain.bloch: source");
    String mended =
        FILM.replace("bandwidth: 1", "bandwidth: 0.4")
            .replace("boundary: pml", "boundary: {x: pml, y: periodic}, bloch: source")
            .replace("end: 25", "end: 70");
    assertThat(Example.of(mended, slanted).quiet().column("t", "normalized")[0])
        .isCloseTo(0.9422, within(3e-3));
  }

  @Test
  void aConductingSheetOffTheGridIsGivenThePlaneToMoveTo() {
    String sheet = "objects=[{shape: box, min: [%1$s, -1], max: [%1$s, 5], medium: pec}]";
    String periodic = "domain.boundary={x: pml, y: periodic}";
    assertThat(planned(FILM, periodic, sheet.formatted(3.03))).contains("move it to x = 3.025,");
    Example mended = Example.of(FILM, periodic, sheet.formatted(3.025));
    assertThat(mended.warnings()).doesNotContain("objects[0]");
    assertThat(mended.column("t", "normalized")[0]).isCloseTo(0, within(1e-12));
  }

  @Test
  void aCavityModeStartsInEveryMetalOfTheLibrary() {
    for (String metal : List.of("gold", "silver", "aluminium")) {
      CaseFile file =
          Example.text(
              """
              domain: {size: [200 nm, 200 nm], cells: [32, 32]}
              time: {end: 0.2 fs}
              medium: {type: library, name: %s}
              initial: {type: cavity-mode, mode: [1, 1]}
              """
                  .formatted(metal));
      try (Simulation simulation =
          Plan.of(file.theCase()).start(RunOptions.defaults(), new MemoryOutput())) {
        simulation.run();
        assertThat(simulation.errors().get(Field.Kind.ELECTRIC)).as(metal).isLessThan(1e-4);
      }
    }
  }
}
