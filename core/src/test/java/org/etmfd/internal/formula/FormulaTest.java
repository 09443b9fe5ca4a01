package org.etmfd.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.ScalarField;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static Formula parse(String text, Dimension dimension) {
    return Formula.parse(text, dimension, Units.SI, List.of("x", "y", "z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x^2 | -4",
        "2^3^2 | 512",
        "2^-x | 0.25",
        "x**2*3 | 12",
        "1e-3*x | 0.002",
        "1E+2-x | 98",
        "z/x/y | 1",
        "z-y-x | 1",
        "2*-y | -6",
        "010 | 10",
        ".5 + 5. | 5.5",
        "SIN(PI/2)*X | 2",
        "cos(π) | -1",
        "ln(e) + log(e) + log10(100) | 4",
        "x² − 1 | 3",
        "mod(-1, y) | 2",
        "max(x, y) + min(x, y) | 5",
        "hypot(y, 4) | 5",
        "step(x) + step(x - 2) + step(-x) | 1.5",
        "atan2(x, 0)/pi | 0.5",
        "erf(0.5) | 0.5204998778130465",
        "sech(x)*cosh(x) | 1",
        "c0^2*eps0*mu0 | 1",
        "pow(x, y) + cbrt(-8) | 6"
      })
  void arithmeticAtTwoThreeSix(String text, double expected) {
    assertThat(parse(text, Dimension.NUMBER).field().at(2, 3, 6))
        .isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LENGTH | 130.2 mm | 0.1302",
        "LENGTH | -1m | -1",
        "LENGTH | 5 mm + 2*3 um | 5.006e-3",
        "LENGTH | (1 + 2) NM | 3e-9",
        "LENGTH | c0/10 GHz | 0.0299792458",
        "LENGTH | c0/1e10 | 0.0299792458",
        "TIME | 10/5 GHz | 2e-9",
        "DENSITY | 1e12 cm^-3 | 1e18",
        "DENSITY | 1e12/cm³ | 1e18",
        "DENSITY | 1e12 cm^(-3) | 1e18",
        "FREQUENCY | 12 ghz | 12e9",
        "FREQUENCY | 6.283185307179586 Grad/s | 1e9",
        "FREQUENCY | 1 eV | 2.417989242084918e14",
        "FREQUENCY | 1 um | 2.99792458e14",
        "ANGULAR_FREQUENCY | 1 GHz | 6.283185307179586e9",
        "ANGULAR_FREQUENCY | 1 eV | 1.519267447878626e15",
        "ANGULAR_FREQUENCY | 2*pi*1e9 rad/s | 6.283185307179586e9",
        "ANGULAR_FREQUENCY | 1 um | 1.883651567308853e15",
        "ANGULAR_FREQUENCY | 2*pi*c0/1 um | 1.883651567308853e15",
        "ANGULAR_FREQUENCY | 1 GHz*cos(pi*x/2 m) | -6.283185307179586e9",
        "RATE | 3e9/s | 3e9",
        "RATE | 3e9 1/s | 3e9",
        "RATE | 3 ns^-1 | 3e9",
        "RATE | 1/2 fs | 5e14",
        "RATE | 1 meV | 1.519267447878626e12",
        "RATE | 2*pi*1e9 /s | 6.283185307179586e9",
        "BANDWIDTH | 25 GHz | 25e9",
        "CONDUCTIVITY | 5 mS/cm | 0.5",
        "ANGLE | 90° | 1.5707963267948966",
        "NUMBER | sin(30 deg) | 0.5",
        "ELECTRIC_FIELD | 2 kV/cm | 2e5",
        "MAGNETIC_FIELD | 2 T | 2",
        "MAGNETIC_FIELD | 1 V/m/c0 | 3.3356409519815204e-9",
        "CURRENT_DENSITY | 1 A/mm^2 | 1e6",
        "DENSITY | 1e18*x/500 mm | 4e18",
        "DENSITY | 1e12 cm^-3*(1 + x/0.5) | 5e18",
        "DENSITY | 1e12*exp(x - 2) cm^-3 | 1e18",
        "LENGTH | sqrt(x*8 m) | 4"
      })
  void unitsConvertToSuitTheKey(Dimension dimension, String text, double expected) {
    assertThat(parse(text, dimension).field().at(2, 0, 0))
        .isCloseTo(expected, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "NUMBER | 2x | as in 2*x",
        "NUMBER | 2 pi | as in 2*pi",
        "NUMBER | (x)(y) | operator is missing",
        "NUMBER | 1/2(x) | operator is missing",
        "NUMBER | sin x | write sin(",
        "NUMBER | sine(x) | did you mean 'sin'",
        "NUMBER | t | cannot depend on t",
        "NUMBER | (1 | not closed",
        "NUMBER | 1) | out of place",
        "NUMBER | 1 + | missing at the end",
        "NUMBER | 1 000 | nothing joins",
        "NUMBER | exp(0,5) | decimals",
        "NUMBER | 1/0 | not a finite",
        "NUMBER | 1e999 | not a finite",
        "NUMBER | .nan | out of place",
        "NUMBER | System.exit(0) | not a number",
        "NUMBER | 5 mm | without a unit",
        "LENGTH | 5 mn | did you mean",
        "LENGTH | 5 MM | Mm or mm",
        "LENGTH | 2*5 ns | is in s",
        "LENGTH | 1 + 2 mm | every term",
        "LENGTH | 1/2 mm | is in m^-1",
        "LENGTH | 30 deg | angle",
        "LENGTH | exp(1 mm) | must have no unit",
        "NUMBER | exp(-x/s) | 's' is not a number",
        "NUMBER | exp(-(x - 1)/A) | 'A' is not a number",
        "NUMBER | sin(2/a*x) | 'a' is not a number",
        "NUMBER | sin(x mm) | follows a variable",
        "RATE | 2*pi*1 eV | count twice",
        "FREQUENCY | 5 mhz | MHz or mHz",
        "FREQUENCY | 1 rad | angle",
        "DENSITY | 1e12 cm-3 | every term",
        "RATE | 5 THz | '5e12 /s'",
        "RATE | 1 um | is in m",
        "ANGULAR_FREQUENCY | 2*pi*9 GHz | count twice",
        "ANGULAR_FREQUENCY | (2*pi)*(9 GHz) | count twice",
        "ANGULAR_FREQUENCY | 500 nm*(1 + x/1 mm) | is in m",
        "FREQUENCY | 1e9 rad/s/(2*pi) | count twice"
      })
  void mistakesAreNamed(Dimension dimension, String text, String message) {
    assertThatThrownBy(() -> parse(text, dimension))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPrefixAddsNoRounding() {
    assertThat(parse("130.2 mm", Dimension.LENGTH).value()).isEqualTo(0.1302);
    assertThat(parse("1.1e12 cm^-3", Dimension.DENSITY).value()).isEqualTo(1.1e18);
  }

  @Test
  void naturalUnitsTakeAnglesOnly() {
    assertThat(Formula.parse("180 deg*c0", Dimension.ANGLE, Units.NATURAL, List.of()).value())
        .isEqualTo(Math.PI);
    assertThatThrownBy(() -> Formula.parse("5 mm", Dimension.LENGTH, Units.NATURAL, List.of()))
        .hasMessageContaining("units: si");
  }

  @Test
  void limitsComeBeforeTheStackRunsOut() {
    assertThat(parse("x" + "+x".repeat(900), Dimension.NUMBER).field().at(1, 0, 0)).isEqualTo(901);
    assertThatThrownBy(() -> parse("x" + "+x".repeat(4000), Dimension.NUMBER))
        .hasMessageContaining("more than 1000 operations");
    assertThatThrownBy(() -> parse("(".repeat(9000), Dimension.NUMBER))
        .hasMessageContaining("nests more than 100");
    assertThatThrownBy(() -> parse("1".repeat(10_001), Dimension.NUMBER))
        .hasMessageContaining("10000 characters");
  }

  @Test
  void evaluationAllocatesNothing() {
    ScalarField field =
        parse("sqrt(60*(1 + 0.8*sin(2*pi*x)*cos(2*pi*y)))^3/max(x, 1)", Dimension.NUMBER).field();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    double sum = field.at(0, 0, 0);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 100_000; i++) {
      sum += field.at(i * 1e-5, 0.5, 0);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    assertThat(sum).isPositive();
  }

  @Property(tries = 5000, seed = "3")
  void anyTextIsClearlyRefusedOrHasAValue(@ForAll long seed, @ForAll Dimension dimension) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "1", "2.5", "1e308", "0", "x", "t", "T", "pi", "c0", "e", " ", " ", "+", "-", "*", "/",
            "^", "(", ")", ",", ".", "sin(", "erf(", "sqrt(", "max(", " mm", " GHz", " eV", "/s",
            "deg", "µ", "³", "é");
    String text =
        random
            .ints(1 + random.nextInt(7), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    Formula formula;
    try {
      formula = parse(text, dimension);
    } catch (InputException e) {
      assertThat(e.problems())
          .singleElement()
          .matches(p -> !p.message().isEmpty() && !p.remedy().isEmpty());
      return;
    }
    double value = formula.field().at(0.3, 0.4, 0.5);
    assertThat(Double.isFinite(value) || !formula.isConstant()).as(text).isTrue();
  }

  @Property(tries = 300, seed = "4")
  void everyDoubleReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(new Random(bits).nextLong() & ~(1L << 52));
    assertThat(parse(Double.toString(value), Dimension.LENGTH).value()).isEqualTo(value);
    assertThat(parse(value + " m", Dimension.LENGTH).value()).isEqualTo(value);
  }
}
