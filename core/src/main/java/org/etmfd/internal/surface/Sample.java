package org.etmfd.internal.surface;

import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;

/** An edge or a face, named by its lowest node. It may lie beyond a wall. */
record Sample(Field field, Site site) {
  static Sample edge(Axis along, Site site) {
    return new Sample(Field.of(Field.Kind.ELECTRIC, along), site);
  }

  static Sample face(Axis across, Site site) {
    return new Sample(Field.of(Field.Kind.MAGNETIC, across), site);
  }

  Axis axis() {
    return field.axis();
  }

  Sample plus(Axis axis, int cells) {
    return new Sample(field, site.plus(axis, cells));
  }
}
