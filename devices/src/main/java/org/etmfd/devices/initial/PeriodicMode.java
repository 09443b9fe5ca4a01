package org.etmfd.devices.initial;

import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialCondition;
import org.etmfd.initial.InitialFields;
import org.etmfd.scene.Scene;

/**
 * Decides whether a scene can hold a {@link TravellingWave}, and whether that solves it exactly.
 */
record PeriodicMode(List<Integer> mode, int branch) implements InitialCondition {
  @Override
  public InitialFields fields(Scene scene) {
    return new TravellingWave(scene, mode, branch);
  }

  @Override
  public Optional<ExactSolution> exactSolution(Scene scene) {
    Problems problems = new Problems();
    check(scene, problems);
    return problems.list().isEmpty()
        ? Optional.of(new TravellingWave(scene, mode, branch))
        : Optional.empty();
  }

  @Override
  public void check(Scene scene, Problems problems) {
    problems.attempt(
        () -> {
          Grid grid = scene.grid();
          requireMode(grid);
          CavityMode.requireOneMedium(scene, "a plane wave");
          InitialFields unused = fields(scene);
          Optional<Axis> closed =
              grid.axes().stream().filter(axis -> !grid.periodic(axis)).findFirst();
          if (closed.isPresent() || !scene.objects().isEmpty()) {
            problems.warning(
                "",
                "the plane wave is only the start here, with no exact solution, because "
                    + closed
                        .map(axis -> axis.key() + " is not periodic")
                        .orElse("there are objects"),
                "for the error against it, use an empty box with boundary: periodic");
          }
        });
  }

  private void requireMode(Grid grid) {
    if (mode.size() != grid.dimensions() || mode.stream().allMatch(m -> m == 0)) {
      throw new InputException(
          "mode",
          mode + " is not a wave of a " + grid.dimensions() + "D box",
          "give the number of whole waves along each of the "
              + grid.dimensions()
              + " axes, not all of them 0");
    }
    for (Axis axis : grid.axes()) {
      long waves = Math.abs((long) mode.get(axis.index()));
      if (2 * waves >= grid.cells(axis)) {
        throw new InputException(
            "mode",
            grid.cells(axis) + " cells along " + axis.key() + " cannot hold " + waves + " waves",
            "use a lower mode, or at least " + 8 * waves + " cells");
      }
    }
  }
}
