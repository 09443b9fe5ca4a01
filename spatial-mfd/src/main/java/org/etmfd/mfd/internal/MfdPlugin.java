package org.etmfd.mfd.internal;

import org.etmfd.mfd.Mfd;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.space.SpatialScheme;
import org.etmfd.units.Dimension;

/** Offers {@link Mfd} to case files. */
public final class MfdPlugin extends Plugin<SpatialScheme> {
  private static final Parameter<Double> W1 =
      Parameter.number(
              "w1", Dimension.NUMBER, "the weight that couples ex across y; 1/4 in Yee's scheme")
          .optional();
  private static final Parameter<Double> W2 =
      Parameter.number(
              "w2", Dimension.NUMBER, "the weight that couples ex with ey; 0 in Yee's scheme")
          .togetherWith(W1);
  private static final Parameter<Double> W3 =
      Parameter.number(
              "w3", Dimension.NUMBER, "the weight that couples ey across x; 1/4 in Yee's scheme")
          .togetherWith(W1);

  public MfdPlugin() {
    super(
        Kind.SPACE,
        "mfd",
        "the paper's family, for 2D TE with one eps_inf; by default m-adapted, with weights that cancel the time step's error",
        W1,
        W2,
        W3);
  }

  @Override
  public SpatialScheme create(Arguments arguments) {
    return arguments
        .find(W1)
        .map(w1 -> Mfd.of(w1, arguments.get(W2), arguments.get(W3)))
        .orElseGet(Mfd::adapted);
  }
}
