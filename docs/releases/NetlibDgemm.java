//DEPS dev.ludovic.netlib:blas:3.0.3

import dev.ludovic.netlib.blas.JavaBLAS;
import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** netlib's dgemm, in pure Java, with the leading dimensions that the caller has. */
public final class NetlibDgemm implements ConvertingEngine {
  @Override
  public String id() {
    return "release";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix left, Matrix right) {
    Matrix a = byRows(left);
    Matrix b = byRows(right);
    Matrix c = Matrix.zeros(a.rows(), b.cols());
    return PreparedCall.of(() -> dgemm(a, b, c), () -> c);
  }

  /** Returns the cells in an array that ends with the last of them, as BLAS allows. */
  private static Matrix byRows(Matrix x) {
    int pitch = Math.max(x.cols(), x.colStride() == 1 ? x.rowStride() : 0);
    double[] data = new double[(x.rows() - 1) * pitch + x.cols()];
    Matrix copy = Matrix.wrap(data, 0, x.rows(), x.cols(), pitch, 1);
    copy.copyFrom(x);
    return copy;
  }

  /** netlib is column-major, where a row-major C = A·B reads Cᵀ = Bᵀ·Aᵀ. */
  private static void dgemm(Matrix a, Matrix b, Matrix c) {
    int m = a.rows();
    int k = a.cols();
    int n = b.cols();
    JavaBLAS.getInstance()
        .dgemm(
            "N", "N", n, m, k, 1, b.data(), b.rowStride(), a.data(), a.rowStride(), 0, c.data(), n);
  }
}
