package org.etmfd.internal.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.grid.Polarization;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.medium.Medium;
import org.etmfd.scene.Body;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;

/**
 * Gives each owner the rule for its surfaces. A surface follows its stronger side, so a hole in a
 * metal gets the metal's rule.
 */
final class RuleChoice {
  /** A conformal conductor must be this many cells thick, or faces would reach through it. */
  static final double THICK = 2;

  private static final double SKIN_DEPTHS = 5;

  /** Under this many cells, midpoints would miss much of a film. */
  private static final double MISSED = 0.7;

  private final ObjectIndex index;
  private final SurfaceSetting setting;
  private final List<OwnerSurvey> owners;

  /** By owner, the background first: the rule stated, the best one, and the one taken. */
  private final SurfaceRule[] stated;

  private final SurfaceRule[] best;
  private final SurfaceRule[] rules;
  private final boolean[] metals;

  /** By object, the earlier owners that its surface cuts into. */
  private final Map<Integer, Set<Integer>> cutInto = new HashMap<>();

  /** With {@code followed}, what that scene shares with this one keeps its rule. */
  RuleChoice(ObjectIndex index, SurfaceSetting setting, Optional<RuleChoice> followed) {
    this.index = index;
    this.setting = setting;
    Scene scene = index.scene();
    Map<Integer, List<Facet>> facets =
        plain(scene)
            ? Map.of()
            : Facet.survey(index).stream().collect(Collectors.groupingBy(Facet::owner));
    owners =
        IntStream.range(CellSurvey.BACKGROUND, scene.objects().size())
            .mapToObj(
                o -> new OwnerSurvey(index, setting.band(), o, facets.getOrDefault(o, List.of())))
            .toList();
    metals = new boolean[owners.size()];
    owners.forEach(owner -> metals[owner.owner() + 1] = owner.metal());
    owners.stream()
        .flatMap(owner -> owner.facets().stream())
        .filter(facet -> facet.owner() != facet.object())
        .forEach(
            facet ->
                cutInto
                    .computeIfAbsent(facet.object(), unused -> new TreeSet<>())
                    .add(facet.owner()));
    stated = stated();
    boolean layered = layered();
    best = owners.stream().map(owner -> best(owner, layered)).toArray(SurfaceRule[]::new);
    separateMetals();
    followed.ifPresent(this::follow);
    rules =
        Arrays.stream(best)
            .map(rule -> setting.barred().contains(rule) ? nextBest(rule) : rule)
            .toArray(SurfaceRule[]::new);
  }

  /** Lossless dielectrics need no survey. */
  private static boolean plain(Scene scene) {
    return Stream.concat(Stream.of(scene.background()), scene.objects().stream().map(Body::medium))
            .allMatch(m -> !m.perfectConductor() && m.uniform() && !m.at(Point.ZERO).dispersive())
        && scene.objects().stream().allMatch(body -> body.surface() == SurfaceRule.AUTO);
  }

  private SurfaceRule nextBest(SurfaceRule rule) {
    return switch (rule) {
      case CONFORMAL -> SurfaceRule.STAIRCASE;
      case FITTED ->
          setting.barred().contains(SurfaceRule.MIDPOINT)
              ? SurfaceRule.AVERAGE
              : SurfaceRule.MIDPOINT;
      default -> SurfaceRule.AVERAGE;
    };
  }

  ObjectIndex index() {
    return index;
  }

  SurfaceSetting setting() {
    return setting;
  }

  List<OwnerSurvey> owners() {
    return owners;
  }

  OwnerSurvey survey(int owner) {
    return owners.get(owner + 1);
  }

  SurfaceRule rule(int owner) {
    return rules[owner + 1];
  }

  SurfaceRule best(int owner) {
    return best[owner + 1];
  }

  boolean stated(int owner) {
    return stated[owner + 1] != SurfaceRule.AUTO;
  }

  boolean metal(int owner) {
    return metals[owner + 1];
  }

