package org.etmfd.internal.surface;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.layout.Line;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.layout.SparseRows;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;
import org.jspecify.annotations.Nullable;

/**
 * The rule for a graded medium whose ε passes zero in the band. Samples at points would each ring
 * at their own frequency, and send back a false echo once those have come into step again. So an
 * edge along which that frequency changes holds several systems in series.
 */
final class CriticalLayers implements EdgeSystems {
  static final int MOST = 32;

  /** The zero of ε that is nearest the band: its angular frequency, and twice its rate of decay. */
  private record Zero(int owner, double omega, double damping) {}

  private final ObjectIndex index;
  private final Mesh mesh;
  private final WorkingBand band;
  private final SampleSet edges;
  private final long[] keys;
  private final int layers;
  private double largestStep;
  private double wanted;
  private int worstOwner = CellSurvey.BACKGROUND;
  private final Set<Axis> marked = EnumSet.noneOf(Axis.class);

  /** Takes the index of the gridded scene, and a test of the edges that other rules have. */
  CriticalLayers(
      ObjectIndex index,
      Mesh mesh,
      SurfaceSetting setting,
      LongPredicate claimed,
      boolean allowed) {
    this.index = index;
    this.mesh = mesh;
    band = setting.band();
    Scene scene = index.scene();
    boolean possible =
        allowed
            && band.stated()
            && index.varying().size() > 1
            && scene.grid().polarization() != Polarization.TM
            && IntStream.range(CellSurvey.BACKGROUND, scene.objects().size())
                .anyMatch(this::graded);
    long[] found = possible ? mark(setting.duration(), claimed) : new long[0];
    layers = (int) Math.min(MOST, Math.ceil(wanted));
    edges = new SampleSet(mesh.layout(), layers > 1 ? found : new long[0]);
    keys = edges.keys();
  }

  private boolean graded(int owner) {
    Scene scene = index.scene();
    return !CellSurvey.medium(scene, owner).uniform()
        && (owner < 0 || scene.objects().get(owner).surface() == SurfaceRule.AUTO);
  }

  private long[] mark(double duration, LongPredicate claimed) {
    LongStream.Builder found = LongStream.builder();
    List<Line> lines = mesh.layout().nodes();
    // A periodic line's last edge ends on the far side, where a formula need not repeat.
    int[] ends = lines.stream().mapToInt(line -> line.flat() ? 0 : line.cells()).toArray();
    @Nullable Zero[][] before = new Zero[0][];
    for (int i = 0; i <= ends[0]; i++) {
      @Nullable Zero[][] slab = new Zero[ends[1] + 1][ends[2] + 1];
      for (int j = 0; j <= ends[1]; j++) {
        for (int k = 0; k <= ends[2]; k++) {
          Site node = mesh.site(i, j, k);
          Zero zero = zero(mesh.point(node));
          slab[j][k] = zero;
          for (int d = 0; zero != null && d < 3; d++) {
            Zero lower =
                d == 0
                    ? (i > 0 ? before[j][k] : null)
                    : d == 1 ? (j > 0 ? slab[j - 1][k] : null) : (k > 0 ? slab[j][k - 1] : null);
            Axis axis = mesh.layout().axis(d);
            if (lower != null && critical(lower, zero) && index.varying().contains(axis)) {
              Sample edge = Sample.edge(axis, node.plus(axis, -1));
              if (mesh.sign(edge) != 0
                  && mesh.sample(mesh.key(edge)).equals(edge)
                  && !claimed.test(mesh.key(edge))
                  && whole(mesh.point(edge), zero.owner())) {
                found.add(mesh.key(edge));
                note(lower, zero, duration, axis);
              }
            }
          }
        }
      }
      before = slab;
    }
    return found.build().toArray();
  }

