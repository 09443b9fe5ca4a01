package org.etmfd.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A linear map between staggered components: a sum of stencils, each with at most one {@link
 * Weight} inside. The engine multiplies the stencils out wherever the weights are constant, and
 * mirrors the fields at walls, so a scheme says nothing about media or boundaries beyond this.
 */
public final class Operator {
  /** The operator that gives zero. */
  public static final Operator ZERO = new Operator(List.of());

  /**
   * One summand: target gains outer(weight · inner(source)).
   *
   * @param weight null for a plain stencil, which is then all in {@code inner}
   * @param middle the component whose samples carry the weight; the target if there is no weight
   */
  public record Term(
      Field target,
      Stencil outer,
      @Nullable Weight weight,
      Field middle,
      Stencil inner,
      Field source) {}

  private final List<Term> terms;

  private Operator(List<Term> terms) {
    this.terms = List.copyOf(terms);
  }

  /**
   * Returns the map from one component to another. The offsets must lead to the source's samples.
   */
  public static Operator of(Field target, Stencil stencil, Field source) {
    for (Offset offset : stencil.taps().keySet()) {
      for (Axis axis : List.of(Axis.X, Axis.Y)) {
        if ((offset.get(axis) % 2 != 0) != (target.staggered(axis) != source.staggered(axis))) {
          throw new IllegalArgumentException(
              offset + " from " + target.key() + " is no sample of " + source.key());
        }
      }
    }
    return new Operator(
        stencil.taps().isEmpty() ? List.of() : List.of(plain(target, stencil, source)));
  }

  /** Returns the map that multiplies each component of E by a weight. */
  public static Operator weight(Grid grid, Weight weight) {
    return new Operator(
        grid.fields(Field.Kind.ELECTRIC).stream()
            .map(e -> new Term(e, Stencil.IDENTITY, weight, e, Stencil.IDENTITY, e))
            .toList());
  }

  /** Returns C, the two-point curl from E to B. Its transpose is the curl from B to E. */
  public static Operator curl(Grid grid) {
    Operator curl = ZERO;
    for (Axis axis : grid.axes()) {
      curl = curl.plus(curl(grid, axis));
    }
    return grid.outOfPlaneWavenumber() == 0 ? curl : curl.plus(curl(grid, Axis.Z));
  }

  /**
   * Returns the part of C that differentiates along one axis. Along z in 2D that is k_z, exactly:
   * ez, bx and by are then counted in units of i, which keeps C real.
   */
  public static Operator curl(Grid grid, Axis along) {
    Operator part = ZERO;
    boolean exact = along.index() >= grid.dimensions();
    for (Field b : grid.fields(Field.Kind.MAGNETIC)) {
      if (b.axis() != along) {
        boolean forward = b.axis().next() == along;
        Field e = Field.of(Field.Kind.ELECTRIC, forward ? along.next() : b.axis().next());
        part =
            part.plus(
                of(
                    b,
                    exact
                        ? Stencil.IDENTITY.times((forward ? 1 : -1) * grid.outOfPlaneWavenumber())
                        : Stencil.difference(along).times((forward ? 1 : -1) / grid.spacing(along)),
                    e));
      }
    }
    return part;
  }

  /** Returns the summands. */
  public List<Term> terms() {
    return terms;
  }

  /** Returns how far the operator reads along any axis, in half cells. */
  public int reach() {
    return terms.stream().mapToInt(t -> t.outer().times(t.inner()).reach()).max().orElse(0);
  }

  /** Returns the sum. */
  public Operator plus(Operator other) {
    List<Term> all = new ArrayList<>(terms);
    other.terms.forEach(term -> add(all, term));
    return new Operator(all);
  }

  /** Returns the product with a number. */
  public Operator times(double factor) {
    List<Term> all = new ArrayList<>();
    for (Term t : terms) {
      add(
          all,
          new Term(
              t.target(), t.outer(), t.weight(), t.middle(), t.inner().times(factor), t.source()));
    }
    return new Operator(all);
  }

  /** Returns this operator applied after {@code first}. At most one of the two may hold weights. */
  public Operator times(Operator first) {
    List<Term> all = new ArrayList<>();
    for (Term a : terms) {
      for (Term b : first.terms) {
        if (a.source() != b.target()) {
          continue;
        }
        if (b.weight() == null) {
          add(
              all,
              new Term(
                  a.target(),
                  a.outer(),
                  a.weight(),
                  a.middle(),
                  a.inner().times(b.inner()),
                  b.source()));
        } else if (a.weight() == null) {
          add(
              all,
              new Term(
                  a.target(),
                  a.inner().times(b.outer()),
                  b.weight(),
                  b.middle(),
                  b.inner(),
                  b.source()));
        } else {
          throw new IllegalArgumentException("a product may hold only one weight");
        }
      }
    }
    return new Operator(all);
  }

  /** Returns the transpose. */
  public Operator transposed() {
    return new Operator(
        terms.stream()
            .map(
                t ->
                    t.weight() == null
                        ? plain(t.source(), t.inner().transposed(), t.target())
                        : new Term(
                            t.source(),
                            t.inner().transposed(),
                            t.weight(),
                            t.middle(),
                            t.outer().transposed(),
                            t.target()))
            .toList());
  }

  /**
   * Returns the operator where 1/ε∞ has one value (0 in a conductor): one plain term for each pair
   * of components.
   */
  public Operator uniform(double speedSquared) {
    List<Term> all = new ArrayList<>();
    for (Term t : terms) {
      double weight =
          t.weight() == null
              ? 1
              : t.weight() == Weight.OPEN ? Math.signum(speedSquared) : speedSquared;
      add(all, plain(t.target(), t.outer().times(t.inner()).times(weight), t.source()));
    }
    return new Operator(all);
  }

  /** Returns the terms that pass a test. */
  public Operator only(Predicate<Term> test) {
    return new Operator(terms.stream().filter(test).toList());
  }

  private static Term plain(Field target, Stencil stencil, Field source) {
    return new Term(target, Stencil.IDENTITY, null, target, stencil, source);
  }

  /** Merges terms that differ only in their inner stencil. */
  private static void add(List<Term> all, Term term) {
    Term sum = term;
    for (int i = 0; i < all.size(); i++) {
      Term t = all.get(i);
      if (t.target() == term.target()
          && t.source() == term.source()
          && t.weight() == term.weight()
          && t.middle() == term.middle()
          && t.outer().taps().equals(term.outer().taps())) {
        sum =
            new Term(
                t.target(),
                t.outer(),
                t.weight(),
                t.middle(),
                t.inner().plus(term.inner()),
                t.source());
        all.remove(i);
        break;
      }
    }
    if (!sum.inner().taps().isEmpty()) {
      all.add(sum);
    }
  }
}
