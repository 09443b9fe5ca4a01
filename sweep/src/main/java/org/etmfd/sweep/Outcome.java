package org.etmfd.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.Json;
import org.etmfd.runs.RunResult;

/**
 * How a run ended. It is stored last in the run's folder, and vouches for the other files there.
 *
 * @param files their sizes in bytes, by name
 */
record Outcome(
    SweepRow.Status status,
    String message,
    Map<String, Double> scalars,
    List<String> warnings,
    Map<String, Long> files) {
  static final String FILE = "outcome.json";
  static final Outcome PENDING =
      new Outcome(SweepRow.Status.PENDING, "", Map.of(), List.of(), Map.of());
  private static final int FORMAT = 1;

  static Outcome failed(String message) {
    return new Outcome(SweepRow.Status.FAILED, message, Map.of(), List.of(), Map.of());
  }

  static Outcome of(RunResult result) {
    if (!result.done()) {
      return PENDING;
    }
    Map<String, Double> scalars = new LinkedHashMap<>();
    scalars.put("steps", (double) result.steps());
    scalars.put("dt", result.dt());
    scalars.putAll(result.scalars());
    return new Outcome(
        SweepRow.Status.DONE,
        "",
        Collections.unmodifiableMap(scalars),
        result.problems().stream()
            .filter(problem -> !problem.key().equals("--resume"))
            .map(Problem::toString)
            .toList(),
        Map.of());
  }

  Outcome withFiles(Map<String, Long> sizes) {
    return new Outcome(status, message, scalars, warnings, sizes);
  }

  Outcome reworded(Member member) {
    return reworded(member::reword);
  }

  Outcome reworded(UnaryOperator<String> wording) {
    return new Outcome(
        status,
        wording.apply(message),
        scalars,
        warnings.stream().map(wording).distinct().toList(),
        files);
  }

  /** Returns whether every file is still there, at its size. */
  boolean intactIn(Path folder) {
    return files.entrySet().stream()
        .allMatch(
            entry -> {
              java.io.File file = new java.io.File(folder.toFile(), entry.getKey());
              return file.isFile() && file.length() == entry.getValue();
            });
  }

  String json(String identity) {
    // As text, since JSON has no infinity, which a lossless mode has for its Q.
    Map<String, String> numbers = new LinkedHashMap<>();
    scalars.forEach((name, value) -> numbers.put(name, value.toString()));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("identity", identity);
    json.put("status", status);
    json.put("message", message);
    json.put("scalars", numbers);
    json.put("warnings", warnings);
    json.put("files", files);
    return Json.pretty(json);
  }

  /** Returns nothing if the record is missing, damaged, of another format or of another case. */
  static Optional<Outcome> read(Path folder, String identity) {
    try {
      JsonObject json =
          JsonParser.parseString(Files.readString(folder.resolve(FILE))).getAsJsonObject();
      if (json.get("format").getAsInt() != FORMAT
          || !json.get("identity").getAsString().equals(identity)) {
        return Optional.empty();
      }
      Map<String, Double> scalars = new LinkedHashMap<>();
      json.getAsJsonObject("scalars")
          .entrySet()
          .forEach(
              entry -> scalars.put(entry.getKey(), Double.valueOf(entry.getValue().getAsString())));
      Map<String, Long> files = new TreeMap<>();
      json.getAsJsonObject("files")
          .entrySet()
          .forEach(entry -> files.put(entry.getKey(), entry.getValue().getAsLong()));
      return Optional.of(
          new Outcome(
              SweepRow.Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
              json.get("message").getAsString(),
              Collections.unmodifiableMap(scalars),
              json.getAsJsonArray("warnings").asList().stream()
                  .map(JsonElement::getAsString)
                  .toList(),
              files));
    } catch (IOException | RuntimeException unusable) {
      return Optional.empty();
    }
  }
}
