package org.crossmul.reports.dashboard;

/**
 * Where and how a value was measured. Values are compared only within one setting.
 *
 * @param method the timing's method; empty for an error, and for a timing that names none
 */
record Setting(String machine, String method) {

  /** Returns the machine, and the method too if it is wanted. */
  String label(boolean withMethod) {
    if (!withMethod) {
      return machine;
    }
    return (method.isEmpty() ? "timed in one stretch" : "timed in " + method) + ", " + machine;
  }
}
