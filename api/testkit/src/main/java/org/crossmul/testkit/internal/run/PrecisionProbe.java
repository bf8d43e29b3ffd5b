package org.crossmul.testkit.internal.run;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.crossmul.api.InputPrecision;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Formats;
import org.crossmul.testkit.internal.cases.Scenario;
import org.crossmul.testkit.internal.cases.Sharing;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;

/**
 * Finds out where an engine loses precision, by running a failing scenario on other values.
 *
 * @param fails whether the engine fails a scenario under some bounds
 */
record PrecisionProbe(EnforcedBounds bounds, BiPredicate<Scenario, EnforcedBounds> fails) {

  /** A product with fewer cells is tried on many seeds, since one may be right by luck. */
  private static final int FEW_CELLS = 10_000;

  /** Sums of up to this many small terms fit even bfloat16. */
  private static final int FEW_TERMS = 4;

  /**
   * Whether small integers fail only because their sums outgrow a short accumulator. The same call
   * is then right on ±1, where a missing or misplaced term would still show.
   */
  boolean hasShortSums(FailingScenario failing) {
    Scenario scenario = failing.scenario();
    CallSpec call = scenario.largest();
    return failing.hasWrongValue()
        && scenario.calls().size() == 1
        && !scenario.dependsOnTiming()
        && call.values() == Values.SMALL
        && call.shape().k() > FEW_TERMS
        && call.hasExactAlpha()
        && bounds.sumsExactly(call.shape())
        && !failsOn(Values.SIGNS, scenario, bounds);
  }

  /**
   * Returns a sentence on what to look for. It names a short input format if the engine is right on
   * integers that fit the format, and wrong on those with one more bit.
   */
  String advice(Scenario failing) {
    String shorter = bounds.type() == NumberType.FLOAT64 ? "a float" : "a type shorter than float";
    return Arrays.stream(InputPrecision.values())
        .filter(format -> format.bits() < bounds.inputBits() && keeps(format.bits(), failing))
        .findFirst()
        .map(this::howToDeclare)
        .orElse("Look for " + shorter + ", or for a threshold that drops small values.");
  }

  private boolean keeps(int bits, Scenario failing) {
    Scenario apart =
        failing.withEachCall(d -> d.sharing = d.sharing.overlaps() ? Sharing.NONE : d.sharing);
    return !failsOn(Values.SPIKED, apart, bounds.assumingInputBits(bits))
        && failsOn(Values.SPIKED, apart, bounds.assumingInputBits(bits + 1));
  }

  private boolean failsOn(Values values, Scenario failing, EnforcedBounds enforced) {
    int seeds = failing.largest().shape().cells() < FEW_CELLS ? 32 : 2;
    Scenario changed = failing.withEachCall(d -> d.values = values);
    return IntStream.range(0, seeds)
        .anyMatch(seed -> fails.test(changed.withEachCall(d -> d.seed = seed), enforced));
  }

  private String howToDeclare(InputPrecision format) {
    return Formats.format(
        "Entries of A or B are cut to the %d bits of %s. If that is intended, declare it: override"
            + " errorModel() to return %s.withInputsRoundedTo(InputPrecision.%s).",
        format.bits(),
        format == InputPrecision.TF32 ? "TF32 or float16" : format,
        bounds.isComponentwise() ? "ErrorModel.componentwise()" : "your model",
        format.name());
  }
}
