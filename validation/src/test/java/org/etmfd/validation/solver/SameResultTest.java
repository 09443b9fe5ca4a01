package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.internal.run.Watchdog;
import org.etmfd.math.Precision;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels, threads, tiling and checkpoints never change a result, not even in its last bit. */
class SameResultTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTiledThreadedResumedRunEqualsThePlainSweep(int seed) throws IOException {
    assertSame(RandomCases.of(seed), seed);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void soDoesAMagnetisedOne(int seed) throws IOException {
    assertSame(RandomCases.magnetised(seed), seed);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void soDoesOneInSinglePrecision(int seed) throws IOException {
    Case precise = seed % 3 == 0 ? RandomCases.magnetised(100 + seed) : RandomCases.of(100 + seed);
    Map<Field, double[][]> single =
        assertSame(precise.toBuilder().precision(Precision.SINGLE).build(), seed);
    Map<Field, double[][]> expected = Cases.fields(precise, Cases.VECTOR);
    Function<Map<Field, double[][]>, double[]> all =
        fields ->
            fields.values().stream().map(Cases::flat).flatMapToDouble(Arrays::stream).toArray();

    assertThat(Cases.relativeError(all.apply(single), all.apply(expected))).isBetween(1e-9, 1e-5);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void soDoesOneWithComplexFields(int seed) throws IOException {
    assertSame(
        RandomCases.withBloch(
            seed % 2 == 0 ? RandomCases.magnetised(200 + seed) : RandomCases.of(200 + seed), seed),
        seed);
  }

  static IntStream fewerSeeds() {
    return IntStream.range(6, 9);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 9})
  void soDoMoreOfEachKind(int seed) throws IOException {
    soDoesAMagnetisedOne(seed);
    soDoesOneInSinglePrecision(seed);
    soDoesOneWithComplexFields(seed);
  }

  /** Returns the fields at the end. */
  private static Map<Field, double[][]> assertSame(Case theCase, int seed) throws IOException {
    Grid grid = theCase.scene().grid();
    MemoryOutput plainOutput = new MemoryOutput();
    Map<Field, double[][]> plain =
        Cases.after(
            theCase,
            Cases.SCALAR.withStepsPerPass(1),
            plainOutput,
            simulation -> Cases.fields(simulation, grid));

    Plan plan = Plan.of(theCase);
    MemoryOutput output = new MemoryOutput();
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Simulation first =
        plan.start(Cases.SCALAR.withThreads(2).withStepsPerPass(3 + seed % 9), output)) {
      first.advance(29);
      first.save(new DataOutputStream(saved));
    }
    RunOptions options = RunOptions.defaults().withThreads(3).withKernel(RunOptions.Kernel.VECTOR);
    try (Simulation second =
        plan.resume(
            options, output, new DataInputStream(new ByteArrayInputStream(saved.toByteArray())))) {
      second.run();
      assertThat(Cases.fields(second, grid))
          .allSatisfy(
              (field, values) ->
                  assertThat(Arrays.mismatch(Cases.flat(values), Cases.flat(plain.get(field))))
                      .as(field.key())
                      .isEqualTo(-1));
    }
    for (Field field : plain.keySet()) {
      for (String probe : List.of("a", "b")) {
        assertThat(output.column(probe, field.key()))
            .hasSize(37)
            .containsExactly(plainOutput.column(probe, field.key()));
      }
    }
    return plain;
  }

  @Test
  void steppingAllocatesNothing() {
    Case theCase =
        Cases.of(
            """
        domain: {size: [4, 4], cells: [128, 128], boundary: {type: pml, cells: 8}}
        time: {end: 1000}
        medium: {type: cold-plasma, omega_p: 1, collision_rate: 0.1}
        objects: [{shape: circle, center: [2, 2], radius: 0.5, medium: {type: dielectric, eps: 4}}]
        sources: [{type: current, component: ey, at: [1, 2], waveform: {type: continuous, frequency: 1}}]
        monitors: [{type: flux, name: f, min: [3, 1], max: [3, 3], frequencies: [0.9, 1]}]
        """);
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    try (Simulation simulation =
        Plan.of(theCase).start(Cases.SCALAR.withThreads(2), new MemoryOutput())) {
      simulation.advance(Watchdog.INTERVAL);
      long before = threads.getCurrentThreadAllocatedBytes();
      simulation.advance(2 * Watchdog.INTERVAL);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as("bytes in 480 steps")
          .isLessThan(2048);
    }
  }
}
