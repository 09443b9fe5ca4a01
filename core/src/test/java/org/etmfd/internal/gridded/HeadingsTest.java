package org.etmfd.internal.gridded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.ScalarField;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headings as people write them. */
class HeadingsTest {
  private final Problems problems = new Problems();
  @TempDir Path folder;

  private ScalarField read(Dimension dimension, String table, String keys) throws IOException {
    Files.writeString(folder.resolve("n.csv"), table.replace('¶', '\n'));
    return Parts.of(Units.SI, 2)
        .in(folder)
        .reportingTo(problems)
        .value(Parameter.varying("value", dimension, "a value"), "{file: n.csv, " + keys + "}");
  }

  private void assertQuietly(double value, double right) {
    assertThat(value).isCloseTo(right, withinPercentage(1e-10));
    assertThat(problems.list()).allMatch(p -> p.severity() == Problem.Severity.NOTE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DENSITY | 1 | ne ~ n_e ~ electron_density ~ Electron density ~ ne_fit ~ ne(x) ~ ne2 ~ ns ~ ne_shot_31245
          DENSITY | 1 | ne (m-3) ~ ne (/m3) ~ ne [1/m^3] ~ ne_m3 ~ ne/m^3 ~ ne (#/m3) ~ NE (M^-3) ~ ne (m**-3)
          DENSITY | 1e6 | ne_cm3 ~ ne (cm⁻³) ~ ne (cm^{-3}) ~ ne (1/cc) ~ ne_cc ~ ne_per_cm3 ~ ne/cm3 ~ cm^-3
          DENSITY | 1e6 | $n_e$ (cm$^{-3}$) ~ ne in cm-3 ~ ne(x) [cm^-3] ~ necm3 ~ ne (cm^(-3)) ~ ne (/cm³)
          DENSITY | 1e6 | ne (per cubic centimetre) ~ ne (particles/cm3) ~ ne_cm-3 ~ n_e / cm−3 ~ ne {cm^-3}
          DENSITY | 1e6 | ne_1e6 ~ ne/1e6 (m^-3) ~ ne [1e6] ~ ne/1000000 ~ ne (1e6)
          DENSITY | 1e19 | ne (10^19 m^-3) ~ ne (10¹⁹ m⁻³) ~ ne (×10^19 m^-3) ~ ne (x1e19/m3) ~ ne_1e19_m3
          DENSITY | 1e19 | ne_1e19m3 ~ ne/(10^{19} m^{-3}) ~ ne [1E+13 cm-3] ~ ne / 10^19 m^-3 ~ ne (E19 m-3)
          DENSITY | 1e19 | ne (in units of 1e19 m^-3) ~ ne (10**19/m**3) ~ ne (1 x 10^19 m^-3) ~ ne_e19
          NUMBER | 1 | eps ~ eps_r ~ eps_s ~ eps_m ~ Re(eps) ~ eps (-) ~ eps [1] ~ n_633nm ~ eps1 ~ eps_inf ~ e1
          CONDUCTIVITY | 1 | sigma (S/m) ~ sigma_S_m ~ sigma_S_per_m ~ sigma [S m^-1] ~ SIGMA (S/M) ~ sigma_m
          CONDUCTIVITY | 0.1 | sigma (mS/cm) ~ sigma_mS/cm ~ Re(sigma) (mS·cm⁻¹) ~ sigma_mS_cm
          ELECTRIC_FIELD | 1e5 | Ez (kV/cm) ~ E_z [KV/CM] ~ Ez_kV_per_cm ~ E_s (1e5 V/m)
          MAGNETIC_FIELD | 1e-3 | Bz (mT) ~ Bz_mT ~ Bz (10 gauss) ~ B (millitesla)
          RATE | 1e9 | nu (1/ns) ~ nu (1e9 s-1) ~ nu (10⁹/s) ~ nu_per_ns ~ nu/1e9 (s^-1)
          ANGULAR_FREQUENCY | 6.283185307179586e9 | fp (GHz) ~ FP (GHZ) ~ fp_ghz ~ wp (2*pi/ns) ~ f (1000 MHZ)
          """)
  void valuesAreReadInTheUnitOfTheirHeading(Dimension dimension, double unit, String headings)
      throws IOException {
    for (String heading : headings.split(" ~ ", -1)) {
      ScalarField field = read(dimension, "x;" + heading + "¶0;1¶2;3", "");
      assertThat(field.at(1, 0, 0)).as(heading).isCloseTo(2 * unit, withinPercentage(1e-10));
    }
    assertThat(problems.list()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ne (furlong)", "ne (a.u.)", "ne/nc", "log10(ne)", "log_ne", "ne (1019 m-3)",
            "ne (10e19 m^-3)",
        "ne x 1e19", "ne*1e-19 (m^-3)", "ne (m^-3) x 1e19", "ne x10^19 (m^-3)", "ne_19", "n20",
            "ne_ft3",
        "Te (eV)", "Te_eV", "ne (cm^-2)", "ne_cm3 (m^-3)", "ne (m^-3/1e19)", "ne in units of nc",
            "ne_1000",
        "ne1e19", "ne (%)", "ne (cm^-3", "ne_per_litre", "ne_cm3_fit"
      })
  void aUnitOrScaleThatIsNotUnderstoodIsRefusedUnlessTheCaseGivesIt(String heading)
      throws IOException {
    String table = "x;" + heading + "¶0;1¶2;3";
    assertThatThrownBy(() -> read(Dimension.DENSITY, table, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("n.csv", "in the heading '" + heading + "'")
        .hasMessageNotContaining("value.unit");
    assertQuietly(read(Dimension.DENSITY, table, "unit: 10^19 m-3").at(1, 0, 0), 2e19);
  }

  /** Each table gives 2e6 at x = 1 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "R (mm),ne_cm3¶0,1¶2,3 | ''",
        "ne_cm3,X_MM¶1,0¶3,2 | ''",
        "mm,cm-3¶0,1¶2,3 | ''",
        "x position (µm),ne_cm3¶0,1¶2000,3 | ''",
        "x/1e-3,ne_cm3¶0,1¶2,3 | ''",
        "Distance in millimetres,ne_cm3¶0,1¶2,3 | ''",
        ",x_mm,ne_cm3¶0,0,1¶1,2,3 | ''",
        "source,x_mm,ne_cm3¶probe A,0,1¶7,1,2¶probe B,2,3 | ''",
        "x,ne¶mm,10⁶ m⁻³¶0,1¶2,3 | ''",
        "x ne¶[mm] [1e6 m^-3]¶0 1¶2 3 | ''",
        "# x (mm) ne (10^6 m^-3)¶0 1¶2 3 | ''",
        "x mm ne cm^-3¶0 1¶2 3 | ''",
        "x_mm ne_cm3 remark¶0 1 at the wall¶1 2¶2 3 core | ''",
        "Shot 7 at 5 mm¶0,1e6¶0.002,3e6 | ''",
        "depth (mm),ne_cm3¶0,1¶2,3 | x: depth",
        "x (hands),ne_cm3¶0,1¶2,3 | coordinate_unit: mm",
        "9,1,0¶9,3,2 | x: 3, dataset: 2, coordinate_unit: mm, unit: 1/cc",
        "x_mm,ne_cm3¶0,1¶2, | missing: 3e6",
        "R_mm,Z_mm,ne_cm3¶0,0,1¶0,1,7¶2,0,3¶2,1,7 | ''",
        "x_mm,z_mm,ne_cm3¶0,0,1¶0,1,7¶2,0,3¶2,1,nan | y: z, missing: 0",
        "1,3¶7,7 | min: [0, 0], max: [2 mm, 1], order: yx, unit: cm-3"
      })
  void coordinatesAreFoundByTheirHeadingsOrByAKey(String table, String keys) throws IOException {
    assertQuietly(read(Dimension.DENSITY, table, keys).at(0.001, 0, 0), 2e6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x (hands),ne¶0,1¶2,3 | '' | in the heading 'x (hands)'",
        "x_ft,ne¶0,1¶2,3 | x: x_ft | in the heading 'x_ft'",
        "x,ne¶mm,furlong¶0,1¶2,3 | '' | in the heading 'ne (furlong)'",
        "# First x in mm and then ne¶0 1¶2 3 | '' | this line has the unit 'mm'",
        "x,y,ne¶0,0 mm,1¶2,0 mm,3 | '' | n.csv:2: error: '0 mm' in column 'y'",
        "x,a,b¶0,1,2¶2,3,4 | '' | value.file: n.csv: the table has several columns"
      })
  void nothingIsGuessed(String table, String keys, String cause) {
    assertThatThrownBy(() -> read(Dimension.DENSITY, table, keys))
        .hasMessageContainingAll("n.csv", cause);
  }

  @Test
  void aUnitInATitleThatTheHeadingLacksGetsAWarning() throws IOException {
    read(Dimension.DENSITY, "# Density in cm^-3 from shot 7¶x,ne¶0,1¶2,3", "");
    assertThat(problems.list()).singleElement().asString().contains("n.csv:1: warning", "'cm^-3'");
  }
}
