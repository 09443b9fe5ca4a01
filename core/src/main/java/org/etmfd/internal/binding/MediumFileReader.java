package org.etmfd.internal.binding;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.etmfd.data.TextFile;
import org.etmfd.internal.yaml.Node;
import org.etmfd.internal.yaml.YamlTree;
import org.etmfd.medium.Medium;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Parameter;
import org.etmfd.units.Band;
import org.etmfd.units.Dimension;
import org.etmfd.units.Units;

/** Reads {@code medium: {file: medium.yaml}}: one medium in SI, and the record of its fit. */
public final class MediumFileReader {
  /** The only key of a medium that comes from a file. */
  public static final Parameter<Path> FILE =
      Parameter.file("file", "a file with one medium in SI, as `etmfd fit` writes it");

  private static final Parameter<List<Double>> BAND =
      Parameter.numbers("band", Dimension.LENGTH, "the shortest and longest vacuum wavelength")
          .above(0);

  private MediumFileReader() {}

  /** Refuses a case or medium file of a later version, before its keys are misread. */
  public static void checkFormat(Binder binder, Place root) {
    Place format = root.child("format").orElse(1);
    Object version =
        binder.value(Parameter.integer("format", "the version of the format"), format).value();
    if (!version.equals(1)) {
      throw format.refusal(
          "the file has format " + version + ", and this etmfd reads format 1",
          "use a newer etmfd, or write the file in format 1");
    }
  }

  static Bound read(Binder binder, Place at) {
    Bound found = binder.arguments(List.of(FILE), at).bound(FILE);
    if (binder.units() != Units.SI) {
      throw at.child("file")
          .refusal("a medium file is in SI, but the case is in natural units", "set units: si");
    }
    Path file = (Path) found.value();
    Place root =
        Place.root(
            YamlTree.parse(
                TextFile.read(file, YamlTree.MAX_SIZE), file.toString(), binder.problems()));
    Node.Mapping map = root.map("a medium with its type and parameters");
    if (!root.has("type")) {
      throw root.child("type")
          .refusal(
              "this file does not describe a medium",
              "give it a type; for measured data, run etmfd fit and use the medium.yaml that it writes");
    }
    checkFormat(binder, root);
    Binder inner =
        new Binder(
            binder.wiring(),
            binder.dimensions(),
            binder.files().beside((String) found.plain()),
            binder.problems());
    Optional<Band> band =
        root.child("fit").has("band")
            ? inner.attempt(() -> band(inner, root.child("fit").child("band")))
            : Optional.empty();
    Bound medium =
        inner.product(
            Kind.MEDIUM,
            root.holding(map.filter(key -> !key.equals("format") && !key.equals("fit"))));
    return new Bound(
        band.map(((Medium) medium.value())::validOver).orElse((Medium) medium.value()),
        medium.plain());
  }

  private static Band band(Binder binder, Place at) {
    List<Double> wavelengths = binder.value(BAND, at).list(Double.class);
    if (wavelengths.size() != 2) {
      throw at.refusal("a band has two ends", "give " + BAND.help() + ", in metres");
    }
    double c = Units.SI.speedOfLight();
    return new Band(c / Collections.max(wavelengths), c / Collections.min(wavelengths));
  }
}
