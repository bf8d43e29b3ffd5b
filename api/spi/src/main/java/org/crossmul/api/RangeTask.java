package org.crossmul.api;

/** Work on a range of rows or columns that does not depend on the work on any other range. */
@FunctionalInterface
public interface RangeTask {
  /** Does the work for the indices from {@code from} up to {@code to}, which is not included. */
  void run(int from, int to);
}
