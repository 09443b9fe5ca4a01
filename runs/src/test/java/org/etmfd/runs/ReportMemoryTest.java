package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.etmfd.casefile.CaseFile;
import org.etmfd.casefile.CaseReader;
import org.etmfd.casefile.CaseText;
import org.etmfd.grid.Box;
import org.etmfd.io.OutputFolder;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.plugin.Arguments;
import org.etmfd.plugin.Catalog;
import org.etmfd.plugin.Kind;
import org.etmfd.plugin.Plugin;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report takes little memory during a run, and costs no result. */
class ReportMemoryTest {
  /** Its animation's frames take 12 MB, and the cuts of its snapshots 7 MB. */
  private static final String PICTURES =
      """
      units: natural
      domain: {size: [1, 1], cells: [160, 160], polarization: both}
      time: {end: 0.125, courant: 0.5}
      initial: {ex: sin(pi*y), ey: sin(pi*x), ez: sin(pi*x)*sin(pi*y)}
      monitors:
        - {type: snapshot, name: a, every_steps: 18}
        - {type: snapshot, name: b, every_steps: 18}
        - {type: snapshot, name: c, every_steps: 18}
      """;

  @TempDir Path folder;

  @Test
  void whatTheReportKeepsDuringARunIsSmall() throws IOException {
    long with = heapAtTheLastStep(true);
    long without = heapAtTheLastStep(false);
    assertThat(with - without).isLessThan(Spool.HEAP_BYTES + 2_000_000L);
    assertThat(Page.in(folder.resolve("true")).titles())
        .contains("ez over time")
        .anyMatch(title -> title.startsWith("c: |E|"));
    try (Stream<Path> files = Files.list(folder.resolve("true"))) {
      assertThat(files).noneMatch(file -> file.toString().endsWith(".part"));
    }
  }

  private long heapAtTheLastStep(boolean report) {
    long[] heap = {0};
    Run.of(Cases.read(PICTURES))
        .withReport(report)
        .withObserver(
            new RunObserver() {
              @Override
              public void progress(long step, long steps) {
                if (step == steps) {
                  heap[0] = liveHeap();
                }
              }
            })
        .into(folder.resolve(String.valueOf(report)));
    return heap[0];
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  @Test
  void withoutRoomForItsPicturesARunStillWritesItsResults() {
    CaseFile file = Cases.read(PICTURES);
    Plan plan = Run.plan(file, RunOptions.defaults());
    try (OutputFolder out =
            OutputFolder.open(
                folder, "run", name -> false, OutputFolder.Earlier.REFUSE, problem -> {});
        Spool spool = new Spool(folder.resolve("missing"))) {
      Start start =
          Start.fresh(plan, out, spool, RunOptions.defaults(), true, new RunObserver() {});
      try (Simulation simulation = start.simulation()) {
        while (!simulation.done()) {
          start.preview().record(simulation);
          simulation.advance(1);
        }
        simulation.finish();
        RunResult result = new RunResult(true, simulation, plan.dt(), 0, Map.of(), List.of());
        assertThat(start.output().files()).contains("a-36.h5", "b-36.h5", "c-36.h5");
        assertThat(new RunReport(file, start.remains(), result, Optional.empty()).build().html())
            .contains("pictures of the fields are missing")
            .doesNotContain("ez over time");
      }
    }
  }

  @Test
  void theSpoolReturnsWhatItWasGivenAsRoomIsUsedAgain() throws IOException {
    Random random = new Random(3);
    List<byte[]> given = new ArrayList<>();
    List<Spool.Entry> entries = new ArrayList<>();
    try (Spool spool = new Spool(folder)) {
      for (int n = 0; n < 90; n++) {
        byte[] bytes = new byte[random.nextInt(200_000)];
        random.nextBytes(bytes);
        given.add(bytes.clone());
        entries.add(spool.put(bytes));
        if (n % 3 == 2) {
          int gone = random.nextInt(given.size());
          given.remove(gone);
          entries.remove(gone).discard();
        }
      }
      for (int n = 0; n < given.size(); n++) {
        assertThat(entries.get(n).read()).isEqualTo(given.get(n));
      }
    }
  }

  @Test
  void thePageIsBuiltWithoutTheSimulationAndItsFailureNamesTheRemedies() throws IOException {
    Witness witness = new Witness();
    Plugin<Monitor> plugin =
        new Plugin<>(Kind.MONITOR, "witness", "for a test") {
          @Override
          public Monitor create(Arguments in) {
            return witness;
          }
        };
    CaseFile file =
        new CaseReader(Catalog.standard().with(plugin))
            .read(CaseText.of("case.yaml", Cases.BOX), List.of("monitors=[{type: witness}]"));

    assertThatThrownBy(() -> Run.of(file).into(folder))
        .hasMessageContainingAll("no report", "--no-report", "-Xmx", "results are whole");
    assertThat(witness.released).isTrue();
    assertThat(Files.readString(folder.resolve(Run.SUMMARY))).contains("\"done\"");
  }

  /** When the page asks where it lies, it looks for the simulation and runs out of memory. */
  private static final class Witness implements Monitor {
    private WeakReference<Recorder> recorder = new WeakReference<>(null);
    private boolean finished;
    boolean released;

    @Override
    public String name() {
      return "witness";
    }

    @Override
    public Optional<Box> extent() {
      if (!finished) {
        return Optional.empty();
      }
      System.gc();
      released = recorder.get() == null;
      throw new OutOfMemoryError();
    }

    @Override
    public Recorder open(Recording recording) {
      Recorder opened =
          new Recorder() {
            @Override
            public long interval() {
              return 0;
            }

            @Override
            public void finish(long step, double time) {
              finished = true;
            }
          };
      recorder = new WeakReference<>(opened);
      return opened;
    }
  }
}
