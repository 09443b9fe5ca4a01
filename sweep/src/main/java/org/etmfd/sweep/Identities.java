package org.etmfd.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.io.Json;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.runs.Version;

/** Digests all that decides a run's results: the version, the plugins, the case and its data. */
final class Identities {
  private record Stamp(Path file, long size, FileTime modified) {}

  private final Map<Stamp, String> digests = new ConcurrentHashMap<>();
  private final List<String> code;

  Identities(Catalog catalog) {
    code =
        Stream.concat(catalog.jars().stream(), onClassPath(catalog))
            .map(this::ofFile)
            .distinct()
            .sorted()
            .toList();
  }

  /** Returns the files of other people's plugins on the class path. Ours go with the version. */
  private static Stream<Path> onClassPath(Catalog catalog) {
    return Kind.all().stream()
        .<Plugin<?>>flatMap(kind -> catalog.plugins(kind).stream())
        .filter(
            plugin ->
                catalog.jarOf(plugin).isEmpty()
                    && !plugin.getClass().getName().startsWith("org.etmfd."))
        .flatMap(plugin -> fileOf(plugin.getClass()).stream());
  }

  private static Optional<Path> fileOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      if (source == null || !source.getLocation().getProtocol().equals("file")) {
        return Optional.empty();
      }
      Path place = Path.of(source.getLocation().toURI());
      return Optional.of(
          Files.isDirectory(place)
              ? place.resolve(type.getName().replace('.', '/') + ".class")
              : place);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  String of(CaseFile file) {
    Map<String, Object> keys = new LinkedHashMap<>(file.resolved());
    keys.remove("checkpoint");
    Map<String, String> data = new TreeMap<>();
    file.files().forEach((name, path) -> data.put(name, ofFile(path)));
    String all = Json.embedded(List.of(Version.number(), code, keys, data));
    return HexFormat.of().formatHex(sha256().digest(all.getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads a file once in a sweep, unless it changes. */
  String ofFile(Path file) {
    try {
      return digests.computeIfAbsent(
          new Stamp(file, Files.size(file), Files.getLastModifiedTime(file)),
          stamp -> digest(file));
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "",
          "cannot read " + file + " again",
          "leave the case's files in place until the sweep ends");
    }
  }

  private static String digest(Path file) {
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
