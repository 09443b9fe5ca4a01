package org.etmfd.casefile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.Defaulted;
import org.etmfd.internal.binding.Place;
import org.etmfd.model.Case;

/** A case that was read without errors, and where it came from. It is immutable. */
public final class CaseFile {
  private final CaseText source;
  private final List<String> overrides;
  private final Place root;
  private final Case theCase;
  private final Checkpointing checkpointing;
  private final Map<String, Object> resolved;
  private final Map<String, Double> parameters;
  private final Set<String> defaults = new HashSet<>();
  private final Map<String, Path> files;
  private final Map<String, List<String>> dataRanges;
  private final List<Problem> problems;

  CaseFile(
      CaseText source,
      List<String> overrides,
      Place root,
      CaseBinder.Result result,
      Binder binder) {
    this.source = source;
    this.overrides = List.copyOf(overrides);
    this.root = root;
    theCase = result.theCase();
    checkpointing = result.checkpointing();
    Map<String, Object> plain = new LinkedHashMap<>();
    result
        .resolved()
        .forEach((key, value) -> plain.put(key, Defaulted.strip(value, key, defaults)));
    resolved = Collections.unmodifiableMap(plain);
    parameters = binder.parameters().values();
    files = binder.files().used();
    dataRanges = binder.files().contents();
    problems = binder.problems().list();
  }

  /** Returns the case. A plan checks that its parts suit each other. */
  public Case theCase() {
    return theCase;
  }

  /** Returns the case's name: the file's, without folder and ending. */
  public String name() {
    return source.name();
  }

  /** Returns the text as it was written. */
  public CaseText source() {
    return source;
  }

  /** Returns the {@code KEY=VALUE} assignments that were applied to the text. */
  public List<String> overrides() {
    return overrides;
  }

  /**
   * Returns the case as maps, lists, strings, booleans, integers and doubles: with overrides and
   * defaults filled in, numbers in base units, every plugin as a map, and medium files written out.
   * Formulas that vary stay text, with the parameters put in. Written as JSON, it is a case file
   * that gives the same run.
   */
  public Map<String, Object> resolved() {
    return resolved;
  }

  /** Returns the value of each of the case's parameters that is a constant, in base units. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /**
   * Returns the paths in {@link #resolved}, such as {@code objects[0].wrap}, that hold defaults.
   */
  public Set<String> defaults() {
    return Collections.unmodifiableSet(defaults);
  }

  /** Returns every file that the case refers to, by its path from the case. */
  public Map<String, Path> files() {
    return files;
  }

  /**
   * Returns the files that must outlast a run: those referred to, and the case's own if it has one.
   */
  public List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(files.values());
    try {
      inputs.add(Path.of(source.file()));
    } catch (InvalidPathException e) {
      // A program may call its text anything.
    }
    return List.copyOf(inputs);
  }

  /** Returns the ranges and units that were read from each data file, a line for each use. */
  public Map<String, List<String>> dataRanges() {
    return dataRanges;
  }

  /** Returns the name of the spatial scheme. */
  public String spaceName() {
    return text("space", "type");
  }

  /** Returns the name of the time integrator. */
  public String integratorName() {
    return text("time", "integrator", "type");
  }

  /** Returns when to write checkpoints. */
  public Checkpointing checkpointing() {
    return checkpointing;
  }

  /** Returns the warnings and notes from reading. */
  public List<Problem> problems() {
    return problems;
  }

  /**
   * Returns a problem that was found later, with the file and line of its key or of that key's
   * nearest ancestor.
   */
  public Problem locate(Problem problem) {
    return root.locate(problem);
  }

  /** Returns an exception with all its problems located. */
  public InputException locate(InputException error) {
    return root.locate(error);
  }

  private String text(String... path) {
    Object value = resolved;
    for (String key : path) {
      value = Objects.requireNonNull(((Map<?, ?>) value).get(key));
    }
    return (String) value;
  }
}
