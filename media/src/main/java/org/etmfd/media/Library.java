package org.etmfd.media;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.medium.LinearSystem;
import org.etmfd.units.Band;
import org.etmfd.units.Units;

/**
 * The parameters of the library's materials. The optical ones and their bands are those of the
 * refractiveindex.info database (M. N. Polyanskiy, CC0).
 */
final class Library {
  /** The angular frequency of a photon of 1 eV. */
  private static final double EV = 2 * Math.PI * 1.602176634e-19 / 6.62607015e-34;

  private static final String RAKIC =
      "Lorentz–Drude model of Rakić, Djurišić, Elazar and Majewski, Appl. Opt. 37, 5271 (1998)";

  static final List<Material> MATERIALS =
      List.of(
          new Material(
              "silver",
              List.of("Ag"),
              RAKIC,
              microns(0.24797, 12.398),
              lorentzDrude(
                  9.01,
                  new double[][] {
                    {0.845, 0, 0.048}, {0.065, 0.816, 3.886}, {0.124, 4.481, 0.452},
                    {0.011, 8.185, 0.065}, {0.840, 9.083, 0.916}, {5.646, 20.29, 2.419}
                  })),
          new Material(
              "gold",
              List.of("Au"),
              RAKIC,
              microns(0.24797, 6.1992),
              lorentzDrude(
                  9.03,
                  new double[][] {
                    {0.760, 0, 0.053}, {0.024, 0.415, 0.241}, {0.010, 0.830, 0.345},
                    {0.071, 2.969, 0.870}, {0.601, 4.304, 2.494}, {4.384, 13.32, 2.214}
                  })),
          new Material(
              "aluminium",
              List.of("aluminum", "Al"),
              RAKIC,
              microns(0.061992, 247.97),
              lorentzDrude(
                  14.98,
                  new double[][] {
                    {0.523, 0, 0.047},
                    {0.227, 0.162, 0.333},
                    {0.050, 1.544, 0.312},
                    {0.166, 1.808, 1.351},
                    {0.030, 3.473, 3.382}
                  })),
          new Material(
              "fused-silica",
              List.of("silica", "SiO2"),
              "Sellmeier formula at 20 °C, without loss, of Malitson, J. Opt. Soc. Am. 55, 1205 (1965)",
              microns(0.21, 6.7),
              Media.multipole(
                  1,
                  List.of(
                      sellmeier(0.6961663, 0.0684043),
                      sellmeier(0.4079426, 0.1162414),
                      sellmeier(0.8974794, 9.896161)))),
          new Material(
              "silicon",
              List.of("Si"),
              "five poles fitted within 0.12 % to the data at 300 K of Green, Sol. Energ. Mat. Sol. Cells 92, 1305 (2008)",
              microns(0.4, 1),
              // From etmfd fit --band "400 nm..1000 nm" --poles 5, rounded.
              Media.multipole(
                  1,
                  List.of(
                      Media.lorentz(1, 0.0336655, 3.692310e15, 9.99824e14),
                      Media.lorentz(1, 0.161917, 4.541842e15, 6.66414e14),
                      Media.lorentz(1, 0.195787, 4.775897e15, 3.34602e14),
                      Media.lorentz(1, 1.841145, 5.081819e15, 9.26e10),
                      Media.lorentz(1, 8.425845, 6.658442e15, 0)))),
          new Material(
              "silicon-ir",
              List.of(),
              "Sellmeier formula at 26 °C, without loss, of Tatian, Appl. Opt. 23, 4477 (1984), for the data of Salzberg and Villa, J. Opt. Soc. Am. 47, 244 (1957)",
              microns(1.357, 11.04),
              Media.multipole(
                  1,
                  List.of(
                      sellmeier(10.6684293, 0.301516485),
                      sellmeier(0.0030434748, 1.13475115),
                      sellmeier(1.54133408, 1104)))),
          new Material(
              "water",
              List.of("H2O"),
              "Debye model at 25 °C of Kaatze, J. Chem. Eng. Data 34, 371 (1989)",
              new Band(0, 100e9),
              Media.debye(5.2, 78.36 - 5.2, 8.27e-12)));

  private Library() {}

  private static Band microns(double shortest, double longest) {
    double c = Units.SI.speedOfLight() * 1e6;
    return new Band(c / longest, c / shortest);
  }

  /** Returns ε = 1 + Σ f ω_p²/(ω₀² − ω² − iγω), from rows (f, ω₀, γ) with frequencies in eV. */
  private static LinearSystem lorentzDrude(double omegaP, double[][] rows) {
    List<LinearSystem> poles = new ArrayList<>();
    for (double[] row : rows) {
      poles.add(
          row[1] == 0
              ? Media.drude(1, Math.sqrt(row[0]) * omegaP * EV, row[2] * EV)
              : Media.lorentz(1, row[0] * Math.pow(omegaP / row[1], 2), row[1] * EV, row[2] * EV));
    }
    return Media.multipole(1, poles);
  }

  /** Returns the term aλ²/(λ² − b²), with b in µm. */
  private static LinearSystem sellmeier(double a, double b) {
    return Media.lorentz(1, a, 2 * Math.PI * Units.SI.speedOfLight() / (b * 1e-6), 0);
  }
}
