import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** A kernel on arrays of rows. The copies to and from them are not timed. */
public final class RowsEngine implements ConvertingEngine {
  @Override
  public String id() {
    return "rows";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    double[][] left = a.toArray();
    double[][] right = b.toArray();
    return PreparedCall.of(() -> times(left, right)).map(Matrix::of);
  }

  private static double[][] times(double[][] a, double[][] b) {
    double[][] c = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int p = 0; p < b.length; p++) {
        for (int j = 0; j < b[p].length; j++) {
          c[i][j] += a[i][p] * b[p][j];
        }
      }
    }
    return c;
  }
}
