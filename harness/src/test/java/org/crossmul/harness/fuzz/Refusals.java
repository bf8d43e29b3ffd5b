package org.crossmul.harness.fuzz;

/** What makes a refusal clean, beyond its type. */
final class Refusals {
  private Refusals() {}

  /** Throws if the refusal gives no reason, or only passes on an accident inside the parser. */
  static void check(RuntimeException refusal) {
    Throwable cause = refusal.getCause();
    if (refusal.getMessage() == null
        || refusal.getMessage().isBlank()
        || cause instanceof Error
        || cause instanceof NullPointerException
        || cause instanceof IndexOutOfBoundsException) {
      throw new AssertionError("the refusal hides a fault", refusal);
    }
  }
}
