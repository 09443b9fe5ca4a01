package org.etmfd.devices.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.junit.jupiter.api.Test;

/** Outlines of many vertices, beside the JDK's own geometry. */
class OutlineTest {
  private static List<Point> round(int count, IntToDoubleFunction radius) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Point.of(Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count))
                    .times(radius.applyAsDouble(i)))
        .toList();
  }

  private static List<Line2D> edges(List<Point> ring) {
    List<Line2D> edges = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point next = ring.get((i + 1) % ring.size());
      edges.add(new Line2D.Double(ring.get(i).x(), ring.get(i).y(), next.x(), next.y()));
    }
    return edges;
  }

  @Test
  void distanceAndSideAgreeWithALookAtEveryEdge() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      double rough = random.nextDouble();
      double scale = Math.pow(10, random.nextInt(13) - 9);
      Point offset = Point.of(30, -7).times(trial % 2);
      List<Point> ring =
          round(5 + random.nextInt(400), i -> 1 - rough * random.nextDouble()).stream()
              .map(p -> p.plus(offset).times(scale))
              .toList();
      Outline outline = new Outline(ring);
      List<Line2D> edges = edges(ring);
      Path2D path = new Path2D.Double();
      edges.forEach(edge -> path.append(edge, true));
      for (int probe = 0; probe < 100; probe++) {
        double x = (offset.x() + random.nextGaussian()) * scale;
        // Level with a vertex, a ray's crossings are the hardest to count.
        double y =
            probe % 2 == 0
                ? ring.get(probe % ring.size()).y()
                : (offset.y() + random.nextGaussian()) * scale;
        double distance = edges.stream().mapToDouble(e -> e.ptSegDist(x, y)).min().orElseThrow();
        assertThat(outline.signedDistance(x, y))
            .isCloseTo(path.contains(x, y) ? -distance : distance, within(1e-9 * scale));
      }
    }
  }

  @Test
  void oneMisplacedVertexIsRefusedExactlyIfEdgesCross() {
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<Point> ring = new ArrayList<>(round(90, i -> 1 - 0.2 * random.nextDouble()));
      ring.set(random.nextInt(90), Point.of(random.nextGaussian(), random.nextGaussian()));
      List<Line2D> edges = edges(ring);
      if (IntStream.range(0, 90)
          .anyMatch(
              i ->
                  IntStream.range(2, 89)
                      .anyMatch(d -> edges.get(i).intersectsLine(edges.get((i + d) % 90))))) {
        refused++;
        assertThatThrownBy(() -> new Outline(ring)).hasMessageContaining("cross");
      } else {
        assertThat(new Outline(ring).width()).isPositive();
      }
    }
    assertThat(refused).isBetween(20, 180);
  }

  @Test
  void aHundredThousandVerticesMakeADiscOrAStar() {
    Outline disc = new Outline(round(100_000, i -> 1));
    assertThat(disc.signedDistance(0.3, 0.4)).isCloseTo(-0.5, within(1e-9));
    assertThat(disc.width()).isCloseTo(2, within(1e-8));
    Outline star = new Outline(round(100_000, i -> 1 + i % 2));
    assertThat(star.signedDistance(0.3, 0.4)).isCloseTo(-0.5, within(1e-8));
    assertThat(star.width()).isCloseTo(2 * Math.PI / 100_000, withinPercentage(0.01));
  }

  @Test
  void tooManyVerticesAreRefusedWithTheLimit() {
    assertThatThrownBy(() -> new Outline(Collections.nCopies(1_000_001, Point.ZERO)))
        .hasMessageContaining("a polygon may have 1000000");
  }
}
