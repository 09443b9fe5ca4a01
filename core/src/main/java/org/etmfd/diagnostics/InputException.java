package org.etmfd.diagnostics;

import java.util.List;
import java.util.stream.Collectors;

/** The input is refused, and nothing has run. */
public final class InputException extends RuntimeException {
  private final transient List<Problem> problems;

  /** Refuses the input for these problems, of which at least one is an error. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Refuses the input for one error; see {@link Problem} for the arguments. */
  public InputException(String key, String message, String remedy) {
    this(List.of(Problem.error(key, message, remedy)));
  }

  /** Returns the errors, and the warnings found along with them. */
  public List<Problem> problems() {
    return problems;
  }
}
