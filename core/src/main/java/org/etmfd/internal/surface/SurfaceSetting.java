package org.etmfd.internal.surface;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Point;
import org.etmfd.scene.SurfaceRule;

/**
 * What decides the rules of a case, besides its scene.
 *
 * @param varying the axes along which the fields can vary
 * @param spanned those along which all sources reach from wall to wall
 * @param sources for each current, points all over it
 * @param barred the rules that the scheme, the step or the start rule out
 * @param duration the length of run for which critical layers are resolved
 */
public record SurfaceSetting(
    WorkingBand band,
    List<Axis> varying,
    Set<Axis> spanned,
    List<List<Point>> sources,
    Set<SurfaceRule> barred,
    double duration) {
  public SurfaceSetting barring(Collection<SurfaceRule> more) {
    Set<SurfaceRule> all = EnumSet.noneOf(SurfaceRule.class);
    all.addAll(barred);
    all.addAll(more);
    return new SurfaceSetting(band, varying, spanned, sources, all, duration);
  }
}
