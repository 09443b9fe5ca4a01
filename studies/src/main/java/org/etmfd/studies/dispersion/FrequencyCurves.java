package org.etmfd.studies.dispersion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.etmfd.math.Complex;
import org.etmfd.report.LineChart;
import org.etmfd.report.Scale;
import org.etmfd.studies.internal.Series;
import org.etmfd.units.Units;

/** Numerical and exact frequencies against the wavenumber along x. */
record FrequencyCurves(Units units, List<Sample> samples) {
  LineChart chart(String title, String label, ToDoubleFunction<Complex> part) {
    LineChart chart =
        new LineChart(title, Scale.linear("kΔx/π", ""), Scale.linear(label, units.label("rad/s")));
    ToDoubleFunction<Sample> x = s -> s.wave().wavenumber() * s.cell().x() / Math.PI;
    List<List<Sample>> sweeps = grouped(samples, Sample::scheme);
    for (List<Sample> sweep : sweeps) {
      for (List<Sample> own : curves(sweep)) {
        chart.line(
            own.get(0).scheme().name(),
            Series.of(own, x),
            Series.of(own, s -> s.omega().map(part::applyAsDouble).orElse(Double.NaN)));
      }
    }
    for (List<Sample> own : sweeps.isEmpty() ? sweeps : curves(sweeps.get(0))) {
      chart.dashed(
          name(own.get(0)).isEmpty() ? "exact" : name(own.get(own.size() / 2)),
          Series.of(own, x),
          Series.of(own, s -> part.applyAsDouble(s.wave().omega())));
    }
    return chart;
  }

  private static String name(Sample sample) {
    return sample.wave().gyrating().map(Branch::name).orElse("");
  }

  /** Along a field branches cross, so their names follow them better than their numbers. */
  private static List<List<Sample>> curves(List<Sample> sweep) {
    if (sweep.get(0).wave().gyrating().isEmpty()) {
      return byBranch(sweep);
    }
    boolean named =
        grouped(sweep, s -> List.of(name(s), s.wave().wavenumber())).size() == sweep.size();
    return grouped(sweep, s -> named ? name(s) : s.wave().gyrating().orElseThrow().number());
  }

  /** Cuts a sweep where another branch becomes the fastest, since no wave lies between the two. */
  static List<List<Sample>> byBranch(List<Sample> sweep) {
    List<List<Sample>> stretches = new ArrayList<>();
    for (int from = 0, to = 1; from < sweep.size(); to++) {
      if (to == sweep.size() || sweep.get(to).wave().branch() != sweep.get(from).wave().branch()) {
        stretches.add(sweep.subList(from, to));
        from = to;
      }
    }
    return stretches;
  }

  private static List<List<Sample>> grouped(List<Sample> samples, Function<Sample, Object> key) {
    return List.copyOf(
        samples.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
