package blocked.kernel;

/** The innermost loop. */
public final class RowUpdate {
  private RowUpdate() {}

  /** c[to + j] += factor · b[from + j], for each j below n. */
  public static void add(double factor, double[] b, int from, double[] c, int to, int n) {
    for (int j = 0; j < n; j++) {
      c[to + j] += factor * b[from + j];
    }
  }
}
