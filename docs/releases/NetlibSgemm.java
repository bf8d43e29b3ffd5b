//DEPS dev.ludovic.netlib:blas:2.2.0

import dev.ludovic.netlib.JavaBLAS;
import org.crossmul.api.DenseFloatEngine;

/** netlib's sgemm, in pure Java. */
public final class NetlibSgemm extends DenseFloatEngine {
  @Override
  public String id() {
    return "release";
  }

  /** netlib is column-major, where a row-major C = A·B reads Cᵀ = Bᵀ·Aᵀ. */
  @Override
  protected void multiplyDense(int m, int k, int n, float[] a, float[] b, float[] c) {
    JavaBLAS.getInstance().sgemm("N", "N", n, m, k, 1, b, n, a, k, 0, c, n);
  }
}
