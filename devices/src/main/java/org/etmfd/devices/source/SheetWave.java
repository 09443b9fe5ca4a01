package org.etmfd.devices.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.grid.Wall;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/**
 * A one-way wave from a sheet of currents, and the doubts about whether it will be the wave asked
 * for.
 */
record SheetWave(Box region, Beam beam, WavePolarization polarization, Waveform waveform)
    implements Source {
  @Override
  public List<Current> currents(Scene scene) {
    return new Launch(scene, region, beam, polarization, waveform).currents();
  }

  @Override
  public Optional<Point> direction() {
    return Optional.of(beam.direction());
  }

  @Override
  public Optional<Point> wavevector(Scene scene) {
    Point center = Regions.clip(region, scene.grid().bounds(), scene.grid()).center();
    if (!beam.plane() || scene.mediumAt(center).perfectConductor()) {
      return Optional.empty();
    }
    return waveform
        .band()
        .map(band -> 2 * Math.PI * band.center())
        .filter(omega -> omega > 0)
        .map(
            omega ->
                omega
                    * scene.mediumAt(center).at(center).permittivity(omega).sqrt().re()
                    / scene.units().speedOfLight())
        .filter(k -> k > 0)
        .map(beam.direction()::times);
  }

  @Override
  public Optional<Box> extent() {
    return Optional.of(region);
  }

  @Override
  public void check(Scene scene, Problems problems) {
    Problems placement = new Problems();
    scene.checkRegion("min", region, placement);
    for (Axis axis : Axis.values()) {
      if (polarization.electric().orElse(Point.ZERO).get(axis) != 0) {
        scene.checkField("polarization", Field.of(Field.Kind.ELECTRIC, axis), placement);
      }
    }
    for (Axis axis : Axis.values()) {
      if (!scene.grid().axes().contains(axis)
          && scene.grid().wavenumber(axis) == 0
          && Math.abs(beam.direction().get(axis)) > 1e-12) {
        placement.error(
            "direction",
            "a " + scene.grid().dimensions() + "D wave cannot go along " + axis.key(),
            scene.grid().dimensions() == 1
                ? "give the direction [1] or [-1]"
                : "give a direction in the plane, or set domain.bloch: source");
      }
    }
    if (scene.grid().dimensions() == 1 && !beam.plane()) {
      placement.error("", "a beam has a width, which a 1D domain lacks", "use a plane-wave");
    }
    placement.list().forEach(problems::add);
    if (!placement.hasErrors()) {
      problems.attempt(
          () -> {
            Launch launch = new Launch(scene, region, beam, polarization, waveform);
            checkComponents(scene.grid(), launch);
            launch.wave().doubts().forEach(problems::add);
            launch.wave().fixed().ifPresent(fixed -> checkAngle(scene, fixed, problems));
            checkMedium(scene, launch, problems);
            checkOffSurfaces(scene, launch, problems);
            if (beam.plane()) {
              checkWalls(scene, launch, problems);
            } else {
              checkBeam(scene, launch, problems);
            }
          });
    }
  }

  private void checkAngle(Scene scene, FixedK fixed, Problems problems) {
    double middle = waveform.band().orElseThrow().center();
    String unit = scene.units().suffix("Hz");
    if (!(fixed.cutOff() < waveform.band().orElseThrow().high())) {
      problems.error(
          "waveform",
          "at this domain.bloch no wave leaves the sheet under the frequency "
              + Numbers.brief(fixed.cutOff())
              + unit
              + ", which is above the band",
          "use a smaller k, which is in radians a unit of length; or a current source, for waves that are bound");
    } else if (beam.direction().cross(fixed.ahead()).length() > 1e-9
        && beam.direction().minus(fixed.direction(middle)).length() > 0.02) {
      problems.warning(
          "direction",
          "the wave takes its angle from domain.bloch, and so goes along "
              + fixed.direction(middle).toString(scene.grid().dimensions())
              + " at the middle of its band",
          "set domain.bloch: source for this direction; or let the direction be normal to the sheet");
    } else if (waveform.band().orElseThrow().low() < fixed.cutOff()) {
      problems.warning(
          "waveform",
          "the band reaches down to the frequency "
              + Numbers.brief(fixed.cutOff())
              + unit
              + ", at which the wave is grazing and rings on however long the run is",
          "narrow the band, so that it stays above that");
    }
  }

  private static void checkComponents(Grid grid, Launch launch) {
    for (Axis axis : Axis.values()) {
      Field field = Field.of(Field.Kind.ELECTRIC, axis);
      if (!grid.polarization().has(field)
          && launch.wave().strands().stream()
              .anyMatch(s -> Math.abs(s.electric().get(axis)) > 1e-9 * s.electric().length())) {
        throw new InputException(
            "polarization",
            "this wave has "
                + field.key()
                + ", which the "
                + grid.polarization().key()
                + " polarization lacks",
            "set domain.polarization: both");
      }
    }
  }

  private void checkMedium(Scene scene, Launch launch, Problems problems) {
    Point center = launch.sheet().center();
    LinearSystem assumed = scene.mediumAt(center).at(center);
    // A magnetic field varies also where there is no plasma for it to act on.
    Predicate<Point> differs =
        assumed.gyration().isPresent()
            ? p -> scene.contrast(p, scene, center, waveform.band().orElseThrow().center()) > 1e-3
            : p -> !scene.mediumAt(p).at(p).equals(assumed);
    launch.survey().stream()
        .filter(
            p ->
                launch.ray(p).strength() > 1e-3
                    && !scene.mediumAt(p).perfectConductor()
                    && differs.test(p))
        .findFirst()
        .ifPresent(
            p ->
                problems.warning(
                    "min",
                    "the medium at "
                        + p.toString(scene.grid().dimensions())
                        + " differs from that at the sheet's centre, so some of the wave goes backwards",
                    "place the sheet in one medium"));
  }

  /** On a surface, the wave is made for one side and may be sent into the other. */
  private void checkOffSurfaces(Scene scene, Launch launch, Problems problems) {
    Point center = launch.sheet().center();
    Point step = Point.ZERO.with(launch.normal(), 1e-6 * scene.grid().spacing(launch.normal()));
    double frequency = waveform.band().map(Band::center).orElse(Double.POSITIVE_INFINITY);
    if (!scene.mediumAt(center.plus(step)).equals(scene.mediumAt(center.minus(step)))
        && scene.contrast(center.plus(step), scene, center.minus(step), frequency) > 1e-3) {
      problems.warning(
          "min",
          "the sheet lies on the surface of an object, so it is unclear in which medium the wave starts",
          "move it a few cells into the medium that the wave comes from");
    }
  }

  private void checkWalls(Scene scene, Launch launch, Problems problems) {
    Grid grid = scene.grid();
    for (Side side : grid.sides()) {
      Axis axis = side.axis();
      if (axis == launch.normal()) {
        continue;
      }
      if (launch.sheet().size(axis) < (1 - 1e-9) * grid.bounds().size(axis)) {
        problems.warning(
            "max",
            "the sheet does not span the domain along "
                + axis.key()
                + ", so the wave diffracts from its ends",
            "extend it through the layers to the walls, or use a gaussian-beam");
        continue;
      }
      double slant = beam.direction().get(axis);
      boolean slanted = Math.abs(slant) > 1e-9;
      if (scene.layer(side).isPresent()) {
        checkLayer(scene, launch, side, slanted, problems);
      } else if (grid.periodic(axis)) {
        double waves = Math.abs(slant) * grid.bounds().size(axis) / launch.wavelength();
        boolean oneFrequency =
            waveform.band().filter(band -> band.low() == band.high()).isPresent();
        if (slanted
            && launch.wave().fixed().isEmpty()
            && !(oneFrequency && Math.abs(waves - Math.rint(waves)) < 1e-3)) {
          problems.warning(
              "",
              "the slanted wave does not repeat along the periodic axis "
                  + axis.key()
                  + ", so it is not a plane wave",
              "set domain.bloch: source, which keeps its k along "
                  + axis.key()
                  + " at every frequency; or use a gaussian-beam between layers");
        }
      } else if (slanted || !fits(launch, grid.wall(side), axis)) {
        problems.warning(
            "",
            "the walls across " + axis.key() + " reflect this wave, so it is not a plane wave",
            "make the boundary along "
                + axis.key()
                + " periodic"
                + (slanted ? ", with domain.bloch: source" : ""));
      }
    }
  }

  /** Returns whether the wave meets a wall's condition as it runs along it. */
  private static boolean fits(Launch launch, Wall wall, Axis across) {
    return launch.wave().strands().stream()
        .map(strand -> wall == Wall.ELECTRIC ? strand.electric() : strand.magnetic())
        .allMatch(vanishing -> vanishing.with(across, 0).length() <= 1e-9 * vanishing.length());
  }

  /** A PML leaves alone a wave that runs along it, so the wall behind it still counts. */
  private void checkLayer(
      Scene scene, Launch launch, Side side, boolean slanted, Problems problems) {
    Grid grid = scene.grid();
    Axis axis = side.axis();
    if (slanted) {
      problems.warning(
          "",
          "between the layers across "
              + axis.key()
              + ", a slanted wave diffracts from the ends of its sheet, so it is not a plane wave",
          "use a gaussian-beam; or make the sides along "
              + axis.key()
              + " periodic, with domain.bloch: source");
    } else if (scene.layer(side).orElseThrow().mechanism() == Layer.Mechanism.DAMP) {
      problems.warning(
          "",
          "the absorber across " + axis.key() + " eats into this wave, so it is not a plane wave",
          "make the sides along "
              + axis.key()
              + " periodic; or use a pml there, if no metal or dense plasma enters it");
    } else if (!fits(launch, grid.wall(side), axis)) {
      Axis normal = launch.normal();
      Box interior = scene.interior();
      double path =
          Math.abs(
              (beam.direction().get(normal) > 0 ? interior.max() : interior.min()).get(normal)
                  - launch.sheet().min().get(normal));
      double depth =
          grid.bounds().size(axis)
              / (scene.layer(Side.of(axis, !side.upper())).isPresent() ? 2 : 1);
      String cause = "the wall behind the pml across " + axis.key() + " bends this wave";
      String remedy =
          launch.wave().strands().stream().filter(strand -> strand.electric().length() > 0).count()
                  > 1
              ? "make the sides along "
                  + axis.key()
                  + " periodic, or use a gaussian-beam: no wall fits an E that turns"
              : "let E run along an axis, and give that pml wall: "
                  + (grid.wall(side) == Wall.ELECTRIC ? "pmc" : "pec");
      // The wall's shadow falls off about as exp(−9 depth/path), so it spares the middle of a short
      // domain.
      if (path > 1.5 * depth) {
        problems.warning("", cause, remedy);
      } else {
        problems.note("", cause + " near the layer; to avoid that, " + remedy);
      }
    }
  }

  private void checkBeam(Scene scene, Launch launch, Problems problems) {
    if (beam.waist() < 0.9 * launch.wavelength()) {
      problems.warning(
          "waist",
          "the waist is under a wavelength of "
              + Numbers.brief(launch.wavelength())
              + ", too narrow for a paraxial beam",
          "widen it");
    }
    Box sheet = launch.sheet();
    List<Axis> across =
        scene.grid().axes().stream()
            .filter(axis -> axis != launch.normal() && scene.grid().cells(axis) > 1)
            .toList();
    double peak = 0;
    double rim = 0;
    for (Point p : launch.survey()) {
      double strength = launch.ray(p).strength();
      peak = Math.max(peak, strength);
      if (across.stream()
          .anyMatch(a -> p.get(a) == sheet.min().get(a) || p.get(a) == sheet.max().get(a))) {
        rim = Math.max(rim, strength);
      }
    }
    if (peak == 0) {
      problems.error(
          "focus", "the beam misses its sheet", "move the focus or the sheet, or turn the beam");
    } else if (rim > 0.02 * peak) {
      problems.warning(
          "min",
          "the sheet's rim cuts the beam at "
              + Numbers.brief(100 * rim / peak)
              + " % of its amplitude",
          "make the sheet larger, or centre it on the beam");
    }
  }
}
