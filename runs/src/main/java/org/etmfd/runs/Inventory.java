package org.etmfd.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problems;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Box;
import org.etmfd.grid.Grid;
import org.etmfd.grid.Point;
import org.etmfd.grid.Side;
import org.etmfd.math.Matrix;
import org.etmfd.medium.LinearSystem;
import org.etmfd.medium.Medium;
import org.etmfd.monitor.Monitor;
import org.etmfd.report.Overlay;
import org.etmfd.scene.Body;
import org.etmfd.scene.Layer;
import org.etmfd.scene.Scene;
import org.etmfd.source.Current;
import org.etmfd.source.Source;
import org.jspecify.annotations.Nullable;

/** The parts of a case, with the names and places that pictures give them. */
final class Inventory {
  /**
   * One entry of the case file, or one wall or layer.
   *
   * @param key its path in the case file
   * @param label its name in a picture
   * @param regions none if its plugin does not say where it is
   * @param direction where its wave goes; zero if it has none
   */
  record Part(
      Overlay.Role role,
      String key,
      String label,
      String what,
      List<Box> regions,
      Point direction) {}

  private final CaseFile file;
  private final Scene scene;
  private final List<Part> parts = new ArrayList<>();
  private final List<Part> partOfObject = new ArrayList<>();
  private final BitSet plasmas = new BitSet();
  private final BitSet ions = new BitSet();
  private final List<Double> frequencies = new ArrayList<>();

  Inventory(CaseFile file) {
    this.file = file;
    scene = file.theCase().scene();
    addObjects();
    addSources();
    addMonitors();
    scene.grid().sides().forEach(this::addSide);
  }

  List<Part> parts() {
    return parts;
  }

  /** Returns the part that an object of the scene is, or is a copy of. */
  Part ofObject(int object) {
    return partOfObject.get(object);
  }

  /** Returns the first source's frequency; without one, the middle one of the first spectrum. */
  OptionalDouble frequency() {
    return frequencies.stream().mapToDouble(f -> f).filter(f -> f > 0).findFirst();
  }

  /** Returns the scene with nothing but its plasmas' electrons, if it has a plasma. */
  Optional<Scene> plasmaAlone(Grid grid) {
    boolean background = isPlasma(map(file.resolved().get("medium")));
    if (!background && plasmas.isEmpty()) {
      return Optional.empty();
    }
    List<Body> objects = new ArrayList<>();
    for (Body body : scene.objects()) {
      boolean stays = plasmas.get(objects.size()) || body.medium().perfectConductor();
      Medium alone = stays ? electrons(body.medium(), ions.get(objects.size())) : Medium.VACUUM;
      objects.add(stays && alone.equals(body.medium()) ? body : new Body(body.shape(), alone));
    }
    return Optional.of(
        new Scene(
            scene.units(),
            grid,
            Map.of(),
            background
                ? electrons(scene.background(), hasIons(map(file.resolved().get("medium"))))
                : Medium.VACUUM,
            objects,
            scene.revision()));
  }

  /** Returns an entry of a list in the case file, with its defaults filled in. */
  Map<?, ?> entry(String list, int index) {
    return file.resolved().get(list) instanceof List<?> entries && index < entries.size()
        ? map(entries.get(index))
        : Map.of();
  }

  private void addObjects() {
    Map<String, List<Box>> copies = new LinkedHashMap<>();
    for (int o = 0; o < scene.objects().size(); o++) {
      copies
          .computeIfAbsent(scene.objectKey(o), unused -> new ArrayList<>())
          .add(scene.objects().get(o).shape().bounds());
    }
    copies.forEach(
        (key, bounds) -> {
          Map<?, ?> entry = entry("objects", parts.size());
          Map<?, ?> medium = map(entry.get("medium"));
          String material = material(medium);
          String count = bounds.size() > 1 ? bounds.size() + " × " : "";
          Part part =
              new Part(
                  Overlay.Role.OBJECT,
                  key,
                  key + ": " + material,
                  count + entry.get("shape") + " of " + material,
                  bounds,
                  Point.ZERO);
          plasmas.set(partOfObject.size(), partOfObject.size() + bounds.size(), isPlasma(medium));
          ions.set(partOfObject.size(), partOfObject.size() + bounds.size(), hasIons(medium));
          partOfObject.addAll(Collections.nCopies(bounds.size(), part));
          parts.add(part);
        });
  }

