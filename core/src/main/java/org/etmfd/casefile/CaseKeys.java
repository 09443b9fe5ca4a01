package org.etmfd.casefile;

import java.util.List;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.initial.InitialCondition;
import org.etmfd.math.Precision;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Monitor;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Shape;
import org.etmfd.scene.SurfaceRule;
import org.etmfd.source.Source;
import org.etmfd.space.SpatialScheme;
import org.etmfd.time.TimeIntegrator;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/**
 * The keys of a case file that belong to no plugin. Reading, the schema and the reference all use
 * them.
 */
final class CaseKeys {
  /** The polarizations that can be written. */
  enum Planar {
    TE,
    TM,
    BOTH
  }

  static final String DECAYED = "decayed";

  static final Parameter<List<Double>> SIZE =
      Parameter.numbers(
              "size", Dimension.LENGTH, "the extent along one, two or three axes, layers included")
          .above(0);
  static final Parameter<List<Integer>> CELLS =
      Parameter.integers("cells", "the number of cells along each axis").atLeast(1);
  static final Parameter<Double> CELL_SIZE =
      Parameter.number(
              "cell_size",
              Dimension.LENGTH,
              "the largest side of a cell: one for all axes, or a list with one for each")
          .above(0)
          .insteadOf(CELLS);
  static final Parameter<Point> ORIGIN =
      Parameter.point("origin", "the corner with the lowest coordinates; zero if left out")
          .optional();
  static final Parameter<Planar> POLARIZATION =
      Parameter.choice(
              "polarization",
              Planar.class,
              "in 1D and 2D: `te` has ex, ey and bz, and is the default; `tm` has ez, bx and by; `both` has all six")
          .optional();
  static final String FROM_SOURCE = "source";
  static final Parameter<List<Double>> BLOCH =
      Parameter.numbers(
              "bloch",
              Dimension.NUMBER,
              "k in radians a unit of length, for complex fields with F(r + L) = F(r) exp(ik·L) between periodic sides; in 2D a third entry is k_z. `source` takes it from the first plane wave")
          .optional();
  static final Parameter<Boundary> BOUNDARY =
      Parameter.plugin(
              "boundary",
              Kind.BOUNDARY,
              "one for all sides, or a map by `x`, `y`, `z`, `x_min`, `x_max` and so on; layers lie inside the domain")
          .orElse("pec");

  static final Parameter<Double> DECAY =
      Parameter.number(
              "decay",
              Dimension.NUMBER,
              "the fraction of their peak amplitude at which the fields count as decayed")
          .above(0)
          .below(1)
          .orElse(1e-4);
  static final Parameter<Double> LATEST =
      Parameter.number(
              "latest",
              Dimension.TIME,
              "the time at which to give up, with a warning; if left out, long after the sources end")
          .above(0)
          .optional();
  static final List<Parameter<?>> UNTIL_DECAYED = List.of(DECAY, LATEST);

  static final Parameter<TimeIntegrator> INTEGRATOR =
      Parameter.plugin("integrator", Kind.INTEGRATOR, "the method in time").orElse("etd");
  static final Parameter<Double> END =
      Parameter.number(
              "end",
              Dimension.TIME,
              "when the run ends; or `decayed`, or a map with `decay` and `latest`, to run until the fields have decayed")
          .above(0);
  static final Parameter<Double> COURANT =
      Parameter.number(
              "courant",
              Dimension.NUMBER,
              "the largest c₀Δt/(smallest cell side), not counting a token width; if left out, just under the stability limit")
          .above(0)
          .optional();
  static final Parameter<Double> DT =
      Parameter.number(
              "dt", Dimension.TIME, "the exact step; the end is rounded up to a whole step")
          .above(0)
          .insteadOf(COURANT);

  static final Parameter<Integer> EVERY_STEPS =
      Parameter.integer("every_steps", "the interval in steps").atLeast(1).optional();
  static final Parameter<Double> EVERY_SECONDS =
      Parameter.number(
              "every_seconds", Dimension.NUMBER, "the interval in seconds of wall-clock time")
          .above(0)
          .optional();

  static final Parameter<Medium> FILLING =
      Parameter.plugin("medium", Kind.MEDIUM, "what fills the object: any medium, or `pec`");

