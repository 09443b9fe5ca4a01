package org.etmfd.medium;

import java.util.Optional;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Point;
import org.etmfd.units.Band;

/** A linear medium that may vary in space. It is called from several threads at once. */
@FunctionalInterface
public interface Medium {
  /** Empty space. */
  Medium VACUUM = uniform(LinearSystem.VACUUM);

  /**
   * A perfect electric conductor, for objects. It has no linear system; compare by {@link
   * #perfectConductor}.
   */
  Medium PEC =
      new Medium() {
        @Override
        public LinearSystem at(double x, double y, double z) {
          throw new UnsupportedOperationException("a perfect conductor has no linear system");
        }

        @Override
        public boolean uniform() {
          return true;
        }

        @Override
        public boolean perfectConductor() {
          return true;
        }
      };

  /**
   * Returns the medium at a point.
   *
   * @throws InputException if a parameter is not finite or not physical there
   */
  LinearSystem at(double x, double y, double z);

  /** Returns the medium at a point. */
  default LinearSystem at(Point point) {
    return at(point.x(), point.y(), point.z());
  }

  /** Returns whether the medium is the same everywhere. */
  default boolean uniform() {
    return false;
  }

  /** Returns the medium that is this system everywhere. */
  static Medium uniform(LinearSystem system) {
    return new Medium() {
      @Override
      public LinearSystem at(double x, double y, double z) {
        return system;
      }

      @Override
      public boolean uniform() {
        return true;
      }
    };
  }

  /** Returns whether E is zero inside. */
  default boolean perfectConductor() {
    return false;
  }

  /** Returns the frequencies over which the model holds, if it was fitted to data. */
  default Optional<Band> validBand() {
    return Optional.empty();
  }

  /** Returns this medium with the frequencies over which it holds. */
  default Medium validOver(Band band) {
    return new BandedMedium(this, band);
  }
}
