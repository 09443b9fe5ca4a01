package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.geometry.CellContents;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.geometry.RowOwners;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Gives the medium of each sample of one component, a row at a time. One per thread. */
public final class RowMedia {
  private final Scene scene;
  private final Layout layout;
  private final Field field;
  private final RowOwners owners;
  private final int count;
  private final int length;
  private final double[][] damping = new double[3][];
  private final double[][] stretch = new double[3][];
  private final boolean dampsAlongRow;
  private final Consumer<LinearSystem> unmixed;
  private @Nullable CellContents lastContents;
  private long slantedEdges;
  private LinearSystem lastMixture = LinearSystem.VACUUM;

  /** {@code unmixed} is told of the media met, before averaging and damping. */
  public RowMedia(
      Scene scene, Layout layout, Field field, Layers layers, Consumer<LinearSystem> unmixed) {
    this.scene = scene;
    this.layout = layout;
    this.field = field;
    this.unmixed = unmixed;
    owners = new RowOwners(scene, layout, layout.lines(field));
    count = layout.line(Layout.LANE, field).count();
    length = Math.max(count, layout.lanes());
    Arrays.setAll(
        damping, d -> layers.rates(layout.axis(d), layout.line(d, field), Layer.Mechanism.DAMP));
    Arrays.setAll(
        stretch, d -> layers.rates(layout.axis(d), layout.line(d, field), Layer.Mechanism.STRETCH));
    dampsAlongRow = Arrays.stream(damping[Layout.LANE]).anyMatch(rate -> rate > 0);
  }

  /** Returns an array to pass to {@link #fill}. */
  public @Nullable LinearSystem[] newRow() {
    return new LinearSystem[length];
  }

  /**
   * Writes a row's media, null in a perfect conductor. The last one repeats to the end of its
   * block.
   */
  public void fill(int slab, int row, @Nullable LinearSystem[] media) {
    fillUndamped(slab, row, media);
    damp(damping(slab, row), media);
  }

  /** The same, with the media that surface rules give to some samples. */
  public void fill(int slab, int row, SampleMedia ruled, @Nullable LinearSystem[] media) {
    fillUndamped(slab, row, media);
    overrule(slab, row, ruled, media);
    damp(damping(slab, row), media);
  }

  void overrule(int slab, int row, SampleMedia ruled, @Nullable LinearSystem[] media) {
    ruled.replace(Slot.of(field), layout.row(slab, row), media);
    Arrays.fill(media, count, length, media[count - 1]);
  }

  /** Writes a row's media as they would be without absorbers. */
  void fillUndamped(int slab, int row, @Nullable LinearSystem[] media) {
    if (field.kind() == Field.Kind.MAGNETIC) {
      Arrays.fill(media, LinearSystem.VACUUM);
    } else {
      fillElectric(slab, row, media);
      stopGyration(slab, row, media);
    }
    Arrays.fill(media, count, length, media[count - 1]);
  }

  /** The rate of the absorbers that hold a whole row. */
  double damping(int slab, int row) {
    return damping[0][slab] + damping[1][row];
  }

  /**
   * The states of a sample of the row last filled in which every medium of its cell carries J/ε₀ =
   * 1. Each must have at most one state that carries current.
   */
  public double[] unitCurrent(int lane, LinearSystem medium) {
    List<LinearSystem> parts =
        owners.cut(lane)
            ? owners.contents(lane).map(CellContents::media).orElseThrow()
            : List.of(medium);
    double[] weights =
        parts.stream()
            .flatMapToDouble(
                part -> IntStream.range(1, part.size()).mapToDouble(part::currentWeight))
            .filter(weight -> weight != 0)
            .toArray();
    // A mixture keeps its parts' states in order: once, or twice at a slanted surface.
    double[] states = new double[medium.size()];
    for (int s = 1, carrier = 0; s < states.length && weights.length > 0; s++) {
      states[s] = medium.currentWeight(s) == 0 ? 0 : 1 / weights[carrier++ % weights.length];
    }
    return states;
  }

  /** Turns to a row of E, for {@link #undampedAt}. */
  void moveTo(int slab, int row) {
    owners.moveTo(slab, row);
  }

  /** One sample's medium without absorbers; null in a perfect conductor. */
  @Nullable LinearSystem undampedAt(int lane) {
    int owner = owners.owner(lane);
    if (owner == RowOwners.CUT) {
      return owners.contents(lane).map(this::mix).orElse(null);
    }
    return CellSurvey.medium(scene, owner).perfectConductor()
        ? null
        : CellSurvey.system(scene, owner, owners.point(lane));
  }

  private void fillElectric(int slab, int row, @Nullable LinearSystem[] media) {
    owners.moveTo(slab, row);
    for (int k = 0; k < count; ) {
      int owner = owners.owner(k);
      int end = k + 1;
      if (owner == RowOwners.CUT) {
        media[k] = owners.contents(k).map(this::mix).orElse(null);
      } else {
        Medium medium = CellSurvey.medium(scene, owner);
        while (medium.uniform() && end < count && owners.owner(end) == owner) {
          end++;
        }
        LinearSystem system =
            medium.perfectConductor() ? null : CellSurvey.system(scene, owner, owners.point(k));
        if (system != null) {
          unmixed.accept(system);
        }
        Arrays.fill(media, k, end, system);
      }
      k = end;
    }
  }

  /**
   * Only a trace of a gyrating medium may lie in a stretching layer, and even that would grow. Ez
   * alone never turns.
   */
  private void stopGyration(int slab, int row, @Nullable LinearSystem[] media) {
    boolean wholeRow =
        scene.grid().polarization() == Polarization.TM || stretch[0][slab] + stretch[1][row] > 0;
    for (int k = 0; k < count; k++) {
      LinearSystem medium = media[k];
      if (medium != null && (wholeRow || stretch[Layout.LANE][k] > 0)) {
        media[k] = medium.withoutGyration();
      }
    }
  }

  private LinearSystem mix(CellContents contents) {
    if (lastContents == null || !lastContents.sameAs(contents)) {
      contents.media().forEach(unmixed);
      lastContents = contents;
      lastMixture = InterfaceRule.along(contents, field.axis(), scene);
    }
    boolean slanted =
        scene.grid().axes().stream()
            .anyMatch(
                a ->
                    a != field.axis() && InterfaceRule.offDiagonal(contents, field.axis(), a) != 0);
    slantedEdges += slanted ? 1 : 0;
    return lastMixture;
  }

  /** How many samples so far had an off-diagonal term in their own cell. */
  long slantedEdges() {
    return slantedEdges;
  }

  /** Adds the absorbers to a row, given its {@link #damping}. */
  void damp(double across, @Nullable LinearSystem[] media) {
    if (across == 0 && !dampsAlongRow) {
      return;
    }
    LinearSystem plain = null;
    LinearSystem damped = null;
    double lastRate = 0;
    for (int k = 0; k < count; k++) {
      LinearSystem medium = media[k];
      double rate = across + damping[Layout.LANE][k];
      if (medium != null) {
        if (rate != lastRate || !medium.equals(plain)) {
          plain = medium;
          lastRate = rate;
          damped = medium.damped(rate);
        }
        media[k] = damped;
      }
    }
    Arrays.fill(media, count, length, media[count - 1]);
  }
}
