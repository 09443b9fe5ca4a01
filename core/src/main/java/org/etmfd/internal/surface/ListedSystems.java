package org.etmfd.internal.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.medium.LinearSystem;

/** Edge systems that are all worked out and listed. */
final class ListedSystems implements EdgeSystems {
  /**
   * One system of an edge.
   *
   * @param edge its {@link SampleSet#key}
   * @param dampedAt the key of the edge whose absorbers it takes
   */
  record Member(long edge, LinearSystem medium, long dampedAt) {}

  private final SampleSet edges;
  private final int[] firsts;
  private final LinearSystem[] media;
  private final int[] dampedAt;
  private final double[] epsInf;
  private final SparseRows output;
  private final Optional<SparseRows> input;
  private final int distinctMedia;

  /**
   * Takes the systems, and weights between their places in that list: in the E of the first one's
   * edge, of the second one's first state. If {@code tilted}, each edge has one system, and the
   * transposed weights give the drives.
   */
  ListedSystems(
      Layout layout, List<Member> members, Consumer<SparseRows.Entries> weights, boolean tilted) {
    SampleSet samples = new SampleSet(layout, members.stream().mapToLong(Member::edge).toArray());
    edges = samples;
    int[] edgeOf = members.stream().mapToInt(member -> samples.number(member.edge())).toArray();
    firsts = new int[edges.size() + 1];
    for (int edge : edgeOf) {
      firsts[edge + 1]++;
    }
    Arrays.parallelPrefix(firsts, Integer::sum);
    int[] next = firsts.clone();
    int[] numbers = new int[members.size()];
    media = new LinearSystem[members.size()];
    dampedAt = new int[members.size()];
    Map<LinearSystem, LinearSystem> shared = new HashMap<>();
    for (int m = 0; m < numbers.length; m++) {
      numbers[m] = next[edgeOf[m]]++;
      media[numbers[m]] = shared.computeIfAbsent(members.get(m).medium(), medium -> medium);
      dampedAt[numbers[m]] = edges.number(members.get(m).dampedAt());
    }
    distinctMedia = shared.size();
    output =
        new SparseRows(
            edges.size(),
            entries ->
                weights.accept(
                    (to, from, weight) -> entries.add(edgeOf[to], numbers[from], weight)));
    input =
        tilted
            ? Optional.of(
                new SparseRows(
                    edges.size(),
                    entries ->
                        weights.accept(
                            (to, from, weight) -> entries.add(edgeOf[from], edgeOf[to], weight))))
            : Optional.empty();
    epsInf = new double[edges.size()];
    for (int edge = 0; edge < epsInf.length; edge++) {
      epsInf[edge] = inSeries(edge, firsts, media, output);
    }
  }

  private static double inSeries(int edge, int[] firsts, LinearSystem[] media, SparseRows output) {
    double first = media[firsts[edge]].epsInf();
    double whole = 0;
    double inverse = 0;
    boolean alike = true;
    for (int n = output.start(edge); n < output.start(edge + 1); n++) {
      int system = output.column(n);
      if (system >= firsts[edge] && system < firsts[edge + 1]) {
        whole += Math.abs(output.value(n));
        inverse += Math.abs(output.value(n)) / media[system].epsInf();
        alike &= media[system].epsInf() == first;
      }
    }
    return alike ? first : whole / inverse;
  }

  @Override
  public SampleSet edges() {
    return edges;
  }

  @Override
  public int firstSystem(int edge) {
    return firsts[edge];
  }

  @Override
  public LinearSystem medium(int system) {
    return media[system];
  }

  @Override
  public int dampedAt(int system, int ownEdge) {
    return dampedAt[system];
  }

  @Override
  public SparseRows output() {
    return output;
  }

  @Override
  public Optional<SparseRows> input() {
    return input;
  }

  @Override
  public double epsInf(int edge) {
    return epsInf[edge];
  }

  @Override
  public long entryCount() {
    return (input.isPresent() ? 2L : 1L) * output.entryCount();
  }

  @Override
  public double distinctMedia() {
    return distinctMedia;
  }

  @Override
  public double mediaBytes(double numbers) {
    return distinctMedia * (8 * numbers + 4 * HeapSizes.object(16));
  }
}
