package org.etmfd.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.etmfd.runs.RunResult;

/** One run of a sweep, as a row of {@code sweep.csv} gives it. */
public final class SweepRow {
  /** How far a run has got. */
  public enum Status {
    /** It reached its end. */
    DONE,
    /** It was refused, or failed while running. */
    FAILED,
    /** The sweep was stopped before this run ended. */
    PENDING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Member member;
  private final Outcome outcome;
  private final boolean reused;

  SweepRow(Member member, Outcome outcome, boolean reused) {
    this.member = member;
    this.outcome = outcome;
    this.reused = reused;
  }

  /** Returns the value of each variation, as it was given. */
  public List<String> values() {
    return member.values();
  }

  /** Returns a text such as {@code time.courant=0.25, space=yee}. */
  public String label() {
    return String.join(", ", member.assignments());
  }

  /** Returns the status. */
  public Status status() {
    return outcome.status();
  }

  /** Returns whether the result is that of an earlier sweep into the same folder. */
  public boolean reused() {
    return reused;
  }

  /** Returns the name of the run's folder within the sweep's, unless it has left no file. */
  public Optional<String> folder() {
    return outcome.files().isEmpty() ? Optional.empty() : Optional.of(member.folder());
  }

  /** Returns {@code steps}, {@code dt} and the {@link RunResult#scalars} of a run that is done. */
  public Map<String, Double> scalars() {
    return outcome.scalars();
  }

  /** Returns why the run failed, with the remedy; empty otherwise. */
  public String message() {
    return outcome.message();
  }

  /** Returns the run's notes and warnings. */
  public List<String> warnings() {
    return outcome.warnings();
  }

  Member member() {
    return member;
  }

  Outcome outcome() {
    return outcome;
  }
}
