package org.crossmul.peers.support;

import java.util.List;
import java.util.TreeSet;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;

/** The checks that come before a provider hands matrices to its library. */
public final class InputChecks {
  private InputChecks() {}

  /**
   * Checks the arguments of {@link OperationProvider#prepare}.
   *
   * @throws IllegalArgumentException if the provider lacks the operation or the inputs do not fit
   *     it
   */
  public static void check(
      OperationProvider provider, String operation, List<Matrix> inputs, int threads) {
    if (!provider.operations().contains(operation)) {
      String known = String.join(", ", new TreeSet<>(provider.operations()));
      throw new IllegalArgumentException(
          provider.id() + " has no operation '" + operation + "'; it has " + known);
    }
    int expected = operation.equals("solve") ? 2 : 1;
    require(inputs.size() == expected, operation, expected + " input(s), not " + inputs.size());
    require(threads > 0, operation, "at least one thread, not " + threads);
    int n = inputs.get(0).rows();
    int cols = inputs.get(0).cols();
    require(cols == n, operation, "a square matrix, not " + n + "x" + cols);
    int rows = inputs.get(expected - 1).rows();
    require(rows == n, operation, "a right-hand side of " + n + " rows, not " + rows);
  }

  private static void require(boolean holds, String operation, String need) {
    if (!holds) {
      throw new IllegalArgumentException(operation + " needs " + need);
    }
  }
}
