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
 * Says where to look for lost precision. It names a short input format if the engine is right on
 * integers that fit the format and wrong on those with one more bit.
 *
 * @param fails whether the engine fails a scenario under some bounds
 */
record PrecisionAdvice(EnforcedBounds bounds, BiPredicate<Scenario, EnforcedBounds> fails) {

  /** A product with fewer cells is tried on many seeds, since one may be right by luck. */
  private static final int FEW_CELLS = 10_000;

  String on(Scenario failing) {
    String shorter = bounds.type() == NumberType.FLOAT64 ? "a float" : "a type shorter than float";
    return Arrays.stream(InputPrecision.values())
        .filter(format -> format.bits() < bounds.inputBits() && keeps(format.bits(), failing))
        .findFirst()
        .map(PrecisionAdvice::declare)
        .orElse("Look for " + shorter + ", or for a threshold that drops small values.");
  }

  private boolean keeps(int bits, Scenario failing) {
    if (bounds.sumsExactly(failing.largest().shape())) {
      return !failsOnBits(bits, failing) && failsOnBits(bits + 1, failing);
    }
    return false;
  }

  private boolean failsOnBits(int bits, Scenario failing) {
    int seeds = failing.largest().shape().cells() < FEW_CELLS ? 32 : 2;
    return IntStream.range(0, seeds)
        .mapToObj(seed -> failing.withEachCall(call -> spike(call, seed)))
        .anyMatch(scenario -> fails.test(scenario, bounds.assumingInputBits(bits)));
  }

  private static void spike(CallSpec.Draft call, int seed) {
    call.values = Values.SPIKED;
    call.seed = seed;
    call.sharing = call.sharing.overlaps() ? Sharing.NONE : call.sharing;
  }

  private static String declare(InputPrecision format) {
    return Formats.format(
        "Entries of A or B are cut to the %d bits of %s. If that is intended, declare it: override"
            + " errorModel() to return ErrorModel.componentwise()"
            + ".withInputsRoundedTo(InputPrecision.%s).",
        format.bits(), format == InputPrecision.TF32 ? "TF32 or float16" : format, format.name());
  }
}
