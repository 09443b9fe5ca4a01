package org.etmfd.studies.internal;

import java.util.stream.Collectors;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;

/** Why a pairing could not be studied, in one line. */
public final class Reasons {
  private Reasons() {}

  public static String of(Throwable failure) {
    if (failure instanceof InputException refusal) {
      return refusal.problems().stream()
          .filter(p -> p.severity() == Problem.Severity.ERROR)
          .map(
              p ->
                  (p.key().isEmpty() ? "" : p.key() + ": ")
                      + p.message()
                      + (p.remedy().isEmpty() ? "" : "; " + p.remedy()))
          .collect(Collectors.joining(". "));
    }
    String text =
        failure instanceof RunException ? String.valueOf(failure.getMessage()) : failure.toString();
    return text.replaceAll("\\s*\\n\\s*", "; ");
  }
}
