package org.etmfd.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.math.Complex;
import org.etmfd.math.Matrix;

/**
 * The exact plane waves of a uniform medium, gyrating or not. Fields vary as exp(ik·r − iωt), and
 * R, L, P, S and D are as in Stix's Waves in Plasmas.
 */
public final class Waves {
  /**
   * One of the two waves of a frequency and direction. Its E has unit length, and its largest entry
   * is real.
   */
  public record Mode(Complex indexSquared, Complex ex, Complex ey, Complex ez) {
    /** Returns one component of E. */
    public Complex e(Axis axis) {
      return switch (axis) {
        case X -> ex;
        case Y -> ey;
        case Z -> ez;
      };
    }
  }

  private final LinearSystem medium;
  private final Point axis;

  private Waves(LinearSystem medium) {
    this.medium = medium;
    axis = medium.gyration().map(Gyration::axis).orElse(new Point(0, 0, 1));
  }

  /** Returns the waves of a medium. */
  public static Waves in(LinearSystem medium) {
    return new Waves(medium);
  }

  /**
   * Returns whether the medium is a plasma: each state is the current of free charges, which all
   * gyrate.
   */
  public boolean plasma() {
    Gyration turning = medium.gyration().orElse(null);
    return turning != null
        && Response.free(medium.rates())
        && IntStream.range(1, medium.size())
            .allMatch(s -> turning.rate(s) != 0 || turning.fastest() == 0);
  }

  /** Returns R: the permittivity for an E that turns about the axis as electrons do. */
  public Complex right(double omega) {
    return medium.permittivity(Complex.of(omega), 1);
  }

  /** Returns L: the permittivity for an E that turns the other way. */
  public Complex left(double omega) {
    return medium.permittivity(Complex.of(omega), -1);
  }

  /** Returns P: the permittivity for an E along the axis. */
  public Complex along(double omega) {
    return medium.permittivity(omega);
  }

  /** Returns the relative permittivity by row and column, x first. */
  public Complex[][] tensor(double omega) {
    return tensor(right(omega), left(omega), along(omega));
  }

  private Complex[][] tensor(Complex r, Complex l, Complex p) {
    Complex s = r.plus(l).times(0.5);
    Complex d = r.minus(l).times(0.5);
    Complex[][] tensor = new Complex[3][3];
    for (Axis i : Axis.values()) {
      for (Axis j : Axis.values()) {
        double both = axis.get(i) * axis.get(j);
        tensor[i.index()][j.index()] =
            s.times((i == j ? 1 : 0) - both)
                .plus(p.times(both))
                .plus(Complex.I.times(d).times(cross(axis, i, j)));
      }
    }
    return tensor;
  }

  /** An entry of the matrix that takes v to a × v. */
  private static double cross(Point a, Axis row, Axis column) {
    return a.cross(Point.ZERO.with(column, 1)).get(row);
  }

  /**
   * Returns the ordinary wave and then the extraordinary one. Across the axis, the ordinary has its
   * E along the axis; in a thin plasma it becomes the L wave as the direction nears the axis. At a
   * lossless resonance the index is not finite.
   */
  public List<Mode> modes(double omega, Point direction) {
    Point k = direction.times(1 / direction.length());
    Complex r = right(omega);
    Complex l = left(omega);
    Complex p = along(omega);
    List<Complex> squares = indicesSquared(r, l, p, k);
    Complex[][] tensor = tensor(r, l, p);
    Point extraordinary =
        k.cross(axis).length() > 1e-12
            ? k.cross(axis)
            : k.cross(Math.abs(k.x()) < 0.9 ? new Point(1, 0, 0) : new Point(0, 1, 0));
    return List.of(
        mode(tensor, squares.get(0), k, extraordinary.cross(k)),
        mode(tensor, squares.get(1), k, extraordinary));
  }

  /** Returns n² of the two {@link #modes} by direction, at a frequency that may be complex. */
  public Function<Point, List<Complex>> indicesSquared(Complex omega) {
    Complex r = medium.permittivity(omega, 1);
    Complex l = medium.permittivity(omega, -1);
    Complex p = medium.permittivity(omega);
    return direction -> indicesSquared(r, l, p, direction.times(1 / direction.length()));
  }

