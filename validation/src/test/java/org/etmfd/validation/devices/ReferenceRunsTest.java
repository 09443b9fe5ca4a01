package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;

/** What normalize and scattered compare with. Where they refuse or warn, the remedy is followed. */
class ReferenceRunsTest {
  private static final String GLASS =
      """
      units: natural
      domain: {size: [6, 0.02], cell_size: 0.02, boundary: {x: {type: pml, thickness: 0.5}, y: periodic}}
      time: {end: decayed}
      objects:
        - {shape: box, min: [3.007, -1], max: [7, 1], medium: {type: dielectric, index: 1.5}}
      sources:
        - {type: plane-wave, min: [1.6, 0], max: [1.6, 0.02], waveform: {type: gaussian, frequency: 0.65, bandwidth: 0.6}}
      monitors:
        - {type: flux, name: r, min: [2.1, 0], max: [2.1, 0.02], frequencies: [0.7], normalize: true, scattered: true}
        - {type: flux, name: t, min: [5, 0], max: [5, 0.02], frequencies: [0.7], normalize: true}
      """;
  private static final String[] FROM_GLASS = {
    "objects[0].min=[-1, -1]", "objects[0].max=[3.007, 1]"
  };

  private static void assertShares(Example run, double reflected, double transmitted) {
    assertThat(run.quiet().column("r", "normalized")[0]).isCloseTo(reflected, within(1e-3));
    assertThat(run.column("t", "normalized")[0]).isCloseTo(transmitted, within(1e-3));
  }

  private static String[] monitorAt(double x, String... more) {
    return Stream.concat(
            Stream.of("monitors[0].min=[" + x + ", 0]", "monitors[0].max=[" + x + ", 0.02]"),
            Stream.of(more))
        .toArray(String[]::new);
  }

  @Test
  void aWaveFromInsideASubstrateIsComparedWithThatMedium() {
    Example run = Example.of(GLASS, FROM_GLASS);
    assertShares(run, 0.04, 0.96);
    assertThat(run.problems().toString())
        .contains("filled with the medium in which the wave starts");
    assertThatThrownBy(
            () -> Example.of(GLASS, FROM_GLASS[0], FROM_GLASS[1], "reference.medium=vacuum"))
        .hasMessageContaining("sources[0]: at [1.6, 0.005] the source lies in objects[0]")
        .hasMessageContaining("remove reference.medium");
  }

  @Test
  void aReferenceThatAbsorbsIsWarnedOfUntilItIsStated() {
    String lossy = "medium={type: conductor, conductivity: 0.02}";
    assertThat(Example.of(GLASS, lossy).warnings()).contains("depends on the monitor's place");
    Example.of(GLASS, lossy, "reference." + lossy).quiet();
  }

  @Test
  void aMonitorBehindTheSheetIsRefusedAndBothRemediesWork() {
    assertThatThrownBy(() -> Example.of(GLASS, monitorAt(1.3)))
        .hasMessageContainingAll("behind the sheet", "monitor 'r'", "incident");
    assertShares(Example.of(GLASS), 0.04, 0.96);
    assertShares(Example.of(GLASS, monitorAt(1.3, "monitors[0].incident=t")), 0.04, 0.96);
    assertThatThrownBy(() -> Example.of(GLASS, "monitors[0].incident=input"))
        .hasMessageContainingAll("no flux monitor is named 'input'", "r, t");
  }

  @Test
  void aMonitorOnTheSheetIsRefusedAndFourCellsDo() {
    assertThatThrownBy(() -> Example.of(GLASS, monitorAt(1.6)))
        .hasMessageContainingAll("not yet whole", "0.08");
    assertThat(Example.of(GLASS, monitorAt(1.645)).warnings()).contains("not yet whole");
    assertShares(Example.of(GLASS, monitorAt(1.68)), 0.04, 0.96);
  }

  @Test
  void aKeptSubstrateGivesTheFilmsOwnTransmittanceAndNoReflectance() {
    // A quarter wave of index √1.5 reflects nothing, so the ratio is rightly above 1.
    String film =
        "{shape: box, min: [%s, -1], max: [3.007, 1], medium: {type: dielectric, eps: 1.5}}"
            .formatted(3.007 - 0.25 / 0.7 / Math.sqrt(1.5));
    String coated = GLASS.replace("1.5}}\n", "1.5}, reference: true}\n  - " + film + "\n");
    Example run = Example.of(coated);
    assertThat(run.column("t", "normalized")[0]).isCloseTo(1 / 0.96, within(1e-3));
    assertThat(run.warnings())
        .contains("reflects in the reference run too", "no passive device", "monitor 't'");
    assertThat(run.problems().toString())
        .contains("note: monitors[1].normalize: the medium at", "not to the incident wave");
    assertThat(Example.of(coated, "monitors[1].incident=r").warnings())
        .contains("monitors[1].incident: the medium at");
    assertShares(Example.of(coated, "objects[0].reference=false"), 0, 1);
  }

