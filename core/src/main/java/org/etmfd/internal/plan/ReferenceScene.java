package org.etmfd.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.monitor.Monitor;
import org.etmfd.scene.Revision;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;

/**
 * Chooses the scene that normalized and scattered spectra compare with, and checks that the sources
 * send the same wave into it as into the case.
 */
final class ReferenceScene {
  /** A contrast in ε that reflects a ten-millionth of the power, and changes it by 0.05 %. */
  private static final double ALIKE = 1e-3;

  /** A contrast under this is the tail of a graded medium rather than another medium. */
  private static final double TAIL = 0.05;

  private final Case theCase;
  private final Scene own;
  private final List<List<Current>> currents;

  private ReferenceScene(Case theCase, boolean sourcesSound) {
    this.theCase = theCase;
    own = theCase.scene();
    currents =
        sourcesSound ? theCase.sources().stream().map(this::currentsOrNone).toList() : List.of();
  }

  /** The excitation reports what is wrong with a source. */
  private List<Current> currentsOrNone(Source source) {
    try {
      return source.currents(own);
    } catch (InputException reportedLater) {
      return List.of();
    }
  }

  /** Returns the reference, if a monitor needs one. */
  static Optional<Scene> of(Case theCase, boolean sourcesSound, Problems problems) {
    if (theCase.monitors().stream().noneMatch(Monitor::needsReference)) {
      if (theCase.referenceMedium().isPresent() || !theCase.referenceObjects().isEmpty()) {
        problems.note(
            "monitors", "no monitor has normalize or scattered, so there is no reference run");
      }
      return Optional.empty();
    }
    ReferenceScene choice = new ReferenceScene(theCase, sourcesSound);
    Scene reference = choice.choose(problems);
    for (int s = 0; s < choice.currents.size(); s++) {
      choice.check(s, reference, problems.under("sources[" + s + "]"));
    }
    return Optional.of(reference);
  }

  private Scene with(Medium background) {
    return theCase.toBuilder()
        .medium(background)
        .objects(theCase.referenceObjects())
        .build()
        .scene();
  }

  private Scene choose(Problems problems) {
    Scene usual = with(theCase.referenceMedium().orElse(own.background()));
    if (theCase.referenceMedium().isPresent()
        || !theCase.scene().revision().since(Revision.RELEASE_1_1)) {
      return usual;
    }
    // A graded background is then the device itself.
    boolean graded = usual.objects().equals(own.objects()) && !own.background().uniform();
    Scene plain = graded ? with(Medium.VACUUM) : usual;
    List<Current> all = currents.stream().flatMap(List::stream).toList();
    Point launch = all.isEmpty() ? Point.ZERO : region(all.get(0)).center();
    if (!all.isEmpty()
        && IntStream.range(0, currents.size()).allMatch(this::launchesPlaneFronts)
        && mismatch(all, plain).contrast() > ALIKE
        && !own.mediumAt(launch).perfectConductor()) {
      LinearSystem medium = own.mediumAt(launch).at(launch);
      Scene filled = with(Medium.uniform(medium));
      if (mismatch(all, filled).contrast() <= ALIKE) {
        problems.note(
            "sources[0]",
            "the reference run is filled with the medium in which the wave starts, at " + launch);
        return filled;
      }
    }
    if (graded) {
      problems.note(
          "medium",
          "the case differs from its reference in nothing else, so the reference has vacuum for this graded medium");
    }
    return plain;
  }

  /** Whether a source is a one-way sheet, or a sheet right across the domain. */
  private boolean launchesPlaneFronts(int source) {
    return theCase.sources().get(source).direction().isPresent()
        || currents.get(source).stream()
            .allMatch(
                current ->
                    isSheet(current)
                        && own.grid().axes().stream()
                            .allMatch(
                                axis ->
                                    region(current).size(axis) == 0
                                        || region(current).size(axis)
                                            >= (1 - 1e-9) * own.interior().size(axis)));
  }

  private boolean isSheet(Current current) {
    return own.grid().axes().stream().filter(axis -> region(current).size(axis) == 0).count() == 1;
  }

