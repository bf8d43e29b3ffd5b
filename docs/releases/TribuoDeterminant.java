//DEPS org.tribuo:tribuo-math:4.3.1

import java.util.List;
import java.util.Set;
import org.crossmul.api.Matrix;
import org.crossmul.api.OperationProvider;
import org.crossmul.api.PreparedCall;
import org.tribuo.math.la.DenseMatrix;

/** The determinant of Tribuo's LU factorization. */
public final class TribuoDeterminant implements OperationProvider {
  @Override
  public String id() {
    return "release";
  }

  @Override
  public Set<String> operations() {
    return Set.of("det");
  }

  @Override
  public PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads) {
    DenseMatrix a = DenseMatrix.createDenseMatrix(inputs.get(0).toArray());
    return PreparedCall.of(() -> a.luFactorization().map(lu -> lu.determinant()).orElse(0.0))
        .map(det -> new double[][] {{Math.signum(det), Math.log(Math.abs(det))}})
        .map(signAndLog -> List.of(Matrix.of(signAndLog)));
  }
}
