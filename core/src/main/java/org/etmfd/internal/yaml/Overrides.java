package org.etmfd.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;

/**
 * Reads a case's text with {@code --set KEY=VALUE} applied. An override under a key that starts
 * with x- reaches the aliases, as an edit of the file would. Any other changes only the place it
 * names.
 */
public final class Overrides {
  private final List<Assignment> assignments;
  private final Problems problems;

  private Overrides(List<Assignment> assignments, Problems problems) {
    this.assignments = assignments;
    this.problems = problems;
  }

  /** Returns whether a value came from an override. */
  public static boolean gave(Location location) {
    return location.line() == 0 && location.source().startsWith(Assignment.OPTION);
  }

  /** Returns whether a top-level key only holds anchors for use further down. */
  public static boolean holdsAnchors(Object key) {
    return key instanceof String name && name.startsWith("x-");
  }

  /**
   * Returns a file's tree with the assignments made in order, unless it is no map. Those that fail,
   * or can change nothing, go to {@code problems}.
   */
  public static Node read(String text, String file, List<String> overrides, Problems problems) {
    List<Assignment> assignments = new ArrayList<>();
    for (String override : overrides) {
      try {
        assignments.add(Assignment.parse(override, problems));
      } catch (InputException e) {
        e.problems().forEach(problems::add);
      }
    }
    Node tree = new Overrides(assignments, problems).tree(text, file);
    if (tree instanceof Node.Mapping && !problems.hasErrors()) {
      for (Assignment assignment : assignments) {
        if (holdsAnchors(assignment.steps().get(0))
            && isIdle(assignment, assignments, tree, text, file)) {
          assignment
              .refusal(
                  "this changes nothing: a key that starts with x- counts only where an alias uses it",
                  "check the spelling; mark the value with &name and use it as *name, or override the key where it is used")
              .problems()
              .forEach(problems::add);
        }
      }
    }
    return tree;
  }

  /** Nodes know where they came from, so giving a key its old value still counts as a change. */
  private static boolean isIdle(
      Assignment one, List<Assignment> all, Node tree, String text, String file) {
    List<Assignment> others =
        all.stream().filter(other -> !other.steps().equals(one.steps())).toList();
    try {
      return inUse(new Overrides(others, new Problems()).tree(text, file)).equals(inUse(tree));
    } catch (InputException unreadableWithoutIt) {
      return false;
    }
  }

  private static Node inUse(Node tree) {
    return ((Node.Mapping) tree).filter(key -> !holdsAnchors(key));
  }

  private Node tree(String text, String file) {
    Node tree = YamlTree.parse(text, file, this::aliased, problems);
    for (Assignment assignment :
        tree instanceof Node.Mapping ? assignments : List.<Assignment>of()) {
      try {
        boolean missing = KeyPath.find(tree, assignment.steps()).absent();
        tree = assignment.set(tree, 0);
        // No error, as a sweep may try a list with and without one more entry.
        if (missing && assignment.removesItem()) {
          problems.add(
              new Problem(
                  Problem.Severity.WARNING,
                  assignment.path(),
                  "there is no such entry, so nothing is removed",
                  "entries count from 0",
                  assignment.location()));
        }
      } catch (InputException e) {
        e.problems().forEach(problems::add);
      }
    }
    return tree;
  }

  /** Follows an anchored value through the assignments, and returns what it has become. */
  private Node aliased(String anchor, List<Object> writtenAt, Node written) {
    List<Object> at = new ArrayList<>(writtenAt);
    boolean definition = holdsAnchors(at.get(0));
    Node node = written;
    for (Assignment assignment : assignments) {
      List<Object> steps = assignment.steps();
      int last = steps.size() - 1;
      if (assignment.removesItem()
          && startsWith(at, steps.subList(0, last))
          && at.size() > last
          && at.get(last) instanceof Integer index
          && index > (Integer) steps.get(last)) {
        at.set(last, index - 1);
      } else if (startsWith(at, steps)
          && (at.size() > steps.size() || assignment.value().absent())) {
        // What holds the anchor is removed or replaced. A definition goes on in the new value.
        if (!definition || assignment.removesItem()) {
          return node;
        }
        node = KeyPath.find(assignment.value(), at.subList(steps.size(), at.size()));
      } else if (startsWith(steps, at)) {
        if (!definition) {
          warnOfAliases(assignment, anchor);
          continue;
        }
        try {
          node = assignment.set(node, at.size());
        } catch (InputException toldWhenSetInPlace) {
          // The same assignment is refused when it is made in the tree.
        }
      }
    }
    return node;
  }

  private void warnOfAliases(Assignment assignment, String anchor) {
    problems.add(
        new Problem(
            Problem.Severity.WARNING,
            assignment.path(),
            "this changes only this place, and leaves the aliases *" + anchor + " as they are",
            "to change them all, move the anchor to a key that starts with x-, and override that",
            assignment.location()));
  }

  private static boolean startsWith(List<Object> steps, List<Object> start) {
    return steps.size() >= start.size() && steps.subList(0, start.size()).equals(start);
  }
}