  private boolean critical(Zero a, Zero b) {
    double step = Math.abs(a.omega() - b.omega());
    return a.owner() == b.owner()
        && step > 1e-9 * band.high()
        && Math.max(a.omega(), b.omega()) + 2 * step > band.low()
        && Math.min(a.omega(), b.omega()) - 2 * step < band.high();
  }

  /** Whether no surface cuts the cell round a point. */
  private boolean whole(Point point, int owner) {
    Point folded = index.fold(point);
    return index.owner(point) == owner
        && Arrays.stream(index.near(folded))
            .noneMatch(o -> o >= owner && Math.abs(index.distance(o, folded)) < index.radius());
  }

  private void note(Zero a, Zero b, double duration, Axis axis) {
    double step = Math.abs(a.omega() - b.omega());
    double needed = step * Math.min(4 / (a.damping() + b.damping()), duration / 5);
    marked.add(axis);
    if (needed > wanted || (needed == wanted && step > largestStep)) {
      wanted = needed;
      largestStep = step;
      worstOwner = a.owner();
    }
  }

  private @Nullable Zero zero(Point point) {
    int owner = index.owner(point);
    if (!graded(owner)) {
      return null;
    }
    Matrix x;
    try {
      LinearSystem system = CellSurvey.system(index.scene(), owner, index.fold(point));
      if (system.gyration().isPresent()) {
        return null;
      }
      x = system.rates();
    } catch (InputException outOfRange) {
      return null; // A formula need hold only at the samples, where the survey checks it.
    }
    if (x.size() <= 2) {
      double damping = x.size() == 1 ? 0 : -x.get(0, 0) - x.get(1, 1);
      double square =
          x.size() == 1
              ? 0
              : x.get(0, 0) * x.get(1, 1) - x.get(0, 1) * x.get(1, 0) - damping * damping / 4;
      return x.size() == 1
          ? null
          : new Zero(owner, Math.sqrt(Math.max(0, square)), Math.abs(damping));
    }
    Complex nearest =
        Collections.min(
            x.eigenvalues(),
            Comparator.comparingDouble(rate -> rate.minus(new Complex(0, band.middle())).abs()));
    return new Zero(owner, Math.abs(nearest.im()), 2 * Math.abs(nearest.re()));
  }

  /** The systems on each marked edge; 1 or less if the grid resolves the layer. */
  int layers() {
    return layers;
  }

  /** The number that would resolve it, which may be more than {@link #MOST}. */
  double wanted() {
    return wanted;
  }

  /** How much the frequency changes along the edge that needs most. */
  double largestStep() {
    return largestStep;
  }

  int owner() {
    return worstOwner;
  }

  @Override
  public SampleSet edges() {
    return edges;
  }

  @Override
  public int firstSystem(int edge) {
    return Math.multiplyExact(edge, layers);
  }

  @Override
  public LinearSystem medium(int system) {
    return medium(system / layers, (system % layers + 0.5) / layers);
  }

  private LinearSystem medium(int number, double along) {
    Sample edge = mesh.sample(keys[number]);
    Point middle = mesh.point(edge);
    Axis axis = edge.axis();
    Point point = middle.with(axis, middle.get(axis) + (along - 0.5) * mesh.grid().spacing(axis));
    return CellSurvey.system(index.scene(), index.owner(middle), index.fold(point));
  }

  @Override
  public SparseRows output() {
    return new SparseRows(
        keys.length,
        entries ->
            IntStream.range(0, firstSystem(keys.length))
                .forEach(system -> entries.add(system / layers, system, 1.0 / layers)));
  }

  @Override
  public double epsInf(int edge) {
    return medium(edge, 0.5).epsInf();
  }

  @Override
  public long entryCount() {
    return (long) keys.length * layers;
  }

  /** A profile along one axis repeats from edge to edge. */
  @Override
  public double distinctMedia() {
    return marked.size() == 1
        ? Math.min(
            (double) entryCount(), (double) layers * mesh.grid().cells(marked.iterator().next()))
        : (double) entryCount();
  }
}
