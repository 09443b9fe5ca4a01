package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.io.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewTest {
  private static final String RAMP =
      """
      domain: {size: [100 mm], cell_size: 1 mm, boundary: {x_min: pml, x_max: pmc}}
      time: {end: 1 ns}
      medium: {type: cold-plasma, electron_density: 2.5e20 * x, collision_rate: 1e10}
      objects:
        - {shape: box, min: [80 mm], max: [90 mm], medium: {type: lorentz, delta_eps: 2, omega_0: 1e15, gamma: 0}}
        - {shape: box, min: [95 mm], max: [95 mm], medium: pec}
      sources:
        - {type: current, component: ey, at: [20 mm], waveform: {type: ricker, frequency: 30 GHz}}
      monitors:
        - {type: probe, name: echo, at: [15 mm]}
      """;

  private static final String RODS =
      """
      units: natural
      domain: {size: [4, 3], cells: [16, 12], polarization: tm, boundary: {x: {type: pml, cells: 2}, y: periodic}}
      time: {end: 1}
      objects:
        - {shape: circle, center: [1, 1], radius: 0.2, medium: {type: dielectric, eps: 12}, repeat: {count: [3, 2], step: [1, 1]}}
        - {shape: box, min: [3, 0.5], max: [3.4, 1.5], medium: {type: dielectric, eps: 2}}
      """;

  @TempDir Path folder;

  private View draw(String yaml, String... overrides) {
    View view = View.of(Cases.read(yaml, overrides));
    try (OutputFolder out =
        OutputFolder.open(
            folder, "view", View.FILES::contains, OutputFolder.Earlier.REPLACE, unused -> {})) {
      view.writeTo(out, false);
    }
    return view;
  }

  @Test
  void theMediumIsInRealUnitsAtTheSourcesFrequency() {
    draw(RAMP);
    try (HdfFile file = new HdfFile(folder.resolve("medium.h5"))) {
      double[] density = (double[]) file.getDatasetByPath("electron_density_ey").getData();
      double[] real = (double[]) file.getDatasetByPath("eps_ey_re").getData();
      double[] imaginary = (double[]) file.getDatasetByPath("eps_ey_im").getData();
      double omega = 2 * Math.PI * 30e9;
      double share = 3182.607 * 1e19 / (omega * omega + 1e20);
      assertThat(file.getAttribute("frequency").getData()).isEqualTo(30e9);
      assertThat(density).hasSize(101);
      assertThat(density[40]).isCloseTo(1e19, withinPercentage(1e-6));
      assertThat(real[40]).isCloseTo(1 - share, within(1e-6));
      assertThat(imaginary[40]).isCloseTo(share * 1e10 / omega, within(1e-6));
      // The glass has poles, but no free electrons.
      assertThat(density[85]).isZero();
      assertThat(real[85]).isCloseTo(3, within(1e-6));
      assertThat(real[95]).isNaN();
    }
  }

  @Test
  void everyPartIsLabelledAndTheCutOffIsWhereThePermittivityPassesZero() throws IOException {
    draw(RAMP);
    Page page = Page.in(folder);
    assertThat(page.labels(0))
        .containsExactlyInAnyOrder(
            "objects[0]: lorentz",
            "objects[1]: pec",
            "sources[0]: current ey",
            "echo: probe",
            "pml",
            "pec wall",
            "pmc wall",
            "cut-off at 30 GHz");
    double cutOff = (Math.pow(2 * Math.PI * 30e9, 2) + 1e20) / 3182.607 / 2.5e20;
    assertThat(page.paths(0, "cut-off").stream().map(path -> path[0]))
        .singleElement()
        .satisfies(at -> assertThat(at).isCloseTo(cutOff, within(1e-6)));
  }

  @Test
  void rodsUnderTwoCellsWideAreRoundAndEndUnderALaterObject() throws IOException {
    draw(RODS);
    List<double[]> rods = Page.in(folder).paths(0, "objects[0]");
    assertThat(rods).hasSize(6);
    for (double[] rod : rods) {
      assertThat(rod.length).isGreaterThan(16);
      for (int p = 0; p < rod.length; p += 2) {
        assertThat(Math.hypot(rod[p] - Math.rint(rod[p]), rod[p + 1] - Math.rint(rod[p + 1])))
            .isCloseTo(0.2, within(1e-3));
        assertThat(rod[p] > 3.01 && rod[p + 1] < 1.5).isFalse();
      }
    }
  }

  @Test
  void aMapEndsAtTheWallsAlsoOnAThinPeriodicGrid() throws IOException {
    draw(RODS, "domain.cells=[64, 3]");
    assertThat(Page.in(folder).figure(0).get("within").toString()).isEqualTo("[0.0,4.0,0.0,3.0]");
  }

  @Test
  void aCaseThatARunWouldRefuseIsStillDrawn() throws IOException {
    View view =
        draw(
            """
            units: natural
            domain: {size: [4, 4, 4], cells: [100000, 100000, 100000], boundary: {type: pml, thickness: 1}}
            time: {end: 1}
            objects: [{shape: sphere, center: [2, 2, 2], radius: 0.5, medium: {type: dielectric, eps: 2}}]
            sources: [{type: current, component: ez, at: [0.5, 2, 2], waveform: {type: ricker, frequency: 1}}]
            """);
    assertThat(view.problems().toString()).contains("of memory", "inside an absorbing layer");
    Page page = Page.in(folder);
    assertThat(page.titles()).hasSize(3);
    assertThat(page.paths(0, "sources[0]")).containsExactly(new double[] {0.5, 2});
    assertThat(
            page.figure(2)
                .getAsJsonArray("frames")
                .get(0)
                .getAsJsonObject()
                .get("high")
                .getAsDouble())
        .isEqualTo(2);
  }

  @Test
  void aPlaneWithinAnObjectHasTheColoursOfTheOtherPlanes() throws IOException {
    draw(
        """
        units: natural
        domain: {size: [1, 1, 1], cells: [8, 8, 8]}
        time: {end: 1}
        objects: [{shape: box, min: [-inf, -inf, -inf], max: [inf, inf, 0.75], medium: {type: dielectric, eps: 2}}]
        """);
    for (int plane = 0; plane < 3; plane++) {
      assertThat(Page.in(folder).figure(plane).get("covers").toString()).isEqualTo("[1.0,2.0]");
    }
  }
}
