package org.etmfd.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar under spark-submit. Every process is real, and listens on loopback alone. */
@Tag("slow")
@Timeout(900)
@DisabledOnOs(OS.WINDOWS)
class SparkSubmitIT {
  private static final String LOOPBACK = "127.0.0.1";

  @TempDir Path dir;
  private Study study;
  private Path home;
  private final List<ProcessHandle> started = new ArrayList<>();

  /** Lays out an installation of Spark that has nothing of etmfd's, nor what only etmfd needs. */
  @BeforeEach
  void install() throws IOException {
    study = Study.writeInto(dir);
    home = dir.resolve("spark-home");
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : Study.classPath()) {
      String name = new File(entry).getName();
      if (!Study.isOurs(entry)
          && !name.matches(
              "(guice|snakeyaml|jhdf|hipparchus|picocli|echarts|progressbar|junit|jqwik).*")) {
        Files.createSymbolicLink(jars.resolve(name), Path.of(entry));
      }
    }
  }

  @AfterEach
  void endProcesses() throws IOException {
    started.forEach(SparkSubmitIT::kill);
    // JUnit would warn of each link that leads out of its folder.
    try (Stream<Path> links = Files.list(home.resolve("jars"))) {
      for (Path link : links.toList()) {
        Files.delete(link);
      }
    }
  }

  private static void kill(ProcessHandle process) {
    List<ProcessHandle> family = Stream.concat(Stream.of(process), process.descendants()).toList();
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private Process start(String name, String mainClass, Object... args) throws IOException {
    Path folder = Files.createDirectory(dir.resolve(name));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-Dspark.master.rest.enabled=false",
                "-cp",
                home.resolve("jars") + "/*"));
    command.addAll(List.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()));
    command.add("org.apache.spark.deploy." + mainClass);
    Stream.of(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                folder.toString()));
    Process process = builder.start();
    started.add(process.toHandle());
    return process;
  }

  private Process submit(String master, String varied, String setting) throws IOException {
    return start(
        "driver",
        "SparkSubmit",
        "--master",
        master,
        "--executor-memory",
        "512m",
        "--conf",
        "spark.scheduler.minRegisteredResourcesRatio=1",
        "--conf",
        "spark.cores.max=2",
        "--conf",
        "spark.scheduler.maxRegisteredResourcesWaitingTime=300s",
        System.getProperty("etmfd.jar"),
        "sweep",
        study.file(),
        "--plugins",
        study.plugins(),
        "--vary",
        varied,
        "--set",
        setting,
        "--out",
        dir.resolve("spark"));
  }

  private String log(String name) throws IOException {
    return new String(Files.readAllBytes(dir.resolve(name + ".log")), StandardCharsets.UTF_8);
  }

  private void await(Process process, String name, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as("%s", log(name)).isTrue();
      Thread.sleep(20);
    }
  }

  private void assertSameAsLocal(Process driver, String varied, String setting) throws Exception {
    assertThat(driver.waitFor()).as("%s", log("driver")).isZero();
    Path local = dir.resolve("local");
    Study.assertSame(
        dir.resolve("spark"),
        local,
        study.sweep(varied).withSettings(List.of(setting)).into(local));
    assertThat(dir.resolve("spark/report.html")).content().contains("<figcaption>probe.ex");
  }

  @Test
  void theJarRunsOnALocalMaster() throws Exception {
    assertSameAsLocal(
        submit("local[2]", "medium.tau=1,2", "time.end=1"), "medium.tau=1,2", "time.end=1");
  }

  @Test
  void aSweepOutlivesAWorkerThatIsKilledDuringARun() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String url = "spark://" + LOOPBACK + ":" + port;
    Process master =
        start("master", "master.Master", "--host", LOOPBACK, "--port", port, "--webui-port", 0);
    await(master, "master", () -> log("master").contains("ALIVE"));
    List<Process> workers = new ArrayList<>();
    for (String name : List.of("doomed", "survivor")) {
      workers.add(
          start(
              name,
              "worker.Worker",
              "--host",
              LOOPBACK,
              "--webui-port",
              0,
              "--cores",
              1,
              "--memory",
              "1g",
              "--work-dir",
              dir.resolve(name + "/work"),
              url));
    }
    String varied = "medium.tau=1..4";
    String setting = "time.end=1000";
    Process driver = submit(url, varied, setting);

    // A run's folder is on the worker only while the run is under way.
    await(driver, "driver", () -> holdsARun(dir.resolve("doomed/work").toFile()));
    kill(workers.get(0).toHandle());

    assertSameAsLocal(driver, varied, setting);
    assertThat(log("driver")).contains("Lost executor");
    assertThat(holdsARun(dir.resolve("doomed/work").toFile())).as("a run was cut short").isTrue();
  }

  private static boolean holdsARun(File folder) {
    File[] files = folder.listFiles();
    return files != null
        && Stream.of(files)
            .anyMatch(file -> file.getName().startsWith("checkpoint") || holdsARun(file));
  }
}
