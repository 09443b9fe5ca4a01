package org.etmfd.testkit;

import java.util.List;
import java.util.Optional;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Field;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.initial.InitialCondition;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.solver.Simulation;
import org.etmfd.source.Current;
import org.etmfd.source.Source;
import org.etmfd.source.Waveform;
import org.etmfd.units.Units;

/**
 * The lowest mode of a conducting box, started in E alone and perhaps driven by a current of the
 * same shape. Its amplitudes obey a small linear system, so the exact solution is a matrix
 * exponential.
 */
final class TestWave {
  private final Units units;
  private final Grid grid;
  private final LinearSystem medium;
  private final Point k;
  private final Point polarization;

  /** The angular frequency of the current; 0 without one. */
  private final double drive;

  TestWave(Units units, Grid grid, LinearSystem medium, boolean driven) {
    this.units = units;
    this.grid = grid;
    this.medium = medium;
    Box box = grid.bounds();
    k =
        new Point(
                1 / box.size(Axis.X),
                1 / box.size(Axis.Y),
                grid.dimensions() == 3 ? 1 / box.size(Axis.Z) : 0)
            .times(Math.PI);
    Point across =
        switch (grid.polarization()) {
          case TE -> k.cross(new Point(0, 0, 1));
          case TM -> new Point(0, 0, 1);
          case FULL -> k.cross(new Point(1, -2, 3));
        };
    polarization = across.times(1 / across.length());
    drive = driven ? 0.8 * rate() : 0;
  }

  /** c₀|k|. */
  double rate() {
    return units.speedOfLight() * k.length();
  }

  InitialCondition initial() {
    return scene ->
        field ->
            grid.fields(Field.Kind.ELECTRIC).contains(field)
                ? Optional.of(shape(field))
                : Optional.empty();
  }

  List<Source> sources() {
    Waveform waveform = t -> units.epsilon0() * drive * Math.cos(drive * t);
    Source source =
        scene ->
            grid.fields(Field.Kind.ELECTRIC).stream()
                .map(e -> new Current(e, grid.bounds(), shape(e), waveform))
                .toList();
    return drive == 0 ? List.of() : List.of(source);
  }

  /** The ℓ² distance of a run's E and c₀B from the exact ones, over the norm of E at the start. */
  double error(Simulation run) {
    double[] amplitudes = amplitudes(run.time());
    double sum = 0;
    double start = 0;
    for (Field.Kind kind : List.of(Field.Kind.ELECTRIC, Field.Kind.MAGNETIC)) {
      boolean electric = kind == Field.Kind.ELECTRIC;
      for (Field field : grid.fields(kind)) {
        double[][] shape = grid.samples(field).sample(shape(field));
        double[][] values = run.read(field, grid.samples(field));
        for (int i = 0; i < shape.length; i++) {
          for (int j = 0; j < shape[i].length; j++) {
            sum +=
                Math.pow(
                    values[i][j] * (electric ? 1 : units.speedOfLight())
                        - amplitudes[electric ? 0 : medium.size()] * shape[i][j],
                    2);
            start += electric ? shape[i][j] * shape[i][j] : 0;
          }
        }
      }
    }
    return Math.sqrt(sum / start);
  }

  /** The medium's states, then c₀B, then the cosine and sine of the drive. */
  private double[] amplitudes(double time) {
    Matrix wave = medium.waveRates(rate());
    int cos = wave.size();
    double[][] rates = Matrix.of(cos + 2, (i, j) -> i < cos && j < cos ? wave.get(i, j) : 0).rows();
    rates[0][cos] = -drive / medium.epsInf();
    rates[cos][cos + 1] = -drive;
    rates[cos + 1][cos] = drive;
    double[] start = new double[cos + 2];
    start[0] = 1;
    start[cos] = 1;
    return Matrix.of(rates).times(time).exp().times(start);
  }

  /**
   * A component of E, or of curl E over |k|. Each has a cosine along the axes where it is
   * staggered.
   */
  private ScalarField shape(Field field) {
    double amplitude =
        (field.kind() == Field.Kind.ELECTRIC
                ? polarization
                : k.cross(polarization).times(1 / k.length()))
            .get(field.axis());
    return (x, y, z) -> {
      double value = amplitude;
      for (Axis axis : grid.axes()) {
        double phase = k.get(axis) * new Point(x, y, z).get(axis);
        value *= field.staggered(axis) ? Math.cos(phase) : Math.sin(phase);
      }
      return value;
    };
  }
}
