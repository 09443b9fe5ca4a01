package org.etmfd.validation.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etmfd.model.Case;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.solver.Plan;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Noise does not grow at any surface, at the step that the plan chooses. */
class SurfaceStabilityTest {
  /** Returns the largest energy of the run's second half, over that of its first tenth. */
  private static double growth(int seed, int steps, boolean magnetised) {
    String drawn = magnetised ? RandomSurfaces.magnetised(seed) : RandomSurfaces.yaml(seed);
    // Surface waves can grow in a pml under any rule, and the plan gives this remedy.
    String yaml =
        Plan.of(Cases.of(drawn)).problems().toString().contains("can grow")
            ? drawn.replace("pml", "absorber")
            : drawn;
    double dt = Plan.of(Cases.of(yaml, "time.end=1e9")).dt();
    MemoryOutput output = new MemoryOutput();
    Case theCase =
        Cases.of(
            yaml,
            "time.end=" + steps * dt,
            "monitors=[{type: energy, name: w, every: " + steps * dt / 40 + "}]");
    Cases.after(theCase, Cases.VECTOR.withThreads(1), output, Simulation::step);
    double[] energy = output.column("w", "total");
    return Arrays.stream(energy, energy.length / 2, energy.length).max().orElseThrow()
        / Arrays.stream(energy, 0, 5).max().orElseThrow();
  }

  private static void assertBounded(IntStream seeds, int steps) {
    assertBounded(seeds, steps, false);
  }

  private static void assertBounded(IntStream seeds, int steps, boolean magnetised) {
    List<String> growing = new ArrayList<>();
    seeds.forEach(
        seed -> {
          try {
            double growth = growth(seed, steps, magnetised);
            if (!(growth < 1.5)) {
              growing.add("seed " + seed + ": " + growth);
            }
          } catch (RuntimeException e) {
            growing.add(
                "seed "
                    + seed
                    + ": "
                    + e.toString().lines().findFirst().orElse("")
                    + " "
                    + e.getStackTrace()[0]
                    + e.getStackTrace()[1]);
          }
        });
    assertThat(String.join("\n", growing)).isEmpty();
  }

  /** In these a graded medium meets a conductor across a periodic side. */
  @Test
  void soItDoesAtAPeriodicSide() {
    assertBounded(IntStream.of(546, 621), 400);
  }

  /** Add -Dsurfaces=FROM,TO,STEPS for others. */
  @Test
  void noiseStaysBounded() {
    int[] given =
        Arrays.stream(System.getProperty("surfaces", "0,24,2000").split(",", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
    assertBounded(IntStream.range(given[0], given[1]), given[2]);
  }

  /** Add -Dmagnetised=FROM,TO,STEPS for others. */
  @Test
  void soItDoesInMagnetisedPlasma() {
    int[] given =
        Arrays.stream(System.getProperty("magnetised", "24,28,1000").split(",", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
    assertBounded(IntStream.range(given[0], given[1]), given[2], true);
  }

  @Test
  @Tag("slow")
  void soItDoesForLong() {
    assertBounded(IntStream.range(0, 12), 200_000);
  }
}
