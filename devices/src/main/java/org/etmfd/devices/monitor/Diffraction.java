package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etmfd.devices.internal.region.Regions;
import org.etmfd.devices.internal.wave.FixedK;
import org.etmfd.devices.internal.wave.Refraction;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Lattice;
import org.etmfd.grid.Point;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.MonitorMemory;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Surroundings;
import org.etmfd.monitor.Table;
import org.etmfd.scene.Scene;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/**
 * The share of the incident power in each order that passes a plane. It takes that of a flux, which
 * must be normalised, apart.
 */
record Diffraction(Flux flux) implements Monitor {
  /** Beyond this, the table would be no use, and its sums slow. */
  private static final int MOST_ORDERS = 2000;

  /** A share of the power that is worth a word. */
  private static final double NOTICED = 2e-3;

  @Override
  public String name() {
    return flux.name();
  }

  @Override
  public Optional<Box> extent() {
    return flux.extent();
  }

  @Override
  public List<Double> frequencies() {
    return flux.frequencies();
  }

  @Override
  public boolean needsReference() {
    return true;
  }

  @Override
  public MonitorMemory memory(Surroundings surroundings) {
    return flux.memory(surroundings);
  }

  @Override
  public void checkSources(List<Waveform> waveforms, Problems problems) {
    flux.checkSources(waveforms, problems);
  }

  private Orders orders(Scene scene) {
    return new Orders(
        scene,
        Regions.clip(flux.region(), scene.grid().bounds(), scene.grid()),
        Regions.flatAxes(flux.region(), scene.grid()).get(0));
  }

  @Override
  public void check(Scene scene, Problems problems) {
    Grid grid = scene.grid();
    if (grid.dimensions() == 1 || Regions.flatAxes(flux.region(), grid).size() != 1) {
      problems.error(
          "max",
          "orders are taken on a line in 2D, or a plane in 3D",
          "make min and max equal along exactly one axis; in 1D, use a flux");
      return;
    }
    Problems own = new Problems();
    flux.check(scene, own);
    Orders orders = orders(scene);
    for (Axis axis : orders.axes()) {
      if (!grid.periodic(axis)) {
        own.error(
            "",
            "the sides along " + axis.key() + " are not periodic, so there are no orders",
            "set domain.boundary." + axis.key() + ": periodic, or use a far-field monitor");
      } else if (orders.plane().size(axis) < (1 - 1e-9) * grid.bounds().size(axis)) {
        own.error(
            "max",
            "the monitor does not span the period along " + axis.key(),
            "let it reach from side to side");
      }
    }
    if (!own.hasErrors()) {
      checkMedium(orders, own);
    }
    if (!own.hasErrors()) {
      checkOrders(orders, own);
    }
    own.list().forEach(problems::add);
  }

  private void checkMedium(Orders orders, Problems problems) {
    Scene scene = orders.scene();
    Point center = orders.plane().center();
    double middle = frequencies().get(frequencies().size() / 2);
    Lattice points = Face.of(scene, flux.region()).get(0).points();
    boolean mixed =
        scene.mediumAt(center).perfectConductor()
            || Arrays.stream(
                    points.sample(
                        (x, y, z) -> scene.contrast(new Point(x, y, z), scene, center, middle)))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(contrast -> contrast > 1e-3);
    if (mixed || Refraction.birefringent(scene.mediumAt(center).at(center), middle)) {
      problems.error(
          "min",
          mixed
              ? "the monitor does not lie in one medium, so plane waves are not its modes"
              : "the monitor lies in a magnetised medium, where each order is two waves",
          "move it out of the structure, into a clear medium");
      return;
    }
    List<Double> murky =
        frequencies().stream()
            .filter(f -> !(orders.permittivity(f).im() < 0.01 * orders.permittivity(f).re()))
            .toList();
    if (!murky.isEmpty()) {
      problems.warning(
          "min",
          "the medium at the monitor absorbs or is opaque at "
              + Spectra.describe(murky)
              + ", so efficiencies depend on where it stands",
          "move it into a clear medium");
    }
  }

