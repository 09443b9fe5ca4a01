package org.etmfd.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.text.Spelling;

/** The plugins that a case can name. It is immutable. */
public final class Catalog {
  /** A plugin, and the jar that it came from unless it is on the class path. */
  private record Entry(Plugin<?> plugin, Optional<Path> jar, boolean discovered) {
    String origin() {
      return jar.map(Path::toString).orElse("the class path")
          + " ("
          + plugin.getClass().getName()
          + ")";
    }
  }

  private final List<Entry> entries;
  private final List<Path> jars;
  private final ClassLoader loader;

  private Catalog(List<Entry> entries, List<Path> jars, ClassLoader loader) {
    this.entries = List.copyOf(entries);
    this.jars = List.copyOf(jars);
    this.loader = loader;
  }

  /** Returns the plugins on the class path. */
  public static Catalog standard() {
    return load(List.of());
  }

  /**
   * Returns the plugins on the class path and in jars. The jars see each other, so a plugin's
   * libraries may lie beside it.
   *
   * @param places folders of jars, or jars
   * @throws InputException naming each jar that is broken or whose plugin's name is taken
   */
  public static Catalog load(List<Path> places) {
    Problems problems = new Problems();
    ClassLoader parent = Catalog.class.getClassLoader();
    List<Entry> entries = new ArrayList<>();
    for (Plugin<?> plugin : PluginJars.discover(parent, "the class path", problems)) {
      add(entries, new Entry(plugin, Optional.empty(), true), problems);
    }
    List<Path> jars = PluginJars.list(places, problems);
    ClassLoader shared = jars.isEmpty() ? parent : PluginJars.loader(jars, parent);
    boolean any = jars.isEmpty();
    for (Path jar : jars) {
      any |= PluginJars.offersServices(jar);
      for (Plugin<?> plugin :
          PluginJars.discover(PluginJars.servicesOf(jar, shared), jar.toString(), problems)) {
        // A cluster may put the same jar on the class path as well.
        if (entries.stream()
            .noneMatch(e -> e.jar.isEmpty() && e.plugin.getClass() == plugin.getClass())) {
          add(entries, new Entry(plugin, Optional.of(jar), true), problems);
        }
      }
    }
    if (!any) {
      problems.add(
          Problem.error(
                  "",
                  "this jar declares no plugin, and no other does",
                  "list the plugin's class in META-INF/services/" + Plugin.class.getName())
              .at(new Location(jars.get(0).toString(), 0)));
    }
    problems.throwIfErrors();
    return new Catalog(entries, jars, shared);
  }

  /** Returns this catalog with more plugins, which need no service file. */
  public Catalog with(Plugin<?>... plugins) {
    Problems problems = new Problems();
    List<Entry> more = new ArrayList<>(entries);
    for (Plugin<?> plugin : plugins) {
      add(more, new Entry(plugin, Optional.empty(), false), problems);
    }
    problems.throwIfErrors();
    return new Catalog(more, jars, loader);
  }

  /** Returns the plugins of a kind, by name. */
  @SuppressWarnings("unchecked") // A plugin's kind has the plugin's own type argument.
  public <T> List<Plugin<T>> plugins(Kind<T> kind) {
    return entries.stream()
        .filter(e -> e.plugin.kind() == kind)
        .map(e -> (Plugin<T>) e.plugin)
        .sorted(Comparator.comparing(Plugin::name))
        .toList();
  }

  /** Returns the plugin with a name, in any letter case. */
  public <T> Optional<Plugin<T>> find(Kind<T> kind, String name) {
    String folded = Spelling.fold(name);
    return plugins(kind).stream().filter(plugin -> plugin.name().equals(folded)).findFirst();
  }

  /** Returns the jar that a plugin came from, unless it is on the class path. */
  public Optional<Path> jarOf(Plugin<?> plugin) {
    return entries.stream().filter(e -> e.plugin == plugin).findFirst().flatMap(Entry::jar);
  }

  /** Returns whether a plugin came from a service file, so that more of its class can be made. */
  public boolean discovered(Plugin<?> plugin) {
    return entries.stream().anyMatch(e -> e.plugin == plugin && e.discovered);
  }

  /** Returns every jar that was loaded, libraries included. */
  public List<Path> jars() {
    return jars;
  }

  /** Returns the readers of gridded data. They load only when asked for. */
  public List<GridReader> gridReaders() {
    try {
      return ServiceLoader.load(GridReader.class, loader).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "",
          "a reader of gridded data cannot be loaded: " + e.getMessage(),
          "rebuild or remove the jar that holds it, among " + jars);
    }
  }

  private static void add(List<Entry> entries, Entry entry, Problems problems) {
    Plugin<?> plugin = entry.plugin;
    Optional<String> holder =
        plugin.kind() == Kind.MEDIUM && plugin.name().equals("pec")
            ? Optional.of("the perfect conductor")
            : entries.stream()
                .filter(
                    e -> e.plugin.kind() == plugin.kind() && e.plugin.name().equals(plugin.name()))
                .findFirst()
                .map(Entry::origin);
    if (holder.isPresent()) {
      problems.error(
          "",
          "the "
              + plugin.kind()
              + " '"
              + plugin.name()
              + "' from "
              + entry.origin()
              + " has the same name as one from "
              + holder.get(),
          "rename one of them, or remove one jar");
    } else {
      entries.add(entry);
    }
  }
}