  @Test
  void aWallLeavesNoFluxToDivideByAndAConductingObjectDoes() {
    String[] mirror = {"domain.boundary.x_max=pec", "objects[0].max=[4, 1]"};
    Example run = Example.of(GLASS, mirror);
    assertThat(run.column("r", "normalized")[0]).isNaN();
    assertThat(run.warnings()).contains("next to no net flux", "make a mirror an object");
    assertThat(Example.of(GLASS, "objects[0].medium=pec").column("r", "normalized")[0])
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void aGradedBackgroundIsComparedWithVacuum() {
    // Epstein's step from ε = 1 to 2.25 has a closed form.
    double scale = Math.PI * 2 * Math.PI * 0.7 * 0.1 / 2;
    double reflected = Math.pow(Math.sinh(scale * 0.5) / Math.sinh(scale * 2.5), 2);
    String ramp = "medium={type: dielectric, eps: 1.625 + 0.625*tanh((x - 3.5)/0.1)}";
    assertShares(Example.of(GLASS, ramp, "objects=[]"), reflected, 1 - reflected);
    String[] window = {ramp, "objects[0].min=[5.2, -1]"};
    assertThat(Example.of(GLASS, window).warnings())
        .contains("monitors[0].scattered", "monitors[1].normalize", "reference: {medium: vacuum}");
    assertShares(
        Example.of(GLASS, ramp, window[1], "reference.medium=vacuum"), reflected, 1 - reflected);
  }

  private static final String BEND =
      """
      units: natural
      domain: {size: [12, 12], cell_size: 1/8, polarization: tm, boundary: {type: pml, thickness: 1}}
      time: {end: {decay: 1e-3, latest: 400}}
      objects:
        - {shape: box, min: [-1, 3], max: [13, 4], medium: &core {type: dielectric, eps: 12}, reference: true}
        - {shape: box, min: [9, 2], max: [13, 5], medium: vacuum}
        - {shape: box, min: [8, 3], max: [9, 13], medium: *core}
      sources:
        - {type: current, component: ez, min: [1.5, 3], max: [1.5, 4], waveform: {type: gaussian, frequency: 0.15, bandwidth: 0.15}}
      monitors:
        - {type: flux, name: in, min: [4, 2], max: [4, 5], frequencies: &f [0.15], normalize: true, scattered: true}
        - {type: flux, name: out, min: [7, 10], max: [10, 10], frequencies: *f, incident: in}
        - {type: flux, name: alone, min: [7, 10], max: [10, 10], frequencies: *f}
        - {type: flux, name: net, min: [4, 2], max: [4, 5], frequencies: *f}
      """;

  @Test
  void aBendIsComparedWithTheStraightGuide() {
    assertThatThrownBy(() -> Example.of(BEND, "objects[0].reference=false"))
        .hasMessageContainingAll("objects[0], which the reference run drops", "reference: true");
    Example bend = Example.of(BEND).quiet();
    Example straight =
        Example.of(
            BEND.replaceAll("  - .shape: box, min: .[89],.*\n", "")
                .replaceAll("  - .type: flux, name: out.*\n", ""),
            "monitors[0].normalize=false",
            "monitors[0].scattered=false");
    assertThat(bend.column("out", "normalized")[0])
        .isCloseTo(
            bend.column("alone", "flux")[0] / straight.column("net", "flux")[0],
            withinPercentage(0.2))
        .isBetween(0.05, 1 - bend.column("in", "normalized")[0]);
  }

  @Test
  void aPointSourceInADroppedObjectIsWarnedOfUntilTheReferenceIsStated() {
    String dipole =
        """
        units: natural
        domain: {size: [3, 3], cell_size: 0.1, polarization: tm, boundary: {type: pml, cells: 8}}
        time: {end: 1}
        objects: [{shape: circle, center: [1.5, 1.5], radius: 0.3, medium: {type: dielectric, eps: 2}}]
        sources: [{type: current, component: ez, at: [1.5, 1.5], waveform: {type: gaussian, frequency: 0.5, bandwidth: 0.5}}]
        monitors: [{type: flux, name: p, min: [1, 1], max: [2, 2], frequencies: [0.5], normalize: true}]
        """;
    assertThat(Plan.of(Example.text(dipole).theCase()).problems().toString())
        .contains("warning: sources[0]", "drops");
    assertThat(Plan.of(Example.text(dipole, "reference.medium=vacuum").theCase()).problems())
        .isEmpty();
  }
}
