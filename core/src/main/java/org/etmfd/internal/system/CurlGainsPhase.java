package org.etmfd.internal.system;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.BlochLinks;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.Slot;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.internal.material.MediaSurvey;
import org.etmfd.internal.stability.ModeStep;
import org.etmfd.internal.surface.CurlForm;
import org.etmfd.internal.surface.SurfaceCurls;
import org.etmfd.internal.surface.Surfaces;

/**
 * Has both curls take what conductors and opaque samples change in them. It needs no stage of its
 * own.
 */
final class CurlGainsPhase implements Phase {
  /** The entries of a face's row that change, by the number of dimensions less one. */
  private static final double[] ENTRIES = {2, 4, 9};

  @Override
  public Footprint footprint(Surfaces surfaces, MediaSurvey survey, Layout layout) {
    SurfaceCurls curls = surfaces.curls();
    double faces = curls.faces().size();
    return new Footprint(
        0,
        faces == 0
            ? 0
            : faces * (90 + 24 * ENTRIES[layout.grid().dimensions() - 1])
                + curls.bytes()
                + 5 * HeapSizes.ints(layout.base(Slot.SPEED_SQUARED)));
  }

  @Override
  public List<Stage> compile(Assembly assembly) {
    Discretization of = assembly.discretization();
    SurfaceCurls curls = of.surfaces().curls();
    if (curls.faces().size() == 0) {
      return List.of();
    }
    Layout layout = of.layout();
    double lightStep = ModeStep.lightStep(of.integrator(), of.scene().units(), of.dt());
    SurfaceCurls.AtStep step =
        curls
        .new AtStep(
            of.stencilGrid(),
            CurlForm.of(of.curls(), of.stencilGrid(), lightStep).orElseThrow(),
            lightStep,
            of.stiffest(),
            key ->
                assembly
                    .materials()
                    .of(SampleSet.slot(layout, key), SampleSet.row(layout, key))
                    .speedSquared[(int) key]);
    DoubleStream.Builder phases = DoubleStream.builder();
    LongStream.Builder pairs = LongStream.builder();
    DoubleStream.Builder both = DoubleStream.builder();
    step.forEachGain(
        (face, edge, faraday, ampere, angle) -> {
          phases.add(angle);
          pairs.add(face).add(edge);
          both.add(faraday).add(ampere);
        });
    long[] keys = pairs.build().toArray();
    double[] values = both.build().toArray();
    double[] angles = phases.build().toArray();
    SampleSet faces = curls.faces();
    SampleSet edges =
        new SampleSet(
            layout, IntStream.range(0, keys.length / 2).mapToLong(n -> keys[2 * n + 1]).toArray());
    double scale = of.scene().units().speedOfLight() * of.newCoefficients().span();
    for (int side = 0; side < 2; side++) {
      int own = side;
      SampleSet targets = own == 0 ? faces : edges;
      SampleSet sources = own == 0 ? edges : faces;
      Function<DoubleUnaryOperator, SparseRows> part =
          function ->
              new SparseRows(
                  3 * targets.size(),
                  entries -> {
                    for (int n = 0; n < keys.length; n += 2) {
                      long source = keys[n + 1 - own];
                      double value =
                          values[n + own]
                              * function.applyAsDouble(own == 0 ? angles[n / 2] : -angles[n / 2]);
                      if (value != 0) {
                        entries.add(
                            3 * targets.number(keys[n + own]) + SampleSet.slot(layout, source) % 3,
                            sources.number(source),
                            (own == 0 ? -scale : scale) * value);
                      }
                    }
                  });
      CurlStage stage = assembly.curl(own == 0 ? Field.Kind.MAGNETIC : Field.Kind.ELECTRIC);
      stage.tap(
          new CurlGains(
              of,
              stage,
              targets,
              sources,
              new BlochLinks(
                  part.apply(Math::cos), layout.parts() == 1 ? null : part.apply(Math::sin)),
              own == 0 ? step::area : curls::length,
              step::wall));
    }
    return List.of();
  }
}
