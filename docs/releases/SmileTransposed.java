//DEPS com.github.haifengl:smile-math:2.6.0
//DEPS org.bytedeco:openblas-platform:0.3.10-1.5.4

import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** Smile's product, where A is the transpose of another matrix. */
public final class SmileTransposed implements ConvertingEngine {
  @Override
  public String id() {
    return "release";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    var left = load(a.transpose()).transpose();
    var right = load(b);
    return PreparedCall.of(() -> left.mm(right)).map(c -> Matrix.of(c.toArray()));
  }

  private static smile.math.matrix.Matrix load(Matrix x) {
    var copy = new smile.math.matrix.Matrix(x.rows(), x.cols());
    for (int i = 0; i < x.rows(); i++) {
      for (int j = 0; j < x.cols(); j++) {
        copy.set(i, j, x.get(i, j));
      }
    }
    return copy;
  }
}
