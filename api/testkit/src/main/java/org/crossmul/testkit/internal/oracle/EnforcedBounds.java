package org.crossmul.testkit.internal.oracle;

import static org.crossmul.api.ErrorModel.UNIT_ROUNDOFF;

import java.util.function.ToLongFunction;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.testkit.internal.cases.CallSpec;
import org.crossmul.testkit.internal.cases.OperandValues;
import org.crossmul.testkit.internal.cases.ProductShape;
import org.crossmul.testkit.internal.cases.Values;

/**
 * The bounds that an engine must meet: those it declares, capped so that wrong results still fail.
 *
 * @param exactLimit the declared limit for exact integers
 */
public record EnforcedBounds(ErrorModel model, ToLongFunction<ProductShape> exactLimit) {
  /**
   * What an engine that breaks the componentwise bound must meet to be called normwise: above the
   * errors of ten levels of Winograd's recursion, and below those of single precision.
   */
  public static final EnforcedBounds PLAUSIBLY_NORMWISE =
      of(
          ErrorModel.normwise(
              "min(ErrorModel.normwise(), 2^21*sqrt(k))",
              (m, k, n) -> Math.min(ErrorModel.normwise().factor(m, k, n), 0x1p21 * Math.sqrt(k))));

  public static EnforcedBounds of(MultiplicationEngine engine) {
    return new EnforcedBounds(
        engine.errorModel(), s -> engine.exactIntegerLimit(s.m(), s.k(), s.n()));
  }

  public static EnforcedBounds of(ErrorModel model) {
    return new EnforcedBounds(model, s -> model.exactIntegerLimit(s.m(), s.k(), s.n()));
  }

  /** Returns the bounds that another instance declares, unless these are the assumed ones. */
  public EnforcedBounds forEngine(MultiplicationEngine engine) {
    return equals(PLAUSIBLY_NORMWISE) ? this : of(engine);
  }

  public boolean isComponentwise() {
    return model.kind() == ErrorModel.Kind.COMPONENTWISE;
  }

  /** Returns the declared f·u. */
  public double declaredBound(ProductShape shape) {
    return model.factor(shape.m(), shape.k(), shape.n()) * UNIT_ROUNDOFF;
  }

  /**
   * Returns the declared f·u, capped so that wrong results still show. A cell of a random product
   * is of the order of √k·‖A‖‖B‖, so the ceilings leave about six digits of it, or one.
   */
  public double bound(ProductShape shape) {
    double root = Math.sqrt(Math.max(1, shape.k()));
    double ceiling =
        switch (model.kind()) {
          case COMPONENTWISE -> Double.POSITIVE_INFINITY; // The factor is the SPI's own.
          case NORMWISE -> 0x1p-20 * root;
          case APPROXIMATE -> 0x1p-5 * root;
        };
    double declared = declaredBound(shape);
    return declared < ceiling ? Math.max(0, declared) : ceiling;
  }

  /** Returns the magnitude up to which integers must be exact: no more than doubles can hold. */
  public int limit(ProductShape shape) {
    long inDoubles = ErrorModel.componentwise().exactIntegerLimit(shape.m(), shape.k(), shape.n());
    return (int) Math.max(0, Math.min(inDoubles, exactLimit.applyAsLong(shape)));
  }

  /** Returns the magnitude of a call's wide integers; small ones if no integer is exact. */
  public int wideLimit(CallSpec call) {
    int limit = call.values().family() == Values.Family.WIDE_INTEGERS ? limit(call.shape()) : 0;
    return limit > 0 ? limit : OperandValues.SMALL_LIMIT;
  }

  /** Whether the result of {@code call} must be exact. */
  public boolean isExact(CallSpec call) {
    return call.hasUnitScalars()
        && switch (call.values().family()) {
          case INTEGERS, PATTERN -> limit(call.shape()) >= OperandValues.SMALL_LIMIT;
          case WIDE_INTEGERS -> limit(call.shape()) > 0;
          case REALS, NON_FINITE -> false;
        };
  }
}
