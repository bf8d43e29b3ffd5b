package org.crossmul.testkit.internal.run;

import org.crossmul.api.AnyEngine;
import org.crossmul.testkit.internal.cases.ProductShape;

/** An engine was not called, because it declines the shape. */
public final class DeclinedShapeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public DeclinedShapeException(AnyEngine engine, ProductShape shape) {
    super(
        engine.id()
            + " declines the shape "
            + shape
            + " (m x k x n); choose one that its supports() takes");
  }
}
