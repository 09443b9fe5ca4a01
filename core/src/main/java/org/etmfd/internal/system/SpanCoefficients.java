package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.Objects;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.gyration.LocalStep;
import org.etmfd.internal.kernel.Constants;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
import org.etmfd.internal.material.MediumSpan;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a span, in the form of the kernel that takes them. All uniform spans of one medium
 * share theirs.
 */
final class SpanCoefficients {
  private enum Form {
    SMALL,
    POLES,
    PLASMA,
    DENSE
  }

  /** Beyond this, a rate times Δt costs the plasma's kernel digits. */
  private static final double STIFF = 4;

  private static final Constants NONE = new Constants();

  /** The number of stored states, E included. */
  final int size;

  final @Nullable PoleBasis basis;
  private final Form form;
  private final int block;
  private final double dt;
  private Constants constants = NONE;
  private Reals bySample = Reals.EMPTY;

  private Reals damping = Reals.EMPTY;

  /** As the kernel takes it. */
  private int advance;

  /**
   * The weights of the stored states in J/ε₀, then of the physical ones in the energy. Each stands
   * from its start on: once, or for each sample.
   */
  private double[] traits = {};

  private final int[] starts;

  SpanCoefficients(MediumSpan span, @Nullable LinearSystem[] media, UpdateCoefficients rule) {
    block = rule.layout().block();
    dt = rule.span();
    LinearSystem first = media[span.from()];
    basis =
        span.uniform() && span.size() > 3 && !EdgeBasis.needed(first)
            ? PoleBasis.of(rule.coefficients(first), span.size()).orElse(null)
            : null;
    size = basis == null ? span.size() : basis.toStored().size();
    if (basis != null) {
      form = Form.POLES;
      constants = new Constants(basis.paired(rule.coefficients(first), span.size()));
    } else if (span.uniform() && size <= 3) {
      form = Form.SMALL;
      constants = new Constants(rule.coefficients(first));
    } else if (span.isPlasma(media) && rule.local().isPresent() && plasma(span, media, rule)) {
      form = Form.PLASMA;
    } else {
      form = Form.DENSE;
      dense(span, media, rule);
    }
    starts = new int[2 * size + 1];
    gatherTraits(span, media);
  }

  /** Returns false if the step does not resolve the plasma. */
  private boolean plasma(MediumSpan span, @Nullable LinearSystem[] media, UpdateCoefficients rule) {
    LocalStep local = rule.local().orElseThrow();
    double speedSquared = 1 / Objects.requireNonNull(media[span.from()]).epsInf();
    Reals all = Reals.zeros(rule.layout().precision(), 1, Layout.PAD + 3 * span.length());
    double[] rates = new double[Layout.PAD + span.length()];
    boolean varies = false;
    double[] mean = new double[2];
    for (int k = 0; k < span.length(); k++) {
      Matrix x = Objects.requireNonNull(media[span.from() + k]).rates();
      double a = x.size() == 1 ? 0 : dt * x.get(1, 0);
      double n = x.size() == 1 ? 0 : -dt * x.get(1, 1);
      if (Math.abs(n) > STIFF || a * a * speedSquared > STIFF * STIFF) {
        return false;
      }
      local.meanOfTwo(-n, a * a * speedSquared, mean);
      int at = plasmaAt(k);
      all.set(at, a);
      all.set(at + block, mean[0]);
      all.set(at + 2 * block, mean[1]);
      rates[Layout.PAD + k] = n;
      varies |= n != rates[Layout.PAD];
    }
    constants = new Constants(speedSquared);
    bySample = all;
    damping =
        Reals.of(
            rule.layout().precision(), varies ? rates : Arrays.copyOf(rates, Layout.PAD + block));
    advance = varies ? 1 : 0;
    return true;
  }

  private int plasmaAt(int sample) {
    return Layout.PAD + 3 * sample - 2 * (sample & (block - 1));
  }

