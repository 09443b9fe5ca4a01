package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.solver.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake in a device is named by its key, with a line and a remedy, before anything runs. */
class BadInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ring        | sources[0].at=[9, 0]            | error: sources[0].at        | outside the domain
      ring        | sources[0].at=[7, 0]            | error: sources[0].at        | inside an absorbing layer
      ring        | monitors[0].at=[0, -6.5]        | error: monitors[0].at       | inside an absorbing layer
      ring        | sources[0].component=ex         | error: sources[0].component | tm polarization has no ex
      ring        | sources[0].component=jz         | error: sources[0].component | medium's own current
      ring        | monitors[0].field=bz            | error: monitors[0].field    | tm polarization has no bz
      ring        | monitors[0].band=[100, 200]     | error: monitors[0].band     | carries no wave
      ring        | objects[1].radius=0.02          | warning: objects[1]         | cell
      ring        | objects[1].medium=pec; sources[0].at=[0, 0] | warning: sources[0].at | perfect conductor
      ring        | objects[0].shape=sphere         | error: objects[0].shape     | use circle
      ring        | sources[0].waveform.frequency=1 | warning:                    | wavelength
      ring        | sources[0].waveform={type: continuous, frequency: 0.15} | error: monitors[0] | never does
      ring        | sources=[{type: current, component: ez, waveform: {type: ricker, frequency: 0.1}}] | error: sources[0] | no place
      ring        | monitors=[{type: snapshot, name: s, slice: {z: 0}}]  | error: monitors[0].slice | has no z
      ring        | monitors=[{type: snapshot, name: s, slice: {x: 20}}] | error: monitors[0].slice | outside the domain
      ring        | monitors=[{type: snapshot, name: s, min: [0.01, 0], max: [0.02, 1]}] | error: monitors[0].max | thinner than a cell
      ring        | monitors=[{type: flux, name: f, min: [-7, -3], max: [3, 3], frequencies: [0.15]}] | error: monitors[0].min | inside an absorbing layer
      ring        | monitors=[{type: flux, name: f, min: [3, 3], max: [3, 3], frequencies: [0.15]}] | error: monitors[0].max | no flux passes
      ring        | sources=[]; monitors=[{type: field-map, name: m, frequencies: [0.15], harmonic: true}] | error: monitors[0].harmonic | no source
      plasma-slab | sources[0].waveform.frequency=12 kg | error: sources[0].waveform.frequency | kg
      plasma-slab | sources[0].profile=sqrt(y - 1)  | error: sources[0].profile   | not finite at [0.04
      plasma-slab | objects[0].max[0]=100 mm        | error: objects[0].max       | min is above max
      plasma-slab | objects=[]                      | warning: monitors[0].normalize | compared with itself
      plasma-slab | monitors[0].frequencies=[5 THz] | error: monitors[0].frequencies | carries no wave
      drude-film  | sources=[{type: current, component: ex, at: [-1, 0], waveform: {type: ricker, frequency: 0.5}}] | warning: sources[0].at | zero on the wall y_min
      soil-radar  | sources[0].angle=20 deg         | warning: sources[0]         | does not repeat
      soil-radar  | sources[0].angle=90 deg         | error: sources[0]           | runs along its sheet
      soil-radar  | domain.boundary.y=pec           | warning: sources[0]         | walls across y reflect
      soil-radar  | sources[0].max[0]=-0.2          | error: sources[0].min       | starts from a line
      soil-radar  | medium={type: drude, omega_p: 2 GHz, gamma: 0} | error: sources[0].min | no wave travels
      plasma-cylinder | sources[0].max[1]=2 | warning: sources[0].max | does not span
      beam        | sources[0].waist=0.3            | warning: sources[0].waist   | paraxial
      beam        | sources[0].waist=9              | warning: sources[0].min     | cuts the beam
      beam        | sources[0].focus=[0, 90]        | error: sources[0].focus     | misses its sheet
      beam        | objects[0].min=[-9, 0]          | warning: sources[0].min     | differs from that at the sheet's centre
      mie-sphere  | sources[0].polarization=[1, 0, 1] | error: sources[0].polarization | right angles
      mie-sphere  | sources[0].polarization=[2, 3, 0]; sources[0].direction=[5, 0, 0] | error: sources[0].polarization | [2, 3, 0] is not at right angles to the direction [5, 0, 0]
      pulse       | initial.ez=x                    | error: initial.ez           | te polarization has no ez
      """)
  void isNamed(String example, String overrides, String start, String cause) {
    assertThat(problems(example, overrides.split("; ")))
        .anySatisfy(
            problem -> {
              assertThat(problem.toString()).contains(start, cause);
              assertThat(problem.location()).isNotNull();
              assertThat(problem.remedy()).isNotEmpty();
            });
  }

  private static List<Problem> problems(String example, String... overrides) {
    CaseFile file;
    try {
      file = Example.read(example, overrides);
    } catch (InputException e) {
      return e.problems();
    }
    try {
      return Stream.concat(
              file.problems().stream(),
              Plan.of(file.theCase()).problems().stream().map(file::locate))
          .toList();
    } catch (InputException e) {
      return file.locate(e).problems();
    }
  }

  @Test
  void aSpectrumThatMissesTheEchoWarns() {
    Example run =
        Example.run(
            "soil-radar",
            "time.end=9 ns",
            "medium={type: dielectric, eps: 6}",
            "objects=[]",
            "monitors=[{type: flux, name: f, min: [-0.25, 0], max: [-0.25, 0.01], frequencies: [600 MHz]}]");
    assertThat(run.problems().toString()).contains("warning: monitors[0]", "still in the domain");
  }
}
