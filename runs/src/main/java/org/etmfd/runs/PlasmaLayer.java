package org.etmfd.runs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Waves;
import org.etmfd.report.Overlay;

/**
 * One of the cut-offs or resonances of a medium that gyrates, which are those it would have without
 * loss.
 *
 * @param rank among those of its name, from the highest frequency down
 */
record PlasmaLayer(Kind kind, String name, int rank) implements Comparable<PlasmaLayer> {
  private static final double ROUNDING = 1e-9;

  /** In the order in which their labels pick their places. */
  enum Kind {
    /** R = 0. */
    R_CUT_OFF,
    /** P = 0. */
    O_CUT_OFF,
    /** L = 0. */
    L_CUT_OFF,
    /** S = 0. */
    HYBRID,
    /** R, L or P is infinite. */
    POLE
  }

  /** Returns the angular frequency of each layer of a medium; none unless it gyrates. */
  static Map<PlasmaLayer, Double> of(LinearSystem given) {
    Gyration gyration = given.gyration().orElse(null);
    if (gyration == null) {
      return Map.of();
    }
    LinearSystem medium = lossless(given, gyration);
    Waves waves = Waves.in(medium);
    Map<PlasmaLayer, Double> layers = new HashMap<>();
    double[] turning = frequencies(medium, 0, gyration::rate);
    put(layers, Kind.R_CUT_OFF, rank -> "R cut-off", turning, 1);
    put(layers, Kind.L_CUT_OFF, rank -> "L cut-off", turning, -1);
    put(layers, Kind.O_CUT_OFF, rank -> "O cut-off", frequencies(medium, 0, s -> 0), 1);
    double[] poles = frequencies(medium, 1, gyration::rate);
    double[] still = waves.plasma() ? new double[0] : frequencies(medium, 1, s -> 0);
    // Across the axis, the states' parts along it ring by themselves: those are the O wave's poles.
    double[] hybrids =
        waves.resonances(new Point(1, 0, 0)).stream()
            .mapToDouble(Complex::re)
            .filter(
                omega ->
                    Arrays.stream(still).noneMatch(own -> Math.abs(own - omega) < ROUNDING * omega))
            .toArray();
    if (waves.plasma()) {
      List<String> names = List.of("upper hybrid", "lower hybrid", "ion-ion hybrid");
      put(layers, Kind.HYBRID, rank -> names.get(Math.min(rank, 2)), hybrids, 1);
      put(layers, Kind.POLE, rank -> "electron cyclotron", poles, 1);
      put(layers, Kind.POLE, rank -> "ion cyclotron", poles, -1);
    } else {
      put(layers, Kind.HYBRID, rank -> "X resonance", hybrids, 1);
      put(layers, Kind.POLE, rank -> "R resonance", poles, 1);
      put(layers, Kind.POLE, rank -> "L resonance", poles, -1);
      put(layers, Kind.POLE, rank -> "O resonance", still, 1);
    }
    return layers;
  }

  /** Returns whether this layer means anything in a medium, whose density or field may be zero. */
  boolean existsIn(LinearSystem medium) {
    boolean charges = IntStream.range(1, medium.size()).anyMatch(s -> medium.currentWeight(s) != 0);
    boolean field = medium.gyration().filter(gyration -> gyration.fastest() > 0).isPresent();
    return switch (kind) {
      case O_CUT_OFF -> charges;
      case POLE -> field;
      default -> charges && field;
    };
  }

  Overlay.Role role() {
    return kind == Kind.HYBRID || kind == Kind.POLE ? Overlay.Role.RESONANCE : Overlay.Role.CUT_OFF;
  }

  @Override
  public int compareTo(PlasmaLayer other) {
    return Comparator.comparing(PlasmaLayer::kind)
        .thenComparingInt(PlasmaLayer::rank)
        .thenComparing(PlasmaLayer::name)
        .compare(this, other);
  }

  /** The part of the rates that keeps the energy, turning about z. */
  private static LinearSystem lossless(LinearSystem medium, Gyration gyration) {
    Matrix x = medium.rates();
    return LinearSystem.ofRates(
            medium.epsInf(),
            Matrix.of(
                x.size(),
                (i, j) ->
                    (x.get(i, j) - x.get(j, i) * medium.energyWeight(j) / medium.energyWeight(i))
                        / 2))
        .withEnergy(IntStream.range(1, x.size()).mapToDouble(medium::energyWeight).toArray())
        .gyrating(
            new Point(0, 0, 1), IntStream.range(1, x.size()).mapToDouble(gyration::rate).toArray());
  }

  /**
   * The frequencies at which the states from one on turn about the axis, positive with the
   * electrons. With E among them no wave drives them, so those are the cut-offs.
   */
  private static double[] frequencies(LinearSystem medium, int first, IntToDoubleFunction turning) {
    int n = medium.size() - first;
    // The real form of iX + diag(turning), which has each of its eigenvalues twice.
    double[] twice =
        Matrix.of(
                2 * n,
                (i, j) ->
                    i == j
                        ? turning.applyAsDouble(first + i % n)
                        : (i / n - j / n) * medium.rates().get(first + i % n, first + j % n))
            .eigenvalues()
            .stream()
            .mapToDouble(Complex::re)
            .sorted()
            .toArray();
    return IntStream.range(0, n).mapToDouble(i -> twice[2 * i]).toArray();
  }

  private static void put(
      Map<PlasmaLayer, Double> layers,
      Kind kind,
      IntFunction<String> name,
      double[] all,
      int sign) {
    double least = ROUNDING * Arrays.stream(all).map(Math::abs).max().orElse(0);
    double[] own =
        Arrays.stream(all)
            .map(omega -> sign * omega)
            .filter(omega -> omega > least)
            .sorted()
            .toArray();
    for (int rank = 0; rank < own.length; rank++) {
      layers.put(new PlasmaLayer(kind, name.apply(rank), rank), own[own.length - 1 - rank]);
    }
  }
}
