package org.etmfd.validation.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.ScalarField;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.solver.Plan;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

/** What a stranger's medium says of itself, or leaves unsaid, reaches the user. */
class MediumPluginTest {
  private static final Parameter<ScalarField> OMEGA =
      Parameter.varying("omega_p", Dimension.ANGULAR_FREQUENCY, "the plasma frequency");
  private static final Parameter<Double> LOW =
      Parameter.number("low", Dimension.NUMBER, "the start of a band that is 2 wide").optional();
  private static final Parameter<Boolean> STATED = Parameter.flag("stated", "states its energy");
  private static final Catalog CATALOG = Catalog.standard().with(new Gas());

  private static final class Gas extends MediumPlugin {
    Gas() {
      super("gas", "a plasma", OMEGA, LOW, STATED);
    }

    @Override
    protected LinearSystem system(Values v) {
      double omega = v.get(OMEGA);
      // The last state is the polarization, which holds no energy of its own.
      LinearSystem gas =
          LinearSystem.of(v.epsInf(), new double[][] {{0, -omega, 0}, {omega, -1, 0}, {0, 1, 0}});
      return v.arguments().get(STATED) ? gas.withEnergy(1, 0) : gas;
    }

    @Override
    protected Optional<Band> validBand(Arguments arguments) {
      return arguments.find(LOW).map(low -> new Band(low, low + 2));
    }
  }

  private static List<String> warnings(String medium) {
    String yaml =
        """
        units: natural
        domain: {size: [1, 1], cells: [16, 16]}
        time: {end: 1}
        initial: {bz: cos(pi*x)}
        objects: [{shape: box, min: [0.5, 0], max: [1, 1], medium: %s}]
        monitors: [{type: energy, name: stored}]
        """
            .formatted(medium);
    return Plan.of(new CaseReader(CATALOG).read(CaseText.of("a.yaml", yaml), List.of()).theCase())
        .problems()
        .stream()
        .filter(problem -> problem.severity() == Problem.Severity.WARNING)
        .map(Problem::toString)
        .toList();
  }

  @Test
  void theEnergyMonitorWarnsOfAMediumThatStatesNoEnergy() {
    assertThat(warnings("{type: gas, omega_p: 2}"))
        .singleElement()
        .asString()
        .contains("'stored'", "objects[0]", "withEnergy");
    assertThat(warnings("{type: gas, omega_p: 'max(0, x - 0.9)'}")).hasSize(1);
    assertThat(
            warnings(
                "{type: multipole, poles: [{type: drude, omega_p: 1}, {type: gas, omega_p: 2}]}"))
        .hasSize(1);
  }

  @Test
  void itIsQuietWhereAllTheEnergyIsCounted() {
    assertThat(warnings("{type: gas, omega_p: 2, stated: true}")).isEmpty();
    assertThat(warnings("{type: gas, omega_p: 0}")).isEmpty();
    assertThat(warnings("{type: lorentz, delta_eps: x, omega_0: 2}")).isEmpty();
    assertThat(warnings("{type: conductor, conductivity: 1}")).isEmpty();
    assertThat(warnings("pec")).isEmpty();
  }

  @Test
  void aSumOfPolesHoldsWhereAllOfThemDo() {
    Parts parts = Parts.of(Units.NATURAL, 2).with(CATALOG);
    String sum =
        "{type: multipole, poles: [{type: gas, omega_p: x, low: 1}, {type: gas, omega_p: 1, low: %d}]}";
    assertThat(parts.create(Kind.MEDIUM, sum.formatted(2)).validBand()).contains(new Band(2, 3));
    assertThatThrownBy(() -> parts.create(Kind.MEDIUM, sum.formatted(5)))
        .hasMessageContaining("no frequency in common");
  }
}
