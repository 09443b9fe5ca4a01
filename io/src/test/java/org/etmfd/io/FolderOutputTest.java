package org.etmfd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.io.OutputFolder.Earlier;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderOutputTest {
  private static final List<Column> COLUMNS =
      List.of(new Column("t", "s"), new Column("ex", "V/m"));
  private static final String READ_BACK =
      """
      import sys
      try:
          import h5py, numpy as np
          from vtkmodules.vtkIOXML import vtkXMLRectilinearGridReader
          from vtkmodules.util.numpy_support import vtk_to_numpy
      except ImportError:
          sys.exit(77)
      slope = np.array([1, 20, 300])
      for name, axes in ("flat", "xy"), ("solid", "xyz"), ("slice", "xyz"):
          reader = vtkXMLRectilinearGridReader()
          reader.SetFileName(name + ".vtr")
          reader.Update()
          grid = reader.GetOutput()
          assert grid.GetDimensions() == (5, 4, 41 if name == "solid" else 1), grid.GetDimensions()
          assert grid.GetFieldData().GetArray("TimeValue").GetValue(0) == 1e-15 / 3
          points = np.array([grid.GetPoint(i) for i in range(grid.GetNumberOfPoints())])
          with h5py.File(name + ".h5") as file:
              assert file.attrs["time"] == 1e-15 / 3 and file.attrs["format"] == 1
              for field in "ex", "ey", "bz":
                  at = np.meshgrid(*(file[f"{field}_{axis}"] for axis in axes), indexing="ij")
                  assert file[field].shape == at[0].shape
                  assert np.allclose(file[field], sum(s * a for s, a in zip(slope, at)), rtol=1e-14, atol=0)
                  assert file[field].attrs["unit"] == b"V/m"
                  assert np.allclose(vtk_to_numpy(grid.GetPointData().GetArray(field)), points @ slope, rtol=1e-6, atol=0)
      print("read")
      """;

  @TempDir Path dir;

  private OutputFolder open(Earlier earlier) {
    return OutputFolder.open(dir, "run", name -> false, earlier, problem -> {});
  }

  private static void addRows(Table table, int from, int to) {
    double[] row = new double[2];
    for (int i = from; i < to; i++) {
      row[0] = i;
      row[1] = -1e-300 / (i + 3);
      table.add(row);
    }
  }

  private static FieldSet ramp(String name, Grid grid, UnaryOperator<Lattice> cut) {
    List<FieldArray> arrays = new ArrayList<>();
    for (Field field : List.of(Field.EX, Field.EY, Field.BZ)) {
      Lattice points = cut.apply(grid.samples(field));
      arrays.add(
          new FieldArray(
              field.key(), "V/m", points, points.sample((x, y, z) -> x + 20 * y + 300 * z)));
    }
    return new FieldSet(name, grid.dimensions(), Map.of("time", 1e-15 / 3), arrays);
  }

  private String python(String script) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")));
    Process python =
        new ProcessBuilder("/usr/bin/python3", "-c", script)
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assumeTrue(python.waitFor() != 77, "h5py or VTK is not installed");
    return printed.strip();
  }

  @Test
  void h5pyAndVtkFindEachValueAtItsPosition() throws Exception {
    try (OutputFolder folder = open(Earlier.REFUSE)) {
      FolderOutput output = new FolderOutput(folder);
      output.fields(ramp("flat", Grid.of(Point.of(1, 2), 5, 4), points -> points));
      Grid solid = Grid.of(Point.of(1, 2, 3), 5, 4, 40);
      output.fields(ramp("solid", solid, points -> points));
      output.fields(ramp("slice", solid, points -> points.with(Axis.Z, 0.7)));
    }
    assertThat(python(READ_BACK)).isEqualTo("read");
  }

  @Test
  @Tag("slow")
  void aDatasetMayExceedTwoGigabytes() throws Exception {
    double[] at = IntStream.range(0, 660).asDoubleStream().toArray();
    double[][] values = new double[660][];
    Arrays.fill(values, new double[660 * 660]);
    values[659] = IntStream.range(0, 660 * 660).asDoubleStream().toArray();
    Hdf5File.write(
        new FieldSet(
            "big", 3, Map.of(), List.of(new FieldArray("ex", "", new Lattice(at, at, at), values))),
        dir.resolve("big.h5"));
    assertThat(
            python(
                """
        try: import h5py
        except ImportError: exit(77)
        file = h5py.File("big.h5")
        print(file["ex"].shape, file["ex"][659, 2, 1], file["ex_z"][-1])
        """))
        .isEqualTo("(660, 660, 660) 1321.0 659.0");
  }

  @Test
  void aRestoredTableLosesAndDoublesNoRow() throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (OutputFolder folder = open(Earlier.REFUSE)) {
      FolderOutput output = new FolderOutput(folder);
      Table table = output.table("probe", Table.Kind.TRACE, COLUMNS);
      addRows(table, 0, 3000);
      output.scalar("peak", 2);
      output.save(new DataOutputStream(saved));
      addRows(table, 3000, 9000);
      output.finish();
    }
    try (OutputFolder folder = open(Earlier.CONTINUE)) {
      FolderOutput output =
          FolderOutput.restore(
              folder, new DataInputStream(new ByteArrayInputStream(saved.toByteArray())));
      addRows(output.table("probe", Table.Kind.TRACE, COLUMNS), 3000, 4000);
      output.finish();
      assertThat(output.read("probe")[1])
          .containsExactly(IntStream.range(0, 4000).mapToDouble(i -> -1e-300 / (i + 3)).toArray());
      assertThat(output.scalars()).containsEntry("peak", 2.0);
      Files.writeString(
          dir.resolve("probe.csv"),
          Files.readString(dir.resolve("probe.csv")).replace("\n7.0,", "\n8.0,"));
      assertThatThrownBy(
              () ->
                  FolderOutput.restore(
                      folder, new DataInputStream(new ByteArrayInputStream(saved.toByteArray()))))
          .hasMessageContaining("probe.csv has been changed");
    }
  }

  @Test
  void addingARowAllocatesNothingBetweenFlushes() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (OutputFolder folder = open(Earlier.REFUSE)) {
      Table table = new FolderOutput(folder).table("probe", Table.Kind.TRACE, COLUMNS);
      addRows(table, 0, 1);
      long before = thread.getCurrentThreadAllocatedBytes();
      addRows(table, 1, 500);
      assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    }
  }
}
