package org.crossmul.harness.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Does something for each item of a list, several at a time, starting them in order. */
public final class Parallel {
  private Parallel() {}

  /** After an exception no further item is started, and it is thrown once the others have ended. */
  public static <T> void run(List<T> items, int atOnce, Consumer<T> action) {
    ExecutorService threads = Executors.newFixedThreadPool(atOnce);
    AtomicBoolean failed = new AtomicBoolean();
    try {
      CompletableFuture<?>[] tasks =
          items.stream()
              .map(item -> CompletableFuture.runAsync(() -> attempt(item, action, failed), threads))
              .toArray(CompletableFuture<?>[]::new);
      CompletableFuture.allOf(tasks).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdown();
    }
  }

  private static <T> void attempt(T item, Consumer<T> action, AtomicBoolean failed) {
    try {
      if (!failed.get()) {
        action.accept(item);
      }
    } catch (RuntimeException | Error e) {
      failed.set(true);
      throw e;
    }
  }
}
