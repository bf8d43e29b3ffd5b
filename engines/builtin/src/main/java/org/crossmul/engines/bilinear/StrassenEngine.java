package org.crossmul.engines.bilinear;

import org.crossmul.api.EngineSettings;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.engines.bilinear.BilinearRule.Additions;
import org.crossmul.engines.bilinear.BilinearRule.Product;
import org.crossmul.engines.scaling.ScalingOption;

/** Strassen's algorithm of 1969: seven half-size products and eighteen additions. */
public final class StrassenEngine extends BilinearEngine {
  /** Each sum has the weights of the blocks 11, 12, 21 and 22. */
  static final TwoByTwo ALGORITHM =
      TwoByTwo.of(
          TableSchedule::run,
          new Additions(5, 5, 8),
          // M1 = (A11 + A22)(B11 + B22) goes to C11 and C22.
          new Product(Sum.of(1, 0, 0, 1), Sum.of(1, 0, 0, 1), Sum.of(1, 0, 0, 1)),
          // M2 = (A21 + A22)·B11 goes to C21 and −C22.
          new Product(Sum.of(0, 0, 1, 1), Sum.of(1, 0, 0, 0), Sum.of(0, 0, 1, -1)),
          // M3 = A11·(B12 − B22) goes to C12 and C22.
          new Product(Sum.of(1, 0, 0, 0), Sum.of(0, 1, 0, -1), Sum.of(0, 1, 0, 1)),
          // M4 = A22·(B21 − B11) goes to C11 and C21.
          new Product(Sum.of(0, 0, 0, 1), Sum.of(-1, 0, 1, 0), Sum.of(1, 0, 1, 0)),
          // M5 = (A11 + A12)·B22 goes to −C11 and C12.
          new Product(Sum.of(1, 1, 0, 0), Sum.of(0, 0, 0, 1), Sum.of(-1, 1, 0, 0)),
          // M6 = (A21 − A11)(B11 + B12) goes to C22.
          new Product(Sum.of(-1, 0, 1, 0), Sum.of(1, 1, 0, 0), Sum.of(0, 0, 0, 1)),
          // M7 = (A12 − A22)(B21 + B22) goes to C11.
          new Product(Sum.of(0, 1, 0, -1), Sum.of(0, 0, 1, 1), Sum.of(1, 0, 0, 0)));

  /** For {@link java.util.ServiceLoader}. */
  public StrassenEngine() {
    super(ALGORITHM);
  }

  private StrassenEngine(EngineSettings settings) {
    super(ALGORITHM, settings);
  }

  @Override
  public String id() {
    return "strassen";
  }

  @Override
  public String description() {
    return "Strassen's algorithm: 7 products and 18 additions a level";
  }

  @Override
  public MultiplicationEngine configure(EngineSettings settings) {
    return ScalingOption.ifAsked(settings, () -> new StrassenEngine(settings));
  }
}
