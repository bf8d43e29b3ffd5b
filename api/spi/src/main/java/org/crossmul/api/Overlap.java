package org.crossmul.api;

/** Decides exactly, and without allocating, whether views share a cell. */
final class Overlap {
  private Overlap() {}

  /** Whether two cells of {@code m} are one array element. */
  static boolean withItself(StridedMatrix m) {
    int rs = m.rowStride();
    int cs = m.colStride();
    if (m.isEmpty() || (long) (m.cols() - 1) * cs < rs || (long) (m.rows() - 1) * rs < cs) {
      return false;
    }
    // The least positive solution of di·rs = dj·cs is di = cs/g, dj = rs/g.
    int g = gcd(rs, cs);
    return cs / g < m.rows() && rs / g < m.cols();
  }

  /** Whether a cell of {@code x} is also a cell of {@code y}. */
  static boolean between(StridedMatrix x, StridedMatrix y) {
    if (x.array() != y.array() || x.isEmpty() || y.isEmpty()) {
      return false;
    }
    if (x.lastIndex() < y.offset() || y.lastIndex() < x.offset()) {
      return false;
    }
    int pitch = Math.max(widestStride(x), widestStride(y));
    if (isRectangle(x, pitch) && isRectangle(y, pitch)) {
      int distance = y.offset() - x.offset();
      int down = Math.floorDiv(distance, pitch);
      int across = Math.floorMod(distance, pitch);
      return meets(x, y, pitch, down, across) || meets(x, y, pitch, down + 1, across - pitch);
    }
    boolean xIsSmaller = (long) x.rows() * x.cols() <= (long) y.rows() * y.cols();
    return xIsSmaller ? anyCellIn(x, y) : anyCellIn(y, x);
  }

  private static int widestStride(StridedMatrix m) {
    return Math.max(m.rows() > 1 ? m.rowStride() : 1, m.cols() > 1 ? m.colStride() : 1);
  }

  /** Whether {@code m} is a block, or a transposed block, of a dense array of that row length. */
  private static boolean isRectangle(StridedMatrix m, int pitch) {
    return (long) height(m, pitch) * width(m, pitch) == (long) m.rows() * m.cols()
        && width(m, pitch) <= pitch;
  }

  private static int height(StridedMatrix m, int pitch) {
    return Math.max(m.rowStride() == pitch ? m.rows() : 1, m.colStride() == pitch ? m.cols() : 1);
  }

  private static int width(StridedMatrix m, int pitch) {
    return pitch == 1 ? 1 : height(m, 1);
  }

  private static boolean meets(StridedMatrix x, StridedMatrix y, int pitch, int down, int across) {
    return -height(y, pitch) < down
        && down < height(x, pitch)
        && -width(y, pitch) < across
        && across < width(x, pitch);
  }

  private static boolean anyCellIn(StridedMatrix cells, StridedMatrix other) {
    for (int i = 0; i < cells.rows(); i++) {
      for (int j = 0; j < cells.cols(); j++) {
        if (contains(other, cells.offset() + i * cells.rowStride() + j * cells.colStride())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean contains(StridedMatrix m, int index) {
    boolean byRows = m.rowStride() >= m.colStride();
    int lineStep = byRows ? m.rowStride() : m.colStride();
    int step = byRows ? m.colStride() : m.rowStride();
    int lines = byRows ? m.rows() : m.cols();
    long reach = (long) ((byRows ? m.cols() : m.rows()) - 1) * step;
    int distance = index - m.offset();
    for (int line = Math.min(lines - 1, Math.floorDiv(distance, lineStep)); line >= 0; line--) {
      int rest = distance - line * lineStep;
      if (rest > reach) {
        return false;
      }
      if (rest % step == 0) {
        return true;
      }
    }
    return false;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
