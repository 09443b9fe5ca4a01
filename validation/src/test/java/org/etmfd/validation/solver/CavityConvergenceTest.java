package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.etmfd.devices.initial.InitialConditions;
import org.etmfd.etd.Etd;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.media.Media;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.Mfd;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders of convergence against exact standing waves, on oblong cells and with k_x ≠ k_y. */
class CavityConvergenceTest {
  private static final String CAVITY =
      """
      domain: {size: [1, 1.5], origin: [0.3, -0.2], cells: [32, 32]}
      time: {end: 1.3}
      initial: {type: cavity-mode, mode: [1, 2]}
      """;

  private static final List<String> MEDIA =
      List.of(
          "vacuum",
          "{type: dielectric, eps: 2.5}",
          "{type: conductor, conductivity: 1}",
          "{type: cold-plasma, omega_p: 3, collision_rate: 0}",
          "{type: cold-plasma, omega_p: 3, collision_rate: 1, eps_inf: 1.7}",
          "{type: cold-plasma, omega_p: 3, collision_rate: 6}",
          "{type: cold-plasma, omega_p: 3, collision_rate: 10}",
          "{type: debye, delta_eps: 2, tau: 0.5, eps_inf: 1.2}",
          "{type: lorentz, delta_eps: 2, omega_0: 3, gamma: 0.2}",
          "{type: multipole, eps_inf: 1.3, poles: [{type: drude, omega_p: 2, gamma: 0.3}, {type: debye, delta_eps: 1, tau: 0.7},"
              + " {type: lorentz, delta_eps: 1, omega_0: 2, gamma: 0.1}, {type: lorentz, delta_eps: 0.5, omega_0: 1, gamma: 5}]}");

  static Stream<Arguments> adapted() {
    return MEDIA.stream()
        .flatMap(
            medium ->
                Stream.of(0.25, 0.65)
                    .flatMap(
                        courant ->
                            Stream.of(
                                Arguments.of("mfd", "te", courant, medium),
                                Arguments.of("mfd-symmetric", "te", courant, medium),
                                Arguments.of("mfd-symmetric", "tm", courant, medium))));
  }

  @ParameterizedTest
  @MethodSource("adapted")
  void adaptedSchemesWithEtdAreOfFourthOrder(
      String space, String polarization, double courant, String medium) {
    Map<Field.Kind, Double> orders =
        orders(
            32,
            "space=" + space,
            "domain.polarization=" + polarization,
            "time.courant=" + courant,
            "medium=" + medium);
    assertThat(orders)
        .hasSize(medium.matches("vacuum|.*dielectric.*") ? 2 : 3)
        .allSatisfy((kind, order) -> assertThat(order).as("%s", kind).isBetween(3.9, 4.2));
  }

  static Stream<Arguments> others() {
    return MEDIA.subList(2, 7).stream()
        .flatMap(
            medium ->
                Stream.of(0.25, 0.65)
                    .flatMap(
                        courant ->
                            Stream.of(
                                Arguments.of("yee", "etd", courant, medium),
                                Arguments.of("yee", "leapfrog", courant, medium),
                                Arguments.of("mfd", "leapfrog", courant, medium))));
  }

  @ParameterizedTest
  @MethodSource("others")
  void otherPairingsAreOfSecondOrder(
      String space, String integrator, double courant, String medium) {
    String[] choices = {
      "space=" + space,
      "time.integrator=" + integrator,
      "time.courant=" + courant,
      "medium=" + medium
    };
    if (space.equals("yee")) {
      assertThat(orders(32, choices))
          .hasSize(3)
          .allSatisfy((kind, order) -> assertThat(order).as("%s", kind).isCloseTo(2, within(0.15)));
      return;
    }
    // Here the second-order term is small. It dominates only on fine grids, and in a field that is
    // not near one of its zeros in time.
    assertThat(
            Cases.order(
                Collections.max(errors(96, choices).values()),
                Collections.max(errors(192, choices).values())))
        .isCloseTo(2, within(0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mfd", "mfd-symmetric"})
  void rungeKuttaIsPossibleAsAPlugin(String space) {
    assertThat(
            orders(
                16,
                "space=" + space,
                "time.integrator=test-rk4",
                "time.courant=0.65",
                "medium=" + MEDIA.get(9)))
        .hasSize(3)
        .allSatisfy((kind, order) -> assertThat(order).as("%s", kind).isBetween(3.9, 4.2));
  }

  @Test
  void theSameCavityInSiHasTheSameErrors() {
    Map<Field.Kind, Double> natural = Cases.errors(Cases.of(CAVITY, "medium=" + MEDIA.get(9)));
    String rate = "*299792458e6";
    Map<Field.Kind, Double> si =
        Cases.errors(
            Cases.si(
                CAVITY,
                "domain.size=[1 um, 1.5 um]",
                "time.end=1.3/299792458e6",
                "domain.origin=[0, 0]",
                "medium="
                    + MEDIA
                        .get(9)
                        .replaceAll("((omega_.|gamma): [0-9.]+)", "$1" + rate)
                        .replace("0.7", "0.7/299792458e6")));
    assertThat(si)
        .hasSize(3)
        .allSatisfy(
            (kind, error) ->
                assertThat(error).isCloseTo(natural.get(kind), withinPercentage(1e-3)));
  }

  @Test
  void aJavaProgramNeedsNoYaml() {
    Case cavity =
        Case.builder(
                Units.NATURAL,
                Grid.of(Point.of(1, 1), 32, 32),
                Mfd.adapted(),
                new Etd(),
                Timing.until(4).withCourant(0.5))
            .medium(Medium.uniform(Media.coldPlasma(1, 1, 1)))
            .initial(InitialConditions.cavityMode(1, 1))
            .build();
    assertThat(Cases.errors(cavity))
        .isEqualTo(Cases.errors(Cases.example("cavity")))
        .allSatisfy((kind, error) -> assertThat(error).isLessThan(1e-5));
  }

  /**
   * B must not pick up the correction's Δt²σ curl E, which would be a thousand times its true
   * value.
   */
  @Test
  void anInitialFieldInAGoodConductorLeavesAlmostNoB() {
    Case copper =
        Cases.of(
            """
        domain: {size: [1, 1], cells: [32, 32]}
        time: {end: 0.5, courant: 0.5}
        medium: {type: conductor, conductivity: 1e5}
        initial: {ey: sin(pi*x)}
        """);
    assertThat(
            Arrays.stream(Cases.flat(Cases.fields(copper, Cases.SCALAR).get(Field.BZ)))
                .map(Math::abs)
                .max()
                .orElseThrow())
        .isLessThan(2 * Math.PI / 1e5);
  }

  private static Map<Field.Kind, Double> errors(int cells, String... overrides) {
    return Cases.errors(Cases.of(CAVITY.replace("32, 32", cells + ", " + cells), overrides));
  }

  private static Map<Field.Kind, Double> orders(int cells, String... overrides) {
    Map<Field.Kind, Double> orders = new EnumMap<>(errors(cells, overrides));
    Map<Field.Kind, Double> fine = errors(2 * cells, overrides);
    fine.forEach((kind, error) -> orders.merge(kind, error, Cases::order));
    orders.forEach(
        (kind, order) ->
            System.out.printf(
                Locale.ROOT,
                "cavity %s, %s: %.2e at %d cells, order %.2f%n",
                List.of(overrides),
                kind,
                fine.get(kind),
                2 * cells,
                order));
    return orders;
  }
}