  private List<Complex> indicesSquared(Complex r, Complex l, Complex p, Point k) {
    Complex s = r.plus(l).times(0.5);
    double cos = k.dot(axis);
    double sin2 = k.cross(axis).dot(k.cross(axis));
    Complex a = s.times(sin2).plus(p.times(cos * cos));
    Complex b = r.times(l).times(sin2).plus(p.times(s).times(1 + cos * cos));
    Complex across = r.times(l).minus(p.times(s));
    Complex along = p.times(r.minus(l)).times(cos);
    Complex root = across.times(across).times(sin2 * sin2).plus(along.times(along)).sqrt();
    root = root.times(across.conjugate()).re() < 0 ? root.times(-1) : root;
    List<Complex> squares = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      Complex sum = b.plus(root.times(sign));
      Complex other = b.minus(root.times(sign));
      // Near a resonance one root is large, and the other would be a difference of like numbers.
      squares.add(
          sum.abs() >= other.abs()
              ? sum.over(a.times(2))
              : p.times(r).times(l).times(2).over(other));
    }
    return List.copyOf(squares);
  }

  /**
   * E is normal to every row of ε − n²(I − kkᵀ). Where the two waves are one, it is {@code
   * otherwise}.
   */
  private static Mode mode(Complex[][] tensor, Complex index, Point k, Point otherwise) {
    Complex[][] rows = new Complex[3][3];
    for (Axis i : Axis.values()) {
      for (Axis j : Axis.values()) {
        rows[i.index()][j.index()] =
            tensor[i.index()][j.index()].minus(index.times((i == j ? 1 : 0) - k.get(i) * k.get(j)));
      }
    }
    Complex[] e = {Complex.of(otherwise.x()), Complex.of(otherwise.y()), Complex.of(otherwise.z())};
    double longest =
        1e-13 * Arrays.stream(rows).mapToDouble(row -> length(row) * length(row)).sum();
    for (int i = 0; i < 3; i++) {
      Complex[] u = rows[i];
      Complex[] v = rows[(i + 1) % 3];
      Complex[] normal = new Complex[3];
      Arrays.setAll(
          normal,
          c -> u[(c + 1) % 3].times(v[(c + 2) % 3]).minus(u[(c + 2) % 3].times(v[(c + 1) % 3])));
      if (length(normal) > longest) {
        longest = length(normal);
        e = normal;
      }
    }
    Complex largest = Collections.max(List.of(e), Comparator.comparingDouble(Complex::abs));
    Complex scale = largest.conjugate().times(1 / (largest.abs() * length(e)));
    return new Mode(index, e[0].times(scale), e[1].times(scale), e[2].times(scale));
  }

  private static double length(Complex[] vector) {
    return Math.hypot(vector[0].abs(), Math.hypot(vector[1].abs(), vector[2].abs()));
  }

  /**
   * Returns the angular frequency of every branch that oscillates at the wave vector k = {@code
   * ck}/c₀, highest first.
   */
  public List<Complex> frequencies(Point ck) {
    return oscillations(rates(ck));
  }

  /**
   * Returns the angular frequencies that branches tend to as their waves grow short in a direction,
   * highest first. Across the axis of a plasma they are the upper and the lower hybrid frequency.
   */
  public List<Complex> resonances(Point direction) {
    // Only the part of E along k is left, and no B.
    Point k = direction.times(1 / direction.length());
    Matrix x = medium.rates();
    return oscillations(
        Matrix.of(
            3 * medium.size() - 2,
            (row, column) ->
                row > 0 && column > 0
                    ? local(row + 2, column + 2)
                    : x.get((row + 2) / 3, (column + 2) / 3)
                        * (row + column == 0 ? 1 : k.get(Axis.of((row + column + 2) % 3)))));
  }

  private static List<Complex> oscillations(Matrix rates) {
    List<Complex> all = rates.eigenvalues().stream().map(Complex.I::times).toList();
    double fastest = all.stream().mapToDouble(Complex::abs).max().orElseThrow();
    return all.stream()
        .filter(omega -> omega.re() > 1e-9 * fastest)
        .sorted(Comparator.comparingDouble(Complex::re).thenComparingDouble(Complex::im).reversed())
        .toList();
  }

  /**
   * Returns the rates of E, each state and −ic₀B, three components each, at that wave vector. They
   * are real.
   */
  public Matrix rates(Point ck) {
    int b = medium.size();
    Axis[] axes = Axis.values();
    return Matrix.of(
        3 * b + 3,
        (row, column) -> {
          int i = row / 3;
          int j = column / 3;
          if (i == b || j == b) {
            double curl = cross(ck, axes[row % 3], axes[column % 3]);
            return i == 0 ? -curl / medium.epsInf() : j == 0 ? -curl : 0;
          }
          return local(row, column);
        });
  }

  /** An entry of {@link #rates} between E and the states. */
  private double local(int row, int column) {
    int i = row / 3;
    int j = column / 3;
    if (row % 3 == column % 3) {
      return medium.rates().get(i, j);
    }
    return i == j
        ? medium.gyration().map(g -> g.rate(i)).orElse(0.0)
            * cross(axis, Axis.of(row % 3), Axis.of(column % 3))
        : 0;
  }
}
