package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.etmfd.grid.Box;
import org.etmfd.report.Overlay;
import org.etmfd.scene.Scene;

/** Makes the marks that lie over a case's figures. */
final class Overlays {
  /** Up to this many objects, those beside a section are hinted at. */
  private static final int FEW_OBJECTS = 8;

  /** So many pieces of a plasma's layer have a label each. */
  private static final int FEW_LINES = 3;

  private record Key(Section section, OptionalDouble frequency) {}

  private final Scene scene;
  private final Inventory inventory;
  private final Map<Key, Overlay> behindFields = new HashMap<>();
  private boolean leftOut;

  Overlays(Scene scene, Inventory inventory) {
    this.scene = scene;
    this.inventory = inventory;
  }

  /** Returns every part with its label. */
  Overlay labelled(Section section) {
    Overlay overlay = new Overlay();
    Outlines outlines = new Outlines(scene, section);
    leftOut |= outlines.tooMany();
    Map<String, List<double[]>> cut = new HashMap<>();
    outlines
        .objects()
        .forEach(
            (o, paths) ->
                cut.computeIfAbsent(inventory.ofObject(o).key(), unused -> new ArrayList<>())
                    .addAll(paths));
    for (Inventory.Part part : inventory.parts()) {
      if (part.role() != Overlay.Role.OBJECT) {
        addRegions(overlay, part, part.label(), section);
      } else if (cut.containsKey(part.key())) {
        overlay.add(part.role(), part.label(), cut.get(part.key()));
      } else if (scene.objects().size() <= FEW_OBJECTS) {
        List<double[]> paths = paths(part, section);
        if (!paths.isEmpty()) {
          overlay.addBeside(part.role(), part.label(), paths);
        }
      }
    }
    addCutOff(overlay, outlines, inventory.frequency());
    return overlay;
  }

  /**
   * Returns the outlines of objects and layers, and the cut-offs and resonances at a frequency or
   * the source's.
   */
  Overlay behindFields(Section section, OptionalDouble frequency) {
    return behindFields.computeIfAbsent(
        new Key(section, frequency.isPresent() ? frequency : inventory.frequency()),
        key -> {
          Overlay overlay = new Overlay();
          Outlines outlines = new Outlines(scene, section);
          outlines.objects().values().forEach(paths -> overlay.add(Overlay.Role.OBJECT, "", paths));
          inventory.parts().stream()
              .filter(part -> part.role() == Overlay.Role.LAYER)
              .forEach(part -> addRegions(overlay, part, "", section));
          addCutOff(overlay, outlines, key.frequency());
          return overlay;
        });
  }

  /** Returns whether a labelled section had too many objects to outline. */
  boolean leftOut() {
    return leftOut;
  }

  private void addRegions(Overlay overlay, Inventory.Part part, String label, Section section) {
    List<double[]> paths = paths(part, section);
    boolean side = part.role() == Overlay.Role.LAYER || part.role() == Overlay.Role.WALL;
    Box domain = scene.grid().bounds();
    // Seen from the front, a side would cover all else.
    if (paths.isEmpty()
        || (side
            && section.axes().stream()
                .allMatch(axis -> part.regions().get(0).size(axis) == domain.size(axis)))) {
      return;
    }
    if (Plane.lineOf(scene.grid()).isPresent()
        || part.regions().stream().anyMatch(region -> section.meets(region, scene.grid()))) {
      overlay.add(part.role(), label, paths);
    } else if (!side) {
      overlay.addBeside(part.role(), label, paths);
    }
    double across = part.direction().get(section.axes().get(0));
    double up = section.axes().size() == 1 ? 0 : part.direction().get(section.axes().get(1));
    if (Math.hypot(across, up) > 1e-6 * part.direction().length()) {
      overlay.pointing(across, up);
    }
  }

  private List<double[]> paths(Inventory.Part part, Section section) {
    Box domain = scene.grid().bounds();
    return part.regions().stream()
        .filter(region -> new Section(domain, section.axes()).meets(region, scene.grid()))
        .map(region -> section.path(scene.grid().flatten(region.intersection(domain))))
        .toList();
  }

  private void addCutOff(Overlay overlay, Outlines outlines, OptionalDouble frequency) {
    List<CriticalLines> media =
        frequency.isPresent() ? outlines.criticalLines(frequency.getAsDouble()) : List.of();
    Map<PlasmaLayer, List<double[]>> layers = new TreeMap<>();
    for (CriticalLines lines : media) {
      lines
          .layers()
          .forEach(
              (layer, own) ->
                  layers.computeIfAbsent(layer, unused -> new ArrayList<>()).addAll(own));
    }

    layers.forEach((layer, pieces) -> addLayer(overlay, layer, pieces));
    List<double[]> paths = media.stream().flatMap(lines -> lines.cutOff().stream()).toList();
    if (!paths.isEmpty()) {
      overlay.add(
          Overlay.Role.CONTOUR,
          "cut-off at " + RunReport.frequency(frequency.getAsDouble(), scene.units()),
          paths);
    }
  }

  /** The long pieces are labelled, and the crumbs beside them are not. */
  private static void addLayer(Overlay overlay, PlasmaLayer layer, List<double[]> pieces) {
    List<double[]> sorted =
        pieces.stream().sorted(Comparator.comparingDouble(Overlays::length).reversed()).toList();
    double least = length(sorted.get(0)) / 4;
    int labelled =
        (int) sorted.stream().limit(FEW_LINES).filter(piece -> length(piece) >= least).count();
    sorted
        .subList(0, labelled)
        .forEach(piece -> overlay.add(layer.role(), layer.name(), List.of(piece)));
    if (labelled < sorted.size()) {
      overlay.add(layer.role(), "", sorted.subList(labelled, sorted.size()));
    }
  }

  private static double length(double[] path) {
    double length = 0;
    for (int p = 2; p < path.length; p += 2) {
      length += Math.hypot(path[p] - path[p - 2], path[p + 1] - path[p - 1]);
    }
    return length;
  }
}
