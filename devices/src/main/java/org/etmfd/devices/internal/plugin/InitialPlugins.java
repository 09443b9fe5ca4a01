package org.etmfd.devices.internal.plugin;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etmfd.devices.initial.InitialConditions;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialCondition;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Dimension;

/** The initial fields. */
public final class InitialPlugins {
  private static final Parameter<Integer> BRANCH =
      Parameter.integer(
              "branch", "which root of the dispersion relation, from 0 for the highest frequency")
          .atLeast(0)
          .orElse(0);

  private InitialPlugins() {}

  /** Declares {@code formulas}. */
  public static final class FormulasPlugin extends Plugin<InitialCondition> {
    private static final Map<Field, Parameter<ScalarField>> COMPONENTS = components();

    public FormulasPlugin() {
      super(
          Kind.INITIAL,
          "formulas",
          "components at t = 0; all else starts at zero",
          List.copyOf(COMPONENTS.values()));
    }

    private static Map<Field, Parameter<ScalarField>> components() {
      Map<Field, Parameter<ScalarField>> all = new EnumMap<>(Field.class);
      for (Field field : Field.values()) {
        Dimension dimension =
            switch (field.kind()) {
              case ELECTRIC -> Dimension.ELECTRIC_FIELD;
              case MAGNETIC -> Dimension.MAGNETIC_FIELD;
              case CURRENT -> Dimension.CURRENT_DENSITY;
            };
        all.put(
            field,
            Parameter.varying(
                    field.key(),
                    dimension,
                    "the " + dimension.noun() + " along " + field.axis().key())
                .optional());
      }
      return all;
    }

    @Override
    public InitialCondition create(Arguments in) {
      Map<Field, ScalarField> given = new EnumMap<>(Field.class);
      COMPONENTS.forEach(
          (field, parameter) -> in.find(parameter).ifPresent(value -> given.put(field, value)));
      return InitialConditions.formulas(given);
    }
  }

  /** Declares {@code cavity-mode}. */
  public static final class CavityModePlugin extends Plugin<InitialCondition> {
    private static final Parameter<List<Integer>> MODE =
        Parameter.integers("mode", "the number of half waves along each axis").atLeast(0);

    public CavityModePlugin() {
      super(
          Kind.INITIAL,
          "cavity-mode",
          "a standing wave in a metal box, whose exact solution is known",
          MODE,
          BRANCH);
    }

    @Override
    public InitialCondition create(Arguments in) {
      return InitialConditions.cavityMode(in.get(MODE), in.get(BRANCH));
    }
  }

  /** Declares {@code plane-wave}. */
  public static final class PlaneWavePlugin extends Plugin<InitialCondition> {
    private static final Parameter<List<Integer>> MODE =
        Parameter.integers(
            "mode",
            "the number of whole waves along each axis; negative for a wave that goes down it");

    public PlaneWavePlugin() {
      super(
          Kind.INITIAL,
          "plane-wave",
          "a travelling wave in a periodic box, magnetised or not, whose exact solution is known",
          MODE,
          BRANCH);
    }

    @Override
    public InitialCondition create(Arguments in) {
      return InitialConditions.planeWave(in.get(MODE), in.get(BRANCH));
    }
  }
}