  /**
   * The owners whose rules an object's own surface follows: itself, or those that it is a hole in.
   */
  List<Integer> governing(int object) {
    OwnerSurvey own = survey(object);
    List<Integer> stronger =
        cutInto.getOrDefault(object, Set.of()).stream()
            .filter(other -> rank(survey(other)) > rank(own))
            .toList();
    return stronger.isEmpty() || rank(own) > 1 ? List.of(object) : stronger;
  }

  private int rank(OwnerSurvey owner) {
    return owner.medium().perfectConductor()
        ? 3
        : metal(owner.owner()) ? 2 : owner.dispersive() ? 1 : 0;
  }

  private SurfaceRule[] stated() {
    SurfaceRule[] given = new SurfaceRule[owners.size()];
    Arrays.fill(given, SurfaceRule.AUTO);
    Scene scene = index.scene();
    for (int o = 0; o < scene.objects().size(); o++) {
      SurfaceRule rule = scene.objects().get(o).surface();
      for (int owner : rule == SurfaceRule.AUTO ? List.<Integer>of() : governing(o)) {
        requireSuited(rule, survey(owner), scene.objectKey(o) + ".surface");
        given[owner + 1] = rule;
      }
    }
    return given;
  }

  private static void requireSuited(SurfaceRule rule, OwnerSurvey owner, String key) {
    boolean ofConductors = rule == SurfaceRule.CONFORMAL || rule == SurfaceRule.STAIRCASE;
    if (owner.medium().perfectConductor() != ofConductors) {
      throw new InputException(
          key,
          rule.key() + (ofConductors ? " is a rule for pec" : " is no rule for pec"),
          ofConductors
              ? "for a good conductor use lossy-wall; or leave this out"
              : "use conformal or staircase, or leave this out");
    }
    if (owner.gyrates() && rule != SurfaceRule.AVERAGE) {
      throw new InputException(
          key,
          rule.key() + " is not made for a magnetised medium",
          "use average, or leave this out");
    }
    if (rule == SurfaceRule.LOSSY_WALL
        && !owner.facets().isEmpty()
        && !(owner.medium().uniform() && owner.metal())) {
      throw new InputException(
          key,
          "lossy-wall needs a uniform medium that conducts or reflects in the sources' band",
          "leave this out");
    }
  }

  /** Whether all surfaces are planes across one axis, and the sources are as wide as the domain. */
  private boolean layered() {
    Set<Optional<Axis>> normals =
        owners.stream()
            .flatMap(owner -> owner.facets().stream())
            .map(Facet::alongGrid)
            .collect(Collectors.toSet());
    return normals.size() == 1
        && normals
            .iterator()
            .next()
            .filter(
                normal ->
                    setting.varying().stream()
                        .allMatch(axis -> axis == normal || setting.spanned().contains(axis)))
            .isPresent();
  }

  private SurfaceRule best(OwnerSurvey owner, boolean layered) {
    if (stated(owner.owner())) {
      return stated[owner.owner() + 1];
    }
    if (owner.medium().perfectConductor()) {
      return owner.thickness(owner.material(), 0.5, THICK) >= THICK
          ? SurfaceRule.CONFORMAL
          : SurfaceRule.STAIRCASE;
    }
    if (!owner.dispersive() || owner.gyrates()) {
      return SurfaceRule.AVERAGE;
    }
    if (isWall(owner)) {
      return SurfaceRule.LOSSY_WALL;
    }
    if (metal(owner.owner()) && owner.curved() && isOpaqueFilm(owner)) {
      return SurfaceRule.SHEET;
    }
    // With E along every surface, or along a single normal, mixtures are exact.
    if (setting.varying().size() < 2
        || layered
        || index.scene().grid().polarization() == Polarization.TM) {
      return SurfaceRule.AVERAGE;
    }
    if (!metal(owner.owner())) {
      return owner.curved() ? SurfaceRule.TILTED : SurfaceRule.AVERAGE;
    }
    double cells = owner.thickness(owner.material(), 0.5, thin());
    if (cells < thin()) {
      return owner.curved() && cells > MISSED ? SurfaceRule.MIDPOINT : SurfaceRule.AVERAGE;
    }
    return owner.curved() || owner.negative() ? SurfaceRule.FITTED : SurfaceRule.AVERAGE;
  }

