package org.etmfd.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.report.Choice;
import org.etmfd.report.FieldMap;
import org.etmfd.report.Figure;
import org.etmfd.report.Overlay;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.report.Scale;
import org.etmfd.runs.GriddedMedium.Property;
import org.etmfd.scene.Scene;

/** The picture of a case: its parts, each labelled, over the medium as gridded. */
final class CasePicture {
  private static final int SIDE_2D = 401;
  private static final int SIDE_3D = 201;
  private static final int SIDE_OF_A_LINE = 3001;
  private static final int MOST_ROWS = 200;

  private final Scene scene;
  private final Inventory inventory;
  private final Overlays overlays;
  private final GriddedMedium medium;
  private boolean conductors;

  CasePicture(Scene scene, Inventory inventory, Overlays overlays) {
    this.scene = scene;
    this.inventory = inventory;
    this.overlays = overlays;
    medium = new GriddedMedium(scene, inventory);
  }

  /** Adds the figures of one plane, or in 3D of three, and what they need said. */
  void addTo(Report report) {
    List<Plane> planes = planes();
    List<Map<Property, double[][]>> values = planes.stream().map(this::values).toList();
    for (int p = 0; p < planes.size(); p++) {
      addFigures(report, planes.get(p), values.get(p), values);
    }
    Grid grid = scene.grid();
    boolean line = Plane.lineOf(grid).isPresent();
    List<String> notes = new ArrayList<>();
    if (values.stream().flatMap(own -> own.keySet().stream()).anyMatch(Property::ofCircularWaves)) {
      notes.add(
          "Cut-offs and resonances are those of the medium without loss, at "
              + RunReport.frequency(medium.frequency().orElseThrow(), scene.units())
              + ". ε_R and ε_L are for an E that turns about the field as electrons do and the other way, and ε_∥ for an E along it; their peaks at a resonance are cut.");
    }
    if (conductors) {
      notes.add(
          line ? "The curves have gaps in perfect conductors." : "Perfect conductors are grey.");
    }
    if (grid.dimensions() == 3 && !line) {
      notes.add("Faint marks lie beside the plane shown.");
    }
    if (grid.axes().stream().anyMatch(axis -> grid.cells(axis) >= side())) {
      notes.add("The grid is finer than the picture, which leaves samples out.");
    }
    if (overlays.leftOut()) {
      notes.add("Over " + Outlines.MOST_OBJECTS + " objects are not outlined.");
    }
    if (!notes.isEmpty()) {
      report.text(String.join(" ", notes));
    }
  }

  /** Adds a table of the parts, which has those too that found no room for a label. */
  void listParts(Report report) {
    List<Inventory.Part> parts = inventory.parts();
    List<Inventory.Part> shown =
        Stream.concat(
                parts.stream().filter(part -> part.role() == Overlay.Role.OBJECT).limit(MOST_ROWS),
                parts.stream().filter(part -> part.role() != Overlay.Role.OBJECT).limit(MOST_ROWS))
            .toList();
    List<String> header = new ArrayList<>(List.of("key", "what"));
    scene.grid().axes().forEach(axis -> header.add(axis.key()));
    report.table(
        "",
        header,
        shown.stream()
            .map(
                part ->
                    Stream.concat(
                            Stream.of(part.key(), part.what()),
                            scene.grid().axes().stream().map(axis -> range(part, axis)))
                        .toList())
            .toList());
    if (shown.size() < parts.size()) {
      report.text((parts.size() - shown.size()) + " more parts are not listed.");
    }
  }

  private String range(Inventory.Part part, Axis axis) {
    if (part.regions().isEmpty()) {
      return "";
    }
    double from =
        part.regions().stream().mapToDouble(box -> box.min().get(axis)).min().orElseThrow();
    double to = part.regions().stream().mapToDouble(box -> box.max().get(axis)).max().orElseThrow();
    return length(from) + (from == to ? "" : " to " + length(to));
  }

  private String length(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    double rounding = 1e-9 * scene.grid().smallestSpacing();
    return new Quantity(Math.abs(value) < rounding ? 0 : value, scene.units().label("m"))
        .toString();
  }

  private int side() {
    return Plane.lineOf(scene.grid()).isPresent()
        ? SIDE_OF_A_LINE
        : scene.grid().dimensions() == 3 ? SIDE_3D : SIDE_2D;
  }

  private List<Plane> planes() {
    Grid grid = medium.scene().grid();
    List<Plane> planes = new ArrayList<>();
    for (Axis normal : Plane.shownNormals(grid)) {
      Field field = field(normal);
      Plane plane = Plane.showing(medium.scene(), field, normal, side());
      for (Axis axis : grid.axes()) {
        if (axis != normal) {
          plane = new Plane(normal, plane.points().with(axis, fromWallToWall(grid, field, axis)));
        }
      }
      planes.add(Plane.lineOf(grid).map(plane::lineAlong).orElse(plane));
    }
    return planes;
  }

