package blocked;

import blocked.kernel.RowUpdate;
import org.crossmul.api.DenseEngine;

/** Takes B a block of rows at a time, so that the block stays in the cache. */
public final class BlockedEngine extends DenseEngine {
  private static final int BLOCK_ROWS = 32;

  @Override
  public String id() {
    return "blocked";
  }

  @Override
  protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
    for (int start = 0; start < k; start += BLOCK_ROWS) {
      int end = Math.min(start + BLOCK_ROWS, k);
      for (int i = 0; i < m; i++) {
        for (int p = start; p < end; p++) {
          RowUpdate.add(a[i * k + p], b, p * n, c, i * n, n);
        }
      }
    }
  }
}
