package org.etmfd.devices.internal.plugin;

import static org.etmfd.devices.internal.plugin.MonitorKeys.AT;
import static org.etmfd.devices.internal.plugin.MonitorKeys.EVERY;
import static org.etmfd.devices.internal.plugin.MonitorKeys.EVERY_STEPS;
import static org.etmfd.devices.internal.plugin.MonitorKeys.FIELDS;
import static org.etmfd.devices.internal.plugin.MonitorKeys.FREQUENCIES;
import static org.etmfd.devices.internal.plugin.MonitorKeys.HARMONIC;
import static org.etmfd.devices.internal.plugin.MonitorKeys.MAX;
import static org.etmfd.devices.internal.plugin.MonitorKeys.MIN;
import static org.etmfd.devices.internal.plugin.MonitorKeys.NAME;
import static org.etmfd.devices.internal.plugin.MonitorKeys.NORMALIZE;
import static org.etmfd.devices.internal.plugin.MonitorKeys.SCATTERED;
import static org.etmfd.devices.internal.plugin.MonitorKeys.SLICE;

import java.util.Set;
import org.etmfd.devices.monitor.Cadence;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.devices.monitor.SpectrumOption;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Monitor;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;

/** The monitors. */
public final class MonitorPlugins {
  private MonitorPlugins() {}

  /** Declares {@code probe}. */
  public static final class ProbePlugin extends Plugin<Monitor> {
    public ProbePlugin() {
      super(
          Kind.MONITOR,
          "probe",
          "fields at a point against time; by default at every step",
          NAME,
          AT,
          FIELDS,
          EVERY,
          EVERY_STEPS);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.probe(
          in.get(NAME),
          in.get(AT),
          MonitorKeys.fields(in),
          MonitorKeys.cadence(in, Cadence.everySteps(1)));
    }
  }

  /** Declares {@code snapshot}. */
  public static final class SnapshotPlugin extends Plugin<Monitor> {
    public SnapshotPlugin() {
      super(
          Kind.MONITOR,
          "snapshot",
          "fields in a region at the end, and on the way if asked",
          NAME,
          FIELDS,
          MIN,
          MAX,
          SLICE,
          EVERY,
          EVERY_STEPS);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.snapshot(
          in.get(NAME),
          MonitorKeys.fields(in),
          MonitorKeys.region(in),
          MonitorKeys.cadence(in, Cadence.AT_END));
    }
  }

  /** Declares {@code field-map}. */
  public static final class FieldMapPlugin extends Plugin<Monitor> {
    public FieldMapPlugin() {
      super(
          Kind.MONITOR,
          "field-map",
          "complex fields in a region at chosen frequencies",
          NAME,
          FREQUENCIES,
          FIELDS,
          MIN,
          MAX,
          SLICE,
          SCATTERED,
          HARMONIC);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.fieldMap(
          in.get(NAME),
          MonitorKeys.fields(in),
          MonitorKeys.region(in),
          in.get(FREQUENCIES),
          MonitorKeys.options(in));
    }
  }

  /** Declares {@code spectrum}. */
  public static final class SpectrumPlugin extends Plugin<Monitor> {
    public SpectrumPlugin() {
      super(
          Kind.MONITOR,
          "spectrum",
          "complex fields at a point against frequency, with their unwrapped phase and group delay",
          NAME,
          AT,
          FREQUENCIES,
          FIELDS,
          SCATTERED,
          HARMONIC);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.spectrum(
          in.get(NAME),
          in.get(AT),
          MonitorKeys.fields(in),
          in.get(FREQUENCIES),
          MonitorKeys.options(in));
    }
  }

  /** Declares {@code flux}. */
  public static final class FluxPlugin extends Plugin<Monitor> {
    private static final Parameter<Point> FROM =
        Parameter.point("min", "one corner of the line, plane or box");
    private static final Parameter<Point> TO =
        Parameter.point(
            "max", "the opposite corner; if it equals min along no axis, the box is closed");

