package org.etmfd.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.etmfd.grid.Point;
import org.etmfd.units.Band;
import org.junit.jupiter.api.Test;

class BandGapsTest {
  private static BandPoint at(double... frequencies) {
    return new BandPoint(
        Point.ZERO,
        true,
        Arrays.stream(frequencies).mapToObj(f -> new BandPoint.Mode(f, 1e9)).toList(),
        List.of());
  }

  private static List<Band> gaps(double reach, BandPoint... points) {
    return BandGaps.of(List.of(points), new Band(0, 1), unused -> reach);
  }

  @Test
  void theStretchesBetweenASteepBandsPointsAreNoGaps() {
    assertThat(gaps(0.25, at(1), at(0.25, 0.75), at(0.5))).isEmpty();
  }

  @Test
  void aGapNarrowerThanAStepIsFoundThoughBandsMerge() {
    assertThat(gaps(0.25, at(0.7), at(0.2, 0.6, 0.8), at(0.45, 0.5, 0.9)))
        .containsExactly(new Band(0.45, 0.5));
  }

  @Test
  void whatIsNotResolvedOrNotRunIsNoGap() {
    BandPoint unsure = new BandPoint(Point.ZERO, true, at(0.2, 0.8).modes(), List.of(0.5));
    assertThat(gaps(0.1, at(0.2, 0.8), unsure))
        .containsExactly(new Band(0.2, 0.5), new Band(0.5, 0.8));
    assertThat(gaps(0.1, at(0.2, 0.8), new BandPoint(Point.ZERO, false, List.of(), List.of())))
        .isEmpty();
  }
}
