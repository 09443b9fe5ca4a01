package org.etmfd.validation.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.special.BesselJ;

/** The bands of round rods in vacuum on a square lattice of unit pitch, by Fourier series. */
record PlaneWaveExpansion(double radius, double eps) {
  /** Returns the lowest frequencies with E along the rods; k is in units of 2π. */
  double[] tm(double kx, double ky) {
    List<double[]> waves = waves(kx, ky, 8);
    RealMatrix inverse = MatrixUtils.inverse(convolution(waves, g -> rod(g, eps)));
    RealMatrix length = diagonal(waves, g -> Math.hypot(g[0], g[1]));
    return frequencies(length.multiply(inverse).multiply(length));
  }

  /**
   * Returns those with E across the rods. The part of E normal to the surface jumps, and takes the
   * series of 1/ε (Li's rule); the rest takes the inverse of that of ε.
   */
  double[] te(double kx, double ky) {
    List<double[]> waves = waves(kx, ky, 10);
    RealMatrix along = MatrixUtils.inverse(convolution(waves, g -> rod(g, eps)));
    RealMatrix excess = convolution(waves, g -> rod(g, 1 / eps)).subtract(along);
    // D is along (g_y, −g_x), and the normal is radial.
    RealMatrix gx = diagonal(waves, g -> g[0]);
    RealMatrix gy = diagonal(waves, g -> g[1]);
    RealMatrix normal =
        convolution(waves, g -> radial(g, 0))
            .multiply(gy)
            .subtract(convolution(waves, g -> radial(g, 1)).multiply(gx));
    return frequencies(
        gx.multiply(along)
            .multiply(gx)
            .add(gy.multiply(along).multiply(gy))
            .add(normal.transpose().multiply(excess).multiply(normal)));
  }

  /**
   * Returns those of rods of cold plasma with E along them: f² = |k + G|² + f_p² within the rods.
   */
  double[] plasma(double kx, double ky, double plasmaFrequency) {
    List<double[]> waves = waves(kx, ky, 6);
    return frequencies(
        diagonal(waves, g -> g[0] * g[0] + g[1] * g[1])
            .add(convolution(waves, this::disc).scalarMultiply(plasmaFrequency * plasmaFrequency)));
  }

  private static List<double[]> waves(double kx, double ky, int reach) {
    List<double[]> waves = new ArrayList<>();
    for (int i = -reach; i <= reach; i++) {
      for (int j = -reach; j <= reach; j++) {
        if (Math.hypot(kx + i, ky + j) <= reach) {
          waves.add(new double[] {kx + i, ky + j});
        }
      }
    }
    return waves;
  }

  private double rod(double[] g, double inside) {
    return (g[0] == 0 && g[1] == 0 ? 1 : 0) + (inside - 1) * disc(g);
  }

  private double disc(double[] g) {
    double x = 2 * Math.PI * Math.hypot(g[0], g[1]) * radius;
    return Math.PI * radius * radius * (x == 0 ? 1 : 2 * BesselJ.value(1, x) / x);
  }

  /**
   * A coefficient of one component of the radial field, less the factor −i. Its length is 1 at the
   * surface, and 0 at the centre and from r = 1/2 on.
   */
  private double radial(double[] g, int axis) {
    double length = Math.hypot(g[0], g[1]);
    double sum = 0;
    for (int n = 0; n < 100 && length > 0; n++) {
      double r = (n + 0.5) / 200;
      double size = Math.sin(Math.PI / 2 * (r < radius ? r / radius : (0.5 - r) / (0.5 - radius)));
      sum +=
          (r < radius ? size : size * size)
              * BesselJ.value(1, 2 * Math.PI * length * r)
              * 2
              * Math.PI
              * r
              / 200
              * g[axis]
              / length;
    }
    return sum;
  }

  private static RealMatrix convolution(
      List<double[]> waves, ToDoubleFunction<double[]> coefficient) {
    Map<List<Long>, Double> known = new HashMap<>();
    return MatrixUtils.createRealMatrix(
        waves.stream()
            .map(
                a ->
                    waves.stream()
                        .mapToDouble(
                            b ->
                                known.computeIfAbsent(
                                    List.of(Math.round(a[0] - b[0]), Math.round(a[1] - b[1])),
                                    g ->
                                        coefficient.applyAsDouble(
                                            new double[] {
                                              g.get(0).doubleValue(), g.get(1).doubleValue()
                                            })))
                        .toArray())
            .toArray(double[][]::new));
  }

  private static RealMatrix diagonal(List<double[]> waves, ToDoubleFunction<double[]> entry) {
    return MatrixUtils.createRealDiagonalMatrix(waves.stream().mapToDouble(entry).toArray());
  }

  private static double[] frequencies(RealMatrix squares) {
    return Arrays.stream(
            new EigenDecompositionSymmetric(squares.add(squares.transpose()).scalarMultiply(0.5))
                .getEigenvalues())
        .sorted()
        .map(square -> Math.sqrt(Math.max(0, square)))
        .toArray();
  }
}
