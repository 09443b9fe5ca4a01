package org.etmfd.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Point;
import org.etmfd.internal.geometry.CellSurvey;
import org.etmfd.internal.gyration.EdgeBasis;
import org.etmfd.internal.layout.Layout;
import org.etmfd.internal.layout.SampleSet;
import org.etmfd.internal.material.SampleMedia;
import org.etmfd.medium.LinearSystem;
import org.etmfd.scene.Scene;
import org.etmfd.scene.SurfaceRule;

/** All that the surface rules make of one scene. Nothing here depends on Δt. */
public final class Surfaces {
  private final RuleChoice choice;
  private final Scene scene;
  private final Mesh mesh;
  private final SurfaceCurls curls;
  private final SampleMedia media;
  private final SampleSet claimed;
  private final CriticalLayers critical;
  private final Narrows narrows;
  private final List<EdgeSystems> systems = new ArrayList<>();
  private final Set<SurfaceRule> inForce = EnumSet.noneOf(SurfaceRule.class);

  /** With {@code followed}, what that scene shares with this one keeps its rule. */
  public Surfaces(Scene given, Layout layout, SurfaceSetting setting, Optional<Surfaces> followed) {
    choice =
        new RuleChoice(
            new ObjectIndex(given, setting.varying()),
            setting,
            followed.map(other -> other.choice));
    scene = choice.gridded();
    mesh = new Mesh(layout);
    ObjectIndex index =
        scene.equals(given) ? choice.index() : new ObjectIndex(scene, setting.varying());
    Map<Long, Optional<LinearSystem>> ruled = new HashMap<>();
    new Midpoints(index, choice, mesh)
        .media()
        .forEach((key, medium) -> ruled.put(key, Optional.of(medium)));

    OpenShares shares = new OpenShares(index, choice, mesh);
    boolean mayGyrate =
        IntStream.range(CellSurvey.BACKGROUND, scene.objects().size())
            .mapToObj(owner -> CellSurvey.medium(scene, owner))
            .anyMatch(
                medium ->
                    !medium.uniform()
                        || (!medium.perfectConductor() && EdgeBasis.needed(medium.at(Point.ZERO))));
    for (long key : shares.lengths.keySet()) {
      Sample edge = mesh.sample(key);
      if (!ruled.containsKey(key) && index.held(mesh.point(edge))) {
        ruled.put(
            key, index.mixture(mesh.point(edge), edge.axis()).or(() -> atAnEnd(edge, index, mesh)));
      }
      // A shortened edge has a weight of its own in the energy, which the turn at the nodes does
      // not keep.
      if (mayGyrate) {
        ruled
            .getOrDefault(key, Optional.empty())
            .or(() -> index.mixture(mesh.point(edge), edge.axis()))
            .filter(EdgeBasis::needed)
            .ifPresent(medium -> ruled.put(key, Optional.of(medium.withoutGyration())));
      }
    }
    ThinConductors thin = new ThinConductors(index, choice, mesh);
    thin.sheets().forEach(key -> ruled.put(key, Optional.empty()));
    Set<Long> cutOff = new HashSet<>();
    // Only the scheme or an earlier release bars sheets, and with them the rules that have no name.
    boolean modern = !setting.barred().contains(SurfaceRule.SHEET);
    if (modern) {
      cutOff.addAll(thin.opaque());
      cutOff.addAll(thin.roundWires());
    }
    curls =
        new SurfaceCurls(
            mesh, shares, cutOff, setting.band().middle() / setting.band().speedOfLight());
    if (curls.conformal()) {
      inForce.addAll(List.of(SurfaceRule.CONFORMAL, SurfaceRule.LOSSY_WALL));
    }

    Set<Long> taken = new HashSet<>(ruled.keySet());
    Arrays.stream(curls.unclear().keys())
        .filter(key -> !cutOff.contains(key) || shares.lengths.containsKey(key))
        .forEach(taken::add);
    narrows = new Narrows(index, choice);
    Solid obstacles =
        new Solid(
            index,
            owner ->
                CellSurvey.medium(index.scene(), owner).perfectConductor()
                    || choice.averagedMetal(owner));
    Optional<EdgeSystems> fitted =
        new FittedCells(index, choice, mesh, obstacles, narrows::measure)
            .systems(
                edge ->
                    ruled
                        .getOrDefault(mesh.key(edge), Optional.empty())
                        .or(() -> index.mixture(mesh.point(edge), edge.axis()))
                        .orElseThrow());
    fitted.ifPresent(each -> adopt(each, SurfaceRule.FITTED, ruled, taken));
    new TiltedTensor(index, choice, mesh, taken::contains)
        .systems()
        .ifPresent(each -> adopt(each, SurfaceRule.TILTED, ruled, taken));
    critical = new CriticalLayers(index, mesh, setting, taken::contains, modern);
    if (critical.edges().size() > 0) {
      adopt(critical, SurfaceRule.AUTO, ruled, taken);
    }
    claimed = new SampleSet(layout, taken.stream().mapToLong(key -> key).toArray());
    media = new SampleMedia(layout, ruled);
  }

