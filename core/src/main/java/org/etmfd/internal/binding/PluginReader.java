package org.etmfd.internal.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.MediumPlugin;
import org.etmfd.plugin.Plugin;

/** Finds the plugin that a value names, reads its parameters and makes its product. */
public final class PluginReader {
  /** The initial condition of a map without a type. */
  public static final String FORMULAS = "formulas";

  /** The keys of an object that stand beside its shape's. */
  public static final List<String> OBJECT_KEYS =
      List.of("medium", "reference", "wrap", "surface", "repeat");

  private final Binder binder;
  private final Catalog catalog;

  PluginReader(Binder binder) {
    this.binder = binder;
    catalog = binder.wiring().catalog();
  }

  /** Returns whether a medium can be a pole of another. */
  public static boolean isPole(Plugin<?> plugin) {
    return plugin.parameters().stream().anyMatch(p -> p.name().equals(MediumPlugin.EPS_INF.name()));
  }

  /** Returns whether a value names the perfect conductor, which is no plugin. */
  public static boolean isPec(Place at) {
    Node name =
        at.node() instanceof Node.Mapping map && map.entries().size() == 1
            ? at.child("type").node()
            : at.node();
    return name instanceof Node.Scalar scalar && Spelling.fold(scalar.text()).equals("pec");
  }

  Bound read(Kind<?> kind, Place at) {
    if (kind == Kind.MEDIUM && at.has("file") && !at.has("type")) {
      return MediumFileReader.read(binder, at);
    }
    Place full = spelledOut(kind, at);
    return make(find(kind, full), full, false);
  }

  /** Returns the names that may stand for a plugin with one of its choices. */
  public static List<String> shortNames(Plugin<?> plugin) {
    return plugin
        .shorthand()
        .map(p -> List.copyOf(p.syntax().choices().keySet()))
        .orElse(List.of());
  }

  /** Turns a short name into the map that it stands for. */
  private Place spelledOut(Kind<?> kind, Place at) {
    String typeKey = typeKey(kind, at);
    Place type = at.node() instanceof Node.Mapping ? at.child(typeKey) : at;
    if (!(type.node() instanceof Node.Scalar name)
        || catalog.find(kind, name.text().strip()).isPresent()) {
      return at;
    }
    for (Plugin<?> plugin : catalog.plugins(kind)) {
      if (shortNames(plugin).stream().anyMatch(name.text().strip()::equalsIgnoreCase)) {
        String key = plugin.shorthand().orElseThrow().name();
        Node.Mapping map =
            at.node() instanceof Node.Mapping given
                ? given
                : new Node.Mapping(Map.of(), at.location());
        map =
            map.with(
                typeKey, new Node.Entry(Node.of(plugin.name(), type.location()), type.location()));
        return at.holding(at.has(key) ? map : map.with(key, new Node.Entry(name, type.location())));
      }
    }
    return at;
  }

  Bound pole(Place at) {
    Plugin<?> plugin = find(Kind.MEDIUM, at);
    if (!isPole(plugin)) {
      throw at.refusal(
          plugin.name() + " is not a dispersive medium, so it cannot be a pole",
          "put a constant ε in eps_inf; "
              + Spelling.remedy(
                  "",
                  catalog.plugins(Kind.MEDIUM).stream()
                      .filter(PluginReader::isPole)
                      .map(Plugin::name)
                      .toList()));
    }
    String epsInf = MediumPlugin.EPS_INF.name();
    if (at.has(epsInf)) {
      throw at.child(epsInf)
          .refusal(
              "a pole has no ε∞ of its own", "move eps_inf to the medium that holds the poles");
    }
    Bound pole = make(plugin, at, true);
    Map<?, ?> plain = new LinkedHashMap<>((Map<?, ?>) pole.plain());
    plain.remove(epsInf);
    return new Bound(pole.value(), Collections.unmodifiableMap(plain));
  }

  private static String typeKey(Kind<?> kind, Place at) {
    return kind == Kind.SHAPE && !at.has("type") ? "shape" : "type";
  }

  private Plugin<?> find(Kind<?> kind, Place at) {
    List<String> names = catalog.plugins(kind).stream().map(Plugin::name).toList();
    String expected = "the name of a " + kind + ", or a map with its " + typeKey(kind, at);
    Place type = at;
    if (at.node() instanceof Node.Mapping map) {
      String key = typeKey(kind, at);
      type = kind == Kind.INITIAL ? at.child(key).orElse(FORMULAS) : at.child(key);
      if (type.node().absent()) {
        Optional<String> near = Spelling.nearest(key, map.entries().keySet()).filter(at::has);
        throw near.map(
                typed -> at.child(typed).refusal("unknown key", "did you mean '" + key + "'?"))
            .orElse(
                type.refusal(
                    "a value is missing",
                    "add " + key + ": with one of " + String.join(", ", names)));
      }
    }
    String name = type.text(expected);
    Optional<? extends Plugin<?>> plugin = catalog.find(kind, name);
    if (plugin.isPresent()) {
      return plugin.get();
    }
    if (kind == Kind.MEDIUM && Spelling.fold(name).equals("pec")) {
      throw type.refusal(
          "only an object can be of pec, and it takes no parameters",
          "write medium: pec in an entry of objects, or use domain.boundary");
    }
    List<String> known =
        Stream.concat(
                names.stream(), catalog.plugins(kind).stream().flatMap(p -> shortNames(p).stream()))
            .toList();
    throw type.refusal(
        "unknown " + kind + " " + Spelling.quote(name),
        Spelling.nearest(name, known).map(near -> "did you mean '" + near + "'? ").orElse("")
            + Spelling.remedy("", names)
            + (Spelling.nearest(name, known).isEmpty() ? "; others load with --plugins DIR" : ""));
  }

  private Bound make(Plugin<?> plugin, Place at, boolean pole) {
    String typeKey = typeKey(plugin.kind(), at);
    Place map = at.node() instanceof Node.Scalar ? at.holding(new Node.Nothing(at.location())) : at;
    List<String> others =
        plugin.kind() == Kind.SHAPE
            ? Stream.concat(Stream.of(typeKey), OBJECT_KEYS.stream()).toList()
            : List.of(typeKey);
    BoundArguments arguments = new MapReader(binder, plugin.parameters(), map).readPlugin(others);
    if (pole) {
      arguments.markAsPole();
    }
    Object product = create(plugin, arguments, at);
    if (arguments.reported().stream().anyMatch(p -> p.severity() == Problem.Severity.ERROR)) {
      throw new Abandoned();
    }
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put(typeKey, plugin.name());
    plain.putAll(arguments.plain());
    return new Bound(product, Collections.unmodifiableMap(plain));
  }

  private Object create(Plugin<?> plugin, BoundArguments arguments, Place at) {
    try {
      return Objects.requireNonNull(
          binder.wiring().wire(plugin).create(arguments), "create returned null");
    } catch (InputException e) {
      throw at.locate(e);
    } catch (Abandoned e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw at.refusal(
          "the "
              + plugin.kind()
              + " '"
              + plugin.name()
              + "'"
              + catalog.jarOf(plugin).map(jar -> " from " + jar).orElse("")
              + " failed: "
              + e,
          "check its parameters; if they are sound, the fault is in "
              + plugin.getClass().getName());
    } finally {
      arguments.reported().forEach(binder.problems()::add);
    }
  }
}
