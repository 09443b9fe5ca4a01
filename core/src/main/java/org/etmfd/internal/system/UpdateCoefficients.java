package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.gyration.LocalStep;
import org.etmfd.internal.layout.Layout;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.time.Propagator;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.time.TimeIntegrator;
import org.jspecify.annotations.Nullable;

/**
 * What one update of a row means: a step of a staggered integrator, or the rate y′ for any other.
 * Both are u ← P u + q F, so they share every kernel. One per thread, since it remembers results.
 */
final class UpdateCoefficients {
  private static final int REMEMBERED = 4096;

  private final @Nullable StaggeredIntegrator staggered;
  private final double dt;
  private final Layout layout;
  private Optional<LocalStep> local = Optional.empty();
  private final Map<LinearSystem, EdgeBasis> bases = new HashMap<>();
  private final Map<LinearSystem, double[]> steps = new HashMap<>();
  private final Map<Optional<LinearSystem>, SpanCoefficients> uniformSpans = new HashMap<>();
  private final Map<LinearSystem, double[][]> sources = new HashMap<>();

  UpdateCoefficients(TimeIntegrator integrator, double dt, Layout layout) {
    this.layout = layout;
    this.staggered = integrator instanceof StaggeredIntegrator s ? s : null;
    this.dt = dt;
  }

  /** The numbers of a uniform span, made once for each medium. */
  SpanCoefficients shared(@Nullable LinearSystem medium, Supplier<SpanCoefficients> compile) {
    return recall(uniformSpans, Optional.ofNullable(medium), unused -> compile.get());
  }

  Layout layout() {
    return layout;
  }

  /** How the integrator steps a medium, if that is known. A plan admits gyration only then. */
  Optional<LocalStep> local() {
    if (local.isEmpty() && staggered != null) {
      local = LocalStep.of(staggered);
    }
    return local;
  }

  /** The states that the coefficients of a gyrating medium act on. */
  EdgeBasis basis(LinearSystem medium) {
    return recall(bases, medium, unused -> EdgeBasis.of(medium, dt, local().orElseThrow()));
  }

  /** What multiplies a rate: Δt for a step, and 1 for the rate itself. */
  double span() {
    return staggered == null ? 1 : dt;
  }

  /** Each row of P followed by its entry of q/ε∞. In a perfect conductor (null) both are zero. */
  double[] coefficients(@Nullable LinearSystem medium) {
    return medium == null ? new double[2] : recall(steps, medium, this::step);
  }

  /**
   * The three vectors through which a current density J/ε₀ enters, at the start, middle and end of
   * a step.
   */
  double[][] sourceWeights(LinearSystem medium) {
    return recall(sources, medium, this::source);
  }

  /** The coefficients of the kernel for ψ′ = −(σ + α)ψ − σd; as a step, the trapezoidal rule. */
  double[] stretch(double sigma, double alpha) {
    if (staggered == null) {
      return new double[] {0, -(sigma + alpha), -sigma};
    }
    double half = (sigma + alpha) * dt / 2;
    double decay = (1 - half) / (1 + half);
    double direct = -sigma * dt / 2 / (1 + half);
    return new double[] {direct, decay, direct * (1 + decay)};
  }

  private double[] step(LinearSystem medium) {
    int size = medium.size();
    Propagator propagator = propagator(medium);
    double[] drive = propagator.drive();
    double[] c = new double[size * (size + 1)];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        c[i * (size + 1) + j] = propagator.matrix().get(i, j);
      }
      c[i * (size + 1) + size] = drive[i] / medium.epsInf();
    }
    return c;
  }

  private Propagator propagator(LinearSystem medium) {
    if (EdgeBasis.needed(medium)) {
      EdgeBasis basis = basis(medium);
      return new Propagator(basis.step(), basis.drive().stream().mapToDouble(q -> q).toArray());
    }
    return staggered == null
        ? new Propagator(medium.rates(), Matrix.identity(medium.size()).column(0))
        : staggered.propagator(medium.rates().times(dt));
  }

  private double[][] source(LinearSystem medium) {
    int size = medium.size();
    double[][] weights =
        staggered == null
            ? new double[][] {new double[size], Matrix.identity(size).column(0), new double[size]}
            : staggered.sourceWeights(medium.rates().times(dt));
    return Arrays.stream(weights)
        .map(g -> EdgeBasis.needed(medium) ? basis(medium).toStored().times(g) : g)
        .map(g -> Arrays.stream(g).map(w -> -w * span() / medium.epsInf()).toArray())
        .toArray(double[][]::new);
  }

  private static <K, T> T recall(Map<K, T> memory, K medium, Function<K, T> compute) {
    if (memory.size() >= REMEMBERED) {
      memory.clear();
    }
    return memory.computeIfAbsent(medium, compute);
  }
}
