package org.etmfd.devices.internal.plugin;

import java.util.List;
import org.etmfd.devices.boundary.Boundaries;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Boundary;
import org.etmfd.units.Dimension;

/** The walls and the absorbing layers. */
public final class BoundaryPlugins {
  private static final Parameter<String> WALL =
      Parameter.choice(
              "wall",
              List.of("pec", "pmc"),
              "the wall behind the layer; it matters only to a plane wave that runs along it")
          .orElse("pec");

  private BoundaryPlugins() {}

  private static Parameter<Integer> cells(int fallback) {
    return Parameter.integer("cells", "the layer's thickness in cells").atLeast(1).orElse(fallback);
  }

  private static Parameter<Double> thickness(Parameter<Integer> cells) {
    return Parameter.number(
            "thickness", Dimension.LENGTH, "the layer's thickness, the same on every grid")
        .above(0)
        .insteadOf(cells);
  }

  /** Declares {@code pec}. */
  public static final class PecPlugin extends Plugin<Boundary> {
    public PecPlugin() {
      super(Kind.BOUNDARY, "pec", "a perfect electric conductor: tangential E is zero");
    }

    @Override
    public Boundary create(Arguments in) {
      return Boundaries.pec();
    }
  }

  /** Declares {@code pmc}. */
  public static final class PmcPlugin extends Plugin<Boundary> {
    public PmcPlugin() {
      super(Kind.BOUNDARY, "pmc", "a perfect magnetic conductor: tangential B is zero");
    }

    @Override
    public Boundary create(Arguments in) {
      return Boundaries.pmc();
    }
  }

  /** Declares {@code periodic}. */
  public static final class PeriodicPlugin extends Plugin<Boundary> {
    public PeriodicPlugin() {
      super(Kind.BOUNDARY, "periodic", "the fields repeat from the opposite side");
    }

    @Override
    public Boundary create(Arguments in) {
      return Boundaries.periodic();
    }
  }

  /** Declares {@code pml}. */
  public static final class PmlPlugin extends Plugin<Boundary> {
    private static final Parameter<Integer> CELLS = cells(12);
    private static final Parameter<Double> THICKNESS = thickness(CELLS);

    public PmlPlugin() {
      super(
          Kind.BOUNDARY,
          "pml",
          "a perfectly matched layer, inside the domain",
          CELLS,
          THICKNESS,
          WALL);
    }

    @Override
    public Boundary create(Arguments in) {
      Boundary pml =
          in.find(THICKNESS)
              .map(Boundaries::pmlOfThickness)
              .orElseGet(() -> Boundaries.pml(in.get(CELLS)));
      return in.get(WALL).equals("pmc") ? Boundaries.beforePmc(pml) : pml;
    }
  }

  /** Declares {@code absorber}. */
  public static final class AbsorberPlugin extends Plugin<Boundary> {
    private static final Parameter<Integer> CELLS = cells(24);
    private static final Parameter<Double> THICKNESS = thickness(CELLS);

    public AbsorberPlugin() {
      super(
          Kind.BOUNDARY,
          "absorber",
          "a lossy layer inside the domain, which reflects more than a pml but never grows",
          CELLS,
          THICKNESS);
    }

    @Override
    public Boundary create(Arguments in) {
      return in.find(THICKNESS)
          .map(Boundaries::absorberOfThickness)
          .orElseGet(() -> Boundaries.absorber(in.get(CELLS)));
    }
  }
}
