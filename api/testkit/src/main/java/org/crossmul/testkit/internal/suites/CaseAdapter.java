package org.crossmul.testkit.internal.suites;

import java.util.Map;
import java.util.Optional;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.Values;
import org.crossmul.testkit.internal.cases.Values.Family;
import org.crossmul.testkit.internal.oracle.EnforcedBounds;

/**
 * Fits a drawn call to an engine's precision. All engines get the same shapes and layouts, but
 * where the error bound would hide a missing term or a short input, the values are replaced by ones
 * that leave nothing to round. That never happens in float64 with exact inputs.
 *
 * @param keepValues whether the check is about the very values that it drew
 */
record CaseAdapter(EnforcedBounds bounds, boolean keepValues) {

  /** Stand-ins for those of {@link Variations#EXTREME} that a float cannot hold. */
  private static final Map<Double, Double> AS_FLOATS =
      Map.of(-1e-100, -1e-25, 1e100, 1e25, 1 + 0x1p-36, 1.00002, -1 + 0x1p-36, -0.99998);

  /** Past this k·u, the classical bound starts to hide TF32 inputs among full-mantissa values. */
  private static final double HIDES_SHORT_INPUTS = 0x1p-17;

  /** Past this k²·u, it starts to hide the smallest term. */
  private static final double HIDES_TERMS = 0x1p-5;

  /** No ordinary scalar is further from 1 than this power of two. */
  private static final int ORDINARY_EXPONENT = 4;

  void adapt(CallSpec.Draft call) {
    if (bounds.type() == NumberType.FLOAT32) {
      call.alpha = AS_FLOATS.getOrDefault(call.alpha, call.alpha);
      call.beta = AS_FLOATS.getOrDefault(call.beta, call.beta);
    }
    double ku = call.shape.k() * bounds.type().unitRoundoff();
    boolean loose = bounds.roundsInputs() || ku > HIDES_SHORT_INPUTS;
    if (loose && !keepValues && !bounds.isApproximate() && call.toCall().hasProduct()) {
      boolean hidesTerms = bounds.roundsInputs() || call.shape.k() * ku > HIDES_TERMS;
      replacement(call, hidesTerms).ifPresent(values -> replace(call, values));
    }
  }

  private Optional<Values> replacement(CallSpec.Draft call, boolean hidesTerms) {
    Family family = call.values.family();
    if (family == Family.NON_FINITE) {
      return Optional.empty();
    }
    if (family == Family.PATTERN) {
      return Optional.of(call.values);
    }
    if (!bounds.sumsExactly(call.shape)) {
      return Optional.of(Values.SIGNS);
    }
    boolean unscaled = call.values == Values.REAL || family != Family.REALS;
    // Spikes can neither overlap nor reach the ends of the range, and they need simple scalars.
    boolean spikesLoseNothing =
        !call.sharing.overlaps()
            && (unscaled || call.values == Values.SCALED)
            && call.alpha % 0.25 == 0
            && !isExtreme(call.beta);
    if (!spikesLoseNothing && !hidesTerms) {
      return Optional.empty();
    }
    Values spiked = unscaled ? Values.SPIKED : Values.SCALED_SPIKED;
    return Optional.of(call.sharing.overlaps() ? Values.SMALL : spiked);
  }

  /** Sets the values, and makes alpha a power of two. */
  private static void replace(CallSpec.Draft call, Values values) {
    call.values = values;
    if (isExtreme(call.alpha) || isExtreme(call.beta)) {
      call.useUnitScalars();
    }
    call.alpha = Math.scalb(Math.signum(call.alpha), Math.getExponent(call.alpha));
  }

  private static boolean isExtreme(double scalar) {
    return scalar != 0 && Math.abs(Math.getExponent(scalar)) > ORDINARY_EXPONENT;
  }
}
