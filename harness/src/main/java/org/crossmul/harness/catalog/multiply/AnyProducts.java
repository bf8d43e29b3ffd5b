package org.crossmul.harness.catalog.multiply;

import java.util.Optional;
import java.util.Set;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.DenseEngine;
import org.crossmul.api.DenseFloatEngine;
import org.crossmul.api.FloatEngine;
import org.crossmul.api.FloatMatrix;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.PreparedCall;
import org.crossmul.api.StridedMatrix;
import org.crossmul.testkit.Accuracy;
import org.crossmul.testkit.Failure;
import org.crossmul.testkit.Products;

/** Calls and checks an engine of either number type, on matrices of that type. */
final class AnyProducts {
  private static final Set<Class<?>> SPI =
      Set.of(
          MultiplicationEngine.class, DenseEngine.class, FloatEngine.class, DenseFloatEngine.class);

  private AnyProducts() {}

  /** C ← A·B. */
  static void multiply(AnyEngine engine, StridedMatrix a, StridedMatrix b, StridedMatrix c) {
    if (engine instanceof FloatEngine floats) {
      floats.multiply(1, (FloatMatrix) a, (FloatMatrix) b, 0, (FloatMatrix) c);
    } else {
      ((MultiplicationEngine) engine).multiply(1, (Matrix) a, (Matrix) b, 0, (Matrix) c);
    }
  }

  static PreparedCall<? extends StridedMatrix> prepare(
      AnyEngine engine, StridedMatrix a, StridedMatrix b) {
    return engine instanceof FloatEngine floats
        ? floats.prepare((FloatMatrix) a, (FloatMatrix) b)
        : ((MultiplicationEngine) engine).prepare((Matrix) a, (Matrix) b);
  }

  /** Returns whether {@code prepare} is the plugin's own code, and not the SPI's. */
  static boolean hasOwnPreparation(AnyEngine engine) {
    Class<?> operand = engine instanceof FloatEngine ? FloatMatrix.class : Matrix.class;
    try {
      return !SPI.contains(
          engine.getClass().getMethod("prepare", operand, operand).getDeclaringClass());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  static Optional<Failure.Cell> check(
      AnyEngine engine, StridedMatrix a, StridedMatrix b, StridedMatrix c) {
    return engine instanceof FloatEngine floats
        ? Products.check(floats, (FloatMatrix) a, (FloatMatrix) b, (FloatMatrix) c)
        : Products.check((MultiplicationEngine) engine, (Matrix) a, (Matrix) b, (Matrix) c);
  }

  static Accuracy accuracy(AnyEngine engine, StridedMatrix a, StridedMatrix b, StridedMatrix c) {
    return engine instanceof FloatEngine
        ? Products.accuracy(engine.errorModel(), (FloatMatrix) a, (FloatMatrix) b, (FloatMatrix) c)
        : Products.accuracy(engine.errorModel(), (Matrix) a, (Matrix) b, (Matrix) c);
  }
}
