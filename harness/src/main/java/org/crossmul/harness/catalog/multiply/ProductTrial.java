package org.crossmul.harness.catalog.multiply;

import java.util.Map;
import java.util.Optional;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.ErrorModel;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.testkit.Failure;

/** One product, prepared by the engine and checked by random projections. */
final class ProductTrial implements Trial {
  /** A product is flat if it has this many columns for each row. */
  private static final int FLAT = 8;

  private final AnyEngine engine;
  private final boolean mayTranspose;
  private final ProductOperands factors;
  private final int inputFingerprint;
  private final PreparedCall<? extends StridedMatrix> call;
  private final double prepareSeconds;
  private StridedMatrix result;

  ProductTrial(AnyEngine engine, Problem problem) {
    this.engine = engine;
    result = AnyMatrices.zeros(engine.numberType(), 0, 0);
    factors = ProductOperands.of(engine.numberType(), problem);
    // Other bounds may tell m from n. The engine is asked for its exact limit on the other shape.
    mayTranspose =
        problem.shape().m() <= problem.shape().n() / FLAT
            && problem.given().isEmpty()
            && engine.supports(problem.shape().n(), problem.shape().k(), problem.shape().m())
            && engine.errorModel().kind() == ErrorModel.Kind.COMPONENTWISE;
    inputFingerprint = factors.fingerprint();
    long start = System.nanoTime();
    call = AnyProducts.prepare(engine, factors.a(), factors.b());
    prepareSeconds = (System.nanoTime() - start) / 1e9;
  }

  @Override
  public double prepareSeconds() {
    return prepareSeconds;
  }

  @Override
  public boolean hasOwnPreparation() {
    return AnyProducts.hasOwnPreparation(engine);
  }

  @Override
  public void run() {
    call.run();
  }

  @Override
  public void fetch() {
    result = call.result();
  }

  @Override
  public void spoilResult() {
    AnyMatrices.fillWithNan(result);
  }

  @Override
  public boolean isWrittenSinceSpoilt() {
    return !AnyMatrices.isAllNan(result);
  }

  @Override
  public int resultFingerprint() {
    return AnyMatrices.fingerprint(result);
  }

  @Override
  public Optional<String> fault() {
    if (factors.fingerprint() != inputFingerprint) {
      return Optional.of("A or B was changed");
    }
    return wrongCell().map(Failure.Cell::description);
  }

  /**
   * The check computes some rows in full, and each reads all of B. So a flat product is checked as
   * Cᵀ = Bᵀ·Aᵀ.
   */
  private Optional<Failure.Cell> wrongCell() {
    StridedMatrix a = factors.a();
    StridedMatrix b = factors.b();
    if (!mayTranspose || result.rows() != a.rows() || result.cols() != b.cols()) {
      return AnyProducts.check(engine, a, b, result);
    }
    return AnyProducts.check(engine, b.transpose(), a.transpose(), result.transpose())
        .map(ProductTrial::transposed);
  }

  private static Failure.Cell transposed(Failure.Cell c) {
    return new Failure.Cell(
        c.operand(),
        /* row= */ c.col(),
        /* col= */ c.row(),
        c.expected(),
        c.actual(),
        c.tolerance(),
        c.type());
  }

  @Override
  public Map<String, String> details() {
    return engine.details(factors.a().rows(), factors.a().cols(), factors.b().cols());
  }

  @Override
  public void close() {
    call.close();
  }
}
