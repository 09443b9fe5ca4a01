package org.etmfd.internal.plan;

import java.util.HashSet;
import java.util.Set;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.internal.text.ResultName;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.monitor.Monitor;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.source.Source;
import org.etmfd.units.Units;

/** Checks that the parts of a case suit each other, as far as that needs no look at the samples. */
final class SceneCheck {
  private SceneCheck() {}

  /** Checks the boundaries, media and objects. */
  static void checkScene(Case theCase, Problems problems) {
    Scene scene = theCase.scene();
    checkBoundaries(scene, problems.under("domain.boundary"));
    BlochCheck.check(theCase, problems);
    if (scene.background().perfectConductor()) {
      problems.error(
          "medium",
          "a perfect conductor cannot be the background",
          "use pec for objects, or as a boundary");
    }
    checkPassive(scene.background(), scene.units(), problems.under("medium"));
    theCase
        .referenceMedium()
        .ifPresent(
            medium -> checkPassive(medium, scene.units(), problems.under("reference.medium")));
    if (theCase.referenceMedium().filter(Medium::perfectConductor).isPresent()) {
      problems.error(
          "reference.medium",
          "a perfect conductor cannot be the background",
          "use pec for objects");
    }
    // Of an object's copies, only the first that has a problem speaks.
    Set<String> told = new HashSet<>();
    for (int o = 0; o < scene.objects().size(); o++) {
      String key = scene.objectKey(o);
      Problems own = new Problems();
      if (!told.contains(key)) {
        checkObject(scene.objects().get(o), scene, own);
      }
      for (Problem problem : own.list()) {
        told.add(key);
        problems.under(key).add(problem);
      }
    }
  }

  /** Checks the initial fields, sources and monitors. */
  static void checkParts(Case theCase, Problems problems) {
    Scene scene = theCase.scene();
    Problems initial = problems.under("initial");
    initial.attempt(() -> theCase.initial().check(scene, initial));
    for (int s = 0; s < theCase.sources().size(); s++) {
      Source source = theCase.sources().get(s);
      Problems own = problems.under("sources[" + s + "]");
      own.attempt(() -> source.check(scene, own));
    }
    Set<String> names = new HashSet<>();
    for (int m = 0; m < theCase.monitors().size(); m++) {
      Monitor monitor = theCase.monitors().get(m);
      Problems own = problems.under("monitors[" + m + "]");
      ResultName.objection(monitor.name())
          .ifPresent(wrong -> own.error("name", wrong.message(), wrong.remedy()));
      if (!names.add(ResultName.fold(monitor.name()))) {
        own.error(
            "name",
            "another monitor is also named '" + monitor.name() + "'",
            "give each monitor a name of its own, which differs in more than letter case");
      }
      own.attempt(() -> monitor.check(scene, own));
    }
  }

  private static void checkBoundaries(Scene scene, Problems problems) {
    Grid grid = scene.grid();
    for (Axis axis : grid.axes()) {
      Side lower = Side.of(axis, false);
      Side upper = Side.of(axis, true);
      if (grid.periodic(axis) != (grid.wall(upper) == Wall.PERIODIC)) {
        problems.error(
            "",
            "only one side along " + axis.key() + " is periodic",
            "make both periodic, with " + axis.key() + ": periodic");
      }
      if (!(scene.interior().size(axis) > 1e-9 * grid.spacing(axis))) {
        problems.error(
            "",
            "the layers along "
                + axis.key()
                + " take "
                + Numbers.brief(
                    (scene.thickness(lower) + scene.thickness(upper)) / grid.spacing(axis))
                + " cells, and the domain has "
                + grid.cells(axis),
            "layers lie inside the domain: enlarge it, or make them thinner");
      }
    }
  }

  private static void checkObject(Body object, Scene scene, Problems problems) {
    problems.attempt(() -> object.shape().check(scene.grid(), problems));
    checkPassive(object.medium(), scene.units(), problems.under("medium"));
    ObjectCheck.check(object, scene, problems);
  }

  private static void checkPassive(Medium medium, Units units, Problems problems) {
    if (medium.uniform() && !medium.perfectConductor()) {
      medium
          .at(Point.ZERO)
          .amplifyingFrequency()
          .ifPresent(
              omega ->
                  problems.error(
                      "",
                      "the medium amplifies at the frequency "
                          + Numbers.brief(omega / (2 * Math.PI))
                          + units.suffix("Hz"),
                      "loss is Im ε > 0; check the signs of its parameters"));
    }
  }
}
