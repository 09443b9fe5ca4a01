package org.etmfd.mfd.internal;

import org.etmfd.mfd.SymmetricMfd;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.space.SpatialScheme;

/** Offers {@link SymmetricMfd} to case files. */
public final class SymmetricMfdPlugin extends Plugin<SpatialScheme> {
  public SymmetricMfdPlugin() {
    super(Kind.SPACE, "mfd-symmetric", "fourth order with etd, in any media, in 2D and 3D");
  }

  @Override
  public SpatialScheme create(Arguments arguments) {
    return new SymmetricMfd();
  }
}
