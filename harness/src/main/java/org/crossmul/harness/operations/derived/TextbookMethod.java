package org.crossmul.harness.operations.derived;

import java.util.List;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;

/**
 * A simple method to time beside a reduction, whose input or result is no matrix of doubles. It is
 * found like any library, but its operation knows its class and calls it directly.
 */
public interface TextbookMethod extends OperationProvider {
  @Override
  default PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    throw new IllegalArgumentException(id() + " does not work on matrices of doubles");
  }
}
