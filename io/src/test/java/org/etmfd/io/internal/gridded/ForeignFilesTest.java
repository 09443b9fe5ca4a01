package org.etmfd.io.internal.gridded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.ScalarField;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that h5py, netCDF4, NumPy and SciPy write. */
class ForeignFilesTest {
  private static final Parameter<ScalarField> DENSITY =
      Parameter.varying("density", Dimension.DENSITY, "a density");
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir static Path folder;
  private final Problems problems = new Problems();

  @BeforeAll
  static void writeFiles() throws IOException, InterruptedException {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import h5py, netCDF4, scipy").start().waitFor()
                == 0,
        "h5py, netCDF4 or SciPy is not installed");
    python("foreign_files.py");
  }

  private static void python(String script, String... arguments)
      throws IOException, InterruptedException {
    try (InputStream in = ForeignFilesTest.class.getResourceAsStream(script)) {
      Files.copy(in, folder.resolve(script));
    }
    Process python =
        new ProcessBuilder(Stream.concat(Stream.of(PYTHON, script), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(python.waitFor()).as(printed).isZero();
  }

  private ScalarField read(int dimensions, String keys) {
    return Parts.of(Units.SI, dimensions)
        .in(folder)
        .reportingTo(problems)
        .value(DENSITY, "{file: " + keys + "}");
  }

  private void assertRamp(int dimensions, String keys) {
    ScalarField field = read(dimensions, keys);
    double z = dimensions == 3 ? 1.5 : 0;
    assertThat(field.at(3.5, 1.25, z)).as(keys).isCloseTo(17 + 100 * z, within(1e-9));
    assertThat(field.at(0, 0, 0)).as(keys).isCloseTo(1, within(1e-9));
    assertThat(problems.list()).allMatch(p -> p.severity() == Problem.Severity.NOTE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "4c", "cdf1", "cdf2", "cdf5"})
  void everyFormatOfNetcdfKeepsItsAxesPackingAndGaps(String format) {
    assertRamp(2, "yx-" + format + ".nc");
    assertRamp(2, "packed-" + format + ".nc");
    assertRamp(2, "bare-" + format + ".nc, min: [0, 0], max: [4, 4]");
    assertRamp(3, "zxy-" + format + ".nc");
    assertRamp(2, "gap-" + format + ".nc, missing: 1e-6 cm^-3");
    assertThatThrownBy(() -> read(2, "gap-" + format + ".nc"))
        .hasMessageContaining("'ne' is missing or NaN at the index [0, 0]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lf8", "bf8", "lf4", "bf2", "i1", "u1", "bi2", "lu2", "li4", "bu4", "bi8", "lu8"})
  void numpyArraysOfEveryTypeAreReadInBothOrders(String type) {
    assertRamp(2, "C-" + type + ".npy, min: [0, 0], max: [4, 3]");
    assertRamp(2, "F-" + type + ".npy, min: [0, 0], max: [4, 3]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unsigned.nc",
        "time.nc",
        "torus.nc",
        "apart.nc",
        "scaled.nc",
        "other.nc, x: range, y: depth",
        "kelvin.nc, unit: m^-3",
        "ndgrid.mat",
        "meshgrid.mat",
        "square.mat, order: yx",
        "all.npz",
        "image.npy, order: yx, min: [0, 0], max: [4, 3]",
        "labels.h5"
      })
  void planesAreReadAsTheirWritersMeanThem(String keys) {
    assertRamp(2, keys);
  }

  @Test
  void columnMajorVolumesAreRead() {
    assertRamp(3, "solid.mat");
    assertRamp(3, "solid.npy, min: [0, 0, 0], max: [4, 3, 2]");
  }

  @Test
  void aSquareMatlabArrayGetsAWarningAboutItsOrder() {
    assertThat(read(2, "square.mat").at(1, 0, 0)).isEqualTo(11);
    assertThat(problems.list()).singleElement().asString().contains("square.mat", "order: yx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fill.nc | missing or NaN at the index [0, 0]",
        "marked.nc | missing or NaN at the index [0, 0]",
        "range.nc | missing or NaN at the index [0, 0]",
        "series.nc | [time, y, x]",
        "other.nc | [depth, range]",
        "kelvin.nc | the unit or scale in 'K' is unknown",
        "old.mat | -v7.3",
        "complex.npy | does not hold real numbers",
        "image.npy | give min and max",
        "cut-C-lf8.npy | ends before its data",
        "cut-yx-cdf1.nc | ends before its data",
        "cut-yx-4.nc | cannot be read",
        "scaleoffset.h5 | the filter scaleoffset",
        "committed.h5 | committed datatype",
        "long.h5 | numbers of 16 bytes",
        "huge.h5 | 1e10 values, more than the limit",
        "external.h5 | external storage",
        "virtual.h5 | virtual datasets",
        "damaged.h5 | fails its checksum"
      })
  void whatCannotBeReadIsRefusedByName(String file, String cause) {
    assertThatThrownBy(() -> read(2, file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("density.file: " + file, cause);
  }

  @Test
  void randomDatasetsAreReadAsH5pyReadsThem() throws IOException, InterruptedException {
    int count = Integer.getInteger("etmfd.datasets", 120);
    python("random_hdf5.py", "1", String.valueOf(count));
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ByteBuffer raw = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(i + ".raw")));
      double[] right = new double[raw.remaining() / 8];
      raw.asDoubleBuffer().get(right);
      try (ArrayFile file = ArrayGridReader.open(folder.resolve(i + ".h5"))) {
        if (!Arrays.equals(file.arrays().get(0).elements(), right)) {
          wrong.add(i + ".h5 differs");
        }
      } catch (InputException e) {
        wrong.add(i + ".h5: " + e.getMessage());
      }
    }
    assertThat(wrong).isEmpty();
  }
}
