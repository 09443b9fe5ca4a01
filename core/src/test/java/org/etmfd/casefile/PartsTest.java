package org.etmfd.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Shape;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;

class PartsTest {
  private final Parts natural = Parts.of(Units.NATURAL, 2).with(Stubs.CATALOG);

  @Test
  void aMapAndASnippetGiveTheSameProduct() {
    Medium medium =
        natural.create(Kind.MEDIUM, Map.of("type", "plasma", "omega_p", 3, "eps_inf", "1 + 1"));
    assertThat(medium.uniform()).isTrue();
    assertThat(medium.at(Point.ZERO))
        .isEqualTo(LinearSystem.of(2, new double[] {0, -1}, new double[] {9, -0.0}))
        .isEqualTo(
            natural.create(Kind.MEDIUM, "{type: plasma, omega_p: 3, eps_inf: 2}").at(Point.ZERO));
  }

  @Test
  void aVaryingMediumSaysWhereItGoesWrong() {
    Medium medium =
        natural.create(Kind.MEDIUM, "{type: plasma, omega_p: sqrt(x), eps_inf: 3 - x, gamma: y}");
    assertThat(medium.uniform()).isFalse();
    assertThat(medium.at(1, 2, 0))
        .isEqualTo(LinearSystem.of(2, new double[] {0, -1}, new double[] {1, -2}));
    assertThatThrownBy(() -> medium.at(-1, 2, 0))
        .hasMessageContaining("omega_p: the value is not finite at [-1, 2]");
    assertThatThrownBy(() -> medium.at(4, 2, 0))
        .hasMessageContaining("eps_inf: the value is -1 at [4, 2], but must be above 0");
    assertThatThrownBy(() -> medium.at(1, -2, 0))
        .hasMessageContaining("amplifies at the frequency")
        .hasMessageContaining("at [1, -2]");
  }

  @Test
  void aFormulaOfTimeSaysWhenItGoesWrong() {
    Waveform waveform = natural.create(Kind.WAVEFORM, "{type: formula, value: 1/(t - 2)}");
    assertThat(waveform.at(4)).isEqualTo(0.5);
    assertThatThrownBy(() -> waveform.at(2))
        .hasMessageContaining("value: the value is not finite at t = 2");
  }

  @Test
  void frequenciesComeRisingWithTheirExactEnds() {
    Parameter<List<Double>> list = Parameter.frequencies("f", "frequencies");
    assertThat(natural.value(list, "{from: 0.4, to: 0.1, count: 2}")).containsExactly(0.1, 0.4);
    assertThat(natural.value(list, "{from: 1, to: 2, count: 5}"))
        .containsExactly(1.0, 1.25, 1.5, 1.75, 2.0);
    assertThat(natural.value(list, "[3, 1, 3]")).containsExactly(1.0, 3.0);
  }

  @Test
  void aPluginWarnsRefusesOrFailsUnderItsOwnKey() {
    Plugin<Shape> fussy =
        Stubs.plugin(
            Kind.SHAPE,
            "fussy",
            a -> {
              a.warn(Stubs.RADIUS, "odd", "think again");
              return switch (a.get(Stubs.RADIUS).intValue()) {
                case 1 -> a.create(Kind.SHAPE, Map.of("shape", "circle", "radius", 7));
                case 2 -> throw a.refusal(Stubs.RADIUS, "even", "give an odd one");
                default -> throw new ArithmeticException("a bug");
              };
            },
            Stubs.RADIUS);
    Problems warnings = new Problems();
    Parts parts = natural.with(Stubs.CATALOG.with(fussy)).reportingTo(warnings);
    assertThat(parts.create(Kind.SHAPE, "{shape: fussy, radius: 1}")).isEqualTo(new Stubs.Disc(7));
    assertThat(warnings.list()).singleElement().asString().contains("warning: radius: odd");
    assertThatThrownBy(() -> parts.create(Kind.SHAPE, "{shape: fussy, radius: 2}"))
        .hasMessageContaining("error: radius: even");
    assertThatThrownBy(() -> parts.create(Kind.SHAPE, "{shape: fussy, radius: 3}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the shape 'fussy' failed")
        .hasMessageContaining("a bug");
  }
}
