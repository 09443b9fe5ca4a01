package org.etmfd.internal.gridded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.ScalarField;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableGridReaderTest {
  private static final Parameter<ScalarField> DENSITY =
      Parameter.varying("density", Dimension.DENSITY, "a density").atLeast(0);

  @TempDir Path folder;

  private ScalarField read(int dimensions, String table, String keys) throws IOException {
    Files.writeString(folder.resolve("n.csv"), table.replace('¶', '\n'));
    return Parts.of(Units.SI, dimensions).in(folder).value(DENSITY, "{file: n.csv, " + keys + "}");
  }

  @Test
  void aProfileVariesAlongItsOwnAxisInItsOwnUnits() throws IOException {
    ScalarField field =
        read(2, "Shot 7¶Y (mm);Te (eV);ne (cm^-3)¶20;1;4,5¶0;1;0,5¶10;1;2,5", "dataset: ne");
    assertThat(field.at(123, 0.015, 0)).isCloseTo(3.5e6, within(1e-6));
    assertThatThrownBy(() -> field.at(0, 0.03, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("[0, 0.03]");
  }

  @Test
  void capitalsRemarksAndUnambiguousMarksDoNoHarm() throws IOException {
    assertThat(
            read(2, "X (MM);NE (CM^-3);REMARKS¶0;1.5e3;edge¶20,5;2.5e3;core", "").at(0.01025, 0, 0))
        .isCloseTo(2e9, within(1e-3));
  }

  @Test
  void shuffledRowsOfAnUnevenLatticeGiveTheirCubic() throws IOException {
    ScalarField exact = (x, y, z) -> 1 + x * x * x + 2 * y * y + 3 * z * x;
    List<String> rows = new ArrayList<>();
    for (double x : new double[] {1, 1.5, 2.5, 3, 4}) {
      for (double y : new double[] {0, 1, 3, 4}) {
        for (double z : new double[] {0, 2}) {
          rows.add(z + "," + exact.at(x, y, z) + "," + x + "," + y);
        }
      }
    }
    rows.add(rows.get(3));
    Collections.shuffle(rows, new Random(1));
    ScalarField field = read(3, "z,n,x,y¶" + String.join("¶", rows), "");
    assertThat(field.at(1.7, 2.2, 0.3)).isCloseTo(exact.at(1.7, 2.2, 0.3), within(1e-12));
  }

  @Test
  void aTableOfValuesAloneSpansMinToMax() throws IOException {
    assertThat(read(2, "0 1 2¶10 11 12", "min: [0, 1], max: [1, 3]").at(0.5, 2.5, 0))
        .isEqualTo(6.5);
    assertThat(read(2, "0¶10¶20", "min: [0, 0], max: [2, 5]").at(0.5, 77, 0)).isEqualTo(5);
    assertThat(read(2, "ne¶0¶10¶20", "min: [0, 0], max: [0, 2]").at(77, 0.5, 0)).isEqualTo(5);
    assertThat(read(2, "0,0¶2,10", "").at(0.5, 77, 0)).isEqualTo(2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth,n¶0,1¶1,2 | '' | setting x, y or z to one of: depth, n",
        "x,a,b¶0,1,2¶1,2,3 | '' | set dataset to one of: a, b",
        "x,a¶0,1¶1,2 | dataset: b | no column 'b'",
        "x (ns),n¶0,1¶1,2 | '' | in the heading 'x (ns)'",
        "x,y,n¶0,0,1¶0,1,1¶1,0,1 | '' | give 3 points, but their coordinates make a grid of 2 × 2",
        "x,y,n¶0,0,1¶0,1,1¶1,0,1¶1,1,1¶0,1,2 | '' | n.csv:6: error: this point already has another value",
        "x,y,n¶0,0,1¶0,1,nan¶1,0,1¶1,1,1 | '' | n.csv:3: error: column 3 has no number",
        "z,n¶0,1¶1,2 | '' | the case is 2D",
        "x,n¶0,1¶1,2 | min: [0, 0], max: [1, 1] | its own coordinates",
        "0,1¶1,2 | min: [0, 0], max: [1, 0] | do not span"
      })
  void aBadGridIsRefusedWithItsCause(String table, String keys, String cause) {
    assertThatThrownBy(() -> read(2, table, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
