package org.etmfd.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.etmfd.diagnostics.InputException;

/** A case that uses most of the format, and ways to read its variations. */
final class Cases {
  static final String FULL =
      """
      # A slab, 5 µm thick.
      domain:
        size: [30 µm, 4 µm]
        cells: [32, 8]
        boundary: {x: {type: pmc, cells: 20}, y: periodic}
      time: {end: 40 fs, courant: 0.5}
      medium: {type: plasma, omega_p: 9.03 eV, gamma: 1e-3}
      objects:
        - {shape: circle, radius: 2 µm, medium: pec}
        - shape: circle
          radius: 1 µm
          medium: {type: plasma, density: 1e18 m^-3 * exp(-(x/5 µm)^2)}
      initial: {ex: sin(pi*y/4 µm)}
      sources:
        - {type: current, at: [1 µm, 0], waveform: {type: formula, value: cos(2*pi*200 THz*t)}}
      monitors:
        - type: probe
          name: no
          fields: [ex, bz]
          normalize: true
          band: [400 nm, 700 nm]
          frequencies: {from: 5 GHz, to: 20 GHz, count: 4}
      checkpoint: {every_steps: 100}
      """;

  static final CaseReader READER = new CaseReader(Stubs.CATALOG);

  private Cases() {}

  static CaseFile read(String yaml, String... overrides) {
    return READER.read(CaseText.of("cases/slab.yaml", yaml), List.of(overrides));
  }

  static InputException refusal(String yaml, String... overrides) {
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> read(yaml, overrides));
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal;
  }

  /** Returns the full case with one piece of text replaced; ¶ is a new line. */
  static String with(String old, String replacement) {
    assertThat(FULL).contains(old);
    return FULL.replace(old, replacement.replace('¶', '\n'));
  }

  static Object get(CaseFile file, Object... path) {
    Object value = file.resolved();
    for (Object step : path) {
      value =
          step instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(step);
    }
    return value;
  }
}
