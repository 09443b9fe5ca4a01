package org.etmfd.validation.solver;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.monitor.Output;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;

/** Reads and runs the cases of these tests. */
public final class Cases {
  static final RunOptions SCALAR =
      RunOptions.defaults().withThreads(1).withKernel(RunOptions.Kernel.SCALAR);
  static final RunOptions VECTOR = RunOptions.defaults().withKernel(RunOptions.Kernel.VECTOR);
  private static final CaseReader READER =
      new CaseReader(Catalog.standard().with(new RungeKutta()));

  private Cases() {}

  /** A case in natural units. */
  public static Case of(String yaml, String... overrides) {
    return READER
        .read(CaseText.of("test.yaml", "units: natural\n" + yaml), List.of(overrides))
        .theCase();
  }

  static Case si(String yaml, String... overrides) {
    return READER.read(CaseText.of("test.yaml", yaml), List.of(overrides)).theCase();
  }

  static Case example(String name, String... overrides) {
    return READER.read(Path.of("..", "examples", name + ".yaml"), List.of(overrides)).theCase();
  }

  /** Runs to the end, and asks the simulation something. */
  static <T> T after(
      Case theCase, RunOptions options, Output output, Function<Simulation, T> question) {
    try (Simulation simulation = Plan.of(theCase, options).start(options, output)) {
      simulation.run();
      return question.apply(simulation);
    }
  }

  static Map<Field.Kind, Double> errors(Case theCase) {
    return after(theCase, VECTOR, new MemoryOutput(), Simulation::errors);
  }

  /** Every component at the end, on its own samples. */
  static Map<Field, double[][]> fields(Case theCase, RunOptions options) {
    return after(
        theCase,
        options,
        new MemoryOutput(),
        simulation -> fields(simulation, theCase.scene().grid()));
  }

  static Map<Field, double[][]> fields(Simulation simulation, Grid grid) {
    Map<Field, double[][]> fields = new EnumMap<>(Field.class);
    Arrays.stream(Field.values())
        .filter(grid.polarization()::has)
        .forEach(f -> fields.put(f, simulation.read(f, grid.samples(f))));
    return fields;
  }

  static double[] flat(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
  }

  static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).sum());
  }

  public static double relativeError(double[] got, double[] want) {
    return norm(IntStream.range(0, want.length).mapToDouble(i -> got[i] - want[i]).toArray())
        / norm(want);
  }

  static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }
}
