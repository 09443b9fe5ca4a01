package org.etmfd.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;

/** Loads plugins jar by jar, so that every failure can name its jar. */
final class PluginJars {
  private PluginJars() {}

  /** Returns the sound jars in some folders, in the order of their names. */
  static List<Path> list(List<Path> places, Problems problems) {
    Map<Path, Path> jars = new LinkedHashMap<>();
    for (Path place : places) {
      if (!Files.exists(place)) {
        report(
            problems,
            place.toString(),
            "there is no such folder of plugins",
            "give the folder that holds the jars");
        continue;
      }
      try (Stream<Path> files =
          Files.isDirectory(place)
              ? Files.list(place).filter(PluginJars::isJar)
              : Stream.of(place)) {
        List<Path> found = files.sorted().toList();
        if (found.isEmpty()) {
          report(
              problems,
              place.toString(),
              "this folder holds no jar",
              "build the plugin, and give the folder that holds its jar");
        }
        found.stream()
            .filter(jar -> opens(jar, problems))
            .forEach(jar -> jars.putIfAbsent(jar.toAbsolutePath().normalize(), jar));
      } catch (IOException | UncheckedIOException e) {
        report(problems, place.toString(), "this folder cannot be read", "check its permissions");
      }
    }
    return List.copyOf(jars.values());
  }

  /** Returns one loader for all jars. It stays open, as plugins load classes while they run. */
  static ClassLoader loader(List<Path> jars, ClassLoader parent) {
    return new URLClassLoader(jars.stream().map(PluginJars::url).toArray(URL[]::new), parent);
  }

  /**
   * Returns a loader with the classes of {@code shared}, but the service files of one jar alone.
   */
  static ClassLoader servicesOf(Path jar, ClassLoader shared) {
    return new URLClassLoader(new URL[] {url(jar)}, shared) {
      @Override
      public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
      }
    };
  }

  /** Returns whether a jar has a service file of ours. */
  static boolean offersServices(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      return Stream.of(Plugin.class, GridReader.class)
          .anyMatch(service -> file.getEntry("META-INF/services/" + service.getName()) != null);
    } catch (IOException e) {
      return false;
    }
  }

  static List<Plugin<?>> discover(ClassLoader loader, String origin, Problems problems) {
    List<Plugin<?>> plugins = new ArrayList<>();
    try {
      for (Plugin<?> plugin : ServiceLoader.load(Plugin.class, loader)) {
        plugins.add(plugin);
      }
    } catch (UnsupportedClassVersionError e) {
      report(
          problems,
          origin,
          "a plugin was compiled for a newer Java than this one, " + Runtime.version().feature(),
          "compile it with --release 17");
    } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      report(
          problems,
          origin,
          "a plugin cannot be loaded: "
              + String.valueOf(e.getMessage()).replace(Plugin.class.getName() + ": ", "")
              + (e.getCause() == null ? "" : " (" + cause + ")"),
          "each class in its service file must be public, extend Plugin, have a public constructor without arguments, and find its libraries in the same folder");
    }
    return plugins;
  }

  private static boolean isJar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  /** A class loader would skip a broken jar in silence. */
  private static boolean opens(Path jar, Problems problems) {
    try (JarFile file = new JarFile(jar.toFile())) {
      file.getManifest();
      return true;
    } catch (IOException e) {
      report(
          problems,
          jar.toString(),
          "this is not a readable jar: " + e.getMessage(),
          "build or copy it again, or remove it");
      return false;
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(jar + " is not a local file", e);
    }
  }

  private static void report(Problems problems, String origin, String message, String remedy) {
    problems.add(Problem.error("", message, remedy).at(new Location(origin, 0)));
  }
}
