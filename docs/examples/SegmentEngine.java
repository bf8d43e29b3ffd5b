import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.crossmul.api.ConvertingEngine;
import org.crossmul.api.Matrix;
import org.crossmul.api.PreparedCall;

/** A kernel on native memory, for JDK 22 or later. The copies to and from it are not timed. */
public final class SegmentEngine implements ConvertingEngine {
  @Override
  public String id() {
    return "segment";
  }

  @Override
  public PreparedCall<Matrix> convert(Matrix a, Matrix b) {
    int m = a.rows();
    int k = a.cols();
    int n = b.cols();
    // Shared, because the call may be run by another thread than this one.
    Arena arena = Arena.ofShared();
    MemorySegment left = arena.allocateFrom(JAVA_DOUBLE, a.copy().data());
    MemorySegment right = arena.allocateFrom(JAVA_DOUBLE, b.copy().data());
    MemorySegment product = arena.allocate(JAVA_DOUBLE, (long) m * n);
    return PreparedCall.of(
        () -> times(m, k, n, left, right, product),
        () -> Matrix.wrap(product.toArray(JAVA_DOUBLE), 0, m, n, n, 1),
        arena::close);
  }

  /** C = A·B, all row-major. */
  private static void times(
      long m, long k, long n, MemorySegment a, MemorySegment b, MemorySegment c) {
    c.fill((byte) 0);
    for (long i = 0; i < m; i++) {
      for (long p = 0; p < k; p++) {
        double factor = a.getAtIndex(JAVA_DOUBLE, i * k + p);
        for (long j = 0; j < n; j++) {
          double term = factor * b.getAtIndex(JAVA_DOUBLE, p * n + j);
          c.setAtIndex(JAVA_DOUBLE, i * n + j, c.getAtIndex(JAVA_DOUBLE, i * n + j) + term);
        }
      }
    }
  }
}
