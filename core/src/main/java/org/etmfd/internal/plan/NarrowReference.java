package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.initial.InitialFields;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.internal.source.Excitation;
import org.etmfd.internal.source.SourceSamples;
import org.etmfd.internal.surface.Surfaces;
import org.etmfd.model.Case;
import org.etmfd.monitor.Energy;
import org.etmfd.monitor.Gauge;
import org.etmfd.scene.Boundary;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;

/**
 * A reference run that is the same all along some axes, as a plane wave in plane layers is, on a
 * grid of one periodic cell along those.
 */
public record NarrowReference(
    List<Axis> narrowed,
    Scene scene,
    Layout layout,
    Surfaces surfaces,
    MediaSurvey survey,
    SourceSamples sources) {
  /** Takes the reference on the case's own grid. */
  static Optional<NarrowReference> of(
      Case theCase,
      Layout layout,
      int reach,
      Surfaces surfaces,
      MediaSurvey survey,
      Excitation sources,
      Workers workers) {
    Scene whole = surfaces.scene();
    InitialFields initial = theCase.initial().fields(theCase.scene());
    if (!whole.revision().since(Revision.RELEASE_1_1)
        || !surfaces.plain()
        || survey.slantedEdges() > 0
        || survey.media().stream().anyMatch(EdgeBasis::needed)
        || Arrays.stream(Field.values())
            .anyMatch(
                f -> initial.field(f).isPresent() || initial.state(f.axis(), 1).isPresent())) {
      return Optional.empty();
    }
    List<Axis> narrowed =
        whole.grid().axes().stream()
            .filter(
                axis -> whole.grid().cells(axis) > 1 && constantAlong(axis, whole, layout, sources))
            .toList();
    if (narrowed.isEmpty()) {
      return Optional.empty();
    }
    Scene scene = narrow(whole, narrowed);
    Layout own = new Layout(scene.grid(), reach, layout.precision(), scene.revision());
    Surfaces rules = surfaces.on(scene, own);
    return rules.plain()
        ? Optional.of(
            new NarrowReference(
                narrowed,
                scene,
                own,
                rules,
                MediaSurvey.of(rules.scene(), own, rules.media(), workers),
                sources.sourceSamples().narrowed(scene, own)))
        : Optional.empty();
  }

  /** A stretching layer does nothing to a field that is constant across it. */
  private static boolean constantAlong(Axis axis, Scene scene, Layout layout, Excitation sources) {
    List<Side> sides = List.of(Side.of(axis, false), Side.of(axis, true));
    return scene.grid().wall(sides.get(0)) == scene.grid().wall(sides.get(1))
        && sides.stream()
            .flatMap(side -> scene.layer(side).stream())
            .allMatch(layer -> layer.mechanism() == Layer.Mechanism.STRETCH)
        && scene.grid().wavenumber(axis) == 0
        && sources.spans(axis)
        && sources.sourceSamples().constantAlong(layout.dimension(axis))
        && ActiveAxes.mediaConstantAlong(layout.dimension(axis), layout, scene);
  }

  private record Kept(Wall wall, Optional<Layer> layer) implements Boundary {}

  private static Scene narrow(Scene whole, List<Axis> narrowed) {
    Grid grid = whole.grid();
    Box bounds = grid.bounds();
    for (Axis axis : narrowed) {
      bounds =
          bounds.with(axis, bounds.min().get(axis), bounds.min().get(axis) + grid.spacing(axis));
    }
    Map<Side, Boundary> boundaries = new EnumMap<>(Side.class);
    for (Side side : grid.sides()) {
      boundaries.put(
          side,
          narrowed.contains(side.axis())
              ? new Kept(Wall.PERIODIC, Optional.empty())
              : new Kept(grid.wall(side), whole.layer(side)));
    }
    Grid small =
        Grid.of(
                bounds,
                grid.axes().stream()
                    .mapToInt(axis -> narrowed.contains(axis) ? 1 : grid.cells(axis))
                    .toArray())
            .withPolarization(grid.polarization());
    return new Scene(
        whole.units(),
        grid.bloch().map(small::withBloch).orElse(small),
        boundaries,
        whole.background(),
        whole.objects(),
        whole.revision());
  }

  /** Returns a gauge for points of the whole domain, given a maker of gauges on the narrow grid. */
  public Gauge gauge(Lattice points, Function<Lattice, Gauge> maker) {
    Lattice few = points;
    for (Axis axis : narrowed) {
      few = few.with(axis, scene.grid().bounds().min().get(axis));
    }
    Gauge gauge = maker.apply(few);
    double[][] values = few.newValues();
    int[] steps =
        Arrays.stream(Axis.values()).mapToInt(axis -> narrowed.contains(axis) ? 0 : 1).toArray();
    int rows = points.count(Axis.Y);
    int lanes = points.count(Axis.Z);
    int fewLanes = few.count(Axis.Z);
    return into -> {
      gauge.read(values);
      for (int i = 0; i < into.length; i++) {
        for (int j = 0; j < rows; j++) {
          for (int k = 0; k < lanes; k++) {
            into[i][j * lanes + k] = values[i * steps[0]][j * steps[1] * fewLanes + k * steps[2]];
          }
        }
      }
    };
  }

  /** Returns the energy outside the layers of the whole domain, from that on the narrow grid. */
  public Energy widened(Energy energy, Scene whole) {
    double factor =
        narrowed.stream()
            .mapToDouble(axis -> whole.interior().size(axis) / scene.grid().spacing(axis))
            .reduce(1, (a, b) -> a * b);
    return new Energy(
        factor * energy.electric(), factor * energy.magnetic(), factor * energy.medium());
  }
}
