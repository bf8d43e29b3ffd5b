package org.crossmul.peers.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GlobalThreadCountTest {
  @Test
  void theLibraryIsToldOnlyOfChanges() {
    List<Integer> told = new ArrayList<>();
    var count = new GlobalThreadCount(told::add);

    IntStream.of(2, 2, 1, 1, 2).forEach(threads -> count.run(threads, () -> {}));

    assertThat(told).containsExactly(2, 1, 2);
  }

  @Test
  void concurrentCallersEachRunAtTheirOwnCount() {
    var library = new AtomicInteger();
    var count = new GlobalThreadCount(library::set);

    IntStream.range(0, 500)
        .parallel()
        .map(i -> 1 + i % 3)
        .forEach(
            threads ->
                count.run(
                    threads,
                    () -> {
                      LockSupport.parkNanos(1000);
                      assertThat(library).hasValue(threads);
                    }));
  }

  @Test
  void aFailedChangeBlocksNoLaterCall() {
    var library = new AtomicInteger();
    var count = new GlobalThreadCount(threads -> library.set(12 / (threads - 1)));

    assertThatThrownBy(() -> count.run(1, () -> {})).isInstanceOf(ArithmeticException.class);
    count.run(3, () -> {});

    assertThat(library).hasValue(6);
  }

  @Test
  void aLibraryThatCountsForEachCallerRunsAtTheCountOnANewThreadToo() {
    ThreadLocal<Integer> library = ThreadLocal.withInitial(() -> 8);
    var count = new GlobalThreadCount(library::set, library::set);
    List<Integer> seen = new ArrayList<>();
    for (int threads : new int[] {2, 2, 1, 2}) {
      Runnable call = () -> count.run(threads, () -> seen.add(library.get()));
      call.run();
      CompletableFuture.runAsync(call, task -> new Thread(task).start()).join();
    }

    assertThat(seen).containsExactly(2, 2, 2, 2, 1, 1, 2, 2);
  }
}
