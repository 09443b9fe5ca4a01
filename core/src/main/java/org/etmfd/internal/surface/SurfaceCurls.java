package org.etmfd.internal.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.internal.layout.HeapSizes;
import org.etmfd.internal.layout.SampleSet;

/**
 * What conductors and opaque samples change in the curls. With l and a the open shares, C_E = a⁻¹Cl
 * and w = 0 at the edges that are not clear,
 *
 * <pre>
 * K = C_E − Σ Cₐ w δₐ²/24 − τ C_E c² Cᵀ C_E
 * </pre>
 *
 * <p>The curl of B is its transpose under the energy Σ lε∞E² + Σ aB², so nothing grows.
 */
public final class SurfaceCurls {
  /** Receives what a sample's curl gains of another sample. Both are {@link SampleSet#key}s. */
  @FunctionalInterface
  public interface Gains {
    /**
     * Takes the gain in the curl of E at a face, that in the curl of B at an edge, and the edge's
     * Bloch phase as the face sees it.
     */
    void add(long face, long edge, double ofFaraday, double ofAmpere, double angle);
  }

  /**
   * The lossy wall at a face: the factor on the inertia of B, and the loss in units of c₀ over a
   * length.
   */
  public record WallTerms(double mass, double loss) {}

  private record Image(long key, double angle) {}

  private final Mesh mesh;
  private final OpenShares shares;
  private final Set<Long> cutOff;
  private final double omega;
  private final SampleSet unclear;
  private final SampleSet faces;

  /**
   * Takes the edges at which the stencil is cut down to two points, and the band's middle over c₀.
   */
  SurfaceCurls(Mesh mesh, OpenShares shares, Set<Long> cutOff, double omega) {
    this.mesh = mesh;
    this.shares = shares;
    this.cutOff = cutOff;
    this.omega = omega;
    unclear =
        new SampleSet(
            mesh.layout(),
            LongStream.concat(
                    cutOff.stream().mapToLong(key -> key),
                    linked(shares.areas.keySet().stream().mapToLong(key -> key)))
                .toArray());
    faces =
        new SampleSet(
            mesh.layout(),
            LongStream.concat(
                    linked(Arrays.stream(unclear.keys())),
                    shares.walls.keySet().stream().mapToLong(key -> key))
                .toArray());
  }

  private LongStream linked(LongStream keys) {
    return keys.flatMap(
        key ->
            mesh.curlLinks(mesh.sample(key)).stream().mapToLong(link -> mesh.key(link.sample())));
  }

  /** The edges at which the curls are not the scheme's own. */
  public SampleSet unclear() {
    return unclear;
  }

  /** The faces whose curl may change. */
  public SampleSet faces() {
    return faces;
  }

  /** Whether any face is cut. */
  public boolean conformal() {
    return !shares.areas.isEmpty();
  }

  /** The open share of an edge that is not closed. */
  public double length(long edge) {
    return shares.lengths.getOrDefault(edge, 1.0);
  }

  /** The same for an edge's length round any point. */
  public double length(Point middle, Axis axis) {
    return conformal() ? shares.share(middle, axis) : 1;
  }

  /** The memory that this keeps. */
  public double bytes() {
    return (2 * HeapSizes.object(16) + HeapSizes.object(8))
        * (shares.lengths.size() + shares.areas.size() + 2.0 * shares.walls.size() + cutOff.size());
  }

  /** The curls for one time step. */
  public final class AtStep {
    private final Grid stencilGrid;
    private final CurlForm form;
    private final double tau;
    private final LongToDoubleFunction speedSquared;
    private final Map<Long, Double> raised = new HashMap<>();

    /**
     * Takes the most that Σ l/(ah²) over the faces round an edge may be, and 1/ε∞ at an edge, which
     * is 0 if it is closed.
     */
    public AtStep(
        Grid stencilGrid,
        CurlForm form,
        double lightStep,
        double stiffest,
        LongToDoubleFunction speedSquared) {
      this.stencilGrid = stencilGrid;
      this.form = form;
      this.speedSquared = speedSquared;
      tau = form.tau(lightStep);
      Map<Long, Double> caps = new HashMap<>();
      shares.areas.forEach(
          (key, area) -> {
            double cap =
                mesh.curlLinks(mesh.sample(key)).stream()
                    .mapToLong(link -> mesh.key(link.sample()))
                    .filter(edge -> speedSquared.applyAsDouble(edge) > 0)
                    .mapToDouble(edge -> caps.computeIfAbsent(edge, unused -> cap(edge, stiffest)))
                    .min()
                    .orElse(0);
            raised.put(key, cap > 0 ? Math.max(area, rim(mesh.sample(key)) / cap) : 1);
          });
    }

