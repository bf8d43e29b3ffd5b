package org.crossmul.reductions.recursion;

import java.util.function.Consumer;
import org.crossmul.api.Matrix;

/**
 * Triangular solve, multiply and inverse, in place. B shares no cell with the triangle's square,
 * and a triangle that is solved with or inverted has no zero on its diagonal.
 *
 * @param baseSize the largest triangle that is handled without the engine
 */
public record Triangular(NumberSystem numbers, int baseSize) {

  /** Uses the tuned base size. */
  public Triangular(NumberSystem numbers) {
    this(numbers, numbers.baseSize());
  }

  /** B ← T⁻¹·B. */
  public void solveLeft(Triangle t, Matrix b) {
    shareColumns(t, b, columns -> solve(t, columns, baseCases(t, columns)));
  }

  /** B ← B·T⁻¹. */
  public void solveRight(Matrix b, Triangle t) {
    solveLeft(t.transpose(), b.transpose());
  }

  /** B ← sign·T·B, with a sign of 1 or −1. */
  public void multiplyLeft(int sign, Triangle t, Matrix b) {
    shareColumns(t, b, columns -> multiply(sign, t, columns, baseCases(t, columns)));
  }

  /** B ← sign·B·T, with a sign of 1 or −1. */
  public void multiplyRight(int sign, Matrix b, Triangle t) {
    multiplyLeft(sign, t.transpose(), b.transpose());
  }

  /** T ← T⁻¹. */
  public void invert(Triangle t) {
    if (t.size() <= baseSize) {
      Matrix inverse = Matrix.identity(t.size());
      solveRight(inverse, t);
      new Triangle(inverse, t.isUpper(), t.isUnit()).copyTo(t.cells());
      return;
    }
    Halves h = Halves.of(t, baseSize);
    // C ← −T2⁻¹·C·T1⁻¹. Solving with T1 before it is inverted keeps T⁻¹·T − I small in doubles.
    invert(h.t2());
    multiplyLeft(-1, h.t2(), h.corner());
    solveRight(h.corner(), h.t1());
    invert(h.t1());
  }

  /** The columns of B are independent, so each thread takes its own through the whole recursion. */
  private void shareColumns(Triangle t, Matrix b, Consumer<Matrix> task) {
    numbers.share(
        b.cols(),
        steps(t.size()),
        (from, to) -> task.accept(Submatrices.columnRange(b, from, to - from)));
  }

  /** The cost of one column, as for {@link NumberSystem#share}. */
  static long steps(int size) {
    return size * (size / 2 + NumberSystem.STEPS_PER_CELL);
  }

  private void solve(Triangle t, Matrix b, Substitution base) {
    if (t.size() <= baseSize) {
      base.solve(t, b);
      return;
    }
    Halves h = Halves.of(t, baseSize);
    // X1 = T1⁻¹·B1, X2 = T2⁻¹·(B2 − C·X1)
    solve(h.t1(), h.rows1(b), base);
    numbers.accumulate(-1, h.corner(), h.rows1(b), h.rows2(b));
    solve(h.t2(), h.rows2(b), base);
  }

  private void multiply(int sign, Triangle t, Matrix b, Substitution base) {
    if (t.size() <= baseSize) {
      base.multiply(sign, t, b);
      return;
    }
    Halves h = Halves.of(t, baseSize);
    // B2 ← ±(T2·B2 + C·B1), B1 ← ±T1·B1
    multiply(sign, h.t2(), h.rows2(b), base);
    numbers.accumulate(sign, h.corner(), h.rows1(b), h.rows2(b));
    multiply(sign, h.t1(), h.rows1(b), base);
  }

  private Substitution baseCases(Triangle t, Matrix b) {
    return new Substitution(numbers, Math.min(baseSize, t.size()), b.cols());
  }
}
