package org.etmfd.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;

/** Refuses a medium that is out of all proportion to the grid, by its key. */
final class AbsurdMedia {
  private static final double OUT_OF_PROPORTION = 1e6;

  /** Relaxations a cell's crossing, at which rounding alone loses or gains 1e-5 a step. */
  private static final double STIFFEST = 1e11;

  private AbsurdMedia() {}

  /** Throws if E and a state relax towards each other so fast that rounding would decide. */
  static void checkRelaxation(Scene scene) {
    uniformMedia(scene)
        .forEach(
            (key, medium) -> {
              Matrix x = medium.rates().times(crossing(scene));
              for (int s = 1; s < x.size(); s++) {
                double speed = Math.sqrt(x.get(0, s) * x.get(s, 0));
                if (speed > STIFFEST) {
                  throw tooFast(key, speed);
                }
              }
            });
  }

  private static Map<String, LinearSystem> uniformMedia(Scene scene) {
    Map<String, LinearSystem> media = new LinkedHashMap<>();
    for (int o = -1; o < scene.objects().size(); o++) {
      Medium medium = o < 0 ? scene.background() : scene.objects().get(o).medium();
      if (medium.uniform() && !medium.perfectConductor()) {
        media.put(o < 0 ? "medium" : scene.objectKey(o) + ".medium", medium.at(Point.ZERO));
      }
    }
    return media;
  }

  /**
   * Throws if one of the media is why no usable time step was found. Fast relaxation costs no
   * steps, so it counts only where its rounding leaves no step stable.
   */
  static void blame(Scene scene, List<LinearSystem> media, boolean noStableStep) {
    uniformMedia(scene).forEach((key, medium) -> blame(key, scene, medium, noStableStep));
    String graded = scene.background().uniform() ? "objects" : "medium";
    media.forEach(medium -> blame(graded, scene, medium, noStableStep));
  }

  private static void blame(String key, Scene scene, LinearSystem medium, boolean noStableStep) {
    if (medium.epsInf() < 1 / OUT_OF_PROPORTION) {
      throw new InputException(
          key,
          "with ε = "
              + Numbers.brief(medium.epsInf())
              + " at high frequencies, waves are too fast for any usable time step",
          "give the permittivity relative to vacuum; for ε near 0 at one frequency, use dielectric with index and at");
    }
    for (Complex root : medium.rates().eigenvalues()) {
      double speed = crossing(scene) * (noStableStep && medium.size() > 1 ? root.abs() : root.im());
      if (speed > OUT_OF_PROPORTION) {
        throw tooFast(key, speed);
      }
    }
  }

  private static double crossing(Scene scene) {
    return scene.grid().smallestSpacing() / scene.units().speedOfLight();
  }

  private static InputException tooFast(String key, double speed) {
    return new InputException(
        key,
        "the medium responds "
            + Numbers.brief(speed)
            + " times faster than light crosses a cell, which leaves no usable time step",
        "check the values and units of its parameters; for a perfect metal use pec, and for a pole"
            + " far above your band add its delta_eps to eps_inf");
  }
}
