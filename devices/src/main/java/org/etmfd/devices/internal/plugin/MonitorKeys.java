package org.etmfd.devices.internal.plugin;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.etmfd.devices.monitor.Cadence;
import org.etmfd.devices.monitor.Monitors;
import org.etmfd.devices.monitor.SpectrumOption;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Dimension;

/** The keys that several monitors share. */
final class MonitorKeys {
  static final Parameter<String> NAME =
      Parameter.resultName("name", "the name of the results and their files");
  static final Parameter<Point> AT = Parameter.point("at", "the position");
  static final Parameter<List<Field>> FIELDS =
      Parameter.fields("fields", "the components; by default all of E and B").optional();
  static final Parameter<Double> EVERY =
      Parameter.number("every", Dimension.TIME, "the time between records, rounded to whole steps")
          .above(0)
          .optional();
  static final Parameter<Integer> EVERY_STEPS =
      Parameter.integer("every_steps", "the steps between records").atLeast(1).insteadOf(EVERY);
  static final Parameter<Point> MIN =
      Parameter.point("min", "one corner of a region; by default the whole domain").optional();
  static final Parameter<Point> MAX =
      Parameter.point("max", "the opposite corner").togetherWith(MIN);

  private static final List<Parameter<Double>> PLANES =
      Stream.of(Axis.values())
          .map(
              axis ->
                  Parameter.number(
                          axis.key(), Dimension.LENGTH, "where it cuts the " + axis.key() + " axis")
                      .optional())
          .toList();

  static final Parameter<Arguments> SLICE =
      Parameter.group(
              "slice",
              "a cut through the whole domain, such as {z: 0}",
              PLANES.toArray(Parameter<?>[]::new))
          .insteadOf(MIN);
  static final Parameter<List<Double>> FREQUENCIES =
      Parameter.frequencies("frequencies", "a list, or {from, to, count}");
  static final Parameter<Boolean> NORMALIZE =
      Parameter.flag("normalize", "add the ratio to the flux of the reference run");
  static final Parameter<Boolean> SCATTERED =
      Parameter.flag("scattered", "subtract the fields of the reference run");
  static final Parameter<Boolean> HARMONIC =
      Parameter.flag(
          "harmonic",
          "divide by the spectrum of the first source's waveform, as if that were cos(2 pi f t)");

  private MonitorKeys() {}

  static List<Field> fields(Arguments in) {
    return in.find(FIELDS).orElse(List.of());
  }

  static Cadence cadence(Arguments in, Cadence fallback) {
    return in.find(EVERY)
        .map(Cadence::every)
        .or(() -> in.find(EVERY_STEPS).map(Cadence::everySteps))
        .orElse(fallback);
  }

  static Box region(Arguments in) {
    Box region = in.find(MIN).map(min -> new Box(min, in.get(MAX))).orElse(Monitors.EVERYWHERE);
    for (Axis axis : Axis.values()) {
      Optional<Double> cut = in.find(SLICE).flatMap(slice -> slice.find(PLANES.get(axis.index())));
      if (cut.isPresent()) {
        if (axis.index() >= in.dimensions()) {
          throw in.refusal(
              SLICE,
              "a " + in.dimensions() + "D domain has no " + axis.key(),
              "cut along another axis, or leave the slice out");
        }
        region = region.with(axis, cut.get(), cut.get());
      }
    }
    return region;
  }

  static Set<SpectrumOption> options(Arguments in) {
    Set<SpectrumOption> options = EnumSet.noneOf(SpectrumOption.class);
    if (in.get(SCATTERED)) {
      options.add(SpectrumOption.SCATTERED);
    }
    if (in.get(HARMONIC)) {
      options.add(SpectrumOption.HARMONIC);
    }
    return options;
  }
}
