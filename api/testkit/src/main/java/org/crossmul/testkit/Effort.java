package org.crossmul.testkit;

/** How much work a verification does. Whatever does not fit its time is reported as left out. */
public enum Effort {
  /** A sample of each check, in a second or two once the JVM runs; no product past 2³¹ terms. */
  QUICK,
  /** Every case for an engine of 3 GFLOPS or more; for a slower one, about 20 seconds of them. */
  DEFAULT,
  /** Several times the default's cases and larger ones, however long they take. */
  THOROUGH
}
