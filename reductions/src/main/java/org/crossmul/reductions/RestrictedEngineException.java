package org.crossmul.reductions;

import java.util.Optional;
import org.crossmul.api.DeclinedShapes;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.api.RangeTask;
import org.crossmul.reductions.internal.ForwardingEngine;

/** The engine declines some shapes, and the reductions need every shape. */
public final class RestrictedEngineException extends ReductionException {
  private static final long serialVersionUID = 1;

  /** Makes one that names the engine, and a shape that it declines. */
  public RestrictedEngineException(String engine, String shape) {
    super(
        engine
            + " declines some shapes, such as "
            + shape
            + ", and the reductions need every shape; choose another engine");
  }

  /**
   * Refuses an engine that is seen to decline a shape. Otherwise returns a view of it that asks
   * again before each product, and throws this exception in place of a call that it declines.
   */
  public static MultiplicationEngine requireEveryShape(MultiplicationEngine engine) {
    if (engine instanceof ShapeGuard) {
      return engine;
    }
    Optional<String> declined = DeclinedShapes.example(engine);
    if (declined.isPresent()) {
      throw new RestrictedEngineException(engine.id(), declined.get());
    }
    return new ShapeGuard(engine);
  }

  /** What the reductions use of an engine. It is never called on a shape that it declines. */
  private record ShapeGuard(MultiplicationEngine engine) implements ForwardingEngine {
    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
      if (!supports(a.rows(), a.cols(), b.cols())) {
        throw new RestrictedEngineException(id(), a.rows() + "x" + a.cols() + "x" + b.cols());
      }
      engine.multiply(alpha, a, b, beta, c);
    }

    @Override
    public void shareAmongThreads(int length, int shortest, RangeTask task) {
      engine.shareAmongThreads(length, shortest, task);
    }
  }
}
