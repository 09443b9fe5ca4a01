package org.etmfd.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etmfd.casefile.Cases.FULL;
import static org.etmfd.casefile.Cases.get;
import static org.etmfd.casefile.Cases.read;
import static org.etmfd.casefile.Cases.with;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Wall;
import org.etmfd.medium.Medium;
import org.etmfd.model.Case;
import org.etmfd.model.Timing;
import org.etmfd.monitor.Monitor;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.scene.Body;
import org.etmfd.units.Band;
import org.etmfd.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class CaseReaderTest {
  @TempDir Path folder;

  @Test
  void buildsTheCase() {
    CaseFile file = read(FULL);
    Case read = file.theCase();
    Grid grid = read.scene().grid();
    assertThat(grid.bounds().max()).isEqualTo(Point.of(30e-6, 4e-6));
    assertThat(grid.cells(Axis.X)).isEqualTo(32);
    assertThat(grid.sides().stream().map(grid::wall))
        .containsExactly(Wall.MAGNETIC, Wall.MAGNETIC, Wall.PERIODIC, Wall.PERIODIC);
    assertThat(read.timing().end()).isEqualTo(40e-15);
    assertThat(read.timing().courant()).hasValue(0.5);
    assertThat(read.scene().objects().get(0)).isEqualTo(new Body(new Stubs.Disc(2e-6), Medium.PEC));
    assertThat(read.scene().objects().get(1).medium().at(5e-6, 0, 0).rates().get(1, 0))
        .isCloseTo(1e18 / Math.E, withinPercentage(1e-12));
    assertThat(read.monitors()).containsExactly(new Stubs.Named("no"));
    assertThat(List.of(file.name(), file.spaceName(), file.integratorName()))
        .containsExactly("slab", "mfd-symmetric", "etd");
    assertThat(file.checkpointing())
        .isEqualTo(new Checkpointing(OptionalInt.of(100), OptionalDouble.empty()));
    assertThat(get(file, "medium", "eps_inf")).isEqualTo(1.0);
    assertThat(file.problems()).isEmpty();
  }

  @Test
  void theResolvedCaseReadsBackAsItself() {
    Map<String, Object> resolved =
        read(FULL, "time.end=decayed", "domain.cell_size=1 um").resolved();
    assertThat(read(new Yaml().dump(resolved)).resolved()).isEqualTo(resolved);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void encodingAndLineEndsChangeNothing(String charset, boolean mark) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"),
            (mark ? "\ufeff" : "") + FULL.replace("\n", "\r\n"),
            Charset.forName(charset));
    assertThat(Cases.READER.read(file, List.of()).resolved()).isEqualTo(read(FULL).resolved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[32, 8] | [032, 8.0]",
        "[32, 8] | ['2^5',8]",
        "[32, 8] | [3.2e1, !!int 8]",
        "1e-3 | 0.001",
        "1e-3 | 1.0E-03 1/s",
        "30 µm | 30um",
        "30 µm | 30 μm",
        "30 µm | 0.03 mm",
        "[ex, bz] | [Ex, BZ]",
        "type: plasma | Type: PLASMA",
        "true | Yes",
        "[400 nm, 700 nm] | 700 nm..400 nm",
        "cells: [32, 8] | cell_size: [30 um/32, 0.5 um]",
        "y: periodic | type: periodic",
        "y: periodic | y: pec, y_min: periodic, Y_MAX: periodic",
        "checkpoint: | format: 1¶units: SI¶space: null¶checkpoint:",
        "time: {end: 40 fs, | x-a: &a {end: 40 fs, courant: 9}¶x-b: &b {end: 1}¶time: {<<: [*a, *b],",
        "time: { | \t¶\t# note¶time:\t{",
        "# A slab | ---¶# A slab"
      })
  void anotherSpellingGivesTheSameCase(String old, String replacement) {
    assertThat(read(with(old, replacement)).resolved()).isEqualTo(read(FULL).resolved());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de", "ar"})
  void theLocaleChangesNothing(String language) {
    Map<String, Object> expected = read(FULL).resolved();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(read(with("time:", "UNITS: SI¶TIME:").replace("circle", "CIRCLE")).resolved())
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void overridesChangeAddAndRemove() {
    CaseFile file =
        read(
            with("time:", "space: mfd¶time:"),
            "objects[1].radius=3 um",
            "objects[0]=null",
            "space.w1=0.25",
            "time.dt=1 fs",
            "monitors[1]={type: probe, name: b}",
            "sources[0].min=[0, 0]",
            "sources[0].max=[0, 1]",
            "checkpoint=null");
    assertThat(file.theCase().scene().objects())
        .extracting(Body::shape)
        .containsExactly(new Stubs.Disc(3e-6));
    assertThat(get(file, "space")).isEqualTo(Map.of("type", "mfd", "w1", 0.25));
    assertThat(file.theCase().timing().dt()).hasValue(1e-15);
    assertThat(file.theCase().timing().courant()).isEmpty();
    assertThat(file.theCase().monitors()).hasSize(2);
    assertThat(get(file, "sources", 0, "at")).isNull();
    assertThat(file.checkpointing().everySteps()).isEmpty();
  }

  @Test
  void anOverrideLeavesOtherUsesOfAnAnchorAlone() {
    CaseFile file =
        read(
            "{domain: {size: [1, 1], cells: [4, 4]}, time: {end: 1}, objects: [&a {shape: circle, radius: 1, medium: pec}, *a]}",
            "objects[1].radius=2");
    assertThat(file.theCase().scene().objects())
        .extracting(Body::shape)
        .containsExactly(new Stubs.Disc(1), new Stubs.Disc(2));
  }

  @Test
  void aRunMayLastUntilDecay() {
    assertThat(read(FULL, "time.end=Decayed").theCase().timing().decay()).hasValue(1e-4);
    Timing timing =
        read(with("40 fs", "decayed"), "time.end.decay=1e-6", "time.end.latest=2 ps")
            .theCase()
            .timing();
    assertThat(timing.decay()).hasValue(1e-6);
    assertThat(timing.end()).isEqualTo(2e-12);
  }

  @Test
  void aCellSizeThatDoesNotDivideTheDomainShrinksWithANote() {
    CaseFile file = read(FULL, "domain.cell_size=0.3 um");
    assertThat(get(file, "domain", "cells")).isEqualTo(List.of(100, 14));
    assertThat(file.problems()).singleElement().asString().contains("along y", "2.857e-7 m");
  }

  @Test
  void aLaterProblemGetsTheLineOfItsNearestKey() {
    CaseFile file = read(FULL, "time.courant=9");
    assertThat(
            Stream.of(
                    "objects[1].radius",
                    "objects[1].center",
                    "domain.boundary.x_max",
                    "time.courant",
                    "space")
                .map(key -> file.locate(Problem.error(key, "", "")).location().toString()))
        .containsExactly(
            "cases/slab.yaml:11",
            "cases/slab.yaml:10",
            "cases/slab.yaml:5",
            "--set time.courant",
            "cases/slab.yaml");
  }

  @Test
  void aMediumFileGivesItsPolesAndBandAndCanMove() throws IOException {
    Path medium =
        Files.writeString(
            folder.resolve("elsewhere.yaml"),
            """
        format: 1
        type: multipole
        eps_inf: 5.9
        poles: [{type: plasma, omega_p: 1.32e+16}]
        fit: {source: Au.yml, band: [4.0e-7, 1.0e-6], error: 0.05}
        """);
    CaseText text =
        new CaseText("a.yaml", FULL, Path.of("gone"), Map.of("fit/medium.yaml", medium));
    List<String> use = List.of("medium={file: fit/medium.yaml}");
    CaseFile file = Cases.READER.read(text, use);
    Medium gold = file.theCase().scene().background();
    assertThat(gold.validBand()).contains(new Band(299_792_458 / 1e-6, 299_792_458 / 4e-7));
    assertThat(gold.at(Point.ZERO).permittivity(1.32e16).re()).isCloseTo(4.9, within(1e-12));
    assertThat(file.files()).isEqualTo(Map.of("fit/medium.yaml", medium));
    assertThat(get(file, "medium", "poles", 0))
        .isEqualTo(Map.of("type", "plasma", "omega_p", 1.32e16, "gamma", 0.0));

    Files.writeString(medium, Files.readString(medium).replace("5.9", "-1"));
    assertThatThrownBy(() -> Cases.READER.read(text, use))
        .hasMessageContaining("elsewhere.yaml:3: error: eps_inf");
    Files.writeString(medium, Files.readString(medium).replace("format: 1", "format: 2"));
    assertThatThrownBy(() -> Cases.READER.read(text, use)).hasMessageContaining("has format 2");
    assertThatThrownBy(() -> Cases.READER.read(text, List.of(use.get(0), "units=natural")))
        .hasMessageContaining("a medium file is in SI");
  }

  @Test
  void guiceGivesPluginsTheCaseAndTheProgramsBindings() {
    CaseReader reader =
        new CaseReader(
            Stubs.CATALOG.with(new Injected()),
            List.of(binder -> binder.bind(String.class).toInstance("lab")));
    CaseFile file = reader.read(CaseText.of("a", FULL), List.of("monitors=[injected]"));
    assertThat(file.theCase().monitors()).containsExactly(new Stubs.Named("lab SI"));
  }

  static final class Injected extends Plugin<Monitor> {
    @com.google.inject.Inject Units units;
    @com.google.inject.Inject String site;

    Injected() {
      super(Kind.MONITOR, "injected", "a stub");
    }

    @Override
    public Monitor create(Arguments arguments) {
      return new Stubs.Named(site + " " + units);
    }
  }
}
