package org.etmfd.scene;

import java.util.Locale;

/** How an object's surface is put on the grid. */
public enum SurfaceRule {
  /** The plan chooses, from the media, the shape and the sources' band. */
  AUTO,
  /** Each cut cell holds a mixture; between lossless dielectrics, a tensor. */
  AVERAGE,
  /** The mixtures are coupled like that tensor, for dielectrics with loss or poles. */
  TILTED,
  /** Cells are reshaped to hold one medium each, for metal and plasma. */
  FITTED,
  /** Each edge takes the medium at its midpoint. */
  MIDPOINT,
  /** A perfect conductor covers shares of edges and faces. */
  CONFORMAL,
  /** A perfect conductor holds the samples that lie in it. */
  STAIRCASE,
  /** A good conductor is a conformal one with a surface impedance. */
  LOSSY_WALL,
  /** An opaque film is a perfectly conducting sheet without gaps, on the nearest faces of cells. */
  SHEET;

  /** Returns the name in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
