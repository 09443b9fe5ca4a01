package org.etmfd.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;

/**
 * Other machines, which share no disk with this one. The module {@code etmfd-spark} provides one.
 */
public interface Cluster {
  /**
   * Connects. A sweep does so only if there is something to run.
   *
   * @param files what the jobs need; each has a name of its own, and stays until the session closes
   * @throws InputException if the cluster's address or settings are wrong
   * @throws RunException if it cannot be reached
   */
  Session open(String name, List<Path> files);

  /** Finds a cluster by its address. It is a service. */
  interface Provider {
    /** Returns the cluster, without connecting; {@code webUi} asks for its status pages. */
    Cluster at(String address, boolean webUi);
  }

  /** A connection. It is used from many threads. */
  interface Session extends AutoCloseable {
    /** Returns how many jobs can run at once just now, or 0 if the cluster is lost for good. */
    int slots();

    /**
     * Runs a job, again if its machine is lost, and copies the files that it wrote into an empty
     * folder.
     *
     * @throws RunException if the cluster gives the job up
     */
    void run(Job job, Path into) throws IOException;

    /** Disconnects, which makes running jobs fail. It may be called twice. */
    @Override
    void close();
  }

  /** Work that travels. */
  interface Job extends Serializable {
    /** Returns a line that describes the job. */
    String label();

    /** Does the work, and leaves its results as files directly in an empty folder. */
    void run(Path folder, Site site);
  }

  /** What a job finds on the machine that runs it. */
  interface Site {
    /** Returns the local copy of a file that was given to {@link Cluster#open}, by its name. */
    Path file(String name);

    /** Returns how many threads the job may use. */
    int threads();

    /** Returns whether nobody waits for the results any more. Any thread may ask. */
    boolean cancelled();
  }
}
