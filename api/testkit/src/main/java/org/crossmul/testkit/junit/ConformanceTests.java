package org.crossmul.testkit.junit;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crossmul.api.AnyEngine;
import org.crossmul.testkit.CheckResult;
import org.crossmul.testkit.Diagnosis;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.Verifier;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Every check as a test.
 *
 * <pre>{@code
 * class MyEngineTest {
 *   @TestFactory
 *   Stream<DynamicTest> conforms() {
 *     return ConformanceTests.of(MyEngine::new);
 *   }
 * }
 * }</pre>
 *
 * <p>The checks share one run, which takes place when the tests are made. A check that failed is a
 * failed test; one that warned or was left out is a skipped test, with the reason.
 */
public final class ConformanceTests {
  private ConformanceTests() {}

  /** Returns the tests of the default effort on the engines that {@code maker} makes. */
  public static Stream<DynamicTest> of(Supplier<? extends AnyEngine> maker) {
    return of(Verifier.of(maker));
  }

  /** Returns the tests of a verifier with its own effort, seed or engine options. */
  public static Stream<DynamicTest> of(Verifier verifier) {
    return verifier.run().checks().stream().map(result -> test(result, false));
  }

  /** Returns the tests of a verifier, where a warning fails too. */
  public static Stream<DynamicTest> strict(Verifier verifier) {
    return verifier.run().checks().stream().map(result -> test(result, true));
  }

  /** Returns a test of one case, as a failure printed it, for debugging or as a regression test. */
  public static DynamicTest replay(Supplier<? extends AnyEngine> maker, String text) {
    return DynamicTest.dynamicTest(
        text, () -> report(Verifier.of(maker).replay(text).checks().get(0), true));
  }

  private static DynamicTest test(CheckResult result, boolean strict) {
    String name = result.check().name() + ": " + result.check().title();
    boolean inPart = result.cases() > 0 && result.leftOut().isPresent();
    return DynamicTest.dynamicTest(
        inPart ? name + " (left out: " + result.leftOut().get() + ")" : name,
        () -> report(result, strict));
  }

  private static void report(CheckResult result, boolean strict) {
    if (result.failure().isPresent()) {
      Failure failure = result.failure().get();
      boolean replays = failure.diagnosis() != Diagnosis.TOO_FEW_SHAPES;
      String text =
          replays
              ? failure.explanation() + "\nreplay: " + failure.testCase().text()
              : failure.message();
      Assumptions.assumeTrue(strict || !failure.diagnosis().isWarning(), "warning: " + text);
      Assertions.fail(text);
    }
    Assumptions.assumeTrue(
        result.status() != CheckResult.Status.LEFT_OUT, "left out: " + result.leftOut().orElse(""));
  }
}
