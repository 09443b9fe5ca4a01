package org.example;

import org.etmfd.grid.ScalarField;
import org.etmfd.grid.VectorField;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/**
 * Bound charges in a magnetic field, as in a magneto-optic glass: P″ + γP′ + ω₀²P = Δεω₀²E + Ω ×
 * P′.
 */
public final class GyrotropicLorentz extends MediumPlugin {
  private static final Parameter<ScalarField> DELTA =
      Parameter.varying("delta_eps", Dimension.NUMBER, "the strength").atLeast(0);
  private static final Parameter<ScalarField> OMEGA_0 =
      Parameter.varying("omega_0", Dimension.ANGULAR_FREQUENCY, "the resonance").above(0);
  private static final Parameter<ScalarField> GAMMA =
      Parameter.varying("gamma", Dimension.RATE, "the damping").atLeast(0);
  private static final Parameter<VectorField> OMEGA_C =
      Parameter.varyingVector("omega_c", Dimension.ANGULAR_FREQUENCY, "the vector Ω");

  public GyrotropicLorentz() {
    super("gyrotropic-lorentz", "a resonance in a magnetic field", DELTA, OMEGA_0, GAMMA, OMEGA_C);
  }

  @Override
  protected LinearSystem system(Values v) {
    double omega0 = v.get(OMEGA_0);
    double coupling = Math.sqrt(v.get(DELTA)) * omega0;
    // The states are E, p = P/(ε₀√Δε) and j = p′/ω₀. Only j turns.
    return LinearSystem.of(
            v.epsInf(),
            new double[] {0, 0, -coupling}, // ε∞E′
            new double[] {0, 0, omega0}, // p′
            new double[] {coupling, -omega0, -v.get(GAMMA)}) // j′
        .withEnergy(1, 1)
        .gyrating(v.vector(OMEGA_C), 0, 1);
  }
}
