package org.etmfd.grid;

/** How the fields continue beyond a face of the domain. */
public enum Wall {
  /** A perfect electric conductor: tangential E is zero. */
  ELECTRIC,
  /** A perfect magnetic conductor: tangential B is zero. */
  MAGNETIC,
  /** The fields repeat from the opposite face. */
  PERIODIC
}
