package org.etmfd.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.math.Complex;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpticalDataTest {
  private static final double C = Units.SI.speedOfLight();
  private static final String ROWS = "400,1.5,0.5¶500,2,1¶800,3,0.25";

  @TempDir Path folder;
  private final Problems problems = new Problems();

  private OpticalData read(String name, String text, OpticalData.Hints hints) throws IOException {
    return OpticalData.read(
        Files.writeString(folder.resolve(name), text.replace('¶', '\n')), hints, problems);
  }

  private OpticalData read(String text) throws IOException {
    return read(text.startsWith("DATA") ? "m.yml" : "m.csv", text, OpticalData.Hints.NONE);
  }

  private static void assertAt500(OpticalData data) {
    assertThat(data.permittivity(C / 500e-9).minus(new Complex(3, 4)).abs()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wavelength (nm),n,k¶" + ROWS,
        "WAVELENGTH_NM,Refractive index,Extinction coefficient¶" + ROWS,
        "nm,n,k¶" + ROWS,
        "Measured wavelength 1 (nm),Refractive index (n),k (-)¶" + ROWS,
        "wavelength (10^-9 m),n(λ),k (unitless)¶" + ROWS,
        "frequency (×10^14 Hz),n,k (1e-3)¶5.99584916,2,1000¶4,1,1",
        "wl (nm),n,k [10⁻²]¶500,2,100¶600,1,1",
        "k;n;λ [µm]¶1;2;0,5¶0;1;0,6",
        "lambda (Å) n k¶5000 2 1¶6000 1 0",
        "Photon energy (eV)\tε′\tε″¶2.47968397\t3\t4¶1\t1\t1",
        "f (THz),eps1,eps2¶599.584916,3,4¶0,1,1¶100,1,1",
        "omega (rad/s),Re(eps),Im(eps)¶3.76730313e15,3,4¶1e15,1,1",
        "k (cm⁻¹),eps_real,eps_imag¶20000,3,4¶10000,1,1",
        "wl (nm),n,wl (um),k¶400,1,0.5,1¶500,2,0.6,0¶600,1,0.7,0",
        "wl (um),n¶0.4,1¶0.6,3¶¶wl (um),k¶0.3,0¶0.7,2",
        "DATA:¶- type: tabulated nk¶  data: |¶    0.6 1 0¶    0.5 2 1¶    0.5 2 1¶- type: tabulated n2¶  data: 1 1e-20",
        "DATA:¶- {type: formula 5, range: 0.2 2, coefficients: 2}¶- type: tabulated k¶  data: |¶    0.4 0¶    0.6 2"
      })
  void everyFormGivesTheSamePermittivity(String text) throws IOException {
    assertAt500(read(text));
  }

  @Test
  void hintsSupplyWhatTheFileLeavesOut() throws IOException {
    assertAt500(read("m.txt", ROWS, new OpticalData.Hints(Optional.of("nm"), List.of(), false)));
    assertThat(problems.list()).singleElement().asString().contains("no header");
    assertAt500(
        read(
            "m.txt",
            "9 500 3 -4¶9 600 1 -1",
            new OpticalData.Hints(
                Optional.of("nm"), List.of("-", "wavelength", "eps1", "eps2"), true)));
    assertThatThrownBy(
            () ->
                read(
                    "m.txt",
                    "wl (nm),n,k¶" + ROWS,
                    new OpticalData.Hints(Optional.of("um"), List.of(), false)))
        .hasMessageContaining("the header says nm, but --unit says µm");
  }

  @Test
  void aHintNeverHidesAScaleButMayStateIt() throws IOException {
    OpticalData.Hints plain =
        new OpticalData.Hints(Optional.of("nm"), List.of("wl", "n", "k"), false);
    OpticalData.Hints stated =
        new OpticalData.Hints(Optional.empty(), List.of("wl (1e-8 m)", "n (1)", "k (1e-3)"), false);
    for (String header : List.of("wl (10 nm),n,k", "wl,n,k*1000", "wl,n,k_1e3", "wl,n,k (x1000)")) {
      String text = header + "¶50,2,1000¶60,1,1";
      assertThatThrownBy(() -> read("m.csv", text, plain))
          .hasMessageContainingAll("m.csv", "not understood", "--columns");
      assertAt500(read("m.csv", text, stated));
    }
  }

  /** The expected n² is each formula at λ = 2 µm, written out. */
  static Stream<Object[]> formulas() {
    return Stream.of(
        new Object[] {1, "0.5 1 0.5 2 3", 1.5 + 4 / 3.75 - 8 / 5.0},
        new Object[] {2, "0.5 1 0.5 2", 1.5 + 4 / 3.5 + 2},
        new Object[] {3, "2 0.1 2 0.4 -2", 2.5},
        new Object[] {4, "2 1 2 0.5 2 3 1 9 0.5 0.1 3", 2 + 4 / 3.75 + 6 + 0.8},
        new Object[] {5, "1.5 0.4 -2", 1.6 * 1.6},
        new Object[] {6, "0.1 0.2 1.25", 1.3 * 1.3},
        new Object[] {
          7,
          "3 1 2 0.01 0.001 0.0001",
          Math.pow(3 + 1 / 3.972 + 2 / (3.972 * 3.972) + 0.04 + 0.016 + 0.0064, 2)
        },
        new Object[] {8, "0.1 0.15 1 0.05", 4.0},
        new Object[] {9, "2 3 1 5 0.5 0.25", 6.0});
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void everyFormulaIsEvaluated(int number, String coefficients, double eps) throws IOException {
    OpticalData data =
        read(
            "DATA:¶- type: formula "
                + number
                + "¶  wavelength_range: 1.9 2.1¶  coefficients: "
                + coefficients);
    assertThat(data.permittivity(C / 2e-6).re()).isCloseTo(eps, within(1e-12));
  }

  @Test
  void anUnusedTermIsZeroEvenWhereItIsZeroOverZero() {
    assertThat(new DispersionFormula(4, new double[] {4, 0, 0, 0, 0, 0, 0, 0, 0}).index(1))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "wavelength,n,k¶" + ROWS + " @ column 1 has no unit",
        "wavelength (ft),n,k¶" + ROWS + " @ the unit 'ft' of column 1 is unknown",
        "wavelength (eV),n,k¶" + ROWS + " @ cannot be in eV",
        "wl (nm),n,alpha¶" + ROWS + " @ cannot tell which columns",
        "wl (nm),n,k (×10^3)¶" + ROWS + " @ m.csv: error: the unit or scale in 'k (×10^3)'",
        "wl (nm),n,k (10³)¶" + ROWS + " @ not understood",
        "wl (nm),n,k (1/cm)¶" + ROWS + " @ not understood",
        "wl (nm),n,α (cm^-1)¶" + ROWS + " @ cannot tell which columns",
        "wl (nm),n (%),k¶" + ROWS + " @ not understood",
        "wl (nm),eps1 (F/m),eps2 (F/m)¶" + ROWS + " @ not understood",
        "wl (nm),eps (imag)¶400,1¶800,2 @ not understood",
        "wavelength/10 (nm),n,k¶" + ROWS + " @ not understood",
        "wavelength x 2 (nm),n,k¶" + ROWS + " @ not understood",
        "freq_1e3 (THz),n,k¶" + ROWS + " @ not understood",
        "log frequency (THz),n,k¶" + ROWS + " @ not understood",
        "1/wavelength (nm),n,k¶" + ROWS + " @ not understood",
        "wl (nm),k¶400,1¶800,2 @ k without n",
        "wl (nm),n,k¶400,1,-1¶800,2,-0.5 @ opposite sign convention",
        "f (THz),eps1,eps2¶300,4,-0.1¶800,4,-0.2 @ --conjugate",
        "wl (nm),n,k¶400,-9,1¶800,-30,2 @ n is negative",
        "wl (nm),n,k¶400,1,1¶600,1,-0.5¶800,1,1 @ too large for noise",
        "wl (nm),n,k¶-400,1,1¶800,1,1 @ m.csv:2: error: -400 nm cannot be",
        "wl (nm),n,k¶500,1,1¶800,1,1 @ reaches outside the data: they cover 500 nm..800 nm",
        "wl (nm),n¶400,1¶800,1¶wl (nm),k¶400,1¶700,1 @ n covers 400 nm..800 nm and k 400 nm..700 nm",
        "DATA:¶- type: tabulated n2¶  data: 1 1e-20 @ only the nonlinear index",
        "DATA:¶- type: tabulated nk¶  data: |¶    0.4 1 1¶    0.8 1 x¶    0.9 1 1 @ m.yml:5: error: 'x'",
        "DATA:¶- type: tabulated nk¶  data: |¶    0.4 1¶    0.8 1 @ the rows have 2 numbers",
        "DATA:¶- type: formula 10 @ m.yml:2: error: the type 'formula 10' is unknown",
        "DATA:¶- {type: formula 1, wavelength_range: 0.2 2, coefficients: 0 1 0.6} @ no real n",
        "DATA: [ @ not valid YAML"
      })
  void badDataAreRefusedWithTheirCause(String text, String cause) {
    assertThatThrownBy(() -> read(text).frequencies(OpticalData.band("400..800 nm"), problems))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void noiseInKGetsAWarning() throws IOException {
    OpticalData data =
        read("wl (nm),n,k¶400,1.5,0¶450,1.5,-0.004¶500,1.5,0¶600,1.5,0¶700,1.5,0¶800,1.5,0");
    assertThat(data.frequencies(data.range(), problems)).hasSize(6);
    assertThat(problems.list())
        .singleElement()
        .asString()
        .contains("warning", "-0.004 at 450 nm", "noise");
  }

  @Test
  void aBandMayBeWrittenInAnyUnitAndOrder() {
    for (String text :
        List.of("400 nm..1000 nm", "1..0.4um", "0.4 µm .. 1e-6 m", "299.792458 THz..25000 cm^-1")) {
      assertThat(OpticalData.band(text).low()).isCloseTo(C / 1e-6, withinPercentage(1e-10));
      assertThat(OpticalData.band(text).high()).isCloseTo(C / 4e-7, withinPercentage(1e-10));
    }
    for (String text :
        List.of(
            "400..1000",
            "400 nm",
            "0..1 GHz",
            "1 nm..1 nm",
            "0,4 um..1 um",
            "1..2 kg",
            "-1..2 eV")) {
      assertThatThrownBy(() -> OpticalData.band(text)).as(text).hasMessageContaining("--band");
    }
  }

  @Test
  void aDamagedFileIsRefusedOrGivesAPassiveFit() throws IOException {
    List<String> samples =
        List.of(
            "wavelength (nm),n,k¶400,1.5,0.5¶450,1.7,0.7¶500,2,1¶600,2.2,1¶700,2.5,0.5¶800,3,0.25",
            "DATA:¶- type: formula 2¶  wavelength_range: 0.3 2.5¶  coefficients: 0 1.04 0.006¶- type: tabulated k¶  data: |¶    0.3 1e-6¶    0.9 0¶");
    String junk = ",;: ¶\"[&*!|-.e09";
    Random random = new Random(1);
    int fitted = 0;
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder text = new StringBuilder(samples.get(trial % 2));
      for (int i = 0; i <= trial % 3; i++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + junk.charAt(random.nextInt(junk.length())));
      }
      try {
        OpticalData data = read(text.toString());
        Fit fit = Fit.of(data, data.range(), new Fit.Goal(1, 0), problems);
        assertThat(fit.error()).as("%s", text).isFinite();
        assertThat(fit.yaml()).as("%s", text).doesNotContain(": -", "NaN", "Infinity");
        fitted++;
      } catch (InputException e) {
        assertThat(e.problems()).allMatch(problem -> !problem.remedy().isEmpty());
      }
    }
    assertThat(fitted).isBetween(20, 380);
  }
}
