package org.etmfd.runs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.Problem;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Field;
import org.etmfd.io.Json;

/** The content of {@code summary.json}. */
final class Summary {
  private static final int FORMAT = 1;

  private Summary() {}

  /** Returns the name of the error against the exact solution, such as {@code error_e}. */
  static String errorKey(Field.Kind kind) {
    return "error_" + Field.of(kind, Axis.X).key().charAt(0);
  }

  static String json(CaseFile file, Remains remains, RunResult result, Optional<String> failure) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("version", Version.number());
    json.put("name", file.name());
    json.put("status", failure.isPresent() ? "failed" : "done");
    failure.ifPresent(message -> json.put("failure", message));
    json.put("steps", result.steps());
    json.put("dt", result.dt());
    json.put("time", result.time());
    json.put("courant", remains.plan().courant());
    json.put("courant_limit", remains.plan().courantLimit());
    json.put("cells", remains.plan().theCase().scene().grid().cellCount());
    json.put("threads", remains.threads());
    json.put("kernel", remains.kernel());
    json.put("step_seconds", result.stepSeconds());
    json.put("results", result.scalars());
    json.put(
        "warnings",
        result.problems().stream()
            .filter(problem -> problem.severity() != Problem.Severity.NOTE)
            .toList());
    json.put("files", remains.output().files());
    json.put("parameters", file.parameters());
    json.put("case", file.resolved());
    return Json.pretty(json);
  }
}
