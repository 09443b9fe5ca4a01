package org.etmfd.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.RunException;
import org.etmfd.plugin.Catalog;
import org.etmfd.runs.Diagnosis;
import org.etmfd.runs.Run;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.units.Units;

/** Lists a sweep's runs, reads the case of each, and names their folders. */
final class Roster {
  private static final Pattern FOLDER = Pattern.compile(".*-[0-9a-f]{8}(-\\d+)?");
  private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]|[\\w-]+");
  private static final int LONGEST_NAME = 64;

  private record Reading(Member member, Optional<InputException> refusal) {}

  private final CaseText text;
  private final List<Variation> variations;
  private final List<String> settings;
  private final Catalog catalog;
  private final Identities identities;
  private final Set<Path> inputs = new LinkedHashSet<>();

  Roster(CaseText text, List<Variation> variations, List<String> settings, Catalog catalog) {
    this.text = text;
    this.variations = variations;
    this.settings = settings;
    this.catalog = catalog;
    identities = new Identities(catalog);
  }

  /**
   * Returns a pending or a failed row for each combination. The last variation changes fastest.
   *
   * @throws InputException if the case is refused with every one
   */
  List<SweepRow> rows() {
    int size =
        variations.stream()
            .mapToInt(variation -> variation.values().size())
            .reduce(1, (a, b) -> a * b);
    List<Reading> readings = IntStream.range(0, size).mapToObj(this::read).toList();
    if (readings.stream().allMatch(reading -> reading.refusal().isPresent())) {
      throw reworded(readings.get(0).member(), readings.get(0).refusal().orElseThrow());
    }
    Map<String, Integer> uses = new HashMap<>();
    List<SweepRow> rows = new ArrayList<>();
    for (Reading reading : readings) {
      Member member = reading.member();
      int use = uses.merge(member.folder(), 1, Integer::sum);
      rows.add(
          new SweepRow(
              use == 1 ? member : member.inFolder(member.folder() + "-" + use),
              reading
                  .refusal()
                  .map(e -> Outcome.failed(Diagnosis.of(e)).reworded(member))
                  .orElse(Outcome.PENDING),
              false));
    }
    return rows;
  }

  private Reading read(int index) {
    List<String> values = new ArrayList<>();
    List<String> assignments = new ArrayList<>();
    for (int v = variations.size() - 1, rest = index; v >= 0; v--) {
      List<String> all = variations.get(v).values();
      values.add(0, all.get(rest % all.size()));
      assignments.add(0, variations.get(v).key() + "=" + values.get(0));
      rest /= all.size();
    }
    Member bare = new Member(List.copyOf(values), assignments, List.of(), false, "", "", Map.of());
    try {
      CaseFile file = new CaseReader(catalog).read(text, bare.overrides(settings));
      inputs.addAll(file.inputs());
      String identity = identities.of(file);
      List<Double> numbers =
          variations.stream().map(variation -> number(file, variation.key())).toList();
      boolean si = file.theCase().scene().units() == Units.SI;
      return new Reading(
          new Member(
              bare.values(),
              assignments,
              numbers,
              si,
              identity,
              folder(values, identity),
              file.files()),
          Optional.empty());
    } catch (InputException e) {
      return new Reading(bare, Optional.of(e));
    }
  }

  /** Reads a member's case again, as the cases of all would not fit in memory. */
  CaseFile caseOf(Member member) {
    CaseFile file = new CaseReader(catalog).read(text, member.overrides(settings));
    if (!identities.of(file).equals(member.identity())) {
      throw new RunException("a data file changed during the sweep\n  run the sweep again");
    }
    return file;
  }

  /** Refuses the sweep unless one of some members passes the checks of a plan, on this machine. */
  void requireOneThatCanRun(List<Member> members, RunOptions options) {
    InputException first = null;
    for (Member member : members) {
      try {
        Plan unused = Run.plan(caseOf(member), options);
        return;
      } catch (InputException e) {
        first = first == null ? reworded(member, e) : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** A changed case gets other folders, so no result is mistaken for another or overwritten. */
  private String folder(List<String> values, String identity) {
    StringJoiner words = new StringJoiner("_");
    for (int v = 0; v < values.size(); v++) {
      String key = variations.get(v).key();
      words.add(plain(key.substring(key.lastIndexOf('.') + 1)) + "-" + plain(values.get(v)));
    }
    return words.toString().substring(0, Math.min(LONGEST_NAME, words.length()))
        + "-"
        + identity.substring(0, 8);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("[µμ]", "u")
        .replaceAll("[\\s^]", "")
        .replaceAll("[^a-z0-9.+-]+", "_")
        .replaceAll("^[_.]+|_$", "");
  }

  static boolean isRunFolder(Path path) {
    return FOLDER.matcher(String.valueOf(path.getFileName())).matches() && Files.isDirectory(path);
  }

  /** Returns what a key came to; of a list, its first entry. */
  private static double number(CaseFile file, String key) {
    Object node =
        key.toLowerCase(Locale.ROOT).startsWith("parameters.")
            ? Map.of("parameters", file.parameters())
            : file.resolved();
    for (Matcher step = STEP.matcher(key.toLowerCase(Locale.ROOT)); step.find(); ) {
      int index = step.group(1) == null ? Integer.MAX_VALUE : Integer.parseInt(step.group(1));
      node =
          node instanceof List<?> list && index < list.size()
              ? list.get(index)
              : node instanceof Map<?, ?> map ? map.get(step.group()) : null;
    }
    Object first = node instanceof List<?> list && !list.isEmpty() ? list.get(0) : node;
    return first instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private static InputException reworded(Member member, InputException refusal) {
    List<Problem> problems = new ArrayList<>();
    for (Problem problem : refusal.problems()) {
      Location at = problem.location();
      problems.add(
          at == null ? problem : problem.at(new Location(member.reword(at.source()), at.line())));
    }
    return new InputException(problems);
  }

  /** Returns the files that the {@link #rows} read. */
  List<Path> inputs() {
    return List.copyOf(inputs);
  }

  CaseText text() {
    return text;
  }

  List<Variation> variations() {
    return variations;
  }

  List<String> settings() {
    return settings;
  }

  Catalog catalog() {
    return catalog;
  }

  Identities identities() {
    return identities;
  }
}
