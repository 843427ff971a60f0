package aks.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void eachItemRunsOnce(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    Workers.forEach(1000, threads, () -> {}, (index, poll) -> runs.incrementAndGet((int) index));
    assertThat(IntStream.range(0, 1000).map(runs::get)).containsOnly(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void anErrorStopsTheOthersAndIsRethrownOnceTheyHaveEnded(int failing) {
    AtomicInteger ended = new AtomicInteger();
    Workers.Job job =
        (worker, poll) -> {
          try {
            while (worker != failing) {
              poll.run();
            }
            throw new OutOfMemoryError("simulated");
          } finally {
            ended.incrementAndGet();
          }
        };
    assertThatThrownBy(() -> Workers.run(4, () -> {}, job)).isInstanceOf(OutOfMemoryError.class);
    assertThat(ended).hasValue(4);
  }

  @Test
  void noThreadIsStartedAfterACancellation() {
    AtomicInteger polls = new AtomicInteger();
    AtomicInteger ran = new AtomicInteger();
    Runnable thirdPollCancels =
        () -> {
          if (polls.incrementAndGet() >= 3) {
            throw new CancellationException("cancelled");
          }
        };
    assertThatThrownBy(
            () -> Workers.run(100, thirdPollCancels, (worker, poll) -> ran.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(ran).hasValue(2);
  }

  @Test
  void anInterruptWhileWaitingCancelsAndIsKept() {
    Workers.Job job =
        (worker, poll) -> {
          while (worker > 0) {
            poll.run();
          }
          Thread.currentThread().interrupt();
        };
    assertThatThrownBy(() -> Workers.run(2, () -> {}, job))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
