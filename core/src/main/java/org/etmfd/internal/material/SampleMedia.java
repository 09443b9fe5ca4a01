package org.etmfd.internal.material;

import java.util.Map;
import java.util.Optional;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/** Media that a surface rule gives to some samples of E, in place of their cells' mixtures. */
public final class SampleMedia {
  private final SampleSet samples;
  private final @Nullable LinearSystem[] media;

  /** Takes them by {@link SampleSet#key}; none stands for a perfect conductor. */
  public SampleMedia(Layout layout, Map<Long, Optional<LinearSystem>> given) {
    samples = new SampleSet(layout, given.keySet().stream().mapToLong(key -> key).toArray());
    @Nullable LinearSystem[] all = new LinearSystem[samples.size()];
    given.forEach((key, medium) -> all[samples.number(key)] = medium.orElse(null));
    media = all;
  }

  /** Writes those of a row into its media, by lane. */
  void replace(int slot, int row, @Nullable LinearSystem[] into) {
    for (int n = samples.firstFrom(slot, row, 0); n < samples.end(slot, row); n++) {
      into[samples.index(n) - Layout.PAD] = media[n];
    }
  }

  /** The memory of these, beyond the media themselves. */
  public double bytes() {
    return 8.0 * samples.size();
  }
}
