package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.space.SpatialScheme;
import org.jspecify.annotations.Nullable;

/**
 * What a look at every sample tells before any field is allocated.
 *
 * @param media stands for the media present, before averaging
 * @param mixtures stands for the media of the samples, averages at interfaces included
 * @param slantedEdges the samples of E at dielectric interfaces that are not along the grid
 */
public record MediaSurvey(
    Scene scene,
    List<LinearSystem> media,
    List<LinearSystem> mixtures,
    RowSizes electric,
    RowSizes magnetic,
    long slantedEdges,
    GyrationSurvey gyration) {
  /** Looks at every sample of E, and so also finds a parameter that is out of range somewhere. */
  public static MediaSurvey of(Scene scene, Layout layout, SampleMedia ruled, Workers workers) {
    Part whole = new Part(scene, layout, ruled);
    // Absorbers give B coefficients too.
    for (Field field : layout.steppedFields()) {
      int slabs = layout.line(0, field).count();
      Part[] parts = new Part[workers.count()];
      workers.run(
          w -> {
            parts[w] = new Part(scene, layout, ruled);
            parts[w].scan(field, ruled, workers.share(w, slabs), workers.share(w + 1, slabs));
          });
      Arrays.stream(parts).forEach(whole::add);
    }
    return new MediaSurvey(
        scene,
        whole.media.list(),
        (whole.mixed ? whole.mixtures : whole.media).list(),
        whole.electric,
        whole.magnetic,
        whole.slantedEdges,
        GyrationSurvey.of(scene, layout, whole.media.list(), workers));
  }

  /** The memory of the rows of E or of B, beyond the fields themselves. */
  public RowSizes rows(Field.Kind kind) {
    return kind == Field.Kind.MAGNETIC ? magnetic : electric;
  }

  /** The largest c/c₀. */
  public double fastest() {
    return 1 / Math.sqrt(media.stream().mapToDouble(LinearSystem::epsInf).min().orElse(1));
  }

  public SpatialScheme.Variation variation() {
    if (media.stream().mapToDouble(LinearSystem::epsInf).distinct().count() > 1) {
      return SpatialScheme.Variation.SPEED;
    }
    return media.size() > 1 ? SpatialScheme.Variation.POLES : SpatialScheme.Variation.NONE;
  }

  private static final class Part {
    final Scene scene;
    final Layout layout;
    final RepresentativeMedia media;
    final RepresentativeMedia mixtures;
    final RowSizes electric = new RowSizes();
    final RowSizes magnetic = new RowSizes();
    long slantedEdges;

    /** Otherwise the samples hold the media themselves. */
    final boolean mixed;

    Part(Scene scene, Layout layout, SampleMedia ruled) {
      this.scene = scene;
      this.layout = layout;
      mixed = !scene.objects().isEmpty() || ruled.bytes() > 0;
      media = new RepresentativeMedia(scene);
      mixtures = new RepresentativeMedia(scene);
    }

    void add(Part later) {
      media.addAll(later.media);
      mixtures.addAll(later.mixtures);
      electric.add(later.electric);
      magnetic.add(later.magnetic);
      slantedEdges += later.slantedEdges;
    }

    void scan(Field field, SampleMedia ruled, int fromSlab, int toSlab) {
      Layers layers = new Layers(scene, scene.units().speedOfLight());
      RowMedia rowMedia = new RowMedia(scene, layout, field, layers, media::add);
      boolean isElectric = field.kind() == Field.Kind.ELECTRIC;
      RowSizes sizes = isElectric ? electric : magnetic;
      boolean alike = !isElectric || (scene.objects().isEmpty() && scene.background().uniform());
      IntBinaryOperator layerStates = layerStates(layers, field);
      @Nullable LinearSystem[] row = rowMedia.newRow();
      @Nullable LinearSystem[] previous = rowMedia.newRow();
      long rowStates = -1;
      double damping = 0;
      for (int i = fromSlab; i < toSlab; i++) {
        for (int j = 0; j < layout.line(1, field).count(); j++) {
          boolean changed = rowStates < 0;
          if (changed || !alike) {
            rowMedia.fillUndamped(i, j, row);
            if (isElectric) {
              // The step is limited by the mixtures, whatever rule then takes their place.
              for (int k = 0; mixed && k < row.length; k++) {
                mixtures.add(row[k]);
              }
              rowMedia.overrule(i, j, ruled, row);
            }
            changed = changed || !Arrays.equals(row, previous);
          }
          if (changed && isElectric) {
            noteElectric(row, previous);
          }
          if (changed) {
            System.arraycopy(row, 0, previous, 0, row.length);
          }
          if (changed || rowMedia.damping(i, j) != damping) {
            damping = rowMedia.damping(i, j);
            System.arraycopy(previous, 0, row, 0, row.length);
            rowMedia.damp(damping, row);
            rowStates = sizes.addMaterial(row, layout);
          }
          if (layout.line(0, field).live(i) && layout.line(1, field).live(j)) {
            sizes.addStates(rowStates + layerStates.applyAsInt(i, j), layout);
          }
        }
      }
      slantedEdges += rowMedia.slantedEdges();
    }

    private void noteElectric(@Nullable LinearSystem[] row, @Nullable LinearSystem[] previous) {
      boolean speeds = false;
      boolean conductors = false;
      for (int k = 0; k < row.length; k++) {
        if (mixed) {
          mixtures.add(row[k]);
        }
        double speed = RowSizes.speed(row[k]);
        speeds |= speed != RowSizes.speed(previous[k]);
        conductors |= (row[k] == null) != (previous[k] == null);
      }
      if (speeds) {
        electric.addWeights(
            row,
            layout,
            conductors && Arrays.stream(row).anyMatch(m -> m != null && m.epsInf() != 1));
      }
    }

    /** By a row's indices, how many states its stretching layers have. */
    private IntBinaryOperator layerStates(Layers layers, Field field) {
      BitSet[] within = new BitSet[3];
      for (int d = 0; d < 3; d++) {
        within[d] = new BitSet();
        double[] rates =
            layers.rates(layout.axis(d), layout.line(d, field), Layer.Mechanism.STRETCH);
        for (int i = 0; layout.axis(d) != field.axis() && i < rates.length; i++) {
          if (rates[i] > 0 && layout.line(d, field).live(i)) {
            within[d].set(d == Layout.LANE ? i / layout.block() : i);
          }
        }
      }
      int along = layout.block() * within[Layout.LANE].cardinality();
      return (i, j) ->
          along + layout.lanes() * ((within[0].get(i) ? 1 : 0) + (within[1].get(j) ? 1 : 0));
    }
  }
}
