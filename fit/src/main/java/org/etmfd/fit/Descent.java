package org.etmfd.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * Moves a model to the nearest minimum of its error, by Levenberg–Marquardt steps within bounds
 * (Hipparchus's optimiser has none). The unknowns are the logarithms of ε∞ and of each pole's
 * numbers, so every model on the way is passive.
 */
final class Descent {
  /** A model with its error on the target. */
  record Result(Model model, double error) {}

  private static final double FASTEST_DAMPING = 10;
  private static final double LONGEST_STEP = 1.5;
  private static final double HUGE = 150;

  private final Target target;
  private final List<Pole> shapes;
  private final double[] low;
  private final double[] high;
  private final double[] start;

  private Descent(Target target, Model model, double highestResonance) {
    this.target = target;
    shapes = model.poles();
    int size = 1 + shapes.stream().mapToInt(pole -> pole.form().parameters).sum();
    low = new double[size];
    high = new double[size];
    start = new double[size];
    Arrays.fill(low, -HUGE);
    Arrays.fill(high, HUGE);
    // Under ε∞ = 1 the fastest wave would outrun light, and shorten the time step.
    low[0] = 0;
    start[0] = StrictMath.log(model.epsInf());
    int at = 1;
    for (Pole pole : shapes) {
      start[at] = StrictMath.log(pole.strength());
      if (pole.form().parameters > 1) {
        double free = pole.damping() - narrowest(pole.form(), pole.resonance());
        bound(
            at + 1, Math.max(free, 1e-3 * pole.damping()), 1e-9 * target.lowest(), FASTEST_DAMPING);
      }
      if (pole.form().parameters > 2) {
        bound(at + 2, pole.resonance(), 1e-2 * target.lowest(), highestResonance);
      }
      at += pole.form().parameters;
    }
    Arrays.setAll(start, i -> Math.max(low[i], Math.min(high[i], start[i])));
  }

  static Result run(Target target, Model model, double highestResonance, int steps) {
    return new Descent(target, model, highestResonance).run(steps);
  }

  private void bound(int index, double value, double least, double most) {
    start[index] = StrictMath.log(value);
    low[index] = StrictMath.log(least);
    high[index] = StrictMath.log(most);
  }

  private double narrowest(Pole.Form form, double resonance) {
    return form == Pole.Form.LORENTZ ? target.narrowest(resonance) : 0;
  }

  private Result run(int steps) {
    int points = 2 * target.omega.length;
    double[] p = start;
    double[] residuals = new double[points];
    double[][] slopes = new double[p.length][points];
    double cost = evaluate(p, residuals, slopes);
    double restraint = 0.1 * cost;
    int stalled = 0;
    for (int step = 0; step < steps && stalled < 3 && cost > 1e-22; step++) {
      double[] gradient = new double[p.length];
      double[][] normal = normalEquations(p, residuals, slopes, gradient);
      double before = cost;
      for (int attempt = 0; attempt < 12 && cost == before; attempt++) {
        double[] trial = moved(p, normal, gradient, restraint);
        double trialCost = evaluate(trial, residuals, slopes);
        if (trialCost < cost) {
          p = trial;
          cost = trialCost;
        }
        restraint *= cost < before ? 0.3 : 5;
      }
      stalled = cost == before ? 3 : cost > before * (1 - 1e-6) ? stalled + 1 : 0;
    }
    return new Result(model(p), Math.sqrt(cost));
  }

  /** Returns JᵀJ and fills in Jᵀr, leaving out the unknowns that press against a bound. */
  private double[][] normalEquations(
      double[] p, double[] residuals, double[][] slopes, double[] gradient) {
    double[][] normal = new double[p.length][p.length];
    boolean[] free = new boolean[p.length];
    for (int i = 0; i < p.length; i++) {
      double slope = dot(slopes[i], residuals);
      free[i] = slope > 0 ? p[i] > low[i] : p[i] < high[i];
      gradient[i] = free[i] ? slope : 0;
      for (int j = 0; j <= i; j++) {
        normal[i][j] = free[i] && free[j] ? dot(slopes[i], slopes[j]) : 0;
        normal[j][i] = normal[i][j];
      }
    }
    return normal;
  }

  private double[] moved(double[] p, double[][] normal, double[] gradient, double restraint) {
    var matrix = new Array2DRowRealMatrix(normal);
    for (int i = 0; i < p.length; i++) {
      matrix.addToEntry(i, i, restraint + 1e-13 * normal[i][i] + Double.MIN_NORMAL);
    }
    var step =
        new CholeskyDecomposition(matrix, 1, 0)
            .getSolver()
            .solve(new ArrayRealVector(gradient, false));
    double scale = Math.min(1, LONGEST_STEP / step.getLInfNorm());
    double[] next = new double[p.length];
    Arrays.setAll(next, i -> Math.max(low[i], Math.min(high[i], p[i] - scale * step.getEntry(i))));
    return next;
  }

  private Model model(double[] p) {
    List<Pole> poles = new ArrayList<>();
    int at = 1;
    for (Pole shape : shapes) {
      int count = shape.form().parameters;
      double resonance = count > 2 ? StrictMath.exp(p[at + 2]) : 0;
      double damping =
          count > 1 ? StrictMath.exp(p[at + 1]) + narrowest(shape.form(), resonance) : 0;
      poles.add(new Pole(shape.form(), StrictMath.exp(p[at]), damping, resonance));
      at += count;
    }
    return new Model(StrictMath.exp(p[0]), poles);
  }

  /** Fills in the weighted differences (real, imaginary) and their slopes; returns the cost. */
  private double evaluate(double[] p, double[] residuals, double[][] slopes) {
    Model model = model(p);
    for (int i = 0; i < target.omega.length; i++) {
      slopes[0][2 * i] = target.weight[i] * model.epsInf();
      residuals[2 * i] = target.weight[i] * (model.epsInf() - target.eps[i].re());
      residuals[2 * i + 1] = -target.weight[i] * target.eps[i].im();
    }
    int at = 1;
    for (Pole pole : model.poles()) {
      add(pole, at, residuals, slopes);
      at += pole.form().parameters;
    }
    for (int i = 0; i < target.omega.length; i++) {
      if (target.lossFactor[i] != 1) {
        residuals[2 * i + 1] *= target.lossFactor[i];
        for (double[] slope : slopes) {
          slope[2 * i + 1] *= target.lossFactor[i];
        }
      }
    }
    return dot(residuals, residuals);
  }

  /** Adds χ = A/D. Its slope by the logarithm of a number in D is −χ/D times that of D. */
  private void add(Pole pole, int at, double[] residuals, double[][] slopes) {
    boolean second = pole.form().order == 2;
    double w0 = pole.resonance();
    double floor = narrowest(pole.form(), w0);
    double free = pole.damping() - floor;
    double floorSlope = (narrowest(pole.form(), w0 * (1 + 1e-7)) - floor) / 1e-7;
    for (int i = 0; i < target.omega.length; i++) {
      double w = target.omega[i];
      double re = second ? w0 * w0 - w * w : pole.damping();
      double im = second ? -pole.damping() * w : -w;
      double inverse = 1 / (re * re + im * im);
      double chiRe = target.weight[i] * pole.strength() * inverse * re;
      double chiIm = -target.weight[i] * pole.strength() * inverse * im;
      residuals[2 * i] += chiRe;
      residuals[2 * i + 1] += chiIm;
      slopes[at][2 * i] = chiRe;
      slopes[at][2 * i + 1] = chiIm;
      double byRe = -(chiRe * re + chiIm * im) * inverse;
      double byIm = -(chiIm * re - chiRe * im) * inverse;
      if (pole.form().parameters > 1) {
        slopes[at + 1][2 * i] = free * (second ? w * byIm : byRe);
        slopes[at + 1][2 * i + 1] = free * (second ? -w * byRe : byIm);
      }
      if (pole.form().parameters > 2) {
        slopes[at + 2][2 * i] = 2 * w0 * w0 * byRe + floorSlope * w * byIm;
        slopes[at + 2][2 * i + 1] = 2 * w0 * w0 * byIm - floorSlope * w * byRe;
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd;
  }
}
