package org.etmfd.medium;

import java.util.Optional;
import org.etmfd.grid.Point;
import org.etmfd.units.Band;

/** A medium with the band in which it holds. Every other question goes to the model. */
record BandedMedium(Medium model, Band band) implements Medium {
  @Override
  public LinearSystem at(double x, double y, double z) {
    return model.at(x, y, z);
  }

  @Override
  public LinearSystem at(Point point) {
    return model.at(point);
  }

  @Override
  public boolean uniform() {
    return model.uniform();
  }

  @Override
  public boolean perfectConductor() {
    return model.perfectConductor();
  }

  @Override
  public Optional<Band> validBand() {
    return Optional.of(band);
  }

  @Override
  public Medium validOver(Band other) {
    return model.validOver(other);
  }
}
