package org.etmfd.validation.plugins;

import java.util.function.DoubleFunction;
import org.etmfd.etd.Etd;
import org.etmfd.leapfrog.Leapfrog;
import org.etmfd.math.Complex;
import org.etmfd.medium.Medium;
import org.etmfd.mfd.Mfd;
import org.etmfd.mfd.SymmetricMfd;
import org.etmfd.mfd.Yee;
import org.etmfd.testkit.GyrotropicContract;
import org.etmfd.testkit.MediumContract;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Nested;

/** Our own plugins, under the contracts that a stranger's must meet. */
class BuiltInContractsTest {
  private static Complex drude(double omegaP, double gamma, double omega) {
    return Complex.of(-omegaP * omegaP).over(new Complex(omega * omega, gamma * omega));
  }

  private static Complex debye(double delta, double tau, double omega) {
    return Complex.of(delta).over(new Complex(1, -omega * tau));
  }

  private static Complex lorentz(double delta, double omega0, double gamma, double omega) {
    return Complex.of(delta * omega0 * omega0)
        .over(new Complex(omega0 * omega0 - omega * omega, -gamma * omega));
  }

  abstract static class OfMedium extends MediumContract {
    private final Units units;
    private final String yaml;
    private final double epsInf;
    private final DoubleFunction<Complex> poles;

    OfMedium(Units units, String yaml, double epsInf, DoubleFunction<Complex> poles) {
      this.units = units;
      this.yaml = yaml;
      this.epsInf = epsInf;
      this.poles = poles;
    }

    @Override
    protected Units units() {
      return units;
    }

    @Override
    protected Medium medium() {
      return create(yaml);
    }

    @Override
    protected Complex permittivity(double omega) {
      return Complex.of(epsInf).plus(poles.apply(omega));
    }
  }

  @Nested
  class Vacuum extends OfMedium {
    Vacuum() {
      super(Units.NATURAL, "vacuum", 1, w -> Complex.of(0));
    }
  }

  @Nested
  class Dielectric extends OfMedium {
    Dielectric() {
      super(Units.SI, "{type: dielectric, index: 1.5}", 2.25, w -> Complex.of(0));
    }
  }

  @Nested
  class Conductor extends OfMedium {
    Conductor() {
      super(
          Units.SI,
          "{type: conductor, eps_inf: 3, conductivity: 4}",
          3,
          w -> new Complex(0, 4 / Units.SI.epsilon0() / w));
    }
  }

  @Nested
  class LosslessPlasma extends OfMedium {
    LosslessPlasma() {
      super(
          Units.NATURAL,
          "{type: cold-plasma, omega_p: 2, collision_rate: 0}",
          1,
          w -> drude(2, 0, w));
    }
  }

  @Nested
  class CriticallyDampedPlasma extends OfMedium {
    CriticallyDampedPlasma() {
      super(
          Units.NATURAL,
          "{type: cold-plasma, omega_p: 1, collision_rate: 2}",
          1,
          w -> drude(1, 2, w));
    }
  }

  @Nested
  class DrudeMetal extends OfMedium {
    DrudeMetal() {
      super(
          Units.SI,
          "{type: drude, eps_inf: 5, omega_p: 1.3e16, gamma: 1e14}",
          5,
          w -> drude(1.3e16, 1e14, w));
    }
  }

  @Nested
  class DebyeLiquid extends OfMedium {
    DebyeLiquid() {
      super(
          Units.SI,
          "{type: debye, eps_inf: 5, delta_eps: 75, tau: 8 ps}",
          5,
          w -> debye(75, 8e-12, w));
    }
  }

  @Nested
  class LorentzPole extends OfMedium {
    LorentzPole() {
      super(
          Units.NATURAL,
          "{type: lorentz, delta_eps: 2, omega_0: 3, gamma: 0.2}",
          1,
          w -> lorentz(2, 3, 0.2, w));
    }
  }

  @Nested
  class MagnetisedPlasma extends GyrotropicContract {
    @Override
    protected Medium medium() {
      return create("{type: cold-plasma, omega_p: 3, collision_rate: 0.2, omega_c: [1, 2, 2]}");
    }

    @Override
    protected Complex permittivity(double omega, int sense) {
      return Complex.of(1).minus(Complex.of(9 / omega).over(new Complex(omega - 3 * sense, 0.2)));
    }
  }

  @Nested
  class SeveralPoles extends OfMedium {
    SeveralPoles() {
      super(
          Units.NATURAL,
          "{type: multipole, eps_inf: 2, poles: [{type: drude, omega_p: 2, gamma: 0.1}, {type: debye, delta_eps: 1, tau: 2}, {type: lorentz, delta_eps: 1, omega_0: 4, gamma: 0}]}",
          2,
          w -> drude(2, 0.1, w).plus(debye(1, 2, w)).plus(lorentz(1, 4, 0, w)));
    }
  }

  @Nested
  class EtdIntegrator extends Contracts.OfIntegrator {
    EtdIntegrator() {
      super(new Etd(), 4);
    }
  }

  @Nested
  class LeapfrogIntegrator extends Contracts.OfIntegrator {
    LeapfrogIntegrator() {
      super(new Leapfrog(), 2);
    }
  }

  @Nested
  class YeeScheme extends Contracts.OfScheme {
    YeeScheme() {
      super(new Yee(), 2);
    }
  }

  @Nested
  class AdaptedScheme extends Contracts.OfScheme {
    AdaptedScheme() {
      super(Mfd.adapted(), 4);
    }
  }

  @Nested
  class FreeScheme extends Contracts.OfScheme {
    FreeScheme() {
      super(Mfd.of(0.3, 0.02, 0.27), 2);
    }
  }

  @Nested
  class SymmetricScheme extends Contracts.OfScheme {
    SymmetricScheme() {
      super(new SymmetricMfd(), 4);
    }
  }
}
