package org.winnow.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static final Monitor FOUR_THREADS = Monitor.of(4, () -> false, fraction -> {});

  @Test
  void resultsKeepTheirOrder() {
    assertThat(Parallel.map(FOUR_THREADS, 5, i -> i * i)).containsExactly(0, 1, 4, 9, 16);
  }

  @Test
  void theLowestNumberedFailureIsThrown() {
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    FOUR_THREADS,
                    100,
                    i -> {
                      if (i >= 7) {
                        throw BadInputException.of("task %d", i);
                      }
                    }))
        .hasMessage("task 7");
  }

  @Test
  void cancellingStopsTheRemainingTasks() {
    var started = new AtomicInteger();
    var monitor = Monitor.of(2, () -> started.get() >= 3, fraction -> {});
    assertThatThrownBy(() -> Parallel.forEach(monitor, 1000, i -> started.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(started.get()).isLessThan(6);
  }
}
