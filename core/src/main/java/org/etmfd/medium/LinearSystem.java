package org.etmfd.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A medium at one point: u′ = X u + e₁ (curl H)/(ε₀ε∞), where u is one component of E followed by
 * the medium's own states. The permittivity, the exact modes, the stability limit and the update
 * are all computed from X, so they cannot disagree.
 *
 * <p>Rates are in the case's unit of time, and states are divided by ε₀ (P/ε₀, J/ε₀), so that X is
 * written the same way in every system of units. Fields vary as exp(−iωt), and loss is Im ε &gt; 0.
 */
public final class LinearSystem {
  // A graded plasma makes one system for each sample, and these are their weights.
  private static final double[] ZERO = {0};
  private static final double[] ONE = {1};

  /** Empty space. */
  public static final LinearSystem VACUUM = dielectric(1);

  private final double epsInf;
  private final Matrix rates;
  private final double[] energyWeights;
  private final @Nullable Gyration gyration;

  private LinearSystem(
      double epsInf, Matrix rates, double[] energyWeights, @Nullable Gyration gyration) {
    this.gyration = gyration;
    this.epsInf = epsInf;
    this.rates = rates;
    this.energyWeights = energyWeights;
  }

  /**
   * Returns a medium from its equations.
   *
   * @param epsInf the relative permittivity at infinite frequency
   * @param rows first the coefficients of ε∞E′ (that is, of −J/ε₀), then those of each state's rate
   */
  public static LinearSystem of(double epsInf, double[]... rows) {
    double[][] divided = rows;
    if (epsInf != 1 && rows.length > 0) {
      divided = rows.clone();
      divided[0] = rows[0].clone();
      for (int j = 0; j < rows[0].length; j++) {
        divided[0][j] /= epsInf;
      }
    }
    return ofRates(epsInf, Matrix.of(divided));
  }

  /** Returns a medium from X itself, whose first row is already divided by ε∞. */
  public static LinearSystem ofRates(double epsInf, Matrix rates) {
    if (!(epsInf > 0) || !Double.isFinite(epsInf + rates.norm()) || rates.size() == 0) {
      throw new InputException(
          "",
          "the medium needs a positive ε∞ and finite rates, but has ε∞ = "
              + Numbers.brief(epsInf)
              + (rates.size() > 4 ? "" : " and X = " + rates),
          "check its parameters for values that are far too large or small; a negative or complex ε needs a dispersive medium such as drude");
    }
    return new LinearSystem(
        epsInf, rates, rates.size() == 2 ? ZERO : new double[rates.size() - 1], null);
  }

  /** Returns a medium with one permittivity at all frequencies. */
  public static LinearSystem dielectric(double eps) {
    return of(eps, new double[] {0});
  }

  /**
   * Returns this medium with its stored energy stated: ε₀/2 Σ weightᵢ stateᵢ², over the states
   * after E. Without it, energy monitors count the fields alone, and warn of it.
   */
  public LinearSystem withEnergy(double... weights) {
    boolean sound = weights.length == size() - 1;
    for (double weight : weights) {
      sound &= weight >= 0 && Double.isFinite(weight);
    }
    if (!sound) {
      throw new IllegalArgumentException(
          "give one finite weight, zero or more, for each state after E");
    }
    LinearSystem plain =
        new LinearSystem(
            epsInf, rates, weights.length == 1 && weights[0] == 1 ? ONE : weights.clone(), null);
    return gyration == null ? plain : plain.with(gyration);
  }

  /**
   * Returns this medium with its components coupled, as by a steady magnetic field: state s after E
   * gains shares[s − 1] · omega × state. For the current of electrons, omega is +eB₀/m and the
   * share is 1.
   *
   * <p>State {@link #withEnergy} first. The result's states are rescaled so that each has the
   * weight 1. Its {@link #rates}, {@link #permittivity} and {@link #frequencies} are those of a
   * field along the axis; {@link Waves} has the rest.
   */
  public LinearSystem gyrating(Point omega, double... shares) {
    if (shares.length != size() - 1) {
      throw new IllegalArgumentException("give one share for each state after E");
    }
    double length = omega.length();
    double[] turning = new double[size()];
    for (int s = 1; s < turning.length; s++) {
      turning[s] = shares[s - 1] * length;
      if (!Double.isFinite(turning[s])) {
        throw new InputException(
            "",
            "the medium's rate of gyration is not finite",
            "check its magnetic field for values that are far too large");
      }
    }
    return with(new Gyration(length == 0 ? new Point(0, 0, 1) : omega.times(1 / length), turning));
  }

  private LinearSystem with(Gyration turning) {
    boolean scaled = true;
    for (double weight : energyWeights) {
      if (weight == 0) {
        throw new InputException(
            "",
            "the medium gyrates, but a state of it has no positive energy",
            "use poles of positive strength only; a plugin must call withEnergy before gyrating");
      }
      scaled &= weight == 1;
    }
    if (scaled) {
      return new LinearSystem(epsInf, rates, energyWeights, turning);
    }
    IntToDoubleFunction scale = s -> s == 0 ? 1 : Math.sqrt(energyWeight(s));
    double[] ones = new double[energyWeights.length];
    Arrays.fill(ones, 1);
    return new LinearSystem(
        epsInf,
        Matrix.of(
            size(), (i, j) -> rates.get(i, j) * scale.applyAsDouble(i) / scale.applyAsDouble(j)),
        ones,
        turning);
  }

  /** Returns how the states turn, if the medium was made {@link #gyrating}. */
  public Optional<Gyration> gyration() {
    return Optional.ofNullable(gyration);
  }

