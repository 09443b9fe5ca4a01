package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.space.SpatialScheme;
import org.jspecify.annotations.Nullable;

/**
 * What a look at every sample tells before any field is allocated.
 *
 * @param media stands for the media present, before averaging
 * @param mixtures stands for the media of the samples, averages at interfaces included
 * @param bytes the memory of the media's states
 * @param coefficientBytes the memory of coefficients that differ from sample to sample
 */
public record MediaSurvey(
    Scene scene,
    List<LinearSystem> media,
    List<LinearSystem> mixtures,
    long bytes,
    long coefficientBytes) {
  /** Looks at every sample of E, and so also finds a parameter that is out of range somewhere. */
  public static MediaSurvey of(Scene scene, Layout layout, Workers workers) {
    Grid grid = scene.grid();
    Part whole = new Part(scene);
    // Absorbers give B coefficients too.
    for (Field field :
        Stream.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)
            .flatMap(kind -> grid.fields(kind).stream())
            .toList()) {
      int slabs = layout.line(0, field).count();
      Part[] parts = new Part[workers.count()];
      workers.run(
          w -> {
            parts[w] = new Part(scene);
            parts[w].scan(
                scene, layout, field, workers.share(w, slabs), workers.share(w + 1, slabs));
          });
      Arrays.stream(parts).forEach(whole::add);
    }
    return new MediaSurvey(
        scene, whole.media.list(), whole.mixtures.list(), 8 * whole.states, 8 * whole.coefficients);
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
    final RepresentativeMedia media;
    final RepresentativeMedia mixtures;
    long states;
    long coefficients;

    Part(Scene scene) {
      media = new RepresentativeMedia(scene);
      mixtures = new RepresentativeMedia(scene);
    }

    void add(Part later) {
      media.addAll(later.media);
      mixtures.addAll(later.mixtures);
      states += later.states;
      coefficients += later.coefficients;
    }

    void scan(Scene scene, Layout layout, Field field, int fromSlab, int toSlab) {
      RowMedia rowMedia =
          new RowMedia(
              scene, layout, field, new Layers(scene, scene.units().speedOfLight()), media::add);
      boolean electric = field.kind() == Field.Kind.ELECTRIC;
      boolean alike = !electric || (scene.objects().isEmpty() && scene.background().uniform());
      @Nullable LinearSystem[] row = rowMedia.newRow();
      @Nullable LinearSystem[] previous = rowMedia.newRow();
      long rowStates = -1;
      double damping = 0;
      for (int i = fromSlab; i < toSlab; i++) {
        for (int j = 0; j < layout.line(1, field).count(); j++) {
          boolean changed = rowStates < 0;
          if (changed || !alike) {
            rowMedia.fillUndamped(i, j, row);
            changed = changed || !Arrays.equals(row, previous);
          }
          if (changed) {
            System.arraycopy(row, 0, previous, 0, row.length);
            for (int k = 0; electric && k < row.length; k++) {
              mixtures.add(row[k]);
            }
          }
          if (changed || rowMedia.damping(i, j) != damping) {
            damping = rowMedia.damping(i, j);
            System.arraycopy(previous, 0, row, 0, row.length);
            rowMedia.damp(damping, row);
            rowStates = measure(row, layout);
            coefficients += changed ? layout.rowLength() : 0;
          }
          states += rowStates;
        }
      }
    }

    /**
     * Counts the coefficients of a row that cannot share the last one's, and returns its states.
     */
    private long measure(@Nullable LinearSystem[] row, Layout layout) {
      long count = 0;
      List<MediumSpan> spans = MediumSpan.of(row, layout.lanes());
      for (MediumSpan span : spans) {
        int size = span.uniform() && span.size() > 3 ? span.size() | 1 : span.size();
        count += (size - 1L) * span.length();
        coefficients += size * (size + 3L) * (span.uniform() ? 1 : span.length()) + 32;
      }
      return count == 0 ? 0 : count + 2 * Layout.BLOCK;
    }
  }
}
