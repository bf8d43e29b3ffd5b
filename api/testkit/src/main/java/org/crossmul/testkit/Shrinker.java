package org.crossmul.testkit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Simplifies a failing scenario for as long as it fails in the same way and time remains. */
final class Shrinker {
  /** The features that decide the diagnosis get this multiple of the time that sizes get. */
  private static final double FEATURE_PATIENCE = 3;

  private final Function<Scenario, Optional<Observation>> attempt;
  private final double seconds;
  private final Stopwatch stopwatch = new Stopwatch();
  private final Set<Scenario> tried = new HashSet<>();
  private FailingScenario best;

  Shrinker(
      FailingScenario start, Function<Scenario, Optional<Observation>> attempt, double seconds) {
    this.attempt = attempt;
    this.seconds = seconds;
    best = start;
    tried.add(start.scenario());
  }

  FailingScenario shrink() {
    boolean progress = true;
    while (progress) {
      progress = apply(Simplifications.ofFeatures(), FEATURE_PATIENCE * seconds);
      progress |= apply(Simplifications.ofSizes(), seconds);
    }
    return best;
  }

  private boolean apply(List<Simplifications.Kind> kinds, double deadline) {
    boolean progress = false;
    for (Simplifications.Kind kind : kinds) {
      while (step(kind, deadline)) {
        progress = true;
      }
    }
    return progress;
  }

  private boolean step(Simplifications.Kind kind, double deadline) {
    for (Scenario candidate : kind.candidates(best.scenario())) {
      if (stopwatch.seconds() > deadline) {
        return false;
      }
      Optional<Observation> finding = tried.add(candidate) ? failure(candidate) : Optional.empty();
      if (finding.isPresent()) {
        best = new FailingScenario(candidate, finding.get());
        return true;
      }
    }
    return false;
  }

  /** A candidate must fail twice: one that fails by luck would make a poor replay. */
  private Optional<Observation> failure(Scenario candidate) {
    Optional<Observation> first = attempt.apply(candidate).filter(best.finding()::resembles);
    return first.isPresent() && best.scenario().isChancy()
        ? attempt.apply(candidate).filter(best.finding()::resembles)
        : first;
  }
}
