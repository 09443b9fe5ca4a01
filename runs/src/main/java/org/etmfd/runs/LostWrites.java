package org.etmfd.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etmfd.diagnostics.RunException;
import org.etmfd.monitor.Table;

/** The results that could not be written. The run goes on for the sake of the others. */
final class LostWrites {
  private static final int MOST_NAMED = 5;

  private final List<String> names = new ArrayList<>();
  private Optional<RunException> first = Optional.empty();
  private long count;

  void attempt(String name, Runnable write) {
    try {
      write.run();
    } catch (RunException e) {
      add(name, e);
    }
  }

  /** Returns a table that ends at its first lost row, so that its file has no gap. */
  Table guard(String name, Table table) {
    return new Table() {
      private boolean broken;

      @Override
      public void add(double[] row) {
        try {
          if (!broken) {
            table.add(row);
          }
        } catch (RunException e) {
          broken = true;
          LostWrites.this.add(name, e);
        }
      }
    };
  }

  private void add(String name, RunException cause) {
    first = first.or(() -> Optional.of(cause));
    if (count++ < MOST_NAMED) {
      names.add(name);
    }
  }

  /** Returns the first failure, with the names of the results that were lost after it. */
  Optional<RunException> failure() {
    return first.map(
        cause ->
            count == 1
                ? cause
                : new RunException(
                    cause.getMessage()
                        + "\n  also not written in full: "
                        + String.join(", ", names.subList(1, names.size()))
                        + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : ""),
                    cause));
  }
}
