package org.crossmul.harness.operation.compute;

import java.util.function.BiFunction;
import org.crossmul.api.MultiplicationEngine;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.ReductionException;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.Residuals;

/**
 * Gives the residual of an answer. A large one comes with advice that names only what is not yet in
 * use, and that would help.
 *
 * @param formula how the residual is defined
 */
public record ResidualAdvice(ComputeJob job, Residual residual, String formula) {
  /**
   * For an answer by elimination. If the default engine and method do no better, the cause is pivot
   * growth.
   *
   * @param otherMethod whether the user chose a method that {@code retry} does not use
   * @param retry finds the answer again, and measures it
   * @param withoutGrowth what to use against pivot growth
   */
  public void afterElimination(
      boolean otherMethod,
      BiFunction<LinearAlgebra, Residuals, Residual> retry,
      String withoutGrowth) {
    job.diagnostics()
        .residual(
            residual,
            formula,
            () -> {
              boolean otherEngine = isOtherEngine();
              if ((otherEngine || otherMethod) && helps(retry)) {
                return "use the default "
                    + (otherEngine && otherMethod
                        ? "engine and method"
                        : otherEngine ? "engine" : "method");
              }
              return "pivot growth spoils the elimination of this matrix, so use " + withoutGrowth;
            });
  }

  /** For an answer by orthogonal transformations, which have no pivot growth. */
  void afterReflections() {
    job.diagnostics()
        .residual(
            residual,
            formula,
            () ->
                isOtherEngine()
                    ? "use the default engine"
                    : "use --exact, which needs no tolerance");
  }

  private boolean isOtherEngine() {
    try (MultiplicationEngine standard = job.checkingEngine().get()) {
      return !standard.id().equals(job.engine().id());
    }
  }

  private boolean helps(BiFunction<LinearAlgebra, Residuals, Residual> retry) {
    try (MultiplicationEngine standard = job.checkingEngine().get()) {
      return retry.apply(LinearAlgebra.on(standard), Residuals.on(standard)).isAcceptable();
    } catch (ReductionException e) {
      // The defaults refuse this matrix.
      return false;
    }
  }
}