    private double rim(Sample face) {
      double sum = 0;
      for (Mesh.Link link : mesh.curlLinks(face)) {
        long edge = mesh.key(link.sample());
        sum +=
            speedSquared.applyAsDouble(edge) > 0
                ? length(edge) * Math.pow(link.entry(stencilGrid), 2)
                : 0;
      }
      return sum;
    }

    /**
     * The stiffness to which an edge's stiffest faces must come down, so that all keep within the
     * limit.
     */
    private double cap(long edge, double stiffest) {
      double[] around =
          mesh.curlLinks(mesh.sample(edge)).stream()
              .mapToDouble(
                  link ->
                      rim(link.sample())
                          / Math.max(
                              1e-12, shares.areas.getOrDefault(mesh.key(link.sample()), 1.0)))
              .sorted()
              .toArray();
      double cap = 0;
      double left = stiffest;
      for (int k = 0; k < around.length; left -= around[k++]) {
        cap = Math.max(cap, left / (around.length - k));
      }
      return cap;
    }

    /** A face's open share, raised where it would cut the time step. */
    public double area(long face) {
      return raised.getOrDefault(face, 1.0);
    }

    public Optional<WallTerms> wall(long face) {
      return Optional.ofNullable(shares.walls.get(face))
          .map(
              wall -> {
                double share = wall.area() / area(face);
                return new WallTerms(
                    1 + share * Math.abs(wall.impedance().im()) / omega,
                    share * Math.abs(wall.impedance().re()));
              });
    }

    /** Passes on the differences from the scheme's own curls, face by face. */
    public void forEachGain(Gains gains) {
      double negligible = 1e-13 / stencilGrid.smallestSpacing();
      for (long key : faces.keys()) {
        Sample face = mesh.sample(key);
        Map<Image, double[]> row = new LinkedHashMap<>();
        if (mesh.sign(face) != 0) {
          addRow(face, row);
        }
        double weight = mesh.weight(face);
        row.forEach(
            (image, both) -> {
              long edge = image.key();
              double faraday = both[1] - both[0];
              double ampere = both[1] * area(key) / length(edge) - both[0];
              if (Math.abs(faraday) + Math.abs(ampere) > negligible) {
                gains.add(
                    key,
                    edge,
                    faraday,
                    ampere * weight / mesh.weight(mesh.sample(edge)),
                    image.angle());
              }
            });
      }
    }

    /** Adds a row of K by edge: first as the scheme has it, and then as it is to be. */
    private void addRow(Sample face, Map<Image, double[]> row) {
      double area = area(mesh.key(face));
      for (Mesh.Link link : mesh.curlLinks(face)) {
        Sample edge = link.sample();
        long key = mesh.key(edge);
        double speed = speedSquared.applyAsDouble(key);
        if (speed == 0) {
          continue;
        }
        double plain = link.entry(stencilGrid);
        double conformal = plain * length(key) / area;
        add(row, edge, plain, conformal);
        double clear = unclear.number(key) < 0 ? plain : 0;
        for (int side = -1;
            form.wide() && link.axis().index() < stencilGrid.dimensions() && side <= 1;
            side++) {
          double weight = side == 0 ? 1.0 / 12 : -1.0 / 24;
          add(row, edge.plus(link.axis(), side), weight * plain, weight * clear);
        }
        for (Mesh.Link middle : tau == 0 ? List.<Mesh.Link>of() : mesh.curlLinks(edge)) {
          double back = -tau * speed * middle.entry(stencilGrid);
          double scale = cutOff.contains(key) ? 0 : conformal / area(mesh.key(middle.sample()));
          for (Mesh.Link last : mesh.curlLinks(middle.sample())) {
            double entry = back * last.entry(stencilGrid);
            add(row, last.sample(), plain * entry, scale * entry * length(mesh.key(last.sample())));
          }
        }
      }
    }

    private void add(Map<Image, double[]> row, Sample edge, double plain, double wanted) {
      int sign = mesh.sign(edge);
      long key = mesh.key(edge);
      if (sign != 0 && speedSquared.applyAsDouble(key) > 0) {
        double[] both =
            row.computeIfAbsent(new Image(key, mesh.angle(edge)), unused -> new double[2]);
        both[0] += sign * plain;
        both[1] += sign * wanted;
      }
    }
  }
}