  static final Parameter<Boolean> IN_REFERENCE =
      Parameter.flag(
          "reference", "keep the object in the reference run of `normalize` and `scattered`");
  static final Parameter<Boolean> WRAP =
      Parameter.flag("wrap", "continue the object round periodic sides, which otherwise cut it");
  static final Parameter<SurfaceRule> SURFACE =
      Parameter.choice("surface", SurfaceRule.class, "the rule that puts its surface on the grid")
          .orElse(SurfaceRule.AUTO);
  static final List<Parameter<?>> OBJECT_FLAGS = List.of(IN_REFERENCE, WRAP, SURFACE);
  static final Parameter<List<Integer>> COUNT =
      Parameter.integers(
              "count", "how many along each direction, the object itself included; or one number")
          .atLeast(1);
  static final Parameter<List<Double>> STEP =
      Parameter.numbers(
          "step",
          Dimension.LENGTH,
          "a distance along each axis, or one for all; or a vector for each count");
  static final Parameter<Arguments> REPEAT =
      Parameter.group(
              "repeat",
              "copies of the object on a lattice; a graded medium moves with each",
              COUNT,
              STEP)
          .optional();

  static final Parameter<Arguments> PARAMETERS =
      Parameter.group(
              "parameters",
              "names for numbers or formulas, with units, for use in any number or formula")
          .optional();

  static final Parameter<Medium> REFERENCE_MEDIUM =
      Parameter.plugin("medium", Kind.MEDIUM, "its background; by default the case's own");
  static final Parameter<Arguments> REFERENCE =
      Parameter.group(
              "reference",
              "the run that `normalize` and `scattered` compare with",
              REFERENCE_MEDIUM)
          .optional();

  static final Parameter<Integer> FORMAT =
      Parameter.integer("format", "the version of the case format").atLeast(1).atMost(1).orElse(1);
  static final Parameter<Units> UNITS =
      Parameter.choice("units", Units.class, "SI, or natural units with c₀ = ε₀ = μ₀ = 1")
          .orElse("si");
  static final Parameter<Precision> PRECISION =
      Parameter.choice(
              "precision",
              Precision.class,
              "how fields are stored and stepped; `single` is up to twice as fast, in half the memory")
          .orElse("double");
  static final Parameter<Arguments> DOMAIN =
      Parameter.group(
          "domain",
          "the box, its cells and its sides",
          SIZE,
          CELLS,
          CELL_SIZE,
          ORIGIN,
          POLARIZATION,
          BOUNDARY,
          BLOCH);
  static final Parameter<SpatialScheme> SPACE =
      Parameter.plugin("space", Kind.SPACE, "the method in space").orElse("mfd-symmetric");
  static final Parameter<Arguments> TIME =
      Parameter.group("time", "the duration and the step", INTEGRATOR, END, COURANT, DT);
  static final Parameter<Medium> MEDIUM =
      Parameter.plugin("medium", Kind.MEDIUM, "the background").orElse("vacuum");
  static final Parameter<List<Shape>> OBJECTS =
      Parameter.plugins(
              "objects",
              Kind.SHAPE,
              "maps with a `shape`, its parameters and a `medium`, which may be `pec`; a later one covers an earlier one")
          .orElse(List.of());
  static final Parameter<InitialCondition> INITIAL =
      Parameter.plugin(
              "initial",
              Kind.INITIAL,
              "the fields at t = 0, which are zero otherwise; without a `type`, formulas by component")
          .optional();
  static final Parameter<List<Source>> SOURCES =
      Parameter.plugins("sources", Kind.SOURCE, "what drives the fields").orElse(List.of());
  static final Parameter<List<Monitor>> MONITORS =
      Parameter.plugins("monitors", Kind.MONITOR, "what is recorded").orElse(List.of());
  static final Parameter<Arguments> CHECKPOINT =
      Parameter.group(
              "checkpoint", "when to save the state for `run --resume`", EVERY_STEPS, EVERY_SECONDS)
          .optional();

  static final List<Parameter<?>> ALL =
      List.of(
          FORMAT,
          UNITS,
          PARAMETERS,
          DOMAIN,
          SPACE,
          TIME,
          PRECISION,
          MEDIUM,
          OBJECTS,
          INITIAL,
          SOURCES,
          MONITORS,
          REFERENCE,
          CHECKPOINT);

  private CaseKeys() {}

  /** Returns the keys of a boundary that is given by side. */
  static List<String> sides() {
    return Stream.concat(
            Stream.of(Axis.values()).map(Axis::key), Stream.of(Side.values()).map(Side::key))
        .toList();
  }
}