  private Box region(Current current) {
    return own.grid().flatten(current.region()).intersection(own.grid().bounds());
  }

  private void check(int source, Scene reference, Problems problems) {
    Mismatch found = mismatch(currents.get(source), reference);
    boolean sheet = currents.get(source).stream().allMatch(this::isSheet);
    boolean stated = theCase.referenceMedium().isPresent();
    // A small source's power in a stated medium is a fair yardstick; a wave made for another is
    // not.
    if (found.contrast() <= ALIKE || (stated && !sheet)) {
      return;
    }
    OptionalInt holder =
        IntStream.range(0, own.objects().size())
            .filter(o -> own.objects().get(o).medium().equals(own.mediumAt(found.where())))
            .filter(
                o ->
                    own.objects()
                            .get(o)
                            .shape()
                            .signedDistance(found.where().x(), found.where().y(), found.where().z())
                        <= 0)
            .max();
    String message =
        "at "
            + found.where()
            + " the source lies in "
            + (holder.isPresent()
                ? own.objectKey(holder.getAsInt()) + ", which the reference run drops"
                : "another medium than in the reference run")
            + ", so the two runs do not get the same wave";
    String remedy;
    if (stated && launchesPlaneFronts(source)) {
      remedy = "remove reference.medium, or make it the medium in which the wave starts";
    } else if (holder.isEmpty()) {
      remedy = "move the source to where the two media agree";
    } else {
      remedy =
          "give that object reference: true if it carries the wave to the device, as a guide does";
    }
    if (!sheet) {
      problems.warning(
          "",
          message,
          remedy
              + "; or, to compare with the same source in another medium, state that, as in reference: {medium: vacuum}");
    } else if (found.contrast() > TAIL && (!stated || launchesPlaneFronts(source))) {
      problems.error("", message, remedy);
    } else {
      problems.warning("", message, remedy);
    }
  }

  private record Mismatch(double contrast, Point where) {}

  /** The largest contrast between the scenes where the currents are not faint. */
  private Mismatch mismatch(List<Current> all, Scene reference) {
    Mismatch worst = new Mismatch(0, Point.ZERO);
    for (Current current : all) {
      Box region = region(current);
      List<Point> points = Sampling.points(own.grid(), region).toList();
      double[] strengths =
          points.stream()
              .mapToDouble(p -> Math.abs(current.profile().at(p.x(), p.y(), p.z())))
              .toArray();
      double faint = 0.01 * Arrays.stream(strengths).max().orElse(0);
      double[] frequencies = frequencies(current);
      for (int n = 0; n < strengths.length; n++) {
        double contrast =
            strengths[n] > faint ? contrast(points.get(n), region, reference, frequencies) : 0;
        if (contrast > worst.contrast()) {
          worst = new Mismatch(contrast, points.get(n));
        }
        if (contrast >= 1) {
          return worst;
        }
      }
    }
    return worst;
  }

  /** A source on a surface counts with the side on which the scenes agree better. */
  private double contrast(Point point, Box region, Scene reference, double[] frequencies) {
    double least = Double.POSITIVE_INFINITY;
    for (Side side : own.grid().sides()) {
      Axis axis = side.axis();
      if (least > 0 && (region.size(axis) == 0 || Double.isInfinite(least))) {
        Point beside =
            point.with(
                axis, point.get(axis) + (side.upper() ? 1e-6 : -1e-6) * own.grid().spacing(axis));
        Point inside = Box.at(beside).intersection(own.grid().bounds()).min();
        least =
            Math.min(
                least,
                Arrays.stream(frequencies)
                    .map(f -> own.contrast(inside, reference, inside, f))
                    .max()
                    .orElseThrow());
      }
    }
    return least;
  }

  private static double[] frequencies(Current current) {
    return current
        .waveform()
        .band()
        .map(
            band ->
                new double[] {Math.max(band.low(), band.high() / 8), band.center(), band.high()})
        .orElse(new double[] {Double.POSITIVE_INFINITY});
  }
}
