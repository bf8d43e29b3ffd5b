package org.crossmul.testkit.internal.run;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.SupportedShapes;

/** Simplifies a failing scenario for as long as it fails in the same way and time remains. */
final class Shrinker {
  /** The features that decide the diagnosis get this multiple of the time that sizes get. */
  private static final double FEATURE_TIME_FACTOR = 3;

  private final Function<Scenario, Optional<FailingScenario>> attempt;
  private final SupportedShapes shapes;
  private final double seconds;
  private final Stopwatch stopwatch = new Stopwatch();
  private final Set<Scenario> tried = new HashSet<>();
  private FailingScenario best;

  Shrinker(
      FailingScenario start,
      SupportedShapes shapes,
      Function<Scenario, Optional<FailingScenario>> attempt,
      double seconds) {
    this.shapes = shapes;
    this.attempt = attempt;
    this.seconds = seconds;
    best = start;
    tried.add(start.scenario());
  }

  FailingScenario shrink() {
    boolean progress = true;
    while (progress) {
      progress = apply(Simplifications.ofFeatures(), FEATURE_TIME_FACTOR * seconds);
      progress |= apply(Simplifications.ofSizes(shapes), seconds);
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
      Optional<FailingScenario> found =
          tried.add(candidate) ? failure(candidate) : Optional.empty();
      if (found.isPresent()) {
        best = found.get();
        return true;
      }
    }
    return false;
  }

  /** Where timing matters, a candidate must fail twice: a rare failure would replay badly. */
  private Optional<FailingScenario> failure(Scenario candidate) {
    Optional<FailingScenario> first = attempt.apply(candidate).filter(best::resembles);
    return first.isPresent() && best.scenario().dependsOnTiming()
        ? attempt.apply(candidate).filter(best::resembles)
        : first;
  }
}
