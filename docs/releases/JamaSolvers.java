//DEPS gov.nist.math:jama:1.0.3

import java.util.List;
import java.util.Set;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;

/** Jama's det, inverse and solve, which are sound. */
public final class JamaSolvers implements OperationProvider {
  @Override
  public String id() {
    return "release";
  }

  @Override
  public Set<String> operations() {
    return Set.of("det", "inverse", "solve");
  }

  @Override
  public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    List<Jama.Matrix> in = inputs.stream().map(m -> new Jama.Matrix(m.toArray())).toList();
    if (operation.equals("det")) {
      return PreparedCall.of(() -> in.get(0).det())
          .map(det -> new double[][] {{Math.signum(det), Math.log(Math.abs(det))}})
          .map(signAndLog -> List.of(Matrix.of(signAndLog)));
    }
    return PreparedCall.of(
            () -> operation.equals("solve") ? in.get(0).solve(in.get(1)) : in.get(0).inverse())
        .map(x -> List.of(Matrix.of(x.getArray())));
  }
}
