package org.etmfd.initial;

import org.etmfd.grid.Field;
import org.etmfd.grid.ScalarField;

/** A solution of Maxwell's equations to measure a run against. */
@FunctionalInterface
public interface ExactSolution {
  /** Returns a component at a time. */
  ScalarField at(Field field, double time);
}
