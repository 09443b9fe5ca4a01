package org.etmfd.cli;

import org.etmfd.diagnostics.Numbers;
import org.etmfd.media.Material;
import org.etmfd.units.Band;
import org.etmfd.units.Units;
import picocli.CommandLine.Command;

/** Lists the library of materials. */
@Command(
    name = "materials",
    header = "List the library of materials, with sources and valid bands.")
final class MaterialsCommand extends Subcommand {
  @Override
  public Integer call() {

    for (Material material : Material.all()) {
      String also =
          material.aliases().isEmpty()
              ? ""
              : " (also " + String.join(", ", material.aliases()) + ")";
      out().println(material.name() + also + ", valid from " + show(material.band()));
      out().println("  " + material.source());
    }
    out().println();
    out()
        .println(
            "Use one as  medium: {type: library, name: silver}. For your own data, see etmfd fit --help.");
    return DONE;
  }

  private static String show(Band band) {
    if (band.high() < 1e12) {
      return Numbers.brief(band.low() / 1e9) + " to " + Numbers.brief(band.high() / 1e9) + " GHz";
    }
    double c = Units.SI.speedOfLight() * 1e6;
    return Numbers.brief(c / band.high()) + " to " + Numbers.brief(c / band.low()) + " µm";
  }
}
