package org.etmfd.io.internal.gridded;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.etmfd.data.AxisNames;
import org.etmfd.data.Label;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.plugin.GridReader;
import org.etmfd.units.Dimension;

/**
 * Finds the positions of an array's samples, and along which axis each of its indices runs. What
 * the file says goes first: the names of the indices, or positions stored as a whole mesh. Then the
 * case's {@code order} counts, and last the order x, y, z.
 */
final class ArrayAxes {
  private final GridReader.Request request;
  private final ArrayFile file;
  private final StoredArray array;
  private final long[] shape;

  /** The stored indices, in the order in which the program that wrote them lists them. */
  private final List<Integer> listed = new ArrayList<>();

  private final Map<Axis, StoredArray> coordinates = new EnumMap<>(Axis.class);
  private final Map<Axis, Integer> indices = new EnumMap<>(Axis.class);

  ArrayAxes(GridReader.Request request, ArrayFile file, StoredArray array) throws IOException {
    this.request = request;
    this.file = file;
    this.array = array;
    shape = array.shape();
    IntStream.range(0, shape.length).forEach(listed::add);
    if (array.columnMajor()) {
      Collections.reverse(listed);
    }
    findCoordinates();
    placeAsStated();
    placeInOrder();
  }

  /** Returns the stored index that runs along each axis, for those that have several samples. */
  Map<Axis, Integer> indices() {
    return indices;
  }

  /** Returns the array of positions along an axis, unless the case gives an extent. */
  Optional<StoredArray> coordinates(Axis axis) {
    return Optional.ofNullable(coordinates.get(axis));
  }

  /** Returns the name by which an array may claim an axis. */
  static String claim(StoredArray other) {
    String name = Label.of(other.baseName(), Dimension.LENGTH).name();
    return Stream.of(Optional.of(name), other.text("axis"), other.text("NAME"))
        .flatMap(Optional::stream)
        .filter(text -> AxisNames.axis(text).isPresent())
        .findFirst()
        .orElse(name);
  }

  static StoredArray named(ArrayFile file, String key, String name, List<StoredArray> choices) {
    return file.arrays().stream()
        .filter(other -> other.name().equals(name.replaceFirst("^/", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    key, "the file has no dataset '" + name + "'", choose(key, choices)));
  }

  static String choose(String key, List<StoredArray> choices) {
    return choices.isEmpty()
        ? "store an array in it; links to other files are not followed"
        : "set "
            + key
            + " to one of: "
            + choices.stream().limit(30).map(StoredArray::name).collect(Collectors.joining(", "));
  }

  private void findCoordinates() {
    request
        .hints()
        .coordinates()
        .forEach(
            (axis, name) -> coordinates.put(axis, named(file, axis.key(), name, file.arrays())));
    if (!coordinates.isEmpty() && coordinates.size() >= open().size()) {
      return;
    }
    Map<Axis, StoredArray> found = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      file.arrays().stream()
          .filter(other -> other.name().equals(array.name() + "_" + axis.key()))
          .forEach(own -> found.put(axis, own));
    }
    if (found.isEmpty()) {
      AxisNames.find(neighbours(), ArrayAxes::claim, request.dimensions())
          .forEach((axis, claims) -> found.put(axis, best(axis, claims)));
    }
    if (request.extent().isPresent()) {
      if (found.entrySet().stream()
          .anyMatch(e -> e.getValue().name().matches("(.*[/_])?" + e.getKey().key()))) {
        throw new InputException(
            "min", "the file has its own coordinates", "leave out min and max");
      }
      return;
    }
    found.forEach(
        (axis, positions) -> {
          if (coordinates.putIfAbsent(axis, positions) == null
              && !AxisNames.axis(claim(positions)).equals(Optional.of(axis))
              && !positions.name().equals(array.name() + "_" + axis.key())) {
            request.problems().note("", "'" + positions.name() + "' is taken for " + axis.key());
          }
        });
  }

  /** Returns the arrays that lie along the named indices, and those beside it that name none. */
  private List<StoredArray> neighbours() {
    List<String> own = array.dimensions();
    String group = group(array);
    return file.arrays().stream()
        .filter(other -> !other.equals(array) && !coordinates.containsValue(other))
        .filter(
            other -> {
              List<String> named = other.dimensions().stream().filter(d -> !d.isEmpty()).toList();
              boolean along = !named.isEmpty() && own.containsAll(named);
              boolean unrelated = !named.isEmpty() && own.stream().noneMatch(String::isEmpty);
              return along
                  ? group.startsWith(group(other)) || own.contains(other.name())
                  : !unrelated && group.equals(group(other));
            })
        .toList();
  }

