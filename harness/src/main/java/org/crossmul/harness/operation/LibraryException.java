package org.crossmul.harness.operation;

import java.util.Objects;
import java.util.function.Supplier;

/** Wraps what a plugin threw, to tell it from what the harness throws about a bad result. */
public final class LibraryException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private LibraryException(Throwable thrown) {
    super(thrown);
  }

  /** Runs a plugin's code. Kotlin and Scala throw checked exceptions without declaring them. */
  static <T> T get(Supplier<T> work) {
    try {
      return work.get();
    } catch (Exception | AssertionError e) {
      throw new LibraryException(e);
    }
  }

  /** The same for code without a result. */
  public static void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }

  /** Returns what the plugin threw if {@code e} wraps that, and else {@code e}. */
  public static Throwable unwrap(RuntimeException e) {
    return e instanceof LibraryException ? Objects.requireNonNull(e.getCause()) : e;
  }
}
