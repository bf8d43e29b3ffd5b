package org.crossmul.harness.operations;

import java.util.Map;
import java.util.Optional;

/** One operation on one input, ready to be timed. */
public interface Trial extends AutoCloseable {
  /** Does the whole operation afresh. This alone is timed. */
  void run();

  /** Wipes out the last result where it can, so that a run which does nothing is found out. */
  default void spoilResult() {}

  /** Checks the result of the last run, and returns what is wrong with it, if anything is. */
  Optional<String> fault();

  /** Returns facts on how the result is computed, such as the levels of recursion. */
  default Map<String, String> details() {
    return Map.of();
  }

  @Override
  default void close() {}
}