  private void addSources() {
    List<Source> sources = file.theCase().sources();
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      Map<?, ?> entry = entry("sources", s);
      List<Current> currents = currents(source);
      if (map(entry.get("waveform")).get("frequency") instanceof Number stated) {
        frequencies.add(stated.doubleValue());
      }
      currents.forEach(
          current -> current.waveform().band().ifPresent(band -> frequencies.add(band.center())));
      String key = "sources[" + s + "]";
      String what =
          entry.get("type") + (entry.get("component") instanceof String field ? " " + field : "");
      List<Box> regions =
          source
              .extent()
              .map(List::of)
              .orElseGet(() -> currents.stream().map(Current::region).distinct().toList());
      parts.add(
          new Part(
              Overlay.Role.SOURCE,
              key,
              key + ": " + what,
              what,
              regions,
              source.direction().orElse(Point.ZERO)));
    }
  }

  /** A source that does not suit the scene has none. */
  private List<Current> currents(Source source) {
    Problems found = new Problems();
    List<Current> currents = new ArrayList<>();
    found.attempt(
        () -> {
          source.check(scene, found);
          if (!found.hasErrors()) {
            currents.addAll(source.currents(scene));
          }
        });
    return currents;
  }

  private void addMonitors() {
    List<Monitor> monitors = file.theCase().monitors();
    for (int m = 0; m < monitors.size(); m++) {
      Monitor monitor = monitors.get(m);
      List<Double> own = monitor.frequencies();
      if (!own.isEmpty()) {
        frequencies.add(own.get(own.size() / 2));
      }
      String label = monitor.name() + ": " + entry("monitors", m).get("type");
      parts.add(
          new Part(
              Overlay.Role.MONITOR,
              "monitors[" + m + "]",
              label,
              label,
              monitor.extent().stream().toList(),
              Point.ZERO));
    }
  }

  private void addSide(Side side) {
    Box domain = scene.grid().bounds();
    Axis axis = side.axis();
    double at = (side.upper() ? domain.max() : domain.min()).get(axis);
    double face = (side.upper() ? scene.interior().max() : scene.interior().min()).get(axis);
    String key = "domain.boundary." + side.key();
    scene
        .layer(side)
        .ifPresent(
            layer -> {
              String name = layer.mechanism() == Layer.Mechanism.STRETCH ? "pml" : "absorber";
              String what =
                  name
                      + " of "
                      + Numbers.brief(scene.thickness(side) / scene.grid().spacing(axis))
                      + " cells";
              parts.add(
                  new Part(
                      Overlay.Role.LAYER,
                      key,
                      name,
                      what,
                      List.of(domain.with(axis, Math.min(at, face), Math.max(at, face))),
                      Point.ZERO));
            });
    String wall =
        switch (scene.grid().wall(side)) {
          case ELECTRIC -> "pec wall";
          case MAGNETIC -> "pmc wall";
          case PERIODIC -> "periodic";
        };
    parts.add(
        new Part(
            Overlay.Role.WALL, key, wall, wall, List.of(domain.with(axis, at, at)), Point.ZERO));
  }

  /** Returns the name of a medium in the case file: the library's, or its type. */
  static String material(Map<?, ?> medium) {
    return String.valueOf(medium.get(medium.get("name") instanceof String ? "name" : "type"));
  }

  private static boolean hasIons(Map<?, ?> medium) {
    return medium.get("ions") instanceof List<?> list && !list.isEmpty();
  }

  /** The electrons are a plasma's first state. */
  private static Medium electrons(Medium plasma, boolean hasIons) {
    return !hasIons
        ? plasma
        : (x, y, z) -> {
          LinearSystem all = plasma.at(x, y, z);
          LinearSystem own =
              LinearSystem.ofRates(all.epsInf(), Matrix.of(2, all.rates()::get))
                  .withEnergy(all.energyWeight(1));
          return all.gyration().map(turn -> own.gyrating(turn.axis(), turn.rate(1))).orElse(own);
        };
  }

  private static boolean isPlasma(Map<?, ?> medium) {
    return medium.containsKey("electron_density") || "cold-plasma".equals(medium.get("type"));
  }

  private static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }
}
