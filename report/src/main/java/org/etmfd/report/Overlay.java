package org.etmfd.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Labelled lines over a map or a chart. A path is {@code x₀, y₀, x₁, y₁, …} in the figure's own
 * coordinates, and one of a single point is a dot. Over a {@link LineChart} only a path's range
 * along x counts. A page holds an overlay once, however many figures have it.
 */
public final class Overlay {
  /** What a mark stands for, which decides its look. Earlier ones get the first pick of room. */
  public enum Role {
    SOURCE,
    MONITOR,
    CONTOUR,
    LAYER,
    WALL,
    OBJECT,
    /**
     * One of a magnetised medium's cut-offs. Its label, like the next one's, sits on the line and
     * picks its room after a contour's.
     */
    CUT_OFF,
    /** One of its resonances. */
    RESONANCE
  }

  private final List<Map<String, Object>> marks = new ArrayList<>();

  /** Starts without marks. */
  public Overlay() {}

  /** Adds a mark. The label may be empty, and is left out where there is no room for it. */
  public Overlay add(Role role, String label, List<double[]> paths) {
    return add(role, label, paths, false);
  }

  /** Adds a faint mark, for something that lies beside the plane shown. */
  public Overlay addBeside(Role role, String label, List<double[]> paths) {
    return add(role, label, paths, true);
  }

  /** Gives the last mark an arrow from its middle, in a direction. */
  public Overlay pointing(double x, double y) {
    marks.get(marks.size() - 1).put("arrow", new double[] {x, y});
    return this;
  }

  private Overlay add(Role role, String label, List<double[]> paths, boolean beside) {
    marks.add(
        new TreeMap<>(
            Map.of(
                "role",
                role.name().toLowerCase(Locale.ROOT),
                "label",
                label,
                "paths",
                List.copyOf(paths),
                "beside",
                beside)));
    return this;
  }

  List<Map<String, Object>> data() {
    return marks;
  }
}
