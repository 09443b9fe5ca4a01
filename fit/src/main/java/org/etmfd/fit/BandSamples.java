package org.etmfd.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.etmfd.math.Complex;
import org.etmfd.units.Band;

/** The data all along a band, at the rows and between them. A fit is judged on these points. */
final class BandSamples {
  /** Each gap between rows is cut in so many parts, so that no resonance fits between points. */
  private static final int PARTS = 4;

  /** However the rows lie, neighbouring points are no further apart than this share of the band. */
  private static final double WIDEST_GAP = 1 / 400.0;

  /**
   * The data at one frequency.
   *
   * @param size what an error is divided by: |ε|, unless interpolation takes that near zero
   * @param ofRows its weight in a mean over the rows; zero between them
   * @param ofBand its weight in a mean over the logarithm of the frequency
   */
  record Point(double frequency, Complex eps, double size, double ofRows, double ofBand) {
    double error(Model model) {
      return model.permittivity(2 * Math.PI * frequency).minus(eps).abs() / size;
    }

    double lossTangent() {
      return Math.abs(eps.im()) / size;
    }
  }

  final Band band;
  final List<Point> points = new ArrayList<>();

  /** The rows and the band's ends, rising. */
  final double[] knots;

  BandSamples(OpticalData data, Band band, double[] rows) {
    this.band = band;
    TreeSet<Double> all = new TreeSet<>();
    for (double row : rows) {
      all.add(row);
    }
    if (band.low() < rows[0] * (1 - 1e-9)) {
      all.add(band.low());
    }
    if (band.high() > rows[rows.length - 1] * (1 + 1e-9)) {
      all.add(band.high());
    }
    knots = all.stream().mapToDouble(f -> f).toArray();
    double width = StrictMath.log(all.last() / all.first());
    double stepBefore = 0;
    for (int i = 0; i < knots.length; i++) {
      double next = knots[Math.min(i + 1, knots.length - 1)];
      double gap = StrictMath.log(next / knots[i]) / width;
      // Among very many rows, the search's own points lie further apart than the rows do.
      int least = next == knots[i] || rows.length > 10_000 ? 1 : PARTS;
      int parts = Math.max(least, (int) Math.ceil(gap / WIDEST_GAP));
      Complex eps = data.permittivity(knots[i]);
      boolean row = knots[i] >= rows[0] && knots[i] <= rows[rows.length - 1];
      double step = gap / parts;
      points.add(
          new Point(
              knots[i], eps, eps.abs(), row ? 1.0 / rows.length : 0, (stepBefore + step) / 2));
      double floor = Math.min(eps.abs(), data.permittivity(next).abs()) / 2;
      for (int part = 1; part < parts; part++) {
        double frequency = knots[i] * StrictMath.exp(part * step * width);
        Complex between = data.between(frequency);
        points.add(new Point(frequency, between, Math.max(floor, between.abs()), 0, step));
      }
      stepBefore = step;
    }
  }

  /**
   * Returns the RMS error of a model in SI: over the band or over the rows, whichever is larger.
   */
  double error(Model model) {
    double ofRows = 0;
    double ofBand = 0;
    for (Point point : points) {
      double error = point.error(model);
      ofRows += point.ofRows * error * error;
      ofBand += point.ofBand * error * error;
    }
    return Math.sqrt(Math.max(ofRows, ofBand));
  }

  /** Returns the loss tangent that half of the band stays under. */
  double usualLoss() {
    double share = 0;
    for (Point point :
        points.stream().sorted(Comparator.comparingDouble(Point::lossTangent)).toList()) {
      share += point.ofBand;
      if (share >= 0.5) {
        return point.lossTangent();
      }
    }
    return 0;
  }
}
