package org.etmfd.media.internal;

import java.nio.file.Path;
import java.util.List;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Profile;
import org.etmfd.units.Dimension;

/** The parameters of the medium {@code tokamak}. */
final class TokamakKeys {
  static final double USUAL_DECAY = 0.02;

  static final Parameter<Path> EQUILIBRIUM = Parameter.file("equilibrium", "a G-EQDSK file");
  static final Parameter<Integer> COCOS =
      Parameter.integer("cocos", "the file's convention, if it is not to be found by Ampère's law")
          .atLeast(1)
          .atMost(18)
          .optional();
  static final Parameter<Double> HEIGHT =
      Parameter.number("height", Dimension.LENGTH, "Z where y is 0, and so along a 1D case")
          .orElse(0);
  static final Parameter<Profile> DENSITY =
      Parameter.profile("electron_density", Dimension.DENSITY, "the density of electrons")
          .atLeast(0);
  static final Parameter<Double> EDGE_DECAY =
      Parameter.number(
              "edge_decay",
              Dimension.NUMBER,
              "the step in ψ_n over which the density falls by e beyond its table; "
                  + USUAL_DECAY
                  + " if left out")
          .atLeast(0)
          .optional();
  static final Parameter<Profile> FLUCTUATIONS =
      Parameter.varyingWithFlux(
              "fluctuations", Dimension.NUMBER, "δn/n: the density is multiplied by 1 plus this")
          .orElse(0);
  static final Parameter<Profile> ADDED_DENSITY =
      Parameter.varyingWithFlux(
              "added_density", Dimension.DENSITY, "δn, such as a blob, which is then added")
          .orElse(0);
  static final Parameter<Profile> COLLISIONS =
      Parameter.profile("collision_rate", Dimension.RATE, "the rate ν of the electrons' collisions")
          .atLeast(0)
          .orElse(0);
  static final Parameter<Profile> ION_FRACTION = Ions.fraction(Parameter::profile);
  static final Parameter<Profile> ION_COLLISIONS = Ions.collisions(Parameter::profile);
  static final Parameter<List<Arguments>> IONS = Ions.key(ION_FRACTION, ION_COLLISIONS);

  private TokamakKeys() {}
}
