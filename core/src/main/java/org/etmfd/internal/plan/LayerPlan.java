package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.internal.branch.HeldWaves;
import org.etmfd.internal.material.Layers;
import org.etmfd.internal.material.RepresentativeMedia;
import org.etmfd.internal.source.Excitation;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.time.StaggeredIntegrator;
import org.etmfd.units.Band;

/** Fits a scene's absorbing layers to the sources' band, and says where they will still fail. */
public final class LayerPlan {
  /** A band that reaches down to zero counts from this share of its top. */
  private static final double LOWEST = 0.01;

  private static final int MOST_FREQUENCIES = 64;
  private static final int THICKEST = 16;

  /**
   * A frequency in one mode. Even beside a layer of vacuum, a plasma on the way may stop only the
   * other.
   */
  private record Wave(double frequency, int mode) {}

  private final Case theCase;
  private final Scene scene;
  private final Excitation sources;
  private final Optional<Band> band;
  private final Map<Side, List<LinearSystem>> media = new EnumMap<>(Side.class);
  private final Layers plain;
  private final Layers layers;

  /** Takes the fastest speed in any scene of the case. */
  LayerPlan(Case theCase, Scene scene, double speed, Excitation sources) {
    this.theCase = theCase;
    this.scene = scene;
    this.sources = sources;
    band =
        sources
            .band()
            .filter(given -> given.high() > 0)
            .map(
                given ->
                    new Band(given.low() > 0 ? given.low() : LOWEST * given.high(), given.high()));
    scene.grid().sides().stream()
        .filter(side -> scene.layer(side).isPresent())
        .forEach(side -> media.put(side, mediaWithin(side)));
    boolean fits = theCase.scene().revision().since(Revision.RELEASE_1_1);
    Layers all = new Layers(scene, speed);
    if (fits && !sources.waveforms().isEmpty()) {
      boolean known =
          sources.waveforms().stream().allMatch(waveform -> waveform.band().isPresent());
      all = all.shiftedAtMost(known ? 2 * Math.PI * band.map(Band::low).orElse(0.0) : 0);
    }
    plain = all;
    for (Side side : fits ? media.keySet() : Set.<Side>of()) {
      all = fitted(new LayerEcho(scene, side), all);
    }
    layers = all;
  }

  /** Only a staggered integrator takes a stronger layer at the same step. */
  private Layers fitted(LayerEcho echo, Layers given) {
    return band.isEmpty() || !stretches(echo.side())
        ? given
        : echo.fitted(
            given,
            media(echo.side()),
            band.get(),
            theCase.integrator() instanceof StaggeredIntegrator);
  }

  Layers layers() {
    return layers;
  }

  private boolean stretches(Side side) {
    return scene.layer(side).orElseThrow().mechanism() == Layer.Mechanism.STRETCH;
  }

  private List<LinearSystem> media(Side side) {
    return media.getOrDefault(side, List.of());
  }

  /** Warns of echoes at the frequencies that the monitors ask for, or else in the band's middle. */
  void checkEchoes(Problems problems) {
    List<Double> asked =
        theCase.monitors().stream()
            .flatMap(monitor -> monitor.frequencies().stream())
            .sorted()
            .distinct()
            .toList();
    List<Double> frequencies =
        asked.isEmpty()
            ? band.map(Band::center).stream().toList()
            : IntStream.range(0, asked.size())
                .filter(
                    i -> i % (asked.size() / MOST_FREQUENCIES + 1) == 0 || i == asked.size() - 1)
                .mapToObj(asked::get)
                .toList();
    for (Side side : media.keySet()) {
      sources.currents().stream()
          .map(current -> current.region().intersection(scene.grid().bounds()))
          // A wave from a sheet that spans an axis runs along the layers there, not into them.
          .filter(region -> region.size(side.axis()) < scene.interior().size(side.axis()))
          .findFirst()
          .ifPresent(region -> checkEcho(side, region.center(), frequencies, problems));
    }
  }

