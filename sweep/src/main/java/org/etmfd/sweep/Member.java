package org.etmfd.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One combination of values, whose case has been read.
 *
 * @param assignments {@code KEY=VALUE} for each variation
 * @param numbers what each value came to in base units, or NaN
 * @param identity the digest of all that decides the results; empty if the case is refused
 * @param files the data files, by their paths from the case
 */
record Member(
    List<String> values,
    List<String> assignments,
    List<Double> numbers,
    boolean si,
    String identity,
    String folder,
    Map<String, Path> files) {
  /** Returns what to apply to the case: the sweep's settings, and then this member's values. */
  List<String> overrides(List<String> settings) {
    return Stream.concat(settings.stream(), assignments.stream()).toList();
  }

  Member inFolder(String name) {
    return new Member(values, assignments, numbers, si, identity, name, files);
  }

  /**
   * Makes a message name the option that gave a value: to the reader of cases, all are settings.
   */
  String reword(String message) {
    String text = message;
    for (String assignment : assignments) {
      String key = assignment.substring(0, assignment.indexOf('='));
      text = text.replace("--set " + key, Variation.OPTION + " " + key);
    }
    return text;
  }
}
