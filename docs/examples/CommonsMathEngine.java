import org.apache.commons.math3.linear.BlockRealMatrix;
import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** The product of Commons Math 3, from the jar or the classes that {@code --classpath} names. */
public final class CommonsMathEngine implements ConvertingEngine {
  @Override
  public String id() {
    return "commons-math";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    var left = new BlockRealMatrix(a.toArray());
    var right = new BlockRealMatrix(b.toArray());
    return PreparedCall.of(() -> left.multiply(right)).map(c -> Matrix.of(c.getData()));
  }
}