  /** A component whose samples lie on planes of nodes, where sheets do; across a line. */
  private Field field(Axis normal) {
    Grid grid = scene.grid();
    return grid.fields(Field.Kind.ELECTRIC).stream()
        .max(
            Comparator.comparing(
                    (Field field) ->
                        field.axis()
                            != Plane.lineOf(grid).orElse(grid.dimensions() == 3 ? normal : Axis.X))
                .thenComparing(Field::axis))
        .orElseThrow();
  }

  /**
   * The samples, with the first one's image at a periodic side; or even steps if those are fewer.
   */
  private double[] fromWallToWall(Grid grid, Field field, Axis axis) {
    int count = grid.cells(axis) + (field.staggered(axis) ? 0 : 1);
    double step = grid.bounds().size(axis) / side();
    return IntStream.range(0, Math.min(count, side()))
        .mapToDouble(
            i ->
                count <= side()
                    ? grid.position(field, axis, i)
                    : grid.bounds().min().get(axis) + (i + 0.5) * step)
        .toArray();
  }

  private Map<Property, double[][]> values(Plane plane) {
    Field field = field(plane.normal());
    Map<Property, double[][]> values = new EnumMap<>(Property.class);
    medium
        .at(field, plane.points())
        .forEach((property, all) -> values.put(property, plane.pick(plane.points(), all)));
    double[][] epsInf = Objects.requireNonNull(values.get(Property.EPS_INF));
    conductors |= Arrays.stream(epsInf).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
    boolean dispersive = !Arrays.deepEquals(epsInf, values.get(Property.EPS_RE));
    if (values.containsKey(Property.RIGHT_RE)) {
      // No wave sees one entry of the tensor alone.
      values.keySet().removeAll(List.of(Property.EPS_RE, Property.EPS_IM));
      values.replaceAll((property, own) -> property.ofCircularWaves() ? withoutPoles(own) : own);
    }
    values
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey() == Property.EPS_INF
                    ? !dispersive
                    : entry.getKey() != Property.EPS_RE && Plane.peak(entry.getValue()) == 0);
    return values;
  }

  /** Cuts the few values that dwarf the rest. */
  private static double[][] withoutPoles(double[][] values) {
    double[] sizes =
        Arrays.stream(Plane.flat(values))
            .filter(Double::isFinite)
            .map(Math::abs)
            .sorted()
            .toArray();
    double most = sizes.length == 0 ? 0 : 2 * Math.max(1, sizes[sizes.length * 9 / 10]);
    return Arrays.stream(values)
        .map(
            row ->
                Arrays.stream(row).map(value -> Math.max(-most, Math.min(most, value))).toArray())
        .toArray(double[][]::new);
  }

  /**
   * One colour means the same on all planes, or one that lies within an object would look empty.
   */
  private static FieldMap onOneScale(
      FieldMap map, Property property, List<Map<Property, double[][]>> all) {
    DoubleSummaryStatistics range =
        all.stream()
            .flatMap(values -> Stream.of(values.getOrDefault(property, new double[0][])))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getCount() == 0 ? map : map.covering(range.getMin(), range.getMax());
  }

  /** The magnetic field has a figure of its own, beside the medium's. */
  private void addFigures(
      Report report,
      Plane plane,
      Map<Property, double[][]> values,
      List<Map<Property, double[][]>> all) {
    Field field = field(plane.normal());
    Overlay overlay =
        overlays.labelled(plane.section(scene.grid()).spanning(scene.grid().bounds()));
    Choice ofMedium =
        new Choice("The case, over the medium as gridded for " + field.key() + plane.where(scene));
    Choice ofField = new Choice("The case, over the magnetic field" + plane.where(scene));
    values.forEach(
        (property, shown) ->
            (property.ofField() ? ofField : ofMedium)
                .offer(figure(plane, property, shown, overlay, all)));
    report.figure(ofMedium);
    if (values.keySet().stream().anyMatch(Property::ofField)) {
      report.figure(ofField);
      if (plane.isLine()) {
        LayerChart.of(medium.layers(field, plane.points()), plane, medium.frequency(), scene)
            .ifPresent(report::figure);
      }
    }
  }

  private Figure figure(
      Plane plane,
      Property property,
      double[][] shown,
      Overlay overlay,
      List<Map<Property, double[][]>> all) {
    boolean complex =
        property == Property.EPS_RE || property == Property.EPS_IM || property.ofCircularWaves();
    String name =
        property.label
            + (complex
                ? " at " + RunReport.frequency(medium.frequency().orElseThrow(), scene.units())
                : "");
    Scale scale = Scale.linear(name, scene.units().label(property.siUnit));
    return plane.isLine()
        ? plane
            .chart(name, scale, scene)
            .line(name, plane.positions(), Plane.flat(shown))
            .overlay(overlay)
            .offerLog()
        : onOneScale(plane.map(name, scale, scene), property, all)
            .frame("", shown)
            .overlay(overlay);
  }
}
