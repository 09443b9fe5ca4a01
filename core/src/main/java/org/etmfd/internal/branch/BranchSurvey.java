package org.etmfd.internal.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.LocalWave;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Scene;
import org.etmfd.units.Band;

/**
 * The shortest waves and the resonances that sources of one band make in a scene's gyrating media.
 */
public final class BranchSurvey {
  private static final int FREQUENCIES = 8;
  private static final int MOST_PLATEAUS = 6;
  private static final int MOST_SMALL_OBJECTS = 64;

  /** A wave with less than this share of the sources' amplitude does not count. */
  private static final double FAINT = 0.01;

  /**
   * What one band meets.
   *
   * @param shortest the shortest travelling wave of each mode at each of some frequencies
   */
  public record Findings(List<LocalWave> shortest, List<Resonance> resonances) {}

  private final Scene scene;
  private final HeldWaves held;
  private final Places places;
  private final ResonanceMap map;
  private final ResonanceSearch search;
  private final Travel travel;

  /** Takes the length of the run. */
  public BranchSurvey(Scene scene, HeldWaves held, double duration) {
    this.scene = scene;
    this.held = held;
    places = new Places(scene, held.axes());
    map = new ResonanceMap(places, held);
    search = new ResonanceSearch(places, held, map);
    travel = new Travel(places, held, duration);
  }

  public Travel travel() {
    return travel;
  }

  /** Follows the waves from some regions. */
  public Findings of(Band band, List<Box> sources) {
    double low = 2 * Math.PI * band.low();
    double high = 2 * Math.PI * band.high();
    double spacing = (high - low) / FREQUENCIES;
    List<LocalWave> shortest = new ArrayList<>();
    List<Resonance> resonances = new ArrayList<>();
    for (int i = 0; i <= (spacing > 0 ? FREQUENCIES : 0); i++) {
      double omega = low + i * spacing;
      if (omega > 0) {
        Reach reach = new Reach(places, held, map, sources, omega);
        IntStream.range(0, HeldWaves.MODES)
            .forEach(mode -> shortest(reach, mode).ifPresent(shortest::add));
        resonances.addAll(search.layers(reach));
        sources.forEach(source -> resonances.addAll(search.cones(source, omega)));
      }
    }
    search.plateaus(low, high, spacing).stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .limit(MOST_PLATEAUS)
        .forEach(group -> resonances.addAll(reached(group, sources)));
    return new Findings(shortest.stream().distinct().toList(), resonances);
  }

  private Optional<LocalWave> shortest(Reach reach, int mode) {
    List<LocalWave> waves = new ArrayList<>();
    for (int place = 0; place < places.count(); place++) {
      LinearSystem medium = places.medium(place);
      if (reach.amplitude(place, mode) > FAINT && held.gyrates(medium)) {
        waves.addAll(travel.undamped(places.point(place), medium, reach.omega, mode));
      }
    }
    for (Point at : missed()) {
      LinearSystem medium = places.medium(scene.mediumAt(at), at);
      if (held.gyrates(medium)) {
        waves.addAll(travel.undamped(at, medium, reach.omega, mode));
      }
    }
    return waves.stream()
        .sorted(Comparator.comparingDouble(LocalWave::wavenumber).reversed())
        .filter(wave -> travel.steady(wave, scene.mediumAt(wave.at()), mode))
        .findFirst();
  }

  /** The middles of objects whose media the lattice has missed. */
  private List<Point> missed() {
    Set<Medium> seen =
        IntStream.range(0, places.count())
            .mapToObj(places::owner)
            .collect(Collectors.toCollection(HashSet::new));
    return scene.objects().stream()
        .filter(body -> body.shape().bounds().overlaps(scene.interior()) && seen.add(body.medium()))
        .limit(MOST_SMALL_OBJECTS)
        .map(body -> body.shape().bounds().intersection(scene.interior()).center())
        .toList();
  }

  /** Those of a plateau that waves just below its frequency get to. */
  private List<Resonance> reached(List<Resonance> plateau, List<Box> sources) {
    double omega =
        plateau.stream()
            .map(Resonance::omega)
            .mapToDouble(
                own ->
                    Math.max(
                        0.75 * own.re(), own.re() - Math.max(travel.blur(own.re()), -4 * own.im())))
            .min()
            .orElseThrow();
    Reach reach = new Reach(places, held, map, sources, omega);
    List<Resonance> found = new ArrayList<>();
    Set<List<Object>> known = new HashSet<>();
    for (Resonance each : plateau) {
      double amplitude =
          reach.amplitude(places.near(Box.at(each.at())).findFirst().orElseThrow(), each.mode());
      if (amplitude > FAINT && known.add(List.of(each.medium(), each.direction()))) {
        found.add(
            new Resonance(
                each.form(),
                each.at(),
                each.owner(),
                each.medium(),
                each.direction(),
                each.mode(),
                each.omega(),
                0,
                amplitude,
                1));
      }
    }
    return found;
  }
}
