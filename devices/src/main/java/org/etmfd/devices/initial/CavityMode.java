package org.etmfd.devices.initial;

import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Polarization;
import org.etmfd.initial.ExactSolution;
import org.etmfd.initial.InitialCondition;
import org.etmfd.initial.InitialFields;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;

/** Decides whether a scene can hold a {@link StandingWave}, and whether that solves it exactly. */
record CavityMode(List<Integer> mode, int branch) implements InitialCondition {
  @Override
  public InitialFields fields(Scene scene) {
    return new StandingWave(scene, mode, branch);
  }

  @Override
  public Optional<ExactSolution> exactSolution(Scene scene) {
    Problems problems = new Problems();
    check(scene, problems);
    return problems.list().isEmpty()
        ? Optional.of(new StandingWave(scene, mode, branch))
        : Optional.empty();
  }

  @Override
  public void check(Scene scene, Problems problems) {
    problems.attempt(
        () -> {
          requireMode(scene.grid());
          requireOneMedium(scene, "a cavity mode");
          requireNoTurning(scene);
          new StandingWave(scene, mode, branch)
              .disturbance()
              .ifPresent(
                  cause ->
                      problems.warning(
                          "",
                          "the cavity mode is only the start here, with no exact solution, because "
                              + cause,
                          "for the error against it, use an empty box with pec walls"));
        });
  }

  private void requireMode(Grid grid) {
    if (mode.size() != grid.dimensions() || mode.stream().anyMatch(m -> m < 0)) {
      throw new InputException(
          "mode",
          mode + " is not a mode of a " + grid.dimensions() + "D box",
          "give the number of half waves, 0 or more, along each of the "
              + grid.dimensions()
              + " axes");
    }
    int needed = grid.polarization() == Polarization.TE || grid.dimensions() == 1 ? 1 : 2;
    if (mode.stream().filter(m -> m > 0).count() < needed) {
      throw new InputException(
          "mode",
          "the mode " + mode + " has no field",
          "make at least " + (needed == 1 ? "one entry" : "two entries") + " positive");
    }
    for (Axis axis : grid.axes()) {
      int halfWaves = mode.get(axis.index());
      if (halfWaves >= grid.cells(axis)) {
        throw new InputException(
            "mode",
            grid.cells(axis)
                + " cells along "
                + axis.key()
                + " cannot hold "
                + halfWaves
                + " half waves",
            "use a lower mode, or at least " + 4L * halfWaves + " cells");
      }
    }
  }

  /** Only an E along the magnetic field does not feel it. */
  private static void requireNoTurning(Scene scene) {
    Grid grid = scene.grid();
    if (scene
        .background()
        .at(grid.bounds().center())
        .gyration()
        .filter(turning -> turning.fastest() > 0 && grid.polarization() != Polarization.TM)
        .isPresent()) {
      throw new InputException(
          "",
          "a magnetised medium has no such standing wave",
          "use type: plane-wave in a periodic box, which has an exact solution; or give the initial fields as formulas");
    }
  }

  /** The noun names the start in messages. */
  static void requireOneMedium(Scene scene, String noun) {
    Medium medium = scene.background();
    if (medium.perfectConductor() || !constant(medium, scene.grid())) {
      throw new InputException(
          "",
          noun + " needs one medium that is the same everywhere",
          "give the initial fields as formulas instead");
    }
    if (!scene.objects().isEmpty() && medium.at(scene.grid().bounds().center()).size() > 1) {
      throw new InputException(
          "",
          noun + " cannot set the states of a dispersive medium around objects",
          "remove the objects, or give the initial fields as formulas");
    }
  }

  /** A formula may name x and y and yet not vary. */
  private static boolean constant(Medium medium, Grid grid) {
    if (medium.uniform()) {
      return true;
    }
    LinearSystem center = medium.at(grid.bounds().center());
    for (Field field : grid.fields(Field.Kind.ELECTRIC)) {
      Lattice samples = grid.samples(field);
      double[] ys = samples.coordinates(Axis.Y);
      double[] zs = samples.coordinates(Axis.Z);
      for (double x : samples.coordinates(Axis.X)) {
        for (double y : ys) {
          for (double z : zs) {
            if (!medium.at(x, y, z).equals(center)) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }
}
