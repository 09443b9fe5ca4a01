package org.etmfd.cli;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.Parts;
import org.etmfd.studies.Scheme;
import picocli.CommandLine.Option;

/** The option of a command that sets schemes side by side. */
final class SchemeOptions {
  /** The scheme of the highest order that covers every case. */
  static final String BEST = "mfd-symmetric+etd";

  private static final String STANDARD_FDTD = "yee+leapfrog";

  @Option(
      names = "--schemes",
      paramLabel = "LIST",
      order = 1,
      description =
          "Pairings such as yee+etd,mfd+leapfrog (default: "
              + STANDARD_FDTD
              + ", "
              + BEST
              + " and the case's own). With parameters: '{type: mfd, w1: 0.3, w2: 0, w3: 0.3}+etd'.")
  private List<String> lists = new ArrayList<>();

  List<Scheme> schemes(CaseFile file, Parts parts) {
    Scheme own = Scheme.of(file);
    if (!lists.isEmpty()) {
      return StudyCommand.option(
          "--schemes", () -> Scheme.parse(String.join(",", lists), parts, own));
    }
    List<Scheme> schemes = new ArrayList<>(Scheme.parse(STANDARD_FDTD + "," + BEST, parts, own));
    schemes.removeIf(scheme -> scheme.name().equals(own.name()));
    schemes.add(own);
    return schemes;
  }
}
