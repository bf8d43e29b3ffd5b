package org.crossmul.harness.catalog.multiply;

import java.util.Map;
import java.util.Optional;
import org.crossmul.api.DenseEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operation.Problem;
import org.crossmul.harness.operation.Trial;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.Products;

/** One product, prepared by the engine and checked by random projections. */
final class ProductTrial implements Trial {
  private final MultiplicationEngine engine;
  private final ProductOperands factors;
  private final int inputFingerprint;
  private final PreparedCall<Matrix> call;
  private final double prepareSeconds;
  private Matrix result = Matrix.zeros(0, 0);

  ProductTrial(MultiplicationEngine engine, Problem problem) {
    this.engine = engine;
    factors = ProductOperands.of(problem);
    inputFingerprint = factors.fingerprint();
    long start = System.nanoTime();
    call = engine.prepare(factors.a(), factors.b());
    prepareSeconds = (System.nanoTime() - start) / 1e9;
  }

  @Override
  public double prepareSeconds() {
    return prepareSeconds;
  }

  @Override
  public boolean hasOwnPreparation() {
    try {
      Class<?> owner =
          engine.getClass().getMethod("prepare", Matrix.class, Matrix.class).getDeclaringClass();
      return owner != MultiplicationEngine.class && owner != DenseEngine.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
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
    result.scale(Double.NaN);
  }

  @Override
  public int resultFingerprint() {
    return ProductOperands.fingerprint(result);
  }

  @Override
  public Optional<String> fault() {
    if (factors.fingerprint() != inputFingerprint) {
      return Optional.of("A or B was changed");
    }
    return Products.check(engine, factors.a(), factors.b(), result).map(Failure.Cell::description);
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
