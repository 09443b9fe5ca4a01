package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.RowMedia;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.space.Curls;
import org.etmfd.space.Operator;
import org.etmfd.time.TimeIntegrator;
import org.jspecify.annotations.Nullable;

/** The discrete equations of a case at one Δt. They are immutable, and act on a {@link State}. */
public final class Equations {
  private final Scene scene;
  private final Layout layout;
  private final Grid stencilGrid;
  private final Curls curls;
  private final TimeIntegrator integrator;
  private final double dt;
  private final SourceSamples sourceSamples;

  /** By slot and row, ghost rows included. */
  private final @Nullable RowMaterial[][] materials;

  private final List<Component> components = new ArrayList<>();
  private final TensorStage coupling;

  /** Compiles every row. */
  public Equations(
      Scene scene,
      Layout layout,
      Grid stencilGrid,
      Curls curls,
      TimeIntegrator integrator,
      double dt,
      Layers layers,
      SourceSamples sourceSamples,
      Workers workers) {
    this.scene = scene;
    this.layout = layout;
    this.stencilGrid = stencilGrid;
    this.curls = curls;
    this.integrator = integrator;
    this.dt = dt;
    this.sourceSamples = sourceSamples;
    materials = new RowMaterial[Slot.SPEED_SQUARED][layout.rowCount()];
    @Nullable RowSources[][] sources = new RowSources[Slot.SPEED_SQUARED][layout.rowCount()];
    List<Field> fields =
        Stream.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)
            .flatMap(kind -> scene.grid().fields(kind).stream())
            .toList();
    for (Field field : fields) {
      Line slabs = layout.line(0, field);
      Line rows = layout.line(1, field);
      workers.run(
          w ->
              compileMedia(
                  field,
                  layers,
                  workers.share(w, slabs.count()),
                  workers.share(w + 1, slabs.count()),
                  sources[Slot.of(field)]));
      @Nullable RowMaterial[] own = materials[Slot.of(field)];
      layout.forEachRow(
          (i, j) -> own[layout.row(i, j)] = own[layout.row(slabs.origin(i), rows.origin(j))]);
    }
    coupling = new TensorStage(scene, layout, materials, sourceSamples, workers);
    UpdateCoefficients rule = new UpdateCoefficients(integrator, dt);
    double scale = scene.units().speedOfLight() * rule.span();
    for (Field field : fields) {
      addCoupledSources(field, layers, rule, sources[Slot.of(field)]);
      Operator curl =
          field.kind() == Field.Kind.MAGNETIC
              ? curls.faraday().times(-scale)
              : curls.ampere().times(scale);
      components.add(
          new Component(
              layout,
              field,
              new RowPlanner(layout, field, curl, materials, layers, rule),
              sources[Slot.of(field)]));
    }
  }

  private void compileMedia(
      Field field, Layers layers, int fromSlab, int toSlab, @Nullable RowSources[] sources) {
    UpdateCoefficients rule = new UpdateCoefficients(integrator, dt);
    RowMedia rowMedia = new RowMedia(scene, layout, field, layers, unused -> {});
    @Nullable LinearSystem[] media = rowMedia.newRow();
    @Nullable LinearSystem[] previous = rowMedia.newRow();
    RowMaterial material = null;
    for (int i = fromSlab; i < toSlab; i++) {
      for (int j = 0; j < layout.line(1, field).count(); j++) {
        rowMedia.fill(i, j, media);
        if (material == null || !Arrays.equals(media, previous)) {
          material =
              new RowMaterial(media, layout, layout.line(Layout.LANE, field), rule, material);
          System.arraycopy(media, 0, previous, 0, media.length);
        }
        int row = layout.row(i, j);
        materials[Slot.of(field)][row] = material;
        List<SourceSamples.Entry> entries = sourceSamples.row(field, row);
        sources[row] = entries.isEmpty() ? null : new RowSources(entries, media, material, rule);
      }
    }
  }

  private void addCoupledSources(
      Field field, Layers layers, UpdateCoefficients rule, @Nullable RowSources[] sources) {
    RowMedia rowMedia = new RowMedia(scene, layout, field, layers, unused -> {});
    @Nullable LinearSystem[] media = rowMedia.newRow();
    coupling
        .currents(field)
        .forEach(
            (row, shares) -> {
              rowMedia.fill(layout.indexOf(row, 0), layout.indexOf(row, 1), media);
              List<SourceSamples.Entry> entries = new ArrayList<>(sourceSamples.row(field, row));
              entries.addAll(shares);
              sources[row] = new RowSources(entries, media, material(Slot.of(field), row), rule);
            });
  }

  public Scene scene() {
    return scene;
  }

  public Layout layout() {
    return layout;
  }

  /** The grid that the curls were made for. */
  public Grid stencilGrid() {
    return stencilGrid;
  }

  public Curls curls() {
    return curls;
  }

  public TimeIntegrator integrator() {
    return integrator;
  }

  public double dt() {
    return dt;
  }

  public SourceSamples sourceSamples() {
    return sourceSamples;
  }

  public TensorStage coupling() {
    return coupling;
  }

  /** The components of E, then those of B. */
  public List<Component> components() {
    return Collections.unmodifiableList(components);
  }

  public List<Component> components(Field.Kind kind) {
    return components.stream().filter(c -> c.field().kind() == kind).toList();
  }

  /** The component that holds a field; for J, that of E. */
  public Component component(Field field) {
    return components.stream()
        .filter(c -> c.slot() == Slot.of(field))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("this polarization has no " + field.key()));
  }

  /** The media of any row of the component in a slot. */
  public RowMaterial material(int slot, int row) {
    return Objects.requireNonNull(materials[slot][row]);
  }

  /** The largest number of states at any sample. */
  public int largestMedium() {
    return spans().mapToInt(SpanUpdate::size).max().orElse(1);
  }

  boolean usesPoleBases() {
    return spans().anyMatch(SpanUpdate::mayHaveBasis);
  }

  /** The most states that a medium itself has. */
  public int mostOwnStates() {
    return spans().mapToInt(SpanUpdate::ownSize).max().orElse(1);
  }

  /** The number of the media's coefficients, which in a graded medium outweigh the fields. */
  public long coefficientCount() {
    return spans().mapToLong(SpanUpdate::coefficientCount).sum();
  }

  private Stream<SpanUpdate> spans() {
    return Arrays.stream(materials)
        .flatMap(Arrays::stream)
        .filter(Objects::nonNull)
        .distinct()
        .flatMap(material -> IntStream.range(0, material.spanCount()).mapToObj(material::span));
  }

  /** Returns a table with the weights in it, and no fields yet. */
  double[][] newTable() {
    double[][] table = new double[layout.base(Slot.COUNT)][];
    for (Component e : components(Field.Kind.ELECTRIC)) {
      for (int row = 0; row < layout.rowCount(); row++) {
        table[layout.base(Slot.SPEED_SQUARED + e.slot()) + row] =
            material(e.slot(), row).speedSquared;
        table[layout.base(Slot.OPEN + e.slot()) + row] = material(e.slot(), row).open;
      }
    }
    return table;
  }
}
