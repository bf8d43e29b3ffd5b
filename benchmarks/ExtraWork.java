import org.crossmul.api.Engines;
import org.crossmul.api.Matrix;
import org.crossmul.api.MultiplicationEngine;

/** {@code vector} with a fifth more work: each call computes the first fifth of C's rows twice. */
public final class ExtraWork implements MultiplicationEngine {
  private final MultiplicationEngine inner = Engines.load("vector");

  @Override
  public String id() {
    return "extra-work";
  }

  @Override
  public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
    if (beta == 0) {
      int rows = (a.rows() + 4) / 5;
      inner.multiply(alpha, a.block(0, 0, rows, a.cols()), b, 0, c.block(0, 0, rows, c.cols()));
    }
    inner.multiply(alpha, a, b, beta, c);
  }

  @Override
  public void close() {
    inner.close();
  }
}
