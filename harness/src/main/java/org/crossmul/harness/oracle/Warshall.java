package org.crossmul.harness.oracle;

import java.util.List;
import java.util.Set;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;

/** Warshall's closure, on rows of bits. */
public final class Warshall implements OperationProvider {
  @Override
  public String id() {
    return "warshall";
  }

  @Override
  public String description() {
    return "Warshall's closure, 64 cells to a word, on one thread";
  }

  @Override
  public Set<String> operations() {
    return Set.of("closure");
  }

  @Override
  public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    BitMatrix edges = BitMatrix.of(inputs.get(0));
    return PreparedCall.of(edges::closure).map(closure -> List.of(closure.toMatrix()));
  }
}
