//DEPS gov.nist.math:jama:1.0.3
import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** Jama's product. Only {@code times} is timed. */
public final class JamaEngine implements ConvertingEngine {
  @Override
  public String id() {
    return "jama";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    var left = new Jama.Matrix(a.toArray());
    var right = new Jama.Matrix(b.toArray());
    return PreparedCall.of(() -> left.times(right)).map(c -> Matrix.of(c.getArray()));
  }
}