  /** A smaller medium leaves its extra states at zero. */
  private void dense(MediumSpan span, @Nullable LinearSystem[] media, UpdateCoefficients rule) {
    int count = span.uniform() ? block : span.length();
    bySample = Reals.zeros(rule.layout().precision(), 1, Layout.PAD + count * size * (size + 1));
    advance = span.uniform() ? 0 : size * (size + 1) * block;
    for (int k = 0; k < count; k++) {
      LinearSystem medium = media[span.from() + k];
      int own = medium == null ? 1 : medium.size();
      double[] c = rule.coefficients(medium);
      int at = Layout.PAD + k / block * advance + k % block;
      for (int i = 0; i < own; i++) {
        for (int j = 0; j <= own; j++) {
          bySample.set(at + (i * (size + 1) + (j == own ? size : j)) * block, c[i * (own + 1) + j]);
        }
      }
    }
  }

  private void gatherTraits(MediumSpan span, @Nullable LinearSystem[] media) {
    int count = span.uniform() ? 1 : span.length();
    for (int t = 0; t < 2 * size; t++) {
      boolean varies = false;
      double first = trait(media[span.from()], t);
      // A plasma's strength is among its coefficients.
      for (int k = 1; k < count && !varies && !(form == Form.PLASMA && t == 1); k++) {
        varies = trait(media[span.from() + k], t) != first;
      }
      starts[t + 1] = starts[t] + (varies ? count : 1);
    }
    traits = new double[starts[2 * size]];
    for (int t = 0; t < 2 * size; t++) {
      for (int k = 0; k < starts[t + 1] - starts[t]; k++) {
        traits[starts[t] + k] = trait(media[span.from() + k], t);
      }
    }
  }

  private double trait(@Nullable LinearSystem medium, int t) {
    if (medium == null) {
      return 0;
    }
    if (t >= size) {
      return t - size < medium.size() ? medium.energyWeight(t - size) : 0;
    }
    if (basis == null) {
      return t < medium.size() ? medium.currentWeight(t) : 0;
    }
    double sum = 0;
    for (int s = 0; s < medium.size(); s++) {
      sum += medium.currentWeight(s) * basis.toPhysical().get(s, t);
    }
    return sum;
  }

  /** The weight of a stored state in J/ε₀, at a sample counted from the span's first. */
  double currentWeight(int state, int sample) {
    return form == Form.PLASMA && state == 1
        ? bySample.get(plasmaAt(sample)) / dt
        : stored(state, sample);
  }

  /** The weight of one of a medium's own states in its energy. */
  double energyWeight(int state, int sample) {
    return stored(size + state, sample);
  }

  /** Whether no weight in the energy varies. */
  boolean evenEnergy() {
    return starts[2 * size] - starts[size] == size;
  }

  private double stored(int trait, int sample) {
    return traits[starts[trait] + (starts[trait + 1] - starts[trait] > 1 ? sample : 0)];
  }

  /** The numbers that an update reads besides the states. */
  int count() {
    return bySample.length() + damping.length();
  }

  /** Whether the update only adds the drive. */
  boolean onlyAdds() {
    return form == Form.SMALL && size == 1 && constants.get(0) == 1 && constants.get(1) == 1;
  }

  /**
   * Updates from one array index to another. The first is {@code skipped} samples into the span.
   */
  void apply(
      Kernels kernels,
      Reals drive,
      Reals field,
      Reals states,
      int at,
      int stride,
      Reals scratch,
      int skipped,
      int from,
      int to) {
    switch (form) {
      case SMALL -> kernels.small(size, constants, drive, field, states, at, stride, from, to);
      case POLES ->
          kernels.poles(size, constants, drive, field, states, at, stride, scratch, from, to);
      case PLASMA ->
          kernels.plasma(
              bySample,
              Layout.PAD + 3 * skipped,
              damping,
              advance,
              constants,
              drive,
              field,
              states,
              at,
              from,
              to);
      case DENSE ->
          kernels.dense(
              size,
              bySample,
              Layout.PAD + (advance == 0 ? 0 : skipped * size * (size + 1)),
              advance,
              drive,
              field,
              states,
              at,
              stride,
              scratch,
              from,
              to);
    }
  }
}
