package org.etmfd.devices.internal.plugin;

import java.util.EnumSet;
import java.util.Set;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.devices.monitor.SpectrumOption;
import org.etmfd.monitor.Monitor;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.plugin.Plugin;

/** Declares {@code source-power}. */
public final class SourcePowerPlugin extends Plugin<Monitor> {
  private static final Parameter<Boolean> NORMALIZE =
      Parameter.flag(
          "normalize", "add the ratio to the power in the reference run: the Purcell factor");

  public SourcePowerPlugin() {
    super(
        Kind.MONITOR,
        "source-power",
        "the spectrum of the power that the sources give",
        MonitorKeys.NAME,
        MonitorKeys.FREQUENCIES,
        NORMALIZE,
        MonitorKeys.HARMONIC);
  }

  @Override
  public Monitor create(Arguments in) {
    Set<SpectrumOption> options = EnumSet.noneOf(SpectrumOption.class);
    if (in.get(NORMALIZE)) {
      options.add(SpectrumOption.NORMALIZE);
    }
    if (in.get(MonitorKeys.HARMONIC)) {
      options.add(SpectrumOption.HARMONIC);
    }
    return Monitors.sourcePower(in.get(MonitorKeys.NAME), in.get(MonitorKeys.FREQUENCIES), options);
  }
}
