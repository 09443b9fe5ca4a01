package org.etmfd.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.internal.surface.Surfaces;

/** Makes the {@link TensorStage} of a grid that has slanted dielectric interfaces. */
final class TensorPhase implements Phase {
  @Override
  public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
    // An edge that is cut at a slant has about half as many neighbours again that join in, and
    // each has two or four partners at one or both of its nodes.
    double edges = 1.5 * survey.slantedEdges();
    double partners = 2.9 * (layout.grid().dimensions() - 1);
    return new Footprint(
        0,
        edges == 0
            ? 0
            : edges * (16 + 12 * partners) + HeapSizes.ints(layout.base(Slot.SPEED_SQUARED)));
  }

  @Override
  public List<Stage> compile(Assembly assembly) {
    Layout layout = assembly.discretization().layout();
    NodeTensors tensors = new NodeTensors(assembly);
    if (tensors.isEmpty()) {
      return List.of();
    }
    SampleSet edges = new SampleSet(layout, tensors.edges());
    SparseRows plain =
        new SparseRows(
            edges.size(),
            entries ->
                tensors.forEachLink(
                    (to, from, value) -> entries.add(edges.number(to), edges.number(from), value)));
    long[] keys = edges.keys();
    BlochLinks shares = BlochLinks.of(layout, plain, keys.length, n -> keys[n], n -> keys[n]);
    passSources(assembly, edges, shares);
    KeptDrives curls = new KeptDrives(edges, layout.parts());
    assembly.curl(Field.Kind.ELECTRIC).tap(curls);
    return List.of(new TensorStage(edges, shares, curls));
  }

  /** A source passes through the tensor as the curl does. */
  private static void passSources(Assembly assembly, SampleSet edges, BlochLinks shares) {
    Layout layout = assembly.discretization().layout();
    List<Field> fields = layout.grid().fields(Field.Kind.ELECTRIC);
    Map<Integer, List<SourceSamples.Entry>> driven =
        assembly.discretization().sourceSamples().within(edges);
    for (Field field : driven.isEmpty() ? List.<Field>of() : fields) {
      int slot = Slot.of(field);
      Map<Integer, List<SourceSamples.Entry>> currents = new HashMap<>();
      for (int row = 0; row < layout.rowCount(); row++) {
        List<SourceSamples.Entry> inRow = new ArrayList<>();
        for (int n = edges.firstFrom(slot, row, 0); n < edges.end(slot, row); n++) {
          int k = edges.index(n);
          double epsInf = assembly.materials().of(slot, row).spanAt(k).epsInf(k);
          for (int part = 0; part < layout.parts(); part++) {
            int into = part;
            shares.forEachIn(
                n,
                part,
                (from, ofPart, share) ->
                    driven.getOrDefault(from, List.of()).stream()
                        .filter(e -> e.part() == ofPart)
                        .forEach(
                            e ->
                                inRow.add(
                                    new SourceSamples.Entry(
                                        k - Layout.PAD,
                                        e.signal(),
                                        e.amplitude() * share * epsInf,
                                        into))));
          }
        }
        if (!inRow.isEmpty()) {
          currents.put(row, inRow);
        }
      }
      assembly.materials().addCurrents(field, currents);
    }
  }
}
