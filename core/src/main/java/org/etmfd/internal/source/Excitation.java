package org.etmfd.internal.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.internal.layout.Layout;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.CurrentElement;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Band;

/** The sources of a case, and what they say about the run's frequencies and duration. */
public final class Excitation {
  /** One source's currents, and the root of the sum of their squared amplitudes on the grid. */
  public record Spread(List<Current> currents, double norm) {}

  private final Scene scene;
  private final List<Spread> spread = new ArrayList<>();
  private final Layout layout;
  private final SourceSamples sourceSamples;
  private final List<Current> all = new ArrayList<>();
  private final Map<String, Band> bands = new LinkedHashMap<>();

  /** Spreads every source onto the grid. */
  public Excitation(
      Scene scene, List<Source> sources, Layout layout, boolean averaged, Problems problems) {
    this.scene = scene;
    this.layout = layout;
    sourceSamples = new SourceSamples(scene, layout, averaged);
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      String key = "sources[" + s + "]";
      problems.under(key).attempt(() -> add(key, source.currents(scene), problems.under(key)));
    }
    if (!scene.revision().since(Revision.RELEASE_1_1) && sourceSamples.nearSurface()) {
      problems.warning(
          "sources",
          "a source stands near a surface, and under the rules of release 1.0 reaches across it",
          "start afresh, which keeps it on its own side");
    }
  }

  private void add(String key, List<Current> currents, Problems problems) {
    boolean any = false;
    sourceSamples.takeSquares();
    for (Current current : currents) {
      Problems own = new Problems();
      scene.checkField("component", current.component(), own);
      scene.checkRegion("", current.region(), own);
      if (current.component().kind() == Field.Kind.CURRENT) {
        own.error(
            "component",
            "a source drives E or B, not " + current.component().key(),
            "use e" + current.component().axis().key());
      }
      if (!Double.isFinite(current.waveform().at(0))) {
        own.error("waveform", "the waveform is not finite at t = 0", "change its formula");
      }
      own.throwIfErrors();
      any |= sourceSamples.add(current);
      all.add(current);
      current.waveform().band().ifPresent(band -> bands.merge(key, band, Band::union));
    }
    spread.add(new Spread(currents, Math.sqrt(sourceSamples.takeSquares())));
    if (!any) {
      problems.warning(
          "",
          "the source drives nothing: it is zero, or lies on a wall that shorts it",
          "check its profile and position");
    }
  }

  public SourceSamples sourceSamples() {
    return sourceSamples;
  }

  public List<Spread> sources() {
    return spread;
  }

  /** A current on its samples, as values at points whatever the scheme steps. */
  public List<CurrentElement> elements(Current current) {
    SourceSamples own = new SourceSamples(scene, layout, false);
    own.add(current);
    return CurrentElements.of(own, current.component(), layout, scene.units());
  }

  public List<Current> currents() {
    return all;
  }

  /** Whether there are sources, and all reach from wall to wall along an axis. */
  public boolean spans(Axis axis) {
    return !all.isEmpty() && all.stream().allMatch(current -> spans(current, axis));
  }

  private boolean spans(Current current, Axis axis) {
    Box bounds = scene.grid().bounds();
    return current.region().intersection(bounds).size(axis) >= (1 - 1e-9) * bounds.size(axis);
  }

  /** Whether a current that ends within the domain has a waveform whose integral is not zero. */
  public boolean leavesCharge() {
    return all.stream()
        .filter(current -> current.component().axis().index() < scene.grid().dimensions())
        .filter(current -> !spans(current, current.component().axis()))
        .map(Current::waveform)
        .distinct()
        .anyMatch(Excitation::hasNetIntegral);
  }

  private static boolean hasNetIntegral(Waveform waveform) {
    int count = 1 << 14;
    double net = 0;
    double gross = 0;
    for (int n = 0; n < count && Double.isFinite(waveform.end()); n++) {
      double value = waveform.at((n + 0.5) * waveform.end() / count);
      net += value;
      gross += Math.abs(value);
    }
    return Math.abs(net) > 1e-3 * gross;
  }

  /** The band of each source that states one, by key. */
  public Map<String, Band> bands() {
    return bands;
  }

  public Optional<Band> band() {
    return bands.values().stream().reduce(Band::union);
  }

  public List<Waveform> waveforms() {
    return sourceSamples.signals().stream().map(s -> s.waveform().nominal()).distinct().toList();
  }

  public double end() {
    return sourceSamples.signals().stream()
        .mapToDouble(s -> s.waveform().end() + s.delay())
        .max()
        .orElse(0);
  }

  public double highestFrequency() {
    return sourceSamples.signals().stream()
        .mapToDouble(s -> s.waveform().highestFrequency())
        .max()
        .orElse(0);
  }
}
