package org.crossmul.engines.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerPoolTest {
  private final WorkerPool pool = new WorkerPool(3);

  @AfterEach
  void close() {
    pool.close();
  }

  @Test
  void everyPartRunsOnceAndIsSeenAfterwards() {
    for (int round = 0; round < 2000; round++) {
      assertRunsEachPartOnce(round % 9);
    }
  }

  @Test
  void concurrentCallersEachGetTheirOwnParts() {
    IntStream.range(0, 2000).parallel().forEach(round -> assertRunsEachPartOnce(7));
  }

  @Test
  void aPartMayCallThePoolItself() {
    pool.run(5, (part, worker) -> assertRunsEachPartOnce(4));
  }

  @Test
  void helpersAreDaemonsWithNumbersOfTheirOwn() {
    Map<Integer, Thread> threads = gatherEveryThread();

    assertThat(threads).containsOnlyKeys(0, 1, 2).containsEntry(0, Thread.currentThread());
    assertThat(threads.get(1).isDaemon() && threads.get(2).isDaemon()).isTrue();
  }

  @Test
  void sleepingHelpersAreWoken() {
    Map<Integer, Thread> first = gatherEveryThread();
    while (first.get(1).getState() != Thread.State.TIMED_WAITING) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }

    assertThat(gatherEveryThread()).containsEntry(1, first.get(1));
  }

  @Test
  void closingEndsTheHelpersButTasksStillRun() throws InterruptedException {
    Thread helper = gatherEveryThread().get(1);

    pool.close();

    helper.join(TimeUnit.SECONDS.toMillis(20));
    assertThat(helper.isAlive()).isFalse();
    assertRunsEachPartOnce(5);
  }

  @Test
  void aFailureReachesTheCallerAfterTheOtherPartsHaveEnded() {
    AtomicInteger ended = new AtomicInteger();
    WorkerPool.Task failing =
        (part, worker) -> {
          if (part == 1) {
            throw new OutOfMemoryError("part 1");
          }
          ended.incrementAndGet();
        };

    assertThatThrownBy(() -> pool.run(6, failing)).hasMessage("part 1");
    assertThat(ended).hasValue(5);
    assertRunsEachPartOnce(6);
  }

  @Test
  void anInterruptedCallerWaitsForItsHelpersAndStaysInterrupted() {
    Phaser together = new Phaser(2);
    AtomicInteger ended = new AtomicInteger();
    Thread.currentThread().interrupt();

    pool.run(
        2,
        (part, worker) -> {
          together.arriveAndAwaitAdvance();
          if (worker != 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
          }
          ended.incrementAndGet();
        });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(ended).hasValue(2);
  }

  /** Holds each part until all have started, so that no thread can take two. */
  private Map<Integer, Thread> gatherEveryThread() {
    Map<Integer, Thread> threads = new ConcurrentHashMap<>();
    Phaser together = new Phaser(pool.threads());
    pool.run(
        pool.threads(),
        (part, worker) -> {
          threads.put(worker, Thread.currentThread());
          together.arriveAndAwaitAdvance();
        });
    return threads;
  }

  private void assertRunsEachPartOnce(int parts) {
    int[] runs = new int[parts];
    pool.run(parts, (part, worker) -> runs[part]++);
    assertThat(runs).isEqualTo(IntStream.range(0, parts).map(part -> 1).toArray());
  }

  @Test
  void aSharedRangeIsCutOnceAndNotAgainWithin() {
    Queue<List<Integer>> ranges = new ConcurrentLinkedQueue<>();
    try (WorkerPool pool = new WorkerPool(3)) {
      pool.share(
          11,
          4,
          (from, to) ->
              pool.share(to - from, 1, (i, j) -> ranges.add(List.of(from + i, from + j))));
    }

    assertThat(ranges).containsExactlyInAnyOrder(List.of(0, 5), List.of(5, 11));
  }
}
