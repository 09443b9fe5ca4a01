package org.etmfd.sweep;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.diagnostics.RunException;
import org.etmfd.plugin.Catalog;
import org.etmfd.runs.Diagnosis;
import org.etmfd.runs.Run;
import org.etmfd.solver.RunOptions;

/**
 * One run, with all that another machine needs for it.
 *
 * @param data the names of the data files there, by their paths from the case
 * @param jars the names of the plugin jars there
 */
record RemoteJob(
    String label,
    String identity,
    String file,
    String yaml,
    List<String> overrides,
    Map<String, String> data,
    List<String> jars,
    boolean report)
    implements Cluster.Job {
  // The cluster limits the runs in a process by its cores, but knows nothing of their memory.
  private static final Budget MEMORY = new Budget(Integer.MAX_VALUE, Budget.memory());

  // Loading the jars anew for each run would also compile their classes anew.
  private static final Map<List<Path>, Catalog> CATALOGS = new ConcurrentHashMap<>();

  @Override
  public void run(Path path, Cluster.Site site) {
    RunFolder folder = new RunFolder(path, identity);
    Outcome outcome;
    try {
      Map<String, Path> moved = new HashMap<>();
      data.forEach((name, copy) -> moved.put(name, site.file(copy)));
      Catalog catalog =
          CATALOGS.computeIfAbsent(jars.stream().map(site::file).toList(), Catalog::load);
      CaseFile read =
          new CaseReader(catalog).read(new CaseText(file, yaml, path, moved), overrides);
      // The process serves many runs, so compiling the vector kernels pays even for tiny ones.
      RunOptions options =
          RunOptions.defaults().withThreads(site.threads()).withKernel(RunOptions.Kernel.VECTOR);
      outcome =
          MEMORY.within(
              () -> Run.plan(read, options).bytes(),
              Integer.MAX_VALUE,
              share -> folder.run(read, options, report, site::cancelled));
    } catch (RuntimeException | Error e) {
      // Another machine would fail in the same way, so this is a result and no reason to retry.
      // An Error that reached Spark would also end the executor, with all its other runs.
      outcome = Outcome.failed(Diagnosis.of(e)).withFiles(folder.sizes());
    }
    if (outcome.status() == SweepRow.Status.PENDING) {
      throw new RunException("the run was cancelled");
    }
    folder.record(outcome);
  }
}
