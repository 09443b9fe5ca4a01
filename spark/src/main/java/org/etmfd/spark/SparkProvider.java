package org.etmfd.spark;

import org.etmfd.diagnostics.InputException;
import org.etmfd.sweep.Cluster;

/**
 * Apache Spark as a sweep's cluster. Spark's own settings come from the system properties {@code
 * spark.*}, which is where {@code spark-submit} puts them. A process has one such sweep at a time.
 *
 * <pre>{@code
 * sweep.withCluster(new SparkProvider().at("local[2]", false)).into(folder);
 * }</pre>
 */
public final class SparkProvider implements Cluster.Provider {
  /** Starts nothing. */
  public SparkProvider() {}

  /**
   * {@inheritDoc}
   *
   * @param address Spark's master URL
   * @throws InputException if it is none
   */
  @Override
  public Cluster at(String address, boolean webUi) {
    Master master = new Master(address);
    return (name, files) -> new SparkSession(master.settings(name, webUi), files);
  }
}
