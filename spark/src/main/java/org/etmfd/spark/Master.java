package org.etmfd.spark;

import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.etmfd.diagnostics.InputException;

/** Spark's master URL, and the settings that follow from it. */
record Master(String url) {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern LOCAL =
      Pattern.compile("local(\\[([1-9]\\d{0,3}|\\*)(\\s*,\\s*\\d{1,4})?])?");
  private static final Pattern REMOTE =
      Pattern.compile("spark://[^\\s/,]+:\\d{1,5}(,[^\\s/,]+:\\d{1,5})*|yarn|k8s://\\S+");
  private static final Pattern NEARBY = Pattern.compile("spark://(127\\.0\\.0\\.1|localhost):\\d+");

  Master {
    if (!LOCAL.matcher(url).matches() && !REMOTE.matcher(url).matches()) {
      throw new InputException(
          "--spark",
          "'" + url + "' is not a Spark master",
          "give 'local[2]', 'local[*]' or spark://HOST:PORT; under spark-submit also yarn or k8s://HOST:PORT");
    }
  }

  SparkConf settings(String name, boolean webUi) {
    SparkConf conf = new SparkConf().setMaster(url).setAppName(name);
    if (webUi) {
      conf.set("spark.ui.enabled", "true");
    }
    conf.setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false")
        .setIfMissing("spark.locality.wait", "0")
        .setIfMissing("spark.driver.maxResultSize", "0")
        // Pieces are records, which Kryo cannot make. A stream must let go of each once written.
        .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
        .set("spark.serializer.objectStreamReset", "1")
        // Up to this many partitions, a shuffle goes straight to the disk.
        .set("spark.shuffle.sort.bypassMergeThreshold", String.valueOf(Shipment.MOST_PARTS));
    if (conf.contains("spark.submit.deployMode")) {
      // spark-submit has set up a log that lists every task.
      conf.setIfMissing("spark.log.level", "WARN");
    }
    boolean local = LOCAL.matcher(url).matches();
    if (local || NEARBY.matcher(url).matches()) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK);
      // The UI has no setting for its address, and would listen on all of them.
      if (conf.getBoolean("spark.ui.enabled", false) && System.getenv("SPARK_LOCAL_IP") == null) {
        throw new InputException(
            "--spark-ui",
            "Spark's web UI would be open to other machines",
            "set the environment variable SPARK_LOCAL_IP to "
                + LOOPBACK
                + ", or to the address that it should use");
      }
    }
    if (!local
        && conf.get("spark.jars", "").isEmpty()
        && !conf.contains("spark.submit.deployMode")) {
      conf.set(
          "spark.jars",
          Master.class.getProtectionDomain().getCodeSource().getLocation().toString());
    }
    return conf;
  }
}
