package org.etmfd.internal.system;

import java.util.EnumMap;
import java.util.Map;
import org.etmfd.grid.Field;
import org.etmfd.internal.parallel.Workers;

/** What a {@link Phase} is compiled from: the rows' media, and the stages before it. */
public final class Assembly {
  private final Discretization discretization;
  private final RowMaterials materials;
  private final Workers workers;
  private final Map<Field.Kind, CurlStage> curls = new EnumMap<>(Field.Kind.class);

  Assembly(Discretization discretization, Workers workers) {
    this.discretization = discretization;
    this.workers = workers;
    materials = new RowMaterials(discretization, workers);
  }

  public Discretization discretization() {
    return discretization;
  }

  public RowMaterials materials() {
    return materials;
  }

  public Workers workers() {
    return workers;
  }

  /** The stage that takes the curl into E or into B. */
  CurlStage curl(Field.Kind kind) {
    return curls.computeIfAbsent(kind, unused -> new CurlStage(kind, discretization, materials));
  }
}
