package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.model.Case;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Table;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sets the memory that a plan states beside the live heap of its run. */
class MemoryTest {
  /** The read-out's workspace and captured steps, which the plan leaves to its constant. */
  private static final double CONSTANT = 20e6;

  private static final String PULSE = "{type: gaussian, frequency: 3, bandwidth: 2}";
  private static final String WAVE = "{type: continuous, frequency: 3}";

  private static final String RINGING =
      """
      domain: {size: [1], cells: [10]}
      time: {end: 50000, courant: 0.5}
      initial: {ey: sin(pi*x)}
      monitors: [{type: resonances, name: r, at: 0.3, field: ey, band: [0.3, 0.7]}]
      """;

  private static String cube(int cells) {
    return "domain: {size: [1, 1, 1], cells: [%d, %d, %d]}\n".formatted(cells, cells, cells);
  }

  private static String list(String key, int count, IntFunction<String> item) {
    return IntStream.range(0, count)
        .mapToObj(item)
        .collect(Collectors.joining("\n- ", key + ":\n- ", "\n"));
  }

  private static String probes(int count) {
    return list(
        "monitors",
        count,
        i ->
            "{type: probe, name: p%d, at: [%s, %s, 0.53]}"
                .formatted(i, 0.2 + i % 50 / 83.0, 0.3 + Math.floorDiv(i, 50) * 0.011));
  }

  private static String spheres() {
    return list(
        "objects",
        64,
        i ->
            "{shape: sphere, center: [%s, %s, %s], radius: 0.1, medium: {type: dielectric, eps: 2.25}}"
                .formatted(
                    (i % 4 + 0.5) / 4, (i / 4 % 4 + 0.5) / 4, (Math.floorDiv(i, 16) + 0.5) / 4));
  }

  private static String ball(String medium) {
    return "objects: [{shape: sphere, center: [0.5, 0.5, 0.5], radius: 0.4, medium: "
        + medium
        + "}]\n";
  }

  private static String fluxBox(String waveform) {
    return cube(48)
        + "sources: [{type: current, component: ez, at: [0.5, 0.5, 0.5], waveform: "
        + waveform
        + "}]\n"
        + "monitors: [{type: flux, name: box, min: [0.1, 0.1, 0.1], max: [0.9, 0.9, 0.9], frequencies: {from: 2, to: 4, count: 200}}]\n";
  }

  static Stream<Arguments> cases() {
    String plasma = "medium: {type: cold-plasma, omega_p: 3}\n";
    return Stream.of(
        Arguments.of("200 probes", cube(40) + probes(200), 50e6),
        Arguments.of("many probes in plasma", cube(40) + plasma + probes(600), 1e9),
        Arguments.of(
            "snapshots",
            cube(96) + list("monitors", 4, i -> "{type: snapshot, name: s" + i + "}"),
            1e9),
        Arguments.of("a flux box under a pulse", fluxBox(PULSE), 1e9),
        Arguments.of("a flux box under a continuous wave", fluxBox(WAVE), 1e9),
        Arguments.of(
            "a field map",
            cube(64)
                + "sources: [{type: current, component: ez, at: [0.5, 0.5, 0.5], waveform: "
                + PULSE
                + "}]\n"
                + "monitors: [{type: field-map, name: map, frequencies: [2.5, 3, 3.5]}]\n",
            1e9),
        Arguments.of("a metal sphere", cube(48) + ball("{type: cold-plasma, omega_p: 30}"), 1e9),
        Arguments.of(
            "a lossy sphere",
            cube(48) + ball("{type: conductor, eps_inf: 4, conductivity: 1e-3}"),
            1e9),
        Arguments.of(
            "a conducting sphere", cube(48) + ball("{type: conductor, conductivity: 1e9}"), 1e9),
        Arguments.of("64 glass spheres", cube(96) + spheres(), 200e6),
        Arguments.of(
            "layers",
            "domain: {size: [1, 1, 1], cells: [96, 96, 96], boundary: pml}\n" + plasma,
            1e9),
        Arguments.of(
            "absorbers",
            "domain: {size: [1, 1, 1], cells: [80, 80, 80], boundary: {type: absorber, cells: 24}}\n",
            1e9),
        Arguments.of(
            "a graded plasma",
            "domain: {size: [1, 1], cells: [600, 600]}\nmedium: {type: cold-plasma, omega_p: 3 + x + y}\n",
            1e9),
        Arguments.of(
            "a sheet",
            "domain: {size: [1000, 1000, 1], cells: [1000, 1000, 1], boundary: periodic}\n",
            60e6),
        Arguments.of(
            "a strip",
            "domain: {size: [2000000, 1], cells: [2000000, 1], boundary: {y: periodic}}\n",
            1e9),
        Arguments.of("a rod", "domain: {size: [2, 2, 200000], cells: [2, 2, 200000]}\n", 1e9));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void thePlanStatesTheLiveHeap(String name, String yaml, double most) {
    Case theCase = Cases.of(yaml + "time: {end: 1e-3}\n");
    long before = liveHeap();
    Plan plan = Plan.of(theCase);
    Peak peak = new Peak();
    try (Simulation simulation = plan.start(Cases.SCALAR, peak)) {
      simulation.run();
      peak.look();
    }
    double live = (double) (peak.bytes - before);

    assertThat(live).isBetween(0.8 * plan.bytes(), 1.2 * plan.bytes() + CONSTANT).isLessThan(most);
  }

  private static long liveHeap() {
    System.gc();
    // Between collections the heap's use counts the threads' whole allocation buffers.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /** Keeps nothing, and looks at the heap while it is handed fields. */
  private static final class Peak implements Output {
    long bytes;

    void look() {
      bytes = Math.max(bytes, liveHeap());
    }

    @Override
    public Table table(String name, Table.Kind kind, List<Column> columns) {
      return row -> {};
    }

    @Override
    public void fields(FieldSet fields) {
      try {
        look();
      } finally {
        Reference.reachabilityFence(fields);
      }
    }

    @Override
    public void scalar(String name, double value) {}
  }

  @Test
  void thePlanStatesTheSamplesOfALongRingDown() {
    // The initial field may hold any frequency, so every one of the million steps is sampled.
    Case theCase = Cases.of(RINGING);
    Plan plan = Plan.of(theCase);
    long brief = Plan.of(Cases.of(RINGING, "time.end=500")).bytes();
    try (Simulation simulation = plan.start(Cases.SCALAR, new Peak())) {
      long before = liveHeap();
      simulation.advance(plan.steps());
      long grown = liveHeap() - before;

      assertThat((double) grown).isCloseTo(8e6, withinPercentage(20));
      assertThat(plan.bytes() - brief).isCloseTo(grown, withinPercentage(20));
    }
  }

  @Test
  void aRingDownWhoseSamplesWouldNotFitIsRefused() {
    Case theCase = Cases.of(RINGING, "time.end=1e10");
    assertThatThrownBy(() -> Plan.of(theCase))
        .hasMessageContainingAll("of memory", "an earlier end");
  }
}
