package org.etmfd.testkit;

import java.util.Map;
import java.util.TreeMap;
import org.etmfd.casefile.Parts;
import org.etmfd.medium.LinearSystem;
import org.etmfd.plugin.Kind;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Units;

/** The schemes and media that a plugin is run with. */
final class Partners {
  /** One medium of each kind of X, in natural units, with rates that a unit box resolves. */
  static final Map<String, LinearSystem> MEDIA =
      new TreeMap<>(
          Map.of(
              "vacuum", LinearSystem.VACUUM,
              "a conductor", LinearSystem.of(1, new double[] {-1}),
              "a plasma", plasma(2, 1),
              "a Debye medium", LinearSystem.of(1.5, new double[][] {{-2, 2}, {2, -2}}),
              "a Lorentz medium",
                  LinearSystem.of(2, new double[][] {{0, 0, -4}, {0, 0, 3}, {4, -3, -0.2}})));

  private Partners() {}

  static LinearSystem plasma(double omegaP, double collisions) {
    return LinearSystem.of(1, new double[][] {{0, -omegaP}, {omegaP, -collisions}}).withEnergy(1);
  }

  static SpatialScheme space() {
    return Parts.of(Units.NATURAL, 2).create(Kind.SPACE, "mfd-symmetric");
  }

  static TimeIntegrator integrator() {
    return Parts.of(Units.NATURAL, 2).create(Kind.INTEGRATOR, "etd");
  }
}
