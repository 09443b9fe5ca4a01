package org.etmfd.internal.system;

import static org.etmfd.internal.layout.Layout.BLOCK;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.material.MediumSpan;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * The media of a span of a row, ready for one kernel. Positions are indices into the row's array.
 */
public final class SpanUpdate {
  private final int from;
  private final int to;
  private final int size;
  private final int ownSize;
  private final int offset;
  private final boolean uniform;
  private final double[] step;
  private final @Nullable PoleBasis basis;

  /**
   * The weights of the stored states in J/ε₀, then of the physical ones in the energy; once, or for
   * each sample.
   */
  private final double[] traits;

  /** Compiles a span whose states start at {@code offset} in the row's array of states. */
  SpanUpdate(MediumSpan span, @Nullable LinearSystem[] media, UpdateCoefficients rule, int offset) {
    from = Layout.PAD + span.from();
    to = Layout.PAD + span.to();
    uniform = span.uniform();
    ownSize = span.size();
    this.offset = offset;
    Coefficients own =
        uniform
            ? rule.shared(media[span.from()], () -> compile(span, media, rule))
            : compile(span, media, rule);
    size = own.size;
    step = own.step;
    basis = own.basis;
    traits = own.traits;
  }

  /** The numbers of a span, which all uniform spans of one medium share. */
  static final class Coefficients {
    int size;
    double[] step = {};
    double[] traits = {};
    @Nullable PoleBasis basis;
  }

  private static Coefficients compile(
      MediumSpan span, @Nullable LinearSystem[] media, UpdateCoefficients rule) {
    boolean uniform = span.uniform();
    double[] first = rule.coefficients(media[span.from()]);
    PoleBasis basis =
        uniform && span.size() > 3 && !EdgeBasis.needed(media[span.from()])
            ? PoleBasis.of(first, span.size()).orElse(null)
            : null;
    int size = basis == null ? span.size() : basis.toStored().size();
    Coefficients own = new Coefficients();
    own.basis = basis;
    own.size = size;
    if (basis != null) {
      own.step = basis.paired(first, span.size());
    } else {
      own.step =
          uniform && size <= 3
              ? first
              : interleaved(media, span.from(), uniform ? BLOCK : span.length(), size, rule);
    }
    double[] traits = new double[2 * size * (uniform ? 1 : span.length())];
    for (int k = 0; k < traits.length / (2 * size); k++) {
      LinearSystem medium = media[span.from() + k];
      for (int s = 0; medium != null && s < medium.size(); s++) {
        traits[2 * size * k + size + s] = medium.energyWeight(s);
        if (basis == null) {
          traits[2 * size * k + s] = medium.currentWeight(s);
          continue;
        }
        for (int j = 0; j < size; j++) {
          traits[j] += medium.currentWeight(s) * basis.toPhysical().get(s, j);
        }
      }
    }
    own.traits = traits;
    return own;
  }