  private StoredArray best(Axis axis, List<StoredArray> claims) {
    List<StoredArray> attached =
        claims.stream().filter(c -> array.dimensions().contains(c.name())).toList();
    List<StoredArray> exact = claims.stream().filter(c -> c.baseName().equals(axis.key())).toList();
    return Stream.of(claims, attached, exact)
        .filter(list -> list.size() == 1)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "", "several datasets may hold " + axis.key(), choose(axis.key(), claims)))
        .get(0);
  }

  private static String group(StoredArray member) {
    return member.name().substring(0, member.name().length() - member.baseName().length());
  }

  /** Returns the indices with several samples that have no axis yet. */
  private List<Integer> open() {
    return listed.stream().filter(i -> shape[i] > 1 && !indices.containsValue(i)).toList();
  }

  private void placeAsStated() throws IOException {
    List<String> names = array.dimensions();
    for (Map.Entry<Axis, StoredArray> entry : coordinates.entrySet()) {
      StoredArray positions = entry.getValue();
      int index = -1;
      if (LongStream.of(positions.shape()).filter(count -> count > 1).count() > 1) {
        index = meshIndex(positions);
      } else if (positions.dimensions().size() == 1 && !positions.dimensions().get(0).isEmpty()) {
        index = names.indexOf(positions.dimensions().get(0));
      }
      index = index < 0 ? names.indexOf(positions.baseName()) : index;
      if (open().contains(index)) {
        indices.put(entry.getKey(), index);
      }
    }
    if (!names.isEmpty()) {
      AxisNames.find(open(), i -> axisWord(names.get(i)), request.dimensions())
          .forEach(
              (axis, found) -> {
                if (found.size() == 1) {
                  indices.putIfAbsent(axis, found.get(0));
                }
              });
    }
  }

  /** Indices are also called nx, dim_x, or by longitude and latitude. */
  private static String axisWord(String dimension) {
    return Label.of(dimension.substring(dimension.lastIndexOf('/') + 1), Dimension.LENGTH)
        .name()
        .replaceFirst("(?i)^(?:[ni]|dim|num)_?([xyzr])$|^([xyzr])_?(?:dim|size|index)$", "$1$2")
        .replaceFirst("(?i)^lon(gitude)?$", "x")
        .replaceFirst("(?i)^lat(itude)?$", "y");
  }

  /** Returns the one index along which positions vary that are stored for every sample. */
  private int meshIndex(StoredArray mesh) throws IOException {
    long[] own = mesh.shape();
    boolean turned = mesh.columnMajor() != array.columnMajor();
    int last = own.length - 1;
    if (own.length == shape.length
        && IntStream.rangeClosed(0, last).allMatch(i -> own[i] == shape[turned ? last - i : i])) {
      double[] all = Packing.unpack(mesh, file.isNetcdf());
      for (int index = last, stride = 1; index >= 0; stride *= (int) own[index--]) {
        int step = stride;
        int count = (int) own[index];
        if (count > 1
            && IntStream.range(0, all.length)
                .allMatch(i -> all[i] == all[i / step % count * step])) {
          return turned ? last - index : index;
        }
      }
    }
    throw mesh.refusal(
        "does not hold the positions of a rectangular grid for '" + array.name() + "'",
        "interpolate the values to a grid along x, y and z, and store one list of positions for each");
  }

  private void placeInOrder() {
    List<Axis> order = request.hints().order();
    List<Integer> wide = listed.stream().filter(i -> shape[i] > 1).toList();
    if (!order.isEmpty()) {
      List<Integer> meant = order.size() == listed.size() ? listed : wide;
      if (order.size() != meant.size()) {
        throw new InputException(
            "order",
            "'" + array.name() + "' has the shape " + listedShape(),
            "name an axis for each index");
      }
      Map<Axis, Integer> stated = Map.copyOf(indices);
      indices.clear();
      IntStream.range(0, meant.size())
          .filter(i -> shape[meant.get(i)] > 1)
          .forEach(i -> indices.put(order.get(i), meant.get(i)));
      // With an extent, the key may also turn a file's z into the y of a 2D case.
      if (!indices.entrySet().containsAll(stated.entrySet()) && request.extent().isEmpty()) {
        throw new InputException("order", "the file itself gives another order", "remove this key");
      }
    } else if (request.extent().isPresent()) {
      List<Axis> spanned =
          Stream.of(Axis.values()).filter(a -> request.extent().get().size(a) != 0).toList();
      place(indices.isEmpty() && listed.size() <= spanned.size() ? listed : open(), spanned);
      if (!open().isEmpty()) {
        throw new InputException(
            "min",
            "min and max do not span data of the shape " + listedShape(),
            "make max greater than min along each axis of the data");
      }
    } else {
      List<Axis> varying =
          coordinates.keySet().stream()
              .filter(a -> coordinates(a).orElseThrow().size() > 1)
              .toList();
      if (varying.size() == wide.size()) {
        place(open(), varying);
      }
    }
    if (request.extent().isEmpty()
        && (!open().isEmpty() || !coordinates.keySet().containsAll(indices.keySet()))) {
      List<String> names = array.dimensions().stream().filter(name -> !name.isEmpty()).toList();
      throw array.refusal(
          "has %s dimensions%s, but the file has positions along %s axes"
              .formatted(wide.size(), names.isEmpty() ? "" : " " + names, coordinates.size()),
          "say with x, y and z which datasets hold the positions, or give min and max; of a series in time, store one slice");
    }
  }

  /** Gives the axes that are still free to some indices, in order. */
  private void place(List<Integer> unplaced, List<Axis> axes) {
    List<Axis> free = axes.stream().filter(axis -> !indices.containsKey(axis)).toList();
    for (int i = 0; i < Math.min(unplaced.size(), free.size()); i++) {
      if (shape[unplaced.get(i)] > 1) {
        indices.put(free.get(i), unplaced.get(i));
      }
    }
    List<Integer> wide = unplaced.stream().filter(i -> shape[i] > 1).toList();
    if (file.isMatlab()
        && wide.size() > 1
        && (request.extent().isPresent() || shape[wide.get(0)] == shape[wide.get(1)])) {
      String rest = wide.size() > 2 ? "z" : "";
      request
          .problems()
          .warning(
              "",
              "nothing shows whether the rows of '"
                  + array.name()
                  + "' run along x or y; they are taken for x",
              "say order: xy"
                  + rest
                  + " for an array made with ndgrid, or order: yx"
                  + rest
                  + " for meshgrid");
    }
  }

  /** Returns the shape as the program that wrote the array shows it. */
  String listedShape() {
    return Arrays.toString(listed.stream().mapToLong(i -> shape[i]).toArray());
  }
}
