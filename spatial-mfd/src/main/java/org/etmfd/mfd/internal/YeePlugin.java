package org.etmfd.mfd.internal;

import org.etmfd.mfd.Yee;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.space.SpatialScheme;

/** Offers {@link Yee} to case files. */
public final class YeePlugin extends Plugin<SpatialScheme> {
  public YeePlugin() {
    super(Kind.SPACE, "yee", "the second-order stencil of standard FDTD");
  }

  @Override
  public SpatialScheme create(Arguments arguments) {
    return new Yee();
  }
}
