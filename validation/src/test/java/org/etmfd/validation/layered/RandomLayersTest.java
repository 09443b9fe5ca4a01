package org.etmfd.validation.layered;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.math.Complex;
import org.etmfd.monitor.FieldSet;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.etmfd.validation.layered.LayeredProblem.Reading;
import org.junit.jupiter.api.Test;

/**
 * Every result of a random layered problem is right within the error that its grid explains, or
 * came with a warning of the cause. {@code -Dlayers=FROM,TO} takes other seeds.
 */
class RandomLayersTest {
  private static final CaseReader READER = new CaseReader(Catalog.standard());

  /** The first is of a symptom, and an average is right for plane layers: neither is an excuse. */
  private static final Pattern NO_CAUSE = Pattern.compile("no passive device|only as an average");

  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> silent = new ArrayList<>();

  @Test
  void noResultIsWrongWithoutAWord() {
    String[] seeds = System.getProperty("layers", "0,60").split(",", -1);
    LongStream.range(Long.parseLong(seeds[0]), Long.parseLong(seeds[1])).forEach(this::judge);
    counts.forEach((what, count) -> System.out.println("count: " + count + " " + what));
    assertThat(silent).isEmpty();
    assertThat(counts.get("right, with no warning")).isGreaterThan(counts.get("results") / 3);
  }

  /** Here a monitor stands in the evanescent tail of a plasma ramp, just before an absorber. */
  @Test
  void anEchoCountsWhereTheMonitorStands() {
    judge(2862);

    assertThat(silent).isEmpty();
    assertThat(counts).containsKey("wrong, with a warning");
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  private void judge(long seed) {
    LayeredProblem problem = new LayeredProblem(seed);
    MemoryOutput results = new MemoryOutput();
    List<Problem> problems = new ArrayList<>();
    count("problems");
    try {
      RunOptions options = RunOptions.defaults().withThreads(1);
      Plan plan =
          Plan.of(
              READER.read(CaseText.of("case.yaml", problem.yaml), List.of()).theCase(), options);
      problems.addAll(plan.problems());
      // Cells far shorter across than along, between walls that do not suit the wave.
      if (plan.steps() > 100_000) {
        count("too long to run");
        return;
      }
      try (Simulation simulation = plan.start(options, results)) {
        simulation.run();
        problems.addAll(simulation.problems());
      }
    } catch (InputException e) {
      assertThat(e.problems())
          .as(problem.yaml)
          .anyMatch(p -> p.severity() == Problem.Severity.ERROR && !p.remedy().isEmpty());
      count("refused");
      count(
          "refused: "
              + kind(
                  e.problems().stream()
                      .filter(p -> p.severity() == Problem.Severity.ERROR)
                      .findFirst()
                      .orElseThrow()));
      return;
    }
    for (int m = 0; m < problem.readings.size(); m++) {
      String own = "monitors[" + m + "]";
      List<Problem> causes =
          problems.stream()
              .filter(
                  p ->
                      p.severity() == Problem.Severity.WARNING
                          && !NO_CAUSE.matcher(p.message()).find())
              .filter(p -> p.key().startsWith(own) || !p.key().startsWith("monitors"))
              .toList();
      for (int f = 0; f < problem.omegas.size(); f++) {
        Reading reading = problem.readings.get(m);
        Expectation expected = new Expectation(problem, reading, problem.omegas.get(f));
        Complex found = found(problem, reading, f, results);
        boolean right = found.minus(expected.value()).abs() <= expected.tolerance();
        count("results");
        count(
            (right ? "right" : "wrong")
                + (causes.isEmpty() ? ", with no warning" : ", with a warning"));
        if (!causes.isEmpty()) {
          count((right ? "right: " : "wrong: ") + kind(causes.get(0)));
        } else if (!right) {
          silent.add(
              "seed "
                  + seed
                  + ", "
                  + reading
                  + " "
                  + f
                  + ": "
                  + found
                  + " for "
                  + expected.value()
                  + " ± "
                  + expected.tolerance());
          System.out.println("silent: " + silent.get(silent.size() - 1));
        }
      }
    }
  }

  private static String kind(Problem problem) {
    String words =
        problem
            .message()
            .replaceAll("\\[.*?]|\\(.*?\\)|[-0-9.]+(e[-0-9]+)?|\\b[xyz](_m..)?\\b", "#");
    return words.substring(0, Math.min(50, words.length()));
  }

  private static Complex found(
      LayeredProblem problem, Reading reading, int f, MemoryOutput results) {
    return switch (reading.quantity()) {
      case FIELD -> {
        FieldSet map = results.fields(reading.name() + (problem.omegas.size() == 1 ? "" : "-" + f));
        yield new Complex(
            map.array(problem.component + "_re").values()[0][0],
            map.array(problem.component + "_im").values()[0][0]);
      }
      case POWER -> Complex.of(results.column(reading.name(), "flux")[f]);
      default -> Complex.of(results.column(reading.name(), "normalized")[f]);
    };
  }
}
