package org.etmfd.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.*;
import org.jspecify.annotations.Nullable;

/** A progress bar with the time left. It shows only on a terminal. */
final class Progress implements AutoCloseable {
  private static final int WIDEST = 79;
  private static final String LEFT = " left";
  private static final Duration UPDATE = Duration.ofMillis(250);

  private final PrintWriter err;
  private final String task;
  private final boolean terminal = onTerminal();
  private final int width = width(Integer.getInteger("etmfd.columns", 0));
  private @Nullable ProgressBar bar;
  private boolean said;
  private long saidAt;

  Progress(PrintWriter err, String task) {
    this.err = err;
    this.task = task;
  }

  // Java cannot tell whether standard error is a terminal, so the launcher says so where it can.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    String told = System.getProperty("etmfd.terminal");
    return told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }

  /** Shows how much is done, of a total that is negative if unknown. */
  void show(long done, long total) {
    if (bar != null) {
      bar.stepTo(done);
    } else if (terminal) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis((int) UPDATE.toMillis())
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> draw(fit(line, width)), width - LEFT.length()))
              .build();
    }
  }

  /** Shows a line in place of the bar, for work whose end is not known. */
  void say(String line) {
    long now = System.nanoTime();
    if (terminal && (!said || now - saidAt > UPDATE.toNanos())) {
      said = true;
      saidAt = now;
      draw(fit(line, width));
    }
  }

  /** A line that fills the terminal wraps, and every update would then leave a row behind. */
  static int width(int columns) {
    return columns > 2 * LEFT.length() ? Math.min(WIDEST, columns - 1) : WIDEST;
  }

  /** Names the second time, which would read as the total, and pads or cuts to the width. */
  static String fit(String line, int width) {
    String named = line.replaceFirst(" / ([\\d:?]+)\\)", ", $1" + LEFT + ")");
    return (named + " ".repeat(width)).substring(0, width);
  }

  private void draw(String line) {
    err.print("\r" + line);
    err.flush();
  }

  /**
   * Wipes the bar, so that something else can be printed. The next {@link #show} brings it back.
   */
  void clear() {
    boolean shown = said || bar != null;
    if (bar != null) {
      bar.close();
    }
    bar = null;
    said = false;
    if (shown) {
      draw(" ".repeat(width) + "\r");
    }
  }

  @Override
  public void close() {
    clear();
  }
}
