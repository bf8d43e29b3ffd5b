import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.api.DenseFloatEngine;

/** Keeps a tile of C, four rows high and one vector wide, in registers while it sums. */
public final class MyFloatEngine extends DenseFloatEngine {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();
  private static final int HEIGHT = 4;

  /** This many vectors of B fit in the L1 cache. */
  private static final int DEPTH = 256;

  @Override
  public String id() {
    return "mine";
  }

  @Override
  protected void multiplyDense(int m, int k, int n, float[] a, float[] b, float[] c) {
    int tiledRows = m - m % HEIGHT;
    int tiledCols = tiledRows == 0 ? 0 : SPECIES.loopBound(n);
    float[] panel = new float[Math.min(DEPTH, k) * WIDTH];
    for (int p = 0; p < k; p += DEPTH) {
      int depth = Math.min(DEPTH, k - p);
      for (int j = 0; j < tiledCols; j += WIDTH) {
        for (int q = 0; q < depth; q++) {
          System.arraycopy(b, (p + q) * n + j, panel, q * WIDTH, WIDTH);
        }
        for (int i = 0; i < tiledRows; i += HEIGHT) {
          addTile(a, i * k + p, k, panel, depth, c, i * n + j, n);
        }
      }
    }
    // The cells to the right of the tiles, and below them.
    for (int i = 0; i < m; i++) {
      for (int p = 0; p < k; p++) {
        for (int j = i < tiledRows ? tiledCols : 0; j < n; j++) {
          c[i * n + j] += a[i * k + p] * b[p * n + j];
        }
      }
    }
  }

  /** Adds four rows of A, from a[from], times the panel to the tile at c[to]. */
  private static void addTile(
      float[] a, int from, int k, float[] panel, int depth, float[] c, int to, int n) {
    FloatVector c0 = FloatVector.fromArray(SPECIES, c, to);
    FloatVector c1 = FloatVector.fromArray(SPECIES, c, to + n);
    FloatVector c2 = FloatVector.fromArray(SPECIES, c, to + 2 * n);
    FloatVector c3 = FloatVector.fromArray(SPECIES, c, to + 3 * n);
    for (int q = 0; q < depth; q++) {
      FloatVector row = FloatVector.fromArray(SPECIES, panel, q * WIDTH);
      c0 = row.fma(FloatVector.broadcast(SPECIES, a[from + q]), c0);
      c1 = row.fma(FloatVector.broadcast(SPECIES, a[from + k + q]), c1);
      c2 = row.fma(FloatVector.broadcast(SPECIES, a[from + 2 * k + q]), c2);
      c3 = row.fma(FloatVector.broadcast(SPECIES, a[from + 3 * k + q]), c3);
    }
    c0.intoArray(c, to);
    c1.intoArray(c, to + n);
    c2.intoArray(c, to + 2 * n);
    c3.intoArray(c, to + 3 * n);
  }
}
