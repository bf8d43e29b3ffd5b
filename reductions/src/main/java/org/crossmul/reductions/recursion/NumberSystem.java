package org.crossmul.reductions.recursion;

import java.util.concurrent.atomic.AtomicBoolean;
import org.crossmul.api.Matrix;
import org.crossmul.api.RangeTask;

/**
 * A field whose elements are stored as doubles, with 0.0 and 1.0 for its zero and one, and −x for
 * the negative of x.
 *
 * <p>Each operation covers a block or a line, so that no element pays for the dispatch. A line is
 * an array of its own, and {@code from} (inclusive) and {@code to} (exclusive) index all lines
 * alike: the form of loop that the JIT compiler vectorises. Every operation takes elements in the
 * field's stored form and leaves them in it.
 */
public interface NumberSystem {
  /** A cell in a pass of plain Java takes as long as this many multiplications in the engine. */
  long STEPS_PER_CELL = 32;

  /** C ← sign·A·B + C through the engine, with a sign of 1 or −1. Any size may be 0. */
  void accumulate(int sign, Matrix a, Matrix b, Matrix c);

  /**
   * Runs a task on ranges of {@code length} independent lines, on several threads if that pays.
   *
   * @param steps about how many multiplications in the engine would take as long as one line
   */
  default void share(int length, long steps, RangeTask task) {
    task.run(0, length);
  }

  /** Returns whether {@link #share} would now use more than one thread for expensive lines. */
  default boolean hasThreads() {
    AtomicBoolean alone = new AtomicBoolean();
    share(2, Long.MAX_VALUE, (from, to) -> alone.compareAndSet(false, to - from == 2));
    return !alone.get();
  }

  /** As {@link #share}, for a pass that moves or scales {@code cells} cells of each line. */
  default void sharePass(int length, int cells, RangeTask task) {
    share(length, STEPS_PER_CELL * cells, task);
  }

  /** Returns the largest triangle, or panel of rows, that is best handled without the engine. */
  int baseSize();

  /** B ← T⁻¹·B, if this field has a faster way than line by line. Returns whether it has. */
  default boolean solveInRegisters(Triangle t, Matrix b) {
    return false;
  }

  /** Returns the index of the entry to pivot on, or −1 if all of the range is zero. */
  int pivot(double[] line, int from, int to);

  /** target ← target − Σ weights[p]·lines[p], over first ≤ p &lt; end. None of them is target. */
  void subtractCombination(
      double[] target, double[] weights, double[][] lines, int first, int end, int from, int to);

  /** line ← factor·line. */
  void scale(double[] line, double factor, int from, int to);

  /** line ← line / divisor, which is not zero. */
  void divide(double[] line, double divisor, int from, int to);
}
