package org.etmfd.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.gyration.LocalStep;
import org.etmfd.internal.gyration.ScaledRates;
import org.etmfd.internal.material.GyrationSurvey;
import org.etmfd.internal.material.GyrationSurvey.Trait;
import org.etmfd.internal.material.GyrationSurvey.Worst;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.surface.CurlForm;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.medium.Waves;
import org.etmfd.model.Case;
import org.etmfd.scene.Scene;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Band;

/** Checks that the rest of a case suits its magnetised media. */
public final class GyrationCheck {
  /** A medium that changes ε by less than this is a trace. */
  private static final double TRACE = 1e-4;

  private final Case theCase;
  private final Scene scene;
  private final GyrationSurvey survey;
  private final Optional<Band> band;
  private final Problems problems;

  GyrationCheck(Case theCase, MediaSurvey media, Optional<Band> band, Problems problems) {
    this.theCase = theCase;
    this.band = band;
    this.problems = problems;
    scene = media.scene();
    survey = media.gyration();
  }

  void check(List<LinearSystem> media, ActiveAxes axes, double dt) {
    if (survey.worst(Trait.STRENGTH).isEmpty()) {
      return;
    }
    Polarization polarization = scene.grid().polarization();
    survey
        .worst(Trait.TILT)
        .filter(tilted -> polarization != Polarization.FULL)
        .ifPresent(
            tilted ->
                problems.error(
                    "domain.polarization",
                    "the magnetic field of "
                        + name(tilted)
                        + " is not along z, so it couples the "
                        + polarization.key()
                        + " components to the others",
                    "set domain.polarization: both"));
    if (polarization == Polarization.TM) {
      return;
    }
    checkMethod(
        theCase.space(),
        theCase.integrator(),
        axes.stencilGrid(),
        ModeStep.lightStep(theCase.integrator(), scene.units(), dt),
        problems);
    if (!media.stream().filter(EdgeBasis::needed).allMatch(ScaledRates::suitable)) {
      problems.error(
          "medium",
          "a gyrating medium's equations are not reciprocal, or its stated energy can grow",
          "in its plugin, let each pair of states act on each other with equal strength, once they are weighted by their energy");
    }
    for (Side side : scene.grid().sides()) {
      survey
          .worst(Trait.STRETCHED, side)
          .filter(this::matters)
          .ifPresent(
              inside ->
                  problems.error(
                      "domain.boundary",
                      "the pml at "
                          + side.key()
                          + " holds magnetised plasma or the like ("
                          + name(inside)
                          + "), in which it would grow",
                      "use an absorber there, some wavelengths thick: "
                          + side.key()
                          + ": {type: absorber, thickness: …}; or end the medium before the layer"));
      survey
          .worst(Trait.OFF_NORMAL, side)
          .filter(this::matters)
          .ifPresent(onWall -> wall(side, onWall));
    }
    step(dt);
    if (survey.worst(Trait.DAMPING).isEmpty()
        && scene.grid().sides().stream().allMatch(side -> scene.layer(side).isEmpty())) {
      problems.note(
          "",
          "even without collisions, short waves in a magnetised medium are damped a little, most at walls and sharp surfaces; finer cells tell how much of a loss or a Q is the grid's");
    }

    survey
        .worst(Trait.DAMPING)
        .filter(found -> found.value() * dt > 1 && matters(found))
        .ifPresent(
            found ->
                problems.warning(
                    "time",
                    "the collisions of "
                        + name(found)
                        + " have νΔt = "
                        + Numbers.brief(found.value() * dt)
                        + ", so its Hall current is too large: by 10 % at 2, and 80 % at 4",
                    "set time.dt to "
                        + Numbers.atMost(1 / found.value())
                        + scene.units().suffix("s")
                        + " or less; or leave the field out, if ν is far above Ω"));
  }

  /** Reports a scheme or an integrator that cannot step a medium that gyrates. */
  public static void checkMethod(
      SpatialScheme space,
      TimeIntegrator integrator,
      Grid grid,
      double lightStep,
      Problems problems) {
    if (LocalStep.of(integrator).isEmpty()) {
      problems.error(
          "time.integrator",
          "this integrator cannot step a magnetised medium",
          "use etd or leapfrog");
    }
    if (CurlForm.of(space.curls(grid, lightStep), grid, lightStep).isEmpty()) {
      problems.error(
          "space", "this scheme cannot step a magnetised medium", "use mfd-symmetric or yee");
    }
  }

  /** Without a band, a medium is measured against the densest. */
  private boolean matters(Worst found) {
    double omega = 2 * Math.PI * band.map(b -> (b.low() + b.high()) / 2).orElse(0.0);
    if (omega == 0) {
      return found.value() > TRACE * TRACE * survey.worst(Trait.STRENGTH).orElseThrow().value();
    }
    Waves waves = Waves.in(found.medium());
    return !Stream.of(waves.right(omega), waves.left(omega), waves.along(omega))
        .allMatch(eps -> eps.minus(Complex.of(found.medium().epsInf())).abs() < TRACE);
  }

  private void wall(Side side, Worst found) {
    String finding =
        "the magnetic field of "
            + name(found)
            + " is not normal to the wall "
            + side.key()
            + ", so that wall is no plane of symmetry";
    if (scene.grid().wall(side) == Wall.MAGNETIC) {
      problems.warning(
          "domain.boundary",
          finding,
          "model the whole domain; along an axis on which nothing varies, use periodic sides");
    } else {
      problems.note(
          "domain.boundary",
          finding + "; it acts as a real conductor, with errors of second order");
    }
  }

  private void step(double dt) {
    Optional<Worst> lossy = survey.worst(Trait.LOSSY_RATE).filter(found -> found.value() * dt > 1);
    Worst fastest = lossy.or(() -> survey.worst(Trait.RATE)).orElse(null);
    if (fastest == null || fastest.value() * dt <= 1) {
      return;
    }
    String finding =
        "the currents of "
            + name(fastest)
            + " turn by ΩΔt = "
            + Numbers.brief(fastest.value() * dt)
            + " a step, so ";
    String step = Numbers.atMost(1 / fastest.value()) + scene.units().suffix("s");
    if (lossy.isPresent()) {
      problems.warning(
          "time",
          finding + "collisions damp the waves too much: by 30 % at 3, and 20 times at 10",
          "set time.dt to " + step + " or less");
    } else {
      problems.note(
          "time",
          finding
              + "waves near the cyclotron frequency are wrong, though slow ones are not; a time.dt of "
              + step
              + " resolves it");
    }
  }

  /** The last owner with a gyrating medium in the cell round a node, and the place. */
  private String name(Worst found) {
    Point at = found.at();
    double cell =
        scene.grid().axes().stream().mapToDouble(scene.grid()::spacing).max().orElseThrow();
    int owner = scene.objects().size() - 1;
    while (owner >= 0
        && !(scene.objects().get(owner).shape().signedDistance(at.x(), at.y(), at.z()) < cell
            && mayGyrate(scene.objects().get(owner).medium()))) {
      owner--;
    }
    return (owner < 0 ? "the medium" : scene.objectKey(owner))
        + " at "
        + at.toString(scene.grid().dimensions())
        + scene.units().suffix("m");
  }

  private static boolean mayGyrate(Medium medium) {
    return !medium.perfectConductor()
        && (!medium.uniform() || EdgeBasis.needed(medium.at(Point.ZERO)));
  }
}
