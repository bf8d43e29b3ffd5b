package org.crossmul.testkit;

/** How much work a verification does. Whatever does not fit its time is reported as left out. */
public enum Effort {
  /** A sample of each check, in a second or two once the JVM runs; no product past 2³¹ terms. */
  QUICK,
  /** The full sweep for an engine of 3 GFLOPS or more; for a slower one, about 20 seconds of it. */
  DEFAULT,
  /** Several times the default's cases and larger ones, however long they take. */
  THOROUGH;

  /** Returns the one of three amounts that belongs to this effort. */
  int pick(int quick, int standard, int thorough) {
    return switch (this) {
      case QUICK -> quick;
      case DEFAULT -> standard;
      case THOROUGH -> thorough;
    };
  }

  /** Returns the time for all checks together. */
  double seconds() {
    return switch (this) {
      case QUICK -> 1.5;
      case DEFAULT -> 18;
      case THOROUGH -> Double.POSITIVE_INFINITY;
    };
  }
}
