package org.crossmul.peers.support;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;

/**
 * Offers {@code lup}, {@code det}, {@code inverse} and {@code solve} from a library's LU
 * factorisation. The methods for subclasses get matrices that fit and are not empty.
 */
public abstract class LuProvider implements OperationProvider {
  /** For subclasses. */
  protected LuProvider() {}

  /** Prepares to factor A, which may be singular. */
  protected abstract PreparedCall<PackedLu> factor(Matrix a, int threads);

  /** Prepares to invert A; a run throws {@link #singular} at a zero pivot. */
  protected abstract PreparedCall<Matrix> invert(Matrix a, int threads);

  /** Prepares to solve A·X = B; a run throws {@link #singular} at a zero pivot. */
  protected abstract PreparedCall<Matrix> solve(Matrix a, Matrix b, int threads);

  /** Returns the exception for a pivot of exactly zero, in a column counted from 0. */
  public static ArithmeticException singular(int column) {
    return new ArithmeticException(
        "the matrix is singular: column " + (column + 1) + " has no pivot");
  }

  /** Throws {@link #singular} if one of the n diagonal entries of U is zero. */
  protected static void requirePivots(int n, IntToDoubleFunction pivot) {
    for (int i = 0; i < n; i++) {
      if (pivot.applyAsDouble(i) == 0) {
        throw singular(i);
      }
    }
  }

  @Override
  public final Set<String> operations() {
    return Set.of("lup", "det", "inverse", "solve");
  }

  @Override
  public final PreparedCall<List<Matrix>> prepare(
      String operation, List<Matrix> inputs, int threads) {
    InputChecks.check(this, operation, inputs, threads);
    Matrix a = inputs.get(0);
    Matrix b = inputs.get(inputs.size() - 1);
    return switch (operation) {
      case "lup" -> factorAny(a, threads).map(PackedLu::factors);
      case "det" -> factorAny(a, threads).map(lu -> List.of(lu.determinant()));
      case "inverse" -> (a.isEmpty() ? constant(a) : invert(a, threads)).map(List::of);
      default -> (b.isEmpty() ? constant(b) : solve(a, b, threads)).map(List::of);
    };
  }

  private PreparedCall<PackedLu> factorAny(Matrix a, int threads) {
    return a.isEmpty() ? constant(new PackedLu(a, new int[0])) : factor(a, threads);
  }

  private static <R> PreparedCall<R> constant(R result) {
    return PreparedCall.of(() -> {}, () -> result);
  }
}
