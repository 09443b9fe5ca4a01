package org.etmfd.devices.initial;

import java.util.Map;
import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialCondition;
import org.etmfd.initial.InitialFields;
import org.etmfd.scene.Scene;

/** Components given as functions of position. */
record GivenFields(Map<Field, ScalarField> given) implements InitialCondition {
  @Override
  public InitialFields fields(Scene scene) {
    return field -> Optional.ofNullable(given.get(field));
  }

  @Override
  public void check(Scene scene, Problems problems) {
    given.keySet().stream()
        .sorted()
        .forEach(field -> scene.checkField(field.key(), field, problems));
  }
}
