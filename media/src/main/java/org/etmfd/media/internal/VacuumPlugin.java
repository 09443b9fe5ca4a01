package org.etmfd.media.internal;

import org.etmfd.medium.Medium;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;

/** The medium {@code vacuum}. */
public final class VacuumPlugin extends Plugin<Medium> {
  public VacuumPlugin() {
    super(Kind.MEDIUM, "vacuum", "empty space");
  }

  @Override
  public Medium create(Arguments arguments) {
    return Medium.VACUUM;
  }
}
