package org.etmfd.casefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.grid.Side;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.Bound;
import org.etmfd.internal.binding.BoundArguments;
import org.etmfd.internal.binding.NumberReader;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Kind;
import org.etmfd.scene.Boundary;

/** Reads {@code domain}: the grid, and a boundary for each side. */
final class DomainBinder {
  /** What the keys of a domain amount to. */
  record Domain(Grid grid, Map<Side, Boundary> boundaries, boolean blochFromSource) {}

  private final Binder binder;
  private final int dimensions;

  DomainBinder(Binder binder) {
    this.binder = binder;
    dimensions = binder.dimensions();
  }

  /** Returns the number of axes ahead of the rest, or 0 if the domain does not tell. */
  static int dimensions(Place domain) {
    if (!(domain.child("size").node() instanceof Node.Sequence size)) {
      return 0;
    }
    int count = size.items().size();
    boolean disputed =
        domain.child("cells").node() instanceof Node.Sequence cells && cells.items().size() < count;
    return count >= 1 && count <= 3 && !disputed && !size.doubtful() ? count : 0;
  }

  Bound read(Place at) {
    BoundArguments keys =
        binder.arguments(
            CaseKeys.DOMAIN.syntax().members(),
            at,
            Map.of(
                CaseKeys.SIZE,
                this::size,
                CaseKeys.CELLS,
                cells -> perAxis(cells, at, binder.value(CaseKeys.CELLS, cells)),
                CaseKeys.CELL_SIZE,
                sides -> cellSize(sides, at),
                CaseKeys.POLARIZATION,
                this::polarization,
                CaseKeys.BOUNDARY,
                this::boundaries,
                CaseKeys.BLOCH,
                this::bloch));
    List<Double> size = keys.get(CaseKeys.SIZE);
    List<Integer> cells =
        keys.find(CaseKeys.CELLS)
            .orElseGet(
                () ->
                    cells(
                        size,
                        keys.bound(CaseKeys.CELL_SIZE).list(Double.class),
                        at.child("cell_size")));
    Point origin = keys.find(CaseKeys.ORIGIN).orElse(Point.ZERO);
    Box box = new Box(origin, origin.plus(Point.of(size.stream().mapToDouble(v -> v).toArray())));
    for (int i = 0; i < size.size(); i++) {
      double side = size.get(i) / cells.get(i);
      // Beyond this, the powers of the side in the stencils overflow.
      if (side < 1e-30 || side > 1e30) {
        throw at.child("size")
            .refusal(
                "a cell would be " + Numbers.brief(side) + " long",
                "choose units in which its side is between 1e-30 and 1e30");
      }
      if (!(Math.abs(box.size(Axis.of(i)) - size.get(i)) <= 1e-6 * side)) {
        throw at.child("origin")
            .refusal(
                "the origin is so far off that rounding blurs the cells",
                "move the origin nearer to zero");
      }
    }
    Grid grid = Grid.of(box, cells.stream().mapToInt(v -> v).toArray());
    grid =
        switch (keys.find(CaseKeys.POLARIZATION).orElse(CaseKeys.Planar.TE)) {
          case TE -> grid;
          case TM -> grid.withPolarization(Polarization.TM);
          case BOTH -> grid.withPolarization(Polarization.FULL);
        };
    Optional<List<Double>> bloch = keys.find(CaseKeys.BLOCH);
    if (bloch.isPresent() && !bloch.get().isEmpty()) {
      grid = grid.withBloch(Point.of(bloch.get().stream().mapToDouble(k -> k).toArray()));
    }
    Map<Side, Boundary> boundaries = new EnumMap<>(Side.class);
    List<Boundary> bySide = keys.bound(CaseKeys.BOUNDARY).list(Boundary.class);
    for (int i = 0; i < bySide.size(); i++) {
      boundaries.put(grid.sides().get(i), bySide.get(i));
    }

    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("size", size);
    plain.put("cells", cells);
    plain.put("origin", grid.axes().stream().map(origin::get).toList());
    if (grid.dimensions() < 3) {
      plain.put("polarization", grid.polarization().key());
    }
    plain.put("boundary", keys.bound(CaseKeys.BOUNDARY).plain());
    bloch.ifPresent(unused -> plain.put("bloch", keys.bound(CaseKeys.BLOCH).plain()));
    return new Bound(
        new Domain(grid, boundaries, bloch.filter(List::isEmpty).isPresent()),
        Collections.unmodifiableMap(plain));
  }

  /** The word for the source's wave vector gives an empty list. */
  private Bound bloch(Place at) {
    if (at.node() instanceof Node.Scalar word) {
      if (!Spelling.fold(word.text()).equals(CaseKeys.FROM_SOURCE)) {
        throw at.refusal(
            Spelling.quote(word.text()) + " is no wave vector",
            "give a list with an entry for each axis, or the word " + CaseKeys.FROM_SOURCE);
      }
      return new Bound(List.of(), CaseKeys.FROM_SOURCE);
    }
    Bound k = binder.value(CaseKeys.BLOCH, at);
    int count = k.list(Double.class).size();
    if (count > 3 || (dimensions > 0 && count != dimensions && !(dimensions == 2 && count == 3))) {
      throw at.refusal(
          "the list has " + count + (count == 1 ? " entry" : " entries"),
          "give one for each axis; in 2D a third is k_z" + NumberReader.commaHint(at));
    }
    return k;
  }