  private void checkEcho(Side side, Point source, List<Double> frequencies, Problems problems) {
    Axis axis = side.axis();
    double face = (side.upper() ? scene.interior().max() : scene.interior().min()).get(axis);
    Point within = source.with(axis, face + (side.upper() ? 0.5 : -0.5) * scene.thickness(side));
    if (scene.mediumAt(within).perfectConductor()) {
      return;
    }
    LinearSystem medium = scene.mediumAt(within).at(within);
    LayerEcho echo = new LayerEcho(scene, side);
    Box way =
        Box.at(source)
            .with(axis, Math.min(face, source.get(axis)), Math.max(face, source.get(axis)));
    // The echo need only come back as far as the nearest monitor.
    double nearest =
        theCase.monitors().stream()
            .filter(monitor -> !monitor.frequencies().isEmpty())
            .flatMap(monitor -> monitor.extent().stream())
            .mapToDouble(
                box -> side.upper() ? face - box.max().get(axis) : box.min().get(axis) - face)
            .map(distance -> Math.max(0, distance))
            .reduce(way.size(axis), Math::min);
    Box back =
        side.upper() ? way.with(axis, face - nearest, face) : way.with(axis, face, face + nearest);
    Map<Wave, Double> loud = new LinkedHashMap<>();

    for (double frequency : frequencies) {
      for (int mode = 0; mode < HeldWaves.MODES; mode++) {
        Wave wave = new Wave(frequency, mode);
        double amplitude = echo.amplitude(layers, medium, frequency, mode);
        amplitude *=
            amplitude > LayerEcho.TOLERATED
                ? Math.sqrt(thereAndBack(echo, way, wave) * thereAndBack(echo, back, wave))
                : 1;
        if (amplitude > LayerEcho.TOLERATED) {
          loud.put(wave, amplitude);
        }
      }
    }
    if (loud.isEmpty()) {
      return;
    }
    Map.Entry<Wave, Double> worst = Collections.max(loud.entrySet(), Map.Entry.comparingByValue());
    problems.warning(
        "domain.boundary",
        "the layer at "
            + side.key()
            + " sends back about "
            + Numbers.brief(Math.ceil(1000 * Math.min(1, worst.getValue())) / 10)
            + " % of a wave's amplitude at the frequency "
            + Numbers.brief(worst.getKey().frequency())
            + scene.units().suffix("Hz"),
        remedy(side, medium, loud.keySet()));
  }

  private String remedy(Side side, LinearSystem medium, Set<Wave> loud) {
    if (!theCase.scene().revision().since(Revision.RELEASE_1_1)) {
      return "start afresh, since the layer is that of the release that began this run";
    }
    double cell = scene.grid().spacing(side.axis());
    for (int factor = 2; factor <= THICKEST; factor *= 2) {
      long cells = (long) Math.ceil(factor * scene.thickness(side) / cell - 1e-9);
      LayerEcho thicker = new LayerEcho(scene, side, cells * cell);
      Layers then = fitted(thicker, plain);
      if (loud.stream()
          .allMatch(
              wave ->
                  thicker.amplitude(then, medium, wave.frequency(), wave.mode())
                      <= LayerEcho.TOLERATED)) {
        return "give it " + cells + " cells, and enlarge the domain to hold them";
      }
    }
    DoubleSummaryStatistics span = loud.stream().mapToDouble(Wave::frequency).summaryStatistics();
    return "no layer of this kind absorbs that wave in the medium there: end the medium before the layer, or leave out the frequencies from "
        + Numbers.brief(span.getMin())
        + " to "
        + Numbers.brief(span.getMax());
  }

  /** What the media leave of an amplitude on a straight way and back. */
  private double thereAndBack(LayerEcho echo, Box way, Wave wave) {
    List<Point> points = Sampling.points(scene.grid(), way).toList();
    Map<LinearSystem, Double> decays = new HashMap<>();
    double sum = 0;
    for (Point p : points) {
      Medium medium = scene.mediumAt(p);
      if (medium.perfectConductor()) {
        return 0;
      }
      sum +=
          decays.computeIfAbsent(
              medium.at(p), m -> echo.index(m, wave.frequency(), wave.mode()).im());
    }
    return Math.exp(
        -4
            * Math.PI
            * wave.frequency()
            * way.size(echo.side().axis())
            * sum
            / points.size()
            / scene.units().speedOfLight());
  }

  /** Warns where a medium with negative ε meets one with positive ε inside a stretching layer. */
  void checkSurfaceWaves(Band waves, Problems problems) {
    for (Side side : media.keySet()) {
      if (stretches(side) && Advice.frequencies(waves).anyMatch(f -> changesSign(media(side), f))) {
        problems.warning(
            "domain.boundary",
            "a medium with negative ε meets a dielectric inside the pml at "
                + side.key()
                + ", where surface waves can grow",
            sources.spans(side.axis())
                ? "make the sides along "
                    + side.axis().key()
                    + " periodic, or end the object before the layer"
                : "use the boundary absorber on that side, or end the object before the layer");
      }
    }
  }

  private static boolean changesSign(List<LinearSystem> media, double frequency) {
    double[] eps =
        media.stream()
            .mapToDouble(medium -> medium.permittivity(2 * Math.PI * frequency).re())
            .toArray();
    return Arrays.stream(eps).anyMatch(e -> e < 0) && Arrays.stream(eps).anyMatch(e -> e > 0);
  }

  private List<LinearSystem> mediaWithin(Side side) {
    if (scene.objects().isEmpty() && scene.background().uniform()) {
      return List.of(scene.background().at(Point.ZERO));
    }
    RepresentativeMedia found = new RepresentativeMedia(scene);
    Axis axis = side.axis();
    Box bounds = scene.grid().bounds();
    for (double depth = 0.125; depth < 1; depth += 0.25) {
      double inset = depth * scene.thickness(side);
      double at = side.upper() ? bounds.max().get(axis) - inset : bounds.min().get(axis) + inset;
      Sampling.points(scene.grid(), bounds.with(axis, at, at))
          .forEach(
              p -> {
                Medium medium = scene.mediumAt(p);
                found.add(medium.perfectConductor() ? null : medium.at(p));
              });
    }
    return found.list();
  }
}
