package org.etmfd.internal.material;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.parallel.Workers;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What a look at every node tells of the media that gyrate: where they are hardest to step, and
 * their memory.
 */
public final class GyrationSurvey {
  /** Something to look for. */
  public enum Trait {
    /** How fast the states turn about axes in the plane of x and y. */
    TILT,
    /** How fast they turn. */
    RATE,
    /** The same, where the medium has loss. */
    LOSSY_RATE,
    /** The fastest damping of a state that turns. */
    DAMPING,
    /** Σω_p². */
    STRENGTH,
    /** The same, inside the stretching layer of a side. */
    STRETCHED,
    /** The same, on the wall of a side without a layer, where the axis is not normal to it. */
    OFF_NORMAL
  }

  /** The node where a trait is largest. */
  public record Worst(double value, Point at, LinearSystem medium) {}

  private static final double ROUNDING = 1e-9;

  private final Scene scene;
  private final Layout layout;

  /** By trait and side. */
  private final Map<Trait, Map<Side, Worst>> worst = new EnumMap<>(Trait.class);

  private double bytes;

  private GyrationSurvey(Scene scene, Layout layout) {
    this.scene = scene;
    this.layout = layout;
  }

  /**
   * Takes media that stand for all of the scene's. Unless one of them gyrates, it looks at nothing.
   */
  static GyrationSurvey of(Scene scene, Layout layout, List<LinearSystem> media, Workers workers) {
    GyrationSurvey whole = new GyrationSurvey(scene, layout);
    if (media.stream().anyMatch(EdgeBasis::needed)) {
      int slabs = layout.line(0, false).count();
      List<GyrationSurvey> parts =
          Stream.generate(() -> new GyrationSurvey(scene, layout)).limit(workers.count()).toList();
      workers.run(w -> parts.get(w).scan(workers.share(w, slabs), workers.share(w + 1, slabs)));
      parts.forEach(whole::add);
    }
    return whole;
  }

  public Optional<Worst> worst(Trait trait) {
    return worst(trait, Side.X_MIN);
  }

  public Optional<Worst> worst(Trait trait, Side side) {
    return Optional.ofNullable(worst.getOrDefault(trait, Map.of()).get(side));
  }

  /** The memory that the turn at the nodes takes, if the grid's components have one. */
  public double bytes() {
    return bytes;
  }

  private void add(GyrationSurvey later) {
    bytes += later.bytes;
    for (Trait trait : Trait.values()) {
      for (Side side : Side.values()) {
        later
            .worst(trait, side)
            .ifPresent(theirs -> offer(trait, side, theirs.value(), theirs.at(), theirs.medium()));
      }
    }
  }

  private void offer(Trait trait, Side side, double value, Point at, LinearSystem medium) {
    Map<Side, Worst> bySide = worst.computeIfAbsent(trait, unused -> new EnumMap<>(Side.class));
    Worst known = bySide.get(side);
    if (value > (known == null ? 0 : known.value())) {
      bySide.put(side, new Worst(value, at, medium));
    }
  }

  private void scan(int fromSlab, int toSlab) {
    NodeMedia nodes = new NodeMedia(scene, layout);
    List<Side> sides = scene.grid().sides();
    Box interior = scene.interior();
    @Nullable LinearSystem[] previous = {};
    for (int i = fromSlab; i < toSlab; i++) {
      for (int j = 0; j < layout.line(1, false).count(); j++) {
        @Nullable LinearSystem[] row = nodes.row(i, j);
        addMemory(row, !Arrays.equals(row, previous));
        previous = row;
        for (int k = 0; k < layout.line(Layout.LANE, false).count(); k++) {
          LinearSystem medium = row[k];
          if (medium != null && EdgeBasis.needed(medium)) {
            note(medium, nodes.point(k), sides, interior);
          }
        }
      }
    }
  }

  private void note(LinearSystem medium, Point at, List<Side> sides, Box interior) {
    Gyration gyration = medium.gyration().orElseThrow();
    double rate = gyration.fastest();
    double strength = 0;
    boolean lossy = false;
    double damping = 0;
    for (int s = 1; s < medium.size(); s++) {
      strength += medium.currentWeight(s) * medium.currentWeight(s);
      damping = Math.max(damping, gyration.rate(s) == 0 ? 0 : -medium.rates().get(s, s));
      lossy |= medium.rates().get(s, s) != 0 && Math.abs(gyration.rate(s)) == rate;
    }
    double tilt = Math.abs(gyration.axis().x()) + Math.abs(gyration.axis().y());
    offer(Trait.TILT, Side.X_MIN, tilt > ROUNDING ? tilt * rate : 0, at, medium);
    offer(Trait.RATE, Side.X_MIN, rate, at, medium);
    offer(Trait.LOSSY_RATE, Side.X_MIN, lossy ? rate : 0, at, medium);
    offer(Trait.DAMPING, Side.X_MIN, damping, at, medium);
    offer(Trait.STRENGTH, Side.X_MIN, strength, at, medium);
    for (int n = 0; rate > 0 && n < sides.size(); n++) {
      Side side = sides.get(n);
      Axis axis = side.axis();
      double depth =
          side.upper()
              ? at.get(axis) - interior.max().get(axis)
              : interior.min().get(axis) - at.get(axis);
      double cells = depth / scene.grid().spacing(axis);
      if (cells < -ROUNDING || scene.grid().periodic(axis)) {
        continue;
      }
      Layer layer = scene.layer(side).orElse(null);
      if (layer == null && Math.abs(gyration.axis().get(axis)) < 1 - ROUNDING) {
        offer(Trait.OFF_NORMAL, side, strength, at, medium);
      } else if (layer != null && layer.mechanism() == Layer.Mechanism.STRETCH && cells > 0.51) {
        offer(Trait.STRETCHED, side, strength, at, medium);
      }
    }
  }

  /** The rows of edges beside a row of nodes are taken to be like it. */
  private void addMemory(@Nullable LinearSystem[] row, boolean changed) {
    int components = layout.grid().fields(Field.Kind.ELECTRIC).size();
    int size =
        Arrays.stream(row).mapToInt(medium -> medium == null ? 0 : medium.size()).max().orElse(0);
    if (components == 1 || size == 0) {
      return;
    }
    double array = layout.bytes(layout.rowLength());
    bytes += components * (2 * size * layout.parts() * array + 40);
    if (changed) {
      bytes += components * (1 + size * (size + 1) / 2.0) * array;
      for (MediumSpan span : MediumSpan.of(row, row.length, layout.block())) {
        bytes +=
            span.size() == 1
                ? 0
                : layout.bytes(
                    (6.0 + 4 * span.size() * span.size() - 2 * span.size())
                        * (span.uniform() ? layout.block() : span.length()));
      }
    }
  }
}
