package org.etmfd.diagnostics;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems, so that the user sees all mistakes at once. Repeats are dropped. */
public final class Problems {
  private final Set<Problem> found;
  private final String parent;

  /** Starts an empty collection. */
  public Problems() {
    this(Collections.synchronizedSet(new LinkedHashSet<>()), "");
  }

  private Problems(Set<Problem> found, String parent) {
    this.found = found;
    this.parent = parent;
  }

  /** Returns a view of the same collection whose keys are relative to {@code key}. */
  public Problems under(String key) {
    return new Problems(found, Problem.error(key, "", "").under(parent).key());
  }

  /** Adds a problem. */
  public void add(Problem problem) {
    found.add(problem.under(parent));
  }

  /** Adds a mistake that stops the run. */
  public void error(String key, String message, String remedy) {
    add(Problem.error(key, message, remedy));
  }

  /** Adds a doubt about the result. */
  public void warning(String key, String message, String remedy) {
    add(new Problem(Problem.Severity.WARNING, key, message, remedy, null));
  }

  /** Adds a fact that the user would not expect. */
  public void note(String key, String message) {
    add(new Problem(Problem.Severity.NOTE, key, message, "", null));
  }

  /** Runs {@code check}, and adds the problems of an {@link InputException} that it throws. */
  public void attempt(Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      e.problems().forEach(this::add);
    }
  }

  /** Returns everything collected, in order. */
  public List<Problem> list() {
    return List.copyOf(found);
  }

  /** Returns whether any problem is an error. */
  public boolean hasErrors() {
    return list().stream().anyMatch(p -> p.severity() == Problem.Severity.ERROR);
  }

  /** Throws an {@link InputException} with everything collected, if any of it is an error. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new InputException(list());
    }
  }
}
