package org.crossmul.testkit.internal.suites;

import java.util.Collections;
import java.util.List;
import org.crossmul.testkit.internal.cases.CellHash;

/** Random choices that depend on the seed alone, on every JDK. */
final class SeededRandom {
  private long state;

  SeededRandom(long seed) {
    state = seed;
  }

  /** Returns a value from 0 to {@code bound} − 1. */
  int below(int bound) {
    state += CellHash.ROW_STEP;
    return CellHash.below(CellHash.mix(state), bound);
  }

  /** Returns a value from {@code min} to {@code max}, both included. */
  int between(int min, int max) {
    return min + below(max - min + 1);
  }

  /** Returns a value from {@code min} to {@code max}, each order of magnitude equally often. */
  int magnitude(int min, int max) {
    double fraction = below(1 << 20) / (double) (1 << 20);
    return (int) (min * StrictMath.pow((max + 1.0) / min, fraction));
  }

  boolean percent(int probability) {
    return below(100) < probability;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  void shuffle(List<?> list) {
    for (int i = list.size() - 1; i > 0; i--) {
      Collections.swap(list, i, below(i + 1));
    }
  }
}
