package org.etmfd.devices.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.Surroundings;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;

/**
 * Checks that a far field's box is closed, and that beyond it there is only one transparent medium.
 */
final class FarFieldPlacement {
  /** The share of a wave's amplitude that the medium may absorb across the box. */
  private static final double CLEAR = 1e-3;

  /** Within this many cells of a current, the samples that it drives are read. */
  private static final double NEAR_SOURCE = 3;

  private static final String GROUND = "; for a ground plane, make that side of the domain pec";

  private final FarField monitor;
  private final Scene scene;
  private final Grid grid;
  private final Problems problems;
  private final Box box;

  FarFieldPlacement(FarField monitor, Scene scene, Problems problems) {
    this.monitor = monitor;
    this.scene = scene;
    this.problems = problems;
    grid = scene.grid();
    box = monitor.box(scene);
  }

  void checkBox() {
    Problems found = new Problems();
    scene.checkRegion("min", monitor.region(), found);
    found.throwIfErrors();
    List<Side> mirrors = FarField.mirrors(scene);
    for (Axis axis : grid.axes()) {
      if (grid.periodic(axis)) {
        throw new InputException(
            "",
            "the sides along "
                + axis.key()
                + " are periodic, so no box closes round the endless row, which sends out plane waves and no pattern",
            "give those sides a pml; or, for a grating, use a diffraction monitor");
      }
      if (mirrors.contains(Side.of(axis, false)) && mirrors.contains(Side.of(axis, true))) {
        throw new InputException(
            "",
            "both sides along "
                + axis.key()
                + " are mirrors, so the waves stay between them and have no far field",
            "give at least one of them a pml");
      }
      if (box.size(axis) < grid.spacing(axis) / 2) {
        throw new InputException(
            "max",
            "the box is flat along "
                + axis.key()
                + ", so it is open, and a far field needs a closed one",
            "let min and max differ along every axis, with all sources and objects between them");
      }
    }
    for (Side side : grid.sides()) {
      double at = Radiation.place(monitor.region(), side);
      if (!mirrors.contains(side)
          && Math.abs(at - Radiation.place(box, side)) > 1e-6 * grid.spacing(side.axis())) {
        throw new InputException(
            side.upper() ? "max" : "min",
            "the box reaches into the absorbing layer at " + side.key() + ", so it is open there",
            "end it before " + side.axis().key() + " = " + length(Radiation.place(box, side)));
      }
    }
    if (!mirrors.isEmpty()) {
      int copies = 1 << mirrors.size();
      problems.note(
          "",
          "the pattern includes the images in "
              + mirrors.stream().map(Side::key).collect(Collectors.joining(" and "))
              + ", so its power is "
              + copies
              + " times the flux out of the box; for each that is a real ground plane, halve the power and double the directivity");
    }
  }

  void checkSurroundings(Surroundings surroundings) {
    checkOneMedium();
    checkTransparent();
    if (monitor.needsReference()) {
      Scene reference = surroundings.reference().orElseThrow();
      outside(box)
          .flatMap(part -> search(reference).within(part).stream())
          .findFirst()
          .ifPresent(
              find -> {
                throw new InputException(
                    "scattered",
                    "at "
                        + place(find)
                        + " the reference run has another medium than the case, so what is subtracted is no wave there",
                    "remove reference.medium, or make it the medium round the box");
              });
    } else {
      for (int s = 0; s < surroundings.sources().size(); s++) {
        checkSource("sources[" + s + "]", surroundings.sources().get(s));
      }
    }
    outside(shrunk(1))
        .flatMap(part -> search(scene).within(part).stream())
        .filter(find -> find.object() != MediumSearch.BACKGROUND)
        .findFirst()
        .ifPresent(
            find ->
                problems.warning(
                    "min",
                    "at "
                        + place(find)
                        + " the box is within a cell of "
                        + scene.objectKey(find.object())
                        + ", where the fields are least accurate",
                    "keep it " + length(2 * grid.largestSpacing()) + " from every object"));
  }

  private MediumSearch search(Scene searched) {
    return new MediumSearch(searched, scene, monitor.corner(scene), monitor.frequencies());
  }

  private void checkOneMedium() {
    MediumSearch search = search(scene);
    Point corner = monitor.corner(scene);
    int holder =
        IntStream.range(0, scene.objects().size())
            .filter(
                o ->
                    scene
                            .objects()
                            .get(o)
                            .shape()
                            .signedDistance(corner.x(), corner.y(), corner.z())
                        <= 0)
            .max()
            .orElse(MediumSearch.BACKGROUND);
    Optional<MediumSearch.Find> cut =
        monitor.faces(scene).stream()
            .flatMap(face -> search.within(face.extent()).stream())
            .findFirst();
    Optional<MediumSearch.Find> found =
        cut.or(() -> outside(box).flatMap(part -> search.within(part).stream()).findFirst());
    if (found.isEmpty()) {
      return;
    }
    int object = found.get().object() == MediumSearch.BACKGROUND ? holder : found.get().object();
    if (object == MediumSearch.BACKGROUND) {
      throw new InputException(
          "min",
          "the medium is graded: at "
              + place(found.get())
              + " it differs from that at the box's corner, and a far field needs one medium from the box outwards",
          "widen the box and the domain until the medium is uniform outside the box, or confine the medium to an object within it");
    }
    throw new InputException(
        "min",
        cut.isPresent()
            ? "the box cuts "
                + scene.objectKey(object)
                + ", so it stands in more than one medium: that at "
                + place(found.get())
                + " differs from that at its corner"
            : scene.objectKey(object)
                + " has a surface outside the box, near "
                + place(found.get())
                + ", and the pattern would lack what that scatters",
        "widen the box until it holds all of that object, or end the object within it" + GROUND);
  }

