package org.etmfd.runs;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.Checksums;
import org.jspecify.annotations.Nullable;

/**
 * What makes two cases the same run: every resolved key but those that may change on resuming, and
 * the content of every data file.
 *
 * @param defaults the keys that hold their defaults. A checkpoint that lacks one is from before the
 *     key was added, and a new key's default is what the product did without it. They are not
 *     stored
 */
record Fingerprint(Map<String, String> keys, Set<String> defaults) {
  private static final String DATA = "the data file ";
  private static final int LONGEST_VALUE = 200;
  private static final int MOST_DIFFERENCES = 8;

  static Fingerprint of(CaseFile file) {
    Map<String, String> keys = new LinkedHashMap<>();
    file.resolved().forEach((key, value) -> flatten(key, value, keys));
    file.files().forEach((name, path) -> keys.put(DATA + name, checksum(path)));
    return new Fingerprint(keys, file.defaults());
  }

  private static void flatten(String key, Object value, Map<String, String> into) {
    if (key.equals("time.end") || key.equals("checkpoint")) {
      return;
    }
    if (value instanceof Map<?, ?> map) {
      map.forEach((name, inner) -> flatten(key + "." + name, inner, into));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        flatten(key + "[" + i + "]", list.get(i), into);
      }
    } else {
      String text = value.toString();
      CRC32C checksum = new CRC32C();
      checksum.update(text.getBytes(StandardCharsets.UTF_8));
      into.put(
          key,
          text.length() <= LONGEST_VALUE
              ? text
              : text.substring(0, 40) + "... (checksum " + checksum.getValue() + ")");
    }
  }

  private static String checksum(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      CRC32C checksum = new CRC32C();
      Checksums.update(checksum, in, Files.size(file));
      return Files.size(file) + " bytes, checksum " + checksum.getValue();
    } catch (IOException e) {
      throw new InputException(
          "",
          "cannot read " + file + " again",
          "leave the case's files in place until the run has begun");
    }
  }

  static Fingerprint read(DataInput in) throws IOException {
    Map<String, String> keys = new LinkedHashMap<>();
    for (int n = in.readInt(); n > 0; n--) {
      keys.put(in.readUTF(), in.readUTF());
    }
    return new Fingerprint(keys, Set.of());
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(keys.size());
    for (Map.Entry<String, String> entry : keys.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeUTF(entry.getValue());
    }
  }

  /** Returns an error for each of the first few differences from a checkpoint's fingerprint. */
  List<Problem> differencesFrom(Fingerprint saved) {
    return Stream.concat(keys.keySet().stream(), saved.keys.keySet().stream())
        .distinct()
        .filter(key -> !same(keys.get(key), saved.keys.get(key)))
        .filter(key -> !addedSince(saved, key))
        .limit(MOST_DIFFERENCES)
        .map(
            key ->
                Problem.error(
                    key.startsWith(DATA) ? "" : key,
                    "the checkpoint is of a different case: "
                        + (key.startsWith(DATA) ? key : "this")
                        + " was "
                        + saved.keys.getOrDefault(key, "absent")
                        + " and is now "
                        + keys.getOrDefault(key, "absent"),
                    "change it back, or start afresh with --force in place of --resume"))
        .toList();
  }

  /** Whether a key is, or stands under, a default that the saved case knows nothing of. */
  private boolean addedSince(Fingerprint saved, String key) {
    return !saved.keys.containsKey(key)
        && defaults.stream()
            .anyMatch(
                path ->
                    under(path, key)
                        && saved.keys.keySet().stream().noneMatch(old -> under(path, old)));
  }

  private static boolean under(String path, String key) {
    return key.equals(path) || key.startsWith(path + ".") || key.startsWith(path + "[");
  }

  // JDKs differ in how they print some doubles.
  private static boolean same(@Nullable String now, @Nullable String then) {
    try {
      return now != null
          && then != null
          && (now.equals(then) || Double.parseDouble(now) == Double.parseDouble(then));
    } catch (NumberFormatException e) {
      return false;
    }
  }
}