    private static final Parameter<String> INCIDENT =
        Parameter.resultName(
                "incident",
                "the name of a flux monitor: normalize by the reference run's flux there, not here")
            .optional();

    public FluxPlugin() {
      super(
          Kind.MONITOR,
          "flux",
          "the spectrum of the flow through a line or plane, or out of a box",
          NAME,
          FROM,
          TO,
          FREQUENCIES,
          NORMALIZE,
          INCIDENT,
          SCATTERED,
          HARMONIC);
    }

    @Override
    public Monitor create(Arguments in) {
      Set<SpectrumOption> options = MonitorKeys.options(in);
      if (in.get(NORMALIZE)) {
        options.add(SpectrumOption.NORMALIZE);
      }
      Box region = new Box(in.get(FROM), in.get(TO));
      return in.find(INCIDENT)
          .map(
              other ->
                  Monitors.fluxOverIncident(
                      in.get(NAME), region, in.get(FREQUENCIES), options, other))
          .orElseGet(() -> Monitors.flux(in.get(NAME), region, in.get(FREQUENCIES), options));
    }
  }

  /** Declares {@code diffraction}. */
  public static final class DiffractionPlugin extends Plugin<Monitor> {
    private static final Parameter<Point> FROM =
        Parameter.point("min", "one corner of the line or plane, which spans a period");
    private static final Parameter<Point> TO = Parameter.point("max", "the opposite corner");
    private static final Parameter<Boolean> ALWAYS =
        Parameter.flag(
            "normalize",
            "changes nothing, since efficiencies are always shares of the reference run's flux");

    public DiffractionPlugin() {
      super(
          Kind.MONITOR,
          "diffraction",
          "the efficiency and angle of every order that travels; with scattered, in reflection",
          NAME,
          FROM,
          TO,
          FREQUENCIES,
          ALWAYS,
          FluxPlugin.INCIDENT,
          SCATTERED,
          HARMONIC);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.diffraction(
          in.get(NAME),
          new Box(in.get(FROM), in.get(TO)),
          in.get(FREQUENCIES),
          MonitorKeys.options(in),
          in.find(FluxPlugin.INCIDENT));
    }
  }

  /** Declares {@code resonances}. */
  public static final class ResonancesPlugin extends Plugin<Monitor> {
    private static final Parameter<Field> FIELD =
        Parameter.field("field", "the component to listen to");
    private static final Parameter<Band> BAND =
        Parameter.band("band", "the lowest and the highest frequency");
    private static final Parameter<Double> MIN_Q =
        Parameter.number("min_q", Dimension.NUMBER, "the lowest Q to list").atLeast(0).orElse(10);

    private static final Parameter<Boolean> LIST_UNRESOLVED =
        Parameter.flag(
            "list_unresolved",
            "end the table with the strong tones that are not resolved, whose `q` is NaN, and warn neither of them nor of an empty table");

    public ResonancesPlugin() {
      super(
          Kind.MONITOR,
          "resonances",
          "frequency, Q and amplitude of the modes that ring after the sources end",
          NAME,
          AT,
          FIELD,
          BAND,
          MIN_Q,
          LIST_UNRESOLVED);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.resonances(
          in.get(NAME),
          in.get(AT),
          in.get(FIELD),
          in.get(BAND),
          in.get(MIN_Q),
          in.get(LIST_UNRESOLVED));
    }
  }

  /** Declares {@code energy}. */
  public static final class EnergyPlugin extends Plugin<Monitor> {
    public EnergyPlugin() {
      super(
          Kind.MONITOR,
          "energy",
          "the energy outside the layers against time; by default every 20 steps",
          NAME,
          EVERY,
          EVERY_STEPS);
    }

    @Override
    public Monitor create(Arguments in) {
      return Monitors.energy(in.get(NAME), MonitorKeys.cadence(in, Cadence.everySteps(20)));
    }
  }
}
