package org.etmfd.io.internal.gridded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.ScalarField;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrayGridReaderTest {
  private static final Parameter<ScalarField> DENSITY =
      Parameter.varying("density", Dimension.DENSITY, "a density");
  private static final double[][] PLANE = {{0, 1, 2}, {10, 11, 12}};

  @TempDir Path folder;

  private ScalarField read(int dimensions, String keys, Consumer<WritableHdfFile> content) {
    try (WritableHdfFile file = HdfFile.write(folder.resolve("n.h5"))) {
      content.accept(file);
    }
    return Parts.of(Units.SI, dimensions).in(folder).value(DENSITY, "{file: n.h5, " + keys + "}");
  }

  private void assertRefused(String keys, Map<String, Object> datasets, String cause) {
    assertThatThrownBy(() -> read(2, keys, file -> datasets.forEach(file::putDataset)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aSnapshotsLayoutIsReadWithItsUnitsAndFallingPositions() {
    ScalarField field =
        read(
            2,
            "",
            file -> {
              file.putDataset("ne", PLANE).putAttribute("unit", "cm^-3");
              file.putDataset("ne_x", new double[] {0, 4}).putAttribute("units", "mm");
              file.putDataset("ne_y", new int[] {2, 1, 0});
            });
    assertThat(field.at(0.001, 0.5, 0)).isCloseTo(4e6, within(1e-6));
    assertThatThrownBy(() -> field.at(1, 0, 0)).hasMessageContaining("are needed at [1, 0]");
  }

  @Test
  void profilesVolumesAndBareArraysAreRead() {
    ScalarField profile =
        read(
            2,
            "dataset: /shot/ne",
            file -> {
              var group = file.putGroup("shot");
              group.putDataset("ne", new float[] {1, 3});
              group.putDataset("y", new double[] {0, 1});
            });
    assertThat(profile.at(77, 0.5, 0)).isEqualTo(2);
    ScalarField volume =
        read(
            3,
            "min: [0, 0, 0], max: [1, 1, 2]",
            file ->
                file.putDataset(
                    "ne", new double[][][] {PLANE, {{100, 101, 102}, {110, 111, 112}}}));
    assertThat(volume.at(0.25, 0.5, 1.5)).isEqualTo(31.5);
  }

  @Test
  void aBadFileIsRefusedWithItsCause() throws IOException {
    double[] two = {0, 1};
    assertRefused("", Map.of("a", PLANE, "b", PLANE), "set dataset to one of: a, b");
    assertRefused("dataset: c", Map.of("a", PLANE), "no dataset 'c'");
    assertRefused("", Map.of("a", PLANE), "or give min and max");
    assertRefused("", Map.of("a", PLANE, "a_x", new double[] {0, 1, 2}, "a_y", two), "transposing");
    assertRefused("", Map.of("a", PLANE, "x", two, "y", new double[] {0, 2, 1}), "out of order");
    assertRefused(
        "", Map.of("a", new double[][] {two, {Double.NaN, 0}}), "NaN at the index [1, 0]");
    assertRefused("", Map.of("a", new String[] {"x", "y"}), "does not hold real numbers");
    Files.writeString(folder.resolve("text.h5"), "x,n\n0,1\n1,2\n");
    assertThatThrownBy(() -> Parts.of(Units.SI, 2).in(folder).value(DENSITY, "{file: text.h5}"))
        .hasMessageContaining("cannot be read as HDF5");
  }
}
