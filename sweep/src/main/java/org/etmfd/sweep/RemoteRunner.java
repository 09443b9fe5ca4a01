package org.etmfd.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.diagnostics.RunException;

/** Runs on a cluster. */
final class RemoteRunner implements Runner {
  private final Roster roster;
  private final boolean reports;
  private final Path transit;
  private final Map<Path, String> copies = new LinkedHashMap<>();
  private final Cluster.Session session;

  /** Connects; {@code out} is the sweep's folder, which is locked. */
  RemoteRunner(Roster roster, List<Member> members, Cluster cluster, Path out, boolean reports) {
    this.roster = roster;
    this.reports = reports;
    // On the same disk as the results, so that they can be moved into place.
    transit = out.resolve(".etmfd-transit");
    try {
      delete(transit);
      Files.createDirectory(transit);
      roster.catalog().jars().forEach(this::copy);
      for (Member member : members) {
        if (!copies.keySet().containsAll(member.files().values())) {
          member.files().values().forEach(this::copy);
          CaseFile unused = roster.caseOf(member);
        }
      }
      session =
          cluster.open(
              "etmfd sweep " + roster.text().name(),
              copies.values().stream().distinct().map(transit::resolve).toList());
    } catch (IOException e) {
      throw cannotWrite(e);
    } catch (RuntimeException e) {
      delete(transit);
      throw e;
    }
  }

  /** Copies a file under a name that is safe in a URL. Its ending stays, as readers go by it. */
  private void copy(Path file) {
    String name =
        roster.identities().ofFile(file).substring(0, 16)
            + "-"
            + String.valueOf(file.getFileName()).replaceAll("[^\\w.-]", "_");
    try {
      if (!copies.containsValue(name)) {
        Files.copy(file, transit.resolve(name));
      }
      copies.put(file, name);
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  @Override
  public int slots() {
    return session.slots();
  }

  @Override
  public Outcome run(Member member, RunFolder folder) {
    Map<String, String> data = new HashMap<>();
    member.files().forEach((name, file) -> data.put(name, nameOf(file)));
    RemoteJob job =
        new RemoteJob(
            String.join(", ", member.assignments()),
            member.identity(),
            roster.text().file(),
            roster.text().yaml(),
            member.overrides(roster.settings()),
            data,
            roster.catalog().jars().stream().map(this::nameOf).toList(),
            reports);
    Path arrived = transit.resolve(member.folder());
    try {
      session.run(job, Files.createDirectory(arrived));
      return folder.adopt(arrived);
    } catch (IOException e) {
      throw cannotWrite(e);
    } finally {
      delete(arrived);
    }
  }

  private String nameOf(Path file) {
    return Objects.requireNonNull(copies.get(file));
  }

  private RunException cannotWrite(IOException e) {
    return new RunException(
        "cannot write into "
            + transit.getParent()
            + ": "
            + e.getMessage()
            + "\n  free some space, or choose another folder with --out",
        e);
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // It is not there, or the next sweep will try again.
    }
  }

  @Override
  public void stop() {
    session.close();
  }

  @Override
  public void close() {
    try {
      session.close();
    } finally {
      delete(transit);
    }
  }
}
