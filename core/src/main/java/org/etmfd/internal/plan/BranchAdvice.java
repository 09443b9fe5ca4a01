package org.etmfd.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.branch.BranchSurvey;
import org.etmfd.internal.branch.HeldWaves;
import org.etmfd.internal.branch.Resonance;
import org.etmfd.internal.branch.Travel;
import org.etmfd.internal.material.GyrationSurvey;
import org.etmfd.internal.source.Excitation;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.LocalWave;
import org.etmfd.medium.Waves;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.units.Band;

/**
 * What a case's sources meet in media that gyrate: the shortest waves, and resonances that the grid
 * does not resolve.
 */
final class BranchAdvice {
  /** Collisions resolve a resonance if they damp it at this share of its detuning over a cell. */
  private static final double RESOLVED = 0.5;

  /** The share that a remedy gives, which has a margin. */
  private static final double ADVISED = 0.7;

  // Shares of the sources' power that call for a warning, and for a note.
  private static final double SERIOUS = 1e-3;
  private static final double SLIGHT = 1e-6;

  /** The resonances of one name for which a remedy is sought. */
  private static final int RIVALS = 4;

  private final Scene scene;
  private final HeldWaves held;
  private final double side;
  private final double wanted;
  private final Map<Band, BranchSurvey.Findings> findings = new LinkedHashMap<>();
  private final IdentityHashMap<Resonance, Optional<LocalWave>> approaching =
      new IdentityHashMap<>();
  private final Optional<Travel> travel;

  /** A resonance's remedy by collisions: the rate that a state needs. */
  private record Collisions(Resonance resonance, int state, double rate) {}

  /** Takes the longest side of a cell, and the cells that a wavelength should span. */
  BranchAdvice(Blueprint plan, double side, double wanted) {
    this.side = side;
    this.wanted = wanted;
    scene = plan.theCase().scene();
    held = new HeldWaves(driven(plan), plan.axes().varying());
    Excitation sources = plan.excitation();
    if (sources.bands().isEmpty() || plan.media().stream().noneMatch(held::gyrates)) {
      travel = Optional.empty();
      return;
    }
    BranchSurvey survey = new BranchSurvey(scene, held, plan.likelySteps() * plan.step().dt());
    travel = Optional.of(survey.travel());
    for (Band band : sources.bands().values()) {
      findings.computeIfAbsent(band, unused -> survey.of(band, regions(sources, band)));
    }
  }

  /** In a field along z, TE and TM do not mix, so one that no source drives is not there. */
  private static Polarization driven(Blueprint plan) {
    Grid grid = plan.theCase().scene().grid();
    boolean apart =
        grid.dimensions() < 3
            && plan.surveys().get(0).gyration().worst(GyrationSurvey.Trait.TILT).isEmpty();
    return Stream.of(Polarization.TE, Polarization.TM)
        .filter(
            part ->
                apart
                    && plan.excitation().currents().stream()
                        .allMatch(current -> part.has(current.component())))
        .findFirst()
        .orElse(grid.polarization());
  }

  private static List<Box> regions(Excitation sources, Band band) {
    return sources.currents().stream()
        .filter(
            current ->
                current.waveform().band().filter(own -> own.union(band).equals(band)).isPresent())
        .map(Current::region)
        .distinct()
        .toList();
  }

  /** Whether this class answers for a medium's waves. */
  boolean covers(LinearSystem medium) {
    return held.gyrates(medium);
  }

  /** The shortest wave of a band; but for those at resonances, which get a warning of their own. */
  Optional<LocalWave> shortest(Band band) {
    BranchSurvey.Findings found = findings.get(band);
    if (found == null) {
      return Optional.empty();
    }
    double told =
        lastWaves(found).mapToDouble(LocalWave::wavenumber).filter(this::tooShort).max().orElse(0);
    return found.shortest().stream()
        .max(Comparator.comparingDouble(LocalWave::wavenumber))
        .filter(wave -> wave.wavenumber() > 1.1 * told);
  }

  /** The short waves of all bands, shortest first. */
  List<LocalWave> waves() {
    return findings.values().stream()
        .flatMap(
            found ->
                Stream.concat(
                    found.shortest().stream(),
                    lastWaves(found)
                        .max(Comparator.comparingDouble(LocalWave::wavenumber))
                        .stream()))
        .sorted(
            Comparator.comparingDouble(LocalWave::wavenumber)
                .thenComparingDouble(LocalWave::frequency)
                .reversed())
        .toList();
  }

  private Stream<LocalWave> lastWaves(BranchSurvey.Findings found) {
    return found.resonances().stream()
        .filter(resonance -> resonance.weight() > SERIOUS)
        .flatMap(resonance -> lastWave(resonance).stream());
  }

  private Optional<LocalWave> lastWave(Resonance resonance) {
    return approaching.computeIfAbsent(resonance, travel.orElseThrow()::approaching);
  }

  private boolean tooShort(double wavenumber) {
    return wavenumber * side * wanted > 2 * Math.PI;
  }