  private Bound size(Place at) {
    Bound size = binder.value(CaseKeys.SIZE, at);
    int count = size.list(Double.class).size();
    if (count > 3) {
      throw at.refusal(
          "a domain has one to three axes, not " + count,
          "give [x], [x, y] or [x, y, z]" + NumberReader.commaHint(at));
    }
    return size;
  }

  private Bound cellSize(Place at, Place domain) {
    return at.node() instanceof Node.Sequence
        ? perAxis(
            at,
            domain,
            binder.each(at.items("a list"), item -> binder.value(CaseKeys.CELL_SIZE, item)))
        : Bound.all(Collections.nCopies(3, binder.value(CaseKeys.CELL_SIZE, at)));
  }

  private static Bound perAxis(Place at, Place domain, Bound list) {
    int count = list.list(Object.class).size();
    if (domain.child("size").node() instanceof Node.Sequence size
        && !size.doubtful()
        && size.items().size() != count) {
      throw at.refusal(
          "the list has "
              + count
              + (count == 1 ? " entry" : " entries")
              + ", and domain.size has "
              + size.items().size(),
          "give one entry for each axis in both"
              + NumberReader.commaHint(count > size.items().size() ? at : domain.child("size")));
    }
    return list;
  }

  private List<Integer> cells(List<Double> size, List<Double> sides, Place at) {
    List<Integer> cells = new ArrayList<>();
    for (int i = 0; i < size.size(); i++) {
      double exact = size.get(i) / sides.get(i);
      double count = Math.max(1, Math.ceil(exact * (1 - 1e-9)));
      String axis = Axis.of(i).key();
      if (count > Integer.MAX_VALUE) {
        throw at.refusal(
            "this gives " + Numbers.brief(count) + " cells along " + axis,
            "check the units of size and cell_size");
      }
      if (count > exact * (1 + 1e-9)) {
        binder
            .problems()
            .add(
                new Problem(
                    Problem.Severity.NOTE,
                    at.key(),
                    "the size along "
                        + axis
                        + " is no multiple of this, so its "
                        + (int) count
                        + " cells are "
                        + (Numbers.brief(size.get(i) / count) + " " + binder.units().label("m"))
                            .strip()
                        + " long",
                    "",
                    at.location()));
      }
      cells.add((int) count);
    }
    return List.copyOf(cells);
  }

  private Bound polarization(Place at) {
    if (dimensions == 3) {
      throw at.refusal("a 3D case has all six components", "remove this key");
    }
    return binder.value(CaseKeys.POLARIZATION, at);
  }

  /** A side's own key wins over its axis's, and that over a type given beside them. */
  private Bound boundaries(Place at) {
    List<String> keys = CaseKeys.sides();
    Place all = at;
    if (at.node() instanceof Node.Mapping map) {
      Node.Mapping rest = map.filter(key -> !keys.contains(key));
      all =
          at.holding(
              at.has("type")
                  ? rest
                  : Node.of(CaseKeys.BOUNDARY.fallback().orElseThrow(), at.location()));
      List<String> known = Stream.concat(Stream.of("type"), keys.stream()).toList();
      for (String key : map.entries().keySet()) {
        if (!at.has("type") && !known.contains(key)) {
          binder.problems().add(at.child(key).error("unknown key", Spelling.remedy(key, known)));
        } else if (dimensions > 0
            && keys.contains(key)
            && "xyz".indexOf(key.charAt(0)) >= dimensions) {
          binder
              .problems()
              .add(
                  at.child(key)
                      .error(
                          "a " + dimensions + "D domain has no side along " + key.charAt(0),
                          "remove this key, or give domain.size an entry for that axis"));
        } else {
          at.child(key).blank().ifPresent(binder.problems()::add);
        }
      }
    }
    List<Side> sides = List.of(Side.values()).subList(0, dimensions == 0 ? 6 : 2 * dimensions);
    List<Place> places = new ArrayList<>();
    for (Side side : sides) {
      places.add(
          Stream.of(side.key(), side.axis().key())
              .filter(at::has)
              .findFirst()
              .map(at::child)
              .orElse(all));
    }
    // Keys that others override are checked too.
    binder.each(
        Stream.concat(Stream.of(all), keys.stream().filter(at::has).map(at::child))
            .filter(place -> !places.contains(place))
            .toList(),
        place -> binder.product(Kind.BOUNDARY, place));
    Bound read = binder.each(places, place -> binder.product(Kind.BOUNDARY, place));
    Map<String, Object> plain = new LinkedHashMap<>();
    for (int i = 0; i < sides.size(); i++) {
      plain.put(sides.get(i).key(), ((List<?>) read.plain()).get(i));
    }
    return new Bound(read.value(), Collections.unmodifiableMap(plain));
  }
}
