package org.crossmul.harness.timing;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A sequential sign test of a finding that noise can both cause and hide. An attempt with the
 * finding scores 1, and one without scores −2.
 *
 * <p>A false finding that appears in three attempts of ten is confirmed about once in 10⁵ tests. A
 * true one that is hidden in one attempt of twenty is lost as seldom.
 */
final class SignTest {
  private static final int CONFIRMING_SCORE = 10;
  private static final int REJECTING_SCORE = -8;
  private static final int MOST_ATTEMPTS = 60;

  private SignTest() {}

  /** Makes further attempts after the first, and returns the last finding if they confirm it. */
  static <T> Optional<T> confirm(Optional<T> first, Supplier<Optional<T>> attempt) {
    Optional<T> finding = first;
    int score = 0;
    for (int made = 1; ; made++) {
      score += finding.isPresent() ? 1 : -2;
      if (score >= CONFIRMING_SCORE) {
        return finding;
      }
      if (score <= REJECTING_SCORE || made == MOST_ATTEMPTS) {
        return Optional.empty();
      }
      finding = attempt.get();
    }
  }
}
