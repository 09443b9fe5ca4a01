package org.etmfd.medium;

import java.util.List;
import org.etmfd.math.Matrix;

/**
 * Media side by side and one after another, again as linear systems. Passive parts give a passive
 * whole.
 */
final class Mixtures {
  private Mixtures() {}

  static LinearSystem parallel(List<LinearSystem> media, double[] shares) {
    double epsInf = 0;
    for (int m = 0; m < shares.length; m++) {
      epsInf += shares[m] * media.get(m).epsInf();
    }
    return sharingField(epsInf, media, shares);
  }

  /** One E drives all the media, and their currents add up by share. */
  static LinearSystem sharingField(double epsInf, List<LinearSystem> media, double[] shares) {
    int size = 1 + media.stream().mapToInt(medium -> medium.size() - 1).sum();
    double[][] rows = new double[size][size];
    double[] energy = new double[size - 1];
    int offset = 0;
    for (int m = 0; m < shares.length; m++) {
      LinearSystem medium = media.get(m);
      rows[0][0] -= shares[m] * medium.currentWeight(0);
      for (int i = 1; i < medium.size(); i++) {
        rows[0][offset + i] = -shares[m] * medium.currentWeight(i);
        energy[offset + i - 1] = shares[m] * medium.energyWeight(i);
        for (int j = 0; j < medium.size(); j++) {
          rows[offset + i][j == 0 ? 0 : offset + j] = medium.rates().get(i, j);
        }
      }
      offset += medium.size() - 1;
    }
    return LinearSystem.of(epsInf, rows).withEnergy(energy);
  }

  static LinearSystem series(List<LinearSystem> media, double[] shares) {
    LinearSystem result = media.get(0).withoutGyration();
    double share = shares[0];
    for (int m = 1; m < shares.length; m++) {
      double total = share + shares[m];
      result = series(result, share / total, media.get(m), shares[m] / total);
      share = total;
    }
    return result;
  }

  /**
   * The same curl H drives both. The states are E = fa·Ea + fb·Eb, then those of a and of b, then d
   * = ε∞a·Ea − ε∞b·Eb, which the curl does not drive.
   */
  private static LinearSystem series(LinearSystem a, double fa, LinearSystem b, double fb) {
    double epsInf = 1 / (fa / a.epsInf() + fb / b.epsInf());
    if (!a.dispersive() && !b.dispersive()) {
      return LinearSystem.dielectric(epsInf);
    }
    int size = a.size() + b.size();
    int d = size - 1;
    double[][] rows = new double[size][size];
    double[] energy = new double[size - 1];
    double product = a.epsInf() * b.epsInf();
    for (int part = 0; part < 2; part++) {
      LinearSystem medium = part == 0 ? a : b;
      double share = part == 0 ? fa : fb;
      int offset = part == 0 ? 0 : a.size() - 1;
      double fromD = (part == 0 ? fb : -fa) * epsInf / product;
      for (int i = 0; i < medium.size(); i++) {
        double[] rate = new double[size];
        rate[0] = medium.rates().get(i, 0) * epsInf / medium.epsInf();
        rate[d] = medium.rates().get(i, 0) * fromD;
        for (int j = 1; j < medium.size(); j++) {
          rate[offset + j] = medium.rates().get(i, j);
        }
        if (i > 0) {
          rows[offset + i] = rate;
          energy[offset + i - 1] = share * medium.energyWeight(i);
          continue;
        }
        for (int j = 0; j < size; j++) {
          rows[0][j] += share * rate[j];
          rows[d][j] += (part == 0 ? 1 : -1) * medium.epsInf() * rate[j];
        }
      }
    }
    energy[d - 1] = fa * fb * epsInf / product;
    return LinearSystem.ofRates(epsInf, Matrix.of(rows)).withEnergy(energy);
  }
}