  /** In cells, the least film or gap of a metal that fitted cells resolve. */
  double thin() {
    return setting.varying().size() == 3 ? 2 : 1.5;
  }

  private boolean isWall(OwnerSurvey owner) {
    if (!owner.medium().uniform()
        || owner.opacity() <= 1
        || setting.sources().stream().anyMatch(points -> isBuried(points, owner.material()))) {
      return false;
    }
    double needed =
        Math.max(
            THICK,
            SKIN_DEPTHS / (setting.band().leastDecay(owner.systems().get(0)) * owner.cellAcross()));
    return needed < index.reach() / index.cell()
        && owner.thickness(owner.material(), 0.1, needed) >= needed;
  }

  /** A wall has no inside for a source to drive. */
  private boolean isBuried(List<Point> source, Solid solid) {
    return !source.isEmpty()
        && source.stream().allMatch(point -> solid.level(point) < -1e-6 * index.cell());
  }

  /** Whether it is too thin for a wall, yet opaque even when spread over a cell. */
  private boolean isOpaqueFilm(OwnerSurvey owner) {
    double cells = owner.thickness(owner.material(), 0.5, THICK);
    return cells < THICK
        && owner.opacity() * Math.sqrt(Math.min(1, cells)) > 1
        && owner.systems().stream()
            .allMatch(
                system -> setting.band().leastDecay(system) > 0.1 * setting.band().decay(system));
  }

  /**
   * Fitted cells follow the surface of one solid, so of two metals that touch only one joins it, if
   * it can. The other keeps {@code AUTO}.
   */
  private void separateMetals() {
    List<OwnerSurvey> enclosed =
        owners.stream()
            .filter(owner -> best(owner.owner()) == SurfaceRule.FITTED && !stated(owner.owner()))
            .filter(owner -> owner.facets().stream().allMatch(facet -> metal(facet.other())))
            .sorted(Comparator.comparingDouble(OwnerSurvey::strength))
            .toList();
    for (OwnerSurvey owner : enclosed) {
      if (owner.facets().stream().allMatch(facet -> best(facet.other()) == SurfaceRule.FITTED)) {
        best[owner.owner() + 1] = SurfaceRule.AUTO;
      }
    }
  }

  /** What the reference run subtracts must be gridded as it is in the case. */
  private void follow(RuleChoice other) {
    Scene theirs = other.index.scene();
    IdentityHashMap<Body, Integer> places = new IdentityHashMap<>();
    IntStream.range(0, theirs.objects().size())
        .forEach(o -> places.put(theirs.objects().get(o), o));
    for (int o = 0; o < index.scene().objects().size(); o++) {
      Integer place = places.get(index.scene().objects().get(o));
      if (place != null && !other.survey(place).facets().isEmpty()) {
        best[o + 1] = other.best(place);
      }
    }
    if (theirs.background().equals(index.scene().background())
        && !survey(CellSurvey.BACKGROUND).facets().isEmpty()) {
      best[0] = other.best(CellSurvey.BACKGROUND);
    }
  }

  /** The scene in which walls and sheets are perfect conductors. */
  Scene gridded() {
    Scene scene = index.scene();
    IntFunction<Medium> medium =
        o ->
            rule(o) == SurfaceRule.LOSSY_WALL || rule(o) == SurfaceRule.SHEET
                ? Medium.PEC
                : CellSurvey.medium(scene, o);
    return Arrays.stream(rules)
            .noneMatch(rule -> rule == SurfaceRule.LOSSY_WALL || rule == SurfaceRule.SHEET)
        ? scene
        : scene.filledWith(
            medium.apply(CellSurvey.BACKGROUND),
            IntStream.range(0, scene.objects().size()).mapToObj(medium).toList());
  }

  boolean averagedMetal(int owner) {
    return metal(owner) && rule(owner) == SurfaceRule.AVERAGE;
  }
}
