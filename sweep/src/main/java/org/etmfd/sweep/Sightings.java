package org.etmfd.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.etmfd.diagnostics.RunException;
import org.etmfd.grid.Point;

/** Merges what the probes of one run have found. */
final class Sightings {
  /** The share of the strongest tone at any probe under which one is rounding. */
  private static final double FAINT = 1e-7;

  /** The share above which an unresolved tone counts. */
  private static final double STRONG = 1e-2;

  /** A row of one probe's table. An unresolved tone has no Q. */
  record Sighting(int probe, double frequency, double q, double amplitude) {
    boolean resolved() {
      return q > 0;
    }

    /** Growth too slow to matter is the fit's error. Faster growth comes of modes that blend. */
    Sighting settled(double ringing) {
      return -q > 100 * frequency * ringing ? new Sighting(probe, frequency, -q, amplitude) : this;
    }

    double width() {
      return frequency / Math.abs(q);
    }

    double distance(Sighting other) {
      return Math.abs(frequency - other.frequency);
    }
  }

  private Sightings() {}

  /** Reads the tables in a run's folder. */
  static List<Sighting> read(Path folder, List<String> monitors) {
    List<Sighting> all = new ArrayList<>();
    for (int m = 0; m < monitors.size(); m++) {
      Path file = folder.resolve(monitors.get(m) + ".csv");
      try {
        List<String> lines = Files.readAllLines(file);
        for (String line : lines.subList(1, lines.size())) {
          double[] row =
              Arrays.stream(line.split(",", -1))
                  .limit(3)
                  .mapToDouble(
                      cell ->
                          cell.isEmpty() || cell.equalsIgnoreCase("nan")
                              ? Double.NaN
                              : Double.parseDouble(cell))
                  .toArray();
          all.add(new Sighting(m, row[0], row[1], row[2]));
        }
      } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
        throw new RunException(
            "cannot read " + file + "\n  delete it, and run the same command again");
      }
    }
    return all;
  }

  /** Gives each mode once, as the probe saw it where it is strongest. They listened for so long. */
  static BandPoint merge(Point k, List<Sighting> all, double ringing) {
    double strongest = all.stream().mapToDouble(Sighting::amplitude).max().orElse(0);
    List<Sighting> byStrength =
        all.stream()
            .filter(seen -> seen.amplitude() > FAINT * strongest)
            .map(seen -> seen.settled(ringing))
            .sorted(Comparator.comparingDouble(Sighting::amplitude).reversed())
            .toList();
    List<List<Sighting>> groups = new ArrayList<>();
    for (Sighting seen : byStrength.stream().filter(Sighting::resolved).toList()) {
      // What one probe tells apart is two modes, however close.
      groups.stream()
          .filter(
              group ->
                  group.stream().noneMatch(other -> other.probe() == seen.probe())
                      && seen.distance(group.get(0))
                          < 0.02 / ringing + 0.05 * Math.min(seen.width(), group.get(0).width()))
          .min(Comparator.comparingDouble(group -> seen.distance(group.get(0))))
          .ifPresentOrElse(
              group -> group.add(seen), () -> groups.add(new ArrayList<>(List.of(seen))));
    }
    List<Sighting> modes =
        groups.stream()
            .map(group -> group.get(0))
            .sorted(Comparator.comparingDouble(Sighting::frequency))
            .toList();
    List<Sighting> doubts = new ArrayList<>();
    for (Sighting seen : byStrength) {
      if (!seen.resolved()
          && seen.amplitude() > STRONG * strongest
          && modes.stream()
              .noneMatch(mode -> seen.distance(mode) < 0.1 / ringing + 0.1 * mode.width())
          && doubts.stream().noneMatch(doubt -> seen.distance(doubt) < 1 / ringing)) {
        doubts.add(seen);
      }
    }
    return new BandPoint(
        k,
        true,
        modes.stream().map(mode -> new BandPoint.Mode(mode.frequency(), mode.q())).toList(),
        doubts.stream().map(Sighting::frequency).sorted().toList());
  }
}
