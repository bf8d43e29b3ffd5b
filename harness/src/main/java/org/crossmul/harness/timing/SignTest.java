package org.crossmul.harness.timing;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  /**
   * Makes further attempts after the first. If they confirm it, returns a finding of the commonest
   * kind, since one pause can give a single attempt another.
   */
  static <T> Optional<T> confirm(
      Optional<T> first, Supplier<Optional<T>> attempt, Function<T, Object> kind) {
    List<T> findings = new ArrayList<>();
    Optional<T> finding = first;
    int score = 0;
    for (int made = 1; ; made++) {
      finding.ifPresent(findings::add);
      score += finding.isPresent() ? 1 : -2;
      if (score >= CONFIRMING_SCORE) {
        return findings.stream().collect(groupingBy(kind)).values().stream()
            .max(comparingInt(List::size))
            .map(alike -> alike.get(alike.size() - 1));
      }
      if (score <= REJECTING_SCORE || made == MOST_ATTEMPTS) {
        return Optional.empty();
      }
      finding = attempt.get();
    }
  }
}