  private void checkTransparent() {
    Point corner = monitor.corner(scene);
    if (scene.mediumAt(corner).perfectConductor()) {
      throw new InputException(
          "min", "the box lies within a perfect conductor", "move it out, round the object");
    }
    LinearSystem medium = scene.mediumAt(corner).at(corner);
    String confine = "confine that medium to an object within the box, with vacuum round it";
    for (double f : monitor.frequencies()) {
      String at = " at " + Spectra.describe(List.of(f));
      if (Refraction.birefringent(medium, f)) {
        throw new InputException(
            "min",
            "the box stands in a magnetised medium, whose waves depend on their direction and polarisation",
            confine);
      }
      Complex eps = medium.permittivity(2 * Math.PI * f);
      if (!(eps.re() > 0)) {
        throw new InputException(
            "frequencies",
            "the medium round the box carries no wave" + at,
            "ask for frequencies above its cut-off; or " + confine);
      }
      if (!monitor.space(scene, f).radiates()) {
        throw new InputException(
            "frequencies",
            "with the k_z of domain.bloch, no wave leaves" + at,
            "ask for frequencies above the light line, or lower k_z");
      }
      double loss =
          -Math.expm1(
              -Math.abs(eps.sqrt().im())
                  * 2
                  * Math.PI
                  * f
                  / scene.units().speedOfLight()
                  * box.max().minus(box.min()).length());
      if (loss > CLEAR) {
        throw new InputException(
            "min",
            "the box stands in a lossy medium, which takes "
                + Numbers.brief(100 * loss)
                + " % of a wave across it"
                + at
                + ", so nothing gets far",
            "take the loss out of that medium; or " + confine);
      }
    }
  }

  private void checkSource(String key, Source source) {
    for (Current current : source.currents(scene)) {
      Box region = Regions.clip(current.region(), grid.bounds(), grid);
      boolean wave = source.direction().isPresent();
      String remedy =
          wave
              ? "for what the objects scatter, set scattered: true"
              : "widen the box until it is "
                  + length((NEAR_SOURCE + 1) * grid.largestSpacing())
                  + " beyond the source; or, for what the objects scatter, set scattered: true";
      if (!box.overlaps(region)) {
        problems.warning(
            "min",
            key
                + " is outside the box, so the pattern lacks its own wave, which cancels only as well as the grid allows",
            remedy);
      } else if (!holds(shrunk(NEAR_SOURCE / 2), region)) {
        throw new InputException("min", "the box cuts or touches " + key, remedy);
      } else if (!holds(shrunk(NEAR_SOURCE - 1e-6), region)) {
        problems.warning(
            "min",
            "the box is within "
                + Numbers.brief(NEAR_SOURCE)
                + " cells of "
                + key
                + ", where its wave is not yet whole",
            remedy);
      }
    }
  }

  private static boolean holds(Box outer, Box inner) {
    return outer.contains(inner.min()) && outer.contains(inner.max());
  }

  private boolean onMirror(Side side) {
    return Math.abs(Radiation.place(box, side) - Radiation.place(grid.bounds(), side))
        < 1e-9 * grid.spacing(side.axis());
  }

  /** The box with its faces moved in by some cells. */
  private Box shrunk(double cells) {
    Box inner = box;
    for (Axis axis : grid.axes()) {
      double margin = cells * grid.spacing(axis);
      inner =
          inner.with(
              axis,
              onMirror(Side.of(axis, false))
                  ? grid.bounds().min().get(axis)
                  : box.min().get(axis) + margin,
              onMirror(Side.of(axis, true))
                  ? grid.bounds().max().get(axis)
                  : box.max().get(axis) - margin);
    }
    return inner;
  }

  /** The slabs between each face of a box and the wall behind it. */
  private Stream<Box> outside(Box inner) {
    Box domain = grid.bounds();
    return grid.sides().stream()
        .filter(side -> !onMirror(side))
        .map(
            side -> {
              double face = Radiation.place(inner, side);
              double wall = Radiation.place(domain, side);
              return domain.with(side.axis(), Math.min(face, wall), Math.max(face, wall));
            });
  }

  private String place(MediumSearch.Find find) {
    return find.where().toString(grid.dimensions());
  }

  private String length(double value) {
    return Numbers.brief(value) + scene.units().suffix("m");
  }
}