  /**
   * The coefficients for {@link Kernels#dense}. A smaller medium leaves its extra states at zero.
   */
  private static double[] interleaved(
      @Nullable LinearSystem[] media, int first, int count, int size, UpdateCoefficients rule) {
    double[] all = new double[Layout.PAD + count * size * (size + 1)];
    for (int k = 0; k < count; k++) {
      LinearSystem medium = media[first + k];
      int own = medium == null ? 1 : medium.size();
      double[] c = rule.coefficients(medium);
      int at = Layout.PAD + k / BLOCK * BLOCK * size * (size + 1) + k % BLOCK;
      for (int i = 0; i < own; i++) {
        for (int j = 0; j <= own; j++) {
          all[at + (i * (size + 1) + (j == own ? size : j)) * BLOCK] = c[i * (own + 1) + j];
        }
      }
    }
    return all;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** The number of stored states, E included. */
  public int size() {
    return size;
  }

  /** The number of the media's own states; a basis may store an idle one besides. */
  int ownSize() {
    return ownSize;
  }

  /** The numbers that an update reads besides the states. */
  int coefficientCount() {
    return step.length;
  }

  /** Where the next span's states may start. */
  int end() {
    return offset + (size - 1) * (to - from);
  }

  /** Where a sample's state, counted from 1, stands in the row's array of states. */
  public int stateIndex(int state, int k) {
    return offset + (state - 1) * (to - from) + k - from;
  }

  /** Whether the update only adds the drive. */
  boolean onlyAdds() {
    return uniform && size == 1 && step[0] == 1 && step[1] == 1;
  }

  /** Updates the part of this span that lies between two array indices. */
  public void apply(
      Kernels kernels,
      double[] drive,
      double[] field,
      double[] states,
      double[] scratch,
      int lower,
      int upper) {
    int a = Math.max(from, lower);
    int b = Math.min(to, upper);
    if (a >= b) {
      return;
    }
    if (basis != null) {
      kernels.poles(size, step, drive, field, states, offset - from, to - from, scratch, a, b);
    } else if (uniform && size <= 3) {
      kernels.small(size, step, drive, field, states, offset - from, to - from, a, b);
    } else {
      int advance = uniform ? 0 : size * (size + 1) * BLOCK;
      kernels.dense(
          size,
          step,
          Layout.PAD + (a - from) / BLOCK * advance,
          advance,
          drive,
          field,
          states,
          offset - from,
          to - from,
          scratch,
          a,
          b);
    }
  }

  /** Whether the states could be stored in another basis than the medium's own. */
  boolean mayHaveBasis() {
    return uniform && size > 3;
  }

  /** What turns the stored states into the medium's own, unless they are those. */
  public Optional<Matrix> toPhysical() {
    return Optional.ofNullable(basis).map(PoleBasis::toPhysical);
  }

  /** Rewrites states that were stored under another {@link #toPhysical}. */
  public void convertFrom(Optional<Matrix> then, double[] states) {
    if (then.equals(toPhysical())) {
      return;
    }
    double[] sample = new double[size];
    for (int k = from; k < to; k++) {
      for (int s = 1; s < size; s++) {
        sample[s] = states[stateIndex(s, k)];
      }
      double[] now = stored(then.isPresent() ? then.get().times(sample) : sample);
      for (int s = 1; s < size; s++) {
        states[stateIndex(s, k)] = now[s];
      }
    }
  }

  /** Turns a medium's own states into the stored ones. */
  public double[] stored(double[] physical) {
    double[] padded = Arrays.copyOf(physical, size);
    return basis == null ? padded : basis.toStored().times(padded);
  }

  /** The weight of a stored state in J/ε₀; for state 0 that is the conductivity over ε₀. */
  public double currentWeight(int state, int k) {
    return traits[traitsAt(k) + state];
  }

  /**
   * Adds to {@code out[at + k]} the part of J/ε₀ that the states after E carry, for k between two
   * array indices.
   */
  void addCurrent(double[] states, int lower, int upper, double[] out, int at) {
    int a = Math.max(from, lower);
    int b = Math.min(to, upper);
    if (a >= b) {
      return;
    }

    for (int s = 1; s < size; s++) {
      int first = stateIndex(s, 0);
      for (int k = a; k < b; k++) {
        out[at + k] += currentWeight(s, k) * states[first + k];
      }
    }
  }

  /** Whether a sample's medium is a plain dielectric or a perfect conductor. */
  boolean withoutPoles(int k) {
    return IntStream.range(0, size).allMatch(s -> currentWeight(s, k) == 0);
  }

  /** ε∞, or 0 in a perfect conductor. */
  public double epsInf(int k) {
    return traits[traitsAt(k) + size];
  }

  /** Twice the energy density over ε₀ that the states after E hold. */
  public double storedEnergy(double[] states, int k) {
    double sum = 0;
    for (int s = 1; s < size; s++) {
      double value = basis == null ? states[stateIndex(s, k)] : 0;
      for (int j = 1; basis != null && j < size; j++) {
        value += basis.toPhysical().get(s, j) * states[stateIndex(j, k)];
      }
      sum += traits[traitsAt(k) + size + s] * value * value;
    }
    return sum;
  }

  /** The weight of one of a medium's own states in its energy. */
  double energyWeight(int state, int k) {
    return traits[traitsAt(k) + size + state];
  }

  private int traitsAt(int k) {
    return uniform ? 0 : 2 * size * (k - from);
  }
}
