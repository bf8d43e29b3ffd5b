package org.crossmul.testkit;

import java.util.List;
import java.util.function.Supplier;
import org.crossmul.api.AnyEngine;

/** Runs without a limit on time, so that no test depends on the machine's speed. */
final class Runs {
  private Runs() {}

  static Verification all(Verifier verifier) {
    return verifier.run(Verifier.checks(), Double.POSITIVE_INFINITY);
  }

  /** Leaves out one more check besides {@code orientations}, which has no small cases. */
  static Verification allBut(String check, Verifier verifier) {
    var skipped = List.of(named(check), named("orientations"));
    var checks = Verifier.checks().stream().filter(c -> !skipped.contains(c)).toList();
    return verifier.run(checks, Double.POSITIVE_INFINITY);
  }

  static Verification only(String check, Verifier verifier) {
    return verifier.run(List.of(named(check)), Double.POSITIVE_INFINITY);
  }

  /** Returns the failure that one check finds at the default effort. */
  static Failure failure(String check, Supplier<AnyEngine> maker) {
    return only(check, Verifier.of(maker))
        .checks()
        .get(0)
        .failure()
        .orElseThrow(() -> new AssertionError(check + " found nothing"));
  }

  static Check named(String name) {
    return Verifier.checks().stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }
}
