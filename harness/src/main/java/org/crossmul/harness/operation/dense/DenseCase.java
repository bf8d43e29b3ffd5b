package org.crossmul.harness.operation.dense;

import java.util.function.Function;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;
import org.crossmul.harness.operation.Implementation;
import org.crossmul.harness.operation.check.CheckedCall;
import org.crossmul.harness.operation.check.Outcome;
import org.crossmul.harness.oracle.MatrixEquation;
import org.crossmul.reductions.LinearAlgebra;
import org.crossmul.reductions.Residual;
import org.crossmul.reductions.TriangularMatrix;

/** One implementation on one input in doubles. Its ratios are in the 1-norm, with ε = 2⁻⁵³. */
public record DenseCase(Implementation implementation, DenseInput input) {

  public Matrix a() {
    return input.a();
  }

  public Matrix b() {
    return input.b();
  }

  /** Returns the longer side of A. */
  public int size() {
    return input.size();
  }

  /** Prepares a call of the reductions on the engine. */
  public <R> PreparedCall<R> call(Function<LinearAlgebra, R> work) {
    LinearAlgebra algebra = LinearAlgebra.on(implementation.engine());
    return PreparedCall.of(() -> work.apply(algebra));
  }

  /**
   * Prepares a call on A as a triangle. A triangle remembers its condition, so each run makes a new
   * one. The lower triangles among the inputs are dense, so the corner tells them apart.
   */
  public PreparedCall<Matrix> callOnTriangle(Function<TriangularMatrix, Matrix> work) {
    boolean upper = a().rows() == 1 || a().get(a().rows() - 1, 0) == 0;
    return call(
        algebra -> work.apply(upper ? algebra.upperTriangle(a()) : algebra.lowerTriangle(a())));
  }

  /** Checks a call that has to refuse A if it is singular. */
  public CheckedCall<Matrix> unlessSingular(
      PreparedCall<Matrix> call, Function<Matrix, Outcome> judge) {
    CheckedCall<Matrix> checked = CheckedCall.of(call, judge);
    return input.isSingular() ? checked.toBeRefused() : checked.refusableIf(this::mayBeSingular);
  }

  /** Returns what is known of the square A. For the user's matrix that takes an elimination. */
  public KnownProperties properties() {
    return input.known().orElseGet(() -> KnownProperties.byPlainEngine(a()));
  }

  /**
   * Whether A was made singular, or is the user's and lies within rounding of a singular matrix.
   */
  public boolean mayBeSingular() {
    return input.isSingular() || (input.known().isEmpty() && leavesNoDigit(properties()));
  }

  /** Whether the errors that the implementation may make could spoil every digit. */
  public boolean leavesNoDigit(KnownProperties known) {
    return implementation.residualLimit(size())
            * size()
            * known.condition()
            * MatrixEquation.EPSILON
        > 1;
  }

  /** Returns an equation's residual over terms·ε; cell by cell if the input is badly scaled. */
  public double ratio(MatrixEquation equation, double terms) {
    return input.badlyScaled() ? equation.componentwiseRatio() : equation.ratio(terms);
  }

  /** Holds a ratio to its limit. */
  public Outcome outcome(double ratio) {
    return outcome(ratio, size());
  }

  /** Holds a ratio to the limit for products of this size. */
  public Outcome outcome(double ratio, int size) {
    return new Outcome.Ratio(
        ratio, input.badlyScaled() ? Residual.THRESHOLD : implementation.residualLimit(size));
  }
}
