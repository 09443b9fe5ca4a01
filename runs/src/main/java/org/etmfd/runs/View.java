package org.etmfd.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Attempts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.io.FolderOutput;
import org.etmfd.io.OutputFolder;
import org.etmfd.monitor.FieldArray;
import org.etmfd.monitor.FieldSet;
import org.etmfd.report.Quantity;
import org.etmfd.report.Report;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Sketch;

/**
 * Draws a case file without running it, into {@code report.html} and {@code medium.h5}. It needs no
 * {@link org.etmfd.solver.Plan}, so its cost hardly grows with the grid.
 */
public final class View {
  private static final String MEDIUM = "medium";

  /** The files that it writes. */
  public static final Set<String> FILES = Set.of(Report.FILE, MEDIUM + ".h5", MEDIUM + ".vtr");

  // The most samples of a component that are written unasked. A graded medium or a solid's surface
  // takes long.
  private static final double MOST_SAMPLES = 1.1e6;
  private static final double MOST_SLOW_SAMPLES = 1.4e5;

  private final CaseFile file;
  private final Scene scene;
  private final List<Problem> problems;

  private View(CaseFile file, List<Problem> problems) {
    this.file = file;
    this.problems = problems;
    scene = file.theCase().scene();
  }

  /**
   * Makes the checks that need no look at the grid's samples.
   *
   * @throws InputException only if the boundaries, media or shapes cannot be gridded
   */
  public static View of(CaseFile file) {
    try {
      return new View(
          file,
          Stream.concat(
                  file.problems().stream(),
                  Sketch.problems(file.theCase()).stream().map(file::locate))
              .toList());
    } catch (InputException e) {
      throw file.locate(e);
    }
  }

  /** Returns what those checks found. A case with errors is still drawn, but would not run. */
  public List<Problem> problems() {
    return problems;
  }

  /**
   * Writes the files.
   *
   * @param everySample whether {@code medium.h5} is to hold all samples of a large grid too
   * @return 1 if it holds them all, or else n, for every n-th along each axis
   * @throws InputException if a medium has no value somewhere; no file has changed
   */
  public int writeTo(OutputFolder folder, boolean everySample) {
    Inventory inventory = new Inventory(file);
    GriddedMedium medium = new GriddedMedium(scene, inventory);
    int stride = everySample ? 1 : stride(medium.scene().grid());
    if (everySample) {
      requireRoomForAll(medium);
    }
    Report report = new Report(file.name(), Run.describe(file)).facts(facts()).problems(problems);
    FieldSet arrays;
    try {
      CasePicture picture = new CasePicture(scene, inventory, new Overlays(scene, inventory));
      picture.addTo(report);
      picture.listParts(report.heading("Parts"));
      arrays = arrays(medium, stride);
    } catch (InputException e) {
      throw file.locate(e);
    }
    Attempts.all(
        () -> RunReport.withCase(report, file).writeTo(folder),
        () -> new FolderOutput(folder).fields(arrays));
    return stride;
  }

  private Map<String, Object> facts() {
    Grid grid = scene.grid();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("domain", lengths(grid.bounds()::size));
    facts.put("cell", lengths(grid::spacing));
    facts.put(
        "background",
        file.resolved().get("medium") instanceof Map<?, ?> medium
            ? Inventory.material(medium)
            : "vacuum");
    return facts;
  }

  private String lengths(ToDoubleFunction<Axis> length) {
    return scene.grid().axes().stream()
        .map(axis -> new Quantity(length.applyAsDouble(axis), scene.units().label("m")).toString())
        .collect(Collectors.joining(" × "));
  }

  private void requireRoomForAll(GriddedMedium medium) {
    Grid grid = scene.grid();
    if (medium.scene().grid().cellCount() < grid.cellCount()) {
      throw new InputException(
          "--all-samples",
          "the grid has too many cells along an axis",
          "leave the option out, or use fewer cells");
    }
    Field first = grid.fields(Field.Kind.ELECTRIC).get(0);
    double bytes =
        (double) grid.cellCount()
            * Double.BYTES
            * Math.max(
                GriddedMedium.Property.PLAIN,
                medium.at(first, thinned(grid.samples(first), stride(grid))).size())
            * grid.fields(Field.Kind.ELECTRIC).size();
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "--all-samples",
          "they take up to " + Numbers.bytes(bytes) + ", more than Java's heap can spare",
          "leave the option out, or use fewer cells");
    }
  }

  private int stride(Grid grid) {
    boolean graded =
        !scene.background().uniform()
            || scene.objects().stream().anyMatch(body -> !body.medium().uniform());
    boolean slow =
        graded || grid.dimensions() == 3 || scene.objects().size() > GriddedMedium.MANY_OBJECTS;
    double whole = slow ? MOST_SLOW_SAMPLES : MOST_SAMPLES;
    // What is thinned anyway is only for looking at.
    double most = (double) grid.cellCount() <= whole ? whole : whole / 3;
    return IntStream.iterate(1, n -> n + 1)
        .filter(
            n ->
                grid.axes().stream()
                        .mapToDouble(axis -> Math.ceil(grid.cells(axis) / (double) n))
                        .reduce(1, (a, b) -> a * b)
                    <= most)
        .findFirst()
        .orElseThrow();
  }

  private FieldSet arrays(GriddedMedium medium, int stride) {
    Grid grid = medium.scene().grid();
    List<FieldArray> arrays = new ArrayList<>();
    for (Field field : grid.fields(Field.Kind.ELECTRIC)) {
      Lattice points = thinned(grid.samples(field), stride);
      medium
          .at(field, points)
          .forEach(
              (property, values) ->
                  arrays.add(
                      new FieldArray(
                          property.dataset.replace("*", field.key()),
                          scene.units().label(property.siUnit),
                          points,
                          values)));
    }
    Map<String, Double> attributes = new HashMap<>(Map.of("stride", (double) stride));
    medium.frequency().ifPresent(frequency -> attributes.put("frequency", frequency));
    return new FieldSet(MEDIUM, grid.dimensions(), attributes, arrays);
  }

  private static Lattice thinned(Lattice all, int stride) {
    Lattice points = all;
    for (Axis axis : Axis.values()) {
      double[] at = all.coordinates(axis);
      points =
          points.with(
              axis,
              IntStream.iterate(0, i -> i < at.length, i -> i + stride)
                  .mapToDouble(i -> at[i])
                  .toArray());
    }
    return points;
  }
}
