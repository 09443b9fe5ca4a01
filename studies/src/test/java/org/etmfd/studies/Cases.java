package org.etmfd.studies;

import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.casefile.Parts;
import org.etmfd.model.Case;
import org.etmfd.plugin.Catalog;
import org.etmfd.units.Units;

/** Cases and schemes for tests, from text. */
public final class Cases {
  public static final String CAVITY =
      """
      units: natural
      domain: {size: [1, 1], cells: [32, 32]}
      time: {courant: 0.5, end: 1}
      medium: {type: cold-plasma, omega_p: 1, collision_rate: 1}
      initial: {type: cavity-mode, mode: [1, 2]}
      """;

  public static final Catalog CATALOG = Catalog.standard();

  private Cases() {}

  public static CaseFile file(String yaml, String... overrides) {
    return new CaseReader(CATALOG).read(CaseText.of("case.yaml", yaml), List.of(overrides));
  }

  public static Case cavity(String... overrides) {
    return file(CAVITY, overrides).theCase();
  }

  public static List<Scheme> schemes(String list) {
    return Scheme.parse(list, Parts.of(Units.NATURAL, 2).with(CATALOG), Scheme.of(file(CAVITY)));
  }

  public static Scheme scheme(String name) {
    return schemes(name).get(0);
  }
}
