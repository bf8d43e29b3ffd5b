package org.crossmul.testkit.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;

/** Runs tasks on threads of their own. */
final class Threads {
  private Threads() {}

  /** Starts the tasks at the same moment and returns their results; what one throws is rethrown. */
  static <T> List<T> together(List<Supplier<T>> tasks) {
    var start = new Phaser(tasks.size());
    List<CompletableFuture<T>> results = new ArrayList<>();
    for (Supplier<T> task : tasks) {
      Supplier<T> gated =
          () -> {
            start.arriveAndAwaitAdvance();
            return task.get();
          };
      results.add(CompletableFuture.supplyAsync(gated, Threads::startDaemon));
    }
    try {
      CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new)).join();
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void startDaemon(Runnable task) {
    var thread = new Thread(task, "crossmul-caller");
    thread.setDaemon(true);
    thread.start();
  }
}
