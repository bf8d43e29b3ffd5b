import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.crossmul.api.DenseEngine;

/** Builds each row of C from the rows of B, a vector at a time. */
public final class MyEngine extends DenseEngine {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public String id() {
    return "mine";
  }

  @Override
  protected void multiplyDense(int m, int k, int n, double[] a, double[] b, double[] c) {
    for (int i = 0; i < m; i++) {
      for (int p = 0; p < k; p++) {
        addRow(a[i * k + p], b, p * n, c, i * n, n);
      }
    }
  }

  /** c[to + j] += factor · b[from + j], for each j below n. */
  private static void addRow(double factor, double[] b, int from, double[] c, int to, int n) {
    int j = 0;
    for (; j < SPECIES.loopBound(n); j += SPECIES.length()) {
      DoubleVector term = DoubleVector.fromArray(SPECIES, b, from + j).mul(factor);
      term.add(DoubleVector.fromArray(SPECIES, c, to + j)).intoArray(c, to + j);
    }
    for (; j < n; j++) {
      c[to + j] += factor * b[from + j];
    }
  }
}
