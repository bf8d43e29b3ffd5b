package org.crossmul.testkit.internal.oracle;

import java.util.function.ToLongFunction;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.InputPrecision;
import org.crossmul.api.NumberType;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.ValueRange;
import org.crossmul.testkit.internal.cases.Values;

/**
 * The bounds that an engine must meet: those it declares, capped so that wrong results still fail.
 *
 * @param exactLimit the declared limit for exact integers
 * @param inputBits the significant bits that the engine keeps of an entry of A or B
 * @param assumed whether the test kit chose the model in place of the declared one
 */
public record EnforcedBounds(
    NumberType type,
    ErrorModel model,
    ToLongFunction<ProductShape> exactLimit,
    int inputBits,
    boolean assumed) {

  /**
   * Above the errors of ten levels of Winograd's recursion in doubles, and below those of single
   * precision. For floats the cap of {@link #bound} is lower.
   */
  private static final ErrorModel PLAUSIBLY_NORMWISE =
      ErrorModel.normwise(
          "min(ErrorModel.normwise(), 2^21*sqrt(k))",
          (m, k, n) -> Math.min(ErrorModel.normwise().factor(m, k, n), 0x1p21 * Math.sqrt(k)));

  public static EnforcedBounds of(AnyEngine engine) {
    return of(
        engine.numberType(),
        engine.errorModel(),
        s -> engine.exactIntegerLimit(s.m(), s.k(), s.n()),
        false);
  }

  public static EnforcedBounds of(NumberType type, ErrorModel model) {
    return of(type, model, s -> model.exactIntegerLimit(type, s.m(), s.k(), s.n()), false);
  }

  private static EnforcedBounds of(
      NumberType type, ErrorModel model, ToLongFunction<ProductShape> limit, boolean assumed) {
    int bits = model.inputPrecision().map(InputPrecision::bits).orElse(type.precision());
    return new EnforcedBounds(type, model, limit, bits, assumed);
  }

  /** Returns what an engine that breaks the componentwise bound must meet to be called normwise. */
  public EnforcedBounds plausiblyNormwise() {
    ErrorModel normwise =
        model
            .inputPrecision()
            .map(PLAUSIBLY_NORMWISE::withInputsRoundedTo)
            .orElse(PLAUSIBLY_NORMWISE);
    return of(type, normwise, of(type, normwise).exactLimit, true);
  }

  /** Returns these bounds for A and B that need no rounding. */
  public EnforcedBounds withExactInputs() {
    return new EnforcedBounds(type, model.withExactInputs(), exactLimit, inputBits, assumed);
  }

  /** Returns these bounds with spiked values of at most {@code bits} bits. */
  public EnforcedBounds assumingInputBits(int bits) {
    return new EnforcedBounds(type, model, exactLimit, bits, true);
  }

  /** Returns the bounds that another instance declares, unless these are assumed. */
  public EnforcedBounds forEngine(AnyEngine engine) {
    return assumed ? this : of(engine);
  }

  public boolean isComponentwise() {
    return model.kind() == ErrorModel.Kind.COMPONENTWISE;
  }

  public boolean isApproximate() {
    return model.kind() == ErrorModel.Kind.APPROXIMATE;
  }

  public boolean roundsInputs() {
    return model.inputPrecision().isPresent();
  }

  /** Whether rounding to the engine's input format leaves {@code value} as it is. */
  public boolean fitsInputFormat(double value) {
    double scaled = Math.scalb(value, inputBits - 1 - Math.getExponent(value));
    return scaled == Math.rint(scaled);
  }

  /** Returns the declared f·u. */
  public double declaredBound(ProductShape shape) {
    return model.factor(type, shape.m(), shape.k(), shape.n()) * type.unitRoundoff();
  }

  /** Returns the declared f·u, capped so that wrong results still show. */
  public double bound(ProductShape shape) {
    double declared = declaredBound(shape);
    double ceiling = ceiling(Math.max(1, shape.k()));
    return declared < ceiling ? Math.max(0, declared) : ceiling;
  }

  /**
   * A cell of a random product is of the order of √k·‖A‖‖B‖. A normwise engine must get about six
   * digits of it right in doubles and three in floats, and an approximate one a single digit.
   */
  private double ceiling(int k) {
    // Eight levels of Winograd's recursion need 2¹³·u, and a long sum of positive terms 8·k·u.
    double rounding = Math.max(0x1p13, 8.0 * k) * type.unitRoundoff();
    double ofInputs = k * model.inputPrecision().map(InputPrecision::productError).orElse(0.0);
    return switch (model.kind()) {
      case COMPONENTWISE -> Double.POSITIVE_INFINITY; // The factor is the SPI's own.
      case NORMWISE -> Math.max(0x1p-20, rounding) * Math.sqrt(k) + ofInputs;
      case APPROXIMATE -> 0x1p-5 * Math.sqrt(k) + ofInputs;
    };
  }

  /** Returns the magnitude up to which integers must be exact: no more than the type can hold. */
  public int limit(ProductShape shape) {
    long inType =
        ErrorModel.componentwise().exactIntegerLimit(type, shape.m(), shape.k(), shape.n());
    return (int) Math.max(0, Math.min(inType, exactLimit.applyAsLong(shape)));
  }

  /** Returns the range of a call's values. Its wide integers are small if no integer is exact. */
  public ValueRange range(CallSpec call) {
    int limit = call.values().family() == Values.Family.WIDE_INTEGERS ? limit(call.shape()) : 0;
    return new ValueRange(type, limit > 0 ? limit : small(call.shape()), inputBits);
  }

  private int small(ProductShape shape) {
    return ValueRange.small(type, shape.k());
  }

  /** Whether the result of {@code call} must be exact. */
  boolean isExact(CallSpec call) {
    return call.hasUnitScalars()
        && switch (call.values().family()) {
          case INTEGERS, PATTERN -> limit(call.shape()) >= small(call.shape());
          case WIDE_INTEGERS -> limit(call.shape()) > 0;
          case SPIKED, REALS, NON_FINITE -> false;
        };
  }

  /**
   * Whether the engine adds up the terms of the definition, with all the exactness that this gives,
   * and a sum of k small terms fits the type.
   */
  public boolean sumsExactly(ProductShape shape) {
    return isComponentwise()
        && shape.k() <= type.exactIntegers() / 4
        && limit(shape) >= model.exactIntegerLimit(type, shape.m(), shape.k(), shape.n());
  }
}
