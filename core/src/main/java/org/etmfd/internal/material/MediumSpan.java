package org.etmfd.internal.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etmfd.internal.layout.Layout;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * A range of whole blocks in a row whose media take one kernel.
 *
 * @param size the largest number of states
 * @param uniform whether all samples have the same medium
 */
public record MediumSpan(int from, int to, int size, boolean uniform) {
  /** Cuts the first {@code lanes} samples of a row from {@link RowMedia}. */
  public static List<MediumSpan> of(@Nullable LinearSystem[] media, int lanes) {
    List<MediumSpan> spans = new ArrayList<>();
    int start = 0;
    int spanSize = 0;
    boolean spanUniform = false;
    for (int block = 0; block < lanes; block += Layout.BLOCK) {
      int size = 1;
      boolean uniform = true;
      for (int k = block; k < block + Layout.BLOCK; k++) {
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
    return spans;
  }

  public int length() {
    return to - from;
  }
}
