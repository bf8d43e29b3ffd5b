package org.crossmul.harness.operation;

import java.util.Map;
import java.util.Optional;

/** One operation on one input, ready to be timed. */
public interface Trial extends AutoCloseable {
  /** Returns the seconds that the implementation took to get ready. */
  double prepareSeconds();

  /**
   * Returns whether getting ready and {@link #fetch} run a plugin's own code, and not the SPI's.
   */
  boolean hasOwnPreparation();

  /** Does the whole operation afresh. Only this is timed. */
  void run();

  /** Fetches the result of the last run from the implementation. */
  void fetch();

  /** Throws what the implementation threw, where that was kept for {@link #fault} to judge. */
  default void rethrow() {}

  /** Overwrites the fetched result where it can, so that a run which does nothing is noticed. */
  default void spoilResult() {}

  /** Returns whether the result was written after {@link #spoilResult}, where that can be seen. */
  default boolean isWrittenSinceSpoilt() {
    return false;
  }

  /** Returns a number that changes when the fetched result does, where that can be seen. */
  default int resultFingerprint() {
    return 0;
  }

  /** Checks the fetched result, and returns what is wrong with it, if anything is. */
  Optional<String> fault();

  /** Returns facts on how the result is computed, such as the levels of recursion. */
  default Map<String, String> details() {
    return Map.of();
  }

  @Override
  default void close() {}
}