  private void checkOrders(Orders orders, Problems problems) {
    double wavenumber = orders.wavenumber(flux.request().highest());
    double count =
        orders.axes().stream()
            .mapToDouble(
                axis -> 1 + wavenumber * orders.scene().grid().bounds().size(axis) / Math.PI)
            .reduce(1, (a, b) -> a * b);
    if (count > MOST_ORDERS) {
      problems.error(
          "frequencies",
          "about " + Numbers.brief(count) + " orders travel, and the most is " + MOST_ORDERS,
          "model one period, and check the units of the frequencies");
      return;
    }
    List<Double> grazing =
        frequencies().stream()
            .filter(
                f ->
                    orders.within(orders.wavenumber(f) * (2 - FixedK.GRAZING)).size()
                        > orders.within(orders.wavenumber(f) * FixedK.GRAZING).size())
            .toList();
    if (!grazing.isEmpty()) {
      problems.warning(
          "frequencies",
          "at "
              + Spectra.describe(grazing)
              + " an order is near grazing, where it rings on and the layers send it back",
          "leave those frequencies out; or check them with a later time.end and thicker layers");
    }
  }

  @Override
  public void checkSurroundings(Surroundings surroundings, Problems problems) {
    flux.checkSurroundings(surroundings, problems);
  }

  @Override
  public Recorder open(Recording recording) {
    int count = frequencies().size();
    Surface own =
        new Surface(
            Face.of(recording.scene(), flux.region()),
            recording,
            flux.request().has(SpectrumOption.SCATTERED) ? recording.reference() : null,
            count);
    Normalization ratio = new Normalization(flux, recording);
    return new Spectra(
        recording,
        flux.request(),
        own.channels(),
        ratio.channels(),
        (scales, amplitudes, excited) -> {
          double[] whole = IntStream.range(0, count).mapToDouble(own::flux).toArray();
          write(recording, own, whole, ratio.ratios(whole, excited), excited);
        });
  }

  private void write(
      Recording recording, Surface own, double[] whole, double[] ratios, DoublePredicate excited) {
    Units units = recording.scene().units();
    Orders orders = orders(recording.scene());
    List<Column> columns = new ArrayList<>(List.of(new Column("frequency", units.label("Hz"))));
    orders
        .axes()
        .forEach(
            axis ->
                columns.add(
                    new Column(orders.axes().size() == 1 ? "order" : "order_" + axis.key(), "")));
    columns.addAll(
        List.of(
            new Column("angle", "rad"), new Column("efficiency", ""), Wavelength.column(units)));
    Table table = recording.output().table(name(), Table.Kind.LIST, columns);
    double[] totals = new double[whole.length];
    List<Double> missed = new ArrayList<>();
    boolean both = false;

    for (int f = 0; f < whole.length; f++) {
      double frequency = frequencies().get(f);
      for (Orders.Order order : orders.within(orders.wavenumber(frequency))) {
        double efficiency =
            whole[f] == 0 ? ratios[f] : ratios[f] * own.flux(f, order.along()) / whole[f];
        totals[f] += efficiency;
        both |= efficiency < -NOTICED && excited.test(frequency);

        DoubleStream.Builder row = DoubleStream.builder().add(frequency);
        order.numbers().forEach(row::add);
        table.add(
            row.add(orders.angle(order, frequency))
                .add(efficiency)
                .add(Wavelength.of(frequency, units))
                .build()
                .toArray());
      }
      if (Math.abs(totals[f] - ratios[f]) > NOTICED && excited.test(frequency)) {
        missed.add(frequency);
      }
    }
    Spectra.summarize(recording.output(), name() + ".total", frequencies(), totals);
    if (both) {
      recording
          .problems()
          .warning(
              "",
              "waves cross the monitor both ways, so some efficiencies are negative",
              "for reflection, set scattered: true; for transmission, put it behind the structure");
    }
    if (!missed.isEmpty()) {
      recording
          .problems()
          .warning(
              "min",
              "at "
                  + Spectra.describe(missed)
                  + " orders that do not travel carry power here, so the efficiencies miss some",
              "move the monitor and the layers farther from the structure");
    }
  }
}
