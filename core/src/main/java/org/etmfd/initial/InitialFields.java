package org.etmfd.initial;

import java.util.Optional;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;

/** The true fields at t = 0, as point values. Whatever is not given starts at zero. */
@FunctionalInterface
public interface InitialFields {
  /** Returns a component. J can be given only where one state of the medium alone carries it. */
  Optional<ScalarField> field(Field field);

  /** Returns one of a uniform medium's states, counted from 1, that goes with E along an axis. */
  default Optional<ScalarField> state(Axis axis, int state) {
    return Optional.empty();
  }
}
