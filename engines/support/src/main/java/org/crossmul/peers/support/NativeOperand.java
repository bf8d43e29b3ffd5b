package org.crossmul.peers.support;

import org.crossmul.api.StridedMatrix;

/**
 * A matrix copied to native memory, with its orientation and leading dimension kept.
 *
 * <p>A plain copy would hide a library's stray reads and writes from the verifier, so guard cells
 * precede the first line and follow each one. A binding that has guard pages needs only those
 * between the lines.
 */
final class NativeOperand<P> implements AutoCloseable {

  /** At most 16 KB, which stays in L1 between being read and being compared. */
  private static final int COMPARED_AT_ONCE = 2048;

  private final StridedMatrix lines;
  private final int lineCount;
  private final int lineLength;
  private final int leading;
  private final int margin;
  private final Object cells;
  private final Object guards;
  private final NativeArray<P> memory;

  /** Copies {@code matrix}, which is {@linkplain Gemm#addressable addressable}. */
  NativeOperand(NativeBlas<P> blas, String name, StridedMatrix matrix, double guard) {
    lines = Gemm.lines(matrix);
    // Lines with no gap between them are copied as one.
    boolean gapless = lines.isEmpty() || Gemm.leadingDimension(matrix) == lines.cols();
    lineCount = gapless ? 1 : lines.rows();
    lineLength = gapless ? lines.rows() * lines.cols() : lines.cols();
    leading = gapless ? lineLength : Gemm.leadingDimension(matrix);
    cells = Views.data(lines);
    margin = blas.margin();
    guards = filled(NativeBlas.MARGIN, guard);
    memory = blas.allocate(name, start(lineCount - 1) + lineLength + margin);
    memory.write(0, guards, 0, margin);
    for (int i = 0; i < lineCount; i++) {
      memory.write(start(i), cells, origin(i), lineLength);
      memory.write(start(i) + lineLength, guards, 0, guardsAfter(i));
    }
  }

  /** Returns a new array of the matrix's number type. */
  private Object filled(int length, double value) {
    StridedMatrix row = Views.zerosLike(lines, 1, length);
    for (int j = 0; j < length; j++) {
      Views.set(row, 0, j, value);
    }
    return Views.data(row);
  }

  /** Returns a pointer to the first cell. */
  P pointer() {
    return memory.at(margin);
  }

  /** Copies the cells back to the matrix. */
  void copyBack() {
    for (int i = 0; i < lineCount; i++) {
      memory.read(start(i), cells, origin(i), lineLength);
    }
  }

  /** Returns whether every guard cell still has its value. */
  boolean guardsAreIntact() {
    Object scratch = filled(NativeBlas.MARGIN, 0);
    boolean intact = holds(0, guards, 0, margin, scratch);
    for (int i = 0; intact && i < lineCount; i++) {
      intact = holds(start(i) + lineLength, guards, 0, guardsAfter(i), scratch);
    }
    return intact;
  }

  /** Returns whether the copy, guards included, is as it was made. */
  boolean isUnchanged() {
    Object scratch = filled(Math.min(lineLength, COMPARED_AT_ONCE), 0);
    boolean unchanged = guardsAreIntact();
    for (int i = 0; unchanged && i < lineCount; i++) {
      unchanged = holds(start(i), cells, origin(i), lineLength, scratch);
    }
    return unchanged;
  }

  private boolean holds(long index, Object expected, int from, int length, Object scratch) {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(COMPARED_AT_ONCE, length - done);
      memory.read(index + done, scratch, 0, count);
      if (!Views.startsWith(scratch, expected, from + done, count)) {
        return false;
      }
    }
    return true;
  }

  private long start(int line) {
    return margin + (long) line * leading;
  }

  private int origin(int line) {
    return lines.offset() + line * lines.rowStride();
  }

  private int guardsAfter(int line) {
    return line == lineCount - 1 ? margin : Math.min(NativeBlas.MARGIN, leading - lineLength);
  }

  @Override
  public void close() {
    memory.close();
  }
}
