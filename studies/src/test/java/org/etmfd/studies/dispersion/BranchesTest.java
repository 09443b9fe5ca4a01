package org.etmfd.studies.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.media.Media;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.studies.Cases;
import org.etmfd.studies.compare.Comparison;
import org.etmfd.studies.compare.Row;
import org.etmfd.studies.dispersion.Sample.Sweep;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

class BranchesTest {
  private static final String BOX =
      """
      units: natural
      domain: {size: [1, 1], cells: [32, 32], polarization: both, boundary: periodic}
      time: {end: 1, courant: 0.5}
      medium: {type: cold-plasma, omega_p: 9, omega_c: [2, -3, 6]}
      initial: {ex: cos(2*pi*(x + 2*y)), ez: sin(2*pi*(x + 2*y))}
      """;

  private static final Point K = new Point(1, 2, 0).times(2 * Math.PI);

  private static List<Wave> waves(Point field, Polarization polarization) {
    LinearSystem plasma = Media.magnetisedPlasma(1, 9, 0, field, List.of());
    return new Branches(Units.NATURAL, plasma, polarization)
        .at(K.length(), K.times(1 / K.length()));
  }

  private static List<String> names(List<Wave> waves) {
    return waves.stream().map(wave -> wave.gyrating().orElseThrow().name()).toList();
  }

  @Test
  void branchesAreNamedForTheirDirection() {
    Point z = new Point(0, 0, 7);
    assertThat(names(waves(z, Polarization.FULL))).containsExactly("X", "O", "slow X");
    assertThat(waves(z, Polarization.TE).stream().mapToDouble(wave -> wave.omega().re()).toArray())
        .containsExactly(new double[] {17.3646419737, 10.3373738032}, within(1e-9));
    assertThat(names(waves(new Point(2, -3, 6), Polarization.FULL)))
        .containsExactly("X", "O", "slow X", "whistler");
    assertThat(names(waves(K.times(0.5), Polarization.FULL)))
        .containsExactly("R", "L", "longitudinal", "whistler");
    assertThat(names(waves(K.times(-2), Polarization.FULL)))
        .containsExactly("R", "L", "whistler", "longitudinal");
  }

  @Test
  void everyBranchHasItsSchemesOrderAndOtherSchemesAreLeftOut() {
    Case box = Cases.file(BOX, "medium.collision_rate=0.5").theCase();
    Plan plan = Plan.of(box);
    DispersionResult result =
        DispersionStudy.of(
                box,
                Cases.schemes("yee+leapfrog,mfd+etd,mfd-symmetric+etd"),
                DispersionStudy.worstWave(plan, plan.media()))
            .withResolutions(List.of(16.0, 32.0))
            .withAspects(List.of(1.0))
            .withCourants(List.of(0.5))
            .run();
    assertThat(result.problems().toString()).contains("mfd+etd is left out");
    Map<List<Object>, List<Sample>> sweeps =
        result.samples().stream()
            .filter(s -> s.sweep() == Sweep.RESOLUTION)
            .collect(
                Collectors.groupingBy(
                    s -> List.of(s.scheme().name(), s.wave().gyrating().orElseThrow().number())));
    assertThat(sweeps).hasSize(8);
    sweeps.forEach(
        (key, two) ->
            assertThat(Math.log(two.get(0).error() / two.get(1).error()) / Math.log(2))
                .as("%s", key)
                .isCloseTo(key.contains("yee+leapfrog") ? 2 : 4, within(0.1)));
    assertThat(result.csvFiles().get("dispersion.csv"))
        .contains("status,branch,mode", ",4,whistler");
    assertThat(result.tables().get(1).rows()).hasSize(8);
  }

  @Test
  void thePhaseErrorIsTheWhistlersWhereNoOtherWaveTravels() {
    String line =
        """
        units: natural
        domain: {size: [14], cell_size: 1/20, polarization: both, boundary: {type: absorber, thickness: 4}}
        time: {end: 150, courant: 0.5}
        medium: {type: cold-plasma, omega_p: 14, omega_c: [12, 0, 0]}
        sources: [{type: current, component: ey, at: [5], waveform: {type: continuous, frequency: 1, rise: 30}}]
        monitors:
          - {type: spectrum, name: near, at: 7, fields: [ey], frequencies: [1]}
          - {type: spectrum, name: far, at: 9.5, fields: [ey], frequencies: [1]}
        """;
    Plan plan = Plan.of(Cases.file(line).theCase());
    PhaseError error = PhaseError.of(plan).orElseThrow();
    DoubleUnaryOperator k = omega -> Math.sqrt(omega * omega + 196 * omega / (12 - omega));
    double omega = 2 * Math.PI;
    assertThat(error.wave().gyrating().orElseThrow().name()).isEqualTo("whistler");
    assertThat(error.wave().wavenumber()).isCloseTo(k.applyAsDouble(omega), withinPercentage(1e-6));

    MemoryOutput results = new MemoryOutput();
    try (Simulation run = plan.start(RunOptions.defaults(), results)) {
      run.run();
    }
    double gained = results.column("far", "ey_phase")[0] - results.column("near", "ey_phase")[0];
    double drift = Math.abs(Math.IEEEremainder(gained - 2.5 * k.applyAsDouble(omega), 2 * Math.PI));
    double delay = 2.5 * (k.applyAsDouble(omega + 1e-6) - k.applyAsDouble(omega)) / 1e-6;
    assertThat(error.radians() / error.duration() * delay).isCloseTo(drift, withinPercentage(10));
  }

  @Test
  void aComparisonShowsTheGainAndPassesOverWhatCannotStepThePlasma() {
    List<Row> rows =
        Comparison.of(
                Cases.file(
                        BOX,
                        "domain.polarization=te",
                        "medium.omega_c=[0, 0, 7]",
                        "initial={ex: cos(2*pi*(x + 2*y))}")
                    .theCase(),
                Cases.schemes("yee+leapfrog,mfd+etd,mfd-symmetric+etd"),
                List.of(24, 48))
            .withFairTiming(false)
            .run()
            .rows();
    assertThat(rows.get(1).order(Field.Kind.ELECTRIC)).isCloseTo(2, within(0.15));
    assertThat(rows.get(3).status()).isEqualTo(Row.Status.REFUSED);
    assertThat(rows.get(3).remark()).contains("cannot step a magnetised medium");
    assertThat(rows.get(5).order(Field.Kind.ELECTRIC)).isGreaterThan(3.8);
    assertThat(rows.get(5).error(Field.Kind.ELECTRIC))
        .isLessThan(rows.get(1).error(Field.Kind.ELECTRIC) / 30);
  }
}
