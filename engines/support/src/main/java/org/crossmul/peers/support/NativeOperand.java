package org.crossmul.peers.support;

import java.util.Arrays;
import org.crossmul.api.Matrix;

/**
 * A matrix copied to native memory, with its orientation and leading dimension kept.
 *
 * <p>A plain copy would hide a library's stray reads and writes from the verifier, so guard cells
 * precede the first line and follow each one.
 */
final class NativeOperand<P> implements AutoCloseable {
  /** Guards before and after the matrix: a multiple of the alignment, and wider than any tile. */
  private static final int MARGIN = 64;

  /** 16 KB, which stays in L1 between being read and being compared. */
  private static final int COMPARED_AT_ONCE = 2048;

  private final Matrix lines;
  private final int leading;
  private final double[] guards = new double[MARGIN];
  private final NativeArray<P> memory;

  /** Copies {@code matrix}, which is {@linkplain Gemm#addressable addressable}. */
  NativeOperand(NativeBlas<P> blas, Matrix matrix, double guard) {
    lines = joined(Gemm.lines(matrix), Gemm.leadingDimension(matrix));
    leading = Gemm.leadingDimension(lines);
    Arrays.fill(guards, guard);
    memory = blas.allocate(start(lines.rows()) + MARGIN);
    memory.write(0, guards, 0, MARGIN);
    for (int i = 0; i < lines.rows(); i++) {
      memory.write(start(i), lines.data(), origin(i), lines.cols());
      memory.write(start(i) + lines.cols(), guards, 0, guardsAfter(i));
    }
  }

  /** Lines with no gap between them are copied as one. */
  private static Matrix joined(Matrix lines, int leading) {
    boolean gapless = lines.isEmpty() || leading == lines.cols();
    return gapless
        ? Matrix.wrap(lines.data(), lines.offset(), 1, lines.rows() * lines.cols(), 1, 1)
        : lines;
  }

  /** Returns a pointer to the first cell. */
  P pointer() {
    return memory.at(MARGIN);
  }

  /** Copies the cells back to the matrix. */
  void copyBack() {
    for (int i = 0; i < lines.rows(); i++) {
      memory.read(start(i), lines.data(), origin(i), lines.cols());
    }
  }

  /** Returns whether every guard cell still has its value. */
  boolean guardsAreIntact() {
    double[] scratch = new double[MARGIN];
    boolean intact = holds(0, guards, 0, MARGIN, scratch);
    for (int i = 0; intact && i < lines.rows(); i++) {
      intact = holds(start(i) + lines.cols(), guards, 0, guardsAfter(i), scratch);
    }
    return intact;
  }

  /** Returns whether the copy, guards included, is as it was made. */
  boolean isUnchanged() {
    double[] scratch = new double[Math.min(lines.cols(), COMPARED_AT_ONCE)];
    boolean unchanged = guardsAreIntact();
    for (int i = 0; unchanged && i < lines.rows(); i++) {
      unchanged = holds(start(i), lines.data(), origin(i), lines.cols(), scratch);
    }
    return unchanged;
  }

  private boolean holds(long index, double[] expected, int from, int length, double[] scratch) {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(scratch.length, length - done);
      memory.read(index + done, scratch, 0, count);
      if (!Arrays.equals(scratch, 0, count, expected, from + done, from + done + count)) {
        return false;
      }
    }
    return true;
  }

  private long start(int line) {
    return MARGIN + (long) line * leading;
  }

  private int origin(int line) {
    return lines.offset() + line * lines.rowStride();
  }

  private int guardsAfter(int line) {
    return line == lines.rows() - 1 ? MARGIN : Math.min(MARGIN, leading - lines.cols());
  }

  @Override
  public void close() {
    memory.close();
  }
}
