package org.etmfd.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest {
  @ParameterizedTest
  @CsvSource({"10, 100, 1", "10, 2, 4", "10, 1, 8", "300, 100, 4", "600, 100, 8", "5000, 100, 8"})
  void threadsGoToTheRunsThatFit(long bytes, int runs, int threads) {
    assertThat(new Budget(8, 1000).take(bytes, runs).threads()).isEqualTo(threads);
  }

  @Test
  void aRunWaitsUntilThereIsMemory() throws InterruptedException {
    Budget budget = new Budget(8, 1000);
    List<Budget.Share> held = List.of(budget.take(300, 100), budget.take(100, 100));
    // Three threads are free, and it wants two of them, but its memory is not.
    Thread third = new Thread(() -> budget.take(140, 100));
    Budget.Share filler = budget.take(130, 100);
    assertThat(filler.threads() + held.get(0).threads() + held.get(1).threads()).isEqualTo(6);
    third.start();
    while (third.isAlive() && third.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    assertThat(third.isAlive()).isTrue();
    budget.release(held.get(1));
    third.join();
  }

  @Test
  void aRunThatIsOutOfMemoryBesideAnotherIsTriedAgainAlone() {
    Budget budget = new Budget(2, 1000);
    List<Budget.Share> shares = new ArrayList<>();
    String result =
        budget.within(
            () -> 10,
            2,
            share -> {
              shares.add(share);
              if (shares.size() == 1) {
                assertThat(budget.<String>within(() -> 10, 2, beside -> "beside"))
                    .isEqualTo("beside");
                throw new OutOfMemoryError();
              }
              return "done";
            });
    assertThat(result).isEqualTo("done");
    assertThat(shares).containsExactly(new Budget.Share(1, 15), new Budget.Share(2, 1000));
  }

  @Test
  void aRunThatIsOutOfMemoryAloneFailsAtOnceAndFreesItsShare() {
    Budget budget = new Budget(1, 1000);
    AtomicInteger tries = new AtomicInteger();
    assertThatThrownBy(
            () ->
                budget.within(
                    () -> 10,
                    1,
                    share -> {
                      tries.incrementAndGet();
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(tries).hasValue(1);
    assertThat(budget.take(1000, 1).bytes()).isEqualTo(1000);
  }
}