  /** The factor on the cells' size that would resolve a resonance; 0 if none would. */
  private double scale(Resonance resonance, double share) {
    double damping =
        -resonance.omega().im() > 1e-9 * resonance.omega().re() ? -resonance.omega().im() : 0;
    return Math.min(
        resonance.detuning() > 0
            ? damping / (share * resonance.detuning())
            : Double.POSITIVE_INFINITY,
        lastWave(resonance)
            .map(wave -> 2 * Math.PI / (wave.wavenumber() * side * wanted) * RESOLVED / share)
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** Tells of each kind of resonance that the collisions do not resolve. */
  void checkResonances(Problems problems) {
    Map<List<String>, List<Resonance>> unresolved =
        new TreeMap<>(Comparator.comparing(List::toString));
    findings.values().stream()
        .flatMap(found -> found.resonances().stream())
        .filter(resonance -> resonance.weight() > SLIGHT && scale(resonance, RESOLVED) < 1)
        .forEach(
            resonance ->
                unresolved
                    .computeIfAbsent(
                        List.of(key(resonance), resonance.name()), unused -> new ArrayList<>())
                    .add(resonance));
    unresolved.forEach(
        (kind, all) -> {
          List<Resonance> serious = all.stream().filter(each -> each.weight() > SERIOUS).toList();
          if (!serious.isEmpty()) {
            warn(kind.get(0), serious, problems);
            return;
          }
          Resonance most = Collections.max(all, Comparator.comparingDouble(Resonance::weight));
          problems.note(
              kind.get(0),
              finding(most)
                  + ", but it takes only about "
                  + Numbers.toDigits(most.weight(), 1)
                  + " of the sources' power");
        });
  }

  private void warn(String key, List<Resonance> all, Problems problems) {
    // The steepest, and those with the shortest waves, need the most collisions.
    Collisions most =
        Stream.<ToDoubleFunction<Resonance>>of(
                Resonance::detuning, each -> lastWave(each).map(LocalWave::wavenumber).orElse(0.0))
            .flatMap(
                need ->
                    all.stream().sorted(Comparator.comparingDouble(need).reversed()).limit(RIVALS))
            .distinct()
            .map(this::collisions)
            .max(Comparator.comparingDouble(Collisions::rate))
            .orElseThrow();
    double scale = all.stream().mapToDouble(each -> scale(each, ADVISED)).min().orElseThrow();
    Resonance worst = most.resonance();
    String rate = Numbers.toDigits(1.05 * most.rate(), 2) + scene.units().suffix("1/s");
    String collisions =
        !Waves.in(worst.medium()).plasma()
            ? "give the medium a damping rate of " + rate
            : "give "
                + (most.state() == 1 ? "the electrons" : "ions[" + (most.state() - 2) + "]")
                + " a collision_rate of "
                + rate;
    problems.warning(
        key,
        finding(worst)
            + switch (worst.form()) {
              case LAYER -> ", so what it absorbs and reflects will be wrong";
              case PLATEAU -> ", so waves just below that frequency are too short for the cells";
              case CONE -> ", so the fields along it depend on the cells";
            },
        collisions
            + " or more there"
            + (scale > 0
                ? ", or use cells no larger than "
                    + Numbers.atMost(scale * side)
                    + scene.units().suffix("m")
                : "; without collisions no cells are small enough")
            + (worst.form() == Resonance.Form.PLATEAU
                ? "; or keep the sources' band away from it"
                : ""));
  }

  private String finding(Resonance resonance) {
    return "collisions do not resolve the "
        + resonance.name()
        + (resonance.form() == Resonance.Form.CONE ? " from the source at " : " at ")
        + place(resonance.at())
        + ", at the frequency "
        + Numbers.brief(resonance.omega().re() / (2 * Math.PI))
        + scene.units().suffix("Hz");
  }

  /** Names a point by the axes along which something varies. */
  String place(Point at) {
    return held.axes().stream()
        .map(
            axis ->
                axis.key()
                    + " = "
                    + Numbers.brief(Math.abs(at.get(axis)) < 1e-6 * side ? 0 : at.get(axis))
                    + scene.units().suffix("m"))
        .collect(Collectors.joining(", "));
  }

  private String key(Resonance resonance) {
    for (int o = 0; o < scene.objects().size(); o++) {
      if (scene.objects().get(o).medium().equals(resonance.owner())) {
        return scene.objectKey(o) + ".medium";
      }
    }
    return "medium";
  }

  private Collisions collisions(Resonance resonance) {
    int state = bestState(resonance);
    double own = -resonance.medium().rates().get(state, state);
    double omega = resonance.omega().re();
    double more =
        Math.max(
            1e-5 * omega,
            (ADVISED * resonance.detuning() + resonance.omega().im())
                / firstGain(resonance, state));
    // A resonance that is damped within a period is none.
    for (Resonance then = resonance.colliding(state, more);
        scale(then, ADVISED) < 1
            && -then.omega().im() < omega
            && then.omega().re() > omega / 2
            && more < 1e3 * omega;
        then = resonance.colliding(state, more)) {
      more *= 1.05;
    }
    return new Collisions(resonance, state, own + more);
  }

  /**
   * The gyrating state whose collisions damp a resonance most; the first, unless another does far
   * better.
   */
  private static int bestState(Resonance resonance) {
    Gyration gyration = resonance.medium().gyration().orElseThrow();
    return IntStream.range(1, resonance.medium().size())
        .boxed()
        .max(
            Comparator.comparing((Integer s) -> gyration.rate(s) != 0)
                .thenComparingDouble(s -> firstGain(resonance, s) * (s == 1 ? 10 : 1)))
        .orElseThrow();
  }

  /** How much of a state's further collisions goes into the damping. */
  private static double firstGain(Resonance resonance, int state) {
    double more = 1e-4 * resonance.omega().re();
    return Math.max(
        1e-9, (resonance.omega().im() - resonance.colliding(state, more).omega().im()) / more);
  }
}
