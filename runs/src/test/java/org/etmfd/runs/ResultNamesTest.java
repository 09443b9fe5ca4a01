package org.etmfd.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.etmfd.diagnostics.InputException;
import org.etmfd.diagnostics.RunException;
import org.etmfd.model.Case;
import org.etmfd.monitor.Column;
import org.etmfd.monitor.MemoryOutput;
import org.etmfd.monitor.Monitor;
import org.etmfd.monitor.Output;
import org.etmfd.monitor.Recorder;
import org.etmfd.monitor.Recording;
import org.etmfd.monitor.Table;
import org.etmfd.solver.Plan;
import org.etmfd.solver.RunOptions;
import org.etmfd.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultNamesTest {
  private record AtEnd(String name, Consumer<Output> write) implements Monitor {
    @Override
    public Recorder open(Recording recording) {
      return new Recorder() {
        @Override
        public long interval() {
          return 0;
        }

        @Override
        public void finish(long step, double time) {
          write.accept(recording.output());
        }
      };
    }
  }

  private static Plan plan(String monitors) {
    return Run.plan(Cases.read(Cases.BOX, "monitors=[" + monitors + "]"), RunOptions.defaults());
  }

  private static void run(Output output, Monitor... monitors) {
    Case theCase = Cases.read(Cases.BOX).theCase().toBuilder().monitors(List.of(monitors)).build();
    try (Simulation simulation = Plan.of(theCase).start(RunOptions.defaults(), output)) {
      simulation.run();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "field-map, name: m, frequencies: [1, 2] | field-map, name: m-1, frequencies: [3]",
        "field-map, name: m, frequencies: [1, 2] | snapshot, name: M-0",
        "snapshot, name: m, every_steps: 4 | snapshot, name: m-8",
        "snapshot, name: m-0, every: 0.25 | snapshot, name: m-0-16",
        "snapshot, name: m | snapshot, name: M",
        "snapshot, name: \u00e9 | snapshot, name: e\u0301"
      })
  void namesThatWouldShareAFileAreRefusedInEitherOrder(String one, String other) {
    for (String list : List.of(one + "}, {type: " + other, other + "}, {type: " + one)) {
      assertThatThrownBy(() -> plan("{type: " + list + "}"))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("].name", "is also named");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "field-map, name: m, frequencies: [1, 2] | snapshot, name: m-2",
        "field-map, name: m, frequencies: [1, 2] | energy, name: m-1",
        "field-map, name: m, frequencies: [1, 2] | field-map, name: m-1, frequencies: [3, 4]",
        "snapshot, name: m, every_steps: 4 | snapshot, name: m-1",
        "snapshot, name: m, every_steps: 4 | snapshot, name: m-04",
        "snapshot, name: m, every_steps: 4 | snapshot, name: m-2024",
        "snapshot, name: m | snapshot, name: m-0",
        "snapshot, name: e\u0301 | snapshot, name: \u0924\u0930\u0902\u0917"
      })
  void namesThatOnlyLookAlikeAreAccepted(String one, String other) {
    assertThat(plan("{type: " + one + "}, {type: " + other + "}").theCase().monitors()).hasSize(2);
  }

  @Test
  void aNameThatIsTooLongIsToldWhichLimitItBreaks() {
    assertThat(plan("{type: energy, name: " + "a".repeat(100) + "}").problems()).isEmpty();
    assertThatThrownBy(() -> plan("{type: energy, name: " + "a".repeat(101) + "}"))
        .hasMessageContainingAll("101 characters", "at most 100");
    assertThatThrownBy(() -> plan("{type: energy, name: " + "\u6ce2".repeat(74) + "}"))
        .hasMessageContainingAll("222 bytes", "220 bytes");
  }

  @Test
  void aCountJustBeyondItsLimitIsShownInFull() {
    assertThatThrownBy(
            () -> plan("{type: field-map, name: m, frequencies: {from: 1, to: 2, count: 100001}}"))
        .hasMessageContainingAll("the value is 100001,", "at most 100000");
  }

  @Test
  void pluginsCannotShareATable() {
    Consumer<Output> write =
        output -> output.table("t", Table.Kind.LIST, List.of(new Column("x", "")));
    assertThatThrownBy(() -> run(new MemoryOutput(), new AtEnd("a", write), new AtEnd("b", write)))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("'a' and 'b'");
  }

  @Test
  void aMonitorThatFailsAtTheEndLetsTheOthersFinish() {
    MemoryOutput output = new MemoryOutput();
    Monitor failing =
        new AtEnd(
            "a",
            unused -> {
              throw new OutOfMemoryError();
            });
    assertThatThrownBy(() -> run(output, failing, new AtEnd("b", out -> out.scalar("b.x", 1))))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(output.scalars()).containsEntry("b.x", 1.0);
  }
}
