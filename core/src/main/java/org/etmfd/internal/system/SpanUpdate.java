package org.etmfd.internal.system;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.etmfd.internal.kernel.Kernels;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.Reals;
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
  private final SpanCoefficients coefficients;
  private final @Nullable PoleBasis basis;

  /** Compiles a span whose states start at {@code offset} in the row's array of states. */
  SpanUpdate(MediumSpan span, @Nullable LinearSystem[] media, UpdateCoefficients rule, int offset) {
    from = Layout.PAD + span.from();
    to = Layout.PAD + span.to();
    uniform = span.uniform();
    ownSize = span.size();
    this.offset = offset;
    coefficients =
        uniform
            ? rule.shared(media[span.from()], () -> new SpanCoefficients(span, media, rule))
            : new SpanCoefficients(span, media, rule);
    size = coefficients.size;
    basis = coefficients.basis;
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
    return coefficients.count();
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
    return coefficients.onlyAdds();
  }

  /** Updates the part of this span that lies between two array indices. */
  public void apply(
      Kernels kernels,
      Reals drive,
      Reals field,
      Reals states,
      Reals scratch,
      int lower,
      int upper) {
    int a = Math.max(from, lower);
    int b = Math.min(to, upper);
    if (a < b) {
      coefficients.apply(
          kernels, drive, field, states, offset - from, to - from, scratch, a - from, a, b);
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
  public void convertFrom(Optional<Matrix> then, Reals states) {
    if (then.equals(toPhysical())) {
      return;
    }
    double[] sample = new double[size];
    for (int k = from; k < to; k++) {
      for (int s = 1; s < size; s++) {
        sample[s] = states.get(stateIndex(s, k));
      }
      double[] now = stored(then.isPresent() ? then.get().times(sample) : sample);
      for (int s = 1; s < size; s++) {
        states.set(stateIndex(s, k), now[s]);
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
    return coefficients.currentWeight(state, k - from);
  }

  /**
   * Adds to {@code out[at + k]} the part of J/ε₀ that the states after E carry, for k between two
   * array indices.
   */
  void addCurrent(Reals states, int lower, int upper, double[] out, int at) {
    int a = Math.max(from, lower);
    int b = Math.min(to, upper);
    if (a >= b) {
      return;
    }

    for (int s = 1; s < size; s++) {
      int first = stateIndex(s, 0);
      for (int k = a; k < b; k++) {
        out[at + k] += currentWeight(s, k) * states.get(first + k);
      }
    }
  }

  /** Whether a sample's medium is a plain dielectric or a perfect conductor. */
  boolean withoutPoles(int k) {
    return IntStream.range(0, size).allMatch(s -> currentWeight(s, k) == 0);
  }

  /** ε∞, or 0 in a perfect conductor. */
  public double epsInf(int k) {
    return energyWeight(0, k);
  }

  /** Whether all samples weigh their stored states alike in the energy. */
  boolean evenEnergy() {
    return basis == null && coefficients.evenEnergy();
  }

  /**
   * Twice the energy density over ε₀ that the states after E hold: at one sample, or with {@link
   * #evenEnergy} at several.
   */
  double storedEnergy(Reals states, int k, int end) {
    double sum = 0;
    for (int s = 1; s < size; s++) {
      double value = 0;
      for (int j = 1; basis != null && j < size; j++) {
        value += basis.toPhysical().get(s, j) * states.get(stateIndex(j, k));
      }
      sum +=
          energyWeight(s, k)
              * (basis == null
                  ? states.squares(stateIndex(s, k), stateIndex(s, end))
                  : value * value);
    }
    return sum;
  }

  /** The weight of one of a medium's own states in its energy. */
  double energyWeight(int state, int k) {
    return coefficients.energyWeight(state, k - from);
  }
}
