package org.etmfd.internal.plan;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryLimitsTest {
  @Test
  void aRunBeyondTheHeapIsRefused() {
    assertThatThrownBy(() -> Memory.require(980e6, 1e9, 8e9))
        .hasMessageContaining("Java's heap has 1 GB");
    assertThatCode(() -> Memory.require(900e6, 1e9, 8e9)).doesNotThrowAnyException();
  }

  /** The heap may take 90 % of a container, or with -Xmx more than all, but Java needs room too. */
  @ParameterizedTest
  @ValueSource(doubles = {450e6, 8e9})
  void aRunBeyondAContainerIsRefusedWhateverTheHeap(double heap) {
    assertThatThrownBy(() -> Memory.require(380e6, heap, 500e6))
        .hasMessageContaining("container has 500 MB");
    assertThatCode(() -> Memory.require(300e6, heap, 500e6)).doesNotThrowAnyException();
  }
}
