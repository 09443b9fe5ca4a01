package org.etmfd.devices.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.etmfd.grid.Grid;
import org.etmfd.math.Complex;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Table;
import org.etmfd.scene.Scene;
import org.etmfd.units.Units;

/** Turns the spectra on a far field's box into its table and its totals. */
final class PatternWriter {
  private final FarField monitor;
  private final Recording recording;
  private final Scene scene;
  private final Surface surface;
  private final Spectra spectra;

  PatternWriter(FarField monitor, Recording recording) {
    this.monitor = monitor;
    this.recording = recording;
    scene = recording.scene();
    surface =
        new Surface(
            monitor.faces(scene),
            recording,
            monitor.needsReference() ? recording.reference() : null,
            monitor.frequencies().size());
    spectra =
        new Spectra(
            recording,
            monitor.request(),
            surface.channels(),
            List.of(),
            (scales, amplitudes, excited) -> write(scales, amplitudes));
  }

  Recorder recorder() {
    return spectra;
  }

  private void write(List<Complex> scales, boolean amplitudes) {
    Grid grid = scene.grid();
    Optional<Illumination> wave = Illumination.of(recording.surroundings());
    Table table =
        recording
            .output()
            .table(monitor.name(), Table.Kind.SPECTRUM, columns(amplitudes, wave.isPresent()));
    List<Double> frequencies = monitor.frequencies();
    List<Double> azimuths = monitor.directions().azimuths(grid);
    double[] powers = new double[frequencies.size()];
    double[] directivities = new double[frequencies.size()];
    double[] sections = new double[frequencies.size()];
    for (int f = 0; f < frequencies.size(); f++) {
      double frequency = frequencies.get(f);
      OpenSpace space = monitor.space(scene, frequency);
      Radiation radiation =
          new Radiation(
              space, grid, surface.radiators(f, space.wavenumber()), FarField.mirrors(scene));
      Radiation.Total total = radiation.total(monitor.box(scene));
      double scale = (amplitudes ? 0.5 : 2) * Math.pow(scales.get(f).abs(), 2);
      double mean = total.power() / space.allRound();
      double incident =
          wave.map(each -> each.intensity(space, frequency, spectra)).orElse(Double.NaN);
      powers[f] = scale * total.power();
      directivities[f] = total.peak() / mean;
      sections[f] = total.power() / incident;
      for (double theta : monitor.directions().polar(grid)) {
        for (double phi : azimuths) {
          double intensity = radiation.intensity(theta, phi);
          DoubleStream.Builder row = DoubleStream.builder().add(frequency);
          if (grid.dimensions() == 3) {
            row.add(theta);
          }
          row.add(phi).add(scale * intensity);
          if (wave.isPresent()) {
            row.add(intensity / incident);
          }
          table.add(
              row.add(Wavelength.of(frequency, scene.units()))
                  .add(intensity / mean)
                  .build()
                  .toArray());
        }
      }
    }
    Spectra.summarize(recording.output(), monitor.name() + ".power", frequencies, powers);
    Spectra.summarize(
        recording.output(), monitor.name() + ".directivity", frequencies, directivities);
    if (wave.isPresent()) {
      Spectra.summarize(
          recording.output(), monitor.name() + ".total_cross_section", frequencies, sections);
    }
  }

  private List<Column> columns(boolean amplitudes, boolean lit) {
    Units units = scene.units();
    boolean solid = scene.grid().dimensions() == 3;
    List<Column> columns = new ArrayList<>(List.of(new Column("frequency", units.label("Hz"))));
    (solid ? List.of("theta", "phi") : List.of("angle"))
        .forEach(angle -> columns.add(new Column(angle, "rad")));
    columns.add(
        new Column(
            "intensity",
            units.label(
                amplitudes
                    ? (solid ? "W/sr" : "W/(m rad)")
                    : (solid ? "J/(Hz sr)" : "J/(m Hz rad)"))));
    if (lit) {
      columns.add(new Column("cross_section", units.label(solid ? "m^2/sr" : "m/rad")));
    }
    columns.add(Wavelength.column(units));
    columns.add(new Column("directive_gain", ""));
    return columns;
  }
}
