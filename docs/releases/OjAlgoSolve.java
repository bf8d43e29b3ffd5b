//DEPS org.ojalgo:ojalgo:57.1.0

import java.util.List;
import java.util.Set;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

/** The solve and invert of ojAlgo's MatrixR064, which choose a method by the input. */
public final class OjAlgoSolve implements OperationProvider {
  static {
    // Or ojAlgo prints a notice on hardware that it does not know.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public String id() {
    return "release";
  }

  @Override
  public Set<String> operations() {
    return Set.of("solve", "inverse");
  }

  @Override
  public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    List<MatrixR064> in =
        inputs.stream().map(m -> MatrixR064.FACTORY.copy(RawStore.wrap(m.toArray()))).toList();
    return PreparedCall.of(
            () -> operation.equals("solve") ? in.get(0).solve(in.get(1)) : in.get(0).invert())
        .map(x -> List.of(Matrix.of(x.toRawCopy2D())));
  }
}
