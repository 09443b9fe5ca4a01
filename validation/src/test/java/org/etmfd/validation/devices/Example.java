package org.etmfd.validation.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.plugin.Catalog;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;

/** One run of a case from examples/, with its results in memory. */
public record Example(MemoryOutput results, List<Problem> problems) {
  static final CaseReader READER = new CaseReader(Catalog.standard());

  static CaseFile read(String name, String... overrides) {
    return READER.read(Path.of("..", "examples", name + ".yaml"), List.of(overrides));
  }

  static Example run(String name, String... overrides) {
    return run(read(name, overrides));
  }

  public static CaseFile text(String yaml, String... overrides) {
    return READER.read(CaseText.of("case.yaml", yaml), List.of(overrides));
  }

  public static Example of(String yaml, String... overrides) {
    return run(text(yaml, overrides));
  }

  /** Returns the warnings, each with its key and remedy. */
  public String warnings() {
    return problems.stream()
        .filter(p -> p.severity() == Problem.Severity.WARNING)
        .toList()
        .toString();
  }

  static Example run(CaseFile file) {
    Plan plan = Plan.of(file.theCase());
    MemoryOutput results = new MemoryOutput();
    try (Simulation simulation = plan.start(RunOptions.defaults().withThreads(1), results)) {
      simulation.run();
      return new Example(
          results,
          Stream.of(file.problems(), plan.problems(), simulation.problems())
              .flatMap(List::stream)
              .distinct()
              .toList());
    }
  }

  /** Returns this run, which must have given no warning. */
  public Example quiet() {
    assertThat(problems).allMatch(problem -> problem.severity() == Problem.Severity.NOTE);
    return this;
  }

  public double[] column(String table, String column) {
    return results.column(table, column);
  }

  /** Returns the largest difference between a column and a function of the table's first column. */
  double worst(String table, String first, String column, DoubleUnaryOperator exact) {
    return distance(
        column(table, column), Arrays.stream(column(table, first)).map(exact).toArray());
  }

  /** Returns a field map's values by position. */
  Map<Point, Complex> map(String name, Field field) {
    FieldArray re = results.fields(name).array(field.key() + "_re");
    FieldArray im = results.fields(name).array(field.key() + "_im");
    Map<Point, Complex> values = new LinkedHashMap<>();
    double[] xs = re.points().coordinates(Axis.X);
    for (int i = 0; i < xs.length; i++) {
      int j = 0;
      for (double y : re.points().coordinates(Axis.Y)) {
        for (double z : re.points().coordinates(Axis.Z)) {
          values.put(new Point(xs[i], y, z), new Complex(re.values()[i][j], im.values()[i][j]));
          j++;
        }
      }
    }
    return values;
  }

  public static double distance(double[] a, double[] b) {
    assertThat(a).hasSameSizeAs(b);
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  public static double order(double coarse, double twiceAsFine) {
    return Math.log(coarse / twiceAsFine) / Math.log(2);
  }

  /** Prints a figure for docs/validation-devices.md, and returns it. */
  public static double figure(String what, double value) {
    System.out.println("figure: " + what + ": " + Numbers.brief(value));
    return value;
  }
}
