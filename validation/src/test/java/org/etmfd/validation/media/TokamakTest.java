package org.etmfd.validation.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.casefile.Parts;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Point;
import org.etmfd.math.Matrix;
import org.etmfd.media.Ion;
import org.etmfd.media.Media;
import org.etmfd.medium.Gyration;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokamakTest {
  private static final String FILE = Solovev.file();

  /** The density then shows ψ_n. */
  private static final String LABEL = "electron_density: 1e19*psi_n";

  @TempDir Path folder;

  private Medium tokamak(int dimensions, String file, String keys) throws IOException {
    Files.writeString(folder.resolve("g"), file);
    return Parts.of(Units.SI, dimensions)
        .in(folder)
        .create(Kind.MEDIUM, "{type: tokamak, equilibrium: g, " + keys + "}");
  }

  private static Point field(LinearSystem system) {
    Gyration turning = system.gyration().orElseThrow();
    return turning.axis().times(turning.rate(1) / Media.cyclotronFrequency(1));
  }

  /** In 10¹⁹ m⁻³. */
  private static double density(Medium medium, double r, double z) {
    return Math.pow(medium.at(r, z, 0).rates().get(1, 0) / Media.plasmaFrequency(1e19), 2);
  }

  /** The radius on the outer midplane. */
  private static double radius(double psiN) {
    return Math.sqrt(0.36 + 0.2 * Math.sqrt(psiN));
  }

  private static void assertField(Medium medium) {
    assertThat(field(medium.at(0.7, 0.11, 0)).minus(Solovev.field(0.7, 0.11)).length())
        .isLessThan(1e-5);
  }

  @Test
  void fieldAndFluxHoldEverywhereAndPrivateFluxIsOutside() throws IOException {
    Medium medium = tokamak(2, FILE, LABEL);
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      boolean nearXPoint = i % 2 == 0;
      double r = nearXPoint ? random.nextDouble(0.37, 0.43) : random.nextDouble(0.3, 0.9);
      double z = nearXPoint ? random.nextDouble(-0.35, -0.29) : random.nextDouble(-0.43, 0.47);
      double psiN = Solovev.psiN(r, z);
      assertThat(density(medium, r, z))
          .isCloseTo(Solovev.encloses(r, z) ? psiN : 1 + Math.abs(psiN - 1), within(1e-5));
      assertThat(field(medium.at(r, z, 0)).minus(Solovev.field(r, z)).length()).isLessThan(2e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "2, -1, -1",
    "3, -1, 1",
    "4, 1, -1",
    "5, 1, 1",
    "7, -1, 1",
    "11, 1, 1",
    "13, -1, 1",
    "16, -1, -1",
    "18, 1, -1"
  })
  void everyConventionGivesTheSameField(int cocos, int flux, int sense) throws IOException {
    String file =
        Solovev.file(flux * (cocos > 10 ? 2 * Math.PI : 1), sense, Solovev::psiN, "%16.9E");
    assertField(tokamak(2, file, LABEL + ", cocos: " + cocos));
    if (sense > 0) {
      assertField(tokamak(2, file, LABEL));
    }
  }

  @Test
  void aLineAndASolidAgreeWithThePlane() throws IOException {
    assertThat(tokamak(1, FILE, LABEL + ", height: 11 cm").at(0.7, 0, 0))
        .isEqualTo(tokamak(2, FILE, LABEL).at(0.7, 0.11, 0));
    // A quarter turn along φ, R points along −z and φ along −x.
    Medium solid = tokamak(3, FILE, LABEL);
    Point b = Solovev.field(0.7, 0.11);
    assertField(solid);
    assertThat(field(solid.at(0, 0.11, -0.7)).minus(new Point(b.z(), b.y(), -b.x())).length())
        .isLessThan(1e-5);
  }

  static Stream<String> dialects() {
    return Stream.of(
        FILE.replace('E', 'D'),
        FILE.replace("  49  61", "  49  61 rerun"),
        FILE.replace("\n", "\r\n") + " &OUT1\n ISHOT = 1\n /\n",
        Solovev.file(1, 1, Solovev::psiN, "%.9E"),
        Solovev.file(1, 1, Solovev::psiN, " %.12f"),
        FILE.replaceAll("E([-+])", "E$10"),
        FILE.replace(" 0.000000000E+00", " 0.123456789-100"),
        FILE.replace(" 0.000000000E+00\n    0    0", "             NaN\n    0    0"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("dialects")
  void otherCodesWaysOfWritingAreRead(String file) throws IOException {
    assertThat(file).isNotEqualTo(FILE);
    assertField(tokamak(2, file, LABEL));
  }

  static Stream<Arguments> brokenFiles() {
    String firstOfF = FILE.lines().skip(5).findFirst().orElseThrow();
    return Stream.of(
        Arguments.of("", "the file is empty"),
        Arguments.of("psi_n,ne\n0,1\n", "g:1: error: this is no G-EQDSK file"),
        Arguments.of("\211HDF\0\0", "give a G-EQDSK file"),
        Arguments.of(FILE.substring(0, 20_000), "cut short: it ends within ψ"),
        Arguments.of(
            FILE.replace("    0    0\n", "    4    0\n 1.0 1.0"), "within the plasma's edge"),
        Arguments.of(FILE.replace(firstOfF, "NaN 1 1 1 1"), "g:6: error: 'NaN' in F"),
        Arguments.of(FILE.replace(firstOfF, "0,5 1 1 1 1"), "g:6: error: ',5' stands"),
        Arguments.of(FILE.replace("  49  61", "  49  60"), "do not have the size"),
        Arguments.of(
            Solovev.file(1, 1, (r, z) -> 1 - Solovev.psiN(r, z), "%16.9E"), "contradicts itself"),
        Arguments.of(Solovev.file(1, 0, Solovev::psiN, "%16.9E"), "give cocos"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("brokenFiles")
  void aBrokenFileIsRefused(String file, String cause) {
    assertThatThrownBy(() -> tokamak(2, file, LABEL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "psi_n,ne (1e19 m^-3)\n0,4\n0.25,3\n0.64,1\n1,1",
        "ne [cm^-3];Psi_Norm\n1e13;1\n1e13;0,64\n3e13;0,25\n4e13;0",
        "rho_pol ne\n0 4e19\n0.5 3e19\n0.8 1e19\n1 1e19",
        "0 4e19\n0.25 3e19\n0.64 1e19\n1 1e19"
      })
  void aTableIsFollowedWithoutOvershootAndThenDecays(String table) throws IOException {
    Files.writeString(folder.resolve("n.csv"), table);
    Medium medium = tokamak(2, FILE, "electron_density: {file: n.csv}, edge_decay: 0.05");
    assertThat(density(medium, radius(0.25), 0)).isCloseTo(3, within(1e-4));
    // From SciPy's PchipInterpolator.
    assertThat(density(medium, radius(0.4), 0)).isCloseTo(2.086987, within(1e-4));
    assertThat(density(medium, radius(0.8), 0)).isCloseTo(1, within(1e-12));
    assertThat(density(medium, radius(1.1), 0)).isCloseTo(Math.exp(-2), within(1e-5));
    assertThat(density(medium, radius(1.61), 0)).isPositive();
    assertThat(density(medium, radius(1.63), 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rho,ne/0,2/1,1 | no column is headed psi_n",
        "psi_n,ne,te/0,2,1/1,1,1 | set dataset to one of ne, te",
        "psi_n,ne/0,2/1,-1 | at psi_n = 1 in n.csv",
        "psi_n,Te (eV)/0,2/1,1 | Te (eV)",
        "2e19,0/1e19,1 | which no normalised flux does"
      })
  void aDoubtfulTableIsRefused(String table, String cause) throws IOException {
    Files.writeString(folder.resolve("n.csv"), table.replace('/', '\n'));
    assertThatThrownBy(() -> tokamak(2, FILE, "electron_density: {file: n.csv}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void fluctuationsBlobsCollisionsAndIonsFollowTheirKeys() throws IOException {
    Files.writeString(folder.resolve("blob.csv"), "x,dn\n0.7,2e18\n0.9,2e18\n");
    Medium medium =
        tokamak(
            2,
            FILE,
            "electron_density: 2e19*(1 - psi_n)^1.5, fluctuations: psi_n + y, added_density: {file: blob.csv, outside: 0},"
                + " collision_rate: 1e6*psi_n, ions: [{mass: 2, fraction: psi_n}]");
    double core = 2 * Math.pow(0.25, 1.5) * 1.75 + 0.2;
    assertThat(density(medium, radius(0.75), 0)).isCloseTo(core, within(1e-5));
    assertThat(density(medium, radius(1.5), 0)).isCloseTo(0.2, within(1e-12));
    assertThat(density(medium, 0.35, 0)).isZero();
    Matrix rates = medium.at(radius(0.75), 0, 0).rates();
    assertThat(rates.get(1, 1)).isCloseTo(-0.75e6, within(10.0));
    assertThat(rates.get(2, 0) / rates.get(1, 0))
        .isCloseTo(new Ion(1, 2, 0.75, 0).plasmaRatio(), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -0.3})
  void aFillerBeyondTheEdgeIsReplacedAndReported(double filler) throws IOException {
    String file =
        Solovev.file(
            1, 1, (r, z) -> Solovev.encloses(r, z) ? Solovev.psiN(r, z) : filler, "%16.9E");
    Medium medium = tokamak(2, file, LABEL);
    assertThat(density(medium, radius(0.5), 0)).isCloseTo(0.5, within(5e-3));
    assertThat(density(medium, 0.8, 0)).isBetween(1.2, Solovev.psiN(0.8, 0));
    assertThat(warnings(file, "electron_density: 1e19*exp(-psi_n)")).contains("holds no ψ beyond");
    assertThat(warnings(file, "electron_density: 1e19*(1 - psi_n)")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1e19*(1 - psi_n)^2 | rises again",
        "3*(1 - psi_n) | all but vacuum",
        "1e19, edge_decay: 0.1 | no effect on a formula",
        "1e19, fluctuations: 5*sin(100*x) | makes the density negative",
        "1e19, fluctuations: 1e18 | a thousand times",
        "1e19, added_density: 0.1 | next to nothing",
        "1e19, cocos: 3 | gives COCOS 1",
        "1e19, ions: [{mass: 2, fraction: 100*psi_n}] | per cent",
        "{file: n.csv} | the table starts at psi_n = 0.8"
      })
  void likelyMistakesGetAWarning(String density, String words) throws IOException {
    Files.writeString(folder.resolve("n.csv"), "0.8,1e19\n1,0\n");
    assertThat(warnings(FILE, "electron_density: " + density)).contains(words);
  }

  @Test
  void whatTheFileCannotGiveIsRefused() {
    for (double x : new double[] {0.29, -0.6}) {
      assertThatThrownBy(() -> tokamak(2, FILE, LABEL).at(x, 0, 0))
          .hasMessageContaining("domain.origin");
    }
    assertThatThrownBy(() -> tokamak(2, FILE, LABEL + ", cocos: 10"))
        .hasMessageContaining("1 to 8");
    assertThatThrownBy(
            () -> tokamak(2, FILE, "electron_density: 1e19*(0.5 - psi_n)").at(0.74, 0, 0))
        .hasMessageContaining("must be at least 0");
    assertThatThrownBy(
            () ->
                Parts.of(Units.NATURAL, 2)
                    .in(folder)
                    .create(Kind.MEDIUM, "{type: tokamak, equilibrium: g, electron_density: 1}"))
        .hasMessageContaining("set units: si");
    assertThatThrownBy(
            () -> Parts.of(Units.SI, 2).create(Kind.MEDIUM, "{type: cold-plasma, " + LABEL + "}"))
        .hasMessageContaining("cannot depend on psi_n");
  }

  private String warnings(String file, String keys) throws IOException {
    Files.writeString(folder.resolve("g"), file);
    String yaml =
        "domain: {size: [0.2], origin: [0.6], cells: [8]}\ntime: {end: 1 ns}\n"
            + "medium: {type: tokamak, equilibrium: g, "
            + keys
            + "}";
    return new CaseReader(Catalog.standard())
        .read(new CaseText("case.yaml", yaml, folder, Map.of()), List.of()).problems().stream()
            .map(Problem::toString)
            .collect(Collectors.joining());
  }
}
