import org.crossmul.api.DenseEngine;

/** Works on whole 8x8x8 tiles, and so has no code for edges. */
public final class MyTiledEngine extends DenseEngine {
  private static final int TILE = 8;

  @Override
  public String id() {
    return "tiles-of-8";
  }

  @Override
  public boolean supports(int m, int k, int n) {
    return m % TILE == 0 && k % TILE == 0 && n % TILE == 0;
  }

  @Override
  protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
    for (int i = 0; i < m; i += TILE) {
      for (int p = 0; p < k; p += TILE) {
        for (int j = 0; j < n; j += TILE) {
          addTile(a, i * k + p, k, b, p * n + j, c, i * n + j, n);
        }
      }
    }
  }

  /** Adds the product of two tiles to a third. Each is given by the index of its first cell. */
  private static void addTile(
      double[] a, int inA, int k, double[] b, int inB, double[] c, int inC, int n) {
    for (int i = 0; i < TILE; i++) {
      for (int p = 0; p < TILE; p++) {
        double factor = a[inA + i * k + p];
        for (int j = 0; j < TILE; j++) {
          c[inC + i * n + j] += factor * b[inB + p * n + j];
        }
      }
    }
  }
}
