package org.etmfd.devices.internal.plugin;

import java.util.List;
import org.etmfd.devices.monitor.Directions;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Monitor;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;

/** Declares {@code far-field}. */
public final class FarFieldPlugin extends Plugin<Monitor> {
  private static final Parameter<Point> FROM =
      Parameter.point("min", "one corner of a closed box round all sources and objects");
  private static final Parameter<Point> TO = Parameter.point("max", "the opposite corner");
  private static final Parameter<List<Double>> ANGLES =
      Parameter.angles("angles", "in 2D, anticlockwise from the x axis; by default every degree")
          .optional();
  private static final Parameter<List<Double>> THETA =
      Parameter.angles("theta", "in 3D, from the z axis; by default every 5 degrees").optional();
  private static final Parameter<List<Double>> PHI =
      Parameter.angles("phi", "in 3D, about the z axis from x; by default every 5 degrees")
          .optional();

  public FarFieldPlugin() {
    super(
        Kind.MONITOR,
        "far-field",
        "the pattern of what leaves a closed box, its directivity, and under a plane wave the cross-section",
        MonitorKeys.NAME,
        FROM,
        TO,
        MonitorKeys.FREQUENCIES,
        ANGLES,
        THETA,
        PHI,
        MonitorKeys.SCATTERED,
        MonitorKeys.HARMONIC);
  }

  @Override
  public Monitor create(Arguments in) {
    return Monitors.farField(
        in.get(MonitorKeys.NAME),
        new Box(in.get(FROM), in.get(TO)),
        new Directions(
            in.find(ANGLES).orElse(List.of()),
            in.find(THETA).orElse(List.of()),
            in.find(PHI).orElse(List.of())),
        in.get(MonitorKeys.FREQUENCIES),
        MonitorKeys.options(in));
  }
}
