package org.etmfd.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Box;
import org.etmfd.grid.Point;
import org.etmfd.grid.ScalarField;
import org.etmfd.plugin.GridReader;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Units;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the case reader adds to any reader of gridded data: units, range and the outside. */
public class GriddedValueTest {
  /** Gives 1 − x for x from 0 to 2, in the unit that the file holds. */
  public static final class RampReader implements GridReader {
    @Override
    public List<String> extensions() {
      return List.of("ramp");
    }

    @Override
    public Data read(Request request) throws IOException {
      double far = Double.POSITIVE_INFINITY;
      return new Data(
          (x, y, z) -> 1 - x,
          new Box(new Point(0, -far, -far), new Point(2, far, far)),
          Optional.of(Files.readString(request.file())).filter(unit -> !unit.isEmpty()));
    }
  }

  private final Problems warnings = new Problems();
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("bare.ramp"), "");
    Files.writeString(folder.resolve("stated.ramp"), "cm^-3");
    Files.writeString(folder.resolve("other.xyz"), "");
  }

  private ScalarField read(Parameter<ScalarField> parameter, String yaml) {
    return Parts.of(Units.SI, 2).in(folder).reportingTo(warnings).value(parameter, yaml);
  }

  private ScalarField density(String yaml) {
    return read(Stubs.DENSITY, yaml);
  }

  @Test
  void valuesAreConvertedByTheUnitOfTheCaseOrTheFile() {
    assertThat(density("{file: bare.ramp}").at(0.5, 9, 0)).isEqualTo(0.5);
    assertThat(density("{file: stated.ramp}").at(0.5, 9, 0)).isEqualTo(0.5e6);
    assertThat(density("{file: stated.ramp, unit: 1/cm^3}").at(0.5, 9, 0)).isEqualTo(0.5e6);
    assertThat(read(Stubs.OMEGA, "{file: bare.ramp, unit: GHz}").at(0.5, 0, 0))
        .isEqualTo(Math.PI * 1e9);
    assertThat(warnings.list()).isEmpty();
    assertThat(density("{file: stated.ramp, unit: 1e19 m^-3}").at(0.5, 9, 0)).isEqualTo(0.5e19);
    assertThat(warnings.list())
        .singleElement()
        .asString()
        .contains("the file states the unit 'cm^-3'");
  }

  @Test
  void beyondTheDataIsRefusedUnlessTheCaseSaysWhatIsThere() {
    assertThat(density("{file: bare.ramp}").at(-1e-12, 0, 0)).isEqualTo(1);
    assertThatThrownBy(() -> density("{file: bare.ramp}").at(-1, 3, 0))
        .hasMessageContainingAll("needed at [-1, 3]", "outside");
    assertThat(density("{file: bare.ramp, outside: Nearest}").at(-1, 0, 0)).isEqualTo(1);
    assertThat(density("{file: bare.ramp, outside: 2 cm^-3}").at(-1, 0, 0)).isEqualTo(2e6);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> density("{file: bare.ramp}").at(1.5, 0, 0))
        .hasMessageContaining("-0.5 m^-3 at [1.5, 0], but must be at least 0");
    assertThatThrownBy(() -> density("{file: bear.ramp}"))
        .hasMessageContaining("did you mean 'bare.ramp'");
    assertThatThrownBy(() -> density("{file: other.xyz}")).hasMessageContaining("no reader takes");
    assertThatThrownBy(() -> density("{file: bare.ramp, unit: mm}"))
        .hasMessageContaining("density.unit: the value is in m");
    assertThatThrownBy(() -> read(Stubs.OMEGA, "{file: bare.ramp, unit: nm}"))
        .hasMessageContaining("cannot be wavelengths");
  }
}
