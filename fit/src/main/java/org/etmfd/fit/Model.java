package org.etmfd.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etmfd.math.Complex;

/** ε∞ and poles. */
record Model(double epsInf, List<Pole> poles) {
  Complex permittivity(double omega) {
    Complex eps = Complex.of(epsInf);
    for (Pole pole : poles) {
      eps = eps.plus(pole.susceptibility(omega));
    }
    return eps;
  }

  Model with(Pole pole) {
    return new Model(epsInf, Stream.concat(poles.stream(), Stream.of(pole)).toList());
  }

  Model without(int index) {
    List<Pole> rest = new ArrayList<>(poles);
    rest.remove(index);
    return new Model(epsInf, rest);
  }

  /** Returns the model with its frequencies multiplied by a factor, and its poles in order. */
  Model scaled(double factor) {
    return new Model(
        epsInf,
        poles.stream()
            .map(pole -> pole.scaled(factor))
            .sorted(
                Comparator.comparing(Pole::form)
                    .thenComparingDouble(Pole::resonance)
                    .thenComparingDouble(Pole::damping))
            .toList());
  }
}