  /**
   * The medium at the open end of an edge whose open part is too small for its cell's survey to
   * find.
   */
  private static Optional<LinearSystem> atAnEnd(Sample edge, ObjectIndex index, Mesh mesh) {
    return Stream.of(edge.site(), edge.site().plus(edge.axis(), 1))
        .flatMap(end -> index.medium(mesh.point(end)).stream())
        .findFirst();
  }

  /** The rows then hold only the ε∞ that the curls see. */
  private void adopt(
      EdgeSystems more,
      SurfaceRule rule,
      Map<Long, Optional<LinearSystem>> ruled,
      Set<Long> taken) {
    systems.add(more);
    inForce.add(rule);
    Map<Double, Optional<LinearSystem>> plain = new HashMap<>();
    long[] keys = more.edges().keys();
    for (int edge = 0; edge < keys.length; edge++) {
      ruled.put(
          keys[edge],
          plain.computeIfAbsent(
              more.epsInf(edge), eps -> Optional.of(LinearSystem.dielectric(eps))));
      taken.add(keys[edge]);
    }
  }

  /** The same rules for the same objects on another grid. */
  public Surfaces on(Scene other, Layout layout) {
    return new Surfaces(other, layout, choice.setting(), Optional.of(this));
  }

  /** Whether every sample has just its cell's mixture, under the scheme's own curls. */
  public boolean plain() {
    return claimed.size() == 0 && curls.faces().size() == 0;
  }

  /** The scene as it is gridded, in which walls and sheets are perfect conductors. */
  public Scene scene() {
    return scene;
  }

  public SampleMedia media() {
    return media;
  }

  public SurfaceCurls curls() {
    return curls;
  }

  public List<EdgeSystems> systems() {
    return systems;
  }

  /** Whether a rule has taken an edge, by its {@link SampleSet#key}. */
  public boolean claims(long edge) {
    return claimed.number(edge) >= 0;
  }

  /** Whether a rule changes any sample in a way that can shorten the step. */
  public boolean inForce(SurfaceRule rule) {
    return inForce.contains(rule);
  }

  /** Whether a tilted surface has a medium of |ε| over so many times its ε∞. */
  public boolean tiltsBeyond(double ratio) {
    return choice.owners().stream()
        .filter(owner -> choice.rule(owner.owner()) == SurfaceRule.TILTED)
        .flatMap(owner -> owner.systems().stream())
        .anyMatch(
            system -> choice.setting().band().permittivity(system).abs() > ratio * system.epsInf());
  }

  /** The rule that an object's surface got. */
  public SurfaceRule ruleOf(int object) {
    SurfaceRule rule = choice.rule(choice.governing(object).get(0));
    return rule == SurfaceRule.AUTO ? SurfaceRule.FITTED : rule;
  }

  /** The systems on each edge at a critical layer; 1 or less without one. */
  public int layers() {
    return critical.layers();
  }

  /** Warns where no rule is good. {@code why} tells what bars a rule. */
  public void advise(Function<SurfaceRule, Optional<Problem>> why, Problems problems) {
    new SurfaceAdvice(choice, problems).give(why, narrows, critical);
  }
}
