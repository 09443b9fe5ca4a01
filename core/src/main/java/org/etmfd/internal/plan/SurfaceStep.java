package org.etmfd.internal.plan;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.internal.surface.CurlForm;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.model.Case;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;

/** How much of the stability limit the surface rules leave. */
final class SurfaceStep {
  /**
   * Fitted cells and tilted tensors are stiffer than plain cells. These shares are measured, not
   * proved.
   */
  private static final double FITTED = 0.8;

  private static final double FITTED_OBLONG = 0.7;
  private static final double TILTED = 0.9;

  /** The ratio |ε|/ε∞ beyond which a tilted tensor counts. */
  private static final double STRONG_POLES = 6;

  /**
   * The Δt² term turns an eigenvalue x of Δt²c²CᵀC into x(1 − x/24)². Near 24 it would fold into
   * the band.
   */
  private static final double MOST = 18;

  /** Under the 4 at which a step turns unstable. */
  private static final double STABLE = 3.9;

  private final Case theCase;
  private final Grid grid;
  private final CurlForm form;
  private final List<Surfaces> surfaces;
  private final List<LinearSystem> media;
  private final double limit;

  /**
   * Takes the grid of the stencils, the media with the fastest first, and the limit without the
   * rules.
   */
  SurfaceStep(
      Case theCase,
      Grid grid,
      CurlForm form,
      List<Surfaces> surfaces,
      List<LinearSystem> media,
      double limit) {
    this.theCase = theCase;
    this.grid = grid;
    this.form = form;
    this.surfaces = surfaces;
    this.media = media;
    this.limit = limit;
  }

  /**
   * The longest step under each rule that shortens it, given the longest that the grid alone
   * allows.
   */
  Map<SurfaceRule, Double> longest(double ofGrid, List<Axis> varying) {
    Map<SurfaceRule, Double> longest = new EnumMap<>(SurfaceRule.class);
    DoubleSummaryStatistics sides = varying.stream().mapToDouble(grid::spacing).summaryStatistics();
    if (inForce(SurfaceRule.FITTED)) {
      longest.put(
          SurfaceRule.FITTED,
          ofGrid * (sides.getMax() > 1.05 * sides.getMin() ? FITTED_OBLONG : FITTED));
    }
    if (surfaces.stream()
        .anyMatch(each -> each.inForce(SurfaceRule.TILTED) && each.tiltsBeyond(STRONG_POLES))) {
      longest.put(SurfaceRule.TILTED, ofGrid * TILTED);
    }
    double dt = limit;
    while (inForce(SurfaceRule.CONFORMAL) && stiffest(0.99 * dt) < 2 * ofPlainFaces()) {
      dt *= 0.95;
      longest.put(SurfaceRule.CONFORMAL, dt);
      longest.put(SurfaceRule.LOSSY_WALL, dt);
    }
    return longest;
  }

  private boolean inForce(SurfaceRule rule) {
    return surfaces.stream().anyMatch(each -> each.inForce(rule));
  }

  private double rates() {
    return grid.axes().stream().mapToDouble(axis -> Math.pow(grid.spacing(axis), -2)).sum()
        + Math.pow(grid.outOfPlaneWavenumber() / 2, 2);
  }

  /** What {@link #stiffest} measures, for faces that are not cut. */
  private double ofPlainFaces() {
    return 4 * rates()
        + (grid.dimensions() == 3
            ? 4 * Math.pow(grid.smallestSpacing(), -2)
            : Math.pow(grid.outOfPlaneWavenumber(), 2));
  }

  /**
   * The most that Σ l/(ah²) over the faces round an edge may be, which bounds the eigenvalues of
   * CᵀC.
   */
  double stiffest(double dt) {
    if (!form.timeTerm() || !(theCase.integrator() instanceof StaggeredIntegrator integrator)) {
      // The limit is known to six digits, and its last should not show in the results.
      return Double.parseDouble(Numbers.atMost(STABLE * rates() * Math.pow(limit / dt, 2)));
    }
    double response =
        media.stream().mapToDouble(medium -> response(integrator, medium, dt)).max().orElseThrow();
    double speed = 1 / media.get(0).epsInf();
    double x = 0;
    while (x < MOST && (x + 0.01) * Math.pow(1 - (x + 0.01) / 24, 2) * response / speed < STABLE) {
      x += 0.01;
    }
    return x / (speed * Math.pow(theCase.scene().units().speedOfLight() * dt, 2));
  }

  /** 1/ε for a field that changes sign every step; poles make it more than 1/ε∞. */
  private static double response(StaggeredIntegrator integrator, LinearSystem medium, double dt) {
    Propagator step = integrator.propagator(medium.rates().times(dt));
    return 2
        * step.matrix().plus(Matrix.identity(medium.size())).inverse().times(step.drive())[0]
        / medium.epsInf();
  }
}
