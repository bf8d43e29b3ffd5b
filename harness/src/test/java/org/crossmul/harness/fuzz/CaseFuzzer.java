package org.crossmul.harness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.crossmul.api.Engines;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.testkit.TestCase;
import org.crossmul.testkit.Verifier;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.CaseText;
import org.crossmul.testkit.internal.cases.Placement;
import org.crossmul.testkit.internal.cases.Scenario;

/** Reads a {@code --case} text, writes it and reads it back, and replays it if it is small. */
public final class CaseFuzzer {
  private static final int SMALL = 1000;
  private static final MultiplicationEngine NAIVE = Engines.load("naive");

  private CaseFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    TestCase parsed;
    try {
      parsed = TestCase.parse(new String(input, UTF_8));
    } catch (IllegalArgumentException refusal) {
      if (String.valueOf(refusal.getMessage()).startsWith("cannot read '")) {
        return;
      }
      throw refusal;
    }
    if (!TestCase.parse(parsed.text()).equals(parsed)) {
      throw new AssertionError(parsed.description() + " reads back as another case");
    }
    Scenario scenario = CaseText.parse(parsed.text());
    if (scenario.threads() == 0
        && !scenario.dependsOnTiming()
        && scenario.calls().stream().allMatch(CaseFuzzer::isSmall)) {
      Verifier.of(NAIVE).replay(parsed.text());
    }
  }

  private static boolean isSmall(CallSpec call) {
    return call.shape().longest() < SMALL && Placement.elements(call) < SMALL;
  }
}