  /** Returns this medium as it would be without its magnetic field. */
  public LinearSystem withoutGyration() {
    return gyration == null ? this : new LinearSystem(epsInf, rates, energyWeights, null);
  }

  /**
   * Returns this medium with the poles of others added: ε = ε_this + Σ (εᵢ − ε∞ᵢ). Their states
   * follow this medium's, in order.
   */
  public LinearSystem plusPoles(List<LinearSystem> poles) {
    List<LinearSystem> all = new ArrayList<>(List.of(this));
    all.addAll(poles);
    double[] ones = new double[all.size()];
    Arrays.fill(ones, 1);
    LinearSystem sum = Mixtures.sharingField(epsInf, all, ones);
    Gyration turning = Gyration.ofAll(all, sum.size());
    return turning == null ? sum : sum.with(turning);
  }

  /** Returns layers along E, in shares that sum to 1: ε = Σ shareᵢ εᵢ. It does not gyrate. */
  public static LinearSystem parallel(List<LinearSystem> media, double[] shares) {
    return Mixtures.parallel(media, shares);
  }

  /**
   * Returns layers across E, in positive shares that sum to 1: 1/ε = Σ shareᵢ/εᵢ. It does not
   * gyrate.
   */
  public static LinearSystem series(List<LinearSystem> media, double[] shares) {
    return Mixtures.series(media, shares);
  }

  /**
   * Returns this medium with E and every state decaying faster by {@code rate}. It stays passive.
   */
  public LinearSystem damped(double rate) {
    return rate == 0
        ? this
        : new LinearSystem(
            epsInf, rates.plus(Matrix.identity(size()).times(-rate)), energyWeights, gyration);
  }

  /** Returns ε∞. */
  public double epsInf() {
    return epsInf;
  }

  /** Returns X. */
  public Matrix rates() {
    return rates;
  }

  /** Returns the number of states, E included. */
  public int size() {
    return rates.size();
  }

  /** Returns whether ε depends on frequency, as it does in a conductor too. */
  public boolean dispersive() {
    return size() > 1 || rates.get(0, 0) != 0;
  }

  /** Returns the weight of a state in the energy density; for state 0, which is E, that is ε∞. */
  public double energyWeight(int state) {
    return state == 0 ? epsInf : energyWeights[state - 1];
  }

  /**
   * Returns whether the weights account for all the energy: no state without one acts on a state
   * that has one.
   */
  public boolean statesEnergy() {
    for (int j = 1; j < size(); j++) {
      for (int i = 0; energyWeight(j) == 0 && i < size(); i++) {
        if (energyWeight(i) > 0 && rates.get(i, j) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the coefficient of a state in the medium's current J/ε₀. */
  public double currentWeight(int state) {
    return -epsInf * rates.get(0, state);
  }

  /** Returns the relative permittivity at an angular frequency other than zero. */
  public Complex permittivity(double omega) {
    return permittivity(Complex.of(omega));
  }

  /** Returns the relative permittivity at a complex angular frequency other than zero. */
  public Complex permittivity(Complex omega) {
    return permittivity(omega, 0);
  }

  /**
   * For a field that turns about the axis with the electrons (1), against them (−1), or lies along
   * it (0).
   */
  Complex permittivity(Complex omega, int sense) {
    Gyration turning = gyration;
    IntToDoubleFunction shift = s -> turning == null ? 0 : sense * turning.rate(s);
    List<Complex> states =
        turning != null && Response.free(rates)
            ? Response.ofFree(rates, shift, omega)
            : new Response(rates, shift).states(omega);
    Complex current = Complex.of(0);
    for (int s = 0; s < size(); s++) {
      current = current.plus(states.get(s).times(currentWeight(s)));
    }
    return Complex.of(epsInf).plus(Complex.I.times(current).over(omega));
  }

  /**
   * Returns the amplitudes of all states when E = exp(−iωt); the first is 1. They are not finite on
   * a lossless pole.
   */
  public List<Complex> states(Complex omega) {
    return new Response(rates).states(omega);
  }

  /**
   * Returns the exact angular frequencies of transverse waves with c₀|k| = {@code ck}: the roots of
   * ω²ε(ω) = c₀²k², highest real part first. Of each pair ω, −ω̄ only the first is given; roots
   * that do not oscillate come last, the slowest to decay first.
   */
  public List<Complex> frequencies(double ck) {
    return waveRates(ck).eigenvalues().stream()
        .map(Complex.I::times)
        .filter(omega -> omega.re() >= 0)
        .sorted(
            Comparator.comparingDouble((Complex omega) -> omega.re() + 0.0)
                .thenComparingDouble(Complex::im)
                .reversed())
        .toList();
  }

  /** Returns the rates of (u, c₀B) for a standing transverse wave with c₀|k| = {@code ck}. */
  public Matrix waveRates(double ck) {
    int b = size();
    return Matrix.of(
        b + 1,
        (i, j) -> i < b && j < b ? rates.get(i, j) : i == 0 ? ck / epsInf : j == 0 ? -ck : 0);
  }

  /** Returns an angular frequency at which this medium amplifies, if there is one. */
  public OptionalDouble amplifyingFrequency() {
    return Passivity.amplifyingFrequency(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearSystem s
        && epsInf == s.epsInf
        && rates.equals(s.rates)
        && Arrays.equals(energyWeights, s.energyWeights)
        && Objects.equals(gyration, s.gyration);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(epsInf) + rates.hashCode() + Objects.hashCode(gyration);
  }

  @Override
  public String toString() {
    return "ε∞ = "
        + epsInf
        + ", X = "
        + rates
        + (gyration == null ? "" : ", gyrating at " + gyration);
  }
}
