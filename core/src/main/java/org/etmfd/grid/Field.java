package org.etmfd.grid;

import java.util.Locale;

/** A component of a field. E and the medium's current J live on cell edges, and B on cell faces. */
public enum Field {
  EX(Kind.ELECTRIC, Axis.X),
  EY(Kind.ELECTRIC, Axis.Y),
  EZ(Kind.ELECTRIC, Axis.Z),
  BX(Kind.MAGNETIC, Axis.X),
  BY(Kind.MAGNETIC, Axis.Y),
  BZ(Kind.MAGNETIC, Axis.Z),
  JX(Kind.CURRENT, Axis.X),
  JY(Kind.CURRENT, Axis.Y),
  JZ(Kind.CURRENT, Axis.Z);

  /** The vector that a component belongs to. */
  public enum Kind {
    /** The electric field E. */
    ELECTRIC,
    /** The magnetic flux density B. */
    MAGNETIC,
    /** The medium's current density: the J of ε₀ε∞ E′ = curl H − J, without sources. */
    CURRENT
  }

  private final Kind kind;
  private final Axis axis;

  Field(Kind kind, Axis axis) {
    this.kind = kind;
    this.axis = axis;
  }

  /** Returns the component of a vector along an axis. */
  public static Field of(Kind kind, Axis axis) {
    int first =
        switch (kind) {
          case ELECTRIC -> 0;
          case MAGNETIC -> 3;
          case CURRENT -> 6;
        };
    return values()[first + axis.index()];
  }

  /** Returns the vector that this component belongs to. */
  public Kind kind() {
    return kind;
  }

  /** Returns the direction of this component. */
  public Axis axis() {
    return axis;
  }

  /** Returns whether the samples lie halfway between grid nodes along an axis. */
  public boolean staggered(Axis along) {
    return (along == axis) != (kind == Kind.MAGNETIC);
  }

  /** Returns the name in case files and results, such as {@code ex}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the SI unit. */
  public String siUnit() {
    return switch (kind) {
      case ELECTRIC -> "V/m";
      case MAGNETIC -> "T";
      case CURRENT -> "A/m^2";
    };
  }
}
