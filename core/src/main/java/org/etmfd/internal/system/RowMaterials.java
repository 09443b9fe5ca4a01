package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.RowMedia;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/** The compiled media and source currents of every row. */
public final class RowMaterials {
  private final Discretization discretization;
  private final Layout layout;

  /** By slot and row, ghost rows included. */
  private final @Nullable RowMaterial[][] materials = new RowMaterial[Slot.SPEED_SQUARED][0];

  private final @Nullable RowSources[][] sources = new RowSources[Slot.SPEED_SQUARED][0];

  RowMaterials(Discretization discretization, Workers workers) {
    this.discretization = discretization;
    layout = discretization.layout();
    for (Field field : layout.steppedFields()) {
      @Nullable RowMaterial[] own = new RowMaterial[layout.rowCount()];
      materials[Slot.of(field)] = own;
      sources[Slot.of(field)] = new RowSources[layout.parts() * layout.rowCount()];
      int slabs = layout.line(0, field).count();
      workers.run(w -> compile(field, workers.share(w, slabs), workers.share(w + 1, slabs)));
      layout.forEachRow((i, j) -> own[layout.row(i, j)] = own[layout.originRow(field, i, j)]);
    }
  }

  private RowMedia rowMedia(Field field) {
    return new RowMedia(
        discretization.surfaces().scene(), layout, field, discretization.layers(), unused -> {});
  }

  private void compile(Field field, int fromSlab, int toSlab) {
    UpdateCoefficients coefficients = discretization.newCoefficients();
    RowMedia rowMedia = rowMedia(field);
    @Nullable LinearSystem[] media = rowMedia.newRow();
    @Nullable LinearSystem[] previous = rowMedia.newRow();
    RowMaterial material = null;
    for (int i = fromSlab; i < toSlab; i++) {
      for (int j = 0; j < layout.line(1, field).count(); j++) {
        rowMedia.fill(i, j, discretization.surfaces().media(), media);
        if (material == null || !Arrays.equals(media, previous)) {
          material = new RowMaterial(media, layout, field, coefficients, material);
          System.arraycopy(media, 0, previous, 0, media.length);
        }
        int row = layout.row(i, j);
        materials[Slot.of(field)][row] = material;
        List<SourceSamples.Entry> entries = discretization.sourceSamples().row(field, row);
        compileSources(field, row, entries, media, coefficients);
      }
    }
  }

  private void compileSources(
      Field field,
      int row,
      List<SourceSamples.Entry> entries,
      @Nullable LinearSystem[] media,
      UpdateCoefficients coefficients) {
    for (int part = 0; part < layout.parts() && !entries.isEmpty(); part++) {
      sources[Slot.of(field)][part * layout.rowCount() + row] =
          new RowSources(entries, part, media, of(Slot.of(field), row), coefficients);
    }
  }

  /** Adds currents, by row, to those that the sources give a component. */
  void addCurrents(Field field, Map<Integer, List<SourceSamples.Entry>> currents) {
    UpdateCoefficients coefficients = discretization.newCoefficients();
    RowMedia rowMedia = rowMedia(field);
    @Nullable LinearSystem[] media = rowMedia.newRow();
    currents.forEach(
        (row, more) -> {
          rowMedia.fill(
              layout.indexOf(row, 0),
              layout.indexOf(row, 1),
              discretization.surfaces().media(),
              media);
          List<SourceSamples.Entry> entries =
              new ArrayList<>(discretization.sourceSamples().row(field, row));
          entries.addAll(more);
          compileSources(field, row, entries, media, coefficients);
        });
  }

  /** The media of any row of the component in a slot. */
  public RowMaterial of(int slot, int row) {
    return Objects.requireNonNull(materials[slot][row]);
  }

  /** A row of weights, by its {@link Slot}. */
  public double[] weights(int slot, int row) {
    return slot < Slot.OPEN
        ? of(slot - Slot.SPEED_SQUARED, row).speedSquared
        : of(slot - Slot.OPEN, row).open;
  }

  /** The source currents in a row, if any. */
  public @Nullable RowSources sources(int slot, int row, int part) {
    return sources[slot][part * layout.rowCount() + row];
  }

  /** The largest number of stored states at any sample. */
  int largestMedium() {
    return spans(0, Slot.SPEED_SQUARED).mapToInt(SpanUpdate::size).max().orElse(1);
  }

  /** The most states that a medium itself has. */
  public int mostOwnStates() {
    return spans(0, Slot.SPEED_SQUARED).mapToInt(SpanUpdate::ownSize).max().orElse(1);
  }

  /** The spans of the distinct rows in a range of slots. */
  Stream<SpanUpdate> spans(int fromSlot, int toSlot) {
    return Arrays.stream(materials, fromSlot, toSlot)
        .flatMap(Arrays::stream)
        .filter(Objects::nonNull)
        .distinct()
        .flatMap(material -> IntStream.range(0, material.spanCount()).mapToObj(material::span));
  }
}
