package org.etmfd.internal.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * A range of whole blocks in a row whose media take one kernel.
 *
 * @param size the largest number of states
 * @param uniform whether all samples have the same medium
 */
public record MediumSpan(int from, int to, int size, boolean uniform) {
  /**
   * A row of a 1D or 2D grid has its stencil multiplied out for each sample in at most this many
   * blocks.
   */
  public static final int MULTIPLIED_OUT = 16;

  /**
   * Cuts the first {@code lanes} samples of a row from {@link RowMedia}, given the width of a
   * block.
   */
  public static List<MediumSpan> of(@Nullable LinearSystem[] media, int lanes, int width) {
    List<MediumSpan> spans = new ArrayList<>();
    int start = 0;
    int spanSize = 0;
    boolean spanUniform = false;
    for (int block = 0; block < lanes; block += width) {
      int size = 1;
      boolean uniform = true;
      for (int k = block; k < block + width; k++) {
        LinearSystem medium = media[k];
        uniform = uniform && Objects.equals(medium, media[block]);
        size = Math.max(size, medium == null ? 1 : medium.size());
      }
      if (block > 0
          && (size != spanSize
              || uniform != spanUniform
              || (uniform && !Objects.equals(media[block], media[start])))) {
        spans.add(new MediumSpan(start, block, spanSize, spanUniform));
        start = block;
      }
      spanSize = size;
      spanUniform = uniform;
    }
    spans.add(new MediumSpan(start, lanes, spanSize, spanUniform));
    return joinedWithoutStates(spans, width);
  }

  /**
   * Starting a kernel costs as much as some blocks do. Spans without states can join, since no
   * checkpoint shows it.
   */
  private static List<MediumSpan> joinedWithoutStates(List<MediumSpan> spans, int width) {
    List<MediumSpan> joined = new ArrayList<>();
    for (MediumSpan span : spans) {
      MediumSpan last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && last.joins(width) && span.joins(width)) {
        joined.set(joined.size() - 1, new MediumSpan(last.from, span.to, 1, false));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }

  private boolean joins(int width) {
    return size == 1 && (!uniform || length() <= 3 * width);
  }

  /** Whether it is a graded plasma of one species, without gyration or an absorber, on one ε∞. */
  public boolean isPlasma(@Nullable LinearSystem[] media) {
    LinearSystem first = media[from];
    for (int k = from; k < to; k++) {
      LinearSystem medium = media[k];
      if (uniform
          || size != 2
          || first == null
          || medium == null
          || medium.epsInf() != first.epsInf()
          || medium.currentWeight(0) != 0
          || medium.gyration().isPresent()
          || (medium.size() == 2
              && !(Math.abs(medium.currentWeight(1) - medium.rates().get(1, 0))
                  <= 1e-15 * Math.abs(medium.currentWeight(1))))) {
        return false;
      }
    }
    return true;
  }

  /**
   * About how many of the states' weights in the current and the energy differ between its ends and
   * its middle.
   */
  int varyingTraits(@Nullable LinearSystem[] media) {
    LinearSystem a = media[from];
    int count = 0;
    for (int k : new int[] {(from + to) / 2, to - 1}) {
      LinearSystem b = media[k];
      if (a == null || b == null || a.size() != b.size()) {
        return 2 * size;
      }
      int differing = 0;
      for (int s = 0; s < a.size(); s++) {
        differing +=
            (a.currentWeight(s) == b.currentWeight(s) ? 0 : 1)
                + (a.energyWeight(s) == b.energyWeight(s) ? 0 : 1);
      }
      count = Math.max(count, differing);
    }
    return count;
  }

  public int length() {
    return to - from;
  }
}
