package org.etmfd.devices.initial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialCondition;

/** Makes the built-in initial conditions. */
public final class InitialConditions {
  private InitialConditions() {}

  /** Returns these components at t = 0. All else starts at zero. */
  public static InitialCondition formulas(Map<Field, ScalarField> fields) {
    return new GivenFields(Map.copyOf(fields));
  }

  /** Returns the standing wave with these numbers of half waves along the axes, on branch 0. */
  public static InitialCondition cavityMode(int... mode) {
    return cavityMode(Arrays.stream(mode).boxed().toList(), 0);
  }

  /**
   * Returns a standing wave of a box filled with one medium, with its exact solution.
   *
   * <p>With kᵢ = π modeᵢ/sizeᵢ and r measured from the box's corner, Eᵢ = aᵢ cos(kᵢrᵢ) Π sin(kⱼrⱼ)
   * Re exp(−iωt). The vector a is (−k_y, k_x, 0); in TM, and for a 3D mode [m, n, 0], it is (0, 0,
   * 1).
   *
   * @param branch which root ω of the dispersion relation, counted from 0 for the highest frequency
   */
  public static InitialCondition cavityMode(List<Integer> mode, int branch) {
    return new CavityMode(List.copyOf(mode), branch);
  }

  /**
   * Returns a plane wave of a periodic box filled with one medium, magnetised or not, with its
   * exact solution.
   *
   * <p>With kᵢ = 2π modeᵢ/sizeᵢ and r measured from the box's corner, E = Re a exp(ik·r − iωt). The
   * vector a has unit length, and its largest entry is real. Where two waves share a frequency, it
   * lies along z × k, or along x for a k along z.
   *
   * @param branch which of the frequencies whose E the grid carries, counted from 0 for the highest
   */
  public static InitialCondition planeWave(List<Integer> mode, int branch) {
    return new PeriodicMode(List.copyOf(mode), branch);
  }
}
