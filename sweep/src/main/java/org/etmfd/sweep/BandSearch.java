package org.etmfd.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.grid.Point;
import org.etmfd.model.Timing;
import org.etmfd.scene.Scene;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;
import org.jspecify.annotations.Nullable;

/**
 * How the modes at each wave vector are found: pulses at some places, and probes at others.
 *
 * @param ringing how long the probes listen after the pulses
 */
record BandSearch(
    Band band,
    double minQ,
    double ringing,
    List<Field> fields,
    List<Point> sources,
    List<Point> probes,
    int dimensions) {
  private static final double LOWEST_Q = 5;

  /** Of the band's highest frequency. */
  private static final double FEWEST_PERIODS = 200;

  /** How many times longer a run is than the beat of two neighbouring modes, on average. */
  private static final double BEATS = 12;

  /** What the user has chosen; the case and the defaults give the rest. */
  record Choices(@Nullable Band band, @Nullable Double periods, @Nullable Double minQ) {}

  /** Plans the search in a case that has been read. */
  static BandSearch of(CaseFile file, BandPath path, Choices choices) {
    Scene scene = file.theCase().scene();
    UnitCell cell = new UnitCell(scene);
    List<Map<?, ?>> listeners = new ArrayList<>();
    List<Point> own = new ArrayList<>();
    List<?> monitors = file.resolved().get("monitors") instanceof List<?> list ? list : List.of();
    for (int m = 0; m < monitors.size(); m++) {
      if (monitors.get(m) instanceof Map<?, ?> keys && "resonances".equals(keys.get("type"))) {
        listeners.add(keys);
        file.theCase().monitors().get(m).extent().ifPresent(at -> own.add(at.min()));
      }
    }
    Band band =
        Optional.ofNullable(choices.band())
            .or(() -> listeners.stream().map(keys -> band(keys.get("band"))).reduce(Band::union))
            .or(() -> ofPulses(file))
            .orElseGet(
                () -> {
                  double high =
                      Double.parseDouble(Numbers.toDigits(cell.aboveLowestBands(path.period()), 3));
                  return new Band(0, high);
                });
    double minQ =
        choices.minQ() != null
            ? choices.minQ()
            : listeners.stream()
                .mapToDouble(keys -> number(keys.get("min_q")))
                .min()
                .orElse(LOWEST_Q);
    Timing timing = file.theCase().timing();
    double ringing =
        choices.periods() != null
            ? choices.periods() / band.high()
            : DoubleStream.of(
                    FEWEST_PERIODS / band.high(),
                    FEWEST_PERIODS / 4 / (band.high() - band.low()),
                    BEATS * cell.modeDensity(band.high()),
                    timing.decay().isPresent() ? 0 : timing.end() - pulseLength(band))
                .max()
                .orElseThrow();
    List<Field> fields = scene.grid().fields(Field.Kind.ELECTRIC);
    int places = fields.size() == 1 ? 4 : 3;
    return new BandSearch(
        band,
        minQ,
        ringing,
        fields,
        Stream.concat(cell.places(places, 0).stream(), own.stream()).distinct().toList(),
        Stream.concat(cell.places(places, 1).stream(), own.stream()).distinct().toList(),
        scene.grid().dimensions());
  }

  private static Band band(@Nullable Object ends) {
    List<?> list = (List<?>) Objects.requireNonNull(ends);
    return new Band(
        Math.min(number(list.get(0)), number(list.get(1))),
        Math.max(number(list.get(0)), number(list.get(1))));
  }

  private static double number(@Nullable Object value) {
    return ((Number) Objects.requireNonNull(value)).doubleValue();
  }

  private static Optional<Band> ofPulses(CaseFile file) {
    List<Waveform> waveforms = new ArrayList<>();
    Scene scene = file.theCase().scene();
    for (Source source : file.theCase().sources()) {
      // The case's sources do not run, so one that does not suit the scene is no error.
      Problems unused = new Problems();
      unused.attempt(
          () -> {
            source.check(scene, unused);
            if (!unused.hasErrors()) {
              source.currents(scene).forEach(current -> waveforms.add(current.waveform()));
            }
          });
    }
    return waveforms.stream()
        .filter(waveform -> Double.isFinite(waveform.end()))
        .flatMap(waveform -> waveform.band().stream())
        .reduce(Band::union)
        .filter(band -> band.high() > band.low());
  }

  /** The pulse's spectrum falls to a seventh at the band's ends. */
  private static double bandwidth(Band band) {
    return Math.PI * (band.high() - band.low()) / 2;
  }

  /** With the longest delay. */
  private static double pulseLength(Band band) {
    return 12 / bandwidth(band) + 1 / band.high();
  }

  /** Returns the names of the monitors. */
  List<String> monitorNames() {
    return IntStream.range(0, probes.size() * fields.size())
        .mapToObj(n -> fields.get(n % fields.size()).key() + "_" + (n / fields.size() + 1))
        .toList();
  }

  /** Returns the assignments that turn the case into this search. */
  List<String> settings() {
    String waveform =
        "{type: gaussian, frequency: " + band.center() + ", bandwidth: " + bandwidth(band) + "}";
    StringJoiner currents = new StringJoiner(", ", "sources=[", "]");
    for (int n = 0; n < sources.size() * fields.size(); n++) {
      // Unlike strengths and phases, so that the currents at a place have no symmetry.
      currents.add(
          "{type: current, component: "
              + fields.get(n % fields.size()).key()
              + ", at: "
              + place(sources.get(n / fields.size()))
              + ", amplitude: "
              + (n % 2 == 0 ? 1 : -1) * (1 + n * 0.618 % 1)
              + ", delay: "
              + n * 0.382 % 1 / band.high()
              + ", waveform: "
              + waveform
              + "}");
    }
    StringJoiner monitors = new StringJoiner(", ", "monitors=[", "]");
    List<String> names = monitorNames();
    for (int n = 0; n < names.size(); n++) {
      monitors.add(
          "{type: resonances, name: "
              + names.get(n)
              + ", field: "
              + fields.get(n % fields.size()).key()
              + ", at: "
              + place(probes.get(n / fields.size()))
              + ", band: "
              + List.of(band.low(), band.high())
              + ", min_q: "
              + minQ
              + ", list_unresolved: true}");
    }
    return List.of(
        "initial=null",
        // In single precision the fits take rounding for modes, and lose true ones.
        "precision=double",
        currents.toString(),
        monitors.toString(),
        "time.end=" + (pulseLength(band) + ringing));
  }

  private List<Double> place(Point p) {
    return IntStream.range(0, dimensions).mapToObj(i -> p.get(Axis.of(i))).toList();
  }

  /** Returns how long the probes listen, in periods of the band's highest frequency. */
  double periods() {
    return ringing * band.high();
  }
}
