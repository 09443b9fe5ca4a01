package org.etmfd.runs;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.Numbers;
import org.etmfd.diagnostics.Problem;
import org.etmfd.io.FolderOutput;
import org.etmfd.io.OutputFolder;
import org.etmfd.model.Case;
import org.etmfd.scene.Revision;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;

/**
 * A simulation that is ready to step, new or from a checkpoint, with all that it writes to.
 *
 * @param earlierSeconds the time spent on stepping before the checkpoint
 */
record Start(
    Plan plan,
    Simulation simulation,
    FolderOutput output,
    Exhibits exhibits,
    Preview preview,
    double earlierSeconds) {
  static Start fresh(
      Plan plan,
      OutputFolder folder,
      Spool spool,
      RunOptions options,
      boolean report,
      RunObserver observer) {
    FolderOutput output = new FolderOutput(folder);
    Exhibits exhibits = new Exhibits(plan.theCase(), output, spool, report);
    return new Start(
        plan,
        plan.start(options, observer.watch(exhibits)),
        output,
        exhibits,
        new Preview(plan, spool, report),
        0);
  }

  /** Continues from a whole checkpoint, with its time step and its rules. */
  static Start from(
      Path checkpoint,
      Case theCase,
      Fingerprint fingerprint,
      OutputFolder folder,
      Spool spool,
      RunOptions options,
      boolean report,
      RunObserver observer) {
    try (DataInputStream in = Checkpoint.open(checkpoint)) {
      Checkpoint head = Checkpoint.read(in);
      List<Problem> differences = fingerprint.differencesFrom(head.fingerprint());
      if (!differences.isEmpty()) {
        throw new InputException(differences);
      }
      Plan plan =
          Plan.of(
              theCase.toBuilder()
                  .timing(theCase.timing().withDt(head.dt()))
                  .revision(head.step() == 0 ? Revision.LATEST : head.revision())
                  .build(),
              options);
      if (head.step() == 0) {
        return fresh(plan, folder, spool, options, report, observer);
      }
      if (plan.steps() < head.step()) {
        throw new InputException(
            "time.end",
            "the checkpoint is already at t = "
                + Numbers.brief(head.step() * head.dt())
                + ", beyond this end",
            "give a later end, or start afresh with --force in place of --resume");
      }
      FolderOutput output = FolderOutput.restore(folder, in);
      Preview preview = new Preview(plan, spool, report);
      preview.restore(in);
      Exhibits exhibits = new Exhibits(plan.theCase(), output, spool, report);
      Simulation simulation = plan.resume(options, observer.watch(exhibits), in);
      // Only the checksum may be left, or some monitor has read another's sums.
      if (in.readNBytes(Long.BYTES + 1).length != Long.BYTES) {
        simulation.close();
        throw new IOException("its monitors hold other sums than this case's do");
      }
      return new Start(plan, simulation, output, exhibits, preview, head.stepSeconds());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "--resume",
          "cannot go on from "
              + checkpoint
              + ": "
              + Objects.requireNonNullElse(
                  e.getMessage(), "its content does not fit this case's plugins"),
          "put back what has changed, or start afresh with --force in place of --resume");
    }
  }

  /** Writes what {@link #from} reads after the head. */
  void save(DataOutput out) throws IOException {
    output.save(out);
    preview.save(out);
    simulation.save(out);
  }

  double stepSeconds() {
    return earlierSeconds + simulation.stepSeconds();
  }

  /** Returns all that outlasts the simulation. */
  Remains remains() {
    return new Remains(
        plan,
        output,
        exhibits,
        preview,
        simulation.kernel(),
        simulation.threads(),
        simulation.amplitudeLeft());
  }
}
