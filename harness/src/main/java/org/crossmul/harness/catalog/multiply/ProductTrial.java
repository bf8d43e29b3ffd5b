package org.crossmul.harness.catalog.multiply;

import java.util.Map;
import java.util.Optional;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.testkit.Failure;

/** One product, prepared by the engine and checked by random projections. */
final class ProductTrial implements Trial {
  private final AnyEngine engine;
  private final ProductOperands factors;
  private final int inputFingerprint;
  private final PreparedCall<? extends StridedMatrix> call;
  private final double prepareSeconds;
  private StridedMatrix result;

  ProductTrial(AnyEngine engine, Problem problem) {
    this.engine = engine;
    result = AnyMatrices.zeros(engine.numberType(), 0, 0);
    factors = ProductOperands.of(engine.numberType(), problem);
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
  public int resultFingerprint() {
    return AnyMatrices.fingerprint(result);
  }

  @Override
  public Optional<String> fault() {
    if (factors.fingerprint() != inputFingerprint) {
      return Optional.of("A or B was changed");
    }
    return AnyProducts.check(engine, factors.a(), factors.b(), result)
        .map(Failure.Cell::description);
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
