package org.etmfd.diagnostics;

/**
 * A place in the user's input.
 *
 * @param source a file's name, or the command-line option that gave the value
 * @param line counted from 1; 0 when there is none
 */
public record Location(String source, int line) {
  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
