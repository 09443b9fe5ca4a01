package org.etmfd.devices.monitor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Lattice;
import org.etmfd.math.Complex;
import org.etmfd.medium.LinearSystem;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.source.Current;
import org.etmfd.source.CurrentElement;
import org.etmfd.source.Waveform;

/**
 * One current on its samples. Its field is read with the very weights that spread it, since only
 * then does the near field, which dwarfs the rest, do no work.
 */
final class Feed {
  private final Current current;
  private final List<CurrentElement> elements;
  private final Lattice points;

  /** By element, its place in the lattice. */
  private final int[] places;

  private Feed(Current current, List<CurrentElement> elements) {
    this.current = current;
    this.elements = elements;
    double[][] along =
        Stream.of(Axis.values())
            .map(
                axis ->
                    elements.stream()
                        .mapToDouble(element -> element.at().get(axis))
                        .distinct()
                        .sorted()
                        .toArray())
            .toArray(double[][]::new);
    points = new Lattice(along[0], along[1], along[2]);
    places = new int[elements.size()];
    for (int e = 0; e < places.length; e++) {
      for (Axis axis : Axis.values()) {
        double[] line = along[axis.index()];
        places[e] =
            places[e] * line.length + Arrays.binarySearch(line, elements.get(e).at().get(axis));
      }
    }
  }

  /** Returns all currents that drive something. */
  static List<Feed> of(Surroundings surroundings) {
    return SourcePower.currents(surroundings).stream()
        .map(current -> new Feed(current, surroundings.elements(current)))
        .filter(feed -> !feed.elements.isEmpty())
        .toList();
  }

  Lattice points() {
    return points;
  }

  /** Returns about the memory of the elements. */
  long bytes() {
    return 200L * elements.size();
  }

  /** Starts to read the field that the current works against, in one run. */
  Load load(Recording run, int frequencies) {
    return new Load(run, frequencies);
  }

  /** The field at the current. */
  final class Load {
    private final Recording run;
    private final Channel field;
    private final List<LinearSystem> media;

    /** By element, what multiplies its field. */
    private final List<Complex> weights;

    private Load(Recording run, int frequencies) {
      Field component = current.component();
      field = new Channel(run.uncorrected(), null, component, points, frequencies);
      this.run = run;
      Box region = Regions.clip(current.region(), run.scene().grid().bounds(), run.scene().grid());
      // Samples just beyond the current may lie in a medium that it does not drive.
      media =
          elements.stream()
              .map(element -> Box.at(element.at()).intersection(region).min())
              .map(
                  p ->
                      run.scene().mediumAt(p).perfectConductor()
                          ? LinearSystem.VACUUM
                          : run.scene().mediumAt(p).at(p))
              .toList();
      // On an edge that a conductor cuts, E stands for the open part alone.
      weights =
          elements.stream()
              .map(
                  element ->
                      element
                          .moment()
                          .conjugate()
                          .times(
                              component.kind() == Field.Kind.MAGNETIC
                                  ? 1 / run.scene().units().mu0()
                                  : run.openShare(element.at(), component.axis())))
              .toList();
    }

    Channel field() {
      return field;
    }

    Waveform waveform() {
      return current.waveform();
    }

    /** Returns −Re ∫ Ê · Ĵ*, or −Re ∫ Ĥ · M̂*, given the waveform's transform. */
    double power(int f, double frequency, Complex transform) {
      Map<LinearSystem, Complex> corrections = new HashMap<>();
      return -sum(e ->
              field
                  .result(f, places[e])
                  .times(
                      corrections.computeIfAbsent(
                          media.get(e),
                          medium -> run.correction(current.component(), medium, frequency)))
                  .times(new Complex(0, -2 * Math.PI * frequency * elements.get(e).delay()).exp()))
          .times(transform.conjugate())
          .re();
    }

    /** Returns the size of ∫ E · J, or ∫ H · M, for the last field read and a waveform of 1. */
    double remainder() {
      return sum(e ->
              new Complex(
                  field.latest(0, places[e]), field.parts() > 1 ? field.latest(1, places[e]) : 0))
          .abs();
    }

    private Complex sum(IntFunction<Complex> values) {
      return IntStream.range(0, places.length)
          .mapToObj(e -> values.apply(e).times(weights.get(e)))
          .reduce(Complex::plus)
          .orElseThrow();
    }
  }
}
