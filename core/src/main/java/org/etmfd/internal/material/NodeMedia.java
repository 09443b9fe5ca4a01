package org.etmfd.internal.material;

import java.util.Arrays;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.geometry.RowOwners;
import org.etmfd.internal.layout.Layout;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Gives the gyrating medium at each node of the grid, a row at a time. One per thread. */
public final class NodeMedia {
  private final Scene scene;
  private final RowOwners owners;
  private final int count;
  private final int length;
  private @Nullable CellContents lastContents;
  private @Nullable LinearSystem lastMixture;

  public NodeMedia(Scene scene, Layout layout) {
    this.scene = scene;
    owners = new RowOwners(scene, layout, layout.nodes());
    count = layout.line(Layout.LANE, false).count();
    length = layout.roundUp(count);
  }

  /**
   * Returns a row's media, null where none gyrates. The last one repeats to the end of its block.
   */
  public @Nullable LinearSystem[] row(int slab, int row) {
    @Nullable LinearSystem[] media = new LinearSystem[length];
    owners.moveTo(slab, row);
    for (int k = 0; k < count; k++) {
      int owner = owners.owner(k);
      if (owner == RowOwners.CUT) {
        media[k] = owners.contents(k).map(this::mix).orElse(null);
        continue;
      }
      Medium medium = CellSurvey.medium(scene, owner);
      if (k > 0 && owner == owners.owner(k - 1) && medium.uniform()) {
        media[k] = media[k - 1];
      } else if (!medium.perfectConductor()) {
        LinearSystem system = CellSurvey.system(scene, owner, owners.point(k));
        media[k] = system.gyration().isPresent() ? system : null;
      }
    }
    Arrays.fill(media, count, media.length, media[count - 1]);
    return media;
  }

  /** The position of a node of the row last asked for. */
  Point point(int lane) {
    return owners.point(lane);
  }

  private @Nullable LinearSystem mix(CellContents contents) {
    if (lastContents == null || !lastContents.sameAs(contents)) {
      lastContents = contents;
      lastMixture = GyratingMixture.of(contents).orElse(null);
    }
    return lastMixture;
  }
}
