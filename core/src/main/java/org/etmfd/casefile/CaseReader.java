package org.etmfd.casefile;

import com.google.inject.Module;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Location;
import org.etmfd.diagnostics.Problem;
import org.etmfd.diagnostics.Problems;
import org.etmfd.internal.binding.Abandoned;
import org.etmfd.internal.binding.Binder;
import org.etmfd.internal.binding.CaseParameters;
import org.etmfd.internal.binding.DataFiles;
import org.etmfd.internal.binding.Place;
import org.etmfd.internal.binding.Walls;
import org.etmfd.internal.binding.Wiring;
import org.etmfd.internal.text.Spelling;
import org.etmfd.internal.yaml.Node;
import org.etmfd.internal.yaml.Overrides;
import org.etmfd.plugin.Catalog;
import org.etmfd.units.Units;

/**
 * Reads case files. It is immutable, and may be used from several threads.
 *
 * <pre>{@code
 * CaseFile file =
 *     new CaseReader(Catalog.standard()).read(Path.of("cavity.yaml"), List.of("time.end=8"));
 * }</pre>
 */
public final class CaseReader {
  private static final int MOST_PROBLEMS = 100;

  private final Catalog catalog;
  private final List<Module> modules;

  /**
   * Reads with these plugins. Each case gets a Guice injector that makes the plugins it names, and
   * binds its {@link Units} and the {@link Catalog}.
   */
  public CaseReader(Catalog catalog) {
    this(catalog, List.of());
  }

  /** Reads with these plugins, and with more bindings for them to inject. */
  public CaseReader(Catalog catalog, List<Module> modules) {
    this.catalog = catalog;
    this.modules = List.copyOf(modules);
  }

  /**
   * Reads a file.
   *
   * @param overrides assignments such as {@code objects[0].radius=2}, whose values are YAML
   * @throws InputException with all mistakes, each with file and line; once there is one, those
   *     that a plan finds in the sound parts come with it
   */
  public CaseFile read(Path file, List<String> overrides) {
    return read(CaseText.load(file), overrides);
  }

  /** Reads a text, as {@link #read(Path, List)} reads a file. */
  public CaseFile read(CaseText text, List<String> overrides) {
    Problems problems = new Problems();
    Node written = Overrides.read(text.yaml(), text.file(), overrides, problems);
    Location file = new Location(text.file(), 0);
    if (!(written instanceof Node.Mapping)) {
      throw new Place("", written, file)
          .refusal(
              written.absent()
                  ? "the case is empty"
                  : "this is not a case, which is a map of keys such as domain and time",
              "etmfd init writes a case to start from");
    }
    Place root = new Place("", written, file);
    Units units = CaseBinder.units(root);
    Binder binder =
        new Binder(
            new Wiring(catalog, units, modules),
            DomainBinder.dimensions(root.child("domain")),
            new DataFiles(text.folder(), text.moved()),
            problems,
            CaseParameters.read(root.child(CaseKeys.PARAMETERS.name()), units, problems),
            new Walls());
    Set<String> broken = Set.of();
    try {
      CaseBinder.Result result = new CaseBinder(binder).read(root);
      if (!problems.hasErrors()) {
        reportUnused(binder.parameters(), text, problems);
      }
      if (!problems.hasErrors()) {
        return new CaseFile(text, overrides, root, result, binder);
      }
    } catch (InputException e) {
      e.problems().forEach(problems::add);
    } catch (Abandoned e) {
      broken = e.keys();
    }
    RemainingChecks.run(binder, root, broken);
    throw refusal(problems.list(), file);
  }

  /** An override that adds an unused parameter is a misspelling, and would change nothing. */
  private static void reportUnused(CaseParameters parameters, CaseText text, Problems problems) {
    Map<String, Place> unused = parameters.unused();
    if (unused.isEmpty()) {
      return;
    }
    Node written = Overrides.read(text.yaml(), text.file(), List.of(), new Problems());
    Set<String> inFile =
        Place.root(written).child(CaseKeys.PARAMETERS.name()).node() instanceof Node.Mapping map
            ? map.entries().keySet()
            : Set.of();
    unused.forEach(
        (name, at) ->
            problems.add(
                inFile.contains(name)
                    ? new Problem(
                        Problem.Severity.WARNING,
                        at.key(),
                        "the parameter is unused, so its value changes nothing",
                        "use it in a number or a formula, or remove it",
                        at.location())
                    : at.error(
                        "the case has no such parameter and leaves it unused, so this changes nothing",
                        Spelling.remedy(name, inFile))));
  }

  /** Lists the case's own problems by line, and then those in overrides and other files. */
  private static InputException refusal(List<Problem> found, Location file) {
    List<Problem> sorted = new ArrayList<>(found);
    sorted.sort(
        Comparator.comparingInt(
            p ->
                p.location() != null && p.location().source().equals(file.source())
                    ? p.location().line()
                    : Integer.MAX_VALUE));
    if (sorted.size() > MOST_PROBLEMS) {
      sorted.subList(MOST_PROBLEMS, sorted.size()).clear();
      sorted.add(
          Problem.error(
                  "", "and " + (found.size() - MOST_PROBLEMS) + " more", "mend those above first")
              .at(file));
    }
    return new InputException(sorted);
  }
}
