package org.etmfd.studies.converge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Side;
import org.etmfd.io.Json;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.runs.Run;
import org.etmfd.scene.Scene;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;

/** The same case on finer or coarser grids, each as a case file of its own. */
final class Ladder {
  private final CaseFile file;
  private final GridChoice grids;
  private final CaseReader reader;
  private final Catalog catalog;
  private final RunOptions options;
  private final Scene scene;
  private final List<Axis> varying;
  private final double dt;
  private final double end;

  Ladder(CaseFile file, Plan plan, Catalog catalog, RunOptions options) {
    this.file = file;
    this.catalog = catalog;
    this.options = options;
    reader = new CaseReader(catalog);
    scene = file.theCase().scene();
    varying = plan.varyingAxes();
    grids = new GridChoice(file, varying);
    dt = plan.dt();
    end = plan.dt() * (double) plan.steps();
  }

  GridChoice grids() {
    return grids;
  }

  /** A case file with its plan. */
  record Rung(CaseFile file, Plan plan) {}

  /**
   * Returns the case on a grid. The step shrinks with the cells even where a medium set it, since
   * its error would otherwise stay the same, unseen.
   *
   * @throws InputException if the case cannot be had on that grid
   */
  Rung on(List<Integer> cells) {
    double step =
        dt / varying.stream().mapToDouble(axis -> grids.ratio(cells, axis)).max().orElseThrow();
    try {
      return on(cells, step);
    } catch (InputException e) {
      if (grids.refinement(cells) < 1
          || e.problems().stream().noneMatch(p -> p.key().equals("time.dt"))) {
        throw e;
      }
      // A step at the very limit on one grid may be just past it on the next. The limit falls
      // further where an axis that keeps its cells is no longer the finest, and begins to count.
      return on(cells, Math.min(0.9 * step, Run.plan(read(overrides(cells)), options).dt()));
    }
  }

  /** The keys that give the case this grid, and leave the step to the solver. */
  private List<String> overrides(List<Integer> cells) {
    List<String> overrides = new ArrayList<>(file.overrides());
    overrides.add("domain.cell_size=null");
    overrides.add("domain.cells=" + cells);
    overrides.add("domain.boundary=" + Json.embedded(boundaries(cells)));
    overrides.add("time.courant=null");
    overrides.add("time.dt=null");
    return overrides;
  }

  private Rung on(List<Integer> cells, double step) {
    List<String> overrides = overrides(cells);
    if (file.theCase().timing().decay().isPresent()) {
      overrides.add("time.dt=" + step);
    } else {
      // Every grid ends when the case's own does.
      overrides.add("time.end=" + end);
      overrides.add("time.dt=" + end / Math.ceil(end / step * (1 - 1e-12)));
    }
    CaseFile refined = read(overrides);
    return new Rung(refined, Run.plan(refined, options));
  }

  /** Drops the parameters that only the replaced keys used, of which the reader would complain. */
  private CaseFile read(List<String> overrides) {
    List<Problem> problems;
    try {
      problems = reader.read(file.source(), overrides).problems();
    } catch (InputException e) {
      problems = e.problems();
    }
    List<String> unused =
        problems.stream()
            .map(Problem::key)
            .filter(key -> key.startsWith("parameters."))
            .map(key -> key + "=null")
            .toList();
    return reader.read(file.source(), Stream.concat(overrides.stream(), unused.stream()).toList());
  }

  /** A layer that is given in cells would otherwise shrink with them, and change the problem. */
  private Map<String, Object> boundaries(List<Integer> cells) {
    Map<?, ?> domain = (Map<?, ?>) Objects.requireNonNull(file.resolved().get("domain"));
    Map<?, ?> given = (Map<?, ?>) Objects.requireNonNull(domain.get("boundary"));
    Map<String, Object> sides = new LinkedHashMap<>();
    for (Side side : scene.grid().sides()) {
      Map<Object, Object> keys =
          new LinkedHashMap<>((Map<?, ?>) Objects.requireNonNull(given.get(side.key())));
      if (scene.layer(side).isPresent() && keys.get("cells") instanceof Integer count) {
        boolean takesThickness =
            catalog
                .find(Kind.BOUNDARY, String.valueOf(keys.get("type")))
                .orElseThrow()
                .parameters()
                .stream()
                .anyMatch(parameter -> parameter.name().equals("thickness"));
        keys.remove("cells");
        keys.put(
            takesThickness ? "thickness" : "cells",
            takesThickness
                ? scene.thickness(side)
                : Math.rint(count * grids.ratio(cells, side.axis())));
      }
      sides.put(side.key(), keys);
    }
    return sides;
  }
}
